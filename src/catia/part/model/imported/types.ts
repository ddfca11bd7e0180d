// The automation types of imported features. An object's type goes by its class, so each has a class of its own.
import type { Extension, Interface } from "#com";
import type { Feature } from "#model/feature.ts";
import { defineFeature, type FeatureClass } from "#model/feature-type.ts";
import { HybridShapeLinePtPt, Line } from "../../interfaces/hybrid-shapes/lines.ts";
import { HybridShapePointCoord, Point } from "../../interfaces/hybrid-shapes/points.ts";
import * as surfaces from "../../interfaces/hybrid-shapes/surfaces.ts";
import * as solids from "../../interfaces/solids/shape.ts";
import { type Imported, ImportedFeature, ImportedHybridShape, ImportedShape, playerOf } from "../imported.ts";

/** By the file's types. The names of these interfaces are part of the file format, as in `ImportedPad`. */
const SHAPES = {
  Pad: solids.Pad,
  Pocket: solids.Pocket,
  Shaft: solids.Shaft,
  Groove: solids.Groove,
  Hole: solids.Hole,
  Rib: solids.Rib,
  EdgeFillet: solids.EdgeFillet,
  ConstRadEdgeFillet: solids.ConstRadEdgeFillet,
  Chamfer: solids.Chamfer,
  Thread: solids.Thread,
  Mirror: solids.Mirror,
  RectPattern: solids.RectPattern,
  CircPattern: solids.CircPattern,
  Add: solids.Add,
  Remove: solids.Remove,
  Assemble: solids.Assemble,
  Solid: solids.Solid,
};

const HYBRID_SHAPES = {
  GSMPoint: Point,
  GSMPointCoord: HybridShapePointCoord,
  GSMPointOnCurve: surfaces.HybridShapePointOnCurve,
  GSMLine: Line,
  GSMLinePtPt: HybridShapeLinePtPt,
  GSMPlane: surfaces.Plane,
  GSMPlaneExplicit: surfaces.HybridShapePlaneExplicit,
  GSMPlaneOffset: surfaces.HybridShapePlaneOffset,
  GSMMonoDim: surfaces.HybridShapeCurveExplicit,
  GSMBiDim: surfaces.HybridShapeSurfaceExplicit,
  GSMIntersect: surfaces.HybridShapeIntersection,
  GSMExtrude: surfaces.HybridShapeExtrude,
  GSMOffset: surfaces.HybridShapeOffset,
  GSMProject: surfaces.HybridShapeProject,
  GSMSplit: surfaces.HybridShapeSplit,
  GSMAssemble: surfaces.HybridShapeAssemble,
};

const DETAILS = { Limit: solids.Limit };

/** The members that give a parameter or another feature. Each is the role that the importer gave to that. */
const ROLES: ReadonlyMap<Interface, readonly string[]> = new Map<Interface, readonly string[]>([
  [solids.Limit, ["Dimension"]],
  [solids.SketchBasedShape, ["Sketch"]],
  [solids.Prism, ["FirstLimit", "SecondLimit"]],
  [solids.Revolution, ["FirstAngle", "SecondAngle"]],
  [solids.Hole, ["Diameter", "BottomLimit"]],
  [solids.ConstRadEdgeFillet, ["Radius"]],
  [solids.Chamfer, ["Length1", "Length2", "Angle"]],
  [solids.BooleanShape, ["Body"]],
  [HybridShapePointCoord, ["X", "Y", "Z"]],
  [surfaces.HybridShapePlaneOffset, ["Offset"]],
]);

/** An interface and its bases, as far as `Shape` or the like. */
function lineageOf(type: Interface): Interface[] {
  const { base } = type.info;
  return base?.info.base ? [type, ...lineageOf(base)] : [type];
}

/** A member that has no body here is refused in the feature's own words, which name its file. */
function extensionsOf(type: Interface, hostClass: FeatureClass): Extension[] {
  return lineageOf(type)
    .filter((level) => level === type || ROLES.has(level))
    .map((level) => {
      const bodies = ROLES.get(level)?.map((role) => [role, (feature: Imported) => playerOf(feature, role)]);
      return { type: level, hostClass, bodies: Object.fromEntries(bodies ?? []), refines: level !== type };
    });
}

class Family<Base extends Imported> {
  readonly extensions: Extension[] = [];
  readonly #classes = new Map<string, FeatureClass<Base>>();

  constructor(
    private readonly general: FeatureClass<Base> & { readonly since: number },
    types: Readonly<Record<string, Interface>>,
  ) {
    const base: FeatureClass<Feature> & { readonly since: number } = general;
    for (const [fileType, type] of Object.entries(types)) {
      const featureClass = class extends base {};
      defineFeature(featureClass, `Imported${type.info.name}`, {});
      this.#classes.set(fileType, featureClass as FeatureClass as FeatureClass<Base>);
      this.extensions.push(...extensionsOf(type, featureClass));
    }
  }

  /** The class for the first of some types that has one. */
  classFor(...fileTypes: string[]): FeatureClass<Base> {
    return fileTypes.map((fileType) => this.#classes.get(fileType)).find(Boolean) ?? this.general;
  }
}

export const importedShapes: Family<ImportedShape> = new Family(ImportedShape, SHAPES);
export const importedHybridShapes: Family<ImportedHybridShape> = new Family(
  ImportedHybridShape,
  HYBRID_SHAPES,
);
export const importedDetails: Family<ImportedFeature> = new Family(ImportedFeature, DETAILS);

export const importedExtensions: Extension[] = [
  importedShapes,
  importedHybridShapes,
  importedDetails,
].flatMap(({ extensions }) => extensions);
