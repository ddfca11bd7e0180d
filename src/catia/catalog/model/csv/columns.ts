// Infers the type and the decimal mark of each keyword's column, from the whole file.

import { type CellType, kindOfCells } from "#catia/knowledge/model/values/cells.ts";
import { KINDS } from "#catia/knowledge/model/values/kinds.ts";
import { isCodeHeading, judgeCodes } from "#formats/csv/codes.ts";
import { type Cell, type DecimalMark, decimalMarksOf } from "#formats/csv/numbers.ts";
import { columnOf } from "#formats/csv/table.ts";
import type { ChapterOutline, Warn } from "./layouts.ts";

export interface KeywordColumn extends CellType {
  readonly name: string;
  readonly mark: DecimalMark | undefined;
}

function typeOfColumn(name: string, cells: readonly Cell[], warn: Warn): CellType {
  const kind = kindOfCells(cells.map(({ text }) => text));
  if (!kind.dimension) return { kind };
  const { isCode, warning } = judgeCodes(name, cells);
  if (warning) warn(warning);
  return { kind: isCode ? KINDS.String : kind };
}

/** The columns of each chapter. */
export function inferColumns(
  outlines: readonly ChapterOutline[],
  delimiter: string | undefined,
  warn: Warn,
): Map<ChapterOutline, KeywordColumn[]> {
  const columns = outlines.flatMap((outline) => {
    const rows = outline.defaults ? [outline.defaults, ...outline.entries] : outline.entries;
    return outline.keywords.map(({ name, type: stated }, position) => {
      const cells = columnOf(rows, position);
      const type = stated ?? typeOfColumn(name, cells, warn);
      // Numbers among text, such as "n/a", still show the file's decimal mark. Codes do not.
      const showsMark = stated ? stated.kind !== KINDS.String : !isCodeHeading(name);
      return { outline, name, type, numbers: showsMark ? cells : [] };
    });
  });
  const numbers = columns.map((column) => column.numbers);
  const marks = decimalMarksOf(numbers, delimiter);

  const settled = new Map<ChapterOutline, KeywordColumn[]>(outlines.map((outline) => [outline, []]));
  for (const [position, { outline, name, type }] of columns.entries()) {
    const { mark, warning } = marks[position] ?? {};
    if (warning && type.kind.dimension) warn(warning);
    settled.get(outline)?.push({ name, ...type, mark });
  }
  return settled;
}
