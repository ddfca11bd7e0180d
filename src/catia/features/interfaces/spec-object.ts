import { INTERNAL } from "#catia/automation/interfaces/gap-reasons.ts";
import { CATIContainer, RootContainer } from "#catia/documents/interfaces/root-container.ts";
import {
  comInterface,
  type Extension,
  fail,
  gap,
  IUnknown,
  implement,
  invalidArgument,
  lateTypes,
  method,
  out,
  overloads,
  t,
} from "#com";
import type { AttributeRole } from "#model/attributes.ts";
import { overrideOf } from "#model/builders.ts";
import { Feature } from "#model/feature.ts";
import { ExternalLink } from "#model/links.ts";
import { detach } from "#model/tree.ts";
import { isUpToDate, markStale, update } from "#model/update.ts";
import { addAttribute, removeAttribute, requireAdded, requireAttribute } from "../model/attributes.ts";
import {
  attributeKind,
  CATFlavorParam,
  CATParentKind,
  type ItemKind,
  type ParentKind,
  quality,
} from "../model/constants.ts";
import { CustomFeature, startUpOf } from "../model/custom-feature.ts";
import { instantiate, isSynchronized, reset } from "../model/instances.ts";
import { FEATURE_KINDS, pointingAt, Slot } from "../model/slot.ts";
import {
  fatherOf,
  flavorOf,
  follow,
  isInstantiatedElsewhere,
  isLoaded,
  referenceLinkOf,
  relativeOf,
  removeFeature,
  rootFatherOf,
  setFlavor,
  whyNotComponent,
} from "../model/structure.ts";
import { attributeName, CATISpecAttrAccess, slotNamed, slotsOf, synchronizing } from "./attribute-access.ts";
import { displayNameOf, nameAfter, rename } from "./naming.ts";
import { CATISpecAttribute, CATSpecPointing } from "./spec-attribute.ts";

const role = t.optional(quality, "neutral");
const domain = t.optional(IUnknown);
const relative = t.optional(CATParentKind, "Reference");

export class CATISpecObject extends comInterface({
  name: "CATISpecObject",
  backedBy: Feature,
  doc: "Any feature, as the feature modeler sees it: its type, its relatives, its attributes and its update.",
}) {
  readonly #access = new CATISpecAttrAccess();

  GetName = method("The name that it was made with; its startup's if it was given none.", {}, t.string);
  SetName = method("Changes that name, and the display name with it.", { name: t.string });
  GetDisplayName = method("The name that it shows, such as `Screw.1`.", {}, t.string);
  SetDisplayName = method("Changes the name that it shows.", { name: t.string });
  SetAutoNameFather = method("Names it after another feature, unless its name was chosen.", {
    father: CATISpecObject,
  });

  GetType = method("Its late type.", {}, t.string);
  GetSuperType = method("The type that its own derives from; empty if there is none.", {}, t.string);
  IsSubTypeOf = method("Whether its type is this one, or derives from it.", { type: t.string }, t.boolean);
  GetFeatContainer = method("The container that it is in.", {}, CATIContainer);

  Instanciate = method(
    "Makes an instance of a startup or of one of its instances, by default in the same container.",
    {
      name: t.optional(t.string, ""),
      container: t.optional(CATIContainer),
      needToSave: t.optional(t.boolean, false),
    },
    CATISpecObject,
  );
  GetReference = method("The feature that it is an instance of.", {}, t.nullable(CATISpecObject));
  GetStartUp = method("The first feature of its chain of instances.", {}, t.nullable(CATISpecObject));
  CanGetReference = method("Whether its reference can be had without opening a document.", {}, t.boolean);
  SymbolIsLoaded = method("1 if a relative is in an open document, else 0.", { relative }, t.long);
  SymbolIsExternal = method("1 if a relative is in another document, else 0.", { relative }, t.long);
  GetBindParameter = method("Whether its links may open documents.", {}, CATFlavorParam);
  SetBindParameter = method("With `IN_SESSION`, its links into closed documents give `null`.", {
    flavor: CATFlavorParam,
  });
  IsSynchronized = method(
    "Whether it has all the attributes and components of its reference.",
    {},
    t.boolean,
  );
  Synchronize = this.#access.Synchronize;
  SynchronizeAllInstances = this.#access.SynchronizeAllInstances;
  Reset = method("Drops an instance's own values and components, and synchronizes it.");

  AddAttribute = overloads(
    method(
      "Adds an attribute. An untyped `tk_list` takes the kind of its first item.",
      { name: t.string, kind: attributeKind, role },
      CATISpecAttribute,
    ),
    method(
      "Adds a list with a kind of item.",
      { name: t.string, kind: attributeKind, itemKind: attributeKind, role },
      CATISpecAttribute,
    ),
    method(
      "Adds an attribute for features of a late type.",
      { name: t.string, kind: attributeKind, lateType: t.string, role },
      CATISpecAttribute,
    ),
    method(
      "Adds a list for features of a late type.",
      { name: t.string, kind: attributeKind, itemKind: attributeKind, lateType: t.string, role },
      CATISpecAttribute,
    ),
    method(
      "Adds an attribute that is defined like another feature's.",
      { like: CATISpecAttribute },
      CATISpecAttribute,
    ),
  );
  RemoveAttribute = method("Removes an added attribute, here and from open instances.", {
    key: attributeName,
  });
  GetAttribute = method(
    "An attribute by name, or `null`.",
    { name: t.string },
    t.nullable(CATISpecAttribute),
  );
  ListAttributes = method("All its attributes.", {}, t.array(CATISpecAttribute));
  ListPointing = method("The attributes in the open documents that point at it.", {
    pointers: out(t.array(CATSpecPointing)),
  });

  GetFather = method("The feature that it is a component of.", {}, t.nullable(CATISpecObject));
  GetRootFather = method("The topmost feature above it; itself if it has no father.", {}, CATISpecObject);
  ListComponents = method("The features that it owns.", {}, t.array(CATISpecObject));
  RemoveComponent = method("Gives up a component, which lives on without a father.", {
    child: CATISpecObject,
  });
  CanRemove = method("1 if `Remove` would delete this component, else 0.", { child: CATISpecObject }, t.long);
  Remove = method("Deletes a component.", { child: CATISpecObject, forCloseContext: t.optional(t.long, 0) });

  Update = method(
    "Builds what is stale, upstream first, and gives how many features it built.",
    { domain },
    t.long,
  );
  IsUpToDate = method("Whether an update would have nothing to do.", { domain }, t.boolean);
  SetUpToDate = method("With `false`, makes the next update build it. `true` is refused.", {
    flag: t.boolean,
  });
  GetUpdateStamp = method(
    "A number that grows when its inputs change and when it is built, and not otherwise.",
    {},
    t.long,
  );
  GetTimeStamp = method(
    "A number that grows with each change to it. It is not a date, and is valid only in this session.",
    {},
    t.double,
  );
  IsOlderThan = method(
    "1 if the other feature was last changed before this one, else 0, as in CATIA.",
    { other: CATISpecObject },
    t.long,
  );
  building = gap("use Update", "Build BuildShape");
  InverseAttrLink = gap("use ListPointing");
  ChangeFather = gap("use RemoveComponent, then SetSpecObject on the new father");
  internal = gap(
    INTERNAL,
    "GetQuality GetUserId SetUserId Dump GetImplementationValue SetImplementationValue GetSequenceReference",
  );
}

export class LifeCycleObject extends comInterface({
  name: "LifeCycleObject",
  backedBy: CustomFeature,
  doc: "A startup or an instance of one.",
}) {
  remove = method("Deletes the feature with its components, whether it has a father or not.");
}

interface NewAttribute {
  readonly name: string;
  readonly kind: ItemKind;
  readonly itemKind?: ItemKind;
  readonly lateType?: string;
  readonly role: AttributeRole;
}

function add(feature: Feature, { name, kind, itemKind, lateType, role }: NewAttribute): Slot {
  const list = kind === "any" || undefined;
  if (itemKind !== undefined && !list) invalidArgument("only a tk_list has a kind of item");
  if (itemKind === "any") invalidArgument("a list cannot hold lists");
  const held = itemKind ?? (list && lateType ? "link" : kind);
  if (lateType && !FEATURE_KINDS.includes(held))
    invalidArgument("only an attribute that holds features has a late type");
  addAttribute(feature, { name, kind: held, list, role, of: lateType || undefined });
  return Slot.of(feature, name);
}

function requireComponent(father: Feature, child: Feature): Feature {
  const reason = whyNotComponent(father, child);
  return reason === undefined ? child : fail(reason);
}

function isRelativeLoaded(feature: Feature, kind: ParentKind): boolean {
  const link = relativeOf(feature, kind);
  return link !== null && isLoaded(link);
}

function referenceOf(feature: Feature): Feature | null {
  const link = referenceLinkOf(feature);
  return link && follow(link, flavorOf(feature)) && feature.reference;
}

export const specObjectExtensions: Extension[] = [
  implement(CATISpecObject, Feature, {
    GetName: (feature) => (feature instanceof CustomFeature ? feature.internalName : displayNameOf(feature)),
    SetName(feature, args) {
      rename(feature, args);
      if (feature instanceof CustomFeature) feature.internalName = args.name;
    },
    GetDisplayName: displayNameOf,
    SetDisplayName: rename,
    SetAutoNameFather: (feature, { father }) => nameAfter(feature, father),

    GetType: (feature) => feature[lateTypes]()[0] ?? "",
    GetSuperType: (feature) => feature[lateTypes]().slice(0, -1)[1] ?? "",
    IsSubTypeOf: (feature, { type }) => feature[lateTypes]().includes(type),
    GetFeatContainer: ({ document }) => RootContainer.of(document),

    Instanciate: (feature, { name, container }) =>
      instantiate(feature, container?.owner ?? feature.document, name),
    GetReference: referenceOf,
    GetStartUp: (feature) =>
      follow(relativeOf(feature, "StartUp") ?? feature, flavorOf(feature)) && startUpOf(feature),
    CanGetReference: (feature) => isLoaded(referenceLinkOf(feature) ?? feature),
    SymbolIsLoaded: (feature, { relative }) => Number(isRelativeLoaded(feature, relative)),
    SymbolIsExternal(feature, { relative }) {
      const link = relativeOf(feature, relative) ?? feature;
      return Number(link instanceof ExternalLink || link.document !== feature.document);
    },
    GetBindParameter: flavorOf,
    SetBindParameter: (feature, { flavor }) => setFlavor(feature, flavor),
    IsSynchronized: isSynchronized,
    ...synchronizing,
    Reset: reset,

    AddAttribute: [
      add,
      add,
      add,
      add,
      (feature, { like }) => {
        addAttribute(feature, requireAdded(like.feature, like.attribute).definition);
        return Slot.of(feature, like.name);
      },
    ],
    RemoveAttribute: (feature, { key }) =>
      removeAttribute(feature, requireAdded(feature, requireAttribute(feature, key))),
    GetAttribute: slotNamed,
    ListAttributes: slotsOf,
    ListPointing: pointingAt,

    GetFather: fatherOf,
    GetRootFather: rootFatherOf,
    ListComponents: ({ components }) => components,
    RemoveComponent: (feature, { child }) => detach(requireComponent(feature, child)),
    CanRemove: (feature, { child }) =>
      Number(whyNotComponent(feature, child) === undefined && !isInstantiatedElsewhere(child)),
    Remove: (feature, { child }) => removeFeature(requireComponent(feature, child)),

    Update: update,
    IsUpToDate: isUpToDate,
    SetUpToDate(feature, { flag }) {
      const override = overrideOf(feature, "SetUpToDate");
      if (override) override.SetUpToDate({ flag });
      else if (flag) invalidArgument("only Update can make a feature up to date");
      else markStale(feature);
    },
    GetUpdateStamp: (feature) => 2 * (feature.buildCount ?? 0) + (isUpToDate(feature) ? 0 : 1),
    GetTimeStamp: ({ changedAt }) => changedAt,
    IsOlderThan: (feature, { other }) => Number(other.changedAt < feature.changedAt),
  }),
  implement(LifeCycleObject, CustomFeature, { remove: removeFeature }),
];

declare module "#com" {
  interface NamedInterfaces {
    CATISpecObject: typeof CATISpecObject;
  }
}
