// How a part's tree looks in `macrohost inspect`.
import type { Contribution } from "#environment/extension-point.ts";
import type { FeatureClass } from "#model/feature-type.ts";
import { appearanceOf } from "#model/outline/appearance.ts";
import { Datum } from "./hybrid-shapes/datums.ts";
import { HybridShapeFeature } from "./hybrid-shapes/hybrid-shape.ts";
import { ImportedHybridShape } from "./hybrid-shapes/imported.ts";
import { type Imported, ImportedFeature } from "./imported.ts";
import { PartFeature, partOf } from "./part-feature.ts";
import { DrawnSketch } from "./sketches/drawn-sketch.ts";
import { ImportedSketch } from "./sketches/sketch.ts";
import { ComputedSolid } from "./solids/computed-solid.ts";
import { ImportedSolid } from "./solids/solid.ts";
import { BodyFeature } from "./tree/bodies.ts";
import { OriginPlane } from "./tree/origin.ts";

const IMPORTED: readonly FeatureClass<Imported>[] = [
  ImportedFeature,
  ImportedSolid,
  ImportedSketch,
  ImportedHybridShape,
];

/** A feature without an automation type of its own goes by the file's. */
function typeOf({ type, fileType }: Imported): string {
  const name = type.name.replace(/^Imported/, "");
  return ["Feature", "Shape", "HybridShape"].includes(name) ? fileType : name;
}

export const partAppearances: Contribution[] = [
  appearanceOf(PartFeature, { omit: ["boundaries", "inWork", "mainBody", "planes"] }),
  appearanceOf(DrawnSketch, {
    type: () => "Sketch",
    omit: ["internalName", "counters", "chosenAxes", "isInverted"],
  }),
  appearanceOf(HybridShapeFeature, { omit: ["internalName"] }),
  appearanceOf(ComputedSolid, { omit: ["internalName"] }),
  appearanceOf(OriginPlane, { type: () => "Plane", omit: ["axes"] }),
  appearanceOf(Datum, { omit: ["chains", "faces"] }),
  appearanceOf(BodyFeature, {
    properties: { isMainBody: (body) => partOf(body).mainBody === body || undefined },
  }),
  ...IMPORTED.map((imported) =>
    appearanceOf(imported, { type: typeOf, omit: ["fileType", "roles", "players", "builtFrom"] }),
  ),
];
