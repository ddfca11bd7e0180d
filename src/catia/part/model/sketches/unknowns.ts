// A sketch's geometry as the solver's variables, and back.

import {
  type ArcFeature,
  CircleFeature,
  CurveFeature,
  EllipseFeature,
  type Geometry2DFeature,
  LineFeature,
  PointFeature,
  SplineFeature,
} from "#catia/sketcher/model/geometry.ts";
import { isCircular } from "#geometry/plane/curves.ts";
import { leftOf, lengthOf, type Point, times } from "#geometry/plane/point.ts";
import { type Spot, Values } from "#geometry/plane/solver/equations.ts";
import { type Item, System } from "#geometry/plane/solver/system.ts";
import type { Feature } from "#model/feature.ts";
import { isGeometric } from "../figure.ts";
import type { DrawnSketch } from "./drawn-sketch.ts";
import { soleTraceOf } from "./traces.ts";

/** Only the geometry that is asked for becomes variables. */
export class Unknowns {
  readonly system = new System();
  readonly #items = new Map<Feature, Item | undefined>();

  constructor(readonly sketch: DrawnSketch) {}

  /** Nothing for what cannot be constrained. Geometry outside the sketch is projected onto it, and fixed. */
  itemOf(element: Feature): Item | undefined {
    if (!this.#items.has(element)) {
      this.#items.set(element, this.sketch.owns(element) ? this.#ownItem(element) : this.#outerItem(element));
    }
    return this.#items.get(element);
  }

  /** Gives the geometry the values that the solver found. */
  apply(values: readonly number[]): void {
    const solved = new Values(values);
    const moved = new Set<CurveFeature>();
    for (const [element, item] of this.#items) {
      if (!item || !this.sketch.owns(element) || element.isFixed) continue;
      const changes = changesOf(element, item, solved);
      if (!changes) continue;
      Object.assign(element, changes);
      for (const curve of element instanceof PointFeature ? element.curves : [element]) {
        if (curve instanceof CurveFeature) moved.add(curve);
      }
    }
    for (const curve of moved) curve.followPoints();
  }

  #ownItem(element: Geometry2DFeature): Item | undefined {
    const { system } = this;
    const { isFixed } = element;
    const spotOf = (point: PointFeature | null, position: Point): Spot =>
      point ? this.#spotOf(point) : system.spot(position, isFixed);
    if (element instanceof PointFeature)
      return { kind: "point", spot: system.spot(element.position, isFixed) };
    if (element instanceof LineFeature) {
      return system.line([spotOf(element.startPoint, element.from), spotOf(element.endPoint, element.to)]);
    }
    if (element instanceof SplineFeature)
      return { kind: "spline", ends: element.poles.map((pole) => this.#spotOf(pole)) };
    if (element instanceof EllipseFeature) {
      const { majorAxis, radius, minorRadius, centerPoint, center } = element;
      const longAxis = radius >= minorRadius ? majorAxis : leftOf(majorAxis);
      const toFocus = times(longAxis, Math.sqrt(Math.abs(radius ** 2 - minorRadius ** 2)));
      return system.ellipse(
        spotOf(centerPoint, center),
        toFocus,
        Math.min(radius, minorRadius),
        this.#endsOf(element),
      );
    }
    if (!(element instanceof CircleFeature)) return undefined;
    const radius = system.variable(element.radius, isFixed);
    return system.circle(spotOf(element.centerPoint, element.center), radius, this.#endsOf(element));
  }

  #outerItem(element: Feature): Item | undefined {
    const { system } = this;
    const trace = isGeometric(element) ? soleTraceOf(element, this.sketch.frame) : undefined;
    if (trace?.kind === "point") return { kind: "point", spot: system.spot(trace.position, true) };
    if (trace?.kind === "line")
      return system.line([system.spot(trace.from, true), system.spot(trace.to, true)]);
    if (trace?.kind !== "arc" || !isCircular(trace.arc)) return undefined;
    return system.circle(system.spot(trace.arc.center, true), system.constant(lengthOf(trace.arc.u)), []);
  }

  #spotOf(point: PointFeature): Spot {
    return (this.itemOf(point) as Extract<Item, { kind: "point" }>).spot;
  }

  #endsOf({ startPoint, endPoint }: ArcFeature): Spot[] {
    return [startPoint, endPoint].flatMap((point) => (point ? [this.#spotOf(point)] : []));
  }
}

/** The values of an element's attributes, if the solver has changed any. */
function changesOf(element: Geometry2DFeature, item: Item, solved: Values): object | undefined {
  const read = (spot: Spot): Point => solved.point(spot);
  const changes: Record<string, Point | number> = {};
  if (item.kind === "point") changes.position = read(item.spot);
  if (item.kind === "line") [changes.from, changes.to] = [read(item.ends[0]), read(item.ends[1])];
  if ("center" in item) changes.center = read(item.center);
  if (item.kind === "circle") changes.radius = solved.value(item.radius);
  const isSame = ([name, value]: [string, unknown]): boolean =>
    `${Reflect.get(element, name)}` === `${value}`;
  return Object.entries(changes).every(isSame) ? undefined : changes;
}
