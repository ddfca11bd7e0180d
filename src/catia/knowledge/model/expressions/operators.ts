import {
  type Comparison,
  compare,
  describeKind,
  hasUnit,
  KINDS,
  type Kind,
  kindWithDimension,
} from "../values/kinds.ts";
import { rescale, roundOff, storagePerSi } from "../values/units.ts";
import { commonKind, computed, type Operation, requireKind, requireNumber, type Term } from "./term.ts";
import { failAt, type Place } from "./tokens.ts";

type Pair<Context> = readonly [Term<Context>, Term<Context>];

function additive(sign: 1 | -1): Operation {
  return (operands, place) => {
    const kind = commonKind(operands, place);
    if (kind === KINDS.String && sign === 1 && operands.length === 2) {
      return computed(kind, operands, place, (a: string, b: string) => a + b);
    }
    for (const operand of operands) requireNumber(operand, place);
    if (operands.length === 1) return computed(kind, operands, place, (a: number) => 0 + sign * a);
    return computed(kind, operands, place, (a: number, b: number) => a + sign * b);
  };
}

function multiplicative(sign: 1 | -1): Operation {
  return <Context>(operands: readonly Term<Context>[], place: Place) => {
    const [left, right] = operands as Pair<Context>;
    const rightPowers = requireNumber(right, place);
    const powers = requireNumber(left, place).map((power, base) => power + sign * (rightPowers[base] ?? 0));
    const isWhole = sign === 1 && left.kind === KINDS.Integer && right.kind === KINDS.Integer;
    const kind = isWhole ? KINDS.Integer : kindWithDimension(powers);
    const ratio = roundOff(storagePerSi(kind) / storagePerSi(left.kind) / storagePerSi(right.kind) ** sign);
    return computed(kind, operands, place, (a: number, b: number) =>
      rescale(sign === 1 ? a * b : a / b, ratio),
    );
  };
}

function kindOfPower(base: Term<never>, { constant }: Term<never>, place: Place): Kind {
  const powers = requireNumber(base, place);
  if (!hasUnit(base.kind)) return KINDS.Real;
  if (typeof constant !== "number")
    failAt(place, `the power of ${describeKind(base.kind)} must be a constant`);
  const raised = powers.map((power) => roundOff(power * constant));
  if (raised.every(Number.isSafeInteger)) return kindWithDimension(raised);
  return failAt(place, `${describeKind(base.kind)} to the power of ${constant} has no unit`);
}

export const power: Operation = <Context>(operands: readonly Term<Context>[], place: Place) => {
  const [base, exponent] = operands as Pair<Context>;
  requireKind(exponent, KINDS.Real, place);
  const kind = kindOfPower(base, exponent, place);
  return computed(kind, operands, place, (a: number, b: number) =>
    rescale(a ** b, storagePerSi(kind) / storagePerSi(base.kind) ** b),
  );
};

/** A comparison with an unset value is false. */
function comparing(comparison: Comparison): Operation {
  return (operands, place) => {
    commonKind(operands, place);
    const { evaluate } = computed(KINDS.Boolean, operands, place, (a, b) => compare(a, comparison, b));
    return { kind: KINDS.Boolean, evaluate: (context) => evaluate(context) ?? false };
  };
}

/** The second operand is only evaluated if `combine` asks for it. */
function logical(combine: (first: boolean, second: () => boolean) => boolean): Operation {
  return <Context>(operands: readonly Term<Context>[], place: Place): Term<Context> => {
    for (const operand of operands) requireKind(operand, KINDS.Boolean, place);
    const [first, second] = operands;
    return {
      kind: KINDS.Boolean,
      evaluate: (context) =>
        combine(first?.evaluate(context) === true, () => second?.evaluate(context) === true),
    };
  };
}

const conditional: Operation = <Context>(operands: readonly Term<Context>[], place: Place): Term<Context> => {
  const [condition, whenTrue, whenFalse] = operands as readonly [Term<Context>, ...Pair<Context>];
  requireKind(condition, KINDS.Boolean, place);
  return {
    kind: commonKind([whenTrue, whenFalse], place),
    evaluate: (context) => (condition.evaluate(context) ? whenTrue : whenFalse).evaluate(context),
  };
};

export const OPERATORS: Readonly<Record<string, Operation>> = {
  "+": additive(1),
  "-": additive(-1),
  "*": multiplicative(1),
  "/": multiplicative(-1),
  "**": power,
  "==": comparing("=="),
  "<>": comparing("<>"),
  "<": comparing("<"),
  "<=": comparing("<="),
  ">": comparing(">"),
  ">=": comparing(">="),
  not: logical((first) => !first),
  and: logical((first, second) => first && second()),
  or: logical((first, second) => first || second()),
  "=>": logical((first, second) => !first || second()),
  "?": conditional,
};
