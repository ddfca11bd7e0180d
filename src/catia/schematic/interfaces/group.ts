import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, method, out, t } from "#com";
import { GroupFeature } from "../model/component.ts";
import { addMember, removeMember } from "../model/editing/groups.ts";
import { schematicOf } from "../model/schematic.ts";
import { doubleList, objectList } from "./lists/automation-lists.ts";
import { aConnectable, anAxisSystem, connectables } from "./value-types.ts";
import { anAppZone } from "./zone.ts";

export class SchCompGroupExt extends comInterface({
  name: "SchCompGroupExt",
  base: AnyObject,
  iid: "286b4b3b-82bc-4cd8-b0ef-63a933dffff9",
  doc: "A group of components and routes. `SchMovable` moves them together, and `SchComponent.PlaceInSpace` places a copy of them, connected as they are.",
}) {
  GetPlacementAxis = method("The axis system, on the members' sheet, that placing puts where it is told.", {
    axis: out(doubleList),
  });
  SetPlacementAxis = method("Sets that axis system. The members stay where they are.", {
    axis: anAxisSystem,
  });
}

export class SchComponentGroup extends comInterface({
  name: "SchComponentGroup",
  base: AnyObject,
  iid: "f05b1410-391a-40c3-a4ed-c7a23724ea88",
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
  doc: "A group's application side.",
}) {
  ListZones = method("The zones, of a class or of any, that hold some of its members.", {
    className: t.optional(t.string, ""),
    zones: out(objectList(anAppZone)),
  });
}

export const groupExtensions: Extension[] = [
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
];
