import {
  CurveFeature,
  Geometry2DFeature,
  type LineFeature,
  PointFeature,
  type SketchOwner,
} from "#catia/sketcher/model/geometry.ts";
import type { Canvas, Derivation } from "#catia/sketcher/model/holder.ts";
import { fail, invalidArgument } from "#com";
import { tableOf, wholeNumber } from "#files/shapes.ts";
import { joinChains } from "#geometry/space/curve-making.ts";
import { heightAbove, type Plane, planeSpannedBy } from "#geometry/space/figures.ts";
import { cross, dot, lengthOf } from "#geometry/space/vector.ts";
import { attr, UNTOLD } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature, type FeatureClass } from "#model/feature-type.ts";
import { requireRead } from "#model/unread.ts";
import { update } from "#model/update.ts";
import { requireSameDocument } from "../construction.ts";
import { type Figure, figureOf, refuseBuild, requireInput } from "../figure.ts";
import { OPEN_STEP } from "../imported.ts";
import { AxisFeature, createAxis } from "./axis.ts";
import type { SketchConstraint } from "./constraint.ts";
import {
  type AxisData,
  dataOfPlane,
  defaultFrameOn,
  figureInFrame,
  frameOn,
  planeFromData,
} from "./frame.ts";
import { ProjectionFeature } from "./projection.ts";
import { SketchFeature } from "./sketch.ts";
import { solveSketch } from "./solving.ts";

const XY_AXES: AxisData = [0, 0, 0, 1, 0, 0, 0, 1, 0];
/** Recorded axes have six decimals. */
const MAX_AXIS_ERROR = 1e-3;

/** A sketch that a script made. Its elements are downstream of it, since its build moves them. */
export class DrawnSketch extends SketchFeature implements Canvas, SketchOwner {
  /** The name that it was made with, which recorded names use. */
  declare internalName: string;
  declare support: Feature | null;
  /** The axes that a script chose, if one did. */
  declare chosenAxes: AxisData;
  /** Whether its normal is opposite to its support's. */
  declare isInverted: boolean;
  /** Where its last build put it. */
  declare axes: AxisData;
  /** Its absolute axis, and then what was drawn. */
  declare geometry: readonly Geometry2DFeature[];
  declare constraints: readonly SketchConstraint[];
  declare centerLine: LineFeature | null;
  /** The last number that each stem of a name got, and that a curve got. Each sketch counts for itself. */
  declare counters: Readonly<Record<string, number>>;

  static {
    defineFeature(
      DrawnSketch,
      "DrawnSketch",
      {
        internalName: attr.string(),
        support: attr.link("Feature"),
        chosenAxes: attr.doubles<AxisData>(XY_AXES),
        isInverted: attr.boolean(),
        axes: attr.doubles<AxisData>(XY_AXES, { role: "output" }),
        geometry: attr.components("Geometry2D"),
        constraints: attr.components("SketchConstraint"),
        centerLine: attr.link("Line2D", { role: "neutral" }),
        counters: attr.data(tableOf(wholeNumber()), {}, { role: "neutral" }),
      },
      { internalName: UNTOLD, counters: UNTOLD, chosenAxes: UNTOLD, isInverted: UNTOLD },
    );
  }

  get frame(): Plane {
    return planeFromData(this.axes);
  }

  get absoluteAxis(): AxisFeature {
    const [axis] = this.geometry;
    return axis instanceof AxisFeature ? axis : fail(`${this.name} is damaged: it has no axis`);
  }

  /** What it shows in space: all but construction geometry and the centre line. */
  get standardElements(): Geometry2DFeature[] {
    const isStandard = (element: Geometry2DFeature): boolean =>
      !element.isConstruction && element !== this.centerLine;
    return this.geometry
      .filter(isStandard)
      .flatMap((element) =>
        element instanceof ProjectionFeature ? element.geometry.filter(isStandard) : element,
      );
  }

  get projections(): ProjectionFeature[] {
    return this.geometry.filter((element) => element instanceof ProjectionFeature);
  }

  owns(feature: Feature): feature is Geometry2DFeature {
    return feature instanceof Geometry2DFeature && feature.canvas === this;
  }

  nextName(stem: string): string {
    return `${stem}.${this.#count(stem)}`;
  }

  make<Made extends Feature>(kind: FeatureClass<Made>, stem: string, values: NoInfer<Partial<Made>>): Made {
    const made = this.document.create(kind, { name: this.nextName(stem), ...values });
    if (made instanceof CurveFeature) made.reportName = this.#count("curves");
    else if (made instanceof PointFeature) made.isConstruction = true;
    return made;
  }

  derive(derivation: Derivation, source: Feature): ProjectionFeature {
    requireSameDocument(source, this);
    if (source === this || this.owns(source)) invalidArgument(`${source.name} is already in ${this.name}`);
    update(source);
    const stem = derivation === "projection" ? "Projection" : "Intersection";
    // A plane has no ends, so it cannot be part of a profile.
    const isConstruction = figureOf(source).kind === "plane";
    const projection = this.add(
      "geometry",
      this.make(ProjectionFeature, stem, { source, derivation, isConstruction }),
    );
    projection.follow(this);
    return projection;
  }

  chooseAxes(data: AxisData): void {
    const { origin, x, y } = planeFromData(data);
    const chosen = planeSpannedBy(origin, x, y) ?? invalidArgument("the two directions must not be parallel");
    if (this.support) update(this.support);
    const support = this.#supportFrame();
    const offset = Math.max(
      lengthOf(cross(chosen.normal, support.normal)),
      Math.abs(heightAbove(support, origin)),
    );
    if (offset > MAX_AXIS_ERROR) {
      this.environment.run.warn(
        `the axes given to ${this.name} are not in its plane, and were projected onto it`,
      );
    }
    this.chosenAxes = dataOfPlane(chosen);
    this.isInverted = dot(chosen.normal, support.normal) < 0;
    this.place();
  }

  /** Puts its axes onto its support, as that was last built. */
  place(): void {
    const chosen = this.hasOwnValue("chosenAxes") ? planeFromData(this.chosenAxes) : undefined;
    this.axes = dataOfPlane(frameOn(this.#supportFrame(), chosen, this.isInverted));
  }

  override get pieces(): readonly Feature[] {
    return [...this.geometry, ...this.projections.flatMap(({ geometry }) => geometry), ...this.constraints];
  }

  override upstream(): readonly Feature[] {
    const sources = this.projections.flatMap(({ source }) => source ?? []);
    return [...sources, ...this.constraints.flatMap(({ inputs }) => inputs)];
  }

  /** Places and solves it. It says why its constraints cannot be met, if they cannot. */
  evaluate(): string | undefined {
    this.place();
    for (const projection of this.projections) projection.follow(this);
    return solveSketch(this);
  }

  override build(): void {
    const fault = this.isActive ? this.evaluate() : undefined;
    if (fault) refuseBuild(this, fault);
  }

  /** A sketch of a single point, line or circle can stand for that. */
  figure(): Figure {
    const { frame: plane, standardElements } = this;
    const figures = standardElements.map((element) => this.figureOf(element));
    if (figures.length === 1) return { kind: "curve", ...figures[0], plane };
    const points = figures.flatMap(({ point }) => (point ? [point] : []));
    if (points.length > 0 && points.length === figures.length) return { kind: "point", points, plane };
    return { kind: "curve", plane, chains: joinChains(figures.flatMap(({ chains }) => chains ?? [])) };
  }

  figureOf(element: Geometry2DFeature): Figure {
    return figureInFrame(this.frame, element);
  }

  #supportFrame(): Plane {
    const support = requireInput(this, this.support, "support");
    return defaultFrameOn(support) ?? refuseBuild(this, `its support, ${support.name}, is not flat`);
  }

  #count(key: string): number {
    const count = (this.counters[key] ?? 0) + 1;
    this.counters = { ...this.counters, [key]: count };
    return count;
  }
}

/** Makes a sketch that has no father yet, in the document of `holder`. */
export function createSketch(holder: Feature, support: Feature): DrawnSketch {
  const { document } = holder;
  requireSameDocument(support, holder);
  requireRead(support, "geometry", OPEN_STEP);
  if (!defaultFrameOn(support)) invalidArgument(`${support.name} is not a plane or a flat face`);
  const name = document.nextName("Sketch");
  const sketch = document.create(DrawnSketch, { name, internalName: name, support });
  sketch.add("geometry", createAxis(document));
  sketch.place();
  return sketch;
}
