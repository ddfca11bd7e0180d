import type { CurveFeature } from "#catia/drafting/model/geometry.ts";
import { SheetFeature } from "#catia/drafting/model/sheet.ts";
import { fail, invalidArgument } from "#com";
import { boxAround, centerOf, isEmpty } from "#geometry/plane/box.ts";
import { originOf } from "#geometry/plane/fitting.ts";
import { between, type Point } from "#geometry/plane/point.ts";
import { encloses, type Polyline, segmentsOf } from "#geometry/plane/polyline.ts";
import { ConnectableFeature } from "../connectable.ts";
import { type DrawnFeature, ImageFeature, PathFeature } from "../drawn.ts";
import { schematicOf } from "../schematic.ts";
import { SpatialIndex } from "../spatial-index.ts";
import type { OutlineFeature, ZoneFeature } from "../zone.ts";
import { requireSameDocument } from "./references.ts";

interface Area {
  readonly sheet: SheetFeature;
  readonly ring: Polyline;
}

/** Puts a zone among those of its schematic, and finds its members. */
export function registerZone(zone: ZoneFeature, outlines: readonly OutlineFeature[]): ZoneFeature {
  if (zone.father) fail(`${zone.name} is part of the schematic already`);
  for (const outline of outlines) zone.add("outlines", outline);
  if (zone.ownName === undefined) zone.name = zone.document.nextName("Zone");
  updateMembers(zone);
  return schematicOf(zone.document).add("zones", zone);
}

function areasOf({ outlines }: ZoneFeature): Area[] {
  return outlines.flatMap(({ sheet, ring }) => (sheet && ring ? { sheet, ring } : []));
}

/** A symbol is in an area if its middle is, and a path if all of it is. */
function isIn({ sheet, ring }: Area, drawn: DrawnFeature): boolean {
  return drawn.sheet === sheet && landmarksOf(drawn).every((point) => encloses(ring, point));
}

function landmarksOf(drawn: DrawnFeature): Point[] {
  if (drawn instanceof PathFeature) {
    const { points } = drawn;
    return [...points, ...segmentsOf(points).map((segment) => between(...segment))];
  }
  const { box } = drawn;
  return [isEmpty(box) && drawn instanceof ImageFeature ? originOf(drawn.placement) : centerOf(box)];
}

/** Makes a zone's members what its boundaries hold. A zone without a closed boundary keeps its members. */
export function updateMembers(zone: ZoneFeature): void {
  const areas = areasOf(zone);
  if (areas.length === 0) return;
  const index = SpatialIndex.of(zone.document);
  const inside = areas.flatMap((area) =>
    index.search(area.sheet, boxAround(area.ring)).filter((drawn) => isIn(area, drawn)),
  );
  const owners = inside.flatMap(({ father }) => (father instanceof ConnectableFeature ? father : []));
  zone.members = [...new Set(owners)].sort((a, b) => a.id - b.id);
}

/** Puts an object into the zones whose boundaries hold it, and takes it out of those whose boundaries do not. */
export function updateMembership(object: ConnectableFeature): void {
  for (const zone of schematicOf(object.document).zones) {
    const areas = areasOf(zone);
    const belongs = areas.some((area) => object.drawn.some((drawn) => isIn(area, drawn)));
    if (areas.length === 0 || belongs === zone.members.includes(object)) continue;
    if (belongs) zone.add("members", object);
    else zone.remove("members", object);
  }
}

export function addBoundaryElement(outline: OutlineFeature, element: CurveFeature): void {
  requireSameDocument(element, outline);
  if (outline.elements.includes(element)) fail(`${element.name} is part of this boundary already`);
  const { sheet } = outline;
  if (sheet && sheet !== element.closest(SheetFeature))
    invalidArgument(`${element.name} is not on ${sheet.name}`);
  outline.add("elements", element);
}
