// What a schematic's sheets carry besides the diagram: views from other drawings, and the codes of a frame.

import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { ViewFeature } from "#catia/drafting/model/view.ts";
import { comInterface, type Extension, implement, invalidArgument, method, out, t } from "#com";
import { deleteFeature } from "#model/tree.ts";
import { copyWithSymbols } from "../model/editing/importing.ts";
import { type FrameCodes, SchematicFeature } from "../model/schematic.ts";
import { objectList } from "./lists/automation-lists.ts";
import { aPoint, aScale, objectType } from "./value-types.ts";

const aView = objectType("DrawingView", [ViewFeature]);
const code = t.string;
const horizontal = t.boolean;

export class SchDropOffView extends comInterface({
  name: "SchDropOffView",
  base: AnyObject,
  iid: "85ec7140-1930-4dc5-a6fe-1a26d0f01288",
  doc: "Copies of other drawings' views on a schematic's sheets. A `SchematicRoot` has this interface.",
}) {
  AddDropOffView = method("Copies a view onto the working sheet. What is left out is as the view has it.", {
    view: aView,
    copy: out(aView),
    position: t.optional(aPoint),
    scale: t.optional(aScale),
    angle: t.optional(t.double),
  });
  RemoveDropOffView = method("Deletes such a copy.", { view: aView });
  ListDropOffViews = method("The copies.", {}, objectList(aView));
}

export class SchFrameInfo extends comInterface({
  name: "SchFrameInfo",
  base: AnyObject,
  iid: "72b92323-c26c-4156-a654-fba4552041f5",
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

export const sheetFurnitureExtensions: Extension[] = [
  implement(SchDropOffView, SchematicFeature, {
    AddDropOffView(schematic, args) {
      const { view, position = view.position, scale = view.scale, angle = view.angle } = args;
      const copy = Object.assign(copyWithSymbols(view, schematic), { position, scale, angle });
      if (copy.isFixed) copy.viewType = "catViewUntyped";
      return schematic.add("dropOffViews", schematic.sheet.add("views", copy));
    },
    RemoveDropOffView(schematic, { view }) {
      if (!schematic.dropOffViews.includes(view))
        invalidArgument(`${view.name} is no drop-off view of this schematic`);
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
