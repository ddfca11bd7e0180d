// The one way to ask a feature for its geometry. A reference is always to a feature, so this serves references too.

import { fail, invalidArgument } from "#com";
import type { AxisSystem } from "#geometry/space/axis-system.ts";
import type { Chain } from "#geometry/space/curves.ts";
import type { Arc, Plane, Segment } from "#geometry/space/figures.ts";
import type { Vector } from "#geometry/space/vector.ts";
import type { Feature } from "#model/feature.ts";
import { requireRead } from "#model/unread.ts";
import { update } from "#model/update.ts";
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
  /** Of a circular curve. */
  readonly arc?: Arc;
  /** Of a plane, a flat surface or a sketch. */
  readonly plane?: Plane;
  /** Of a surface of revolution. */
  readonly axis?: Segment;
  readonly axes?: AxisSystem;
  /** Of a direction. Use `directionOf`, which takes lines and planes too. */
  readonly direction?: Vector;
}

/** A feature that has geometry. Any class can be one, by having this method. */
export interface Geometric extends Feature {
  /** What its last build found. Call `figureOf`, which sees to it that there was one. */
  figure(): Figure;
  readonly isActive?: boolean;
}

export function isGeometric(feature: Feature): feature is Geometric {
  return "figure" in feature;
}

/** A feature that has never been built is built now. */
export function figureOf(feature: Feature): Figure {
  requireRead(feature, "geometry", OPEN_STEP);
  if (!isGeometric(feature)) invalidArgument(`${feature.name} has no geometry`);
  if (feature.isActive === false) fail(`${feature.name} is inactive, and has no geometry`);
  if (feature.buildCount === undefined) update(feature);
  return feature.figure();
}

/** What a figure can serve as, by the words that messages use. */
const VIEWS = {
  point: ({ point }: Figure) => point,
  line: ({ line }: Figure) => line,
  circle: ({ arc }: Figure) => arc,
  plane: ({ plane }: Figure) => plane,
  axis: ({ line, axis }: Figure) => line ?? axis,
  "axis system": ({ axes }: Figure) => axes,
  direction: ({ direction, line, plane, axis }: Figure) =>
    direction ?? line?.direction ?? plane?.normal ?? axis?.direction,
};

export type View = keyof typeof VIEWS;
export type Viewed<Name extends View> = NonNullable<ReturnType<(typeof VIEWS)[Name]>>;

const withArticle = (view: View): string => (view.startsWith("axis") ? `an ${view}` : `a ${view}`);

function viewOf<Name extends View>(feature: Feature, view: Name): Viewed<Name> | undefined {
  requireRead(feature, "geometry", OPEN_STEP);
  return isGeometric(feature) ? (VIEWS[view](figureOf(feature)) as Viewed<Name> | undefined) : undefined;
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
