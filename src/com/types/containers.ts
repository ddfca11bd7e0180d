// The types that cross as JavaScript's own containers.
import { isList, isRecord, type ScriptValue } from "../script-value.ts";
import { array } from "./composites.ts";
import { toValueType } from "./objects.ts";
import { integer } from "./primitives.ts";
import { mismatch, readPart, type TypeLike, type ValueOf, type ValueType } from "./value-type.ts";

const listOfBytes = array(integer(0, 255));

/** A `Uint8Array`, which is copied. A list of numbers serves too, and VBScript sees one. */
export const bytes: ValueType<Uint8Array> = {
  expected: "a Uint8Array",
  typing: { input: "Uint8Array | ReadonlyArray<number>", output: "Uint8Array" },
  read(value, conversion) {
    if (value instanceof Uint8Array) return value;
    return isList(value)
      ? Uint8Array.from(listOfBytes.read(value, conversion))
      : mismatch("a Uint8Array", value);
  },
  write: (value) => value,
};

function entriesOf(value: ScriptValue): Iterable<readonly [ScriptValue, ScriptValue]> | undefined {
  if (value instanceof Map) return value;
  return isRecord(value) ? Object.entries(value) : undefined;
}

/** A `Map`, which is copied. A plain object serves too, and VBScript sees a Dictionary. */
export function map<Key extends TypeLike, Item extends TypeLike>(
  keyType: Key,
  itemType: Item,
): ValueType<ReadonlyMap<ValueOf<Key>, ValueOf<Item>>> {
  const key = toValueType(keyType);
  const item = toValueType(itemType);
  const expected = `a Map in which each key is ${key.expected} and each value is ${item.expected}`;
  return {
    expected,
    typing: {
      input: `ReadonlyMap<${key.typing.input}, ${item.typing.input}>`,
      output: `Map<${key.typing.output}, ${item.typing.output}>`,
    },
    read(value, conversion) {
      const entries = Array.from(entriesOf(value) ?? mismatch(expected, value), ([name, each], place) => {
        const label = typeof name === "string" ? name : place;
        return [readPart(key, name, "key", conversion), readPart(item, each, label, conversion)] as const;
      });
      return new Map(entries);
    },
    write: (entries, conversion) =>
      new Map(
        Array.from(entries, ([name, each]) => [key.write(name, conversion), item.write(each, conversion)]),
      ),
  };
}
