import { itemAt } from "#catia/automation/model/item-collection.ts";
import { comInterface, type Extension, implement, method, out, t } from "#com";
import { ChapterFeature } from "../model/catalog-features.ts";
import { ALL_LEVELS, compileCondition, QueryResult } from "../model/query.ts";
import { CATICatalogChapter } from "./chapter.ts";
import { CATICatalogDescription } from "./description.ts";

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
  backedBy: ChapterFeature,
  doc: 'Searches a chapter with a condition on keywords, such as `x.Diameter > 8mm and x.Material == "Iron"`.',
}) {
  Query = method(
    "The chapter's descriptions that meet a condition; with mode 1, the components at any depth below it.",
    { found: out(CATICatalogQueryResult), condition, mode: t.optional(t.integer(0, ALL_LEVELS), 0) },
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
    Size: ({ found }) => found.length,
    AsAList: ({ found }) => found,
    DescriptionAt: ({ found }, { index }) => itemAt(found, index),
    GetChapter: ({ chapter }) => chapter,
    GetQuery: ({ condition }) => condition,
    GetQueryMode: ({ mode }) => mode,
  }),
];
