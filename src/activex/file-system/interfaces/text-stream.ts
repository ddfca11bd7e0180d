import { comInterface, type Extension, implement, invalidArgument, method, property, t } from "#com";
import type { Environment } from "#environment/environment.ts";
import { createFile, FileEntry, requireFolderOf } from "../model/entries.ts";
import { OpenTextFile, type TextMode } from "../model/open-text-file.ts";
import { warnOfNewPath } from "../model/windows-rules.ts";

const LINE_END = "\r\n";
const MODES: Record<number, TextMode> = { 1: "read", 2: "write", 8: "append" };
const UNICODE_FORMAT = -1;
const MAX_BLANK_LINES = 1_000_000;

const count = t.integer(0, 2 ** 31 - 1, "a count");

/** The members that CATIA's text streams have too. */
export const streamMembers = {
  AtEndOfLine: property("Whether a line end or the end of the file comes next.", t.boolean),
  AtEndOfStream: property("Whether all has been read.", t.boolean),
  Read: method("A number of characters, or as many as are left.", { count }, t.string),
  ReadLine: method("The rest of the line, without its line end.", {}, t.string),
};

export class FsoTextStream extends comInterface({
  name: "FsoTextStream",
  typeName: "TextStream",
  backedBy: OpenTextFile,
  doc: "A text file that a `FileSystemObject` has opened.",
}) {
  AtEndOfLine = streamMembers.AtEndOfLine;
  AtEndOfStream = streamMembers.AtEndOfStream;
  Column = property("The column of the next character, from 1.", t.long);
  Line = property("The line of the next character, from 1.", t.long);
  Close = method("Closes the stream.");
  Read = streamMembers.Read;
  ReadAll = method("All that is left.", {}, t.string);
  ReadLine = streamMembers.ReadLine;
  Skip = method("Skips a number of characters.", { count });
  SkipLine = method("Skips the rest of the line.");
  Write = method("Writes text.", { text: t.string });
  WriteBlankLines = method("Writes a number of line ends.", { count: t.integer(0, MAX_BLANK_LINES) });
  WriteLine = method("Writes text and a Windows line end.", { text: t.optional(t.string, "") });
}

export const textStreamExtension: Extension = implement(FsoTextStream, OpenTextFile, {
  AtEndOfLine: "atEndOfLine",
  AtEndOfStream: "atEnd",
  Column: "column",
  Line: "line",
  Close: (stream) => stream.close(),
  Read: (stream, { count }) => stream.read(count),
  ReadAll: (stream) => stream.read(),
  ReadLine: (stream) => stream.readLine(),
  Skip: (stream, { count }) => void stream.read(count),
  SkipLine: (stream) => void stream.readLine(),
  Write: (stream, { text }) => stream.write(text),
  WriteBlankLines: (stream, { count }) => stream.write(LINE_END.repeat(count)),
  WriteLine: (stream, { text }) => stream.write(text + LINE_END),
});

export const creating = { overwrite: t.optional(t.boolean, true), unicode: t.optional(t.boolean, false) };
/** A `format` of -1 or `True` makes a new file UTF-16. */
export const opening = { mode: t.optional(t.long, 1), format: t.optional(t.long, 0) };

export function createStream(
  environment: Environment,
  path: string,
  { overwrite, unicode }: { overwrite: boolean; unicode: boolean },
): OpenTextFile {
  warnOfNewPath(environment, path);
  createFile(environment, path, overwrite);
  return new OpenTextFile(environment, environment.run.files.resolve(path), "write", unicode);
}

export function openStream(
  environment: Environment,
  path: string,
  { mode, create, format }: { mode: number; create: boolean; format: number },
): OpenTextFile {
  const { files } = environment.run;
  const use =
    MODES[mode] ?? invalidArgument(`the mode must be 1 to read, 2 to write or 8 to append, not ${mode}`);
  if (create && files.kindOf(path) === undefined) {
    warnOfNewPath(environment, path);
    // What another run appends to a file that it makes meanwhile must not be lost.
    createFile(environment, path, use === "write");
  }
  requireFolderOf(environment, path);
  return new OpenTextFile(environment, FileEntry.at(environment, path).path, use, format === UNICODE_FORMAT);
}
