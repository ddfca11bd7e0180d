// The settings of a dimension's parts. Each holds only what a script has changed.
import type { ValueOf } from "#com";
import { isBoolean, isNumber, isString, oneOf, recordOf, where, wholeNumber } from "#files/shapes.ts";
import { isColor } from "#model/graphics.ts";
import { isCoordinate, isSize } from "#model/lengths.ts";
import { CatDimSymbols } from "../enumerations.ts";
import { FORMATS } from "./value-text.ts";

/** How the main value, or the dual one, is written. */
export interface ValueStyle {
  readonly prefix?: string;
  readonly suffix?: string;
  readonly before?: string;
  readonly after?: string;
  readonly upper?: string;
  readonly lower?: string;
  readonly format?: string;
  /** The step that it is rounded to, such as 0.01. */
  readonly precision?: number;
  readonly fake?: string;
  /** Whether a line under, over or through it takes in the texts beside it. */
  readonly scoresTexts?: boolean;
}

export const isValueStyle = recordOf<ValueStyle>({
  prefix: isString,
  suffix: isString,
  before: isString,
  after: isString,
  upper: isString,
  lower: isString,
  format: oneOf([...FORMATS.keys()]),
  precision: isSize,
  fake: isString,
  scoresTexts: isBoolean,
});

export interface Tolerance {
  /** 0 for none, 1 for numbers, 2 for texts such as H7. Any other shows both. */
  readonly type: number;
  readonly name: string;
  readonly upperText: string;
  readonly lowerText: string;
  readonly upper: number;
  readonly lower: number;
  readonly displayMode: number;
}

export const NO_TOLERANCE: Tolerance = {
  type: 0,
  name: "",
  upperText: "",
  lowerText: "",
  upper: 0,
  lower: 0,
  displayMode: 0,
};

export const isTolerance = recordOf<Tolerance>(
  {
    type: wholeNumber(),
    name: isString,
    upperText: isString,
    lowerText: isString,
    upper: isCoordinate,
    lower: isCoordinate,
    displayMode: isNumber,
  },
  { required: Object.keys(NO_TOLERANCE) as (keyof Tolerance)[] },
);

export interface LineStyle {
  readonly color?: number;
  /** In millimetres. */
  readonly width?: number;
}

const LINE_FIELDS = { color: isColor, width: where(isSize, "from 0 to 10", (width) => width <= 10) };

export const isLineStyle = recordOf<LineStyle>(LINE_FIELDS);

/** The symbol at one end of the dimension line, and the extension line there. */
export interface EndStyle extends LineStyle {
  readonly symbol?: ValueOf<typeof CatDimSymbols>;
  /** Between the geometry and the extension line, on the paper. */
  readonly gap?: number;
  /** How far the extension line goes past the dimension line. */
  readonly overrun?: number;
  readonly hasExtensionLine?: boolean;
}

export const DEFAULT_END = {
  symbol: "catDimSymbFilledArrow",
  gap: 1,
  overrun: 2,
  hasExtensionLine: true,
} as const;

export const isEndStyle = recordOf<EndStyle>({
  ...LINE_FIELDS,
  symbol: oneOf(CatDimSymbols.names),
  gap: isCoordinate,
  overrun: isCoordinate,
  hasExtensionLine: isBoolean,
});
