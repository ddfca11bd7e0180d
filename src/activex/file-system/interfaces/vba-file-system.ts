import { comInterface, type Extension, implement, method, quote, t } from "#com";
import { type Environment, variableOf } from "#environment/environment.ts";
import { hasWildcards } from "#text/wildcards.ts";
import { FileEntry, FolderEntry, kindAt, matching, requireFolderOf } from "../model/entries.ts";
import { OpenFiles } from "../model/open-files.ts";
import { endsInSlash, lastName, nameTest, parentName } from "../model/path-text.ts";
import { fileError, warnOfNewPath } from "../model/windows-rules.ts";
import { FsoTextStream, openStream } from "./text-stream.ts";

const DIRECTORY = 16;
const ARCHIVE = 32;
const MODES = { input: 1, output: 2, append: 8 };

const path = t.string;

export class FileStatements {
  declare private readonly brand: never;

  constructor(readonly environment: Environment) {}
}

export class VbaFileSystem extends comInterface({
  name: "VbaFileSystem",
  backedBy: FileStatements,
  doc: "What VBA's file functions and statements call. It works inside the grants.",
}) {
  Dir = method(
    "The names that fit a pattern. With `vbDirectory` folders count too.",
    { pattern: path, attributes: t.optional(t.long, 0) },
    t.array(t.string),
  );
  Kill = method("Deletes files. The last name may have wildcards.", { path });
  MkDir = method("Makes a folder that does not exist yet.", { path });
  RmDir = method("Deletes an empty folder.", { path });
  FileCopy = method("Copies a file, over any that is there.", { source: path, destination: path });
  Name = method("Moves a file or a folder to a path that is free.", { source: path, destination: path });
  FileLen = method("In bytes.", { path }, t.long);
  FileDateTime = method("When it last changed.", { path }, t.typed(t.variant, { output: "Date" }));
  GetAttr = method("`vbDirectory` for a folder, and `vbArchive` for a file.", { path }, t.long);
  CurDir = method("The current folder.", { drive: t.optional(t.string) }, t.string);
  Environ = method(
    "A variable of the run's environment, or by its place from 1 as `NAME=value`.",
    { name: t.index },
    t.string,
  );
  Open = method("Opens a text file.", { path, mode: t.choice("input", "output", "append") }, FsoTextStream);
}

function entryAt(environment: Environment, path: string): FileEntry | FolderEntry {
  return kindAt(environment, path) === "folder"
    ? FolderEntry.at(environment, path)
    : FileEntry.at(environment, path);
}

function namesFitting(environment: Environment, pattern: string, hasFolders: boolean): string[] {
  const isFolder = pattern === "" || endsInSlash(pattern);
  const name = isFolder ? "*" : lastName(pattern);
  if (!hasWildcards(name)) {
    const kind = kindAt(environment, pattern);
    return kind === "file" || (kind && hasFolders) ? [entryAt(environment, pattern).name] : [];
  }
  const folder = (isFolder ? pattern : parentName(pattern)) || ".";
  if (kindAt(environment, folder) !== "folder") return [];
  const children = FolderEntry.at(environment, folder).children(hasFolders ? undefined : "file");
  return [...(hasFolders ? [".", ".."] : []), ...children.map((child) => child.name)].filter(nameTest(name));
}

export const vbaFileSystemExtension: Extension = implement(VbaFileSystem, FileStatements, {
  Dir: ({ environment }, { pattern, attributes }) =>
    namesFitting(environment, pattern, (attributes & DIRECTORY) !== 0),
  Kill({ environment }, { path }) {
    for (const entry of matching(environment, "file", path)) {
      environment.service(OpenFiles).requireClosed(entry.path, "any");
      entry.remove();
    }
  },
  MkDir({ environment }, { path }) {
    if (kindAt(environment, path)) fileError("noAccess", `${quote(path)} already exists`);
    warnOfNewPath(environment, path);
    FolderEntry.create(environment, path);
  },
  RmDir({ environment }, { path }) {
    const folder = FolderEntry.at(environment, path);
    if (folder.children().length > 0) fileError("noAccess", `the folder ${quote(path)} is not empty`);
    new FolderEntry(environment, environment.run.files.resolveKeepingLink(path)).remove();
  },
  FileCopy({ environment }, { source, destination }) {
    requireFolderOf(environment, source);
    warnOfNewPath(environment, destination);
    FileEntry.at(environment, source).copyTo(destination, true);
  },
  Name({ environment }, { source, destination }) {
    if (hasWildcards(lastName(source))) fileError("badName", "Name takes no wildcards");
    warnOfNewPath(environment, destination);
    for (const entry of matching(environment, kindAt(environment, source) ?? "file", source))
      entry.moveTo(destination);
  },
  FileLen: ({ environment }, { path }) => FileEntry.at(environment, path).size,
  FileDateTime: ({ environment }, { path }) =>
    new Date(environment.run.files.modifiedAt(entryAt(environment, path).path)),
  GetAttr: ({ environment }, { path }) =>
    entryAt(environment, path).kind === "folder" ? DIRECTORY : ARCHIVE,
  CurDir: ({ environment: { run } }) => run.files.access.forScript(run.files.access.cwd),
  Environ: ({ environment: { run } }, { name }) =>
    (typeof name === "string" ? variableOf(run, name) : Object.entries(run.env)[name - 1]?.join("=")) ?? "",
  Open({ environment }, { path, mode }) {
    const isReading = mode === "input";
    environment
      .service(OpenFiles)
      .requireClosed(environment.run.files.resolve(path), isReading ? "writing" : "any");
    return openStream(environment, path, { mode: MODES[mode], create: !isReading, format: 0 });
  },
});
