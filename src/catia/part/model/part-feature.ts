import type { AppliedMaterial } from "#catia/product/model/density.ts";
import { nameRootProduct, ProductFeature } from "#catia/product/model/product-feature.ts";
import { fail } from "#com";
import { type Attribute, attr, UNTOLD } from "#model/attributes.ts";
import { type DocumentType, ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import type { StoredLink } from "#model/links.ts";
import type { HybridShapeFeature } from "./hybrid-shapes/hybrid-shape.ts";
import type { BodyFeature } from "./tree/bodies.ts";
import type { UserFeatureReference } from "./user-features/features.ts";

/** The topic of `markUnread` for a holder whose list of features was not read. */
export const FEATURES = "features";

type FeatureKind<Kind extends Feature = Feature> = abstract new (...args: never[]) => Kind;

/** A part, a body or a set. It is up to date when all that it holds is. */
export abstract class SetHolder extends GraphicFeature {
  declare sets: readonly GeometricalSet[];
  /** All else that it holds, such as bodies, sketches and a body's shapes, in the order of the tree. */
  declare members: readonly Feature[];
  declare appliedMaterial: AppliedMaterial | null;
  #byKind: { readonly changedAt: number; readonly lists: Map<FeatureKind, Feature[]> } | undefined;

  static {
    defineFeature(SetHolder, "SetHolder", {
      members: attr.components("Feature", { role: "input", since: 2 }),
      sets: attr.components("GeometricalSet", { role: "input" }),
      appliedMaterial: attr.component("AppliedMaterial", { since: 2 }),
    });
  }

  /** The members of a class, in order. Adding one at the end and asking again takes no time. */
  membersOfKind<Kind extends Feature>(kind: FeatureKind<Kind>): readonly Kind[] {
    if (this.#byKind?.changedAt !== this.changedAt)
      this.#byKind = { changedAt: this.changedAt, lists: new Map() };
    const { lists } = this.#byKind;
    if (!lists.has(kind))
      lists.set(
        kind,
        this.members.filter((member) => member instanceof kind),
      );
    return lists.get(kind) as Kind[];
  }

  override insert(attribute: Attribute, item: StoredLink, position?: number): void {
    const known = this.#byKind?.changedAt === this.changedAt ? this.#byKind : undefined;
    super.insert(attribute, item, position);
    const isMember = attribute.name === "members";
    if (!known || (isMember && this.members.at(-1) !== item)) return;
    for (const [kind, list] of known.lists) if (isMember && item instanceof kind) list.push(item);
    this.#byKind = { ...known, changedAt: this.changedAt };
  }

  addSet(): GeometricalSet {
    const { document } = this;
    return this.add("sets", document.create(GeometricalSet, { name: document.nextName("Geometrical Set") }));
  }
}

export class GeometricalSet extends SetHolder {
  declare shapes: readonly HybridShapeFeature[];

  static {
    defineFeature(GeometricalSet, "GeometricalSet", {
      shapes: attr.components("HybridShape", { role: "input" }),
    });
  }
}

/** A part's geometry. Its name, parameters and relations are those of the document's root product. */
export class PartFeature extends SetHolder {
  declare readonly document: PartModel;
  declare userFeatures: readonly UserFeatureReference[];
  /** What applications keep with the part, such as its annotations. */
  declare applicationData: readonly Feature[];
  /** The faces, edges and vertices that scripts have referred to. */
  declare boundaries: readonly Feature[];
  declare inWork: Feature | null;
  declare mainBody: BodyFeature | null;
  /** The planes xy, yz and zx, if it has them. */
  declare planes: readonly HybridShapeFeature[];
  declare currentAxisSystem: Feature | null;

  static {
    defineFeature(
      PartFeature,
      "Part",
      {
        userFeatures: attr.components("UserFeatureReference"),
        applicationData: attr.components("Feature"),
        boundaries: attr.components("Feature", { since: 2 }),
        inWork: attr.link("Feature", { role: "neutral" }),
        mainBody: attr.link("Body", { role: "neutral", since: 2 }),
        currentAxisSystem: attr.link("Feature", { role: "neutral", since: 2 }),
        planes: attr.links("HybridShape", { role: "neutral", since: 2 }),
      },
      { inWork: { noun: "object in work" }, boundaries: UNTOLD },
    );
  }

  override get name(): string {
    return this.document.root.partNumber;
  }

  override set name(name: string) {
    this.document.root.partNumber = name;
  }

  override upstream(): readonly Feature[] {
    const { relations = [], relationSets = [] } = this.document.root.knowledge ?? {};
    return relationSets.length > 0 ? [...relations, ...relationSets] : relations;
  }

  override beforeDelete(): void {
    fail(`${this.name} is its document's part, and cannot be deleted`);
  }
}

export class PartModel extends ModelDocument {
  declare root: ProductFeature;

  get part(): PartFeature {
    const part = this.root.applicationData.find((data) => data instanceof PartFeature);
    return part ?? fail(`${this.name} is damaged: it holds no part`);
  }

  get knowledgeContext(): PartFeature {
    return this.part;
  }
}

export const partDocumentType: DocumentType = {
  name: "Part",
  suffix: "CATPart",
  documentClass: PartModel,
  rootClass: ProductFeature,
  initialize(document: PartModel) {
    nameRootProduct(document);
    document.root.add("applicationData", document.create(PartFeature));
  },
};

export function partOf({ document, name }: Feature): PartFeature {
  return document instanceof PartModel ? document.part : fail(`${name} is not in a part document`);
}
