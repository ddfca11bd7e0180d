// A dimension's value, with its tolerance, its frame and the texts around it.

import { DEFAULT_FONT, DESCENT, type Font, LINE_PITCH, widthOf } from "#formats/picture/lettering.ts";
import { boxOfShapes, type Pen, type Shape } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { type Box, centerOf, EMPTY_BOX, transformBox, union } from "#geometry/plane/box.ts";
import type { Point } from "#geometry/plane/point.ts";
import { placement } from "#geometry/plane/transform.ts";
import { splitLines } from "#text/lines.ts";
import type { DimensionFeature, ValueKey } from "../dimensions/dimension.ts";
import { FORMATS, inUnitOf, spell, spellTolerance, withSigns } from "../dimensions/value-text.ts";
import { frameShapes } from "./text-frames.ts";

const SIZE = DEFAULT_FONT.size;
const STACKED_SIZE = 2.5;
const WORD_GAP = 1.3;

const FRAMES = {
  catFraNone: "catNone",
  catFraCircle: "catCircle",
  catFraScoredCircle: "catScoredCircle",
  catFraDiamondShaped: "catDiamond",
  catFraSquare: "catSquare",
  catFraRectangle: "catRectangle",
  catFraOblong: "catOblong",
  catFraRightFlag: "catRightFlag",
  catFraRightTriangle: "catTriangle",
} as const;

const SCORES: Record<DimensionFeature["scoring"], Partial<Font>> = {
  catDimScoreNone: {},
  catDimUnderScored: { underline: true },
  catDimScored: { strikethrough: true },
  catCATDrwDimOverScored: { overline: true },
};

/** Shapes with the space that they take. The main line of text has its baseline at y = 0. */
export interface Block {
  readonly shapes: readonly Shape[];
  readonly box: Box;
}

const NOTHING: Block = { shapes: [], box: EMPTY_BOX };

function moved({ shapes, box }: Block, offset: Point): Block {
  const shift = placement(offset);
  return { shapes: shapes.map((shape) => transformShape(shift, shape)), box: transformBox(shift, box) };
}

function joined(blocks: readonly Block[], offsetOf: (sofar: Box, next: Box) => Point): Block {
  const [first = NOTHING, ...others] = blocks.filter(({ shapes }) => shapes.length > 0);
  return others.reduce((sofar, block) => {
    const next = moved(block, offsetOf(sofar.box, block.box));
    return { shapes: [...sofar.shapes, ...next.shapes], box: union(sofar.box, next.box) };
  }, first);
}

const beside = (blocks: readonly Block[], gap = WORD_GAP): Block =>
  joined(blocks, (sofar, next) => [sofar.maxX + gap - next.minX, 0]);

/** From the top down, centred. */
const stacked = (blocks: readonly Block[]): Block =>
  joined(blocks, (sofar, next) => [centerOf(sofar)[0] - centerOf(next)[0], sofar.minY - next.maxY]);

/** Lines of text, flush left, with the last on the baseline. */
function lines(texts: readonly string[], font: Font, pen: Pen, pitch = LINE_PITCH): Block {
  const spans = texts.filter((text) => text !== "").map((text) => ({ text: withSigns(text), font }));
  const shapes = spans.map((span, index): Shape => {
    const position: Point = [0, (spans.length - 1 - index) * pitch * font.size];
    return { kind: "text", pen, spans: [span], position, alignment: "left", angle: 0 };
  });
  const maxX = spans.reduce((max, span) => Math.max(max, widthOf(span)), 0);
  const maxY = ((spans.length - 1) * pitch + 1) * font.size + DESCENT * SIZE;
  return { shapes, box: { minX: 0, maxX, minY: -DESCENT * SIZE, maxY } };
}

function framed(block: Block, { frame }: DimensionFeature, pen: Pen): Block {
  if (block.shapes.length === 0) return block;
  const outline = frameShapes(FRAMES[frame], block.box, pen);
  return { shapes: [...block.shapes, ...outline], box: union(block.box, boxOfShapes(outline)) };
}

/** The main value or the dual one, with all that belongs to it. */
function valueBlock(dimension: DimensionFeature, key: ValueKey, measured: number, pen: Pen): Block {
  const { fakeType, framedGroup, framedElement, dualDisplay } = dimension;
  const style = dimension.styleOf(key);
  const format = FORMATS.get(style.format) ?? {};
  const isFakeNumber = fakeType === "catDimFakeNumValue" && style.fake.trim() !== "";
  const fakeNumber = isFakeNumber ? Number(style.fake.replace(",", ".")) : Number.NaN;
  const value = Number.isFinite(fakeNumber) ? fakeNumber : inUnitOf(format, measured);
  const isFakeText = fakeType === "catDimFakeText" || (isFakeNumber && !Number.isFinite(fakeNumber));
  const mainFormat = FORMATS.get(dimension.styleOf("mainValue").format);
  const scale = (mainFormat?.unit ?? 1) / (format.unit ?? 1);
  const { limits, columns } = spellTolerance(dimension.tolerance, { value, format, scale });

  const scored = { ...DEFAULT_FONT, ...SCORES[dimension.scoring] };
  const font = style.scoresTexts ? scored : DEFAULT_FONT;
  const note = (text: string): Block => lines(splitLines(text), font, pen);
  const numbers = isFakeText ? [style.fake] : (limits ?? [spell(value, style.precision, format)]);
  const tolerances = columns.map((texts) =>
    lines(texts, texts.length > 1 ? { ...font, size: STACKED_SIZE } : font, pen, 1.3),
  );

  const isFramed =
    framedGroup === "catFraBoth"
      ? dualDisplay === "catDualNone"
      : framedGroup !== (key === "mainValue" ? "catFraDual" : "catFraMain");
  const frameAt = (element: typeof framedElement, block: Block): Block =>
    isFramed && element === framedElement ? framed(block, dimension, pen) : block;
  const suffixes =
    columns.length > 0 ? { inner: "", outer: style.suffix } : { inner: style.suffix, outer: "" };
  const nominal = lines(
    numbers.map((text) => style.prefix + text + suffixes.inner),
    scored,
    pen,
    1.3,
  );
  const toleranced = frameAt(
    "catFraValueTol",
    beside([frameAt("catFraValue", nominal), ...tolerances, note(suffixes.outer)]),
  );
  const row = frameAt("catFraValueTolText", beside([note(style.before), toleranced, note(style.after)]));
  return dualDisplay === "catDualSideBySide" && key === "dualValue"
    ? beside([note("["), row, note("]")], 0)
    : row;
}

/** The label that stands on the dimension line, and the text that hangs below it. Both are centred on x = 0. */
export function labelOf(
  dimension: DimensionFeature,
  measured: number,
  pen: Pen,
): { above: Block; below: Block } {
  const { dualDisplay } = dimension;
  const keys: ValueKey[] = dualDisplay === "catDualNone" ? ["mainValue"] : ["mainValue", "dualValue"];
  const values = keys.map((key) => valueBlock(dimension, key, measured, pen));
  const notes = (side: "upper" | "lower"): Block[] =>
    keys
      .flatMap((key) => splitLines(dimension.styleOf(key)[side]))
      .map((text) => lines([text], DEFAULT_FONT, pen));

  if (dualDisplay === "catDualFractional") values.splice(1, 0, fractionBar(values, pen));
  const both = dualDisplay === "catDualSideBySide" ? beside(values) : stacked(values);
  const isFramedTogether = dimension.framedGroup === "catFraBoth" && keys.length > 1;
  const above = stacked([...notes("upper"), isFramedTogether ? framed(both, dimension, pen) : both]);
  const below = stacked(notes("lower"));
  return {
    above: moved(above, [-centerOf(above.box)[0], -above.box.minY]),
    below: below.shapes.length > 0 ? moved(below, [-centerOf(below.box)[0], -below.box.maxY]) : below,
  };
}

function fractionBar(values: readonly Block[], pen: Pen): Block {
  const width = Math.max(...values.map(({ box }) => box.maxX - box.minX));
  const shapes: Shape[] = [
    {
      kind: "path",
      pen,
      points: [
        [0, 0],
        [width, 0],
      ],
    },
  ];
  return { shapes, box: boxOfShapes(shapes) };
}
