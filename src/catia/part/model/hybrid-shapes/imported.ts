import { refuseUnread } from "#model/unread.ts";
import { defineImported, ImportedTypes, OPEN_STEP, warnOfChange, withImportedState } from "../imported.ts";
import { HybridShapeFeature, type Nature } from "./hybrid-shape.ts";

export class ImportedHybridShape extends withImportedState(HybridShapeFeature) {
  static override readonly since: number = 2;

  static {
    defineImported(ImportedHybridShape, "ImportedHybridShape");
  }

  get nature(): Nature | undefined {
    if (/^GSM(Point|ZeroDim)/.test(this.fileType)) return "point";
    if (/^GSMPlane/.test(this.fileType)) return "plane";
    return /^GSMLine(?!Corner)/.test(this.fileType) ? "line" : undefined;
  }

  override figure(): never {
    return this.construct();
  }

  override build(): void {
    warnOfChange(this);
  }

  protected construct(): never {
    return refuseUnread(this, "geometry", OPEN_STEP);
  }
}

export const importedHybridShapes = new ImportedTypes(ImportedHybridShape, {
  GSMPoint: "Point",
  GSMPointCoord: "HybridShapePointCoord",
  GSMPointOnCurve: "HybridShapePointOnCurve",
  GSMLine: "Line",
  GSMLinePtPt: "HybridShapeLinePtPt",
  GSMPlane: "Plane",
  GSMPlaneExplicit: "HybridShapePlaneExplicit",
  GSMPlaneOffset: "HybridShapePlaneOffset",
  GSMMonoDim: "HybridShapeCurveExplicit",
  GSMBiDim: "HybridShapeSurfaceExplicit",
  GSMIntersect: "HybridShapeIntersection",
  GSMExtrude: "HybridShapeExtrude",
  GSMOffset: "HybridShapeOffset",
  GSMProject: "HybridShapeProject",
  GSMSplit: "HybridShapeSplit",
  GSMAssemble: "HybridShapeAssemble",
});
