import type { ProductFeature } from "#catia/product/model/product-feature.ts";
import { fail } from "#com";
import { attr } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";

/** How a DEXPI file was read. It is saved with the document. */
export class ReportFeature extends Feature {
  static override readonly since = 2;

  declare skipped: readonly string[];
  declare openEnds: readonly string[];
  declare assumptions: readonly string[];

  static {
    defineFeature(ReportFeature, "DexpiReport", {
      skipped: attr.strings(),
      openEnds: attr.strings(),
      assumptions: attr.strings(),
    });
  }
}

export function reportOf({ referenceProduct: product }: ProductFeature): ReportFeature {
  const report = product.applicationData.find((data) => data instanceof ReportFeature);
  return report ?? fail(`${product.name} was not read from a DEXPI file`);
}
