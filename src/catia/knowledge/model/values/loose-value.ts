import { ComError, fail, invalidArgument } from "#com";
import type { Feature } from "#model/feature.ts";
import {
  areCompatible,
  describeKind,
  hasUnit,
  KINDS,
  type Kind,
  type Scalar,
  type TypedValue,
} from "./kinds.ts";
import { formatValue, tryParseValue } from "./text.ts";

/** A value that belongs to no document: what an attribute held when it was read, or one that a script made. */
export class LooseValue {
  isReadOnly = false;
  isConstant = false;

  constructor(
    readonly name: string,
    readonly kind: Kind,
    public value: Scalar | undefined,
    readonly target?: Feature,
  ) {}

  get text(): string {
    const { kind, value } = this;
    return value === undefined ? "" : formatValue({ kind, value });
  }

  change(value: Scalar | undefined): void {
    if (this.isReadOnly || this.isConstant) throw new ComError("E_ACCESSDENIED", `${this.name} is read-only`);
    this.value = value;
  }

  /** The value as one of a kind, or `blank` if it is unset. */
  as<Value extends Scalar>(wanted: Kind, blank: Value): Value {
    const { name, kind, value } = this;
    const fits = wanted.dimension ? kind.dimension !== undefined : kind === wanted;
    return fits
      ? ((value ?? blank) as Value)
      : fail(`${name} is ${describeKind(kind)}, not ${describeKind(wanted)}`);
  }
}

export type GivenValue = Scalar | LooseValue;

/** The kind that a plain value has by itself. */
function typedValueOf(value: Scalar): TypedValue {
  if (typeof value === "number") return { kind: KINDS.Real, value };
  return { kind: typeof value === "string" ? KINDS.String : KINDS.Boolean, value };
}

/** A given value as one of a kind. A plain number is in storage units, and text is parsed as if a user had typed it. */
export function convertValue(given: GivenValue, kind: Kind, subject: string): Scalar | undefined {
  const { kind: givenKind, value } = given instanceof LooseValue ? given : typedValueOf(given);
  if (value === undefined) return undefined;
  const text = formatValue({ kind: givenKind, value });
  if (kind === KINDS.String) return text;

  // The vendor's own sample declares a real and computes a length.
  const isAnyNumber = kind.dimension && givenKind.dimension && !(hasUnit(kind) && hasUnit(givenKind));
  const fits =
    (isAnyNumber || areCompatible(kind, givenKind)) &&
    (kind !== KINDS.Integer || Number.isSafeInteger(value));
  if (fits) return value;
  const converted = typeof value === "string" ? tryParseValue(value, kind) : undefined;
  return (
    converted ??
    invalidArgument(`${subject} must be ${describeKind(kind)}, but is ${describeKind(givenKind)}, ${text}`)
  );
}
