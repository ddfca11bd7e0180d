import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { NEEDS_3D_LAYOUT } from "#catia/automation/interfaces/gap-reasons.ts";
import { CurveFeature } from "#catia/sketcher/model/geometry.ts";
import { comInterface, type Extension, gap, implement, invalidArgument, method, out } from "#com";
import { firstOf, lastOf } from "#geometry/plane/polyline.ts";
import { pointersTo } from "#model/pointing.ts";
import { ConnectableFeature } from "../model/connectable.ts";
import {
  addBoundaryElement,
  addMember,
  removeMember,
  updateMembers,
  updateMembership,
} from "../model/editing/groups-and-zones.ts";
import { deletePart } from "../model/rules/deleting.ts";
import { boundaryPointsOf, OutlineFeature, ZoneFeature } from "../model/zone.ts";
import { doubleList, objectList } from "./lists.ts";
import { aConnectable, anOutline, connectables, objectType, question } from "./value-types.ts";

export const aBoundaryElement = objectType("SchBoundaryElem", [CurveFeature], "a line or a curve of a view");

export class SchZone extends comInterface({
  name: "SchZone",
  base: AnyObject,
  iid: "8a4991eb-2578-436f-a0a4-46c2f52af8df",
  backedBy: ZoneFeature,
  doc: "An area of the diagram. It holds a component whose middle is inside it, and a route that is wholly inside it.",
}) {
  UpdateBoundedElements = method("Makes its members what its boundaries hold now.");
}

export class SchAppZone extends comInterface({
  name: "SchAppZone",
  base: AnyObject,
  iid: "628836f9-c9b0-45b1-b848-41af30279a05",
  backedBy: ZoneFeature,
  doc: "A zone's members.",
}) {
  AppAddZoneMember = method("Adds a member, wherever that is.", { member: aConnectable });
  AppRemoveZoneMember = method("Takes a member out.", { member: aConnectable });
  AppListZoneMembers = method("Its members.", {}, connectables);
}

export class SchZoneGraphic extends comInterface({
  name: "SchZoneGraphic",
  base: AnyObject,
  iid: "73784f94-b039-4236-8191-d68f621f8678",
  backedBy: ZoneFeature,
  doc: "A zone's boundaries.",
}) {
  AddGraphicalRepresentation = method("Adds a boundary from `CreateGRRZone`.", { boundary: anOutline });
  RemoveGraphicalRepresentation = method("Deletes a boundary. Its curves stay in their view.", {
    boundary: anOutline,
  });
  ListGraphicalRepresentations = method("Its boundaries.", {}, objectList(anOutline));
}

export class SchZoneMembership extends comInterface({
  name: "SchZoneMembership",
  base: AnyObject,
  iid: "08d3a01e-1728-40ec-8cc3-deaa9a345c34",
  backedBy: ConnectableFeature,
  doc: "A component or a route, as a member of zones.",
}) {
  UpdateZoneMembership = method("Puts it into the zones that hold it now, and takes it out of the others.");
}

export class SchGRRZone extends comInterface({
  name: "SchGRRZone",
  base: AnyObject,
  iid: "8bc22f79-5711-4b1c-8515-d0d9dcae005f",
  backedBy: OutlineFeature,
  doc: "A zone's boundary: lines and curves of one sheet, in any order.",
}) {
  AddBoundaryElement = method("Adds a line or a curve.", { element: aBoundaryElement });
  RemoveBoundaryElement = method("Takes a line or a curve out. It stays in its view.", {
    element: aBoundaryElement,
  });
  ListBoundaryElements = method("Its lines and curves.", {}, objectList(aBoundaryElement));
  IsBoundaryValid = question("Whether they make one closed line.");
}

export class SchBoundaryElem extends comInterface({
  name: "SchBoundaryElem",
  base: AnyObject,
  iid: "dd5d5d5e-5fec-4796-be0c-b963a88aaf11",
  backedBy: CurveFeature,
  doc: "A line or a curve of a view, as part of a zone's boundary. Coordinates are the sheet's.",
}) {
  GetBoundaryPoints = method("Its points; those of a curve are the ends of 64 chords.", {
    points: out(doubleList),
  });
  GetEndPoints = method("Its start and its end.", { points: out(doubleList) });
  ListGRRZoneOwners = method("The boundaries that it is part of.", {}, objectList(anOutline));
}

export class SchApp2DZoneFrom3DZone extends comInterface({
  name: "SchApp2DZoneFrom3DZone",
  base: AnyObject,
  iid: "ffe1d332-448f-47a3-9dab-8e5bf124f22b",
  doc: "Makes a zone of the diagram from a zone in space.",
}) {
  Create2DAppZone = gap(NEEDS_3D_LAYOUT);
}

export const zoneExtensions: Extension[] = [
  implement(SchZone, ZoneFeature, { UpdateBoundedElements: updateMembers }),
  implement(SchAppZone, ZoneFeature, {
    AppAddZoneMember: (zone, { member }) => addMember(zone, member),
    AppRemoveZoneMember: (zone, { member }) => removeMember(zone, member),
    AppListZoneMembers: ({ members }) => members,
  }),
  implement(SchZoneGraphic, ZoneFeature, {
    AddGraphicalRepresentation(zone, { boundary }) {
      zone.add("outlines", boundary);
    },
    RemoveGraphicalRepresentation: (zone, { boundary }) => deletePart(zone, boundary, "a boundary"),
    ListGraphicalRepresentations: ({ outlines }) => outlines,
  }),
  implement(SchZoneMembership, ConnectableFeature, { UpdateZoneMembership: updateMembership }),
  implement(SchGRRZone, OutlineFeature, {
    AddBoundaryElement: (outline, { element }) => addBoundaryElement(outline, element),
    RemoveBoundaryElement(outline, { element }) {
      if (!outline.elements.includes(element))
        invalidArgument(`${element.name} is not part of this boundary`);
      outline.remove("elements", element);
    },
    ListBoundaryElements: ({ elements }) => elements,
    IsBoundaryValid: ({ ring }) => ring !== undefined,
  }),
  implement(SchBoundaryElem, CurveFeature, {
    GetBoundaryPoints: (element) => boundaryPointsOf(element).flat(),
    GetEndPoints(element) {
      const points = boundaryPointsOf(element);
      return [...firstOf(points), ...lastOf(points)];
    },
    ListGRRZoneOwners: (element) =>
      pointersTo(element).flatMap(({ source }) => (source instanceof OutlineFeature ? source : [])),
  }),
];
