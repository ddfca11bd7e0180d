import { lateTypes } from "#com";
import { attr, UNTOLD } from "#model/attributes.ts";
import { type DocumentType, ModelDocument } from "#model/document.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { referenceChain } from "#model/inheritance.ts";
import { instancesOf } from "#model/pointing.ts";
import { deleteFeature } from "#model/tree.ts";

/**
 * A feature of a type that a script defined: a startup in a feature catalog, or an instance of one.
 * A startup with a supertype has that one's startup as its reference.
 */
export class CustomFeature extends Feature {
  static override arrivesAs = "CATISpecObject";

  /** Its late type, then its supertypes. Each instance has a copy, so that it is known without the catalog. */
  declare typeNames: readonly string[];
  /** What `GetName` gives. `name` is the display name. */
  declare internalName: string;
  /** The automatic name that it was last given. */
  declare autoName: string;
  /** It is a component only because its father's reference has one, of which it is an instance. */
  declare isMirror: boolean;

  static {
    const own = { inherited: false, role: "neutral" } as const;
    defineFeature(
      CustomFeature,
      "Custom",
      {
        typeNames: attr.strings(own),
        internalName: attr.string("", own),
        autoName: attr.string("", own),
        isMirror: attr.boolean(false, own),
      },
      {
        autoName: UNTOLD,
        internalName: { show: (name, feature) => (name === feature.ownName ? {} : JSON.stringify(name)) },
        isMirror: UNTOLD,
      },
    );
  }

  get isStartUp(): boolean {
    return this.father instanceof StartUpsFeature;
  }

  /** Its types as searches name them. Each is in the package that is named after its startup's catalog. */
  packagedTypes(): { package: string; name: string }[] {
    const startUps = [...referenceChain(this)].filter(isStartUp);
    return this.typeNames.map((name) => {
      const { document } = startUps.find(({ typeNames }) => typeNames[0] === name) ?? startUpOf(this);
      return { package: document.name.replace(/\.[^.]*$/, ""), name };
    });
  }

  override get awaitsBuild(): boolean {
    return true;
  }

  nameAutomatically(stem: string): void {
    this.name = this.document.nextName(stem);
    this.autoName = this.name;
  }

  override beforeDelete(): void {
    for (const instance of instancesOf(this)) {
      if (instance.isMirror) deleteFeature(instance);
    }
  }

  override [lateTypes](): readonly string[] {
    return [...this.typeNames, "Feature"];
  }
}

export function isStartUp(feature: Feature): boolean {
  return feature instanceof CustomFeature && feature.isStartUp;
}

export function isMirror(feature: Feature): boolean {
  return feature instanceof CustomFeature && feature.isMirror;
}

/** The first feature of a chain of instances. */
export function startUpOf<Instance extends Feature>(feature: Instance): Instance {
  let first = feature;
  for (first of referenceChain(feature)) {
    if (isStartUp(first)) break;
  }
  return first;
}

export class StartUpsFeature extends Feature {
  declare startUps: readonly CustomFeature[];

  static {
    defineFeature(StartUpsFeature, "FeatureCatalog", { startUps: attr.components("Custom") });
  }
}

/** A `.CATfct` file. */
export class FeatureCatalogModel extends ModelDocument {
  declare root: StartUpsFeature;
}

export const featureCatalogType: DocumentType = {
  name: "FeatureCatalog",
  suffix: "CATfct",
  documentClass: FeatureCatalogModel,
  rootClass: StartUpsFeature,
  managedBy: "CATCatalogFactoryServices",
  initialize({ root }: FeatureCatalogModel) {
    root.name = "StartUps";
  },
};
