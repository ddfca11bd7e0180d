import type { Subject } from "#environment/environment.ts";
import { appearanceOf } from "#model/outline/appearance.ts";
import { curveExtensions } from "./interfaces/curve-2d.ts";
import { factoryExtension } from "./interfaces/factory-2d.ts";
import { geometryExtensions } from "./interfaces/geometry-2d.ts";
import { ArcFeature, CatGeometricType, LineFeature, PointFeature } from "./model/geometry.ts";

export const subject: Subject = {
  name: "2D geometry",
  enumerations: [CatGeometricType],
  extensions: [factoryExtension, ...geometryExtensions, ...curveExtensions],
  contributions: [
    // These say where they are even at the origin.
    appearanceOf(PointFeature, { properties: { position: ({ position }) => position } }),
    appearanceOf(LineFeature, { properties: { from: ({ from }) => from, to: ({ to }) => to } }),
    appearanceOf(ArcFeature, {
      properties: { center: ({ center }) => center, radius: ({ radius }) => radius },
    }),
  ],
};
