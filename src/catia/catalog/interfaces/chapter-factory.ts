import { RootContainer } from "#catia/documents/interfaces/root-container.ts";
import { comInterface, didYouMean, type Extension, fail, implement, method, out, quote, t } from "#com";
import { findNamed } from "#model/feature.ts";
import { type CatalogFeature, CatalogModel } from "../model/catalog-features.ts";
import { CATICatalogChapter } from "./chapter.ts";

export class CATICatalogChapterFactory extends comInterface({
  name: "CATICatalogChapterFactory",
  backedBy: RootContainer,
  doc: "The root container of a catalog, which makes and finds its chapters.",
}) {
  CreateChapter = method(
    "Makes a chapter, or a family. The first is the root chapter; link the others in with `AddDescription`.",
    { name: t.string, isEndChapter: t.boolean, chapter: out(CATICatalogChapter) },
  );
  GetRootChapter = method("The first chapter that was made.", { chapter: out(CATICatalogChapter) });
  FindChapter = method("The first chapter of a name.", { name: t.string, chapter: out(CATICatalogChapter) });
  FindListChapter = method("Every chapter of a name.", {
    name: t.string,
    chapters: out(t.array(CATICatalogChapter)),
  });
  ListChapters = method("Every chapter, oldest first.", { chapters: out(t.array(CATICatalogChapter)) });
  DeleteChapter = method(
    "Deletes a chapter and the descriptions that link to it; with `manageImpact` 0, those keep it. Failures throw, so the message is empty.",
    { chapter: CATICatalogChapter, message: out(t.string), manageImpact: t.optional(t.boolean, true) },
  );
}

function catalogOf({ owner }: RootContainer): CatalogFeature {
  return (owner as CatalogModel).root;
}

export const chapterFactoryExtension: Extension = implement(
  CATICatalogChapterFactory,
  RootContainer,
  {
    CreateChapter: (container, { name, isEndChapter }) => catalogOf(container).addChapter(name, isEndChapter),
    GetRootChapter: (container) => catalogOf(container).rootChapter,
    FindChapter(container, { name }) {
      const { chapters } = catalogOf(container);
      const found = findNamed(chapters, name);
      if (found) return found;
      const names = chapters.map((chapter) => chapter.name);
      return fail(`${container.owner.name} has no chapter ${quote(name)}${didYouMean(name, names)}`);
    },
    FindListChapter: (container, { name }) =>
      catalogOf(container).chapters.filter((chapter) => chapter.name === name),
    ListChapters: (container) => catalogOf(container).chapters,
    DeleteChapter(container, { chapter, manageImpact }) {
      catalogOf(container).deleteChapter(chapter, manageImpact);
      return "";
    },
  },
  { when: ({ owner }) => owner instanceof CatalogModel },
);
