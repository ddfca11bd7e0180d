// Materials on parts, bodies, sets and products.

import { StringParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { assign } from "#catia/knowledge/model/relations/dependencies.ts";
import type { Scalar } from "#catia/knowledge/model/values/kinds.ts";
import {
  type AppliedMaterial,
  appliedMaterialOf,
  type MaterialBearer,
} from "#catia/product/model/density.ts";
import { fail, invalidArgument } from "#com";
import { attr } from "#model/attributes.ts";
import { copySubtree } from "#model/copy.ts";
import { defineFeature } from "#model/feature-type.ts";
import { foreignPointersTo } from "#model/pointing.ts";
import { deleteFeature } from "#model/tree.ts";
import { type MaterialFeature, MaterialModel } from "./material.ts";

const NAME = "Material";
const NO_MATERIAL = "None";

/** As in CATIA, it is the parameter `Material` of what it is applied to, and its value is the material's name. */
export class AppliedMaterialFeature extends StringParameter implements AppliedMaterial {
  static override readonly since: number = 2;

  /** A material in a catalog, which it follows. */
  declare linked: MaterialFeature | null;
  declare copy: MaterialFeature | null;

  static {
    defineFeature(AppliedMaterialFeature, "AppliedMaterial", {
      linked: attr.link("Material"),
      copy: attr.component("Material"),
    });
  }

  get material(): MaterialFeature | null {
    return this.linked ?? this.copy;
  }

  get density(): number | undefined {
    return this.material?.analysis?.properties.SAMDensity;
  }

  /** The built-in catalog's place differs from one machine to the next, so its materials are always copied. */
  take(material: MaterialFeature | null, wantsLink: boolean): void {
    const { copy: former, document } = this;
    const isLinked = wantsLink && material?.document instanceof MaterialModel && !material.document.isForeign;
    this.linked = isLinked ? material : null;
    this.copy = material && !isLinked ? copySubtree(material, document) : null;
    if (former) deleteFeature(former);
    assign(this, material?.name ?? NO_MATERIAL);
  }

  override store(value: Scalar): void {
    if (value !== (this.material?.name ?? NO_MATERIAL)) {
      fail(`${this.name} only names the material; apply another through CATMatManagerVBExt`);
    }
    super.store(value);
  }
}

export function materialOn(bearer: MaterialBearer): MaterialFeature | null {
  const applied = appliedMaterialOf(bearer);
  return applied instanceof AppliedMaterialFeature ? applied.material : null;
}

/** Without a material, it takes away the one that is there. */
export function applyMaterial(
  bearer: MaterialBearer,
  material: MaterialFeature | null,
  wantsLink: boolean,
): void {
  const { document, appliedMaterial } = bearer;
  if (!material && !appliedMaterial && !document.origin) return;
  // One of CATIA's files has a parameter of this name already.
  const stored = bearer.components.find((each) => each.name === NAME && each !== appliedMaterial);
  if (stored instanceof StringParameter) assign(stored, material?.name ?? NO_MATERIAL);
  const applied =
    appliedMaterial instanceof AppliedMaterialFeature
      ? appliedMaterial
      : document.create(AppliedMaterialFeature, { name: NAME });
  if (applied !== appliedMaterial) bearer.appliedMaterial = applied;
  applied.take(material, wantsLink);
}

/** In all open documents. */
export function replaceLinks(former: MaterialFeature, next: MaterialFeature): void {
  for (const { document, name } of [former, next]) {
    if (!(document instanceof MaterialModel)) invalidArgument(`${name} is not in a material document`);
  }
  if (former.document.isForeign) {
    former.environment.run.warn(
      `nothing links to ${former.name}: the built-in materials are copied when they are applied`,
    );
  }
  for (const { source } of foreignPointersTo(former)) {
    if (source instanceof AppliedMaterialFeature) source.take(next, true);
  }
}
