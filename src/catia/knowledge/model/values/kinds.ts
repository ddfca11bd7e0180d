import { withArticle } from "#text/wording.ts";

/** The powers of length, mass, time, angle, electric current and temperature. */
export type Dimension = readonly number[];

/** What a parameter, an attribute or an expression holds, such as a string or a length. */
export interface Kind {
  /** Such as `Length`. For a dimension that has no name it is the SI unit, such as `m*kg`. */
  readonly name: string;
  /** Only numbers have one. */
  readonly dimension?: Dimension;
}

/** Numbers are in storage units, as scripts see them: mm for a length, degrees for an angle, else SI. */
export type Scalar = number | string | boolean;

export interface TypedValue {
  readonly kind: Kind;
  readonly value: Scalar;
}

const BASE_UNITS = ["m", "kg", "s", "rad", "A", "K"];

function numeric(name: string, ...powers: number[]): Kind {
  return { name, dimension: BASE_UNITS.map((_, base) => powers[base] ?? 0) };
}

/** Where two kinds share a dimension, a computed result gets the first. */
export const KINDS = {
  String: { name: "String" } as Kind,
  Boolean: { name: "Boolean" } as Kind,
  Real: numeric("Real"),
  Integer: numeric("Integer"),
  Length: numeric("Length", 1),
  Angle: numeric("Angle", 0, 0, 0, 1),
  Area: numeric("Area", 2),
  Volume: numeric("Volume", 3),
  Mass: numeric("Mass", 0, 1),
  Density: numeric("Density", -3, 1),
  Time: numeric("Time", 0, 0, 1),
  Frequency: numeric("Frequency", 0, 0, -1),
  Speed: numeric("Speed", 1, 0, -1),
  Acceleration: numeric("Acceleration", 1, 0, -2),
  Force: numeric("Force", 1, 1, -2),
  Pressure: numeric("Pressure", -1, 1, -2),
  Energy: numeric("Energy", 2, 1, -2),
  Moment: numeric("Moment", 2, 1, -2),
  Power: numeric("Power", 2, 1, -3),
  Current: numeric("Current", 0, 0, 0, 0, 1),
  Voltage: numeric("Voltage", 2, 1, -3, 0, -1),
  Resistance: numeric("Resistance", 2, 1, -3, 0, -2),
  Temperature: numeric("Temperature", 0, 0, 0, 0, 0, 1),
} as const;

export type KindName = keyof typeof KINDS;

export const KIND_NAMES = Object.keys(KINDS) as KindName[];

/** A kind by its name in any letter case, such as `LENGTH`. */
export function kindNamed(name: string): Kind | undefined {
  const wanted = name.toLowerCase();
  return Object.values(KINDS).find((kind) => kind.name.toLowerCase() === wanted);
}

function sameDimension(a: Dimension, b: Dimension): boolean {
  return a.every((power, base) => power === b[base]);
}

export function kindWithDimension(dimension: Dimension): Kind {
  const known = Object.values(KINDS).find(
    (kind) => kind.dimension && sameDimension(kind.dimension, dimension),
  );
  if (known) return known;
  const factors = dimension.flatMap((power, base) =>
    power === 0 ? [] : [`${BASE_UNITS[base]}${power === 1 ? "" : power}`],
  );
  return { name: factors.join("*"), dimension };
}

/** Whether values of two kinds can be compared, added or assigned to each other. */
export function areCompatible(a: Kind, b: Kind): boolean {
  return a.dimension && b.dimension ? sameDimension(a.dimension, b.dimension) : a === b;
}

/** Whether a kind is a number with a unit. */
export function hasUnit({ dimension }: Kind): boolean {
  return dimension?.some((power) => power !== 0) ?? false;
}

/** Such as "a Length", for messages. */
export function describeKind({ name }: Kind): string {
  return Object.hasOwn(KINDS, name) ? withArticle(name) : `a quantity in ${name}`;
}

export type Comparison = "==" | "<>" | "<" | "<=" | ">" | ">=";

const RELATIVE_TOLERANCE = 1e-12;

/** Numbers that differ only by rounding are equal, so that `0.1mm + 0.2mm == 0.3mm`. */
export function areEqual(a: Scalar, b: Scalar): boolean {
  if (typeof a !== "number" || typeof b !== "number") return a === b;
  return Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
}

/** Compares two values of compatible kinds. */
export function compare(a: Scalar, comparison: Comparison, b: Scalar): boolean {
  if (areEqual(a, b)) return comparison.includes("=");
  if (comparison === "==" || comparison === "<>") return comparison === "<>";
  return comparison.startsWith("<") ? a < b : a > b;
}
