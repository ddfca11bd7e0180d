// The smaller interfaces of a `SchematicRoot`.
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { ViewFeature } from "#catia/drafting/model/view.ts";
import {
  type Class,
  comInterface,
  type Extension,
  fail,
  implement,
  invalidArgument,
  method,
  out,
  t,
  type ValueOf,
} from "#com";
import { Feature } from "#model/feature.ts";
import { deleteFeature } from "#model/tree.ts";
import { ComponentFeature } from "../model/component.ts";
import { ConnectorFeature } from "../model/connector.ts";
import { PathFeature } from "../model/drawn.ts";
import { registerZone } from "../model/editing/groups-and-zones.ts";
import { copyWithSymbols, originalOf, updateInstances } from "../model/editing/importing.ts";
import { drawRoute } from "../model/editing/instances.ts";
import { makeReference, requireSameDocument } from "../model/editing/references.ts";
import { CatSchIDLExtensionType } from "../model/enumerations.ts";
import { RouteFeature } from "../model/route.ts";
import { removeExtension } from "../model/rules/deleting.ts";
import { finishRoute } from "../model/rules/route-rule.ts";
import { type FrameCodes, obsoleteIn, SchematicFeature } from "../model/schematic.ts";
import { OutlineFeature, ZoneFeature } from "../model/zone.ts";
import { objectList } from "./lists.ts";
import { aComponent, aPoint, aScale, objectType, question } from "./value-types.ts";

const aFeature = objectType("AnyObject", [Feature], "an object of a schematic");

export class SchUpdateInstances extends comInterface({
  name: "SchUpdateInstances",
  base: AnyObject,
  iid: "36c9a09c-c0a0-4a2f-ba5e-8c9f8200b1cb",
  backedBy: SchematicFeature,
  doc: "Brings instances up to date. A `SchematicRoot` has this interface.",
}) {
  UpdateAllInstancesFromReference = method(
    "Gives a reference's instances its new connectors and flows. A local copy first follows its original, if that document is open.",
    { reference: aComponent },
  );
}

export class SchematicExtension extends comInterface({
  name: "SchematicExtension",
  base: AnyObject,
  iid: "d198fb5f-f9a4-445a-a610-62e49f046a1d",
  backedBy: SchematicFeature,
  doc: "Makes an application's object part of the schematic, or takes it out again. A `SchematicRoot` has this interface.",
}) {
  AddExtension = method("Gives a component its symbols, a route its paths, or a zone its boundaries.", {
    object: aFeature,
    type: CatSchIDLExtensionType,
    graphics: objectList(aFeature),
  });
  RemoveExtension = method(
    "Takes it out of the schematic, so that it is as its application's factory made it.",
    { object: aFeature, type: CatSchIDLExtensionType },
  );
}

export class SchObsoleteModel extends comInterface({
  name: "SchObsoleteModel",
  base: AnyObject,
  iid: "f133a750-d1dc-40e3-8eda-e8d2805bb544",
  backedBy: SchematicFeature,
  doc: "Finds objects whose classes their loaded application no longer has. A `SchematicRoot` has this interface.",
}) {
  FindObsoleteClasses = method("Those components, routes, connectors and zones.", {}, objectList(aFeature));
  HasObsoleteClass = question("Whether there are any.");
}

type ExtensionType = ValueOf<typeof CatSchIDLExtensionType>;

function extended(object: Feature, type: ExtensionType): ComponentFeature | RouteFeature | ZoneFeature {
  if (type === "catSchIDLComponent_Extension" && object instanceof ComponentFeature) return object;
  if (type === "catSchIDLRoute_Extension" && object instanceof RouteFeature) return object;
  if (type === "catSchIDLZone_Extension" && object instanceof ZoneFeature) return object;
  if (object instanceof ConnectorFeature)
    fail("a connector has its extension from when it is added until it is removed");
  return invalidArgument(`${object.name} cannot have the extension ${type}`);
}

function allOf<Graphic extends Feature>(
  graphics: readonly Feature[],
  wanted: Class<Graphic>,
  kind: string,
): Graphic[] {
  return graphics.map((each) =>
    each instanceof wanted ? each : invalidArgument(`${each.name} is not a ${kind}`),
  );
}

const aView = objectType("DrawingView", [ViewFeature]);
const code = t.string;
const horizontal = t.boolean;

export class SchDropOffView extends comInterface({
  name: "SchDropOffView",
  base: AnyObject,
  iid: "85ec7140-1930-4dc5-a6fe-1a26d0f01288",
  backedBy: SchematicFeature,
  doc: "Copies of other drawings' views on a schematic's sheets. A `SchematicRoot` has this interface.",
}) {
  AddDropOffView = method(
    "Copies a view onto the working sheet. The position, scale and angle are the view's by default.",
    {
      view: aView,
      copy: out(aView),
      position: t.optional(aPoint),
      scale: t.optional(aScale),
      angle: t.optional(t.double),
    },
  );
  RemoveDropOffView = method("Deletes such a copy.", { view: aView });
  ListDropOffViews = method("The copies.", {}, objectList(aView));
}

export class SchFrameInfo extends comInterface({
  name: "SchFrameInfo",
  base: AnyObject,
  iid: "72b92323-c26c-4156-a654-fba4552041f5",
  backedBy: SchematicFeature,
  doc: "The codes that a frame macro keeps with the document, for the grid of its border. Each is empty at first, and macrohost draws nothing from them. A `SchematicRoot` has this interface.",
}) {
  GetOriginCornerCode = method("The corner that the grid starts in.", { code: out(code) });
  SetOriginCornerCode = method("Sets the corner that the grid starts in.", { code });
  GetSpacingCode = method("The grid's spacing in one direction.", { code: out(code), horizontal });
  SetSpacingCode = method("Sets the grid's spacing in one direction.", { code, horizontal });
  GetLabelCode = method("The grid's labels in one direction.", { code: out(code), horizontal });
  SetLabelCode = method("Sets the grid's labels in one direction.", { code, horizontal });
}

function keyOf(kind: "Spacing" | "Label", isHorizontal: boolean): keyof FrameCodes {
  return `${isHorizontal ? "horizontal" : "vertical"}${kind}`;
}

function setCode(schematic: SchematicFeature, key: keyof FrameCodes, value: string): void {
  schematic.frameCodes = { ...schematic.frameCodes, [key]: value };
}

export const rootServiceExtensions: Extension[] = [
  implement(SchUpdateInstances, SchematicFeature, {
    UpdateAllInstancesFromReference(schematic, { reference: { referenceProduct: reference } }) {
      requireSameDocument(reference, schematic);
      if (reference.origin.uuid !== undefined && !originalOf(reference)) {
        schematic.environment.run.warn(
          `the original of ${reference.name} is in no open document, so it stays as it is`,
        );
      }
      updateInstances(reference);
    },
  }),
  implement(SchematicExtension, SchematicFeature, {
    AddExtension(_, { object, type, graphics }) {
      const target = extended(object, type);
      if (target instanceof ComponentFeature) makeReference(target, allOf(graphics, ViewFeature, "symbol"));
      else if (target instanceof RouteFeature)
        finishRoute(drawRoute(target, allOf(graphics, PathFeature, "path")));
      else registerZone(target, allOf(graphics, OutlineFeature, "boundary"));
    },
    RemoveExtension: (_, { object, type }) => removeExtension(extended(object, type)),
  }),
  implement(SchObsoleteModel, SchematicFeature, {
    FindObsoleteClasses: obsoleteIn,
    HasObsoleteClass: (schematic) => obsoleteIn(schematic).length > 0,
  }),
  implement(SchDropOffView, SchematicFeature, {
    AddDropOffView(schematic, args) {
      const { view, position = view.position, scale = view.scale, angle = view.angle } = args;
      const copy = Object.assign(copyWithSymbols(view, schematic), { position, scale, angle });
      if (copy.isFixed) copy.viewType = "catViewUntyped";
      return schematic.add("dropOffViews", schematic.sheet.add("views", copy));
    },
    RemoveDropOffView(schematic, { view }) {
      if (!schematic.dropOffViews.includes(view))
        invalidArgument(`${view.name} is not a drop-off view of this schematic`);
      schematic.remove("dropOffViews", view);
      deleteFeature(view);
    },
    ListDropOffViews: ({ dropOffViews }) => dropOffViews,
  }),
  implement(SchFrameInfo, SchematicFeature, {
    GetOriginCornerCode: ({ frameCodes }) => frameCodes.originCorner ?? "",
    SetOriginCornerCode: (schematic, args) => setCode(schematic, "originCorner", args.code),
    GetSpacingCode: ({ frameCodes }, args) => frameCodes[keyOf("Spacing", args.horizontal)] ?? "",
    SetSpacingCode: (schematic, args) => setCode(schematic, keyOf("Spacing", args.horizontal), args.code),
    GetLabelCode: ({ frameCodes }, args) => frameCodes[keyOf("Label", args.horizontal)] ?? "",
    SetLabelCode: (schematic, args) => setCode(schematic, keyOf("Label", args.horizontal), args.code),
  }),
];
