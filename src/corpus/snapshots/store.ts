import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fail } from "#com/errors.ts";
import { explainingErrors, ignoringDiskErrors } from "#files/file-errors.ts";
import { pathFrom } from "#files/find-files.ts";
import { decodeText } from "#files/text.ts";
import { filesFolderOf, summaryPathOf } from "../layout.ts";
import { nameOf, type TestId } from "../outcome.ts";
import type { Snapshot } from "./snapshot.ts";

/** Files that Finder and Explorer leave in folders. */
const DESKTOP_FILES = /(^|[\\/])(\.DS_Store|Thumbs\.db|desktop\.ini)$/;

export function isLink(path: string): boolean {
  return ignoringDiskErrors(() => lstatSync(path).isSymbolicLink()) === true;
}

/** A link could make a diff show any file, or `--update` replace it. */
function refuseLink(path: string, cwd: string): void {
  if (isLink(path))
    fail(`"${pathFrom(cwd, path)}" is a link, which is not followed in a snapshot; remove it`);
}

/** Where a test's snapshot is kept. No part of that may be a link. */
function placesOf({ script, name }: TestId, cwd: string): { summaryPath: string; filesFolder: string } {
  const path = resolve(cwd, script);
  const places = { summaryPath: summaryPathOf(path, name), filesFolder: filesFolderOf(path, name) };
  const folders = [dirname(summaryPathOf(path)), dirname(places.summaryPath)];
  for (const each of [...folders, ...Object.values(places)]) refuseLink(each, cwd);
  return places;
}

function filesBelow(folder: string, cwd: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    refuseLink(path, cwd);
    if (entry.isDirectory()) return filesBelow(path, cwd);
    return entry.isFile() && !DESKTOP_FILES.test(path) ? [path] : [];
  });
}

function readFiles(folder: string, cwd: string): Map<string, Uint8Array> {
  const files = existsSync(folder) ? filesBelow(folder, cwd) : [];
  return new Map(files.map((path) => [pathFrom(folder, path), readFileSync(path)]));
}

export function readSnapshot(test: TestId, cwd: string): Snapshot | undefined {
  const { summaryPath, filesFolder } = placesOf(test, cwd);
  if (!existsSync(summaryPath)) return undefined;
  const read = (): Snapshot => ({
    // A summary has no carriage returns of its own, so those that Git or an editor adds do no harm.
    summary: decodeText(readFileSync(summaryPath)).text.replaceAll("\r\n", "\n"),
    files: readFiles(filesFolder, cwd),
  });
  return explainingErrors("read the snapshot of", () => nameOf(test), read);
}

/** Makes its folder too. */
export function writeFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** The same for a file that the user has named. A failure is a `ComError` that says why. */
export function saveFile(path: string, content: string | Uint8Array): void {
  const write = (): void => writeFile(path, content);
  explainingErrors("write", () => path, write);
}

export function writeSnapshot(test: TestId, cwd: string, { summary, files }: Snapshot): void {
  const { summaryPath, filesFolder } = placesOf(test, cwd);
  const write = (): void => {
    rmSync(filesFolder, { recursive: true, force: true });
    for (const [name, bytes] of files) writeFile(join(filesFolder, name), bytes);
    writeFile(summaryPath, summary);
  };
  explainingErrors("write the snapshot of", () => nameOf(test), write);
}

export function removeSnapshot(path: string, cwd: string): void {
  explainingErrors(
    "delete",
    () => path,
    () => rmSync(resolve(cwd, path), { recursive: true, force: true }),
  );
}
