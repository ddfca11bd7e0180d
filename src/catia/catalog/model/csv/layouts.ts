// The two layouts of a catalog's spreadsheet, each read into the same outline of chapters.

import { type CellType, unitInNote } from "#catia/knowledge/model/values/cells.ts";
import { KIND_NAMES, kindNamed } from "#catia/knowledge/model/values/kinds.ts";
import { quote } from "#com";
import { faultAt, type Row, type Sheet } from "#formats/csv/rows.ts";
import { isEmpty, readTable, requireWidth, splitHeading, trimmedRows } from "#formats/csv/table.ts";

export type Warn = (text: string) => void;

export interface KeywordOutline {
  readonly name: string;
  /** Absent if it is to be inferred from the cells. */
  readonly type: CellType | undefined;
}

export interface EntryOutline {
  readonly line: number;
  readonly name: string;
  /** One for each keyword. */
  readonly cells: readonly string[];
  /** A path, or the name of another chapter of the file. */
  readonly link: string;
  readonly preview: string;
  /** The sub-chapters on the way down to it, ending with its family. */
  readonly place: readonly string[];
}

export interface ChapterOutline {
  readonly line: number;
  readonly name: string;
  readonly isFamily: boolean;
  readonly icon: string;
  keywords: readonly KeywordOutline[];
  defaults?: Row;
  readonly entries: EntryOutline[];
}

function typeCalled(word: string): CellType | undefined {
  const kind = kindNamed(word);
  if (kind) return { kind };
  const unit = unitInNote(word);
  return unit && { kind: unit.kind, unit };
}

function withoutTrailingBlanks(cells: readonly string[]): string[] {
  return cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1);
}

const CHAPTER_WORD = /^(end ?)?chapter$/i;

function typedKeywords(names: readonly KeywordOutline[], { line, cells }: Row): KeywordOutline[] {
  requireWidth({ line, cells }, names.length);
  return names.map(({ name }, position) => {
    const word = cells[position] ?? "";
    const advice = `write a unit such as mm, or one of ${KIND_NAMES.slice(0, 6).join(", ")}`;
    if (word === "") return { name, type: undefined };
    return { name, type: typeCalled(word) ?? faultAt(line, `${quote(word)} is not a type; ${advice}`) };
  });
}

/** Blocks that each start with a CHAPTER or ENDCHAPTER row. */
function readBlocks(rows: readonly Row[]): ChapterOutline[] {
  const chapters: ChapterOutline[] = [];
  for (const { line, cells: all } of rows) {
    const [first = "", ...cells] = all;
    const chapter = chapters.at(-1);
    const heading = chapter?.entries.length === 0 ? first.toLowerCase() : "";
    if (!chapter || CHAPTER_WORD.test(first)) {
      const [name = "", icon = ""] = cells;
      chapters.push({ line, name, icon, isFamily: /^end/i.test(first), keywords: [], entries: [] });
    } else if (heading === "keywords")
      chapter.keywords = withoutTrailingBlanks(cells).map((name) => ({ name, type: undefined }));
    else if (heading === "types") chapter.keywords = typedKeywords(chapter.keywords, { line, cells });
    else if (heading === "defaults") {
      requireWidth({ line, cells }, chapter.keywords.length);
      chapter.defaults = { line, cells };
    } else {
      const { length } = chapter.keywords;
      requireWidth({ line, cells }, length + 2);
      const [link = "", preview = ""] = cells.slice(length);
      chapter.entries.push({ line, name: first, cells: cells.slice(0, length), link, preview, place: [] });
    }
  }
  return chapters;
}

const SPECIAL_COLUMNS = ["name", "document", "preview", "chapter", "family"];

/** A heading such as `Diameter (mm)` or `Count [Integer]`. Brackets that hold no type are part of the name. */
function keywordCalled(heading: string): KeywordOutline {
  const { name, note } = splitHeading(heading);
  const type = typeCalled(note);
  return { name: type ? name : heading, type };
}

function isHeading(cell: string): boolean {
  return SPECIAL_COLUMNS.includes(cell.toLowerCase()) || keywordCalled(cell).type !== undefined;
}

/** One row of headings, then one row for each component. */
function readPlainTable(sheet: Sheet, name: string, warn: Warn): ChapterOutline {
  const { header, rows: all, warnings } = readTable(sheet, isHeading) ?? faultAt(1, "the file is empty");
  for (const warning of warnings) warn(warning);
  const rows = all.filter((row) => !isEmpty(row));
  const headings = withoutTrailingBlanks(header.cells);
  const lowered = headings.map((heading) => heading.toLowerCase());
  const isUsed = (position: number): boolean => [header, ...rows].some(({ cells }) => cells[position]);
  const positions = [...headings.keys()].filter(
    (position) => !SPECIAL_COLUMNS.includes(lowered[position] ?? "") && isUsed(position),
  );
  const entries = rows.map(({ line, cells }): EntryOutline => {
    requireWidth({ line, cells }, headings.length);
    const under = (column: string): string => cells[lowered.indexOf(column)] ?? "";
    const chapters = under("chapter")
      .split("/")
      .map((step) => step.trim());
    const place = [...chapters, under("family")].filter((step) => step !== "");
    return {
      line,
      name: under("name"),
      cells: positions.map((position) => cells[position] ?? ""),
      link: under("document"),
      preview: under("preview"),
      place,
    };
  });
  const keywords = positions.map((position) => keywordCalled(headings[position] ?? ""));
  const isFamily = entries.every(({ place }) => place.length === 0);
  return { line: header.line, name, icon: "", isFamily, keywords, entries };
}

/** The chapters that rows describe, the root first. A plain table's root chapter gets the name given. */
export function readOutline(sheet: Sheet, name: string, warn: Warn): ChapterOutline[] {
  const rows = trimmedRows(sheet).filter((row) => !isEmpty(row));
  const words = rows.map(({ cells }) => cells[0] ?? "");
  const start = words.findIndex((word) => CHAPTER_WORD.test(word));
  // A plain table may have a column called Chapter first. Blocks are recognized by their other rows.
  const hasBlockRows = words.some((word) => /^(end ?chapter|keywords)$/i.test(word));
  const startsWithBlock = start === 0 && (words[0] === "CHAPTER" || hasBlockRows);
  const hasTitledBlock = start > 0 && words[start + 1]?.toLowerCase() === "keywords";
  return startsWithBlock || hasTitledBlock
    ? readBlocks(rows.slice(start))
    : [readPlainTable(sheet, name, warn)];
}
