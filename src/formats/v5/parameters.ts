// Parameters, as parts, products and drawings all keep them.
import { ifUnderstood } from "../format-error.ts";
import type { Cursor } from "./container/cursor.ts";
import type { FeatureRecord } from "./container/record.ts";

export type V5Value = string | number | boolean;

export interface V5Parameter {
  /** That of its record. */
  readonly id?: number;
  readonly name: string;
  /** Whether it goes by its name alone, without the path to it. */
  readonly isRenamed?: boolean;
  /** `String`, `Real`, `Integer`, `Boolean`, or a magnitude such as `LENGTH`. */
  readonly type: string;
  /** In mm for a length, in degrees for an angle, and else in SI units. Absent when it is not understood. */
  readonly value: V5Value | undefined;
  /** The only values that it may take. */
  readonly choices?: readonly V5Value[];
  /** Whether it has bounds or tolerances, which are not read. */
  readonly hasLimits?: boolean;
  /** Whether a relation sets it, or may do so. */
  readonly isDriven?: boolean;
  /** The id of that relation, if it is in the same container. */
  readonly driver?: number;
}

export interface V5ParameterSet {
  readonly name: string;
  readonly parameters: readonly V5Parameter[];
  readonly sets: readonly V5ParameterSet[];
  /** Whether it holds more than could be listed. */
  readonly isPartial?: boolean;
}

/** How a value is stored. */
const STORAGE = { real: 7, word: 17, string: 18, dimension: 21, integer: 28 };
/** A boolean is one of two words, which count from 1. */
const TRUTHS = [undefined, false, true];
const ACCESS = { hidden: 0, readOnly: 1 };
/** R19 does not repeat the type of a plain parameter. */
const NO_TYPE = 0xfe;
const COMMON_TYPES = new Set(["String", "Real", "Integer", "Boolean", "LENGTH", "ANGLE"]);

/** A parameter's tail says what users may do with it, how it is stored, whether it was ever set, and its type. */
function openTail({ tail, block, type }: FeatureRecord): { access: number; storage: number; rest: Cursor } {
  const access = tail.number();
  const storage = tail.number();
  tail.number();
  const isOfItsType = tail.accept(NO_TYPE) || block.strings.read(tail) === type;
  if (!isOfItsType) tail.refuse("has a parameter of two types");
  return { access, storage, rest: tail };
}

function readValue(record: FeatureRecord): V5Value | undefined {
  const { storage, rest } = openTail(record);
  switch (record.type) {
    case "String":
      return storage === STORAGE.string ? record.block.strings.read(rest) : undefined;
    case "Integer":
      return storage === STORAGE.integer ? rest.number() : undefined;
    case "Boolean":
      return storage === STORAGE.word ? TRUTHS[rest.number()] : undefined;
    default: {
      const value = storage === STORAGE.real || storage === STORAGE.dimension ? rest.real() : undefined;
      return Number.isFinite(value) ? value : undefined;
    }
  }
}

/** Such as `Length.2`, for a user's parameter that was never named. */
function automaticName(record: FeatureRecord): string {
  const { name, type, isNumbered } = record;
  return isNumbered && name === type
    ? `${type.charAt(0)}${type.slice(1).toLowerCase()}.${record.ordinal}`
    : name;
}

function readDetails(record: FeatureRecord): Partial<V5Parameter> {
  const givenName = record.text("name");
  const choices = record.attributes.get("ListOfValues")?.value;
  const limits = [...(record.numbers("Range") ?? []), ...(record.numbers("Tolerance") ?? [])];
  return {
    name: givenName || record.givenName || automaticName(record),
    isRenamed: Boolean(givenName),
    choices: Array.isArray(choices) ? choices.filter((choice) => typeof choice !== "object") : undefined,
    hasLimits: limits.some((limit) => limit !== 0),
    isDriven: record.links.has("Valby") || ifUnderstood(() => openTail(record).access) === ACCESS.readOnly,
    driver: record.linked("Valby")[0]?.id,
  };
}

/** Whether a record is a parameter with a plain value. Lists, and choices among words such as a limit's type, are not. */
export function isParameter(record: FeatureRecord): boolean {
  if (COMMON_TYPES.has(record.type)) return true;
  const mayBeMagnitude = record.type === record.type.toUpperCase();
  return mayBeMagnitude && ifUnderstood(() => openTail(record).storage) === STORAGE.dimension;
}

/** CATIA keeps some parameters for itself, and lists them nowhere. */
export function isInternalParameter(record: FeatureRecord): boolean {
  return ifUnderstood(() => openTail(record).access) === ACCESS.hidden;
}

/** It never throws: what is not understood has no value. */
export function readParameter(record: FeatureRecord): V5Parameter {
  const { id, name, type } = record;
  const details = ifUnderstood(() => readDetails(record));
  return { id, name, type, value: details && ifUnderstood(() => readValue(record)), ...details };
}
