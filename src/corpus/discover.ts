import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { unlessFailed } from "#com";
import { ignoringDiskErrors } from "#files/file-errors.ts";
import { findFiles, pathFrom, readTextFile } from "#files/find-files.ts";
import { foldCase } from "#files/paths.ts";
import { languageOf } from "#host/compile/compile.ts";
import { PROJECT_FILE } from "#host/compile/script.ts";
import { wildcardTest } from "#text/wildcards.ts";
import {
  CASES_SUFFIX,
  casesFolderOf,
  FILES_SUFFIX,
  filesFolderOf,
  OUT_FOLDER,
  SNAPSHOT_FOLDER,
  SUMMARY_SUFFIX,
  settingsPathOf,
  summaryPathOf,
} from "./layout.ts";
import { planTests, TEST_METHOD } from "./plan.ts";
import { isLink } from "./snapshots/store.ts";

export const MODULE = /\.m?[jt]s$/i;
export const DECLARATIONS = /\.d\.m?ts$/i;
const WINDOWS_SCRIPT = /\.vbs$/i;
const ANY_EXPORT = /(^|[;}])\s*export\b/m;
const MAIN_EXPORT = /\bexport\s*(\{[^}]*|(async\s+)?(function|const|let|var)\s+)\bCATMain\b/;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]*)["']/g;

export interface Corpus {
  /** From the current folder, with forward slashes, and sorted. So are the other paths. */
  readonly scripts: readonly string[];
  /** The snapshots whose script or case is gone. */
  readonly stale: readonly string[];
  readonly folders: readonly string[];
}

export function isScript(path: string): boolean {
  return languageOf(path) !== undefined && !DECLARATIONS.test(path);
}

/** An import may leave out a module's extension, or give JavaScript's for TypeScript's. */
function moduleKey(path: string): string {
  return path.replace(MODULE, "").replace(/[\\/]index$/, "");
}

function importsOf(path: string, text: string): string[] {
  return [...text.matchAll(RELATIVE_IMPORT)].map(([, target = ""]) =>
    moduleKey(resolve(dirname(path), target)),
  );
}

/** Whether a file is there for others to use: it has no `CATMain`, and exports something or is imported. */
function isHelper(path: string, text: string, imported: ReadonlySet<string>): boolean {
  if (PROJECT_FILE.test(path)) return !existsSync(settingsPathOf(path));
  if (!MODULE.test(path))
    return !WINDOWS_SCRIPT.test(path) && !/\bCATMain\b/i.test(text) && !TEST_METHOD.test(text);
  return !MAIN_EXPORT.test(text) && (ANY_EXPORT.test(text) || imported.has(moduleKey(path)));
}

/**
 * A file that has a snapshot stays a test, so that none drops out unnoticed. So does one that cannot be read, and one
 * whose settings name an entry or cases.
 */
function testsAmong(files: readonly string[], cwd: string): string[] {
  const undecided = new Set(
    files.filter((path) => !existsSync(summaryPathOf(path)) && !namesEntry(path, cwd)),
  );
  if (undecided.size === 0) return [...files];
  const texts = new Map(files.map((path) => [path, textIfReadable(path, cwd)]));
  const imported = new Set([...texts].flatMap(([path, text = ""]) => importsOf(path, text)));
  return files.filter((path) => {
    const text = texts.get(path);
    return !undecided.has(path) || text === undefined || !isHelper(path, text, imported);
  });
}

function namesEntry(script: string, cwd: string): boolean {
  return /"(entry|cases)"\s*:/.test(textIfReadable(settingsPathOf(script), cwd) ?? "");
}

function textIfReadable(path: string, cwd: string): string | undefined {
  try {
    return readTextFile(path, pathFrom(cwd, path));
  } catch {
    return undefined;
  }
}

function entriesIn(folder: string): string[] {
  const names = isLink(folder) ? [] : (ignoringDiskErrors(() => readdirSync(folder)) ?? []);
  return names.sort().map((name) => join(folder, name));
}

/** The snapshots of a script that no test has any more. If its settings cannot be read, nothing is known of that. */
function staleOf(script: string, entry: string, cwd: string): string[] {
  if (!existsSync(script)) return [entry];
  const isOfCases = entry === casesFolderOf(script);
  if (!isOfCases && !existsSync(settingsPathOf(script))) return [];
  const tests = unlessFailed(() => planTests(script, cwd))?.filter(({ hasSnapshot }) => hasSnapshot);
  const kept = tests?.flatMap(({ name }) => [summaryPathOf(script, name), filesFolderOf(script, name)]);
  const ours = isOfCases ? entriesIn(entry).filter((path) => suffixOf(path) !== undefined) : [entry];
  // A disk may ignore letter case, and then a renamed case still has its snapshot.
  const used = new Set(kept?.map(foldCase));
  return kept ? ours.filter((path) => !used.has(foldCase(path))) : [];
}

function suffixOf(path: string): string | undefined {
  return [SUMMARY_SUFFIX, FILES_SUFFIX, CASES_SUFFIX].find((suffix) => path.endsWith(suffix));
}

/** Other tools keep snapshots in folders of the same name, so only names of our own form count. */
function staleSnapshotsIn(folder: string, cwd: string): string[] {
  return entriesIn(join(folder, SNAPSHOT_FOLDER)).flatMap((entry) => {
    const suffix = suffixOf(entry);
    const script = suffix && join(folder, basename(entry, suffix));
    return script && isScript(script) ? staleOf(script, entry, cwd) : [];
  });
}

/** Finds the tests at some paths. A file that is named itself is always one. */
export function discover(paths: readonly string[], cwd: string): Corpus {
  const out = join(cwd, OUT_FOLDER);
  const { named, found, folders } = findFiles(
    paths,
    cwd,
    (name, path) => name.startsWith("_") || path === out,
  );
  const tests = new Set([...named, ...testsAmong([...named, ...found.filter(isScript)], cwd)]);
  const shown = (path: string): string => pathFrom(cwd, path);
  return {
    scripts: [...tests].map(shown).sort(),
    stale: folders.flatMap((folder) => staleSnapshotsIn(folder, cwd)).map(shown),
    folders: folders.map(shown),
  };
}

/** One of `count` parts of a corpus, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface Selection {
  /** A script is run if its path contains one of these, in any letter case. `*` stands for any text. */
  readonly filter?: readonly string[];
  readonly shard?: Shard;
}

function matches(script: string, filter: string): boolean {
  return wildcardTest(`*${filter.replaceAll("\\", "/")}*`, { ignoreCase: true })(script);
}

/** Scripts go to the shards in turn, which spreads a folder of slow ones. The first gets the stale snapshots. */
export function select(corpus: Corpus, { filter, shard }: Selection): Corpus {
  const { index, count } = shard ?? { index: 1, count: 1 };
  const scripts = corpus.scripts
    .filter((script) => filter?.some((text) => matches(script, text)) ?? true)
    .filter((_, place) => place % count === index - 1);
  return { ...corpus, scripts, stale: index === 1 ? corpus.stale : [] };
}
