import {
  comInterface,
  type Extension,
  implement,
  invalidArgument,
  method,
  onDestroy,
  property,
  t,
} from "#com";
import type { Environment } from "#environment/environment.ts";
import { createFile, existing, requireFolderOf } from "../model/entries.ts";
import { warnOfNewPath } from "../model/leniency.ts";
import { OpenTextFile, type TextMode } from "../model/open-text-file.ts";

const LINE_END = "\r\n";
const MODES: Record<number, TextMode> = { 1: "read", 2: "write", 8: "append" };
const UNICODE_FORMAT = -1;
const MOST_BLANK_LINES = 1_000_000;

const count = t.integer(0, 2 ** 31 - 1, "a count");

class ScriptingStream extends OpenTextFile {
  [onDestroy](): void {
    this.close();
  }
}

export class FsoTextStream extends comInterface({
  name: "FsoTextStream",
  typeName: "TextStream",
  doc: "A text file that a `FileSystemObject` has opened.",
}) {
  AtEndOfLine = property("Whether a line end or the end of the file comes next.", t.boolean);
  AtEndOfStream = property("Whether all has been read.", t.boolean);
  Column = property("The column of the next character, from 1.", t.long);
  Line = property("The line of the next character, from 1.", t.long);
  Close = method("Ends the use of the stream.");
  Read = method("So many characters, or as many as are left.", { count }, t.string);
  ReadAll = method("All that is left.", {}, t.string);
  ReadLine = method("The rest of the line, without its line end.", {}, t.string);
  Skip = method("Passes over so many characters.", { count });
  SkipLine = method("Passes over the rest of the line.");
  Write = method("Writes text.", { text: t.string });
  WriteBlankLines = method("Writes so many line ends.", { count: t.integer(0, MOST_BLANK_LINES) });
  WriteLine = method("Writes text and a Windows line end.", { text: t.optional(t.string, "") });
}

export const textStreamExtension: Extension = implement(FsoTextStream, ScriptingStream, {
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
export const openingMode = t.optional(t.long, 1);
/** -1 makes a new file UTF-16. `True` serves too. */
export const openingFormat = t.optional(t.long, 0);

export function createStream(
  environment: Environment,
  path: string,
  { overwrite, unicode }: { overwrite: boolean; unicode: boolean },
): object {
  warnOfNewPath(environment, path);
  createFile(environment, path, overwrite);
  return new ScriptingStream(environment, environment.run.files.resolve(path), "write", unicode);
}

export function openStream(
  environment: Environment,
  path: string,
  { mode, create, format }: { mode: number; create: boolean; format: number },
): object {
  const { files } = environment.run;
  const use =
    MODES[mode] ?? invalidArgument(`the mode must be 1 to read, 2 to write or 8 to append, not ${mode}`);
  if (create && files.kindOf(path) === undefined) {
    warnOfNewPath(environment, path);
    // What another run appends to a file that it makes meanwhile must not be lost.
    createFile(environment, path, use === "write");
  }
  requireFolderOf(environment, path);
  return new ScriptingStream(
    environment,
    existing(environment, "file", path),
    use,
    format === UNICODE_FORMAT,
  );
}
