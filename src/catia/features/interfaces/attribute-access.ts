import { asInterface, queriedList } from "#catia/documents/interfaces/root-container.ts";
import {
  comInterface,
  type Extension,
  gap,
  implement,
  type Method,
  method,
  out,
  overloads,
  type ParameterList,
  type TypeLike,
  t,
} from "#com";
import { Feature } from "#model/feature.ts";
import { findAttribute, requireAttribute, visibleAttributes } from "../model/attributes.ts";
import { synchronize, synchronizeAllInstances } from "../model/instances.ts";
import { pointingAt, Slot } from "../model/slot.ts";
import {
  ATTRIBUTE_GAPS,
  attributeBodies,
  CATISpecAttribute,
  CATISpecAttrKey,
  specObject,
} from "./spec-attribute.ts";

/** An attribute's name, or a key or attribute object that stands for it. */
export const attributeName = t.converted(
  t.oneOf(t.string, CATISpecAttrKey, CATISpecAttribute),
  (key) => (typeof key === "string" ? key : key.name),
  (name) => name,
);

/** A member of `CATISpecAttribute`, with the attribute as one more parameter in front. */
function keyed<Parameters extends ParameterList, Result extends TypeLike | undefined>({
  doc,
  parameters,
  result,
}: Method<Parameters, Result>): Method<{ key: typeof attributeName } & Parameters, Result> {
  return method(doc, { key: attributeName, ...parameters }, result);
}

type KeyedBody<Body> = Body extends (slot: Slot, args: infer Args) => infer Result
  ? (feature: Feature, args: Args & { readonly key: string }) => Result
  : never;

/** The body of such a member. */
function onSlot<Body extends (slot: Slot, args: never) => unknown>(body: Body): KeyedBody<Body> {
  const run = (feature: Feature, args: { key: string }) => body(new Slot(feature, args.key), args as never);
  return run as KeyedBody<Body>;
}

const { GetOwner, GetName, GetType, ListSpecObjects, ...sharedBodies } = attributeBodies;
const keyedBodies = Object.fromEntries(
  Object.entries(sharedBodies).map(([name, body]) => [name, onSlot(body)]),
) as { [Name in keyof typeof sharedBodies]: KeyedBody<(typeof sharedBodies)[Name]> };

export class CATISpecAttrAccess extends comInterface({
  name: "CATISpecAttrAccess",
  backedBy: Feature,
  doc:
    "A feature's attributes, by name or by key. An index counts from 1, appends if it is 0, and is ignored outside " +
    "lists. Built-in attributes can only be read.",
}) {
  readonly #of = new CATISpecAttribute();

  GetAttrKey = method(
    "The key of an attribute, or `null` if there is none of that name.",
    { name: t.string },
    t.nullable(CATISpecAttrKey),
  );
  ListAttrNames = method("The names of all attributes.", {}, t.array(t.string));
  ListAttrKeys = method("The keys of all attributes.", {}, t.array(CATISpecAttrKey));
  TestAttrName = method("Whether there is an attribute of this name.", { key: attributeName }, t.boolean);
  TestAttrKey = method("Whether there is an attribute for this key.", { key: attributeName }, t.boolean);

  TestAttributeValue = keyed(this.#of.TestAttributeValue);
  UnsetAttributeValue = keyed(this.#of.UnsetAttributeValue);
  GetQuality = keyed(this.#of.GetQuality);
  SetQuality = keyed(this.#of.SetQuality);
  IsOfType = keyed(this.#of.IsOfType);
  DumpValue = keyed(this.#of.DumpValue);
  Update = keyed(this.#of.Update);
  IsUpToDate = keyed(this.#of.IsUpToDate);
  GetString = keyed(this.#of.GetString);
  GetDouble = keyed(this.#of.GetDouble);
  GetInteger = keyed(this.#of.GetInteger);
  GetOctet = keyed(this.#of.GetOctet);
  GetBoolean = keyed(this.#of.GetBoolean);
  GetSpecObject = keyed(this.#of.GetSpecObject);
  GetExternalObject = keyed(this.#of.GetExternalObject);
  SetString = keyed(this.#of.SetString);
  SetDouble = keyed(this.#of.SetDouble);
  SetInteger = keyed(this.#of.SetInteger);
  SetOctet = keyed(this.#of.SetOctet);
  SetBoolean = keyed(this.#of.SetBoolean);
  SetSpecObject = keyed(this.#of.SetSpecObject);
  SetExternalObject = keyed(this.#of.SetExternalObject);
  GetListSize = keyed(this.#of.GetListSize);
  GetListType = keyed(this.#of.GetListType);
  GetListString = keyed(this.#of.GetListString);
  GetListDouble = keyed(this.#of.GetListDouble);
  GetListInteger = keyed(this.#of.GetListInteger);
  SetListString = keyed(this.#of.SetListString);
  SetListDouble = keyed(this.#of.SetListDouble);
  SetListInteger = keyed(this.#of.SetListInteger);
  GetPosition = keyed(this.#of.GetPosition);
  ChangePosition = keyed(this.#of.ChangePosition);
  RemovePosition = keyed(this.#of.RemovePosition);
  RemoveSpecObject = keyed(this.#of.RemoveSpecObject);
  RemoveAll = keyed(this.#of.RemoveAll);
  ListSpecObjects = overloads(
    keyed(this.#of.ListSpecObjects.methods[0]),
    keyed(this.#of.ListSpecObjects.methods[1]),
  );

  GetListOctet = method("Reads a whole list of `tk_octet`.", { key: attributeName }, t.array(t.long));
  SetListOctet = method("Writes a whole list of `tk_octet`.", {
    key: attributeName,
    values: t.array(t.integer(0, 255)),
  });
  InsertAtPosition = method("Puts a feature into a list, and moves up those from there on.", {
    key: attributeName,
    item: specObject,
    index: t.long,
  });
  MoveInPosition = method(
    "Moves a feature to a position in its list. 1 if it moved, else 0.",
    { key: attributeName, item: specObject, index: t.long },
    t.long,
  );
  ListPointingObjects = method(
    "The features that point at this one and have an interface; with a key, only through that attribute.",
    { name: t.interfaceName, key: t.optional(attributeName) },
    queriedList,
  );
  Synchronize = method(
    "Takes on the attributes and components that the reference has gained, and drops those that it has lost.",
    { keys: t.optional(t.array(attributeName)) },
  );
  SynchronizeAllInstances = method(
    "Synchronizes every instance in the open documents, theirs too, and lists them.",
    { keys: t.optional(t.array(attributeName)), instances: out(t.array(specObject)) },
  );
  links = ATTRIBUTE_GAPS.links;
  access = ATTRIBUTE_GAPS.access;
  GetTimeStamp = ATTRIBUTE_GAPS.stamp;
  internal = ATTRIBUTE_GAPS.internal;
  privacy = gap("every component passes to instances", "SetPrivate UnsetPrivate");
  GetLiteral = gap("attributes are not parameters; read them with the Get members");
}

export function slotsOf(feature: Feature): Slot[] {
  return [...visibleAttributes(feature).keys()].map((name) => Slot.of(feature, name));
}

export function slotNamed(feature: Feature, { name }: { name: string }): Slot | null {
  return findAttribute(feature, name) ? Slot.of(feature, name) : null;
}

function hasAttribute(feature: Feature, { key }: { key: string }): boolean {
  return findAttribute(feature, key) !== undefined;
}

/** `CATISpecObject` has these two as well. */
export const synchronizing = {
  Synchronize(feature: Feature, { keys }: { keys: readonly string[] | undefined }): void {
    for (const key of keys ?? []) requireAttribute(feature, key);
    synchronize(feature, keys);
  },
  SynchronizeAllInstances(feature: Feature, { keys }: { keys: readonly string[] | undefined }): Feature[] {
    for (const key of keys ?? []) requireAttribute(feature, key);
    return synchronizeAllInstances(feature, keys);
  },
};

export const attributeAccessExtension: Extension = implement(CATISpecAttrAccess, Feature, {
  GetAttrKey: slotNamed,
  ListAttrNames: (feature) => [...visibleAttributes(feature).keys()],
  ListAttrKeys: slotsOf,
  TestAttrName: hasAttribute,
  TestAttrKey: hasAttribute,

  ...keyedBodies,
  ListSpecObjects: [onSlot(ListSpecObjects[0]), onSlot(ListSpecObjects[1])],

  GetListOctet: (feature, { key }) => new Slot(feature, key).getAll("octet"),
  SetListOctet: (feature, { key, values }) => new Slot(feature, key).setAll("octet", values),
  InsertAtPosition: (feature, { key, item, index }) => new Slot(feature, key).insert(item, index),
  MoveInPosition: (feature, { key, item, index }) => Number(new Slot(feature, key).move(item, index)),
  ListPointingObjects(feature, { name, key }) {
    const slots = pointingAt(feature).filter((slot) => key === undefined || slot.name === key);
    return asInterface(new Set(slots.map((slot) => slot.feature)), name);
  },
  ...synchronizing,
});

declare module "#com" {
  interface NamedInterfaces {
    CATISpecAttrAccess: typeof CATISpecAttrAccess;
  }
}
