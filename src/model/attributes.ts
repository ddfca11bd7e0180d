import { isBoolean, isNumber, isString, isStringList, listOf, oneOf } from "#files/shapes.ts";
import type { Feature } from "./feature.ts";

/** What an attribute holds. A `component` is a feature that the holder owns; a `link` only points at one. */
export type AttributeKind = "string" | "double" | "integer" | "boolean" | "data" | "link" | "component";

/** An attribute's part in an update: a changed input makes its feature stale, and a build writes outputs. */
export type AttributeRole = "input" | "output" | "neutral";

export interface AttributeOptions {
  /** An instance without a value of its own has its reference's. True for plain values by default. */
  readonly inherited?: boolean;
  /** Plain values are inputs by default, and so are the links of a class that has a `build`. */
  readonly role?: AttributeRole;
  /** The first version of the file format that has it, if that is later than its type's. */
  readonly since?: number;
}

/** An attribute before it has a name. `Value` ties it to the field that a feature class declares. */
export interface AttributeShape<Value = unknown> {
  readonly kind: AttributeKind;
  readonly isList: boolean;
  readonly fallback: Value;
  readonly inherited: boolean;
  readonly role?: AttributeRole | undefined;
  readonly since?: number | undefined;
  /** For plain values that a later version added to: the first version that can hold one. */
  versionOf?(value: Value): number;
  /** For plain values: whether one may be stored, whether it comes from code or from a file. */
  readonly accepts: (value: unknown) => boolean;
  /** For features: the type that they must have. */
  readonly target?: string;
}

/** Values as people write them, by what they are called: `{ colour: "#ff0000", layer: "3" }`. */
export type ShownValues = Readonly<Record<string, string>>;

/** Shown in place of a value that an importer did not read. */
export const NOT_READ = "(not read)";

/** One value that a run changed. */
export interface ValueChange<Instance> {
  readonly now: Instance;
  /** Absent if the former value was not read. */
  readonly before: Instance | undefined;
  /** The feature's path. */
  readonly label: string;
  readonly noun: string;
  /** Such as `from 10mm to 25mm`. */
  readonly fromTo: string;
}

/** How dry runs and snapshots describe an attribute. A test cannot see what it leaves out. */
export interface Wording<Instance, Value = unknown> {
  /** What it is called, if not by its name. */
  readonly noun?: string;
  /** Whether a new feature lists it even when it has the default. */
  readonly isAlwaysTold?: boolean;
  /** Its value as people write it, or the several values that it is made of. */
  show?(value: Value, feature: Instance): string | ShownValues;
  /** A phrase such as `moved V-101 from (0, 0) to (5, 0)`. `undefined` keeps the plain words. */
  tell?(change: ValueChange<Instance>): string | undefined;
}

/** For an attribute that is only the model's own bookkeeping. */
export const UNTOLD: Wording<unknown> = { show: () => ({}) };

/** An attribute that a script adds to a feature, as it is saved. */
export interface AttributeDefinition {
  readonly name: string;
  /** An `external` is a link that may also point at a whole document. A list is `any` until its first item. */
  readonly kind: Exclude<AttributeKind, "data"> | "octet" | "external" | "any";
  readonly list?: true;
  readonly role: AttributeRole;
  /** The late type that its features must have. */
  readonly of?: string;
}

export interface Attribute extends AttributeShape {
  readonly name: string;
  /** How a script defined it, unless it comes with the feature's type. */
  readonly definition?: AttributeDefinition;
  readonly wording?: Wording<Feature> | undefined;
}

export function holdsFeatures({ kind }: AttributeShape): boolean {
  return kind === "link" || kind === "component";
}

const NONE: readonly never[] = Object.freeze([]);

function plain<Value>(
  kind: AttributeKind,
  accepts: (value: unknown) => boolean,
  fallback: Value,
  { inherited = true, role, since }: AttributeOptions = {},
): AttributeShape<Value> {
  const isList = Array.isArray(fallback) && kind !== "data";
  return { kind, isList, fallback, inherited, role, since, accepts };
}

function features<Value>(
  kind: "link" | "component",
  target: string,
  fallback: Value,
  { inherited = false, role, since }: AttributeOptions = {},
): AttributeShape<Value> {
  return { kind, isList: fallback !== null, fallback, inherited, role, since, target, accepts: () => false };
}

/** The kinds of attribute. Plain values are never changed in place: assign a new one. */
export const attr = {
  string: (fallback = "", options?: AttributeOptions) => plain("string", isString, fallback, options),

  double: (fallback = 0, options?: AttributeOptions) => plain("double", Number.isFinite, fallback, options),

  integer: (fallback = 0, options?: AttributeOptions) =>
    plain("integer", Number.isSafeInteger, fallback, options),

  boolean: (fallback = false, options?: AttributeOptions) => plain("boolean", isBoolean, fallback, options),

  /** One of a few words, such as the names of an enumeration. */
  choice: <Word extends string>(
    words: readonly Word[],
    fallback: NoInfer<Word>,
    options?: AttributeOptions,
  ) => plain<Word>("string", oneOf(words), fallback, options),

  /** As many numbers as the fallback has, or any number of them if it has none. */
  doubles: <Numbers extends readonly number[]>(fallback: NoInfer<Numbers>, options?: AttributeOptions) =>
    plain<Numbers>("double", listOf(isNumber, fallback.length || undefined), fallback, options),

  strings: (options?: AttributeOptions) => plain<readonly string[]>("string", isStringList, NONE, options),

  /** Any JSON that passes a check. */
  data: <Value>(
    accepts: (value: unknown) => value is Value,
    fallback: NoInfer<Value>,
    options?: AttributeOptions,
  ) => plain<Value>("data", accepts, fallback, options),

  /** Points at a feature of the type `target`, in any document. It becomes `null` when that is deleted. */
  link: (target: string, options?: AttributeOptions) => features("link", target, null, options),

  links: (target: string, options?: AttributeOptions) => features("link", target, NONE, options),

  /** Owns a feature of the type `target`, which is deleted with its father. */
  component: (target: string, options?: Pick<AttributeOptions, "role" | "since">) =>
    features("component", target, null, options),

  components: (target: string, options?: Pick<AttributeOptions, "role" | "since">) =>
    features("component", target, NONE, options),
};
