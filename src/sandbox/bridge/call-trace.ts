import { isList, isRecord, Pointer, type Role, ScriptObject, type ScriptValue } from "#com";
import { quote } from "#text/wording.ts";

/** One host call, after it has ended. */
export interface HostCall {
  readonly pointer: Pointer;
  /** `Interface.Member`, or the name alone for a global. */
  readonly label: string;
  /** The interface that declares the member, and the member. */
  readonly declaredAs: string;
  readonly role: Role;
  readonly args: readonly ScriptValue[];
  readonly outcome: { readonly value: ScriptValue } | { readonly error: Error };
  /** How many host calls were under way when this one began. */
  readonly depth: number;
  /** The script's stack. Asking for it takes a while. */
  stack(): string;
}

const MAX_ITEMS = 12;

/** Such as `SchComponent "Plug.1"`. */
export function describePointer({ object, type }: Pointer): string {
  const name: unknown = Reflect.get(object, "name");
  const saysMore = typeof name === "string" && name !== "" && name !== type.info.name;
  return saysMore ? `${type.info.name} ${quote(name)}` : type.info.name;
}

function firstFew(parts: readonly string[], total: number): string {
  return (total > parts.length ? [...parts, `… ${total - parts.length} more`] : parts).join(", ");
}

/** A value on one short line. */
export function formatValue(value: ScriptValue): string {
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Pointer) return `<${describePointer(value)}>`;
  if (value instanceof Date) return String(value.toJSON());
  if (isList(value)) return `[${firstFew(value.slice(0, MAX_ITEMS).map(formatValue), value.length)}]`;
  if (value instanceof ScriptObject) return value.isFunction ? "<function>" : "<script object>";
  if (!isRecord(value))
    return `<${value.constructor.name} of ${"size" in value ? value.size : value.length}>`;
  const entries = Object.entries(value);
  const fields = entries.slice(0, MAX_ITEMS).map(([key, item]) => `${key}: ${formatValue(item)}`);
  return `{ ${firstFew(fields, entries.length)} }`;
}
