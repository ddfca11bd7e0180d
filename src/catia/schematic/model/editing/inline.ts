// What can be done with a component that is in a route.
import { fail } from "#com";
import { mirrorOver } from "#geometry/plane/fitting.ts";
import { distance, type Point, plus, times } from "#geometry/plane/point.ts";
import { compressed, liesOn, type Polyline, type Pose } from "#geometry/plane/polyline.ts";
import { componentOf } from "../component.ts";
import type { ConnectorFeature } from "../connector.ts";
import type { ImageFeature } from "../drawn.ts";
import { routeEndingAt, routeOf } from "../route.ts";
import { connectAcrossGap, disconnect, part } from "./connections.ts";
import { lineTowards, redrawTowards, settleBranches } from "./following.ts";
import { cutAt, type Ends, passageOf } from "./inserting.ts";
import { connectorsOn, move } from "./moving.ts";
import { motionOnto, type Passage, type Site, straightSite } from "./seating.ts";
import { absorb, bridged } from "./splicing.ts";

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
const SHORTEST_PIECE = 1;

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
  const [ends, mates]: [Ends, Ends] = isEarlier(a.mate, b.mate)
    ? [
        [a, b],
        [a.mate, b.mate],
      ]
    : [
        [b, a],
        [b.mate, a.mate],
      ];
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

/** Moves a component along its two routes, round their bends if need be, to the place nearest a point. */
export function slide(inline: Inline, to: Point): void {
  const { image, ends, mates, passage } = inline;
  const line = lineThrough(inline);
  const site = withRoom(straightSite(line, to), distance(passage.hub, passage.inlet) + SHORTEST_PIECE);
  const paths = mates.map((mate) => routeOf(mate).pathOf(mate));
  const parts = cutAt(paths, line, site, passage);
  const refusal = `${componentOf(image).name} cannot slide there`;
  if (typeof parts === "string") fail(`${refusal}: ${parts}`);
  for (const side of [0, 1] as const) {
    const onPath = routeOf(mates[side]).branches.filter(({ drawnOn }) => drawnOn === paths[side]);
    const passed = onPath.find(({ position }) => !liesOn(parts[side], position));
    if (passed) fail(`${refusal}: it would pass ${passed.label}`);
  }

  for (const end of ends) part(end);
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
