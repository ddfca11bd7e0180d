// VBScript's values as the debugger shows them. No procedure of the macro's is run. This bundle has its own copy of the
// runtime's classes, so objects are told apart by what they have.
import type { Instance } from "#vbscript/runtime/objects/instance.ts";
import { toText } from "#vbscript/runtime/values/convert.ts";
import {
  type Bounds,
  isArray,
  isObject,
  type Ref,
  Type,
  typeName,
  typeOf,
  type Value,
  type VbArray,
  type VbObject,
} from "#vbscript/runtime/values/variant.ts";
import { type Part, type View, vbLiteral } from "./protocol.ts";

const MAX_TEXT_LENGTH = 10_000;

/** Of `Err`, `RegExp` and its matches. */
const PROPERTIES = [
  "Number",
  "Description",
  "Source",
  "Pattern",
  "Global",
  "IgnoreCase",
  "Value",
  "FirstIndex",
  "SubMatches",
];

/** Reading a variable that is declared `As New` would make its object. */
export function heldIn(ref: Ref): Value {
  return ref.peek?.() ?? ref.value;
}

function indicesAt(place: number, bounds: readonly Bounds[]): number[] {
  let rest = place;
  // The last index varies fastest here, as people read a table.
  const reversed = bounds.toReversed().map(({ lower, count }) => {
    const index = lower + (rest % count);
    rest = Math.floor(rest / count);
    return index;
  });
  return reversed.reverse();
}

export class VbViews {
  /** The fields of each class and `Type`, as they are written. The compiled modules fill it. */
  readonly fieldNames: Record<string, readonly string[]> = Object.create(null);

  /** A statement gives no value. */
  of(given: unknown): View {
    if (given === undefined) return { text: "", type: "" };
    const value = given as Value;
    const type = typeName(value);
    if (isArray(value)) return this.ofArray(value, type);
    if (isObject(value)) return this.ofObject(value, type);
    if (typeof value === "string") {
      const plain = value.length > MAX_TEXT_LENGTH ? `${value.slice(0, MAX_TEXT_LENGTH)}…` : value;
      return { type, text: vbLiteral(plain), plain };
    }
    if ([Type.Empty, Type.Null, Type.Missing].includes(typeOf(value))) return { type, text: type };
    return { type, text: typeOf(value) === Type.Date ? `#${toText(value)}#` : toText(value) };
  }

  private ofArray({ bounds, items }: VbArray, type: string): View {
    const item = (place: number): Part => {
      const indices = indicesAt(place, bounds);
      const at = bounds.reduceRight(
        (sum, { lower, count }, axis) => sum * count + (indices[axis] ?? 0) - lower,
        0,
      );
      const name = `(${indices.join(", ")})`;
      return [name, name, this.of(items[at])];
    };
    const sizes = bounds.map(({ lower, count }) => `${lower} To ${lower + count - 1}`);
    return { type, text: `${type.slice(0, -2)}(${sizes.join(", ")})`, itemCount: items.length, item };
  }

  private ofObject(object: VbObject, type: string): View {
    if ("pointer" in object) return { type, text: type, pointer: object.pointer as object };
    if ("fields" in object) return { type, text: type, fields: () => this.fieldsOf(object as Instance) };
    if (!("state" in object)) return { type, text: type };
    if (object.has("Count")) return this.ofCollection(object, type);
    const names = PROPERTIES.filter((name) => object.has(name));
    const fields = (): Part[] => names.map((name) => [name, `.${name}`, this.of(object.get(name, []))]);
    return { type, text: type, fields: names.length > 0 ? fields : undefined };
  }

  private fieldsOf(object: Pick<Instance, "typeName" | "fields">): Part[] {
    const names = this.fieldNames[object.typeName] ?? [];
    return object.fields.map((field, place): Part => {
      const name = names[place];
      return [name ?? `field ${place + 1}`, name && `.${name}`, this.of(heldIn(field as Ref))];
    });
  }

  private ofCollection(collection: VbObject, type: string): View {
    const entries = [...collection.items()];
    const item = (place: number): Part => {
      const entry = entries[place];
      if (type !== "Dictionary") {
        const name = `(${type === "Collection" ? place + 1 : place})`;
        return [name, name, this.of(entry)];
      }
      const name = `(${this.of(entry).text})`;
      const canBeWritten = entry !== undefined && !isObject(entry);
      return [name, canBeWritten ? name : undefined, this.of(collection.get("Item", [entry]))];
    };
    return { type, text: `${type} (Count = ${entries.length})`, itemCount: entries.length, item };
  }
}
