import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { transformPose } from "#geometry/plane/fitting.ts";
import { distance, type Point } from "#geometry/plane/point.ts";
import { compressed, describePoint, liesOn, type Polyline } from "#geometry/plane/polyline.ts";
import { compose, type Transform } from "#geometry/plane/transform.ts";
import type { FlowFeature } from "../component.ts";
import type { ConnectorFeature } from "../connector.ts";
import type { PathFeature } from "../drawn.ts";
import { routeOf } from "../route.ts";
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
import type { Parts } from "./splicing.ts";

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
export function cutAt(
  paths: readonly PathFeature[],
  line: Polyline,
  site: Site,
  passage: Passage,
): Parts | string {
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
