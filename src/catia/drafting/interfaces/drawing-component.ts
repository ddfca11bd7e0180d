import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection } from "#catia/automation/interfaces/collection.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import { noSuchItem } from "#catia/automation/model/names.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  fail,
  gap,
  implement,
  invalidArgument,
  method,
  out,
  property,
  settable,
  t,
} from "#com";
import { angleOf, cross, dot, lengthOf, type Point } from "#geometry/plane/point.ts";
import { findNamed } from "#model/feature.ts";
import { ComponentFeature, placeSymbol } from "../model/component.ts";
import { LEFT_OUT } from "../model/left-out.ts";
import { ViewFeature } from "../model/view.ts";
import { DrawingText } from "./drawing-text.ts";
import { coordinates, PartlyReadList, parentIsList, removableItems } from "./members.ts";

const STAYS_LINKED = "a 2D component always stays linked to its symbol";

/** Views hold 2D components, so their interface cannot be imported here. */
const symbolView = t.named("DrawingView");
const matrix = t.doubles("xx", "xy", "yx", "yy", "x", "y");

export class DrawingComponent extends comInterface({
  name: "DrawingComponent",
  base: AnyObject,
  backedBy: ComponentFeature,
  doc: "A 2D component: a symbol of a detail sheet, placed in a view.",
}) {
  CompRef = property("Its symbol.", symbolView);
  x = settable("Where the symbol's origin is in the view, in mm.", t.double);
  y = settable("Where the symbol's origin is in the view, in mm.", t.double);
  Angle = settable("How far it is turned, in radians anticlockwise.", t.double);
  Scale = settable("Its scale, which its texts share.", t.double);
  Scale2 = settable("The same as `Scale`.", t.double);
  Flip = method("Mirrors it in its own x axis.");
  GetFlip = method("Whether it is mirrored.", {}, t.boolean);
  GetMatrix = method("Its x axis, y axis and origin.", { matrix: out(matrix) });
  SetMatrix = method("Places it by two axes, at right angles and of equal length, and an origin.", {
    matrix,
  });
  GetModifiableObjectsCount = method("How many of its symbol's texts are modifiable.", {}, t.long);
  GetModifiableObject = method(
    "Its own copy of a modifiable text, by position or by name.",
    { index: t.index },
    DrawingText,
  );

  unlinking = gap(STAYS_LINKED, "Explode ExplodeAndSelect ExposeCompRef ExposeCompRefInSheet");
}

export class ComponentList extends PartlyReadList<ViewFeature, ComponentFeature> {
  readonly name = "Components";
  protected readonly topic = LEFT_OUT.components;
  protected readonly known = () => this.owner.dittos;
}

export class DrawingComponents extends comInterface({
  name: "DrawingComponents",
  base: Collection,
  backedBy: ComponentList,
  doc: "The 2D components of a view.",
}) {
  Item = method("A 2D component by position or by name.", { index: t.index }, DrawingComponent);
  _NewEnum = enumerator(DrawingComponent);
  Add = method(
    "Places a view of a detail sheet.",
    { symbol: symbolView, x: t.double, y: t.double },
    DrawingComponent,
  );
  Remove = method("Deletes a 2D component.", { index: t.index });
}

export const componentExtensions: Extension[] = [
  implement(DrawingComponent, ComponentFeature, {
    CompRef: ({ symbol, name }) => symbol ?? fail(`${name} has lost its symbol`),
    ...coordinates,
    Angle: "angle",
    Scale: "scale",
    Scale2: "scale",
    Flip(ditto) {
      ditto.isFlipped = !ditto.isFlipped;
    },
    GetFlip: ({ isFlipped }) => isFlipped,
    GetMatrix: ({ transform }) => transform,
    SetMatrix(ditto, { matrix: [xx, xy, yx, yy, x, y] }) {
      const u: Point = [xx, xy];
      const v: Point = [yx, yy];
      const scale = lengthOf(u);
      // Macros type their sines and cosines to a few digits.
      const error = Math.abs(lengthOf(v) - scale) / scale + Math.abs(dot(u, v)) / scale ** 2;
      if (!(error < 1e-3)) invalidArgument("the two axes must be at right angles and of equal length");
      Object.assign(ditto, { position: [x, y], angle: angleOf(u), scale, isFlipped: cross(u, v) < 0 });
    },
    GetModifiableObjectsCount: ({ modifiableTexts }) => modifiableTexts.length,
    GetModifiableObject(ditto, { index }) {
      const texts = ditto.modifiableTexts;
      if (typeof index === "number") return ditto.ownText(itemAt(texts, index));
      return ditto.ownText(findNamed(texts, index) ?? noSuchItem(ditto, index));
    },
  }),
  parentIsList(ComponentFeature, ViewFeature, ComponentList),

  implement(DrawingComponents, ComponentList, {
    ...removableItems,
    Add: ({ owner }, { symbol, x, y }) => placeSymbol(owner, symbol, [x, y]),
  }),
];
