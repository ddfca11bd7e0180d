import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection } from "#catia/automation/interfaces/collection.ts";
import { Line2D } from "#catia/sketcher/interfaces/curve-2d.ts";
import { Geometry2D } from "#catia/sketcher/interfaces/geometry-2d.ts";
import type { Geometry2DFeature } from "#catia/sketcher/model/geometry.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  gap,
  implement,
  invalidArgument,
  method,
  notImplemented,
  out,
  property,
  settable,
  t,
} from "#com";
import { minus, ORIGIN, type Point } from "#geometry/plane/point.ts";
import { pointsOf } from "#geometry/plane/polyline.ts";
import { radians } from "#geometry/scalars.ts";
import { addDimension, DimensionFeature } from "../../model/dimensions/dimension.ts";
import {
  CatDimAnalyse,
  CatDimDualDisplay,
  CatDimFrame,
  CatDimLineRep,
  CatDimOrientation,
  CatDimReference,
  CatDimType,
} from "../../model/enumerations.ts";
import { LEFT_OUT } from "../../model/left-out.ts";
import { layOutInView } from "../../model/rendering/dimension-layout.ts";
import { ViewFeature } from "../../model/view.ts";
import { PartlyReadList, parentIsList, removableItems } from "../members.ts";
import { DimensionLine, DrawingDimExtLine, DrawingDimLine, ExtensionLines } from "./lines.ts";
import { DimensionValue, DrawingDimValue } from "./value.ts";

export class DrawingDimension extends comInterface({
  name: "DrawingDimension",
  base: AnyObject,
  iid: "37bdabf1-4e02-11d6-aa6e-00d059334107",
  backedBy: DimensionFeature,
  doc: "A length, distance, angle, radius or diameter in a view. It follows the geometry that it measures.",
}) {
  DimType = property("What it measures.", CatDimType);
  DimStatus = property(
    "`catBasic`, unless it is fake, or its geometry was deleted or no longer suits it.",
    CatDimAnalyse,
  );
  GetValue = method("Its value, and how that is written.", {}, DrawingDimValue);
  GetDimLine = method("The line that the value stands on.", {}, DrawingDimLine);
  GetDimExtLine = method("The lines from the geometry to that line.", {}, DrawingDimExtLine);
  NbSymb = property("How many ends of its line have a symbol.", t.long);
  NbExtLine = property("How many extension lines it has.", t.long);
  SymbolsSide = settable(
    "Where its arrows are: 0 automatic, 1 inside, 2 outside, 3 only the second outside, 4 only the first.",
    t.integer(0, 4),
  );
  Forshortened = settable("Whether a radius stops short of its centre.", t.boolean);
  DualValue = settable("Whether and where a second value is shown; at first in inches.", CatDimDualDisplay);
  ValueFrame = settable("The frame around the value.", CatDimFrame);
  ValueOrientation = settable("How the value is turned from its reference.", CatDimOrientation);
  ValueReference = settable(
    "What the value is turned from. Unless it is the line, it breaks the line.",
    CatDimReference,
  );
  ValueAngle = settable("The angle for `catAngle`, in radians.", t.double);
  MoveValue = method(
    "Moves it to a point of the view: with `subPart` 0 the line and the value, 1 the value, 2 the line. An angle keeps its sector.",
    {
      x: t.double,
      y: t.double,
      subPart: t.long,
      angleBehavior: t.long,
    },
  );
  RestoreValuePosition = method("Puts the value back in the middle of its line.");
  GetBoundaryBox = method(
    "The box around the value in the view: x and y of the bottom left, bottom right, top left and top right.",
    {
      corners: out(t.array(t.double)),
    },
  );
  SetTolerances = method(
    "Sets the tolerance. The type is 0 for none, 1 for the numbers, 2 for the texts, or 3 for both. The name `TOL_RES2` shows limits.",
    {
      type: t.integer(0, 7),
      name: t.string,
      upperText: t.string,
      lowerText: t.string,
      upper: t.double,
      lower: t.double,
      displayMode: t.long,
    },
  );
  GetTolerances = method("What `SetTolerances` was given.", {
    type: out(t.long),
    name: out(t.string),
    upperText: out(t.string),
    lowerText: out(t.string),
    upper: out(t.double),
    lower: out(t.double),
    displayMode: out(t.long),
  });
  CumulateMode = property("False: dimensions stand alone.", t.boolean);
  TrueDimMode = property("False: it measures the view's own geometry.", t.boolean);
  IsClipped = property("False: dimensions are drawn whole.", t.boolean);

  Parameters = gap("a dimension's value is not a parameter; use GetValue");
  partial = gap("dimensions are drawn whole", "HalfDimMode SetClip GetClip Unclip");
  placing = gap("use MoveValue to place the value", "ValueAutoMode ValueInOut ValueDisplay");
}

export class DimensionList extends PartlyReadList<ViewFeature, DimensionFeature> {
  readonly name = "Dimensions";
  protected readonly topic = LEFT_OUT.dimensions;
  protected readonly known = () => this.owner.ownDimensions;
}

const geometry = {
  type: CatDimType,
  // Macros often declare an array that is one too long.
  elements: t.array(t.optional(t.nullable(Geometry2D))),
  points: t.array(t.optional(t.double, 0)),
};

export class DrawingDimensions extends comInterface({
  name: "DrawingDimensions",
  base: Collection,
  iid: "112b8210-3bab-11d6-aa5f-00d059334107",
  backedBy: DimensionList,
  doc: "The dimensions of a view.",
}) {
  Item = method("A dimension by position or by name.", { index: t.index }, DrawingDimension);
  _NewEnum = enumerator(DrawingDimension);
  Add = method(
    "Adds a dimension. `points` has an x and a y for each element, where a user would have picked it.",
    { ...geometry, representation: CatDimLineRep },
    DrawingDimension,
  );
  Add2 = method(
    "Adds a dimension that measures at an angle, in degrees, to a line or else to the view's x axis.",
    { ...geometry, reference: t.oneOf(t.optional(t.nullable(Line2D)), t.long), angle: t.double },
    DrawingDimension,
  );
  Remove = method("Deletes a dimension.", { index: t.index });
}

function picked(
  given: readonly (Geometry2DFeature | null | undefined)[],
  coordinates: readonly number[],
): { elements: Geometry2DFeature[]; picks: Point[] } {
  const elements = given.flatMap((element) => element ?? []);
  const points = pointsOf(coordinates.slice(0, coordinates.length - (coordinates.length % 2)));
  return { elements, picks: elements.map((_, index) => points[index] ?? ORIGIN) };
}

export const dimensionExtensions: Extension[] = [
  implement(DrawingDimension, DimensionFeature, {
    DimType: "dimensionType",
    DimStatus: "status",
    GetValue: (dimension) => DimensionValue.of(dimension),
    GetDimLine: (dimension) => DimensionLine.of(dimension),
    GetDimExtLine: (dimension) => ExtensionLines.of(dimension),
    NbSymb: ({ measure }) => (measure.kind === "radius" ? 1 : 2),
    NbExtLine: ({ measure }) => (measure.kind === "radius" || measure.kind === "diameter" ? 0 : 2),
    SymbolsSide: "symbolsSide",
    Forshortened: "isForeshortened",
    DualValue: "dualDisplay",
    ValueFrame: "frame",
    ValueOrientation: "valueOrientation",
    ValueReference: "valueReference",
    ValueAngle: "valueAngle",
    MoveValue(dimension, { x, y, subPart }) {
      if (subPart < -1 || subPart > 7) invalidArgument(`subPart must be from -1 to 7, but is ${subPart}`);
      if (subPart > 2) notImplemented("a dimension line has one part, and no leader");
      const offset = minus([x, y], dimension.measure.anchor);
      if (subPart === 0 || subPart === 2) dimension.lineOffset = offset;
      if (subPart !== 2) dimension.valueOffset = offset;
    },
    RestoreValuePosition(dimension) {
      dimension.valueOffset = null;
    },
    GetBoundaryBox(dimension) {
      const { minX, minY, maxX, maxY } = layOutInView(dimension).valueBox;
      return [minX, minY, maxX, minY, minX, maxY, maxX, maxY];
    },
    SetTolerances(dimension, tolerance) {
      dimension.tolerance = { ...tolerance };
    },
    GetTolerances: ({ tolerance }) => tolerance,
    CumulateMode: () => false,
    TrueDimMode: () => false,
    IsClipped: () => false,
  }),
  parentIsList(DimensionFeature, ViewFeature, DimensionList),

  implement(DrawingDimensions, DimensionList, {
    ...removableItems,
    Add: ({ owner }, { type, elements, points, representation }) =>
      addDimension(owner, { dimensionType: type, ...picked(elements, points), representation }),
    Add2: ({ owner }, { type, elements, points, reference, angle }) =>
      addDimension(owner, {
        dimensionType: type,
        ...picked(elements, points),
        representation: "catDimUserDefined",
        referenceAngle: radians(angle),
        ...(reference && typeof reference === "object" && { referenceLine: reference, followsLine: true }),
      }),
  }),
];
