// The one way to ask a feature for its geometry. A reference is always to a feature, so this serves references too.

import { fail, invalidArgument } from "#com";
import type { Shape } from "#geometry/kernel/shape.ts";
import type { AxisSystem } from "#geometry/space/axis-system.ts";
import type { Chain } from "#geometry/space/curves.ts";
import { arcOf, segmentOf, spanOfArc, straight } from "#geometry/space/curves.ts";
import type { Arc, Plane, Segment } from "#geometry/space/figures.ts";
import type { Vector } from "#geometry/space/vector.ts";
import { along, distance, MIN_DISTANCE } from "#geometry/space/vector.ts";
import type { Feature } from "#model/feature.ts";
import { requireRead } from "#model/unread.ts";
import { update } from "#model/update.ts";
import { withArticle } from "#text/wording.ts";
import { OPEN_STEP } from "./imported.ts";

/** What a feature is in space. It has every view that fits: a flat face is a surface with a `plane`. */
export interface Figure {
  readonly kind: "point" | "curve" | "plane" | "surface" | "solid" | "axisSystem" | "direction";
  readonly point?: Vector;
  /** Of a result that is several points. */
  readonly points?: readonly Vector[];
  /** Of any curve: its connected runs. A `line` or an `arc` needs none. */
  readonly chains?: readonly Chain[];
  /** Of a straight curve. */
  readonly line?: Segment;
  /** Of a line that is infinite: the same, as far as the model reaches. */
  readonly unlimited?: Segment;
  /** Of a circular curve. */
  readonly arc?: Arc;
  /** Of a plane, a flat surface or a sketch. */
  readonly plane?: Plane;
  /** Of a surface of revolution. */
  readonly axis?: Segment;
  readonly axes?: AxisSystem;
  /** Of a direction. Use `directionOf`, which takes lines and planes too. */
  readonly direction?: Vector;
  /** Of a surface or a solid. */
  readonly shape?: Shape;
}

/** A feature that has geometry. Any class can be one, by having this method. */
export interface Geometric extends Feature {
  /** What its last build found. Call `figureOf`, which sees to it that there was one. */
  figure(): Figure;
  /** What it gives where a point is wanted, if its figure is not one. */
  somePoint?(): Vector | undefined;
  readonly isActive?: boolean;
}

export function isGeometric(feature: Feature): feature is Geometric {
  return "figure" in feature;
}

/** A feature that has never been built is built now. A body has no build of its own, and shows its last feature. */
export function figureOf(feature: Feature): Figure {
  requireRead(feature, "geometry", OPEN_STEP);
  if (!isGeometric(feature)) invalidArgument(`${feature.name} has no geometry`);
  if (feature.isActive === false) fail(`${feature.name} is inactive, and has no geometry`);
  if (feature.build && feature.buildCount === undefined) update(feature);
  return feature.figure();
}

export function hasFaces({ kind }: Figure): boolean {
  return kind === "surface" || kind === "solid";
}

/** A flat face has a plane too, but is not one. */
export function isPlane(figure: Figure): figure is Figure & { readonly plane: Plane } {
  return figure.kind === "plane";
}

export function chainsIn({ chains, line, arc }: Figure): readonly Chain[] {
  if (chains) return chains;
  if (line) return [[straight(line.start, line.end)]];
  return arc ? [[spanOfArc(arc)]] : [];
}

/** A figure's curves, in which an infinite line is as long as the model reaches. */
export function reachOf(figure: Figure): readonly Chain[] {
  const { unlimited } = figure;
  return unlimited ? [[straight(unlimited.start, unlimited.end)]] : chainsIn(figure);
}

/** How far an infinite line goes on, in mm. */
const MODEL_SIZE = 1e6;

/** Makes a line infinite. Any other figure stays as it is. */
export function extended(figure: Figure, atStart = true, atEnd = true): Figure {
  const { line } = figure;
  if (!line) return figure;
  const start = along(line.start, line.direction, atStart ? -MODEL_SIZE : 0);
  return {
    ...figure,
    unlimited: { ...line, start, end: along(line.end, line.direction, atEnd ? MODEL_SIZE : 0) },
  };
}

export function pointsIn({ point, points }: Figure): readonly Vector[] {
  return points ?? (point ? [point] : []);
}

/** Points that coincide count as one. */
export function pointFigure(all: readonly Vector[]): Figure {
  const points = all.filter(
    (point, at) => all.findIndex((other) => distance(point, other) < MIN_DISTANCE) === at,
  );
  return points.length === 1 ? { kind: "point", point: points[0] } : { kind: "point", points };
}

export function curveFigure(chains: readonly Chain[]): Figure {
  const only = chains.length === 1 ? chains[0] : undefined;
  const line = only && segmentOf(only);
  return line ? { kind: "curve", line } : { kind: "curve", chains, arc: only && arcOf(only) };
}

/** What a figure can serve as, by the words that messages use. */
const VIEWS = {
  point: ({ point }: Figure) => point,
  line: ({ line }: Figure) => line,
  "single curve": (figure: Figure) => (chainsIn(figure).length === 1 ? chainsIn(figure)[0] : undefined),
  curve: (figure: Figure) => (chainsIn(figure).length > 0 ? chainsIn(figure) : undefined),
  circle: ({ arc }: Figure) => arc,
  plane: ({ plane }: Figure) => plane,
  axis: ({ line, axis }: Figure) => line ?? axis,
  "axis system": ({ axes }: Figure) => axes,
  direction: ({ direction, line, plane, axis }: Figure) =>
    direction ?? line?.direction ?? plane?.normal ?? axis?.direction,
};

export type View = keyof typeof VIEWS;
export type Viewed<Name extends View> = NonNullable<ReturnType<(typeof VIEWS)[Name]>>;

function viewOf<Name extends View>(feature: Feature, view: Name): Viewed<Name> | undefined {
  requireRead(feature, "geometry", OPEN_STEP);
  if (!isGeometric(feature)) return undefined;
  const viewed = VIEWS[view](figureOf(feature)) ?? (view === "point" ? feature.somePoint?.() : undefined);
  return viewed as Viewed<Name> | undefined;
}

/** For an argument: `geometryOf(support, "plane")`. A direction is a line's, or a plane's normal. */
export function geometryOf<Name extends View>(feature: Feature, view: Name): Viewed<Name> {
  return viewOf(feature, view) ?? invalidArgument(`${feature.name} is not ${withArticle(view)}`);
}

export function refuseBuild(feature: Feature, cause: string): never {
  return fail(`${feature.name} cannot be built: ${cause}`);
}

/** For a build: a feature that `user` links to, unless it is deleted or inactive. `role` is such as "support". */
export function requireInput<Input extends Feature>(user: Feature, input: Input | null, role: string): Input {
  if (!input) refuseBuild(user, `its ${role} was deleted`);
  const isInactive = isGeometric(input) && input.isActive === false;
  return isInactive ? refuseBuild(user, `its ${role}, ${input.name}, is inactive`) : input;
}

/** For a build: `inputGeometry(this, this.support, "support", "plane")`. */
export function inputGeometry<Name extends View>(
  user: Feature,
  input: Feature | null,
  role: string,
  view: Name,
): Viewed<Name> {
  const feature = requireInput(user, input, role);
  return (
    viewOf(feature, view) ?? refuseBuild(user, `its ${role}, ${feature.name}, is not ${withArticle(view)}`)
  );
}
