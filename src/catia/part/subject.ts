import type { Subject } from "#environment/environment.ts";
import { documentTypes } from "#model/document.ts";
import { boundaryExtensions } from "./interfaces/boundaries.ts";
import { constraintExtensions } from "./interfaces/constraints.ts";
import { containerExtensions } from "./interfaces/container.ts";
import { circleExtensions } from "./interfaces/hybrid-shapes/circles.ts";
import { curveExtensions } from "./interfaces/hybrid-shapes/curves.ts";
import { directionExtension } from "./interfaces/hybrid-shapes/direction.ts";
import { hybridShapeExtension } from "./interfaces/hybrid-shapes/hybrid-shape.ts";
import { intersectionExtensions } from "./interfaces/hybrid-shapes/intersections.ts";
import { joinExtensions } from "./interfaces/hybrid-shapes/joins.ts";
import { lineExtensions } from "./interfaces/hybrid-shapes/lines.ts";
import { shapeFactoryExtension } from "./interfaces/hybrid-shapes/making.ts";
import { planeExtensions } from "./interfaces/hybrid-shapes/planes.ts";
import { pointExtensions } from "./interfaces/hybrid-shapes/points.ts";
import { surfaceExtensions } from "./interfaces/hybrid-shapes/surfaces.ts";
import { sweepExtensions } from "./interfaces/hybrid-shapes/sweeps.ts";
import { shapeTransformationExtensions } from "./interfaces/hybrid-shapes/transformations.ts";
import { modelElementExtension, modelElementService } from "./interfaces/model-element.ts";
import { originExtensions } from "./interfaces/origin.ts";
import { partExtensions } from "./interfaces/part.ts";
import { productGeometryContribution, publicationExtensions } from "./interfaces/publications.ts";
import { referenceExtension } from "./interfaces/reference.ts";
import { sketchExtensions } from "./interfaces/sketches/sketch.ts";
import { dressUpExtensions } from "./interfaces/solids/dress-up.ts";
import { solidFactoryExtension } from "./interfaces/solids/factory.ts";
import { holeExtensions } from "./interfaces/solids/hole.ts";
import { moveExtensions } from "./interfaces/solids/moves.ts";
import { shapeExtensions } from "./interfaces/solids/shape.ts";
import { sketchBasedExtensions } from "./interfaces/solids/sketch-based.ts";
import { transformationExtensions } from "./interfaces/solids/transformations.ts";
import { treeExtensions } from "./interfaces/tree.ts";
import { definitionExtension } from "./interfaces/user-features/definition.ts";
import { instanceExtensions } from "./interfaces/user-features/instance.ts";
import { instanceFactoryExtension } from "./interfaces/user-features/instance-factory.ts";
import { instantiateExtension } from "./interfaces/user-features/instantiate.ts";
import { partAppearances } from "./model/appearances.ts";
import { partDocumentType } from "./model/part-feature.ts";
import { partImporter } from "./model/v5-import.ts";

export const subject: Subject = {
  name: "Parts and user features",
  extensions: [
    ...partExtensions,
    referenceExtension,
    modelElementExtension,
    ...treeExtensions,
    ...sketchExtensions,
    ...constraintExtensions,
    ...shapeExtensions,
    ...sketchBasedExtensions,
    ...holeExtensions,
    ...dressUpExtensions,
    ...transformationExtensions,
    ...moveExtensions,
    solidFactoryExtension,
    ...boundaryExtensions,
    shapeFactoryExtension,
    hybridShapeExtension,
    ...pointExtensions,
    ...lineExtensions,
    ...planeExtensions,
    ...surfaceExtensions,
    directionExtension,
    ...circleExtensions,
    ...curveExtensions,
    ...sweepExtensions,
    ...joinExtensions,
    ...intersectionExtensions,
    ...shapeTransformationExtensions,
    ...originExtensions,
    ...publicationExtensions,
    ...containerExtensions,
    definitionExtension,
    instantiateExtension,
    ...instanceExtensions,
    instanceFactoryExtension,
  ],
  contributions: [
    documentTypes.contribute(partDocumentType),
    partImporter,
    modelElementService,
    productGeometryContribution,
    ...partAppearances,
  ],
};
