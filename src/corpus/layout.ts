// Where a script's settings, snapshots and output are kept.
import { basename, dirname, extname, join } from "node:path";

export const SNAPSHOT_FOLDER = "__snapshots__";
export const SUMMARY_SUFFIX = ".txt";
export const FILES_SUFFIX = ".files";

/** Where scripts write, from the current folder. */
export const OUT_FOLDER = "out";

export function settingsPathOf(script: string): string {
  return join(dirname(script), `${basename(script, extname(script))}.test.json`);
}

export function summaryPathOf(script: string): string {
  return join(dirname(script), SNAPSHOT_FOLDER, basename(script) + SUMMARY_SUFFIX);
}

export function filesFolderOf(script: string): string {
  return join(dirname(script), SNAPSHOT_FOLDER, basename(script) + FILES_SUFFIX);
}

/**
 * The name under which a written file is kept among a script's snapshots, from its path in the current folder.
 * `out/` is left off, since most projects have Git ignore every folder of that name.
 */
export function keptName(path: string): string {
  if (path.startsWith(`${OUT_FOLDER}/`)) return path.slice(OUT_FOLDER.length + 1);
  const names = path.split("/").map((name) => (name === ".." ? "_parent" : name.replace(/:$/, "")));
  return ["_elsewhere", ...names].join("/");
}
