import { compileExpression } from "#catia/knowledge/model/expressions/compile.ts";
import type { Term } from "#catia/knowledge/model/expressions/term.ts";
import { areCompatible, KINDS } from "#catia/knowledge/model/values/kinds.ts";
import { listItems, whyGone } from "#com";
import type { ChapterFeature, DescriptionFeature } from "./catalog-features.ts";
import { columnOf, keywordsOf, NAME_KEYWORD } from "./keywords.ts";

export const ALL_LEVELS = 1;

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
export function compileCondition(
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

export class QueryResult {
  readonly found: readonly DescriptionFeature[];

  constructor(
    readonly chapter: ChapterFeature,
    readonly condition: string,
    readonly mode: number,
  ) {
    const chapters = mode === ALL_LEVELS ? chaptersFrom(chapter) : [chapter];
    const all = chapters.flatMap(({ descriptions }) => descriptions);
    const candidates = mode === ALL_LEVELS ? all.filter(({ subChapter }) => !subChapter) : all;
    this.found = candidates.filter(compileCondition(condition, chapters));
  }

  [listItems](): readonly DescriptionFeature[] {
    return this.found;
  }

  [whyGone](): string | undefined {
    const reason = this.chapter[whyGone]();
    return reason && `comes from a chapter that ${reason}`;
  }
}
