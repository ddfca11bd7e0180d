import { itemAt } from "#catia/automation/model/item-collection.ts";
import { compileExpression } from "#catia/knowledge/model/expressions/compile.ts";
import type { Term } from "#catia/knowledge/model/expressions/term.ts";
import { areCompatible, KINDS } from "#catia/knowledge/model/values/kinds.ts";
import { comInterface, type Extension, implement, listItems, method, out, t, whyGone } from "#com";
import { ChapterFeature, type DescriptionFeature } from "../model/catalog-features.ts";
import { columnOf, keywordsOf, NAME_KEYWORD } from "../model/keywords.ts";
import { CATICatalogChapter } from "./chapter.ts";
import { CATICatalogDescription } from "./description.ts";

const ALL_LEVELS = 1;

/** A keyword in any of the chapters that have it. For the descriptions of the others it is unset. */
function keywordTerm(
  chapters: readonly ChapterFeature[],
  name: string,
): Term<DescriptionFeature> | undefined {
  const columns = new Map(chapters.map((chapter) => [chapter, columnOf(chapter, name)]));
  const kind = [...columns.values()].find(Boolean)?.kind;
  if (!kind) return undefined;
  return {
    kind,
    evaluate(description) {
      const column = columns.get(description.chapter);
      return column && areCompatible(column.kind, kind) ? column.read(description) : undefined;
    },
  };
}

/** A test for the descriptions of some chapters, from a condition such as `x.Diameter > 8mm`. */
function compileCondition(
  condition: string,
  chapters: readonly ChapterFeature[],
): (description: DescriptionFeature) => boolean {
  if (condition.trim() === "") return () => true;
  const keywordNames = (): string[] => chapters.flatMap(keywordsOf).map(({ name }) => name);
  const term = compileExpression<DescriptionFeature>(
    condition,
    {
      lookUp: (name) => keywordTerm(chapters, name.replace(/^x\./i, "")),
      names: () => [NAME_KEYWORD, ...keywordNames()].map((name) => `x.${name}`),
    },
    KINDS.Boolean,
  );
  return (description) => term.evaluate(description) === true;
}

/** A chapter and all below it, in other catalogs too. */
function chaptersFrom(top: ChapterFeature): ChapterFeature[] {
  const reached = new Set([top]);
  for (const { descriptions } of reached) {
    for (const { subChapter } of descriptions) reached.add(subChapter ?? top);
  }
  return [...reached];
}

class QueryResult {
  readonly #found: readonly DescriptionFeature[];

  constructor(
    readonly chapter: ChapterFeature,
    readonly condition: string,
    readonly mode: number,
  ) {
    const chapters = mode === ALL_LEVELS ? chaptersFrom(chapter) : [chapter];
    const all = chapters.flatMap(({ descriptions }) => descriptions);
    const candidates = mode === ALL_LEVELS ? all.filter(({ subChapter }) => !subChapter) : all;
    this.#found = candidates.filter(compileCondition(condition, chapters));
  }

  [listItems](): readonly DescriptionFeature[] {
    return this.#found;
  }

  [whyGone](): string | undefined {
    const reason = this.chapter[whyGone]();
    return reason && `comes from a chapter that ${reason}`;
  }
}

export class CATICatalogQueryResult extends comInterface({
  name: "CATICatalogQueryResult",
  backedBy: QueryResult,
  doc: "The descriptions that met a query when it was made.",
}) {
  Size = method("How many there are.", {}, t.long);
  AsAList = method("All of them, in the catalog's order.", {
    descriptions: out(t.array(CATICatalogDescription)),
  });
  DescriptionAt = method("One of them, from 1.", { index: t.long }, CATICatalogDescription);
  GetChapter = method("The chapter that was queried.", { chapter: out(CATICatalogChapter) });
  GetQuery = method("The condition.", {}, t.string);
  GetQueryMode = method("The mode.", {}, t.long);
}

const condition = t.optional(t.string, "");

export class CATICatalogQuery extends comInterface({
  name: "CATICatalogQuery",
  doc: 'Searches a chapter with a condition on keywords, such as `x.Diameter > 8mm and x.Material == "Iron"`.',
}) {
  Query = method(
    "The chapter's descriptions that meet a condition; with mode 1, the components at any depth below it.",
    {
      found: out(CATICatalogQueryResult),
      condition,
      mode: t.optional(t.integer(0, ALL_LEVELS), 0),
    },
  );
  FindDescription = method(
    "The chapter's first description that meets a condition, or `null`.",
    { condition: t.string },
    t.nullable(CATICatalogDescription),
  );
  DoesDescriptionSatisfy = method("Whether a description meets a condition.", {
    satisfies: out(t.boolean),
    description: CATICatalogDescription,
    condition,
  });
}

export const queryExtensions: Extension[] = [
  implement(CATICatalogQuery, ChapterFeature, {
    Query: (chapter, { condition, mode }) => new QueryResult(chapter, condition, mode),
    FindDescription: (chapter, { condition }) =>
      chapter.descriptions.find(compileCondition(condition, [chapter])) ?? null,
    DoesDescriptionSatisfy: (_, { description, condition }) =>
      compileCondition(condition, [description.chapter])(description),
  }),

  implement(CATICatalogQueryResult, QueryResult, {
    Size: (result) => result[listItems]().length,
    AsAList: (result) => result[listItems](),
    DescriptionAt: (result, { index }) => itemAt(result[listItems](), index),
    GetChapter: ({ chapter }) => chapter,
    GetQuery: ({ condition }) => condition,
    GetQueryMode: ({ mode }) => mode,
  }),
];
