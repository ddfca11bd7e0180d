import {
  type Comparison,
  compare,
  KINDS,
  type Kind,
  type Scalar,
  type TypedValue,
} from "#catia/knowledge/model/values/kinds.ts";
import { formatValue, tryParseValue } from "#catia/knowledge/model/values/text.ts";
import { invalidArgument, quote } from "#com";
import { packColor } from "#model/graphics.ts";
import { wildcardTest } from "#text/wildcards.ts";

export interface Test {
  readonly comparison: Comparison;
  readonly value: string;
}

export function textTest(
  { comparison, value }: Test,
  { matchesCase = false } = {},
): (text: string) => boolean {
  const fold = (text: string): string => (matchesCase ? text : text.toLowerCase());
  const wanted = fold(value);
  if (comparison !== "==" && comparison !== "<>") return (text) => compare(fold(text), comparison, wanted);
  const matches = wildcardTest(wanted);
  return (text) => matches(fold(text)) === (comparison === "==");
}

/**
 * The query's value is read as whatever kind the attribute has, so `2cm` works for a length. One name may be of
 * different kinds on different features: where the value does not fit the kind, the test gives `undefined`.
 */
export function valueTest(test: Test): (found: TypedValue) => boolean | undefined {
  const matchesText = textTest(test);
  const parsed = new Map<Kind, Scalar | undefined>();
  return (found) => {
    const { kind, value } = found;
    if (kind === KINDS.String || test.value.includes("*")) return matchesText(formatValue(found));
    if (!parsed.has(kind))
      parsed.set(kind, tryParseValue(test.value, kind === KINDS.Integer ? KINDS.Real : kind));
    const wanted = parsed.get(kind);
    return wanted === undefined ? undefined : compare(value, test.comparison, wanted);
  };
}

const COLORS: ReadonlyMap<string, number> = new Map([
  ["black", 0x000000],
  ["white", 0xffffff],
  ["red", 0xff0000],
  ["green", 0x00ff00],
  ["blue", 0x0000ff],
  ["yellow", 0xffff00],
  ["cyan", 0x00ffff],
  ["magenta", 0xff00ff],
]);

export function parseColor(text: string): number {
  const levels = /^\((\d+),(\d+),(\d+)\)$/.exec(text.replaceAll(" ", ""))?.slice(1).map(Number) ?? [];
  const [red = 256, green = 256, blue = 256] = levels;
  if (Math.max(red, green, blue) <= 255) return packColor(red, green, blue);
  return (
    COLORS.get(text.toLowerCase()) ??
    invalidArgument(
      `${quote(text)} is not a colour; write (255,128,0) or one of ${[...COLORS.keys()].join(", ")}`,
    )
  );
}
