// Real assemblies often hold a bought part from an old release. What is known of it without opening it keeps a macro going.
import { ComError, unlessFailed } from "#com";
import { hasPartNumber } from "#formats/v5/container/file.ts";
import { type DocumentLink, ExternalLink } from "#model/links.ts";
import type { ProductFeature } from "./product-feature.ts";

/** The link of an instance that another program's assembly stored, if it leads to a part. */
function linkToPart({ storedReference: link }: ProductFeature): DocumentLink | undefined {
  const via = link instanceof ExternalLink ? link.via : undefined;
  return via?.storedPath?.toLowerCase().endsWith(".catpart") ? via : undefined;
}

/** A part has none, whether or not its file opens. */
export function componentsOf(product: ProductFeature): readonly ProductFeature[] {
  const reference = linkToPart(product) ? product.reachableReference : product.referenceProduct;
  return reference?.children ?? [];
}

/** An assembly's copy of a part number can be out of date, so it counts only if the part's file has it too. */
function confirmedPartNumber(product: ProductFeature): string | undefined {
  const link = linkToPart(product);
  if (!link?.storedName || link.loaded) return undefined;
  const bytes = unlessFailed(() => product.environment.run.files.read(link.lastPath));
  return bytes && hasPartNumber(bytes, link.storedName) ? link.storedName : undefined;
}

export function partNumberOf(product: ProductFeature): string {
  try {
    return product.partNumber;
  } catch (error) {
    if (!(error instanceof ComError)) throw error;
    const partNumber = confirmedPartNumber(product);
    if (partNumber === undefined) throw error;
    product.environment.run.warn(error.message);
    return partNumber;
  }
}
