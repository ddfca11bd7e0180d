import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { storageSymbol } from "#catia/knowledge/model/values/units.ts";
import { comInterface, type Extension, gap, implement, method, refine, t } from "#com";
import { chapterOf, KeywordFeature } from "../model/catalog-features.ts";
import { renameKeyword } from "../model/keywords.ts";

export class CATICatalogKeyword extends comInterface({
  name: "CATICatalogKeyword",
  backedBy: KeywordFeature,
  doc: "A typed column of a chapter. Its descriptions and sub-chapters have it too.",
}) {
  GetKeywordName = method("Its name.", {}, t.string);
  GetKeywordAlias = method("The name that it shows, which is its name.", {}, t.string);
  GetKeywordType = method("The name of its type, such as `String` or `Length`.", {}, t.string);
  GetKeywordUnit = method("The unit of its numbers, such as `mm`; empty if it has none.", {}, t.string);
  GetHidden = method("Whether a browser would hide it.", {}, t.boolean);
  SetHidden = method("Hides or shows it.", { hidden: t.boolean });
  GetVisibility = method("Whether a browser would show it, as it does at first.", {}, t.boolean);
  SetVisibility = method("Shows or hides it.", { visible: t.boolean });
  Relation = gap("keywords computed by formulas are not offered");
}

export const keywordExtensions: Extension[] = [
  implement(CATICatalogKeyword, KeywordFeature, {
    GetKeywordName: ({ name }) => name,
    GetKeywordAlias: ({ name }) => name,
    GetKeywordType: ({ valueType }) => valueType,
    GetKeywordUnit: ({ kind }) => storageSymbol(kind),
    GetHidden: ({ isHidden }) => isHidden,
    SetHidden(keyword, { hidden }) {
      keyword.isHidden = hidden;
    },
    GetVisibility: ({ isHidden }) => !isHidden,
    SetVisibility(keyword, { visible }) {
      keyword.isHidden = !visible;
    },
  }),

  // Values are stored by their keyword's name, so they must follow it.
  refine(AnyObject, KeywordFeature, {
    Name: {
      get: ({ name }) => name,
      set: (keyword, name) => renameKeyword(chapterOf(keyword), keyword, name),
    },
  }),
];
