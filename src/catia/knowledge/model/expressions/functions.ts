import { KINDS, type Kind, type Scalar } from "../values/kinds.ts";
import { formatValue, tryParseValue } from "../values/text.ts";
import { fromSi, roundOff, toSi } from "../values/units.ts";
import { power } from "./operators.ts";
import { commonKind, computed, constantTerm, type Operation, requireKind, requireNumber } from "./term.ts";

export interface BuiltIn {
  /** How many arguments it takes; `Infinity` stands for one or more. */
  readonly count: number;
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

const real = (compute: (value: number) => number): BuiltIn => fixed([KINDS.Real], KINDS.Real, compute);

const whole = (round: (value: number) => number): BuiltIn =>
  fixed([KINDS.Real], KINDS.Integer, (value: number) => round(roundOff(value)) + 0);

const inverse = (compute: (ratio: number) => number): BuiltIn =>
  fixed([KINDS.Real], KINDS.Angle, (ratio: number) => fromSi(compute(ratio), KINDS.Angle));

const textual = (compute: (text: string) => string): BuiltIn => fixed([KINDS.String], KINDS.String, compute);

export const FUNCTIONS: Readonly<Record<string, BuiltIn>> = {
  abs: keepingKind(1, Math.abs),
  min: keepingKind(Infinity, Math.min),
  max: keepingKind(Infinity, Math.max),
  mod: keepingKind(2, (dividend, divisor) => dividend % divisor),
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
  ToUpper: textual((text) => text.toUpperCase()),
  ToLower: textual((text) => text.toLowerCase()),
  ToReal: fixed([KINDS.String], KINDS.Real, (text: string) => tryParseValue(text, KINDS.Real) ?? Number.NaN),
  ToString: {
    count: 1,
    operation: (operands, place) =>
      computed(KINDS.String, operands, place, (value) =>
        formatValue({ kind: operands[0]?.kind as Kind, value }),
      ),
  },
};
