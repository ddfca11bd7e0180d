// What is made from the shapes of parts and assemblies. Other subjects declare the members, and ask through
// extension points, so that they need not load this.
import { exporterOf } from "#catia/documents/model/export.ts";
import { shapeViewers } from "#catia/documents/model/extension-points.ts";
import { PartModel } from "#catia/part/model/part-feature.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import { weighers } from "#catia/product/model/weight.ts";
import type { Subject } from "#environment/environment.ts";
import { bitmapToPng } from "#formats/picture/binary-files.ts";
import { writeSvg } from "#formats/svg/write.ts";
import { shapeSummarizers } from "#model/differences/shapes.ts";
import type { ModelDocument } from "#model/document.ts";
import { linePictureOf, shadedPictureOf, stlOf } from "./model/pictures.ts";
import { projectionOf } from "./model/projection.ts";
import { summaryOf } from "./model/summary.ts";
import { weigh } from "./model/weighing.ts";

/** The picture of a schematic is its diagram. */
function spatialRootOf({ root }: ModelDocument): ProductFeature | undefined {
  if (!(root instanceof ProductFeature)) return undefined;
  return root.applicationData.some((data) => data.isA("Schematic")) ? undefined : root;
}

export const subject: Subject = {
  name: "Shapes",
  extensions: [],
  contributions: [
    exporterOf({ format: "stl" }, spatialRootOf, stlOf),
    exporterOf({ format: "svg" }, spatialRootOf, (root) => writeSvg(linePictureOf(root))),
    exporterOf({ format: "png" }, spatialRootOf, (root) => bitmapToPng(shadedPictureOf(root))),
    weighers.contribute({ weigh }),
    shapeViewers.contribute({ linePictureOf, shadedPictureOf, projectionOf }),
    shapeSummarizers.contribute({
      documentType: "Part",
      summaryOf: (document) => (document instanceof PartModel ? summaryOf(document) : undefined),
    }),
  ],
};
