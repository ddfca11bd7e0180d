// What the two halves of `console.table` agree on.

export const INDEX_COLUMN = "(index)";
export const VALUES_COLUMN = "Values";

/** A row has its cells by column, or one plain value, or a host object whose properties are its cells. */
export type TableRow<HostObject = object> =
  | readonly [index: string, kind: "cells", cells: readonly (readonly [column: string, text: string])[]]
  | readonly [index: string, kind: "value", text: string]
  | readonly [index: string, kind: "host", object: HostObject];

/** A script's data, broken down into rows. */
export interface Table<HostObject = object> {
  readonly indexColumn: string;
  /** The columns to show, if they are not those that the rows have. */
  readonly columns: readonly string[] | undefined;
  readonly rows: readonly TableRow<HostObject>[];
}

/** A string as Node shows it: between the first kind of quotes that it does not contain. */
export function quoteForTable(text: string): string {
  const mark = ["'", '"', "`"].find((candidate) => !text.includes(candidate)) ?? "'";
  const escaped = text.replaceAll("\\", "\\\\").replaceAll(mark, `\\${mark}`);
  return mark + escaped + mark;
}
