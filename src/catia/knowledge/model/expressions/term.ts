import { areCompatible, describeKind, hasUnit, KINDS, type Kind, type Scalar } from "../values/kinds.ts";
import { storageSymbol } from "../values/units.ts";
import { failAt, type Place } from "./tokens.ts";

/** A checked expression, or what a name in one stands for. `Context` is what it is evaluated for, such as a row. */
export interface Term<Context = void> {
  readonly kind: Kind;
  /** Gives `undefined` if a value that it needs is unset. */
  evaluate(context: Context): Scalar | undefined;
  /** Its value, if that depends on no name. */
  readonly constant?: Scalar;
}

/** Checks an operator's or a function's operands, and makes its term. */
export type Operation = <Context>(operands: readonly Term<Context>[], place: Place) => Term<Context>;

export function constantTerm(kind: Kind, value: Scalar): Term<unknown> {
  return { kind, constant: value, evaluate: () => value };
}

/** A term that needs all of its operands' values. */
export function computed<Context, Value extends Scalar>(
  kind: Kind,
  operands: readonly Term<Context>[],
  place: Place,
  compute: (...values: Value[]) => Scalar,
): Term<Context> {
  const apply = (values: readonly (Scalar | undefined)[]): Scalar | undefined =>
    values.includes(undefined) ? undefined : compute(...(values as Value[]));
  const constant = apply(operands.map((operand) => operand.constant));
  return {
    kind,
    constant: whyUnusable(constant) ? undefined : constant,
    evaluate(context) {
      const result = apply(operands.map((operand) => operand.evaluate(context)));
      const problem = whyUnusable(result);
      return problem ? failAt(place, problem) : result;
    },
  };
}

const MAX_STRING_LENGTH = 1_000_000;

function whyUnusable(value: Scalar | undefined): string | undefined {
  if (typeof value === "string" && value.length > MAX_STRING_LENGTH) {
    return `the result is longer than ${MAX_STRING_LENGTH} characters`;
  }
  if (typeof value !== "number" || Number.isFinite(value)) return undefined;
  return "the result is not a finite number, as after a division by zero";
}

/** Whether a term can stand where a kind is wanted. A plain 0 is a quantity of any kind. */
function fits(term: Term<never>, kind: Kind): boolean {
  return areCompatible(term.kind, kind) || (term.constant === 0 && !hasUnit(term.kind) && hasUnit(kind));
}

export function requireKind(term: Term<never>, kind: Kind, place: Place): void {
  if (fits(term, kind)) return;
  const isBareNumber = term.kind.dimension !== undefined && !hasUnit(term.kind);
  const symbol = storageSymbol(kind);
  const advice = isBareNumber && symbol ? `; give it a unit, as in ${term.constant ?? "… * 1"}${symbol}` : "";
  failAt(place, `${describeKind(kind)} is needed, but this is ${describeKind(term.kind)}${advice}`);
}

export function requireNumber({ kind }: Term<never>, place: Place): readonly number[] {
  return kind.dimension ?? failAt(place, `a number is needed, but this is ${describeKind(kind)}`);
}

/** The one kind that all of some terms have. */
export function commonKind(terms: readonly Term<never>[], place: Place): Kind {
  const kinds = terms.map(({ kind }) => kind);
  const kind = kinds.find(hasUnit) ?? kinds.find((other) => other !== KINDS.Integer) ?? KINDS.Integer;
  for (const term of terms) requireKind(term, kind, place);
  return kind;
}
