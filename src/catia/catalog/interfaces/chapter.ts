import { INTERNAL } from "#catia/automation/interfaces/gap-reasons.ts";
import { CATILinkableObject } from "#catia/documents/interfaces/linkable.ts";
import { comInterface, type Extension, fail, gap, implement, method, out, t } from "#com";
import { deleteFeature } from "#model/tree.ts";
import { ChapterFeature } from "../model/catalog-features.ts";
import {
  addKeyword,
  defaultOf,
  keywordsOf,
  keywordType,
  removeKeyword,
  renameKeyword,
  requireKeyword,
  setDefault,
} from "../model/keywords.ts";
import { CATICatalogDescription, NEEDS_DESIGN_TABLE } from "./description.ts";
import { CATICatalogKeyword } from "./keyword.ts";

const scalar = t.oneOf(t.string, t.double, t.boolean);

export class CATICatalogChapter extends comInterface({
  name: "CATICatalogChapter",
  backedBy: ChapterFeature,
  doc: "A chapter of a catalog, or a family: an end chapter, which holds components and no sub-chapter.",
}) {
  GetChapterName = method("Its name.", {}, t.string);
  KindIsEndChapter = method("Whether it is a family.", {}, t.boolean);
  GetAssociatedIcon = method("The name of its icon.", { icon: out(t.string) });
  SetAssociatedIcon = method("Gives it an icon by name.", { icon: t.string });

  AddKeyword = method(
    "Adds a keyword of a type such as `String`, `Integer`, `Real`, `Boolean`, `Length` or `Angle`.",
    { name: t.string, type: t.string, keyword: out(CATICatalogKeyword) },
  );
  ListKeywords = method("The keywords that it inherits, then its own.", {
    keywords: out(t.array(CATICatalogKeyword)),
  });
  FindKeyword = method("One of those by name.", { name: t.string, keyword: out(CATICatalogKeyword) });
  RenameKeyword = method("Renames one of its own keywords, and keeps the values.", {
    keyword: CATICatalogKeyword,
    name: t.string,
  });
  RemoveKeyword = method("Removes one of its own keywords, with the values.", {
    keyword: CATICatalogKeyword,
  });
  SetDefaultValue = method(
    "Sets the value of a keyword for all below that have none. Text such as `8mm` works for any type.",
    { name: t.string, value: scalar },
  );
  UnsetDefaultValue = method("Drops its own default for a keyword.", { name: t.string });
  GetDefaultValue = method(
    "Whether a keyword has a default, here or inherited, and what that is.",
    { name: t.string, value: out(t.nullable(scalar)) },
    t.boolean,
  );

  AddDescription = method("Adds a description, linked to a chapter, a document, a feature, or nothing yet.", {
    description: out(CATICatalogDescription),
    object: t.optional(CATILinkableObject),
  });
  ListDescriptions = method("Its descriptions.", { descriptions: out(t.array(CATICatalogDescription)) });
  GetNumberOfDescriptions = method("How many descriptions it has.", { count: out(t.long) });
  RemoveDescription = method("Deletes a description. What that links to stays.", {
    description: CATICatalogDescription,
  });
  AddFamilyDescriptionsFromDesignTable = gap(NEEDS_DESIGN_TABLE);
  queries = gap(
    "queries are not kept in a catalog; use CATICatalogQuery",
    "AddPersistentQuery RemovePersistentQuery ListPersistentQuery",
  );
  HeritageOfKeywords = gap("a sub-chapter inherits keywords as soon as a description links to it");
  internal = gap(INTERNAL, "GetDefaultValues SetAssociatedDictionaryType GetAssociatedDictionaryType");
}

export const chapterExtension: Extension = implement(CATICatalogChapter, ChapterFeature, {
  GetChapterName: ({ name }) => name,
  KindIsEndChapter: ({ isFamily }) => isFamily,
  GetAssociatedIcon: ({ icon }) => icon,
  SetAssociatedIcon(chapter, { icon }) {
    chapter.icon = icon;
  },

  AddKeyword: (chapter, { name, type }) => addKeyword(chapter, name, keywordType(type)),
  ListKeywords: keywordsOf,
  FindKeyword: (chapter, { name }) => requireKeyword(chapter, name),
  RenameKeyword: (chapter, { keyword, name }) => renameKeyword(chapter, keyword, name),
  RemoveKeyword: (chapter, { keyword }) => removeKeyword(chapter, keyword),
  SetDefaultValue: setDefault,
  UnsetDefaultValue: setDefault,
  GetDefaultValue(chapter, { name }) {
    const value = defaultOf(chapter, requireKeyword(chapter, name)) ?? null;
    return { result: value !== null, value };
  },

  AddDescription: (chapter, { object }) => chapter.addDescription(object),
  ListDescriptions: ({ descriptions }) => descriptions,
  GetNumberOfDescriptions: ({ descriptions }) => descriptions.length,
  RemoveDescription(chapter, { description }) {
    if (description.chapter !== chapter) fail(`${description.name} is not in ${chapter.name}`);
    deleteFeature(description);
  },
});

declare module "#com" {
  interface NamedInterfaces {
    CATICatalogChapter: typeof CATICatalogChapter;
  }
}
