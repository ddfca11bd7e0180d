import { formatCsv } from "#formats/csv/rows.ts";
import type { List } from "#formats/xlsx/rows.ts";
import { escapeXml } from "#formats/xml/escape.ts";

export interface Section {
  readonly title: string;
  /** Lines between the title and the table. */
  readonly notes: readonly string[];
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

function textSection({ title, notes, columns, rows }: Section): string[] {
  const oneLine = (text: string): string => text.replace(/\s*[\r\n\t]\s*/g, " ");
  const table = [columns, ...rows].map((row) => row.map(oneLine));
  const widths = columns.map((_, column) =>
    table.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  const rule = `+${widths.map((width) => "-".repeat(width + 2)).join("+")}+`;
  const [header = "", ...body] = table.map(
    (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`,
  );
  return [oneLine(title), ...notes, "", rule, header, rule, ...body, rule, ""];
}

function htmlSection({ title, notes, columns, rows }: Section): string[] {
  const element = (tag: string, text: string): string => `<${tag}>${escapeXml(text, "text")}</${tag}>`;
  const row = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell) => element(tag, cell)).join("")}</tr>`;
  return [
    element("h2", title),
    ...notes.map((note) => element("p", note)),
    "<table>",
    row("th", columns),
    ...rows.map((cells) => row("td", cells)),
    "</table>",
  ];
}

const STYLE =
  "body { font-family: sans-serif } table { border-collapse: collapse } " +
  "th, td { border: 1px solid #999; padding: 0.2em 0.6em; text-align: left }";

export const BOM_FORMATS = {
  TXT: (sections) => sections.flatMap(textSection).join("\r\n"),

  HTML: (sections) =>
    [
      "<!DOCTYPE html>",
      '<html><head><meta charset="utf-8"/>',
      `<title>${escapeXml(sections[0]?.title ?? "", "text")}</title>`,
      `<style>${STYLE}</style>`,
      "</head><body>",
      ...sections.flatMap(htmlSection),
      "</body></html>\n",
    ].join("\n"),

  CSV: (sections) =>
    sections
      .map(({ title, notes, columns, rows }) =>
        formatCsv([[title], ...notes.map((note) => [note]), [...columns], ...rows.map((row) => [...row])]),
      )
      .join("\r\n"),
} satisfies Record<string, (sections: readonly Section[]) => string>;

function isNumber(column: string, cell: string): boolean {
  return /^(quantity|(total)?mass\(kg\))$/i.test(column.replaceAll(" ", "")) && Number.isFinite(Number(cell));
}

/** All tables on one sheet, as CATIA writes them. Only quantities and masses are numbers. */
export function bomSheet(sections: readonly Section[]): List {
  const rows: (string | number)[][] = [];
  const headings: number[] = [];
  for (const { title, notes, columns, rows: lines } of sections) {
    headings.push(rows.length, rows.length + notes.length + 1);
    rows.push([title], ...notes.map((note) => [note]), [...columns]);
    for (const line of lines)
      rows.push(line.map((cell, column) => (isNumber(columns[column] ?? "", cell) ? Number(cell) : cell)));
    rows.push([]);
  }
  return { name: "Bill of Material", rows, headings };
}

export type BomFormat = keyof typeof BOM_FORMATS;
