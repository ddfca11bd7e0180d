// Moving things, and the groups and networks that move together.
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { type Class, comInterface, type Extension, implement, invalidArgument, method, out, t } from "#com";
import { placement } from "#geometry/plane/transform.ts";
import { GroupFeature } from "../model/component.ts";
import { ConnectableFeature } from "../model/connectable.ts";
import { addMember, removeMember } from "../model/editing/groups-and-zones.ts";
import { extremitiesOf, MAX_PATHS, Network, pathsBetween } from "../model/network.ts";
import { type Movable, rotate, scale, scaleEach, transformMovable } from "../model/rules/transforming.ts";
import { schematicOf } from "../model/schematic.ts";
import { doubleList, objectList } from "./lists.ts";
import {
  aConnectable,
  anAppZone,
  anAxisSystem,
  aPoint,
  aScale,
  connectables,
  objectType,
} from "./value-types.ts";

export class SchMovable extends comInterface({
  name: "SchMovable",
  base: AnyObject,
  iid: "71229b43-d27a-4596-a9c9-d056e5cd700d",
  backedBy: [ConnectableFeature, Network],
  doc: "Moves a component, a route, a group or a network. Components that are joined directly go along, and connected routes follow and stay orthogonal. A component or a group turns about its origin, and the others about their middle.",
}) {
  Transform = method(
    "Applies a transformation: the x axis, the y axis and the origin that the sheet's go to.",
    { matrix: anAxisSystem },
  );
  Translate = method("Moves it by a vector.", { vector: aPoint });
  Rotate = method("Turns it anticlockwise by an angle in radians.", { angle: t.double });
  Scale = method("Enlarges it by a factor.", { factor: aScale });
  ScaleSelectedObjects = method("Enlarges the components in a list, each about its own origin.", {
    objects: connectables,
    factor: aScale,
  });
}

export class SchMovable2 extends comInterface({
  name: "SchMovable2",
  base: AnyObject,
  iid: "10eee4ae-16a5-4c7c-bfc9-f29eb3926dd5",
  backedBy: [ConnectableFeature, Network],
  doc: "Turns a component, a route, a group or a network about any point.",
}) {
  RotateAtPoint = method("Turns it anticlockwise by an angle in radians.", {
    angle: t.double,
    center: aPoint,
  });
}

export class SchCompGroupExt extends comInterface({
  name: "SchCompGroupExt",
  base: AnyObject,
  iid: "286b4b3b-82bc-4cd8-b0ef-63a933dffff9",
  backedBy: GroupFeature,
  doc: "A group of components and routes. `SchMovable` moves them together, and `SchComponent.PlaceInSpace` places a copy of them, connected as they are.",
}) {
  GetPlacementAxis = method("The group's origin and axes, used when it is placed.", {
    axis: out(doubleList),
  });
  SetPlacementAxis = method("Sets the group's origin and axes. The members stay where they are.", {
    axis: anAxisSystem,
  });
}

export class SchComponentGroup extends comInterface({
  name: "SchComponentGroup",
  base: AnyObject,
  iid: "f05b1410-391a-40c3-a4ed-c7a23724ea88",
  backedBy: GroupFeature,
  doc: "A group's members.",
}) {
  AddMember = method("Adds a placed component or a route.", { member: aConnectable });
  RemoveMember = method("Takes a member out. It stays on its sheet.", { member: aConnectable });
  ListMembers = method("Its members.", {}, connectables);
}

export class SchAppGroup extends comInterface({
  name: "SchAppGroup",
  base: AnyObject,
  iid: "9e1e350f-a11d-4635-971c-2477c8b5efba",
  backedBy: GroupFeature,
  doc: "A group's application side.",
}) {
  ListZones = method("The zones, of a class or of any, that hold some of its members.", {
    className: t.optional(t.string, ""),
    zones: out(objectList(anAppZone)),
  });
}

export const networks = objectList(objectType("SchNetworkAnalysis", [Network]));

export class SchNetworkAnalysis extends comInterface({
  name: "SchNetworkAnalysis",
  base: AnyObject,
  iid: "62101f72-359f-4f3b-baed-ae6247b9843f",
  backedBy: Network,
  doc: "A network: every component and route that connections lead to. It keeps the members that it was found with.",
}) {
  ListNetworkObjects = method(
    "Its members, oldest first; those of a path, in order along it.",
    {},
    connectables,
  );
  ListExtremityObjects = method("The members that have at most one connection within it.", {}, connectables);
  FindPaths = method(
    `Every path between two members that passes no member twice, shortest first. More than ${MAX_PATHS} is an error.`,
    { from: aConnectable, to: aConnectable },
    networks,
  );
}

export const movableExtensions: Extension[] = [
  ...[ConnectableFeature, Network].flatMap((hostClass: Class<Movable>) => [
    implement(SchMovable, hostClass, {
      Transform: (movable, { matrix }) => transformMovable(movable, matrix),
      Translate: (movable, { vector }) => transformMovable(movable, placement(vector)),
      Rotate: (movable, { angle }) => rotate(movable, angle),
      Scale: (movable, { factor }) => scale(movable, factor),
      ScaleSelectedObjects: (_, { objects, factor }) => scaleEach(objects, factor),
    }),
    implement(SchMovable2, hostClass, {
      RotateAtPoint: (movable, { angle, center }) => rotate(movable, angle, center),
    }),
  ]),
  implement(SchCompGroupExt, GroupFeature, {
    GetPlacementAxis: ({ axis }) => axis,
    SetPlacementAxis(group, { axis }) {
      group.axis = axis;
    },
  }),
  implement(SchComponentGroup, GroupFeature, {
    AddMember: (group, { member }) => addMember(group, member),
    RemoveMember: (group, { member }) => removeMember(group, member),
    ListMembers: ({ members }) => members,
  }),
  implement(SchAppGroup, GroupFeature, {
    ListZones(group, { className }) {
      const members = new Set(group.members);
      return schematicOf(group.document).zones.filter(
        (zone) =>
          (className === "" || zone.className === className) &&
          zone.members.some((member) => members.has(member)),
      );
    },
  }),
  implement(SchNetworkAnalysis, Network, {
    ListNetworkObjects: ({ members }) => members,
    ListExtremityObjects: ({ members }) => extremitiesOf(members),
    FindPaths({ members, owner }, { from, to }) {
      const outsider = [from, to].find((object) => !members.includes(object));
      if (outsider) invalidArgument(`${outsider.name} is not in this network`);
      return pathsBetween(members, from, to).map((path) => new Network(owner, path));
    },
  }),
];
