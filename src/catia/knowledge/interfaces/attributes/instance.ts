import { comInterface, type Extension, gap, implement, method, t } from "#com";
import type { Contribution } from "#environment/extension-point.ts";
import { Feature } from "#model/feature.ts";
import { implementerFinders } from "../../model/attributes/computed.ts";
import {
  type ExposedType,
  exposedTypesOf,
  hasExposedType,
  qualifiedName,
} from "../../model/attributes/exposed-types.ts";
import { getAttributeValue, setAttributeValue } from "../../model/attributes/reader.ts";
import { KIND_NAMES } from "../../model/values/kinds.ts";
import { CATIValue, givenValue } from "./value.ts";

class TypeObject {
  /** The type, then those that it derives from. */
  constructor(readonly lineage: readonly ExposedType[]) {}

  get type(): ExposedType {
    return this.lineage[0] ?? { name: "Feature" };
  }
}

export class CATIType extends comInterface({
  name: "CATIType",
  backedBy: TypeObject,
  doc: "A feature's type, as searches and reports name it.",
}) {
  Name = method("Its name, such as `PipingPart`.", {}, t.string);
  GetPackage = method("Its package, such as `PipingLayout`; empty for the host's own types.", {}, t.string);
  FatherType = method("The type that it derives from, or `null`.", {}, t.nullable(CATIType));
}

const NO_LISTENERS = "nothing listens to attributes: they are read again each time";

export class CATIInstance extends comInterface({
  name: "CATIInstance",
  backedBy: Feature,
  doc: "A feature's attributes by name, whether they are stored, computed or mapped.",
}) {
  GetValue = method(
    "An attribute's value, or `null` if it has no such attribute.",
    { key: t.string },
    t.nullable(CATIValue),
  );
  SetValue = method("Changes an added attribute, a user property or a parameter.", {
    key: t.string,
    value: givenValue,
  });
  Type = method("Its most specific type.", {}, CATIType);
  ListSupportedTypes = method("Its type, and its supertypes.", {}, t.array(CATIType));
  IsSupporting = method(
    "The feature itself, if it has a type such as `PipingLayout.PipingPart`, or else `null`.",
    { type: t.oneOf(t.string, CATIType) },
    t.nullable(CATIInstance),
  );
  GetOwner = method("The feature that holds it, or `null`.", {}, t.nullable(CATIInstance));

  noListeners = gap(
    NO_LISTENERS,
    `AddInstanceListener RemoveInstanceListener AdviseAttributeChanged AdviseDynamicAttributeAdded
    AdviseDynamicAttributeRemoved AdviseDynamicAttributeRenamed AdviseRemoved AdviseModification
    AdviseTypeChanged AdviseSpecificEvent`,
  );
}

export class CATIPspKweUserAttr extends comInterface({
  name: "CATIPspKweUserAttr",
  withoutReceiver: true,
  doc: "Computed attributes. A script implements it for a package, such as `PipingLayout`, with `CATImplementClass`.",
}) {
  DefineKweUserAttr = method(
    "The attributes that a type of the package gains. `label` is the name that users see.",
    { typeName: t.string },
    t.nullable(
      t.array(t.record({ name: t.string, type: t.choice(...KIND_NAMES), label: t.optional(t.string) })),
    ),
  );
  GetValue = method(
    "Computes one of them for an object, or gives `null`. A length is in mm, and an angle in degrees.",
    { instance: CATIInstance, key: t.string },
    t.nullable(givenValue),
  );
}

export const computedAttributes: Contribution = implementerFinders.contribute(({ resolver }, packageName) =>
  resolver.scriptClientFor(packageName, CATIPspKweUserAttr),
);

export const instanceExtensions: Extension[] = [
  implement(CATIInstance, Feature, {
    GetValue: (feature, { key }) => getAttributeValue(feature, key),
    SetValue: (feature, { key, value }) => setAttributeValue(feature, key, value),
    Type: (feature) => new TypeObject(exposedTypesOf(feature)),
    ListSupportedTypes: (feature) =>
      exposedTypesOf(feature).map((_, rank, lineage) => new TypeObject(lineage.slice(rank))),
    IsSupporting: (feature, { type }) =>
      hasExposedType(feature, typeof type === "string" ? type : qualifiedName(type.type)) ? feature : null,
    GetOwner: ({ father }) => father,
  }),
  implement(CATIType, TypeObject, {
    Name: ({ type }) => type.name,
    GetPackage: ({ type }) => type.package ?? "",
    FatherType: ({ lineage }) => (lineage.length > 1 ? new TypeObject(lineage.slice(1)) : null),
  }),
];

declare module "#com" {
  interface NamedInterfaces {
    CATIInstance: typeof CATIInstance;
  }
}
