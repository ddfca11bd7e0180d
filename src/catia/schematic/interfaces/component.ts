import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Parameters } from "#catia/knowledge/interfaces/parameters/parameters.ts";
import { UserPropertyList } from "#catia/knowledge/model/parameters/parameter-lists.ts";
import {
  comInterface,
  type Extension,
  fail,
  implement,
  invalidArgument,
  method,
  out,
  property,
  settable,
  t,
} from "#com";
import { IDENTITY } from "#geometry/plane/transform.ts";
import { connectorNamed, numberTerminals, terminalsOf } from "../model/circuits/devices.ts";
import { ComponentFeature } from "../model/component.ts";
import { findImage } from "../model/editing/graphics.ts";
import { localReference } from "../model/editing/importing.ts";
import { axisOf, inlineOf } from "../model/editing/inline.ts";
import { can, perform } from "../model/rules/component-actions.ts";
import { ConnectAbility, type Info } from "../model/rules/infos.ts";
import { insertWith } from "../model/rules/insert-rule.ts";
import { placeWith } from "../model/rules/place-rule.ts";
import {
  instantiate,
  mayPlaceInSpace,
  placeInSpace,
  placeOnObject,
  replace,
  sourceOf,
} from "../model/rules/placing.ts";
import { mayScale } from "../model/rules/transforming.ts";
import { currentDocument } from "../model/session.ts";
import { anAbility, anInsertInfo, aPlaceInfo } from "./compatible.ts";
import { doubleList } from "./lists.ts";
import {
  aComponent,
  aConnectable,
  aConnector,
  aDocument,
  anAxisSystem,
  aPoint,
  aRoute,
  aSymbolOrImage,
  question,
} from "./value-types.ts";

/** Where none is given, it is the primary symbol, or the first image. */
const graphic = t.optional(aSymbolOrImage);
const yes = out(t.boolean);
const instance = out(aComponent);

export class SchComponent extends comInterface({
  name: "SchComponent",
  base: AnyObject,
  iid: "608c64d1-5601-4f9d-9cb8-19df5ef99942",
  backedBy: ComponentFeature,
  doc: "A reference component, which can be placed, or an instance of one. An axis system is six numbers: the x axis, the y axis and the origin. A `null` graphic is the primary symbol, or the first image.",
}) {
  Tag = settable(
    "What the drawing and the lists call it. Components with one tag are parts of one device. Until it is set, it is the name, or empty if that is automatic.",
    t.string,
  );
  UserProperties = property(
    "The properties of this one alone, such as a fuse's `Rating`. Those of its reference are in `Product.UserRefProperties`.",
    Parameters,
  );
  TerminalNumbers = settable("The names of its connectors, in order.", t.array(t.string));
  GetConnector = method("Its connector of that name.", { name: t.string }, aConnector);

  IsAReference = question("Whether it is a reference rather than an instance.");
  IsInserted = question("Whether both ends of one of its internal flows are connected to routes.", {
    graphic,
  });
  CreateLocalReference = method(
    "The reference's copy in another document, made the first time.",
    { document: aDocument },
    aComponent,
  );

  PlaceInSpace = method("Places it, unconnected, on the working sheet of its own document.", {
    graphic,
    axis: anAxisSystem,
    instance,
  });
  CreateComponentInst = method("As `PlaceInSpace`, by default at the origin, and without calling any hook.", {
    graphic,
    axis: t.optional(anAxisSystem, IDENTITY),
    instance,
  });
  PlaceOnObject = method(
    "Inserts it into a route at the axis system's origin, or places it on the nearest free connector.",
    { graphic, axis: anAxisSystem, target: aConnectable, instance },
  );
  QueryConnectAbility = method(
    "The info that `IsTargetOKForPlace` and `IsTargetOKForInsert` take.",
    { graphic },
    anAbility,
  );
  PlaceOnComponentWithInfo = method(
    "Places it so that the two connectors meet face to face, and connects them.",
    { info: aPlaceInfo },
    aComponent,
  );
  InsertIntoRouteWithInfo = method(
    "Cuts the route and connects it in the gap. The new route is the later part.",
    { info: anInsertInfo, instance, later: out(aRoute) },
  );

  Slide = method("Moves an inserted component along its routes, to the place nearest a point.", {
    graphic,
    to: aPoint,
  });
  FlipConnected = method("Connects it by its next flow or connector. With one flow, that turns it round.", {
    graphic,
  });
  FlipOnLine = method("Mirrors an inserted component over its route.", { graphic });
  FlipHorizontal = method("Mirrors an unconnected component over the horizontal through its origin.", {
    graphic,
  });
  FlipVertical = method("Mirrors an unconnected component over the vertical through its origin.", {
    graphic,
  });
  Uninsert = method("Leaves it unconnected where it is. The earlier route takes over the later one.", {
    graphic,
  });

  OKToPlaceInSpace = question("Whether `PlaceInSpace` can be called.", { graphic });
  OKToSlide = question("Whether `Slide` can be called.", { graphic });
  OKToFlipConnected = question("Whether `FlipConnected` can be called.", { graphic });
  OKToFlipOnLine = method("Whether `FlipOnLine` can be called, and if so the line.", {
    graphic,
    yes,
    point: out(doubleList),
    vector: out(doubleList),
  });
  OKToFlipHorizontal = question("Whether `FlipHorizontal` can be called.", { graphic });
  OKToFlipVertical = question("Whether `FlipVertical` can be called.", { graphic });
  OKToUninsert = question("Whether `Uninsert` can be called.", { graphic });
  OKToScale = question("Whether it can be scaled.", { graphic });
}

export class SchComponent2 extends comInterface({
  name: "SchComponent2",
  base: AnyObject,
  iid: "74d1b6d2-f8bf-4703-af4d-34f269701fcc",
  backedBy: ComponentFeature,
  doc: "Placing a reference in any document, which gets a local copy of it.",
}) {
  PlaceInSpace = method("Places it, unconnected, in a document: by default the active one.", {
    graphic,
    axis: anAxisSystem,
    document: t.optional(aDocument),
    instance,
  });
  PlaceOnObject = method("As `SchComponent.PlaceOnObject`. The document, if given, must be the target's.", {
    graphic,
    axis: anAxisSystem,
    target: aConnectable,
    document: t.optional(aDocument),
    instance,
  });
}

export class SchReplace extends comInterface({
  name: "SchReplace",
  base: AnyObject,
  iid: "ac884ea3-05ba-460b-9dd1-0d51bd599cb4",
  backedBy: ComponentFeature,
  doc: "Replacing a placed component by an instance of this reference.",
}) {
  Replace = method(
    "The new instance takes the old one's place, connections, off-sheet links, groups, zones, tag and chosen name.",
    { graphic, old: aComponent },
    aComponent,
  );
}

function requireMadeFor<Given extends Info>({ referenceProduct }: ComponentFeature, info: Given): Given {
  const { reference } = info.source;
  if (reference === referenceProduct) return info;
  return invalidArgument(`the info was made for ${reference.name}, and not for ${referenceProduct.name}`);
}

export const componentExtensions: Extension[] = [
  implement(SchComponent, ComponentFeature, {
    Tag: {
      get: ({ tag }) => tag,
      set(self, tag) {
        if (!self.isInstance) fail(`${self.name} is a reference; only a placed component has a tag`);
        self.ownTag = tag.trim();
      },
    },
    UserProperties: (self) => UserPropertyList.of(self),
    TerminalNumbers: { get: (self) => terminalsOf(self).map(({ name }) => name), set: numberTerminals },
    GetConnector: (self, { name }) => connectorNamed([self], self.tag || self.name, name),

    IsAReference: ({ isInstance }) => !isInstance,
    IsInserted(self, args) {
      const image = findImage(self, args.graphic);
      return image !== undefined && inlineOf(image) !== undefined;
    },
    CreateLocalReference: ({ referenceProduct }, { document }) => localReference(referenceProduct, document),

    PlaceInSpace: (self, args) => placeInSpace(self, args.graphic, args.axis, self.document),
    CreateComponentInst: (self, args) => instantiate(self, args.graphic, args.axis, self.document),
    PlaceOnObject: (self, args) => placeOnObject(self, args.graphic, args.axis, args.target),
    QueryConnectAbility: (self, args) => new ConnectAbility(sourceOf(self, args.graphic)),
    PlaceOnComponentWithInfo: (self, { info }) => placeWith(requireMadeFor(self, info)),
    InsertIntoRouteWithInfo: (self, { info }) => insertWith(requireMadeFor(self, info)),

    Slide: (self, args) => perform("Slide", self, args.graphic, args.to),
    FlipConnected: (self, args) => perform("FlipConnected", self, args.graphic),
    FlipOnLine: (self, args) => perform("FlipOnLine", self, args.graphic),
    FlipHorizontal: (self, args) => perform("FlipHorizontal", self, args.graphic),
    FlipVertical: (self, args) => perform("FlipVertical", self, args.graphic),
    Uninsert: (self, args) => perform("Uninsert", self, args.graphic),

    OKToPlaceInSpace: mayPlaceInSpace,
    OKToSlide: (self, args) => can("Slide", self, args.graphic),
    OKToFlipConnected: (self, args) => can("FlipConnected", self, args.graphic),
    OKToFlipOnLine(self, args) {
      const image = can("FlipOnLine", self, args.graphic) ? findImage(self, args.graphic) : undefined;
      const inline = image && inlineOf(image);
      if (!inline) return { yes: false, point: [], vector: [] };
      const { point, direction } = axisOf(inline);
      return { yes: true, point, vector: direction };
    },
    OKToFlipHorizontal: (self, args) => can("FlipHorizontal", self, args.graphic),
    OKToFlipVertical: (self, args) => can("FlipVertical", self, args.graphic),
    OKToUninsert: (self, args) => can("Uninsert", self, args.graphic),
    OKToScale: (self, args) => mayScale(self) && findImage(self, args.graphic) !== undefined,
  }),
  implement(SchComponent2, ComponentFeature, {
    PlaceInSpace: (self, args) =>
      placeInSpace(self, args.graphic, args.axis, args.document ?? currentDocument(self)),
    PlaceOnObject(self, args) {
      const { target, document = target.document } = args;
      if (document !== target.document) invalidArgument(`${target.name} is not in ${document.name}`);
      return placeOnObject(self, args.graphic, args.axis, target);
    },
  }),
  implement(SchReplace, ComponentFeature, { Replace: (self, args) => replace(self, args.graphic, args.old) }),
];
