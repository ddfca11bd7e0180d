// `Option Compare Text`, and the statements that change a part of a string.
import { Fault, raise } from "../errors.ts";
import { within } from "../library/builtin.ts";
import { compare, like, type Mixed } from "../operators/comparison.ts";
import { toScalar, toText } from "../values/convert.ts";
import type { Value } from "../values/variant.ts";

function folded(value: Value): Value {
  const scalar = toScalar(value);
  return typeof scalar === "string" ? scalar.toLowerCase() : scalar;
}

export function compareAsText(left: Value, right: Value, mixed: Mixed): number {
  return compare(folded(left), folded(right), mixed);
}

export function likeAsText(left: Value, right: Value): Value {
  return like(folded(left), folded(right));
}

/** `Mid(text, start, length) = replacement`. The text keeps its length. */
export function overwritten(old: Value, replacement: Value, start: Value, length?: Value): string {
  const text = toText(old);
  const from = within(start, 1) - 1;
  if (from >= text.length) raise(Fault.InvalidCall, `the string has no character ${from + 1}`);
  const room = Math.min(text.length - from, length === undefined ? text.length : within(length, 0));
  const piece = toText(replacement).slice(0, room);
  return text.slice(0, from) + piece + text.slice(from + piece.length);
}

/** `LSet` and `RSet`. */
export function aligned(side: "padEnd" | "padStart", old: Value, value: Value): string {
  const { length } = toText(old);
  return toText(value).slice(0, length)[side](length);
}
