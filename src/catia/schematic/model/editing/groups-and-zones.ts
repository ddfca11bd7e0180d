// Groups and zones, and their members.

import { SheetFeature } from "#catia/drafting/model/sheet.ts";
import type { CurveFeature } from "#catia/sketcher/model/geometry.ts";
import { fail, invalidArgument } from "#com";
import { boxAround, centerOf, isEmpty } from "#geometry/plane/box.ts";
import { between, type Point } from "#geometry/plane/point.ts";
import { encloses, type Polyline, segmentsOf } from "#geometry/plane/polyline.ts";
import { compose, inverse, originOf, type Transform, transformPoint } from "#geometry/plane/transform.ts";
import type { ModelDocument } from "#model/document.ts";
import { applicationOf } from "../applications/application.ts";
import { terminalsOf } from "../circuits/devices.ts";
import { ComponentFeature, GroupFeature } from "../component.ts";
import { ConnectableFeature } from "../connectable.ts";
import type { ConnectorFeature } from "../connector.ts";
import { type DrawnFeature, ImageFeature, PathFeature } from "../drawn.ts";
import { RouteFeature } from "../route.ts";
import { type SchematicFeature, schematicOf } from "../schematic.ts";
import { SpatialIndex } from "../spatial-index.ts";
import type { OutlineFeature, ZoneFeature } from "../zone.ts";
import { addBranchConnector, addSecondConnector, join, pinTo } from "./connections.ts";
import {
  copyWithSymbols,
  localConnector,
  localReference,
  localSymbol,
  routeReferenceIn,
} from "./importing.ts";
import { addImage, copyOwnProperties, drawRoute, newInstance } from "./instances.ts";
import { addConnector, requireSameDocument } from "./references.ts";

export function addMember(holder: GroupFeature | ZoneFeature, object: ConnectableFeature): void {
  requireSameDocument(object, holder);
  if (object.drawn.length === 0) fail(`${object.name} is not on a sheet, and so cannot be a member`);
  if (!holder.members.includes(object)) holder.insert(holder.attributeNamed("members"), object);
}

export function removeMember(holder: GroupFeature | ZoneFeature, object: ConnectableFeature): void {
  if (!holder.members.includes(object)) fail(`${object.name} is not a member of ${holder.name}`);
  holder.extract(holder.attributeNamed("members"), object);
}

/** Puts a group among those of its schematic. */
export function registerGroup(group: GroupFeature): GroupFeature {
  if (group.father) fail(`${group.name} is part of the schematic already`);
  if (group.ownName === undefined) group.partNumber = group.document.nextName("Group");
  return schematicOf(group.document).add("groups", group);
}

/** Copies members of a group into a schematic, and keeps track of what became of their connectors. */
class Copier {
  readonly #twins = new Map<ConnectorFeature, () => ConnectorFeature>();

  constructor(
    private readonly schematic: SchematicFeature,
    private readonly motion: Transform,
  ) {}

  copy(member: ConnectableFeature): ConnectableFeature {
    if (member instanceof RouteFeature) return this.#copyRoute(member);
    return member instanceof ComponentFeature
      ? this.#copyComponent(member)
      : fail(`${member.name} cannot be copied`);
  }

  /** Connects the copies as the originals are connected to each other. */
  reconnect(): void {
    for (const [{ id, mate }, twin] of this.#twins) {
      const twinOfMate = mate && mate.id > id ? this.#twins.get(mate) : undefined;
      if (twinOfMate) join(twin(), twinOfMate());
    }
  }

  #copyComponent(original: ComponentFeature): ComponentFeature {
    const { referenceProduct } = original;
    const local = localReference(referenceProduct, this.schematic.document);
    const copy = newInstance(local);
    const images = new Map<DrawnFeature | undefined, DrawnFeature>();
    for (const image of original.images) {
      if (!image.symbol) continue;
      const symbol = localSymbol(image.symbol, referenceProduct, local);
      images.set(image, addImage(copy, symbol, compose(this.motion, image.placement)));
    }
    copyOwnProperties(original, copy);
    for (const connector of terminalsOf(original)) {
      const { reference, className, position, alignment, name, secondConnector } = connector;
      const twin = reference
        ? copy.counterpartOf(localConnector(reference, local))
        : addConnector(copy, className, position, { name, alignment });
      if (reference && connector.hasOwnPose) Object.assign(twin, { position, alignment });
      if (twin.name !== name) twin.name = name;
      const image = images.get(connector.drawnOn);
      if (image) pinTo(twin, image);
      this.#twins.set(connector, () => twin);
      if (secondConnector) this.#twins.set(secondConnector, () => addSecondConnector(twin));
    }
    return copy;
  }

  #copyRoute(original: RouteFeature): RouteFeature {
    const { schematic, motion } = this;
    const { document } = schematic;
    const classes = applicationOf(original).classify("route", original.className);
    const route = original.isInstance
      ? document.create(RouteFeature, { reference: routeReferenceIn(original, document) })
      : document.create(RouteFeature, { ...classes, partNumber: original.partNumber });
    copyOwnProperties(original, route);
    const paths = original.paths.map((path) => {
      const points = path.points.map((point) => transformPoint(motion, point));
      return Object.assign(copyWithSymbols(path, schematic), { points, sheet: schematic.sheet });
    });
    const copy = drawRoute(route, paths);
    this.#twins.set(original.start, () => copy.start).set(original.end, () => copy.end);
    for (const branch of original.branches) {
      const { className, position, isDynamic } = branch;
      const path = paths[original.paths.indexOf(original.pathOf(branch))] ?? copy.failWithoutPath();
      // A branch whose route is not in the group is left out.
      const twin = (): ConnectorFeature =>
        Object.assign(addBranchConnector(path, className, transformPoint(motion, position)), { isDynamic });
      this.#twins.set(branch, twin);
    }
    return copy;
  }
}

/** Copies a group's members, connected as they are, so that its axis lands on `axis`. It returns the new group. */
export function placeGroup(group: GroupFeature, axis: Transform, document: ModelDocument): GroupFeature {
  const copier = new Copier(schematicOf(document), compose(axis, inverse(group.axis)));
  const members = group.members.map((member) => copier.copy(member));
  copier.reconnect();
  const { applicationName, className } = group;
  return registerGroup(document.create(GroupFeature, { applicationName, className, members, axis }));
}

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
