import { fail } from "#com";
import { attr } from "#model/attributes.ts";
import { isLeftOutOfPaths } from "#model/differences/labels.ts";
import type { ModelDocument } from "#model/document.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import type { RelationFeature } from "../relations/relation-features.ts";
import type { ParameterFeature } from "./parameter-features.ts";

/** The topics of `markUnread` for a feature that holds parameters, or relations, beyond those that were read. */
export const OTHER_PARAMETERS = "other parameters";
export const OTHER_RELATIONS = "relations";

export class ParameterSetFeature extends Feature {
  declare parameters: readonly ParameterFeature[];
  declare sets: readonly ParameterSetFeature[];

  static {
    defineFeature(ParameterSetFeature, "ParameterSet", {
      parameters: attr.components("Parameter"),
      sets: attr.components("ParameterSet"),
    });
  }

  /** Without a name it gets one such as `Parameters.1`. */
  addSet(name = ""): ParameterSetFeature {
    const { document } = this;
    const set = document.create(ParameterSetFeature, { name: name || document.nextName("Parameters") });
    return this.add("sets", set);
  }
}

/** A folder of relations. */
export class RelationSetFeature extends Feature {
  static override readonly since = 2;

  declare relations: readonly RelationFeature[];
  declare relationSets: readonly RelationSetFeature[];

  static {
    defineFeature(RelationSetFeature, "RelationSet", {
      relations: attr.components("Relation", { role: "input" }),
      relationSets: attr.components("RelationSet", { role: "input" }),
    });
  }
}

/** An owner's root parameter set, which holds its relations too. */
export class KnowledgeFeature extends ParameterSetFeature {
  declare relations: readonly RelationFeature[];
  declare relationSets: readonly RelationSetFeature[];

  readonly [isLeftOutOfPaths] = true;

  static {
    defineFeature(KnowledgeFeature, "Knowledge", {
      relations: attr.components("Relation", { role: "input" }),
      relationSets: attr.components("RelationSet", { role: "input", since: 2 }),
    });
  }

  /** A part needs its root product's relations. */
  override downstream(): readonly Feature[] {
    const { father } = this;
    const applicationData = father?.attributes.get("applicationData");
    return father && applicationData ? father.componentsIn(applicationData) : [];
  }
}

/** A feature with `Parameters` and `Relations`, such as a product. It declares `attr.component("Knowledge")`. */
interface KnowledgeOwner extends Feature {
  knowledge: KnowledgeFeature | null;
}

/** A feature with user-defined properties. It declares `attr.component("ParameterSet")`. */
export interface PropertyOwner extends Feature {
  userProperties: ParameterSetFeature | null;
}

/** Optional members by which a feature changes how the parameters below it are found. */
export interface KnowledgeHooks extends Feature {
  /** The features whose parameters and relations count as its own, if those are not just its components. */
  knowledgeComponents?(): readonly Feature[];
  /** Whether paths and searches skip what is between it and its parameters, as in a user feature. */
  readonly isSealed?: boolean;
  /** A feature that paths may still name as its child, though it is now deeper in the tree. */
  formerChildNamed?(name: string): Feature | undefined;
  /** The parameter that stands for one of its own properties, such as a product's `Part Number`. */
  propertyParameterNamed?(name: string): ParameterFeature | undefined;
  /** A parameter below it that is made on first use, such as the scale of a drawing's sheet. */
  unlistedParameterAt?(path: string): ParameterFeature | undefined;
}

interface DocumentHooks extends ModelDocument {
  /** The feature that scripts see as the owner of the root's parameters, as a part is for its root product. */
  readonly knowledgeContext?: Feature;
}

export function isKnowledgeOwner(feature: Feature): feature is KnowledgeOwner {
  return feature.attributes.get("knowledge")?.target === "Knowledge";
}

/** The nearest owner at or above a feature. What has no father belongs to the root. */
export function ownerOf(feature: Feature): Feature {
  for (let above: Feature | null = feature; above; above = above.father) {
    if (isKnowledgeOwner(above)) return above;
  }
  return feature.document.root;
}

/** An owner as scripts see it. */
export function contextOf(owner: Feature): Feature {
  const document: DocumentHooks = owner.document;
  return (owner === document.root && document.knowledgeContext) || owner;
}

/** The owner that a feature stands for, or else the feature. */
export function ownerBehind(feature: Feature): Feature {
  const { root } = feature.document;
  return feature === contextOf(root) ? root : feature;
}

/** Reading an owner's parameters changes nothing, so its root set is only made when one is added. */
export function nearestKnowledge(feature: Feature): KnowledgeFeature {
  const owner = ownerOf(feature);
  if (!isKnowledgeOwner(owner)) fail(`${owner.document.name} cannot hold parameters or relations`);
  owner.knowledge ??= owner.document.create(KnowledgeFeature, { name: "Parameters" });
  return owner.knowledge;
}

/** The set that takes new parameters for a feature. */
export function nearestSet(feature: Feature): ParameterSetFeature {
  return feature.closest(ParameterSetFeature) ?? nearestKnowledge(feature);
}

/** The set that takes new relations, and new sets of them, for a feature. */
export function nearestRelationSet(feature: Feature): RelationSetFeature | KnowledgeFeature {
  return feature.closest(RelationSetFeature) ?? nearestKnowledge(feature);
}

export function userPropertiesOf(owner: PropertyOwner): ParameterSetFeature {
  owner.userProperties ??= owner.document.create(ParameterSetFeature, { name: "Properties" });
  return owner.userProperties;
}
