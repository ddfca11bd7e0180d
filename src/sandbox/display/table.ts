// The host's half of `console.table`: it reads host objects into rows, and draws the grid.

import { invalidArgument, type Member, membersByName, Pointer, unknownMember } from "#com";
import { toOneLine } from "#com/printable.ts";
import { briefText } from "./object-text.ts";
import { INDEX_COLUMN, quoteForTable, type Table, type TableRow, VALUES_COLUMN } from "./protocol.ts";
import { padToWidth, widthOf } from "./terminal-text.ts";
import { readablePropertiesOf, type Seen, Unreadable, type Viewer } from "./viewer.ts";

type Columns = Table["columns"];
type Row = TableRow<Pointer>;

function cellText(seen: Seen, viewer: Viewer): string {
  return typeof seen === "string" ? quoteForTable(seen) : briefText(seen, viewer);
}

function propertyNamed({ type }: Pointer, name: string): Member | undefined {
  const member = membersByName(type).get(name);
  return member?.operations.call ? undefined : member;
}

/** Without chosen columns, an object shows the properties that have plain values. */
function hostCells(pointer: Pointer, columns: Columns, viewer: Viewer): [string, string][] {
  if (columns) {
    return columns.flatMap((column): [string, string][] => {
      const member = propertyNamed(pointer, column);
      return member ? [[column, cellText(viewer.property(pointer, member), viewer)]] : [];
    });
  }
  return readablePropertiesOf(pointer).flatMap((member): [string, string][] => {
    const seen = viewer.property(pointer, member);
    return seen instanceof Pointer || seen === null ? [] : [[member.name, cellText(seen, viewer)]];
  });
}

/** A column that none of the host objects has is a mistake, which an empty column would hide. */
function requireKnownColumns({ rows, columns = [] }: Table<Pointer>): void {
  const objects = rows.flatMap(([, kind, content]) => (kind === "host" ? [content] : []));
  const [first] = objects;
  if (!first || objects.length < rows.length) return;
  const unknown = columns.find((column) => !objects.some((object) => propertyNamed(object, column)));
  if (unknown === undefined) return;
  if (membersByName(first.type).has(unknown))
    invalidArgument(`the column ${unknown} is a method, not a property`);
  throw unknownMember(first.type, unknown, []);
}

function drawGrid(lines: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const line of lines) {
    for (const [place, cell] of line.entries()) widths[place] = Math.max(widths[place] ?? 0, widthOf(cell));
  }
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const [head, ...body] = lines.map(
    (line) => `│ ${line.map((cell, place) => padToWidth(cell, widths[place] ?? 0)).join(" │ ")} │`,
  );
  return [rule("┌", "┬", "┐"), head, rule("├", "┼", "┤"), ...body, rule("└", "┴", "┘")].join("\n");
}

export function tableText(table: Table<Pointer>, viewer: Viewer): string {
  requireKnownColumns(table);
  const rows = table.rows.map(([index, kind, content]) => {
    if (kind === "value") return { index, cells: new Map<string, string>(), value: content };
    return { index, cells: new Map(kind === "host" ? hostCells(content, table.columns, viewer) : content) };
  });
  const columns = [...new Set(table.columns ?? rows.flatMap(({ cells }) => [...cells.keys()]))];
  const hasValues = rows.some(({ value }) => value !== undefined);

  const head = [table.indexColumn, ...columns, ...(hasValues ? [VALUES_COLUMN] : [])];
  const body = rows.map(({ index, cells, value = "" }) => [
    index,
    ...columns.map((column) => cells.get(column) ?? ""),
    ...(hasValues ? [value] : []),
  ]);
  return drawGrid([head, ...body].map((line) => line.map(toOneLine)));
}

/** A collection has a row for each item. Another object has one for each property, or one in all for chosen columns. */
function rowsOf(pointer: Pointer, columns: Columns, viewer: Viewer): Row[] {
  const contents = viewer.whyGone(pointer) ?? viewer.contents(pointer, Number.POSITIVE_INFINITY);
  if (contents instanceof Unreadable) return [[viewer.label(pointer), "value", String(contents)]];
  if (contents) {
    return contents.items.map((item, place) => {
      const index = String(place + contents.first);
      return item instanceof Pointer ? [index, "host", item] : [index, "value", cellText(item, viewer)];
    });
  }
  if (columns) return [[viewer.label(pointer), "host", pointer]];
  return readablePropertiesOf(pointer).map((member) => [
    member.name,
    "value",
    cellText(viewer.property(pointer, member), viewer),
  ]);
}

export function objectTableText(pointer: Pointer, columns: Columns, viewer: Viewer): string {
  return tableText({ indexColumn: INDEX_COLUMN, columns, rows: rowsOf(pointer, columns, viewer) }, viewer);
}
