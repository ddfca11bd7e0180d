// Where a script's settings, snapshots and output are kept.
import { basename, dirname, extname, join } from "node:path";

export const SNAPSHOT_FOLDER = "__snapshots__";
export const SUMMARY_SUFFIX = ".txt";
export const FILES_SUFFIX = ".files";
export const CASES_SUFFIX = ".cases";

const MAX_PICTURE_NAME = 60;

/** Where scripts write, from the current folder. */
export const OUT_FOLDER = "out";

export function settingsPathOf(script: string): string {
  return join(dirname(script), `${basename(script, extname(script))}.test.json`);
}

export function casesFolderOf(script: string): string {
  return join(dirname(script), SNAPSHOT_FOLDER, basename(script) + CASES_SUFFIX);
}

/** A case's name as every system allows it for a file. */
function caseFileName(name: string): string {
  const escaped = (character: string): string => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return name.replace(/[<>:"/\\|?*%\p{Cc}]|^[. ]|[. ]$|^(?=(con|prn|aux|nul|com\d|lpt\d)\b)./giu, escaped);
}

function snapshotStemOf(script: string, caseName: string | undefined): string {
  if (caseName === undefined) return join(dirname(script), SNAPSHOT_FOLDER, basename(script));
  return join(casesFolderOf(script), caseFileName(caseName));
}

export function summaryPathOf(script: string, caseName?: string): string {
  return snapshotStemOf(script, caseName) + SUMMARY_SUFFIX;
}

export function filesFolderOf(script: string, caseName?: string): string {
  return snapshotStemOf(script, caseName) + FILES_SUFFIX;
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

/** Among a script's files, the pictures of its parts. They are shown when a part differs, and never compared. */
export const SHAPES_FOLDER = "_shapes/";

/** From a document's heading in a snapshot, such as `created out/Bracket.CATPart, saved`. */
export function shapePictureName(heading: string): string {
  const place = heading.replace(/^\w+ (out\/)?|, (not )?saved$/g, "");
  return `${SHAPES_FOLDER}${place.replace(/[^\p{L}\p{N}.-]+/gu, "_").slice(-MAX_PICTURE_NAME)}.svg`;
}
