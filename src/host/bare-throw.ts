import type { Program } from "#sandbox/sandbox.ts";
import type { Frame } from "#sandbox/script-failure.ts";
import { positionAt } from "#text/lines.ts";

/** A `throw` of a literal string, number or object, with the start of that literal. */
const THROW_OF_LITERAL = /\bthrow\s*\(?\s*(?:["'`]([^"'`$\\\n]*)|[{[\d])/g;

/** Only an `Error` knows where it was thrown. For any other value, this finds the one statement that fits. */
export function findBareThrow({ code, frameName }: Program, message: string): Frame[] {
  const fitting = [...code.matchAll(THROW_OF_LITERAL)].filter(([, text]) =>
    message.startsWith(text ?? "the script threw "),
  );
  const [only, another] = fitting;
  if (!only || another) return [];
  return [{ file: frameName, ...positionAt(code, only.index) }];
}
