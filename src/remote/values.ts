// How values are written in messages. Every JSON object is tagged, so that a record cannot pass for a handle.
import { isList, isRecord, Pointer, type ScriptValue, type ValueType } from "#com";
import type { Signature } from "#com/declaration/signature.ts";
import { invalidArgument } from "#com/errors.ts";
import { MARKED_DOUBLE } from "#vbscript/bridge/protocol.ts";
import type { HeldObjects } from "./held-objects.ts";
import { InvalidParams } from "./messages.ts";

const MAX_DEPTH = 200;

function readTagged(tagged: object, objects: HeldObjects, depth: number): ScriptValue {
  if ("object" in tagged && typeof tagged.object === "number") return objects.find(tagged.object);
  if ("empty" in tagged) return undefined;
  if ("date" in tagged && typeof tagged.date === "string" && !Number.isNaN(Date.parse(tagged.date))) {
    return new Date(tagged.date);
  }
  if ("record" in tagged && isRecord(tagged.record)) {
    const entries = Object.entries(tagged.record);
    return Object.fromEntries(entries.map(([key, item]) => [key, readValue(item, objects, depth + 1)]));
  }
  throw new InvalidParams('an object among the values needs a valid "object", "record", "date" or "empty"');
}

export function readValue(json: unknown, objects: HeldObjects, depth = 0): ScriptValue {
  if (typeof json !== "object" || json === null) return json as ScriptValue;
  if (depth > MAX_DEPTH) throw new InvalidParams(`a value is nested more than ${MAX_DEPTH} levels deep`);
  if (Array.isArray(json)) return json.map((item) => readValue(item, objects, depth + 1));
  return readTagged(json, objects, depth);
}

/** A double is written with a point, since some languages read `5.0` and `5` as different types. */
function writeNumber(number: number, isDouble: boolean): string {
  if (!Number.isFinite(number)) return `{"number":"${number}"}`;
  const text = String(number);
  return isDouble && !/[.e]/.test(text) ? `${text}.0` : text;
}

/** Gives JSON text. The client holds each object in it from now on. */
export function writeValue(value: ScriptValue, objects: HeldObjects, isDouble = false): string {
  if (typeof value === "number") return writeNumber(value, isDouble);
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value ?? null);
  if (value instanceof Pointer) {
    const type = JSON.stringify(value.type.info.name);
    return `{"object":${objects.hold(value)},"type":${type},"identity":${objects.identityOf(value.object)}}`;
  }
  if (isList(value)) return `[${value.map((item) => writeValue(item, objects, isDouble)).join(",")}]`;
  if (value instanceof Date) return JSON.stringify({ date: value });
  if (!isRecord(value))
    return invalidArgument("a macro's own objects and functions cannot leave the sandbox");

  const marked = value[MARKED_DOUBLE];
  if (typeof marked === "number") return writeNumber(marked, true);
  const fields = Object.entries(value).map(
    ([key, item]) => `${JSON.stringify(key)}:${writeValue(item, objects, isDouble)}`,
  );
  return `{"record":{${fields.join(",")}}}`;
}

/** Whole numbers are described as integers. */
const isDouble = ({ expected }: ValueType): boolean => /\bnumbers?\b/.test(expected);

/** The return value and then the out parameters, each as its declaration says. One result stands alone. */
export function writeResults(results: ScriptValue, signature: Signature, objects: HeldObjects): string {
  const declared = signature.results;
  const values = declared.length > 1 && isList(results) ? results : [results];
  const texts = declared.map(({ type }, place) => writeValue(values[place], objects, isDouble(type)));
  return texts.length > 1 ? `[${texts.join(",")}]` : (texts[0] ?? "null");
}
