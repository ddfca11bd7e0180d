import { isHostObject } from "./host-objects.ts";

const DEFAULT_DEPTH = 4;
const MAX_ITEMS = 100;
const LINE_WIDTH = 80;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

function group(open: string, parts: string[], close: string): string {
  if (parts.length === 0) return open + close;
  const padding = close === "}" ? " " : "";
  const oneLine = open + padding + parts.join(", ") + padding + close;
  const fits = oneLine.length <= LINE_WIDTH || parts.every((part) => part.length < 10);
  if (fits && !oneLine.includes("\n")) return oneLine;
  return `${open}\n${parts.map((part) => part.replace(/^/gm, "  ")).join(",\n")}\n${close}`;
}

function firstItems<Item>(items: Iterable<Item>, show: (item: Item) => string): string[] {
  const parts: string[] = [];
  for (const item of items) {
    if (parts.length === MAX_ITEMS) return [...parts, "…"];
    parts.push(show(item));
  }
  return parts;
}

function inspectObject(value: object, show: (item: unknown) => string): string {
  const className: string = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  const prefix = className === "Object" || className === "Array" ? "" : `${className} `;
  if (value instanceof Map) {
    const entries = firstItems(value, ([key, item]) => `${show(key)} => ${show(item)}`);
    return group(`${prefix}{`, entries, "}");
  }
  const isTypedArray = ArrayBuffer.isView(value) && Symbol.iterator in value;
  if (Array.isArray(value) || value instanceof Set || isTypedArray) {
    return group(`${prefix}[`, firstItems(value as Iterable<unknown>, show), "]");
  }
  const fields = firstItems(
    Object.entries(value),
    ([key, item]) => `${IDENTIFIER.test(key) ? key : JSON.stringify(key)}: ${show(item)}`,
  );
  return group(`${prefix}{`, fields, "}");
}

export interface InspectOptions {
  /** How many levels below the value are opened. */
  readonly depth?: number | undefined;
  /** Without it, a host object is only named. The value itself is at level 0. */
  readonly showHostObject?: (object: object, level: number) => string;
}

/** A value as a person would like to read it. */
export function inspect(
  value: unknown,
  options: InspectOptions = {},
  ancestors: readonly object[] = [],
): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name || "(anonymous)"}]`;
  if (typeof value !== "object" || value === null) return String(value);
  if (isHostObject(value)) return options.showHostObject?.(value, ancestors.length) ?? String(value);
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (ancestors.includes(value)) return "[Circular]";
  if (ancestors.length > (options.depth ?? DEFAULT_DEPTH)) return Array.isArray(value) ? "[…]" : "{…}";
  return inspectObject(value, (item) => inspect(item, options, [...ancestors, value]));
}
