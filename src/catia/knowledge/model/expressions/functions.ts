import { quote } from "#com";
import { KINDS, type Kind, type Scalar } from "../values/kinds.ts";
import { formatValue, tryParseValue } from "../values/text.ts";
import { fromSi, roundOff, toSi } from "../values/units.ts";
import { power } from "./operators.ts";
import { commonKind, computed, constantTerm, type Operation, requireKind, requireNumber } from "./term.ts";
import { failAt } from "./tokens.ts";

export interface BuiltIn {
  /** How many arguments it takes; `Infinity` stands for one or more. */
  readonly count: number;
  /** How many of the last may be left out. */
  readonly optional?: number;
  readonly operation: Operation;
}

function fixed<Value extends Scalar>(
  takes: Kind[],
  gives: Kind,
  compute: (...values: Value[]) => Scalar,
): BuiltIn {
  return {
    count: takes.length,
    operation(operands, place) {
      for (const [position, operand] of operands.entries())
        requireKind(operand, takes[position] as Kind, place);
      return computed(gives, operands, place, compute);
    },
  };
}

/** A function of numbers of any one kind, whose result has that kind. */
function keepingKind(count: number, compute: (...amounts: number[]) => number): BuiltIn {
  return {
    count,
    operation(operands, place) {
      for (const operand of operands) requireNumber(operand, place);
      return computed(commonKind(operands, place), operands, place, compute);
    },
  };
}

/** It takes an angle, or a plain number of radians. */
function trigonometric(compute: (radians: number) => number): BuiltIn {
  return {
    count: 1,
    operation(operands, place) {
      const isAngle = operands[0]?.kind === KINDS.Angle;
      const ofAngle = (degrees: number): number => withoutNoise(compute(toSi(degrees % 360, KINDS.Angle)));
      const { operation } = isAngle ? fixed([KINDS.Angle], KINDS.Real, ofAngle) : real(compute);
      return operation(operands, place);
    },
  };
}

/** Degrees cannot be turned into radians exactly, yet `cos(90deg)` is 0 and `sin(30deg)` is 0.5. */
function withoutNoise(ratio: number): number {
  return Math.abs(ratio) < 1e-15 ? 0 : roundOff(ratio);
}

/** In binary, 0.1 does not go evenly into 0.3. */
function remainder(dividend: number, divisor: number): number {
  return Number.isInteger(roundOff(dividend / divisor)) ? 0 : dividend % divisor;
}

const real = (compute: (value: number) => number): BuiltIn => fixed([KINDS.Real], KINDS.Real, compute);

const whole = (round: (value: number) => number): BuiltIn =>
  fixed([KINDS.Real], KINDS.Integer, (value: number) => round(roundOff(value)) + 0);

const inverse = (compute: (ratio: number) => number): BuiltIn =>
  fixed([KINDS.Real], KINDS.Angle, (ratio: number) => fromSi(compute(ratio), KINDS.Angle));

const textual = (compute: (text: string) => string): BuiltIn => fixed([KINDS.String], KINDS.String, compute);

const CONVERSIONS = {
  ToUpper: textual((text) => text.toUpperCase()),
  ToLower: textual((text) => text.toLowerCase()),
  ToReal: fixed([KINDS.String], KINDS.Real, (text: string) => tryParseValue(text, KINDS.Real) ?? Number.NaN),
};

/** It gives as much as there is, but the start must be within the string. */
const extract: BuiltIn = {
  count: 3,
  operation(operands, place) {
    const part = (text: Scalar, start: Scalar, length: Scalar): string => {
      const [whole, from, count] = [String(text), Math.trunc(Number(start)), Math.trunc(Number(length))];
      if (from >= 0 && from <= whole.length && count >= 0) return whole.slice(from, from + count);
      return failAt(place, `${quote(whole)} has no ${count} characters from position ${from}`);
    };
    return fixed([KINDS.String, KINDS.Integer, KINDS.Integer], KINDS.String, part).operation(operands, place);
  },
};

/** A backward search skips `start` characters at the end. */
function search(text: Scalar, wanted: Scalar, start: Scalar = 0, isForward: Scalar = true): number {
  const [whole, part, skipped] = [String(text), String(wanted), Number(start)];
  if (isForward) return whole.indexOf(part, skipped);
  return whole.slice(0, Math.max(0, whole.length - skipped)).lastIndexOf(part);
}

/** Each takes its string first. Positions count from 0. */
export const STRING_METHODS: Readonly<Record<string, BuiltIn>> = {
  ...CONVERSIONS,
  Length: fixed([KINDS.String], KINDS.Integer, (text: string) => text.length),
  Extract: extract,
  Search: {
    ...fixed([KINDS.String, KINDS.String, KINDS.Integer, KINDS.Boolean], KINDS.Integer, search),
    optional: 2,
  },
};

/** Functions and methods of CATIA's language that measure or make geometry, or that work on lists and tables. */
export const MISSING_NAMES: ReadonlySet<string> = new Set(
  `distance length area perimeter volume smartvolume smartwetarea angle angleoriented radius curvature coord inertiacenter
  point pointbetween pointoncurve pointoncurveratio line plane planeoffset direction circle intersect extremum near
  linearinterpolation cubicinterpolation dimensionlessvalue cellasstring cellasreal cellasboolean closersupconfig
  closerinfconfig locateincolumn getattributestring getattributereal getattributeinteger evaluate query size getitem
  name replaceall splitstring`.split(/\s+/),
);

export const FUNCTIONS: Readonly<Record<string, BuiltIn>> = {
  abs: keepingKind(1, Math.abs),
  min: keepingKind(Infinity, Math.min),
  max: keepingKind(Infinity, Math.max),
  mod: keepingKind(2, remainder),
  sqrt: {
    count: 1,
    operation: (operands, place) => power([...operands, constantTerm(KINDS.Real, 0.5)], place),
  },
  exp: real(Math.exp),
  ln: real(Math.log),
  log: real(Math.log10),
  int: whole(Math.trunc),
  floor: whole(Math.floor),
  ceil: whole(Math.ceil),
  round: whole((value) => Math.sign(value) * Math.round(Math.abs(value))),
  sin: trigonometric(Math.sin),
  cos: trigonometric(Math.cos),
  tan: trigonometric(Math.tan),
  asin: inverse(Math.asin),
  acos: inverse(Math.acos),
  atan: inverse(Math.atan),
  sinh: real(Math.sinh),
  cosh: real(Math.cosh),
  tanh: real(Math.tanh),
  ...CONVERSIONS,
  ReplaceSubText: fixed(
    [KINDS.String, KINDS.String, KINDS.String],
    KINDS.String,
    (text: string, wanted, by) => text.replace(wanted, () => by),
  ),
  ToString: {
    count: 1,
    operation: (operands, place) =>
      computed(KINDS.String, operands, place, (value) =>
        formatValue({ kind: operands[0]?.kind as Kind, value }),
      ),
  },
};
