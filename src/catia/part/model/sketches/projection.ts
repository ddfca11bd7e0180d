import {
  CircleFeature,
  ControlPointFeature,
  CurveFeature,
  EllipseFeature,
  Geometry2DFeature,
  LineFeature,
  PointFeature,
  SplineFeature,
} from "#catia/sketcher/model/geometry.ts";
import type { Derivation, GeometryHolder } from "#catia/sketcher/model/holder.ts";
import { isCircular } from "#geometry/plane/curves.ts";
import { angleOf, lengthOf, unit } from "#geometry/plane/point.ts";
import type { Pole } from "#geometry/plane/spline.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature, type FeatureClass } from "#model/feature-type.ts";
import { deleteFeature } from "#model/tree.ts";
import { refuseBuild, requireInput } from "../figure.ts";
import type { DrawnSketch } from "./drawn-sketch.ts";
import { type Trace, tracesOf } from "./traces.ts";

function classFor(trace: Trace): FeatureClass<Geometry2DFeature> {
  if (trace.kind === "arc") return isCircular(trace.arc) ? CircleFeature : EllipseFeature;
  return { point: PointFeature, line: LineFeature, spline: SplineFeature }[trace.kind];
}

function setPoles(spline: SplineFeature, poles: readonly Pole[]): void {
  const { document } = spline;
  // Its two ends stay the same points, since other geometry may be tied to them.
  while (spline.poles.length < poles.length) {
    const pole = document.create(ControlPointFeature, { name: "CtrlPoint", isConstruction: true });
    spline.add("poles", spline.add("ownPoints", pole), Math.min(1, spline.poles.length));
  }
  for (const spare of spline.poles.slice(1, 1 + spline.poles.length - poles.length)) {
    spline.remove("poles", spare);
    spline.remove("ownPoints", spare);
    deleteFeature(spare);
  }
  for (const [at, pole] of spline.poles.entries()) Object.assign(pole, poles[at]).pullCurves();
}

function shape(mark: Geometry2DFeature, trace: Trace): void {
  if (trace.kind === "point") Object.assign(mark as PointFeature, { position: trace.position }).pullCurves();
  else if (trace.kind === "line") Object.assign(mark, { from: trace.from, to: trace.to });
  else if (trace.kind === "spline") setPoles(mark as SplineFeature, trace.poles);
  else {
    const { center, u, v, start, end } = trace.arc;
    const isEllipse = mark instanceof EllipseFeature;
    if (isEllipse) Object.assign(mark, { majorAxis: unit(u), minorRadius: lengthOf(v) });
    const turn = isEllipse ? 0 : angleOf(u);
    Object.assign(mark as CircleFeature, { center, radius: lengthOf(u) }).trim(start + turn, end + turn);
  }
  if (mark instanceof CurveFeature) mark.updatePoints();
}

/** The marks that geometry outside a sketch leaves in it. They follow their source at each build of the sketch. */
export class ProjectionFeature extends Geometry2DFeature implements GeometryHolder {
  static override readonly since: number = 2;

  declare source: Feature | null;
  declare derivation: Derivation;
  declare geometry: readonly Geometry2DFeature[];

  static {
    defineFeature(ProjectionFeature, "Projection2D", {
      source: attr.link("Feature"),
      derivation: attr.choice(["projection", "intersection"], "projection"),
      geometry: attr.components("Geometry2D"),
    });
  }

  override get holdsFixedGeometry(): boolean {
    return true;
  }

  /** A mark that keeps its kind stays the same object, with its constraints and its number. */
  follow(sketch: DrawnSketch): void {
    const source = requireInput(sketch, this.source, `source of ${this.name}`);
    const traces = tracesOf(source, sketch.frame, this.derivation);
    if (traces.length === 0) refuseBuild(this, `${source.name} does not meet the plane of ${sketch.name}`);
    const former = [...this.geometry];
    const marks = traces.map((trace, at) => {
      const kind = classFor(trace);
      const known = former[at];
      const mark = known?.constructor === kind ? known : this.#addMark(sketch, kind, at);
      shape(mark, trace);
      return mark;
    });
    for (const mark of former.filter((each, at) => each !== marks[at])) {
      // Its constraints are left broken, for the update to report.
      this.remove("geometry", mark);
      deleteFeature(mark);
    }
  }

  #addMark(sketch: DrawnSketch, kind: FeatureClass<Geometry2DFeature>, at: number): Geometry2DFeature {
    const mark = sketch.make(kind, "Mark", { name: `Mark.${at + 1}` });
    return this.add("geometry", mark, at);
  }
}
