import { didYouMean, invalidArgument, quote } from "#com";
import {
  areCompatible,
  describeKind,
  hasUnit,
  KINDS,
  type Kind,
  kindNamed,
  type Scalar,
  type TypedValue,
} from "./kinds.ts";
import { roundOff, storageSymbol, toStorage, unitInAnyCase, unitsOf, unitWithSymbol } from "./units.ts";

const NUMBER_AND_UNIT = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*([\p{L}°][\p{L}\d_]*)?$/iu;

function readNumber(text: string, kind: Kind): number | undefined {
  const [, digits, symbol] = NUMBER_AND_UNIT.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const amount = Number(digits.replace(",", "."));
  if (symbol === undefined) return amount;
  // Among one kind's units, `MM` can only mean `mm`.
  const unit = unitWithSymbol(symbol) ?? unitInAnyCase(symbol, unitsOf(kind));
  return unit && areCompatible(unit.kind, kind) ? toStorage(amount, unit) : undefined;
}

/**
 * Reads what a user would type for a kind, such as `2cm`, `2,5 in` or `true`, or gives `undefined`.
 * A number without a unit is in storage units.
 */
export function tryParseValue(text: string, kind: Kind): Scalar | undefined {
  if (kind === KINDS.String) return text;
  const trimmed = text.trim();
  if (kind === KINDS.Boolean) return /^(true|false)$/i.test(trimmed) ? /^t/i.test(trimmed) : undefined;
  const amount = readNumber(trimmed, kind);
  const isValid = kind === KINDS.Integer ? Number.isSafeInteger : Number.isFinite;
  return isValid(amount) ? amount : undefined;
}

function adviceFor(kind: Kind): string {
  if (kind === KINDS.Boolean) return "; write true or false";
  if (!hasUnit(kind)) return "";
  const symbols = unitsOf(kind).map(({ symbol }) => symbol);
  return `; write a number and one of ${symbols.join(", ")}`;
}

export function parseValue(text: string, kind: Kind): Scalar {
  return (
    tryParseValue(text, kind) ??
    invalidArgument(`${quote(text)} is not ${describeKind(kind)}${adviceFor(kind)}`)
  );
}

/** Such as `20mm`, `2.5` or `true`. `parseValue` reads it back. */
export function formatValue({ kind, value }: TypedValue): string {
  return typeof value === "number" ? `${roundOff(value)}${storageSymbol(kind)}` : String(value);
}

/** The kind of a number with a unit, by a name such as `LENGTH`. */
export function magnitudeNamed(name: string): Kind {
  const kind = kindNamed(name);
  if (kind && hasUnit(kind)) return kind;
  const names = Object.values(KINDS)
    .filter(hasUnit)
    .map((known) => known.name.toUpperCase());
  const advice = didYouMean(name, names) || `; the magnitudes are ${names.join(", ")}`;
  return invalidArgument(`there is no magnitude ${quote(name)}${advice}`);
}
