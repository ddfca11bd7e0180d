import { comInterface, type Extension, enumerator, implement, method, settable, t } from "#com";
import type { BorderSide } from "#formats/xlsx/workbook.ts";
import { changeBorder, commonBorder, type Edge } from "../model/borders.ts";
import type { CellRange } from "../model/range.ts";
import { Choices, xl } from "./constants.ts";
import { colorExtension, ExcelColored, RangeAspect } from "./formats.ts";
import { excelClass, notNull, whole } from "./shared.ts";

type LineName = BorderSide["style"];

export const OUTER_EDGES = ["left", "top", "bottom", "right"] as const;

/** A file names each line that Excel can draw. A macro gives its style and weight. */
const LINES: Readonly<Record<LineName, readonly [style: number, weight: number]>> = {
  thin: [xl.xlContinuous, xl.xlThin],
  hair: [xl.xlContinuous, xl.xlHairline],
  medium: [xl.xlContinuous, xl.xlMedium],
  thick: [xl.xlContinuous, xl.xlThick],
  dashed: [xl.xlDash, xl.xlThin],
  mediumDashed: [xl.xlDash, xl.xlMedium],
  dashDot: [xl.xlDashDot, xl.xlThin],
  mediumDashDot: [xl.xlDashDot, xl.xlMedium],
  dashDotDot: [xl.xlDashDotDot, xl.xlThin],
  mediumDashDotDot: [xl.xlDashDotDot, xl.xlMedium],
  dotted: [xl.xlDot, xl.xlThin],
  double: [xl.xlDouble, xl.xlThick],
  slantDashDot: [xl.xlSlantDashDot, xl.xlMedium],
};

// Excel also takes the small numbers of its first versions, and True.
const STYLES = new Choices("xlContinuous", {
  none: [xl.xlNone, 0],
  thin: [xl.xlContinuous, -1, 7],
  dashed: [xl.xlDash, 2],
  dotted: [xl.xlDot, 3],
  dashDot: xl.xlDashDot,
  dashDotDot: xl.xlDashDotDot,
  double: [xl.xlDouble, 9],
  slantDashDot: [xl.xlSlantDashDot, 6],
});
const WEIGHTS = new Choices("xlThin", {
  hair: xl.xlHairline,
  thin: xl.xlThin,
  medium: [xl.xlMedium, 3],
  thick: xl.xlThick,
});
const EDGES = new Choices("xlEdgeLeft", {
  left: [xl.xlEdgeLeft, xl.xlLeft],
  top: [xl.xlEdgeTop, xl.xlTop],
  bottom: [xl.xlEdgeBottom, xl.xlBottom],
  right: [xl.xlEdgeRight, xl.xlRight],
  insideVertical: xl.xlInsideVertical,
  insideHorizontal: xl.xlInsideHorizontal,
  diagonalDown: xl.xlDiagonalDown,
  diagonalUp: xl.xlDiagonalUp,
  eachLeft: 1,
  eachRight: 2,
  eachTop: 3,
  eachBottom: 4,
});

function lineWith(style: LineName, weight: LineName): LineName | undefined {
  const names = Object.keys(LINES) as LineName[];
  return names.find((name) => LINES[name][0] === LINES[style][0] && LINES[name][1] === LINES[weight][1]);
}

export function withLineStyle(line: BorderSide | undefined, lineStyle: number): BorderSide | undefined {
  const style = STYLES.wordFor(lineStyle);
  return style === "none" ? undefined : { ...line, style: lineWith(style, line?.style ?? "thin") ?? style };
}

export function withWeight(line: BorderSide | undefined, weightNumber: number): BorderSide {
  const weight = WEIGHTS.wordFor(weightNumber);
  return { ...line, style: lineWith(line?.style ?? "thin", weight) ?? weight };
}

export class RangeBorder extends RangeAspect {
  constructor(
    range: CellRange,
    readonly edge: Edge,
  ) {
    super(range);
  }
}

export class RangeBorders extends RangeBorder {
  static readonly arrivesAs = "ExcelBorders";

  constructor(range: CellRange) {
    super(range, "all");
  }
}

export class ExcelBorder extends comInterface({
  ...excelClass("Border"),
  base: ExcelColored,
  backedBy: RangeBorder,
  doc: "One edge of a range, or the lines inside it.",
}) {
  LineStyle = settable("Such as `xlContinuous`, `xlDash` or `xlNone`.", whole);
  Weight = settable("`xlHairline`, `xlThin`, `xlMedium` or `xlThick`.", whole);
}

export class ExcelBorders extends comInterface({
  ...excelClass("Borders"),
  base: ExcelBorder,
  backedBy: RangeBorders,
  doc: "All four sides of every cell of a range.",
}) {
  Item = method("One of them, such as `xlEdgeBottom` or `xlInsideVertical`.", { index: t.long }, ExcelBorder);
  _NewEnum = enumerator(ExcelBorder);
}

export const borderExtensions: Extension[] = [
  implement(ExcelBorder, RangeBorder, {
    LineStyle: {
      get: ({ range, edge }) =>
        commonBorder(range, edge, (line) => (line ? LINES[line.style][0] : xl.xlNone)),
      set: ({ range, edge }, value) =>
        changeBorder(range, edge, (line) => withLineStyle(line, notNull(value))),
    },
    Weight: {
      get: ({ range, edge }) => commonBorder(range, edge, (line) => LINES[line?.style ?? "thin"][1]),
      set: ({ range, edge }, value) => changeBorder(range, edge, (line) => withWeight(line, notNull(value))),
    },
  }),
  implement(ExcelBorders, RangeBorders, {
    Item: ({ range }, { index }) => new RangeBorder(range, EDGES.wordFor(index)),
    _NewEnum: ({ range }) => OUTER_EDGES.map((edge) => new RangeBorder(range, edge)),
  }),
  colorExtension(RangeBorder, {
    read: ({ range, edge }, look) => commonBorder(range, edge, (line) => look(line?.color)),
    change: ({ range, edge }, change) =>
      changeBorder(range, edge, (line) => {
        const color = change(line?.color);
        return line || color ? { style: "thin", ...line, color } : undefined;
      }),
    unset: { color: 0, index: xl.xlAutomatic },
  }),
];
