// `console.dir` and `console.table`. A sandbox evaluates this when a script first calls one of them.
import {
  INDEX_COLUMN,
  quoteForTable,
  type Table,
  type TableRow,
  VALUES_COLUMN,
} from "../display/protocol.ts";
import type { GuestKit } from "./main.ts";

const ITERATION_COLUMN = "(iteration index)";
const MAX_ITEMS_IN_A_CELL = 3;
const MAX_FIELDS_IN_A_CELL = 2;
const IDENTIFIER = /^[A-Za-z_]\w*$/;

export interface Display {
  dir(value: unknown, options?: { depth?: number | null }): void;
  table(data: unknown, columns?: readonly unknown[]): void;
}

export interface DisplayKit extends Pick<GuestKit, "host" | "isHostObject" | "inspect"> {
  log(value: unknown): void;
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

const classOf = (value: object): string => Object.getPrototypeOf(value)?.constructor?.name ?? "Object";

export function start({ host, isHostObject, inspect, log }: DisplayKit): Display {
  /** A value that is not opened: an object is only named. */
  function closed(value: unknown): string {
    if (typeof value === "string") return quoteForTable(value);
    if (!isObject(value) || isHostObject(value)) return inspect(value);
    if (value instanceof Date || value instanceof RegExp || value instanceof Error) return inspect(value);
    if (Array.isArray(value)) return value.length === 0 ? "[]" : "[Array]";
    return classOf(value) === "Object" && Object.keys(value).length === 0 ? "{}" : `[${classOf(value)}]`;
  }

  /** As in Node, a cell shows the start of an array, and the fields of a small object. */
  function cell(value: unknown): string {
    if (Array.isArray(value) && value.length > 0) {
      const rest = value.length - MAX_ITEMS_IN_A_CELL;
      const more = rest > 0 ? [`... ${rest} more item${rest === 1 ? "" : "s"}`] : [];
      return `[ ${[...value.slice(0, MAX_ITEMS_IN_A_CELL).map(closed), ...more].join(", ")} ]`;
    }
    const fields = isObject(value) ? Object.entries(value) : [];
    if (!isObject(value) || fields.length === 0 || fields.length > MAX_FIELDS_IN_A_CELL) return closed(value);
    const parts = fields.map(([key, item]) => `${IDENTIFIER.test(key) ? key : closed(key)}: ${closed(item)}`);
    return `${classOf(value) === "Object" ? "" : `${classOf(value)} `}{ ${parts.join(", ")} }`;
  }

  function rowOf(index: string, item: unknown, columns: Table["columns"]): TableRow {
    if (!isObject(item)) return columns ? [index, "cells", []] : [index, "value", cell(item)];
    if (isHostObject(item)) return [index, "host", item];
    const keys = columns?.filter((key) => Object.hasOwn(item, key)) ?? Object.keys(item);
    return [index, "cells", keys.map((key) => [key, cell(Reflect.get(item, key))])];
  }

  function iterationTable(columns: readonly string[], lines: readonly (readonly unknown[])[]): Table {
    const rows = lines.map(
      (line, index): TableRow => [
        String(index),
        "cells",
        columns.map((column, place) => [column, cell(line[place])]),
      ],
    );
    return { indexColumn: ITERATION_COLUMN, columns, rows };
  }

  function tableOf(data: object, columns: Table["columns"]): Table {
    if (data instanceof Map) return iterationTable(["Key", VALUES_COLUMN], [...data]);
    if (data instanceof Set) {
      const lines = Array.from(data, (item) => [item]);
      return iterationTable([VALUES_COLUMN], lines);
    }
    const rows = Object.entries(data).map(([index, item]) => rowOf(index, item, columns));
    return { indexColumn: INDEX_COLUMN, columns, rows };
  }

  return {
    dir(value, options) {
      const depth = options?.depth === null ? Number.POSITIVE_INFINITY : options?.depth;
      if (depth !== undefined && typeof depth !== "number")
        throw new TypeError("console.dir: the depth must be a number, or null for no limit");
      const showHostObject = (object: object, level: number): string =>
        host.showObject(object, (depth ?? 0) - level);
      host.print("out", inspect(value, { depth, showHostObject }));
    },

    table(data, chosen) {
      if (chosen !== undefined && !Array.isArray(chosen))
        throw new TypeError("console.table: the columns must be an array of names");
      const columns = chosen?.map(String);
      if (!isObject(data)) log(data);
      else if (isHostObject(data)) host.print("out", host.showObjectAsTable(data, columns));
      else host.print("out", host.showTable(tableOf(data, columns)));
    },
  };
}
