// The curves of a drawing's generated views.

import type { Projection, ProjectionRequest } from "#catia/documents/model/extension-points.ts";
import { withKernel } from "#catia/part/model/kernel.ts";
import { PartModel } from "#catia/part/model/part-feature.ts";
import { updateProduct } from "#catia/product/model/assembly.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import { fingerprintOf } from "#files/safeguards.ts";
import { toBytes } from "#files/text.ts";
import { pack } from "#geometry/kernel/shape.ts";
import type { Feature } from "#model/feature.ts";
import { update } from "#model/update.ts";
import { contentsOf, graphicsOf, wholeShapeOf } from "./contents.ts";

function bringUpToDate(source: Feature): void {
  if (source instanceof ProductFeature) updateProduct(source.referenceProduct);
  else if (source.document instanceof PartModel) update(source.document.part);
}

/** A body that a view is linked to is drawn even if it is hidden. */
export function projectionOf(view: Feature, { sources, ...settings }: ProjectionRequest): Projection {
  for (const source of sources) bringUpToDate(source);
  const pieces = sources.flatMap((source) =>
    contentsOf(source, ["solid", "surface"]).filter(
      ({ feature, products }) => feature === source || !graphicsOf(feature, products).hidden,
    ),
  );
  const args = { ...settings, shape: wholeShapeOf(pieces) };
  return {
    digest: fingerprintOf(toBytes(pack(args).text)),
    traces: () =>
      pieces.length > 0 ? withKernel(view, (kernel) => kernel.ask("hiddenLines", args), "drawn") : [],
  };
}
