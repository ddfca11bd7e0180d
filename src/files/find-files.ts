import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { fileNameTest, hasWildcards } from "#text/wildcards.ts";
import { explainingErrors, ignoringDiskErrors } from "./file-errors.ts";
import { decodeText } from "./text.ts";

export interface FoundFiles {
  /** The files that were named themselves. */
  readonly named: readonly string[];
  /** The files in the folders that were named, at any depth. */
  readonly found: readonly string[];
  readonly folders: readonly string[];
}

/** A path from a folder, with forward slashes. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).split(sep).join("/") || ".";
}

export function readTextFile(path: string, shownAs: string): string {
  const read = (): string => decodeText(readFileSync(path)).text;
  return explainingErrors("read", () => shownAs, read);
}

/** A link to a file counts as one. A link to a folder is not followed, since it may lead round in a circle. */
function isFile(entry: Dirent, path: string): boolean {
  return entry.isSymbolicLink() ? ignoringDiskErrors(() => statSync(path).isFile()) === true : entry.isFile();
}

/** The shells of Windows leave `*` and `?` to the program. As there, letter case does not count. */
function pathsMatching(path: string): string[] {
  if (existsSync(path)) return [path];
  if (!hasWildcards(path) || dirname(path) === path) return [];
  const wildcard = basename(path);
  const fits = fileNameTest(wildcard);
  const matches = (name: string): boolean => fits(name) && name.startsWith(".") === wildcard.startsWith(".");
  return pathsMatching(dirname(path)).flatMap((folder) => {
    const names = ignoringDiskErrors(() => readdirSync(folder)) ?? [];
    return names.filter(matches).map((name) => join(folder, name));
  });
}

/** A path that matches nothing stays as it is, so that reading it gives the error. */
function expandWildcards(path: string): string[] {
  const matching = pathsMatching(path);
  return matching.length > 0 ? matching : [path];
}

/**
 * Expands the paths on a command line into absolute ones, sorted. Hidden entries, installed packages and
 * whatever `skips` says are left out, unless they were named.
 */
export function findFiles(
  paths: readonly string[],
  cwd: string,
  skips: (name: string, path: string) => boolean,
): FoundFiles {
  const reading = <Value>(path: string, work: () => Value): Value =>
    explainingErrors("read", () => pathFrom(cwd, path), work);
  const named = new Set<string>();
  const found = new Set<string>();
  const folders = new Set<string>();
  for (const path of paths.flatMap((given) => expandWildcards(resolve(cwd, given)))) {
    (reading(path, () => statSync(path)).isDirectory() ? folders : named).add(path);
  }
  for (const folder of folders) {
    for (const entry of reading(folder, () => readdirSync(folder, { withFileTypes: true }))) {
      const { name } = entry;
      const path = join(folder, name);
      if (name.startsWith(".") || name === "node_modules" || skips(name, path)) continue;
      if (entry.isDirectory()) folders.add(path);
      else if (isFile(entry, path) && !named.has(path)) found.add(path);
    }
  }
  return { named: [...named].sort(), found: [...found].sort(), folders: [...folders].sort() };
}
