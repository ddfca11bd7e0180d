// Components in routes: putting one in, sliding it, and taking it out.
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { fail } from "#com";
import { mirrorOver, transformPose } from "#geometry/plane/fitting.ts";
import { distance, type Point, plus, times } from "#geometry/plane/point.ts";
import { compressed, describePoint, liesOn, type Polyline, type Pose } from "#geometry/plane/polyline.ts";
import { compose, type Transform } from "#geometry/plane/transform.ts";
import { componentOf, type FlowFeature } from "../component.ts";
import type { ConnectorFeature } from "../connector.ts";
import type { ImageFeature, PathFeature } from "../drawn.ts";
import { routeEndingAt, routeOf } from "../route.ts";
import { connectAcrossGap, disconnect, separate } from "./connections.ts";
import { lineTowards, redrawTowards, settleBranches } from "./following.ts";
import { connectorsOn, move } from "./moving.ts";
import {
  cornerSite,
  cutFor,
  motionOnto,
  type Passage,
  passageBetween,
  rankOf,
  type Site,
  straightSite,
  turnAlike,
} from "./seating.ts";
import { absorb, bridged, type Parts } from "./splicing.ts";

/** An image with a route on each side of one of its flows. */
export interface Inline {
  readonly image: ImageFeature;
  /** Its own connectors, the one on the earlier route first. */
  readonly ends: Ends;
  /** The ends of the earlier route and of the later one. */
  readonly mates: Ends;
  readonly passage: Passage;
}

/** The shortest piece of route that sliding leaves beside a component. */
const MIN_PIECE_LENGTH = 1;

/** The earlier of two routes is the one that ends at the component. If both or neither do, it is the older. */
function isEarlier(one: ConnectorFeature, other: ConnectorFeature): boolean {
  const arrives = (end: ConnectorFeature): boolean => routeOf(end).end === end;
  return arrives(one) === arrives(other) ? one.owner.id <= other.owner.id : arrives(one);
}

export function inlineOf(image: ImageFeature): Inline | undefined {
  const isOnRoute = ({ mate, drawnOn }: ConnectorFeature): boolean =>
    drawnOn === image && !!routeEndingAt(mate);
  const [a, b] = componentOf(image).flows.find(({ ends }) => ends.every(isOnRoute))?.ends ?? [];
  if (!a?.mate || !b?.mate) return undefined;
  const runsForwards = isEarlier(a.mate, b.mate);
  const ends: Ends = runsForwards ? [a, b] : [b, a];
  const mates: Ends = runsForwards ? [a.mate, b.mate] : [b.mate, a.mate];
  return { image, ends, mates, passage: passageOf(ends, image.symbol, image.placement) };
}

/** The line that the two routes would make without the component. */
function lineThrough({ mates: [earlier, later], passage }: Inline): Polyline {
  const [before, after] = [lineTowards(earlier), lineTowards(later).toReversed()];
  return compressed(passage.kind === "other" ? bridged(before, after) : [...before, passage.hub, ...after]);
}

/** Leaves the component unconnected. The earlier route takes over the later, which the caller then deletes. */
export function uninsert(inline: Inline): void {
  const line = lineThrough(inline);
  const [earlier, later] = inline.mates;
  for (const connector of connectorsOn(inline.image)) disconnect(connector);
  absorb(earlier, later, line);
}

/** A site moved along its segment until there is room on both sides, as far as there can be. */
function withRoom(site: Site, reach: number): Site {
  const shift = Math.max(0, reach - site.roomBack) - Math.max(0, reach - site.roomForth);
  const hub = plus(site.hub, times(site.forth, shift));
  return { ...site, hub, roomBack: site.roomBack + shift, roomForth: site.roomForth - shift };
}

/** Moves a component along its two routes, around their bends if necessary, to the place nearest a point. */
export function slide(inline: Inline, to: Point): void {
  const { image, ends, mates, passage } = inline;
  const line = lineThrough(inline);
  const site = withRoom(straightSite(line, to), distance(passage.hub, passage.inlet) + MIN_PIECE_LENGTH);
  const paths = mates.map((mate) => routeOf(mate).pathOf(mate));
  const parts = cutAt(paths, line, site, passage);
  const refusal = `${componentOf(image).name} cannot slide there`;
  if (typeof parts === "string") fail(`${refusal}: ${parts}`);
  for (const side of [0, 1] as const) {
    const onPath = routeOf(mates[side]).branches.filter(({ drawnOn }) => drawnOn === paths[side]);
    const passed = onPath.find(({ position }) => !liesOn(parts[side], position));
    if (passed) fail(`${refusal}: it would pass ${passed.label}`);
  }

  for (const end of ends) separate(end);
  redrawTowards(mates[0], parts[0]);
  redrawTowards(mates[1], parts[1].toReversed());
  move([image], motionOnto(passage, site));
  for (const side of [0, 1] as const) {
    connectAcrossGap(mates[side], ends[side]);
    settleBranches(routeOf(mates[side]));
  }
}

/** The line that a straight flow lies on. */
export function axisOf({ passage }: Inline): Pose {
  return { point: passage.hub, direction: passage.forth };
}

export function flipOnLine(inline: Inline): void {
  move([inline.image], mirrorOver(axisOf(inline)));
}

export type Ends = readonly [inlet: ConnectorFeature, outlet: ConnectorFeature];

/** One way of putting a symbol into a path. */
export interface Insertion {
  /** The reference's connectors, the one for the earlier part first. */
  readonly ends: Ends;
  readonly placement: Transform;
  readonly parts: Parts;
}

/** The way between two connectors of a symbol that has some placement. */
export function passageOf([inlet, outlet]: Ends, symbol: ViewFeature | null, placement: Transform): Passage {
  return passageBetween(
    transformPose(placement, inlet.poseIn(symbol)),
    transformPose(placement, outlet.poseIn(symbol)),
  );
}

/** A path cut at a site, or why it cannot be. */
function cutAt(paths: readonly PathFeature[], line: Polyline, site: Site, passage: Passage): Parts | string {
  const parts = cutFor(line, site, passage);
  const where = describePoint(site.hub);
  if (!parts) {
    const size = (length: number): string => `${Number(length.toFixed(3))} mm`;
    const needs = [passage.inlet, passage.outlet].map((end) => size(distance(passage.hub, end)));
    const has = [site.roomBack, site.roomForth].map(size);
    return `the segment is too short at ${where}: the symbol needs over ${needs.join(" and ")} to either side, and has ${has.join(" and ")}`;
  }
  const branches = paths.flatMap((path) => routeOf(path).branches.filter(({ drawnOn }) => drawnOn === path));
  const covered = branches.find(({ position }) => !parts.some((part) => liesOn(part, position)));
  return covered ? `a symbol at ${where} would cover ${covered.label}` : parts;
}

/** For each flow, best first: how it goes into a path at a pick, or why it does not. */
export function insertionsAt(
  path: PathFeature,
  pick: Point,
  flows: readonly FlowFeature[],
  symbol: ViewFeature,
  base: Transform,
): (Insertion | string)[] {
  const line = compressed(path.points);
  const ranks = flows.map(({ ends }) => ({ ends, rank: rankOf(passageOf(ends, symbol, base)) }));
  return ranks
    .sort((a, b) => a.rank - b.rank)
    .map(({ ends: forwards }) => {
      const asDrawn = passageOf(forwards, symbol, base);
      const site = asDrawn.kind === "corner" ? cornerSite(line, pick) : straightSite(line, pick);
      if (!site)
        return `the segment nearest ${describePoint(pick)} has no right-angled bend for a corner flow`;
      // A corner that turns the other way is gone through backwards, so that its symbol is not mirrored.
      const ends: Ends = turnAlike(asDrawn, site) ? forwards : [forwards[1], forwards[0]];
      const passage = passageOf(ends, symbol, base);
      const parts = cutAt([path], line, site, passage);
      return typeof parts === "string"
        ? parts
        : { ends, parts, placement: compose(motionOnto(passage, site), base) };
    });
}
