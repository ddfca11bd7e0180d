// A view's texts and tables.
import type { Point } from "#geometry/plane/point.ts";
import { damaged } from "../../format-error.ts";
import type { FeatureRecord } from "../container/record.ts";
import type { PlainLooks, V5Look } from "./looks.ts";
import {
  hasOtherLinks,
  lengthOfLink,
  measure,
  nameOf,
  ownedIn,
  pointOf,
  type V5Named,
  wordsIn,
} from "./records.ts";
import { readRichText, type V5RichText } from "./rich-text.ts";

/** What a text shows: a view's name or scale, or a parameter's value. */
export interface V5Variable {
  readonly shows: "name" | "scale" | "value";
  /** The id of the view or the parameter. */
  readonly sourceId: number;
}

interface Annotation extends V5Named {
  readonly position: Point;
  /** In degrees. */
  readonly angle: number;
  /** From 1 at the top left, as `CatTextAnchorPosition` counts. */
  readonly anchor: number;
  readonly look: V5Look | undefined;
}

export interface V5Text extends Annotation, V5RichText {
  readonly wrappingWidth: number;
  /** One that is not understood is `undefined`. */
  readonly variables: readonly (V5Variable | undefined)[];
  readonly hasLeaders: boolean;
  /** Whether it has no frame and turns with its view, as a new text does. If not, neither is known. */
  readonly isPlain: boolean;
}

export interface V5Table extends Annotation {
  readonly rows: readonly { readonly height: number; readonly cells: readonly V5Text[] }[];
  /** A width or a height of zero follows the texts. */
  readonly widths: readonly number[];
  /** Whether each cell stands alone, and has all its borders. If not, neither is known. */
  readonly isPlain: boolean;
}

const TOP_LEFT = 1;
const MAX_ANCHOR = 19;
/** The flags of a new text, and of the two kinds of cell. */
const PLAIN_TEXT_FLAGS = [0x0c000000, 0x1c000000, 0x08000000];
const PLAIN_CELL_FLAGS = 0x10f00;
const TEXT_LINKS = wordsIn("InactivationFlag VariableList AssocPos LeaderList");

const sizeOf = (value: unknown): number => Math.max(0, measure(value));

function readAnnotation(record: FeatureRecord, anchorAttribute: string, looks: PlainLooks): Annotation {
  const anchor = record.number(anchorAttribute) ?? TOP_LEFT;
  if (!Number.isInteger(anchor) || anchor < TOP_LEFT || anchor > MAX_ANCHOR)
    damaged("a text has an unknown anchor");
  return {
    ...nameOf(record),
    position: pointOf(record, "AnnPositionX", "AnnPositionY"),
    angle: measure(record.number("AnnAngle") ?? 0),
    anchor,
    look: looks.get(record),
  };
}

function variableOf({ id, name, owner }: FeatureRecord): V5Variable | undefined {
  if (owner?.type === "ParameterSet") return { shows: "value", sourceId: id };
  if (name === "Name" && owner?.type === "View") return { shows: "name", sourceId: owner.id };
  const view = name === "Scale" && owner?.type === "ViewMakeUp" ? owner.linked("View")[0] : undefined;
  return view && { shows: "scale", sourceId: view.id };
}

function variablesOf(text: FeatureRecord): V5Text["variables"] {
  const records = text.linked("VariableList");
  const length = lengthOfLink(text, "VariableList");
  // Where some are in another file, the places of the others are not known.
  return records.length === length ? records.map(variableOf) : Array(length).fill(undefined);
}

export function readText(record: FeatureRecord, looks: PlainLooks): V5Text {
  const flags = record.number("TextGlobalParameter") ?? 0;
  return {
    ...readAnnotation(record, "AnchorPos", looks),
    ...readRichText(record.text("RTFString") ?? damaged("a text has no content")),
    wrappingWidth: sizeOf(record.number("WrappingWidth") ?? 0),
    variables: variablesOf(record),
    hasLeaders: lengthOfLink(record, "LeaderList") > 0,
    isPlain: PLAIN_TEXT_FLAGS.includes(flags) && !hasOtherLinks(record, TEXT_LINKS),
  };
}

export function readTable(record: FeatureRecord, looks: PlainLooks): V5Table {
  const size = record.number("SizeColRowTable") ?? 0;
  const [columns, rows] = [size >>> 16, size & 0xffff];
  const cells = ownedIn(record, "CellList");
  const heights = record.numbers("RowSize")?.slice(0, rows) ?? [];
  const widths = record.numbers("ColSize")?.slice(0, columns) ?? [];
  const isGrid = cells.isWhole && cells.items.length > 0 && cells.items.length === rows * columns;
  if (!isGrid || heights.length < rows || widths.length < columns) damaged("a table miscounts its cells");

  const texts = cells.items.map((cell) => readText(cell, looks));
  return {
    ...readAnnotation(record, "AnchorPoint", looks),
    rows: heights.map((height, row) => ({
      height: sizeOf(height),
      cells: texts.slice(row * columns, (row + 1) * columns),
    })),
    widths: widths.map(sizeOf),
    isPlain: record.numbers("CellAttributeList")?.every((flags) => flags === PLAIN_CELL_FLAGS) ?? false,
  };
}
