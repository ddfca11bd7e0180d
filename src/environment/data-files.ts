// The text files that a script reads as it runs, in the encoding that the user named or that they show.
import { type DecodedText, decodeUserFile } from "#files/text.ts";
import type { Run } from "./environment.ts";

/** Warns if the encoding is in doubt. */
export function decodeDataFile(run: Run, path: string, bytes: Uint8Array): DecodedText {
  const { files, encoding } = run;
  const name = files.access.display(files.resolve(path));
  return decodeUserFile(bytes, { name, encoding, warn: (text) => run.warn(text) });
}

export function readDataFile(run: Run, path: string): string {
  return decodeDataFile(run, path, run.files.read(path)).text;
}
