// How the flow through a symbol is fitted onto a line.
import { cornerBetween, mirrorOver, motionBetween } from "#geometry/plane/fitting.ts";
import {
  between,
  cross,
  distance,
  dot,
  isSameDirection,
  minus,
  type Point,
  plus,
  reversed,
  TOLERANCE,
  times,
} from "#geometry/plane/point.ts";
import {
  compressed,
  headingOf,
  isAxial,
  nearestSpot,
  type Polyline,
  type Pose,
  segmentOf,
} from "#geometry/plane/polyline.ts";
import { compose, type Transform, tidyTransform } from "#geometry/plane/transform.ts";

/** A straight piece of a line or a bend in it: its middle, and the directions from there to either side. */
interface Seat {
  readonly hub: Point;
  readonly back: Point;
  readonly forth: Point;
}

/** The way between two connectors. */
export interface Passage extends Seat {
  readonly kind: "linear" | "corner" | "other";
  /** Where it cuts a line. */
  readonly inlet: Point;
  readonly outlet: Point;
}

export function passageBetween(inlet: Pose, outlet: Pose): Passage {
  const ends = { inlet: inlet.point, outlet: outlet.point };
  const corner = cornerBetween(inlet, outlet);
  if (corner) return { ...ends, kind: "corner", hub: corner, back: inlet.direction, forth: outlet.direction };

  const chord = [inlet.point, outlet.point] as const;
  const forth = headingOf(chord);
  const back = reversed(forth);
  const facesAlong = isSameDirection(inlet.direction, back) && isSameDirection(outlet.direction, forth);
  if (!facesAlong && !isAxial(chord)) return offsetPassage(inlet, outlet.point);
  const kind = isSameDirection(inlet.direction, outlet.direction) ? "other" : "linear";
  return { ...ends, kind, hub: between(...chord), back, forth };
}

/** Where the outlet is off the inlet's axis, as a pump's is, that axis goes on the line, so that nothing tilts. */
function offsetPassage({ point: inlet, direction: back }: Pose, offAxis: Point): Passage {
  const forth = reversed(back);
  const outlet = plus(inlet, times(forth, Math.max(0, dot(minus(offAxis, inlet), forth))));
  return { kind: "other", inlet, outlet, hub: between(inlet, outlet), back, forth };
}

/** Linear along x comes first, then linear along y, then a corner, then the rest. */
export function rankOf({ kind, forth }: Passage): number {
  if (kind === "linear" && Math.abs(forth[1]) < TOLERANCE) return 0;
  if (kind === "linear" && Math.abs(forth[0]) < TOLERANCE) return 1;
  return kind === "corner" ? 2 : 3;
}

/** Whether two bends turn the same way. Straight seats always do. */
export function turnAlike(a: Seat, b: Seat): boolean {
  return cross(a.back, a.forth) * cross(b.back, b.forth) > -TOLERANCE;
}

/** The motion that puts one seat on another. It mirrors only if they turn different ways. */
export function motionOnto(from: Seat, to: Seat): Transform {
  const axis: Pose = { point: to.hub, direction: to.back };
  const motion = motionBetween({ point: from.hub, direction: from.back }, axis);
  return tidyTransform(turnAlike(from, to) ? motion : compose(mirrorOver(axis), motion));
}

/** A seat on a line, with the length of line that there is on either side of its hub. */
export interface Site extends Seat {
  readonly roomBack: number;
  readonly roomForth: number;
  /** The segment that leads to the hub, from 0. */
  readonly segment: number;
}

function siteAt(hub: Point, before: Point, after: Point, segment: number): Omit<Site, "back" | "forth"> {
  return { hub, segment, roomBack: distance(hub, before), roomForth: distance(hub, after) };
}

/** The place on a compressed line that is nearest a pick. */
export function straightSite(line: Polyline, pick: Point): Site {
  const { segment, point } = nearestSpot(line, pick);
  const [from, to] = segmentOf(line, segment);
  const forth = headingOf([from, to]);
  return { ...siteAt(point, from, to, segment), back: reversed(forth), forth };
}

/** The nearer right-angled bend of the segment that is nearest a pick, if it has one. */
export function cornerSite(line: Polyline, pick: Point): Site | undefined {
  const { segment, fraction } = nearestSpot(line, pick);
  const sites = (fraction < 0.5 ? [segment, segment + 1] : [segment + 1, segment]).flatMap((at) => {
    const [before, hub, after] = [line[at - 1], line[at], line[at + 1]];
    if (!before || !hub || !after) return [];
    const [back, forth] = [headingOf([hub, before]), headingOf([hub, after])];
    return Math.abs(dot(back, forth)) < TOLERANCE
      ? { ...siteAt(hub, before, after, at - 1), back, forth }
      : [];
  });
  return sites[0];
}

/** A line in two parts, with a passage's length taken out at a site; nothing if there is no room for that. */
export function cutFor(
  line: Polyline,
  site: Site,
  passage: Passage,
): readonly [before: Polyline, after: Polyline] | undefined {
  const reachBack = distance(passage.hub, passage.inlet);
  const reachForth = distance(passage.hub, passage.outlet);
  if (reachBack > site.roomBack - TOLERANCE || reachForth > site.roomForth - TOLERANCE) return undefined;
  const resumesAt = site.segment + (passage.kind === "corner" ? 2 : 1);
  return [
    compressed([...line.slice(0, site.segment + 1), plus(site.hub, times(site.back, reachBack))]),
    compressed([plus(site.hub, times(site.forth, reachForth)), ...line.slice(resumesAt)]),
  ];
}
