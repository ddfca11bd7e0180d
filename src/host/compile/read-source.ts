import { fail } from "#com/errors.ts";
import { decodeUserFile } from "#files/text.ts";
import { MEGABYTE } from "#platform/host-heap.ts";
import type { CompileContext, Source } from "./script.ts";

const LARGEST_SOURCE_MB = 32;

export function requireCompilableSize(bytes: number, name: string): void {
  if (bytes > LARGEST_SOURCE_MB * MEGABYTE) {
    fail(`"${name}" is larger than the ${LARGEST_SOURCE_MB} MB that a script may have`);
  }
}

export function readSource(
  path: string,
  name: string,
  context: Omit<CompileContext, "frameName" | "budget">,
): Source {
  const { files, encoding, onInput, warn } = context;
  onInput?.(path);
  requireCompilableSize(files.size(path), name);
  return { name, path, text: decodeUserFile(files.read(path), { name, encoding, warn }).text };
}
