import {
  KIND_NAMES,
  KINDS,
  type Kind,
  type KindName,
  type Scalar,
} from "#catia/knowledge/model/values/kinds.ts";
import { formatValue } from "#catia/knowledge/model/values/text.ts";
import { fail, invalidArgument, unlessFailed } from "#com";
import { either, isBoolean, isNumber, isString, type Shape, tableOf } from "#files/shapes.ts";
import { attr, type ShownValues } from "#model/attributes.ts";
import { showName } from "#model/differences/labels.ts";
import { showValue } from "#model/differences/values.ts";
import { type DocumentType, ModelDocument } from "#model/document.ts";
import { Feature, findNamed } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { ExternalLink, type StoredLink, targetOf } from "#model/links.ts";
import { pointersTo } from "#model/pointing.ts";
import { deleteFeature } from "#model/tree.ts";

/** By keyword name. Lengths are in mm and angles in degrees. */
export type KeywordValues = Readonly<Record<string, Scalar>>;

const isKeywordValues: Shape<KeywordValues> = tableOf(either(isString, either(isNumber, isBoolean)));

/** Each keyword's value under its name, with the unit that the chapter gives it. */
function showKeywords(values: KeywordValues, feature: Feature, prefix = ""): ShownValues {
  const keywords = feature.closest(ChapterFeature)?.keywords ?? [];
  const entries = Object.entries(values).map(([name, value]) => {
    const kind = findNamed(keywords, name)?.kind;
    const shown = kind && typeof value === "number" ? formatValue({ kind, value }) : showValue(value);
    return [prefix + showName(name), shown];
  });
  return Object.fromEntries(entries.sort());
}

/** The real path of a file that a catalog may link to. It need not be there yet. */
export function linkedPath({ environment }: Feature, userPath: string, from?: string): string {
  const { files } = environment.run;
  const path = files.resolve(userPath, from);
  files.access.requireRead(path);
  return path;
}

export function chapterOf(feature: Feature): ChapterFeature {
  return feature.closest(ChapterFeature) ?? fail(`${feature.name} is in no chapter`);
}

export class KeywordFeature extends Feature {
  declare valueType: KindName;
  declare isHidden: boolean;

  static {
    defineFeature(KeywordFeature, "CatalogKeyword", {
      valueType: attr.choice(KIND_NAMES, "String"),
      isHidden: attr.boolean(),
    });
  }

  get kind(): Kind {
    return KINDS[this.valueType];
  }
}

/** One entry of a chapter: keyword values, and a link to a chapter, a document or a feature. */
export class DescriptionFeature extends Feature {
  static override arrivesAs = ["CATICatalogDescription", "SchCatalogComponent"];

  /** Reading it loads the target's document, and gives the root where a whole document is meant. */
  declare target: Feature | null;
  /** A link to a picture. It is never followed. */
  declare preview: Feature | null;
  declare keywordValues: KeywordValues;

  static {
    defineFeature(
      DescriptionFeature,
      "CatalogDescription",
      {
        target: attr.link("Feature"),
        preview: attr.link("Feature"),
        keywordValues: attr.data(isKeywordValues, {}),
      },
      { keywordValues: { show: showKeywords } },
    );
  }

  get chapter(): ChapterFeature {
    return chapterOf(this);
  }

  /** The chapter that it stands for, of this catalog or another. */
  get subChapter(): ChapterFeature | undefined {
    const { link } = this;
    const isWholeFile = link instanceof ExternalLink && link.id === undefined;
    const object = this.chapter.isFamily || isWholeFile ? undefined : this.object;
    return object instanceof ChapterFeature ? object : undefined;
  }

  /** The link as it is stored, which tells much without loading anything. */
  get link(): StoredLink | undefined {
    return (this.ownValue("target") as StoredLink | null | undefined) ?? undefined;
  }

  /** What it describes, loaded if needed. */
  get object(): Feature | ModelDocument | undefined {
    return this.link && targetOf(this.link);
  }

  /** The storage name of the document that it links to or into, or an empty string. */
  get linkedName(): string {
    const { link } = this;
    return link instanceof ExternalLink ? link.via.lastPath : (link?.document.storageName ?? "");
  }

  get isTargetAvailable(): boolean {
    const link = this.link ?? fail(`${this.name} links to nothing`);
    if (!(link instanceof ExternalLink) || link.via.loaded) return true;
    return unlessFailed(() => this.environment.run.files.kindOf(link.via.lastPath)) === "file";
  }

  get previewPath(): string | undefined {
    const preview = this.ownValue("preview");
    return preview instanceof ExternalLink ? preview.via.lastPath : undefined;
  }

  setPreview(realPath: string | undefined): void {
    const attribute = this.attributeNamed("preview");
    if (realPath === undefined) this.unset(attribute);
    else this.write(attribute, ExternalLink.toFile(this.document, realPath));
  }

  /** Links it to a feature, a document, or the file at a real path. Until it is named, it takes that one's name. */
  pointAt(object: Feature | ModelDocument | string): void {
    const { paths } = this.environment.run.files.access;
    if (object instanceof ChapterFeature) this.chapter.checkSubChapter(object);
    if (object instanceof Feature) this.target = object;
    else {
      const place = typeof object === "string" ? object : object.storageName;
      this.write(this.attributeNamed("target"), ExternalLink.toFile(this.document, place));
    }
    if (this.ownName !== undefined) return;
    const name = typeof object === "string" ? paths.basename(object) : object.name;
    this.name = object instanceof Feature ? name : name.replace(/\.[^.]*$/, "");
  }
}

export class ChapterFeature extends Feature {
  static override arrivesAs = "CATICatalogChapter";

  /** A family holds components, and never a sub-chapter. */
  declare isFamily: boolean;
  declare keywords: readonly KeywordFeature[];
  declare defaults: KeywordValues;
  declare descriptions: readonly DescriptionFeature[];
  declare icon: string;

  static {
    defineFeature(
      ChapterFeature,
      "CatalogChapter",
      {
        isFamily: attr.boolean(),
        keywords: attr.components("CatalogKeyword"),
        defaults: attr.data(isKeywordValues, {}),
        descriptions: attr.components("CatalogDescription"),
        icon: attr.string(),
      },
      { defaults: { show: (values, chapter) => showKeywords(values, chapter, "default ") } },
    );
  }

  addDescription(object?: Feature | ModelDocument | string, name?: string): DescriptionFeature {
    const description = this.document.create(DescriptionFeature, name === undefined ? {} : { name });
    this.add("descriptions", description);
    if (object !== undefined) description.pointAt(object);
    return description;
  }

  /** The descriptions in its own catalog that stand for it. */
  get entries(): DescriptionFeature[] {
    return pointersTo(this).flatMap(({ source }) => (source instanceof DescriptionFeature ? [source] : []));
  }

  /** This chapter and those above it in its catalog, nearest first. */
  get withAncestors(): ChapterFeature[] {
    const reached = new Set<ChapterFeature>([this]);
    for (const chapter of reached) {
      for (const entry of chapter.entries) reached.add(entry.chapter);
    }
    return [...reached];
  }

  /** This chapter and those below it in its catalog. */
  get withDescendants(): ChapterFeature[] {
    const reached = new Set<ChapterFeature>([this]);
    for (const { descriptions } of reached) {
      for (const { link } of descriptions) {
        if (link instanceof ChapterFeature) reached.add(link);
      }
    }
    return [...reached];
  }

  checkSubChapter(chapter: ChapterFeature): void {
    if (this.isFamily) fail(`${this.name} is a family, and a family holds no sub-chapter`);
    // A chapter that holds nothing cannot be above this one, which spares a deep tree the search.
    const mayBeAbove = chapter === this || chapter.descriptions.length > 0;
    if (mayBeAbove && this.withAncestors.includes(chapter))
      fail(`${chapter.name} cannot be put inside itself`);
  }
}

/** The root of a catalog. It owns every chapter, and descriptions link them into a tree. */
export class CatalogFeature extends Feature {
  /** The first is the root chapter. */
  declare chapters: readonly ChapterFeature[];

  static {
    defineFeature(CatalogFeature, "Catalog", { chapters: attr.components("CatalogChapter") });
  }

  get rootChapter(): ChapterFeature {
    return this.chapters[0] ?? fail(`${this.document.name} has no chapter yet`);
  }

  addChapter(name: string, isFamily: boolean): ChapterFeature {
    if (name === "") invalidArgument("a chapter needs a name");
    return this.add("chapters", this.document.create(ChapterFeature, { name, isFamily }));
  }

  /** Without `deletesEntries`, a chapter that a description lists is refused. */
  deleteChapter(chapter: ChapterFeature, deletesEntries: boolean): void {
    const { chapters } = this;
    if (chapter.siblings !== chapters) fail(`${chapter.name} is a chapter of another catalog`);
    if (chapter === chapters[0] && chapters.length > 1)
      fail(`${chapter.name} is the root chapter; delete the others first`);
    for (const entry of chapter.entries) {
      if (!deletesEntries) fail(`${chapter.name} is still listed in ${entry.chapter.name}`);
      deleteFeature(entry);
    }
    deleteFeature(chapter);
  }

  /** The first description of a name that stands for a component, in any chapter. */
  findDescription(name: string): DescriptionFeature | undefined {
    for (const { descriptions } of this.chapters) {
      const found = findNamed(descriptions, name);
      if (found && !(found.link instanceof ChapterFeature)) return found;
    }
    return undefined;
  }
}

export class CatalogModel extends ModelDocument {
  declare root: CatalogFeature;
}

export const catalogDocumentType: DocumentType = {
  name: "catalog",
  aliases: ["CatalogDocument"],
  suffix: "catalog",
  documentClass: CatalogModel,
  rootClass: CatalogFeature,
  initialize({ root, name }: CatalogModel) {
    root.name = name.replace(/\.catalog$/, "");
  },
};
