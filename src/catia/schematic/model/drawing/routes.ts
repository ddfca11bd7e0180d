import { arrowhead, ellipse, penWith } from "#catia/drafting/model/rendering/strokes.ts";
import { type Pen, plainPen, type Shape } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { boxAround } from "#geometry/plane/box.ts";
import { angleOf, between, distance, type Point, plus, times } from "#geometry/plane/point.ts";
import {
  headingOf,
  nearestSpot,
  type Polyline,
  type Segment,
  segmentOf,
  segmentsOf,
} from "#geometry/plane/polyline.ts";
import { placement } from "#geometry/plane/transform.ts";
import { type Graphics, NO_GRAPHICS } from "#model/graphics.ts";
import { loadedApplicationOf, titleOf } from "../applications/application.ts";
import { warnOfOverlappingNets } from "../circuits/apart.ts";
import type { PathFeature } from "../drawn.ts";
import type { RouteFeature } from "../route.ts";
import { forksOf, numberWiresOn } from "./circuit-marks.ts";
import { NAME_PEN } from "./components.ts";
import { piecesOf, type RouteLine } from "./crossings.ts";
import type { Draft } from "./draft.ts";
import {
  ABOVE,
  BELOW,
  isSteep,
  LABEL_FONT,
  type Label,
  type LabelPlacer,
  LEFT,
  longestFirst,
  oneLine,
  RIGHT,
  reachOf,
} from "./labels.ts";

const ROUTE_FONT = { ...LABEL_FONT, size: 2.2, italic: true };

/** Where along a segment a label is tried, and on how many of a route's longest segments. */
const LABEL_SPOTS = [0.5, 0.25, 0.75];
const MAX_SEGMENTS_TRIED = 6;

interface DrawnPath extends RouteLine {
  readonly path: PathFeature;
  readonly graphics: Graphics;
  readonly pen: Pen;
}

/** Each class of route has a layer of its own, and the line that its application gives it. */
function classPen(route: RouteFeature): Pen {
  const application = loadedApplicationOf(route);
  const look = application?.has("route", route.className)
    ? application.routeClass(route.className)
    : NO_GRAPHICS;
  return penWith(plainPen(titleOf(route)), { width: look.width, lineType: look.lineType });
}

export function drawRoutes(
  draft: Draft,
  routes: readonly RouteFeature[],
  written: ReadonlySet<string>,
): void {
  const paths = routes.flatMap((route) =>
    route.paths.flatMap((path): DrawnPath[] => {
      const graphics = draft.graphicsOf(route, path);
      if (path.sheet !== draft.sheet || graphics.hidden) return [];
      const tag = route.wireNumber || route.chosenName || route.lineId || route.name;
      const pen = draft.penFor(penWith(classPen(route), graphics), { tag });
      return [{ route, path, graphics, points: path.points, pen }];
    }),
  );
  warnOfOverlappingNets(draft.schematic, paths);
  const pieces = piecesOf(paths);
  for (const [index, { pen }] of paths.entries()) {
    draft.add((pieces[index] ?? []).map((points) => ({ kind: "path", pen, points })));
  }
  for (const drawn of paths) {
    draft.add([...arrows(drawn), ...junctions(drawn), ...sheaths(drawn)]);
    for (const routeSymbol of drawn.path.routeSymbols) {
      if (routeSymbol.symbol)
        draft.addSymbol(
          routeSymbol.symbol,
          routeSymbol.placement,
          draft.graphicsOf(drawn.route, drawn.path, routeSymbol),
        );
    }
  }
  labelRoutes(draft, paths, written);
  numberWiresOn(draft, paths);
}

function arrows({ path, points, pen }: DrawnPath): Shape[] {
  const segments = path.arrows.length > 0 ? segmentsOf(points) : [];
  return path.arrows.flatMap((index) => {
    const segment = segments[index];
    if (!segment) return [];
    const length = Math.min(2.5 + 2 * pen.width, distance(...segment));
    const heading = headingOf(segment);
    return arrowhead(pen, plus(between(...segment), times(heading, length / 2)), heading, "filled", length);
  });
}

/** A dot where another route of its class branches off, or leaves the same terminal. An instrument's tap gets none. */
function junctions({ route, path, pen }: DrawnPath): Shape[] {
  const branches = route.branches
    .filter((branch) => branch.mate?.owner.className === route.className && route.pathOf(branch) === path)
    .map(({ position }) => position);
  const forks = path === route.paths[0] ? forksOf(route) : [];
  return [...branches, ...forks].map((center) => ({
    kind: "dot",
    pen,
    center,
    radius: 0.55 + 0.7 * pen.width,
  }));
}

function sheaths({ route, path, points, pen }: DrawnPath): Shape[] {
  if (route.ellipses.length === 0 || path !== route.paths[0]) return [];
  const ring = ellipse({ ...pen, width: 0.25, dashes: "solid" }, [0, 0], 1.25, 3.5);
  return route.ellipses.map(({ seed }) => {
    const { point, segment } = nearestSpot(points, seed ?? middleOfLongest(segmentsOf(points)));
    return transformShape(placement(point, angleOf(headingOf(segmentOf(points, segment)))), ring);
  });
}

function middleOfLongest(segments: readonly Segment[]): Point {
  const [longest] = longestFirst(segments);
  return longest ? between(...longest) : [0, 0];
}

/** The pieces of a line that has valves in it share a name, which is shown once. */
function labelRoutes(draft: Draft, paths: readonly DrawnPath[], written: ReadonlySet<string>): void {
  const byText = new Map<string, { pen: Pen; lines: Polyline[] }>();
  for (const { route, graphics, points } of paths) {
    // An automatic name would only be clutter.
    const text = oneLine(route.chosenName ?? route.lineId);
    if (text === "" || written.has(text) || text === oneLine(route.labelledAs)) continue;
    const entry = byText.get(text) ?? { pen: penWith(NAME_PEN, graphics), lines: [] };
    entry.lines.push(points);
    byText.set(text, entry);
  }
  for (const [text, { pen, lines }] of byText) {
    draft.labels.push((placer) =>
      placeAlong(placer, { text, font: ROUTE_FONT, pen }, lines.flatMap(segmentsOf)),
    );
  }
}

function placeAlong(placer: LabelPlacer, label: Label, segments: readonly Segment[]): boolean {
  const [halfLength] = reachOf(label);
  const roomy = longestFirst(segments).filter((segment) => distance(...segment) >= 2 * halfLength);
  for (const segment of roomy.slice(0, MAX_SEGMENTS_TRIED)) {
    const isTurned = isSteep(headingOf(segment));
    const sides = isTurned ? [LEFT, RIGHT] : [ABOVE, BELOW];
    for (const fraction of LABEL_SPOTS) {
      const spot = boxAround([between(...segment, fraction)]);
      if (placer.placeBeside({ ...label, isTurned }, spot, sides)) return true;
    }
  }
  return placer.placeNear(label, boxAround([middleOfLongest(segments)]));
}
