// What shapes need to know of the curves and surfaces that they lie on.

import { leastBy } from "#geometry/scalars.ts";
import { nearestPlace, nearestPoint } from "#geometry/space/curve-search.ts";
import { type Chain, pointAt, velocityAt } from "#geometry/space/curves.ts";
import {
  areParallel,
  heightAbove,
  type Plane,
  planeWithNormal,
  projectOntoPlane,
  type Segment,
} from "#geometry/space/figures.ts";
import { distance, MIN_DISTANCE, unit, type Vector } from "#geometry/space/vector.ts";
import type { Construction, Link } from "../construction.ts";
import { withKernel } from "../kernel.ts";
import { normalNear } from "./kernel-figures.ts";

type Name<User> = keyof User & string;

/** The point of a curve that is nearest to another, with the unit tangent there. */
export function tangentNear(
  user: Construction,
  chains: readonly Chain[],
  target: Vector,
): Omit<Segment, "end"> {
  const chain = leastBy(chains, (each) => distance(nearestPoint(each, target), target));
  const place = nearestPlace(chain, target);
  const direction = unit(velocityAt(chain, place)) ?? user.refuse("its curve has no tangent at that point");
  return { start: pointAt(chain, place), direction };
}

/** The plane that touches an input surface at its point that is nearest to another. */
export function tangentPlaneNear<User extends Construction>(
  user: User,
  name: Name<User>,
  target: Vector,
): Plane {
  const { kind, plane, shape: surface } = user.inputFigure(name);
  if (!plane && surface && kind !== "curve") {
    const { point, normal } = withKernel(user, (kernel) => normalNear(kernel, surface, target));
    return planeWithNormal(point, normal);
  }
  const flat = user.geometry(name, "plane");
  return { ...flat, origin: projectOntoPlane(flat, target) };
}

/** An input that CATIA lets be any surface, and that must be flat here. `what` names the gap. */
export function flatSupport<User extends Construction>(user: User, name: Name<User>, what: string): Plane {
  const { kind, plane } = user.inputFigure(name);
  return !plane && kind === "surface" ? user.giveUp(what) : user.geometry(name, "plane");
}

/** A shape that is given a support must lie on it. */
export function requireOnSupport(
  user: Construction & { readonly support: Link },
  points: readonly Vector[],
): void {
  if (!user.support) return;
  const plane = flatSupport(user, "support", "a curve that follows a curved support");
  if (points.some((point) => Math.abs(heightAbove(plane, point)) > MIN_DISTANCE)) {
    user.refuse(`it does not lie on its support, ${user.support.name}`);
  }
}

/** The plane with a direction, if one is given, as its x axis. */
export function turnedToward(user: Construction & { readonly firstDirection: Link }, plane: Plane): Plane {
  if (!user.firstDirection) return plane;
  const direction = user.geometry("firstDirection", "direction");
  if (areParallel(direction, plane.normal)) user.refuse("its first direction is normal to its plane");
  return planeWithNormal(plane.origin, plane.normal, direction);
}
