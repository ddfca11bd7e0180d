import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { comInterface, type Extension, fail, gap, implement, method, out, property, settable, t } from "#com";
import type { DimensionFeature, EndKey } from "../../model/dimensions/dimension.ts";
import { DEFAULT_END, type EndStyle, type LineStyle } from "../../model/dimensions/styles.ts";
import { CatDimLineRep, CatDimSymbols } from "../../model/enumerations.ts";
import { layOutInView } from "../../model/rendering/dimension-layout.ts";
import { THIN_LINE } from "../../model/rendering/strokes.ts";
import { packedColor } from "../members.ts";

export class DimensionLine extends Facet<DimensionFeature> {
  readonly name = "DimLine";
}

export class ExtensionLines extends Facet<DimensionFeature> {
  readonly name = "DimExtLine";
}

const end = { index: t.integer(1, 2) };
const COLOR = "Red, green, blue and opacity, a byte each from the top.";

export class DrawingDimLine extends comInterface({
  name: "DrawingDimLine",
  base: AnyObject,
  iid: "05e8d872-4df7-11d6-aa6e-00d059334107",
  backedBy: DimensionLine,
  doc: "The line that a dimension's value stands on. An `index` is 1 or 2, for one of its ends.",
}) {
  DimLineRep = property("How its direction was chosen.", CatDimLineRep);
  GetDimLineDir = method("The direction in which a length or a distance is measured.", {
    x: out(t.double),
    y: out(t.double),
  });
  GetGeomInfo = method("The x and y of its two ends in the view.", { ends: out(t.array(t.double)) });
  Color = settable(COLOR, packedColor);
  Thickness = settable("In mm.", t.double);
  GetSymbType = method("The symbol at an end; at first a filled arrow.", end, CatDimSymbols);
  SetSymbType = method("Sets the symbol at an end.", { ...end, symbol: CatDimSymbols });
  GetSymbColor = method("The colour of the symbol at an end.", end, packedColor);
  SetSymbColor = method("Sets the colour of the symbol at an end.", { ...end, color: packedColor });
  GetSymbThickness = method("The thickness of the symbol at an end, in mm.", end, t.double);
  SetSymbThickness = method("Sets the thickness of the symbol at an end.", { ...end, width: t.double });

  secondPart = gap(
    "a dimension line has one part, and no leader",
    "DimLineType DimLineGraphRep DimLineOrientation DimLineReference",
  );
}

export class DrawingDimExtLine extends comInterface({
  name: "DrawingDimExtLine",
  base: AnyObject,
  iid: "05e8d870-4df7-11d6-aa6e-00d059334107",
  backedBy: ExtensionLines,
  doc: "The two lines from a dimension's geometry to its line. An `index` is 1 or 2, and lengths are in mm on the paper.",
}) {
  Color = settable(COLOR, packedColor);
  Thickness = settable("In mm.", t.double);
  GetGap = method("The space between one and the geometry.", end, t.double);
  SetGap = method("Sets the space between one and the geometry.", { ...end, gap: t.double });
  GetOverrun = method("How far one goes past the dimension line.", end, t.double);
  SetOverrun = method("Sets how far one goes past the dimension line.", { ...end, overrun: t.double });
  GetVisibility = method("1 if one is drawn, or else 0.", end, t.long);
  SetVisibility = method("Shows one with 1, or hides it with 0.", { ...end, visibility: t.long });

  shaping = gap(
    "extension lines are straight and unbroken",
    "ExtLineType ExtLineSlant GetGeomInfo GetFunnel SetFunnel AddInterrupt RemoveInterrupt GetInterrupt",
  );
}

type Part = Facet<DimensionFeature>;

const DEFAULT_LINE: Required<LineStyle> = { color: 0, width: THIN_LINE };

const keyAt = (index: number): EndKey => (index === 1 ? "firstEnd" : "secondEnd");

function endAt({ owner }: Part, { index }: { index: number }): Required<EndStyle> {
  return { ...DEFAULT_LINE, ...owner.lineStyle, ...DEFAULT_END, ...owner[keyAt(index)] };
}

function restyleEnd({ owner }: Part, { index, ...changes }: EndStyle & { index: number }): void {
  owner[keyAt(index)] = { ...owner[keyAt(index)], ...changes };
}

function ofLine(line: "lineStyle" | "extensionStyle", key: keyof LineStyle) {
  return {
    get: ({ owner }: Part): number => owner[line][key] ?? DEFAULT_LINE[key],
    set({ owner }: Part, value: number): void {
      owner[line] = { ...owner[line], [key]: value };
    },
  };
}

export const dimensionLineExtensions: Extension[] = [
  implement(DrawingDimLine, DimensionLine, {
    DimLineRep: ({ owner }) => owner.representation,
    GetDimLineDir({ owner: { measure, direction, name } }) {
      const [x, y] =
        measure.kind === "linear"
          ? (direction ?? measure.along)
          : fail(`${name} is not a length or a distance`);
      return { x, y };
    },
    GetGeomInfo: ({ owner }) => layOutInView(owner).lineEnds.flat(),
    Color: ofLine("lineStyle", "color"),
    Thickness: ofLine("lineStyle", "width"),
    GetSymbType: (self, at) => endAt(self, at).symbol,
    SetSymbType: restyleEnd,
    GetSymbColor: (self, at) => endAt(self, at).color,
    SetSymbColor: restyleEnd,
    GetSymbThickness: (self, at) => endAt(self, at).width,
    SetSymbThickness: restyleEnd,
  }),

  implement(DrawingDimExtLine, ExtensionLines, {
    Color: ofLine("extensionStyle", "color"),
    Thickness: ofLine("extensionStyle", "width"),
    GetGap: (self, at) => endAt(self, at).gap,
    SetGap: restyleEnd,
    GetOverrun: (self, at) => endAt(self, at).overrun,
    SetOverrun: restyleEnd,
    GetVisibility: (self, at) => Number(endAt(self, at).hasExtensionLine),
    SetVisibility: (self, { index, visibility }) =>
      restyleEnd(self, { index, hasExtensionLine: visibility !== 0 }),
  }),
];
