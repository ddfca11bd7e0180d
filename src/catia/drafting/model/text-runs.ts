import { invalidArgument } from "#com";
import { isBoolean, isString, listOf, recordOf, wholeNumber } from "#files/shapes.ts";
import { DEFAULT_FONT, type Font, isSameFont } from "#formats/picture/lettering.ts";
import type { ShownValues } from "#model/attributes.ts";
import { showValue } from "#model/differences/values.ts";
import { isColor, showColor } from "#model/graphics.ts";
import { isSize } from "#model/lengths.ts";

/** A stretch of text in one font, given by how it differs from the default. */
export interface Run extends Partial<Font> {
  readonly text: string;
  /** The key of the `TextFieldFeature` whose value stands in for `text`. */
  readonly field?: number;
}

const MAX_PERCENTAGE = 1000;

export const isRun = recordOf<Run>(
  {
    text: isString,
    field: wholeNumber(),
    name: isString,
    size: isSize,
    bold: isBoolean,
    italic: isBoolean,
    underline: isBoolean,
    overline: isBoolean,
    strikethrough: isBoolean,
    subscript: isBoolean,
    superscript: isBoolean,
    color: isColor,
    spacing: wholeNumber(-MAX_PERCENTAGE, MAX_PERCENTAGE),
    ratio: wholeNumber(1, MAX_PERCENTAGE),
    kerning: isBoolean,
  },
  { required: ["text"] },
);

export const isRunList = listOf<readonly Run[]>(isRun);

/** The version of the file format that some runs need. */
export function versionOfRuns(runs: readonly Run[]): number {
  return runs.some((run) => "spacing" in run || "ratio" in run || "kerning" in run) ? 2 : 1;
}

export function requireFont({ size = 1, ratio = 100, spacing = 0 }: Partial<Font>): void {
  if (size <= 0) invalidArgument(`a font's size must be more than 0, but is ${size}`);
  if (ratio < 1 || ratio > MAX_PERCENTAGE) {
    invalidArgument(`the ratio must be from 1 to ${MAX_PERCENTAGE} per cent, but is ${ratio}`);
  }
  if (Math.abs(spacing) > MAX_PERCENTAGE) {
    invalidArgument(`the spacing must be within ${MAX_PERCENTAGE} per cent, but is ${spacing}`);
  }
}

function showFont({ text: _text, color, ...font }: Run): string {
  const settings = color === undefined ? font : { ...font, color: showColor(color) };
  return Object.keys(settings).length === 0 ? "the default" : showValue(settings);
}

/** A text's characters, and separately its fonts. */
export function showRuns(runs: readonly Run[]): ShownValues {
  const fonts = runs.map((run) => (runs.length > 1 ? `${showValue(run.text)} in ` : "") + showFont(run));
  return { text: showValue(runs.map(({ text }) => text).join("")), font: fonts.join(" + ") || "the default" };
}

export function fontOf(run: Run | undefined): Font {
  const { text: _text, field: _field, ...changes } = run ?? { text: "" };
  return { ...DEFAULT_FONT, ...changes };
}

/** The characters from `start` up to `end`, counted from 0. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export const WHOLE_TEXT: Range = { start: 0, end: Infinity };

/** The runs before, in and after a range. A field is never cut: it goes where its first character is. */
export function splitRuns(runs: readonly Run[], { start, end }: Range): [Run[], Run[], Run[]] {
  const [before, inside, after]: [Run[], Run[], Run[]] = [[], [], []];
  let offset = 0;
  for (const run of runs) {
    const cutAt = (position: number): number => Math.max(0, position - offset);
    if (run.field !== undefined || run.text === "") {
      if (offset < start) before.push(run);
      else (offset < end ? inside : after).push(run);
    } else {
      const keep = (list: Run[], text: string): unknown => text && list.push({ ...run, text });
      keep(before, run.text.slice(0, cutAt(start)));
      keep(inside, run.text.slice(cutAt(start), cutAt(end)));
      keep(after, run.text.slice(cutAt(end)));
    }
    offset += run.text.length;
  }
  return [before, inside, after];
}

/** Joins neighbours that look alike. */
export function mergeRuns(runs: readonly Run[]): Run[] {
  const merged: Run[] = [];
  for (const run of runs) {
    const last = merged.at(-1);
    const isPlain = last?.field === undefined && run.field === undefined;
    if (last && isPlain && isSameFont(fontOf(last), fontOf(run))) {
      merged[merged.length - 1] = { ...last, text: last.text + run.text };
    } else merged.push(run);
  }
  return merged;
}
