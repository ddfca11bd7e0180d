import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fail } from "#com/errors.ts";
import { explainingErrors, ignoringDiskErrors } from "#files/file-errors.ts";
import { pathFrom } from "#files/find-files.ts";
import { decodeText } from "#files/text.ts";
import { filesFolderOf, summaryPathOf } from "../layout.ts";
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

function refuseLinksTo(script: string, cwd: string): void {
  const summary = summaryPathOf(script);
  for (const path of [dirname(summary), summary, filesFolderOf(script)]) refuseLink(path, cwd);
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

export function readSnapshot(script: string, cwd: string): Snapshot | undefined {
  const path = resolve(cwd, script);
  refuseLinksTo(path, cwd);
  if (!existsSync(summaryPathOf(path))) return undefined;
  const read = (): Snapshot => ({
    // A summary has no carriage returns of its own, so those that Git or an editor adds do no harm.
    summary: decodeText(readFileSync(summaryPathOf(path))).text.replaceAll("\r\n", "\n"),
    files: readFiles(filesFolderOf(path), cwd),
  });
  return explainingErrors("read the snapshot of", () => script, read);
}

/** Makes its folder too. */
export function writeFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

export function writeSnapshot(script: string, cwd: string, { summary, files }: Snapshot): void {
  const path = resolve(cwd, script);
  refuseLinksTo(path, cwd);
  const write = (): void => {
    rmSync(filesFolderOf(path), { recursive: true, force: true });
    for (const [name, bytes] of files) writeFile(join(filesFolderOf(path), name), bytes);
    writeFile(summaryPathOf(path), summary);
  };
  explainingErrors("write the snapshot of", () => script, write);
}

export function removeSnapshot(path: string, cwd: string): void {
  explainingErrors(
    "delete",
    () => path,
    () => rmSync(resolve(cwd, path), { recursive: true, force: true }),
  );
}
