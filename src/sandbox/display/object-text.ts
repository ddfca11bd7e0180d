// A host object with its values, as the REPL and `console.dir` show it.

import { isList, Pointer, type ScriptValue } from "#com";
import { toOneLine } from "#com/printable.ts";
import { formatValue } from "../bridge/call-trace.ts";
import { Constant, readablePropertiesOf, type Seen, Unreadable, type Viewer } from "./viewer.ts";

const MAX_ITEMS = 10;
const MAX_OPENED_OBJECTS = 500;
const MAX_STRING_LENGTH = 1000;
/** These lead away from the object, to all the rest of the session. */
const UPWARD_PROPERTIES: ReadonlySet<string> = new Set(["Application", "Parent"]);

/** A value on one line. An object is only named. */
export function briefText(seen: Seen, viewer: Viewer): string {
  if (seen instanceof Unreadable || seen instanceof Constant) return toOneLine(String(seen));
  if (seen instanceof Pointer) return toOneLine(viewer.label(seen));
  if (isList(seen)) return listText(seen, viewer);
  if (typeof seen !== "string") return toOneLine(formatValue(seen));
  const start = seen.length > MAX_STRING_LENGTH ? `${seen.slice(0, MAX_STRING_LENGTH)}…` : seen;
  return toOneLine(JSON.stringify(start));
}

function andMore(count: number): string[] {
  return count > 0 ? [`… ${count} more`] : [];
}

function listText(list: readonly ScriptValue[], viewer: Viewer): string {
  const shown = list.slice(0, 2 * MAX_ITEMS).map((item) => briefText(item, viewer));
  return `[${[...shown, ...andMore(list.length - shown.length)].join(", ")}]`;
}

function block(open: string, parts: readonly string[], close: string): string {
  if (parts.length === 0) return open + close;
  return `${open}\n${parts.join(",\n").replace(/^/gm, "  ")}\n${close}`;
}

/** `depth` is how many levels of objects below this one show their values too. Each object does so once. */
export function objectText(top: Pointer, depth: number, viewer: Viewer): string {
  const opened = new Set<object>();

  function show(seen: Seen, levelsLeft: number): string {
    const isToOpen = seen instanceof Pointer && levelsLeft >= 0 && !opened.has(seen.object);
    return isToOpen && opened.size < MAX_OPENED_OBJECTS ? open(seen, levelsLeft) : briefText(seen, viewer);
  }

  function itemsOf(pointer: Pointer, levelsLeft: number): string[] {
    const contents = viewer.contents(pointer, MAX_ITEMS);
    if (contents === undefined) return [];
    if (contents instanceof Unreadable) return [`items: ${briefText(contents, viewer)}`];
    const shown = contents.items.map((item) => show(item, levelsLeft - 1));
    return [block("items: [", [...shown, ...andMore(contents.count - shown.length)], "]")];
  }

  function open(pointer: Pointer, levelsLeft: number): string {
    opened.add(pointer.object);
    const label = briefText(pointer, viewer);
    const gone = viewer.whyGone(pointer);
    if (gone) return `${label} ${briefText(gone, viewer)}`;

    const properties = readablePropertiesOf(pointer).map((member) => {
      const levels = UPWARD_PROPERTIES.has(member.name) ? -1 : levelsLeft - 1;
      return `${member.name}: ${show(viewer.property(pointer, member), levels)}`;
    });
    const parts = [...properties, ...itemsOf(pointer, levelsLeft)];
    return parts.length === 0 ? label : block(`${label} {`, parts, "}");
  }

  return show(top, depth);
}
