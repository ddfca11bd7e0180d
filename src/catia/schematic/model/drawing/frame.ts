// A sheet's frame and title block. They are drawn anew for each picture, and so follow the document's properties.
import { paperNamed, STANDARD_PAPERS } from "#catia/drafting/model/paper.ts";
import type { SheetFeature } from "#catia/drafting/model/sheet.ts";
import { invalidArgument, quote } from "#com";
import { type Font, widthOf } from "#formats/picture/lettering.ts";
import { boxOfShape, type Pen, plainPen, type Shape } from "#formats/picture/picture.ts";
import { type Box, cornersOf, grown, overlaps, sizeOf } from "#geometry/plane/box.ts";
import type { Point } from "#geometry/plane/point.ts";
import { ownPropertiesOf, propertyNamed } from "../circuits/properties.ts";
import type { SchematicFeature } from "../schematic.ts";
import type { Draft } from "./draft.ts";
import { type Grid, gridOf, mainSheetsOf } from "./grid.ts";
import { centredLines, LABEL_FONT, oneLine } from "./labels.ts";

const THIN = plainPen("Frame", { width: 0.25 });
const THICK = plainPen("Frame", { width: 0.7 });
const BAND = 5;

const BLOCK_WIDTH = 180;
const ROW_HEIGHT = 9;
const PADDING = 1.5;
const CAPTION_FONT = { ...LABEL_FONT, size: 1.6 };
/** How far a value is narrowed to fit its cell, in per cent, before it is cut short. */
const MIN_RATIO = 60;

/** Frames every sheet. Without a paper, those that have none get A3. */
export function addFrame(schematic: SchematicFeature, paperName: string | undefined): void {
  const paper = paperNamed(paperName ?? "A3");
  if (!paper || paper === "catPaperUser") {
    const names = Object.values(STANDARD_PAPERS).map(({ name }) => name.replace(/ \w+$/, ""));
    invalidArgument(`there is no paper ${quote(paperName ?? "")}; the papers are ${names.join(", ")}`);
  }
  for (const sheet of mainSheetsOf(schematic)) {
    if (paperName !== undefined || !sheet.hasChosenPaper) sheet.choosePaper(paper);
  }
  schematic.hasFrame = true;
}

function outline(pen: Pen, box: Box): Shape {
  return { kind: "path", pen, points: cornersOf(box), isClosed: true };
}

function border({ inside, columns, rows }: Grid): Shape[] {
  const { minX, minY, maxX, maxY } = inside;
  const [width, height] = sizeOf(inside);
  /** `at` gives a point by its share of the way along the band, and its distance from the frame. */
  const band = (names: readonly string[], at: (share: number, out: number) => Point): Shape[] =>
    names.flatMap((name, index): Shape[] => {
      const label = centredLines([name], LABEL_FONT, THIN, at((index + 0.5) / names.length, BAND / 2));
      const points = [0, BAND].map((out) => at(index / names.length, out));
      return index === 0 ? label : [{ kind: "path", pen: THIN, points }, ...label];
    });
  return [
    outline(THICK, inside),
    outline(THIN, grown(inside, BAND)),
    ...band(columns, (share, out) => [minX + share * width, maxY + out]),
    ...band(columns, (share, out) => [minX + share * width, minY - out]),
    ...band(rows, (share, out) => [minX - out, maxY - share * height]),
    ...band(rows, (share, out) => [maxX + out, maxY - share * height]),
  ];
}

interface Cell {
  readonly caption: string;
  readonly value: string;
  readonly width: number;
  readonly isBold?: boolean;
}

/** The fields of ISO 7200, in rows from the top. */
function cellsOf(schematic: SchematicFeature, sheet: SheetFeature): Cell[][] {
  const { product } = schematic;
  const properties = ownPropertiesOf(product);
  const sheets = mainSheetsOf(schematic);
  const property = (caption: string, width: number): Cell => ({
    caption,
    value: propertyNamed(properties, caption) ?? "",
    width,
  });
  return [
    [
      property("Company", 50),
      { caption: "Title", value: product.nomenclature, width: 85, isBold: true },
      { caption: "Drawing number", value: product.partNumber, width: 45, isBold: true },
    ],
    [
      property("Project", 50),
      { caption: "Description", value: product.descriptionRef, width: 85 },
      { caption: "Sheet name", value: sheet.name, width: 45 },
    ],
    [
      property("Drawn by", 50),
      property("Approved by", 50),
      property("Date", 35),
      { caption: "Revision", value: product.revision, width: 20 },
      { caption: "Sheet", value: `${sheets.indexOf(sheet) + 1} / ${sheets.length}`, width: 25 },
    ],
  ];
}

/** Narrows a text that is too long for its room, and then cuts it short. */
function fitted(whole: string, usual: Font, room: number): { text: string; font: Font } {
  const ratio = Math.floor((100 * room) / widthOf({ text: whole, font: usual }));
  if (ratio >= 100) return { text: whole, font: usual };
  const font = { ...usual, ratio: Math.max(ratio, MIN_RATIO) };
  if (ratio >= MIN_RATIO) return { text: whole, font };
  let text = "";
  for (const letter of whole) {
    if (widthOf({ text: `${text}${letter}…`, font }) > room) break;
    text += letter;
  }
  return { text: `${text}…`, font };
}

function cellShapes({ caption, value, width, isBold = false }: Cell, [left, top]: Point): Shape[] {
  const write = (text: string, font: Font, drop: number): Shape => ({
    kind: "text",
    pen: THIN,
    spans: [fitted(text, font, width - 2 * PADDING)],
    position: [left + PADDING, top - drop],
    alignment: "left",
    angle: 0,
  });
  const text = oneLine(value);
  return [
    outline(THIN, { minX: left, minY: top - ROW_HEIGHT, maxX: left + width, maxY: top }),
    write(caption, CAPTION_FONT, 2.8),
    ...(text === "" ? [] : [write(text, { ...LABEL_FONT, bold: isBold }, 7.2)]),
  ];
}

function titleBlock(rows: readonly Cell[][], box: Box): Shape[] {
  const shapes = [outline(THICK, box)];
  for (const [index, row] of rows.entries()) {
    let left = box.minX;
    for (const cell of row) {
      shapes.push(...cellShapes(cell, [left, box.maxY - index * ROW_HEIGHT]));
      left += cell.width;
    }
  }
  return shapes;
}

/** Draws the frame around what is on the sheet, with a warning if that does not fit. */
export function drawFrame(draft: Draft): void {
  const { schematic, sheet } = draft;
  const grid = gridOf(sheet);
  const { minX, minY, maxX, maxY } = grid.inside;
  const rows = cellsOf(schematic, sheet);
  const block = { minX: maxX - BLOCK_WIDTH, minY, maxX, maxY: minY + rows.length * ROW_HEIGHT };

  const isAstray = (box: Box): boolean =>
    box.minX < minX || box.minY < minY || box.maxX > maxX || box.maxY > maxY || overlaps(box, block);
  if (draft.shapes.map(boxOfShape).some(isAstray)) {
    const space = `(${minX}, ${minY}) to (${maxX}, ${maxY}), with the title block below y = ${block.maxY}`;
    schematic.environment.run.warn(`${sheet.name} does not fit its frame, which runs from ${space}`);
  }
  draft.add([...border(grid), ...titleBlock(rows, block)]);
  draft.obstacles.push(block);
}
