// The densities that materials give to bodies, parts and products.

import type { Feature } from "#model/feature.ts";
import { isImported, refuseUnread } from "#model/unread.ts";

/** In kg/m³. It is what CATIA assumes where there is no material. */
export const DEFAULT_DENSITY = 1000;

/** What an importer calls the materials of a file, among what it left out. */
export const MATERIALS = "materials";

export interface AppliedMaterial extends Feature {
  /** In kg/m³, if its material has one. */
  readonly density: number | undefined;
}

/** A reference product, a part, a body or a set. It declares `attr.component("AppliedMaterial", { since: 2 })`. */
export interface MaterialBearer extends Feature {
  appliedMaterial: AppliedMaterial | null;
}

export function appliedMaterialOf(bearer: MaterialBearer): AppliedMaterial | null {
  const mayBeInFile = isImported(bearer) && bearer.document.origin?.leftOut.includes(MATERIALS);
  return bearer.appliedMaterial ?? (mayBeInFile ? refuseUnread(bearer, "material") : null);
}

function bearersFrom(feature: Feature): MaterialBearer[] {
  const bearers: MaterialBearer[] = [];
  for (let above: Feature | null = feature; above; above = above.father) {
    if (above.attributes.has("appliedMaterial")) bearers.push((above.reference ?? above) as MaterialBearer);
  }
  return bearers;
}

/**
 * In kg/m³, from the nearest material: on the feature or what holds it, or else on the products that it is seen
 * through, from the innermost.
 */
export function densityOf(feature: Feature, ...products: Feature[]): number {
  for (const bearer of [feature, ...products].flatMap(bearersFrom)) {
    const density = appliedMaterialOf(bearer)?.density;
    if (density !== undefined) return density;
  }
  return DEFAULT_DENSITY;
}
