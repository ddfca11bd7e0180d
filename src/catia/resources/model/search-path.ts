import type { Run } from "#environment/environment.ts";
import { decodeDataFile } from "#environment/environment.ts";
import type { StagedFiles } from "#files/staged-files.ts";
import { decodeText } from "#files/text.ts";

/** A folder ends at `;`, and at `:` unless that follows a drive letter. */
const FOLDER = /\s*(?:[A-Za-z]:(?=[\\/]))?[^;:]*/g;

/** What Windows saves each language in. A short file is too little to tell from its bytes. */
const CODE_PAGES = new Map([
  ["japanese", "shift_jis"],
  ["simplified_chinese", "gbk"],
  ["korean", "cp949"],
  ["russian", "windows-1251"],
  ["french", "windows-1252"],
  ["german", "windows-1252"],
  ["italian", "windows-1252"],
]);

export interface FoundFile {
  readonly path: string;
  /** Set if the file is in the language's subfolder. */
  readonly language?: string;
}

export function splitSearchPath(searchPath: string): string[] {
  return (searchPath.match(FOLDER) ?? []).map((folder) => folder.trim()).filter((folder) => folder !== "");
}

/** In each folder, the language's subfolder comes first. */
export function findFile(
  files: StagedFiles,
  name: string,
  folders: readonly string[],
  language: string | undefined,
): FoundFile | undefined {
  for (const folder of folders) {
    // A refusal should suggest granting the folder, rather than its subfolder.
    const real = files.resolve(folder);
    files.access.requireRead(real, real);
    const localized = language ? [{ path: `${real}/${language}/${name}`, language }] : [];
    const found = [...localized, { path: `${real}/${name}` }].find(
      ({ path }) => files.kindOf(path) === "file",
    );
    if (found) return found;
  }
  return undefined;
}

/** The code page of a language's subfolder comes before the one that the user named for all files. */
export function readText(run: Run, { path, language = "" }: FoundFile): string {
  const bytes = run.files.read(path);
  const encoding = CODE_PAGES.get(language.toLowerCase());
  if (encoding && !decodeText(bytes).encoding.startsWith("utf-")) {
    const { text } = decodeText(bytes, { encoding });
    if (!text.includes("\uFFFD")) return text;
  }
  return decodeDataFile(run, path, bytes).text;
}
