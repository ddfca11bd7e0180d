// JavaScript's values as the debugger shows them. No getter or iterator of the script's is run.
import type { Part, View } from "./protocol.ts";

const MAX_PREVIEWED = 5;
const MAX_TEXT_LENGTH = 10_000;
const MAX_PREVIEW_LENGTH = 30;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const GETTER: View = { text: "(getter)", type: "getter" };

function shortened(text: string, max: number): string {
  return text.length > max ? `${text.slice(0, max)}…` : text;
}

function classNameOf(value: object): string {
  return (
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(value) ?? {}, "constructor")?.value?.name ||
    "Object"
  );
}

function isList(value: object): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

export class JavaScriptViews {
  constructor(private readonly isHostObject: (value: unknown) => boolean) {}

  /** With `isBrief`, the text tells nothing of an object's contents. */
  of(value: unknown, isBrief = false): View {
    const type = value === null ? "null" : typeof value;
    if (typeof value === "string") {
      const plain = shortened(value, isBrief ? MAX_PREVIEW_LENGTH : MAX_TEXT_LENGTH);
      return { type, text: JSON.stringify(plain), plain };
    }
    if (typeof value === "function") return { type, text: `function ${value.name}` };
    if (typeof value !== "object" || value === null)
      return { type, text: typeof value === "bigint" ? `${value}n` : String(value) };
    if (this.isHostObject(value)) return { type, text: String(value), pointer: value };
    return this.ofObject(value, isBrief);
  }

  private ofObject(value: object, isBrief: boolean): View {
    const type = classNameOf(value);
    if (value instanceof Date) return { type, text: value.toJSON() ?? "Invalid Date" };
    if (value instanceof RegExp) return { type, text: String(value) };
    if (isBrief) return { type, text: type === "Object" ? "{…}" : type };
    if (isList(value)) return this.ofItems(type, value.length, (at) => [`${at}`, `[${at}]`, value[at]]);
    if (value instanceof Set) {
      const items = [...value];
      return this.ofItems(type, items.length, (at) => [`${at}`, undefined, items[at]]);
    }
    if (value instanceof Map) {
      const keys = [...value.keys()];
      return this.ofItems(type, keys.length, (at) => [
        this.of(keys[at]).text,
        undefined,
        value.get(keys[at]),
      ]);
    }
    const keys = Object.getOwnPropertyNames(value);
    const fields = (): Part[] => keys.map((key) => this.field(value, key, false));
    if (value instanceof Error) return { type, text: `${value.name}: ${value.message}`, fields };
    const first = keys
      .slice(0, MAX_PREVIEWED)
      .map((key) => `${key}: ${this.field(value, key, true)[2].text}`);
    const text = `${type === "Object" ? "" : `${type} `}{${listed(first, keys.length)}}`;
    return { type, text, fields: keys.length > 0 ? fields : undefined };
  }

  private ofItems(
    type: string,
    itemCount: number,
    itemAt: (place: number) => [name: string, accessor: string | undefined, value: unknown],
  ): View {
    const length = Math.min(itemCount, MAX_PREVIEWED);
    const first = Array.from({ length }, (_, place) => this.of(itemAt(place)[2], true).text);
    const item = (place: number): Part => {
      const [name, accessor, value] = itemAt(place);
      return [name, accessor, this.of(value)];
    };
    return { type, text: `${type}(${itemCount}) [${listed(first, itemCount)}]`, itemCount, item };
  }

  private field(owner: object, key: string, isBrief: boolean): Part {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    const accessor = IDENTIFIER.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
    return [key, accessor, descriptor?.get ? GETTER : this.of(descriptor?.value, isBrief)];
  }
}

function listed(first: readonly string[], count: number): string {
  return [...first, ...(count > first.length ? ["…"] : [])].join(", ");
}
