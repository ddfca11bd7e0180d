import { AnyObject, someObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection } from "#catia/automation/interfaces/collection.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import { scalarParameter } from "#catia/knowledge/interfaces/parameters/parameter.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  fail,
  implement,
  invalidArgument,
  method,
  property,
  settable,
  t,
} from "#com";
import { CatTextAnchorPosition, CatTextFrameType, CatTextProperty } from "../model/enumerations.ts";
import { LEFT_OUT } from "../model/left-out.ts";
import { SheetFeature } from "../model/sheet.ts";
import { ParameterFieldFeature, TextFeature } from "../model/text.ts";
import type { Range } from "../model/text-runs.ts";
import { ViewFeature } from "../model/view.ts";
import { DrawingLeaders, LeaderList } from "./drawing-leader.ts";
import { coordinateOf, PartlyReadList, parentIsList, removableItems, viewElement } from "./members.ts";
import { DrawingTextProperties, frameName, numberedProperty, TextProperties } from "./text-properties.ts";

/** Characters count from 1, and a count of 0 means all the rest. */
const substring = { first: t.long, count: t.long };

export class DrawingText extends comInterface({
  name: "DrawingText",
  base: AnyObject,
  iid: "1101e0c8-6a7e-11d2-ad4b-00609419af4f",
  backedBy: TextFeature,
  pycatia: {
    SetModifiableIn2DComponentInstances: "set_modifiable_in_2d_component_instances",
    GetModifiableIn2DComponentInstances: "get_modifiable_in_2d_component_instances",
  },
  doc: "A text in a view. Its characters count from 1, and `0, 0` stands for all of them.",
}) {
  Text = settable("What it says. A line feed starts a new line.", t.string);
  x = settable("Where its anchor is in the view, in mm.", t.double);
  y = settable("Where its anchor is in the view, in mm.", t.double);
  Angle = settable(
    "How far it is turned anticlockwise, in radians. A number beyond a whole turn, such as 90, is in degrees.",
    t.double,
  );
  OrientationReference = settable("What its angle counts from: 0 the sheet, 1 the view.", t.long);
  AnchorPosition = settable(
    "The point of it that lies at `x`, `y`; at first its top left.",
    CatTextAnchorPosition,
  );
  WrappingWidth = settable("The width at which its lines break, or 0 for none.", t.double);
  FrameType = settable("The frame around it.", CatTextFrameType);
  ActivateFrame = method("Sets the frame around it.", { type: CatTextFrameType });
  TextProperties = property("The look of the whole text.", DrawingTextProperties);
  Leaders = property("The lines from it to what it refers to.", DrawingLeaders);
  SetFontSize = method("Sets the height of capitals, in mm.", { ...substring, size: t.double });
  GetFontSize = method("The height of capitals, in mm.", substring, t.double);
  SetFontName = method("Sets the font's name. Exports use Arial whatever it is.", {
    ...substring,
    name: t.string,
  });
  GetFontName = method("The font's name.", substring, t.string);
  SetParameterOnSubString = method("Sets a property of some characters, such as `catBold` to 1.", {
    property: CatTextProperty,
    ...substring,
    value: t.long,
  });
  GetParameterOnSubString = method(
    "A property of some characters.",
    { property: CatTextProperty, ...substring },
    t.long,
  );
  InsertVariable = method(
    "Replaces some characters, or none, with a parameter's value, which it then follows.",
    { ...substring, parameter: scalarParameter },
  );
  NbLink = property("How many values it shows.", t.long);
  GetParameterLink = method(
    "What one of those values comes from, counted from 1.",
    { index: t.long },
    someObject,
  );
  SetModifiableIn2DComponentInstances = method("Lets each placed copy of its symbol say something else.");
  GetModifiableIn2DComponentInstances = method(
    "Whether each placed copy of its symbol can say something else.",
    {},
    t.boolean,
  );
  AssociativeElement = settable("What it moves with, if anything.", t.nullable(viewElement));

  FrameName = settable("Its frame by name, such as `Rectangle`.", t.string);
}

export class TextList extends PartlyReadList<ViewFeature, TextFeature> {
  readonly name = "Texts";
  protected readonly topic = LEFT_OUT.texts;
  protected readonly known = () => this.owner.texts;
}

export class DrawingTexts extends comInterface({
  name: "DrawingTexts",
  base: Collection,
  iid: "5c154c7a-6a7f-11d2-ad4b-00609419af4f",
  backedBy: TextList,
  doc: "The texts of a view.",
}) {
  Item = method("A text by position or by name.", { index: t.index }, DrawingText);
  _NewEnum = enumerator(DrawingText);
  Add = method(
    "Adds a text with its top left at a point.",
    { text: t.string, x: t.double, y: t.double },
    DrawingText,
  );
  Remove = method("Deletes a text.", { index: t.index });
}

/** Exactly `count` characters from `first`, which may lie just past the end. */
export function rangeToReplace({ text }: TextFeature, first: number, count: number): Range {
  if (first < 0 || count < 0 || first > text.length + 1) {
    invalidArgument(`${count} characters from ${first} are not in a text of ${text.length}`);
  }
  const start = Math.max(first - 1, 0);
  return { start, end: start + count };
}

function rangeIn(text: TextFeature, { first, count }: { first: number; count: number }): Range {
  const range = rangeToReplace(text, first, count);
  return count === 0 ? { ...range, end: Infinity } : range;
}

export const textExtensions: Extension[] = [
  implement(DrawingText, TextFeature, {
    Text: "text",
    x: coordinateOf("place", "x"),
    y: coordinateOf("place", "y"),
    AssociativeElement: { get: ({ target }) => target, set: (text, target) => text.attach(target) },
    Angle: "angle",
    OrientationReference: {
      get: ({ turnsWithView }) => Number(turnsWithView),
      set(text, reference) {
        text.turnsWithView = reference !== 0;
      },
    },
    AnchorPosition: "anchor",
    WrappingWidth: "wrappingWidth",
    FrameType: "frame",
    FrameName: frameName,
    ActivateFrame(text, { type }) {
      text.frame = type;
    },
    TextProperties: (text) => TextProperties.of(text),
    Leaders: (text) => LeaderList.of(text),
    SetFontSize: (text, { size, ...part }) => text.format(rangeIn(text, part), { size }),
    GetFontSize: (text, part) => text.fontIn(rangeIn(text, part)).size,
    SetFontName: (text, { name, ...part }) => text.format(rangeIn(text, part), { name }),
    GetFontName: (text, part) => text.fontIn(rangeIn(text, part)).name,
    SetParameterOnSubString: (text, { property, value, ...part }) =>
      numberedProperty(property).set(text, value, rangeIn(text, part)),
    GetParameterOnSubString: (text, { property, ...part }) =>
      numberedProperty(property).get(text, rangeIn(text, part)),
    InsertVariable(text, { first, count, parameter }) {
      const field = text.document.create(ParameterFieldFeature, { source: parameter });
      text.insertField(rangeToReplace(text, first, count), field);
    },
    NbLink: ({ sources }) => sources.length,
    GetParameterLink: ({ sources }, { index }) => itemAt(sources, index),
    SetModifiableIn2DComponentInstances(text) {
      if (!text.closest(SheetFeature)?.isDetail) fail(`${text.name} is not in a symbol on a detail sheet`);
      text.isModifiable = true;
    },
    GetModifiableIn2DComponentInstances: ({ isModifiable }) => isModifiable,
  }),
  parentIsList(TextFeature, ViewFeature, TextList),

  implement(DrawingTexts, TextList, {
    ...removableItems,
    Add: ({ owner }, { text, x, y }) => owner.addText(text, [x, y]),
  }),
];
