import { readCell } from "#catia/knowledge/model/values/cells.ts";
import { describeKind } from "#catia/knowledge/model/values/kinds.ts";
import { ComError, fail, quote } from "#com";
import type { Run } from "#environment/environment.ts";
import { readTableFile } from "#environment/table-files.ts";
import type { Sheet } from "#formats/csv/rows.ts";
import { FormatError } from "#formats/format-error.ts";
import { findNamed } from "#model/feature.ts";
import { saveDocument } from "#model/saving.ts";
import type { Workspace } from "#model/workspace.ts";
import {
  CatalogModel,
  type ChapterFeature,
  catalogDocumentType,
  type KeywordValues,
  linkedPath,
} from "../catalog-features.ts";
import { addKeyword } from "../keywords.ts";
import { inferColumns, type KeywordColumn } from "./columns.ts";
import { type ChapterOutline, type EntryOutline, readOutline } from "./layouts.ts";

/** Puts a place in front of the cause of any failure. */
function at<Value>(place: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof FormatError) fail(`${place}${error.message}`);
    if (!(error instanceof ComError)) throw error;
    throw new ComError(error.hresult, `${place}${error.message}`, error.code);
  }
}

function readSheet(run: Run, path: string, place: string): Sheet {
  try {
    return readTableFile(run, path);
  } catch (error) {
    if (error instanceof FormatError) fail(`${place}${error.message}`);
    throw error;
  }
}

function atLine<Value>({ line }: { line: number }, work: () => Value): Value {
  return at(`line ${line}: `, work);
}

/** Fills an empty catalog from an outline. */
class CatalogFiller {
  /** Those that the columns `Chapter` and `Family` name, by the id of the chapter above and their own name. */
  readonly #subChapters = new Map<string, ChapterFeature>();

  constructor(
    private readonly catalog: CatalogModel,
    /** Where relative paths start. */
    private readonly folder: string,
    private readonly columns: ReadonlyMap<ChapterOutline, KeywordColumn[]>,
  ) {}

  fill(outlines: readonly ChapterOutline[]): void {
    const made = outlines.map((outline) => ({
      outline,
      chapter: atLine(outline, () => this.#makeChapter(outline)),
    }));
    for (const { outline, chapter } of made) {
      const { defaults, entries } = outline;
      const keywords = this.columns.get(outline) ?? [];
      if (defaults) chapter.defaults = atLine(defaults, () => this.#values(keywords, defaults.cells));
      for (const entry of entries) atLine(entry, () => this.#addEntry(chapter, entry, keywords));
    }
    const { rootChapter } = this.catalog.root;
    for (const { outline, chapter } of made.slice(1)) {
      if (chapter.entries.length === 0) atLine(outline, () => rootChapter.addDescription(chapter));
    }
  }

  #makeChapter(outline: ChapterOutline): ChapterFeature {
    const { root } = this.catalog;
    if (findNamed(root.chapters, outline.name))
      fail(`there is already a chapter called ${quote(outline.name)}`);
    const chapter = root.addChapter(outline.name, outline.isFamily);
    if (outline.icon !== "") chapter.icon = outline.icon;
    for (const { name, kind } of this.columns.get(outline) ?? []) addKeyword(chapter, name, kind);
    return chapter;
  }

  #values(keywords: readonly KeywordColumn[], cells: readonly string[]): KeywordValues {
    const values = keywords.flatMap((keyword, position) => {
      const cell = cells[position] ?? "";
      if (cell === "") return [];
      const value =
        readCell(cell, keyword, keyword.mark) ??
        fail(`${quote(cell)} is not ${describeKind(keyword.kind)}, as ${keyword.name} must be`);
      return [[keyword.name, value] as const];
    });
    return Object.fromEntries(values);
  }

  #addEntry(top: ChapterFeature, entry: EntryOutline, keywords: readonly KeywordColumn[]): void {
    const chapter = this.#chapterAt(top, entry.place);
    const description = chapter.addDescription(this.#target(chapter, entry), entry.name || undefined);
    const values = this.#values(keywords, entry.cells);
    if (Object.keys(values).length > 0) description.keywordValues = values;
    if (entry.preview !== "") description.setPreview(linkedPath(chapter, entry.preview, this.folder));
  }

  /** The chapter at the end of a path of names, made as needed. The last is a family until something goes below it. */
  #chapterAt(top: ChapterFeature, place: readonly string[]): ChapterFeature {
    let chapter = top;
    for (const name of place) {
      const key = `${chapter.id}/${name}`;
      let below = this.#subChapters.get(key);
      if (!below) {
        below = this.catalog.root.addChapter(name, true);
        this.#subChapters.set(key, below);
        chapter.isFamily = false;
        chapter.addDescription(below);
      }
      chapter = below;
    }
    return chapter;
  }

  /** A chapter of this file, the root chapter of another catalog, or the path of a document. */
  #target(chapter: ChapterFeature, { name, link, place }: EntryOutline): ChapterFeature | string | undefined {
    const listsChapters = !chapter.isFamily && place.length === 0;
    const subChapter = listsChapters ? findNamed(this.catalog.root.chapters, link || name) : undefined;
    if (subChapter || link === "") return subChapter;
    const path = linkedPath(chapter, link, this.folder);
    if (!listsChapters || !/\.catalog$/i.test(path)) return path;
    const other = this.catalog.workspace.peek(path);
    return other instanceof CatalogModel ? other.root.rootChapter : fail(`${other.name} is not a catalog`);
  }
}

/** Writes a catalog from a spreadsheet. It is not left open, and none of its documents is opened. */
export function createCatalogFromCsv(workspace: Workspace, csvPath: string, catalogPath: string): void {
  const { run } = workspace.environment;
  const { files } = run;
  const { paths } = files.access;
  const source = files.resolve(csvPath);
  const place = `"${files.access.display(source)}", `;
  const sheet = readSheet(run, source, place);
  const name = paths.basename(files.resolve(catalogPath)).replace(/\.catalog$/i, "");
  const catalog = workspace.create(catalogDocumentType) as CatalogModel;
  catalog.root.name = name;

  const warn = (warning: string): void => run.warn(place + warning);
  at(place, () => {
    const outlines = readOutline(sheet, name, warn);
    const columns = inferColumns(outlines, sheet.delimiter, warn);
    new CatalogFiller(catalog, paths.dirname(source), columns).fill(outlines);
  });
  saveDocument(catalog, catalogPath, false);
  workspace.close([catalog]);
}
