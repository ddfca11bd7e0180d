import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { INTERNAL, NEEDS_WINDOW } from "#catia/automation/interfaces/gap-reasons.ts";
import { CATILinkableObject } from "#catia/documents/interfaces/linkable.ts";
import { describeKind, type Scalar } from "#catia/knowledge/model/values/kinds.ts";
import { formatValue } from "#catia/knowledge/model/values/text.ts";
import {
  comInterface,
  type Extension,
  enumeration,
  fail,
  gap,
  HRESULT,
  implement,
  invalidArgument,
  method,
  out,
  t,
} from "#com";
import { ExternalLink } from "#model/links.ts";
import { DescriptionFeature, linkedPath } from "../model/catalog-features.ts";
import { setValue, typedValue } from "../model/keywords.ts";

export const CATCatalogDescriptionType = enumeration("CATCatalogDescriptionType", {
  CATCatalogDocument: 0,
  CATCatalogFeature: 1,
  CATCatalogUnset: 2,
  CATCatalogDescription: 4,
});

export const NEEDS_DESIGN_TABLE = "a catalog does not read design tables; use CreateCatalogFromcsv";

const keyword = t.string;

export class CATICatalogDescription extends comInterface({
  name: "CATICatalogDescription",
  backedBy: DescriptionFeature,
  doc: "One entry of a chapter: values for its keywords, and a link to a chapter, a document or a feature.",
}) {
  GetName = method("Its name; at first that of what it links to.", { name: out(t.string) });
  SetName = method("Renames it.", { name: t.string });
  GetChapter = method("The chapter that it is in.", { chapter: out(t.named("CATICatalogChapter")) });
  IsObjectASubchapter = method("Whether it links to a chapter or a family.", {}, t.boolean);
  GetSubChapter = method("The chapter or family that it links to.", {
    chapter: out(t.named("CATICatalogChapter")),
  });
  GetDescriptionType = method("What kind of thing it links to. A chapter is a feature.", {
    type: out(CATCatalogDescriptionType),
  });

  GetObject = method("What it links to, opened if needed; `null` if nothing.", {
    object: out(t.nullable(someObject)),
  });
  SetObject = method("Links it to a chapter, a document or a feature, or with `null` to nothing.", {
    object: t.nullable(CATILinkableObject),
  });
  SetDocumentName = method("Links it to a document by its path, without opening that.", { path: t.string });
  SetObjectName = method("The same as `SetDocumentName`.", {
    path: t.string,
    isChapter: t.optional(t.long, 0),
  });
  SetObjectDocId = method("The same as `SetDocumentName`.", { path: t.string });
  GetObjectName = method("The storage name of the document that it links to or into; empty if none.", {
    path: out(t.string),
  });
  GetObjectDocId = method("The same as `GetObjectName`.", { path: out(t.string) });
  GetObjectDisplayName = method("That document's name, without its folder.", { name: out(t.string) });
  IsPointedDocumentAvailable = method(
    "`S_OK` if that document is open or its file is there, else `S_FALSE`.",
    {},
    t.hresult,
  );
  SetPreviewName = method("Links it to a picture, or with an empty path to none.", { path: t.string });
  GetPreviewName = method("The path of its picture; empty if it has none.", { path: out(t.string) });

  SetValue = method("Sets a keyword from text, such as `8mm`.", { keyword, value: t.string });
  SetString = method("Sets a string keyword.", { keyword, value: t.string });
  SetDouble = method("Sets a numeric keyword; a length in mm, an angle in degrees.", {
    keyword,
    value: t.double,
  });
  SetInteger = method("Sets a numeric keyword to a whole number.", { keyword, value: t.long });
  SetBoolean = method("Sets a boolean keyword.", { keyword, value: t.boolean });
  UnsetKeyword = method("Drops its own value, so that the default applies again.", { keyword });
  GetValue = method("A keyword's value or default as text, such as `8mm`; empty if it has neither.", {
    keyword,
    value: out(t.string),
  });
  GetString = method("A string keyword's value or default.", { keyword, value: out(t.string) });
  GetDouble = method("A numeric keyword's value or default; a length in mm, an angle in degrees.", {
    keyword,
    value: out(t.double),
  });
  GetInteger = method("A numeric keyword's value or default, which must be whole.", {
    keyword,
    value: out(t.double),
  });
  GetBoolean = method("A boolean keyword's value or default.", { keyword, value: out(t.boolean) });
  previews = gap(
    "pictures are linked rather than embedded; use SetPreviewName and GetPreviewName",
    "SetPreview GetPreview",
  );
  needsDesignTable = gap(NEEDS_DESIGN_TABLE, "ResolvedDocumentFromDesignTable IsResolvedObjectComputed");
  RunInstantiationCmd = gap(NEEDS_WINDOW);
  ResetLinkToPointedDocument = gap("use CATDocumentServices.Remove");
  internal = gap(INTERNAL, "IsAComputedValue SetObjectFilter GetObjectFilter KindOf");
}

/** A getter for the values that pass a check. */
function getter<Value extends Scalar>(wanted: string, passes: (value: Scalar) => boolean) {
  return (description: DescriptionFeature, { keyword }: { keyword: string }): Value => {
    const found =
      typedValue(description, keyword) ??
      fail(`${description.name} has no value for ${keyword}, and there is no default`);
    if (passes(found.value)) return found.value as Value;
    return invalidArgument(
      `${keyword} is ${describeKind(found.kind)}, here ${formatValue(found)}, and not ${wanted}`,
    );
  };
}

function linkToFile(description: DescriptionFeature, { path }: { path: string }): void {
  const unsaved = description.document.workspace.findStoredAs(path);
  description.pointAt(unsaved ?? linkedPath(description, path));
}

function shownLinkedName({ linkedName, environment }: DescriptionFeature): string {
  return environment.run.files.access.forScript(linkedName);
}

export const descriptionExtension: Extension = implement(CATICatalogDescription, DescriptionFeature, {
  GetName: ({ name }) => name,
  SetName(description, { name }) {
    description.name = name;
  },
  GetChapter: ({ chapter }) => chapter,
  IsObjectASubchapter: ({ subChapter }) => subChapter !== undefined,
  GetSubChapter: ({ subChapter, name }) => subChapter ?? fail(`${name} does not link to a chapter`),
  GetDescriptionType({ link }) {
    if (!link) return "CATCatalogUnset";
    if (link.id === undefined) return "CATCatalogDocument";
    const target = link instanceof ExternalLink ? link.loaded : link;
    return target instanceof DescriptionFeature ? "CATCatalogDescription" : "CATCatalogFeature";
  },

  GetObject: ({ object }) => object ?? null,
  SetObject(description, { object }) {
    if (object) description.pointAt(object);
    else description.target = null;
  },
  SetDocumentName: linkToFile,
  SetObjectName: linkToFile,
  SetObjectDocId: linkToFile,
  GetObjectName: shownLinkedName,
  GetObjectDocId: shownLinkedName,
  GetObjectDisplayName: ({ environment, linkedName }) =>
    environment.run.files.access.paths.basename(linkedName),
  IsPointedDocumentAvailable: ({ isTargetAvailable }) => (isTargetAvailable ? HRESULT.S_OK : HRESULT.S_FALSE),
  SetPreviewName: (description, { path }) =>
    description.setPreview(path === "" ? undefined : linkedPath(description, path)),
  GetPreviewName: ({ previewPath = "", environment }) => environment.run.files.access.forScript(previewPath),

  SetValue: setValue,
  SetString: setValue,
  SetDouble: setValue,
  SetInteger: setValue,
  SetBoolean: setValue,
  UnsetKeyword: setValue,
  GetValue(description, { keyword }) {
    const found = typedValue(description, keyword);
    return found ? formatValue(found) : "";
  },
  GetString: getter<string>("a string", (value) => typeof value === "string"),
  GetDouble: getter<number>("a number", (value) => typeof value === "number"),
  GetInteger: getter<number>("a whole number", Number.isInteger),
  GetBoolean: getter<boolean>("a boolean", (value) => typeof value === "boolean"),
});
