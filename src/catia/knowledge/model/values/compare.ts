import type { Scalar } from "./kinds.ts";

export type Comparison = "==" | "<>" | "<" | "<=" | ">" | ">=";

const RELATIVE_TOLERANCE = 1e-12;

/** Numbers that differ only by rounding are equal, so that `0.1mm + 0.2mm == 0.3mm`. */
export function areEqual(a: Scalar, b: Scalar): boolean {
  if (typeof a !== "number" || typeof b !== "number") return a === b;
  return Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
}

/** Compares two values of compatible kinds. */
export function compare(a: Scalar, comparison: Comparison, b: Scalar): boolean {
  if (areEqual(a, b)) return comparison.includes("=");
  if (comparison === "==" || comparison === "<>") return comparison === "<>";
  return comparison.startsWith("<") ? a < b : a > b;
}
