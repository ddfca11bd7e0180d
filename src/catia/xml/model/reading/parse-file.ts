import { ComError } from "#com";
import { decodeDataFile } from "#environment/data-files.ts";
import type { Run } from "#environment/environment.ts";
import type { Document } from "../dom/document.ts";
import { inputError } from "../errors.ts";
import { checkXmlSize, type ParseOptions, parseXml } from "./parse.ts";

/** Parses a user's file. One that is too large is refused before it is read. */
export function parseXmlFile(run: Run, path: string, options: ParseOptions = {}): Document {
  const { files } = run;
  checkXmlSize(
    reading(() => files.size(path)),
    path,
  );
  const bytes = reading(() => files.read(path));
  return parseXml(bytes, {
    ...options,
    file: path,
    decodeUndeclared: (text) => decodeDataFile(run, path, text),
  });
}

function reading<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof ComError) inputError(error);
    throw error;
  }
}
