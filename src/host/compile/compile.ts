import { javascript, typescript } from "./javascript.ts";
import type { Language } from "./script.ts";
import loadVbScript from "./vbscript.ts?lazy";

const vbscript = (): Language => loadVbScript<typeof import("./vbscript.ts")>().vbscript;

const LANGUAGES: Readonly<Record<string, () => Language>> = {
  ".js": () => javascript,
  ".mjs": () => javascript,
  ".ts": () => typescript,
  ".mts": () => typescript,
  ".CATScript": vbscript,
  ".catvbs": vbscript,
  ".vbs": vbscript,
  ".bas": vbscript,
  ".catvba": vbscript,
};

export const SCRIPT_EXTENSIONS: readonly string[] = Object.keys(LANGUAGES);

/** The language of a file, by its extension in any letter case. */
export function languageOf(fileName: string): Language | undefined {
  const name = fileName.toLowerCase();
  const extension = SCRIPT_EXTENSIONS.find((candidate) => name.endsWith(candidate.toLowerCase()));
  return extension === undefined ? undefined : LANGUAGES[extension]?.();
}
