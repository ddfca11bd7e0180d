import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { ComError, comInterface, type Extension, fail, implement, invalidArgument, method, t } from "#com";
import type { Feature } from "#model/feature.ts";
import {
  areCompatible,
  areEqual,
  describeKind,
  hasUnit,
  KINDS,
  type Kind,
  type Scalar,
  typedValueOf,
} from "../../model/values/kinds.ts";
import { formatValue, tryParseValue } from "../../model/values/text.ts";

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

export class CATIValue extends comInterface({
  name: "CATIValue",
  backedBy: LooseValue,
  doc: "An attribute's value as it was when it was read. A length is in mm, and an angle in degrees.",
}) {
  AsReal = method("The number; 0 if unset. Throws for another kind of value.", {}, t.double);
  AsInteger = method("The number without its fraction.", {}, t.double);
  AsBoolean = method("The truth value; false if unset. Throws for another kind of value.", {}, t.boolean);
  AsString = method("The value as text.", {}, t.string);
  AsObject = method("The feature that a link points at, or `null`.", {}, t.nullable(someObject));
  Show = method("The value as users see it, such as `12mm`.", {}, t.string);
  Compare = method("Whether another value is equal.", { other: CATIValue }, t.boolean);
  GetIsSet = method("Whether there is a value.", {}, t.boolean);
  Unset = method("Leaves this object without a value. The attribute keeps its own.");
  GetReadOnly = method("Whether it cannot be changed, as for a computed attribute.", {}, t.boolean);
  SetReadOnly = method("Refuses or allows changes to this object.", { isReadOnly: t.boolean });
  GetConst = method("Whether it is marked as a constant.", {}, t.boolean);
  SetConst = method("Marks this object as a constant, which refuses changes.", { isConstant: t.boolean });
}

export type GivenValue = Scalar | LooseValue;

/** What a script may give as an attribute's value. */
export const givenValue = t.oneOf(t.double, t.string, t.boolean, CATIValue);

/** A given value as one of a kind. A plain number is in storage units, and text is read as a user's. */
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

export const valueExtension: Extension = implement(CATIValue, LooseValue, {
  AsReal: (value) => value.as<number>(KINDS.Real, 0),
  AsInteger: (value) => Math.trunc(value.as<number>(KINDS.Integer, 0)),
  AsBoolean: (value) => value.as<boolean>(KINDS.Boolean, false),
  AsString: ({ text }) => text,
  AsObject: ({ target }) => target ?? null,
  Show: ({ text }) => text,
  Compare({ kind, value, target }, { other }) {
    if (value === undefined || other.value === undefined) return value === other.value;
    return areCompatible(kind, other.kind) && areEqual(value, other.value) && target === other.target;
  },
  GetIsSet: ({ value }) => value !== undefined,
  Unset: (value) => value.change(undefined),
  GetReadOnly: ({ isReadOnly }) => isReadOnly,
  SetReadOnly(value, { isReadOnly }) {
    value.isReadOnly = isReadOnly;
  },
  GetConst: ({ isConstant }) => isConstant,
  SetConst(value, { isConstant }) {
    value.isConstant = isConstant;
  },
});
