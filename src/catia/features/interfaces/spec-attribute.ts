import { INTERNAL } from "#catia/automation/interfaces/gap-reasons.ts";
import { CATILinkableObject } from "#catia/documents/interfaces/linkable.ts";
import { asInterface, queriedList } from "#catia/documents/interfaces/root-container.ts";
import {
  comInterface,
  type Extension,
  gap,
  type Implementation,
  implement,
  invalidArgument,
  method,
  overloads,
  t,
} from "#com";
import { holdsFeatures } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { roleOf } from "#model/inputs.ts";
import type { Linkable } from "#model/links.ts";
import { isUpToDate, updateAll } from "#model/update.ts";
import { changeRole, itemKindOf, requireAdded } from "../model/attributes.ts";
import { attributeKind, CATFlavorParam, constantFor, quality } from "../model/constants.ts";
import { Slot } from "../model/slot.ts";
import { flavorOf, follow } from "../model/structure.ts";

export const specObject = t.named("CATISpecObject");
const index = t.optional(t.long, 0);
const needToSave = t.optional(t.boolean, false);
const octet = t.integer(0, 255);

/** `CATISpecAttrAccess` has these too. */
export const ATTRIBUTE_GAPS = {
  links: gap(
    "links between attributes are not offered; link the features, and copy the value in a Build",
    "SetSpecAttribute GetSpecAttribute GetFinalSpecAttribute TestFinalAttributeValue",
  ),
  access: gap("every attribute passes to instances", "GetAccess SetAccess"),
  stamp: gap("stamps are kept for whole features; use CATISpecObject"),
  internal: gap(INTERNAL, "SetExternalObjectName GetExternalObjectName SetError GetError"),
};

export class CATISpecAttribute extends comInterface({
  name: "CATISpecAttribute",
  backedBy: Slot,
  doc: "One attribute of one feature. An index counts from 1, appends if it is 0, and is ignored outside lists.",
}) {
  GetOwner = method("The feature that has the attribute.", {}, specObject);
  GetName = method("The attribute's name.", {}, t.string);
  GetType = method("The attribute's kind; `tk_list` for any list.", {}, attributeKind);
  GetListType = method(
    "The kind of a list's items; `tk_list` until an untyped list gets its first.",
    {},
    attributeKind,
  );
  IsOfType = method("The attribute's kind in words, such as `tk_list(tk_double)`.", {}, t.string);
  GetQuality = method("The attribute's part in an update.", {}, quality);
  SetQuality = method("Changes the attribute's part in an update, here and in open instances.", { quality });
  TestAttributeValue = method("Whether the attribute has a value, of its own or inherited.", {}, t.boolean);
  UnsetAttributeValue = method("Drops the attribute's own value, so that it inherits again.");
  DumpValue = method("The attribute's value as text.", {}, t.string);
  Update = method(
    "Updates the features that the attribute holds, and gives how many were built.",
    {},
    t.long,
  );
  IsUpToDate = method("Whether the features that the attribute holds are up to date.", {}, t.boolean);

  GetString = method("Reads a `tk_string`; empty if unset.", { index }, t.string);
  GetDouble = method("Reads a `tk_double`; 0 if unset.", { index }, t.double);
  GetInteger = method("Reads a `tk_integer`; 0 if unset.", { index }, t.long);
  GetOctet = method("Reads a `tk_octet`; 0 if unset.", { index }, octet);
  GetBoolean = method("Reads a `tk_boolean`; false if unset.", { index }, t.boolean);
  GetSpecObject = method("Reads a `tk_specobject` or `tk_component`.", { index }, t.nullable(specObject));
  GetExternalObject = method(
    "Reads a `tk_external`.",
    { flavor: t.optional(CATFlavorParam), index },
    t.nullable(CATILinkableObject),
  );
  SetString = method("Writes a `tk_string`.", { value: t.string, index });
  SetDouble = method("Writes a `tk_double`.", { value: t.double, index });
  SetInteger = method("Writes a `tk_integer`.", { value: t.long, index });
  SetOctet = method("Writes a `tk_octet`.", { value: octet, index });
  SetBoolean = method("Writes a `tk_boolean`.", { value: t.boolean, index });
  SetSpecObject = method("Writes a `tk_specobject`, or a `tk_component`, which must have no father yet.", {
    value: t.nullable(specObject),
    index,
    needToSave,
    relative: index,
  });
  SetExternalObject = method("Writes a `tk_external`: a feature or a whole document.", {
    value: CATILinkableObject,
    index,
    needToSave,
  });

  GetListSize = method("How many items a list has.", {}, t.long);
  GetListString = method("Reads a whole list of `tk_string`.", {}, t.array(t.string));
  GetListDouble = method("Reads a whole list of `tk_double`.", {}, t.array(t.double));
  GetListInteger = method("Reads a whole list of `tk_integer`.", {}, t.array(t.long));
  SetListString = method("Writes a whole list of `tk_string`.", { values: t.array(t.string) });
  SetListDouble = method("Writes a whole list of `tk_double`.", { values: t.array(t.double) });
  SetListInteger = method("Writes a whole list of `tk_integer`.", { values: t.array(t.long) });
  ListSpecObjects = overloads(
    method("The features that the attribute holds.", {}, t.array(specObject)),
    method(
      "Those of the attribute's objects that have an interface, as that interface.",
      { name: t.interfaceName },
      queriedList,
    ),
  );
  GetPosition = method("Where a feature is in a list, or 0.", { item: specObject }, t.long);
  ChangePosition = method(
    "Moves a feature to just before a position. 1 if it moved, else 0.",
    { item: specObject, before: t.long },
    t.long,
  );
  RemovePosition = method("Takes an item out of a list.", { index: t.long });
  RemoveSpecObject = method("Takes a feature out of the attribute. A component lives on, without a father.", {
    item: specObject,
  });
  RemoveAll = method("Empties a list.");
  links = ATTRIBUTE_GAPS.links;
  access = ATTRIBUTE_GAPS.access;
  GetTimeStamp = ATTRIBUTE_GAPS.stamp;
  internal = ATTRIBUTE_GAPS.internal;
  stamps = gap("stamps are kept for whole features; use CATISpecObject", "GetUpdateStamp SetUpToDate");
  InverseAttrLink = gap("use CATISpecObject.ListPointing");
}

export class CATISpecAttrKey extends comInterface({
  name: "CATISpecAttrKey",
  backedBy: Slot,
  doc: "Stands for an attribute in `CATISpecAttrAccess`. A startup's keys serve for all its instances.",
}) {
  GetOwner = method("The feature that gave the key.", {}, specObject);
  GetName = method("The attribute's name.", {}, t.string);
  GetType = method("The attribute's kind; `tk_list` for any list.", {}, attributeKind);
  GetListType = method("The kind of a list's items.", {}, attributeKind);
}

export class CATSpecPointing extends comInterface({
  name: "CATSpecPointing",
  backedBy: Slot,
  doc: "An attribute that points at a feature.",
}) {
  GetAccess = method("The feature that points.", {}, t.named("CATISpecAttrAccess"));
  GetKey = method("The attribute through which it points.", {}, CATISpecAttrKey);
}

function objectsIn(slot: Slot): Linkable[] {
  return slot.links.flatMap((link) => follow(link, flavorOf(slot.feature)) ?? []);
}

function featuresIn(slot: Slot): Feature[] {
  return holdsFeatures(slot.attribute) ? objectsIn(slot).filter((object) => object instanceof Feature) : [];
}

function dump(slot: Slot): string {
  const { attribute } = slot;
  const items = holdsFeatures(attribute) ? objectsIn(slot).map(({ name }) => name) : slot.items;
  return attribute.isList ? JSON.stringify(items) : String(items[0] ?? "");
}

function featureAt(slot: Slot, position: number): Feature | null {
  const object = slot.getObject(position);
  if (object === null || object instanceof Feature) return object;
  return invalidArgument(`${slot.name} holds the document ${object.name}; use GetExternalObject`);
}

export const attributeBodies = {
  GetOwner: ({ feature }) => feature,
  GetName: ({ name }) => name,
  GetType: ({ attribute }) => (attribute.isList ? "any" : itemKindOf(attribute)),
  GetListType: (slot) => itemKindOf(slot.requireList()),
  IsOfType({ attribute }) {
    const kind = constantFor(itemKindOf(attribute));
    return attribute.isList && kind !== "tk_list" ? `tk_list(${kind})` : kind;
  },
  GetQuality: ({ feature, attribute }) => roleOf(feature, attribute),
  SetQuality: ({ feature, attribute }, args) =>
    changeRole(feature, requireAdded(feature, attribute), args.quality),
  TestAttributeValue: ({ hasValue }) => hasValue,
  UnsetAttributeValue: (slot) => slot.unset(),
  DumpValue: dump,
  Update: (slot) => updateAll(featuresIn(slot)),
  IsUpToDate: (slot) => featuresIn(slot).every(isUpToDate),

  GetString: (slot, { index }) => slot.get("string", index),
  GetDouble: (slot, { index }) => slot.get("double", index),
  GetInteger: (slot, { index }) => slot.get("integer", index),
  GetOctet: (slot, { index }) => slot.get("octet", index),
  GetBoolean: (slot, { index }) => slot.get("boolean", index),
  GetSpecObject: (slot, { index }) => featureAt(slot, index),
  GetExternalObject: (slot, { flavor, index }) => slot.getObject(index, flavor),
  SetString: (slot, { value, index }) => slot.set("string", value, index),
  SetDouble: (slot, { value, index }) => slot.set("double", value, index),
  SetInteger: (slot, { value, index }) => slot.set("integer", value, index),
  SetOctet: (slot, { value, index }) => slot.set("octet", value, index),
  SetBoolean: (slot, { value, index }) => slot.set("boolean", value, index),
  SetSpecObject: (slot, { value, index }) => slot.setObject(value, index, "link"),
  SetExternalObject: (slot, { value, index }) => slot.setObject(value, index, "external"),

  GetListSize: (slot) => slot.listItems.length,
  GetListString: (slot) => slot.getAll("string"),
  GetListDouble: (slot) => slot.getAll("double"),
  GetListInteger: (slot) => slot.getAll("integer"),
  SetListString: (slot, { values }) => slot.setAll("string", values),
  SetListDouble: (slot, { values }) => slot.setAll("double", values),
  SetListInteger: (slot, { values }) => slot.setAll("integer", values),
  ListSpecObjects: [
    (slot) => objectsIn(slot).filter((object) => object instanceof Feature),
    (slot, { name }) => asInterface(objectsIn(slot), name),
  ],
  GetPosition: (slot, { item }) => slot.positionOf(item),
  ChangePosition: (slot, { item, before }) =>
    Number(slot.move(item, before > slot.positionOf(item) ? before - 1 : before)),
  RemovePosition: (slot, { index }) => slot.removeAt(index),
  RemoveSpecObject: (slot, { item }) => slot.remove(item),
  RemoveAll: (slot) => slot.clear(),
} satisfies Implementation<typeof CATISpecAttribute, Slot>;

export const attributeExtensions: Extension[] = [
  implement(CATISpecAttribute, Slot, attributeBodies),
  implement(CATISpecAttrKey, Slot, attributeBodies),
  implement(CATSpecPointing, Slot, { GetAccess: ({ feature }) => feature, GetKey: (slot) => slot }),
];
