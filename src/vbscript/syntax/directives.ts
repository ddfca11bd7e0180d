// Lines that are meant for the editor or the compiler, and do nothing at run time.
import type { ModuleSettings } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { parseParameters } from "./declarations.ts";

const DEFAULT_TYPES = new Map(
  Object.entries({
    defbool: "Boolean",
    defbyte: "Byte",
    defcur: "Currency",
    defdate: "Date",
    defdbl: "Double",
    defint: "Integer",
    deflng: "Long",
    deflnglng: "LongLong",
    deflngptr: "LongPtr",
    defobj: "Object",
    defsng: "Single",
    defstr: "String",
    defvar: "Variant",
  }),
);

export function defaultSettings(): ModuleSettings {
  return { explicit: false, base: 0, comparesText: false, attributes: new Map(), interfaces: [] };
}

/** Consumes such a line, if one starts here. */
export function parseDirective(cursor: Cursor, settings: ModuleSettings): boolean {
  const third = cursor.peek(2);
  if (cursor.accept("option")) parseOption(cursor, settings);
  else if (cursor.sees("language", "=") && /^"(vb|cat)script"$/i.test(third.text)) cursor.index += 3;
  else if (cursor.sees("attribute") && cursor.seesName(1) && ["=", "."].includes(third.key)) {
    parseAttribute(cursor, settings);
  } else return cursor.dialect === "vba" && parseModuleDirective(cursor, settings);
  return true;
}

function parseOption(cursor: Cursor, settings: ModuleSettings): void {
  if (cursor.accept("explicit")) settings.explicit = true;
  else if (cursor.accept("private")) cursor.skipLine();
  else if (cursor.accept("compare", "text")) settings.comparesText = true;
  else if (cursor.accept("base")) {
    if (!/^[01]$/.test(cursor.token.text)) cursor.expected("0 or 1");
    settings.base = Number(cursor.next().text);
  } else if (!cursor.accept("compare", "binary")) {
    cursor.expected("'Explicit', 'Base', 'Compare Binary', 'Compare Text' or 'Private Module'");
  }
}

function parseAttribute(cursor: Cursor, { attributes }: ModuleSettings): void {
  cursor.next();
  const { key } = cursor.dottedName();
  cursor.accept("=");
  let value = "";
  while (!cursor.atEndOfLine) value += cursor.next().text;
  attributes.set(key, value.toLowerCase());
}

function parseModuleDirective(cursor: Cursor, settings: ModuleSettings): boolean {
  const isPublicEvent = cursor.seesName(2) && cursor.peek(2).key !== "as" && cursor.accept("public", "event");
  if (isPublicEvent || (cursor.seesName(1) && cursor.accept("event"))) {
    // Handlers are found by their names, so the declaration of an event has nothing to add.
    cursor.name();
    parseParameters(cursor);
    return true;
  }
  if (!cursor.seesName(1)) return false;
  if (cursor.accept("implements")) {
    settings.interfaces.push(cursor.dottedName());
    return true;
  }
  const type = DEFAULT_TYPES.get(cursor.token.key);
  if (!type) return false;
  cursor.next();
  cursor.list(() => {
    const first = cursor.name().key.charCodeAt(0);
    const last = cursor.accept("-") ? cursor.name().key.charCodeAt(0) : first;
    for (let code = first; code <= last; code++) cursor.defaultTypes.set(String.fromCharCode(code), type);
  });
  return true;
}
