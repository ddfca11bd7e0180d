// The drawing container: sheets, and their views.
import type { Point } from "#geometry/plane/point.ts";
import { damaged, ifUnderstood } from "../../format-error.ts";
import type { V5File } from "../container/file.ts";
import type { FeatureRecord } from "../container/record.ts";
import { readParameter, type V5Value } from "../parameters.ts";
import { readGeometry, type V5Element } from "./geometry.ts";
import { readKnowledge, type V5DrawingKnowledge } from "./knowledge.ts";
import { type PlainLooks, readPlainLooks } from "./looks.ts";
import {
  filterByType,
  hasOtherLinks,
  hasOtherValues,
  lengthOfLink,
  measure,
  nameOf,
  ownedIn,
  pointOf,
  positiveMeasure,
  readEach,
  single,
  type V5List,
  type V5Named,
  wordsIn,
} from "./records.ts";
import { readTable, readText, type V5Table, type V5Text } from "./texts.ts";

export interface V5Drawing {
  /** The standard that its own derives from, such as `ISO`. */
  readonly standard: string | undefined;
  readonly sheets: V5List<V5Sheet>;
  readonly activeSheetId: number | undefined;
  readonly knowledge: V5DrawingKnowledge;
}

export interface V5Sheet extends V5Named {
  readonly id: number;
  readonly isDetail: boolean;
  /** If it has settings that are not known, they may change its name or its kind. */
  readonly hasOtherSettings: boolean;
  /** The sides are in mm. */
  readonly paper: { readonly name: string; readonly sides: Point; readonly isPortrait: boolean };
  /** A detail sheet has none. */
  readonly scale: number | undefined;
  readonly isThirdAngle: boolean;
  /** The main view and the background view come first. */
  readonly views: V5List<V5View>;
  readonly activeViewId: number | undefined;
}

export interface V5View {
  readonly id: number;
  readonly name: string;
  /** Whether its name is made of several parts, as `Section view A-A` is. */
  readonly hasNameParts: boolean;
  /** As `CatDrawingViewType` counts. */
  readonly type: number;
  /** Where it is on the sheet. */
  readonly position: Point;
  /** From that place to its origin, in its own coordinates. Zero unless it was generated. */
  readonly offset: Point;
  /** In degrees. */
  readonly angle: number;
  readonly scale: number;
  readonly isLocked: boolean;
  readonly showsFrame: boolean;
  readonly isGenerated: boolean;
  readonly isAligned: boolean;
  readonly geometry: V5List<V5Element>;
  readonly texts: V5List<V5Text>;
  readonly tables: V5List<V5Table>;
  readonly hasDimensions: boolean;
  /** Centre lines, callouts, tolerances and the like. */
  readonly hasOtherAnnotations: boolean;
  /** Whether it holds something of an unknown kind, such as a 2D component or a picture. */
  readonly hasUnknownContent: boolean;
}

const MAIN_VIEW = 13;
const BACKGROUND_VIEW = 0;
/** The type of a 2D component, and of the symbol that it places. */
const SYMBOL = "DrwDetail";
const PORTRAIT = 0;
const THIRD_ANGLE = 1;
/** A paper's sides are a thousand times too large for lengths. */
const PAPER_UNITS = 1000;

const SHEET_VALUES = wordsIn("Alias Detail Scale Current_View ProjectionMethod");
const SHEET_LINKS = wordsIn("FormatSheet ViewList ViewMU GenDim");
const VIEW_LINKS = wordsIn(`SolveManager Name AbsoluteAxis _FtrList DrwDressUp Geometries ViewName
  HlrViewattr DrwCalloutList bloc_children Operator AxisSysteme`);
const DRESS_UP_LINKS = wordsIn("DrwTextList CenterAxisLine DimensionList DimSystemList");
/** These are listed with the texts, but scripts find them in collections of their own. */
const NOT_TEXTS = wordsIn("DrwTable DrwCoordDimension DftGDT");

function parameterOf(record: FeatureRecord, attribute: string): V5Value | undefined {
  return readParameter(single(record, attribute)).value;
}

/** The id of the item that an attribute picks, counting from 1. */
function pickedId(record: FeatureRecord, list: string, attribute: string): number | undefined {
  const link = record.links.get(list);
  const picked: unknown = Array.isArray(link) ? link[(record.number(attribute) ?? 0) - 1] : undefined;
  return typeof picked === "number" ? picked : undefined;
}

/** A view's place on its sheet is in a record of its own. */
function readView(view: FeatureRecord, makeUp: FeatureRecord, looks: PlainLooks): V5View {
  const name = parameterOf(view, "Name");
  const dressUp = single(view, "DrwDressUp");
  if (dressUp.owner !== view) damaged("a view has the texts of another");
  const annotations = ownedIn(dressUp, "DrwTextList");
  const texts = filterByType(annotations, (type) => !NOT_TEXTS.has(type));
  const tables = filterByType(annotations, (type) => type === "DrwTable");
  return {
    id: view.id,
    name: typeof name === "string" ? name : damaged("a view has no name"),
    hasNameParts: parameterOf(single(view, "ViewName"), "Prefix") !== name,
    type: view.number("Type") ?? damaged("a view has no type"),
    position: [measure(parameterOf(makeUp, "X")), measure(parameterOf(makeUp, "Y"))],
    offset: pointOf(view, "vector2Dx", "vector2Dy"),
    angle: measure(parameterOf(makeUp, "Angle")),
    scale: positiveMeasure(parameterOf(makeUp, "Scale")),
    isLocked: view.number("Lock") === 1,
    showsFrame: makeUp.number("FrameVisu") !== 0,
    isGenerated: view.links.has("HlrViewattr"),
    isAligned: makeUp.links.has("Relation"),
    geometry: readGeometry(view, looks),
    texts: readEach(texts, (text) => (text.type === "DrwText" ? readText(text, looks) : undefined)),
    tables: readEach(tables, (table) => readTable(table, looks)),
    hasDimensions: lengthOfLink(dressUp, "DimensionList") + lengthOfLink(dressUp, "DimSystemList") > 0,
    hasOtherAnnotations:
      lengthOfLink(dressUp, "CenterAxisLine") + lengthOfLink(view, "DrwCalloutList") > 0 ||
      texts.items.length + tables.items.length < annotations.items.length,
    hasUnknownContent:
      view.linked("_FtrList").some(({ type }) => type === SYMBOL) ||
      hasOtherLinks(view, VIEW_LINKS) ||
      hasOtherLinks(dressUp, DRESS_UP_LINKS),
  };
}

function readViews(sheet: FeatureRecord, looks: PlainLooks): V5List<V5View> {
  const makeUps = new Map(
    sheet.linked("ViewMU").map((makeUp) => [ifUnderstood(() => single(makeUp, "View")), makeUp]),
  );
  const views = readEach(ownedIn(sheet, "ViewList"), (view) => {
    const makeUp = makeUps.get(view);
    return makeUp && readView(view, makeUp, looks);
  });
  const [main, background] = views.items;
  const isValid = main?.type === MAIN_VIEW && background?.type === BACKGROUND_VIEW;
  return isValid ? views : damaged("a sheet lacks its main view or its background");
}

function readSheet(sheet: FeatureRecord, looks: PlainLooks): V5Sheet {
  const format = single(sheet, "FormatSheet");
  const side = (attribute: string): number =>
    positiveMeasure(measure(parameterOf(format, attribute)) / PAPER_UNITS);
  const { alias, ordinal } = nameOf(sheet);
  const isDetail = sheet.number("Detail") === 1;
  const scale = sheet.number("Scale");
  return {
    id: sheet.id,
    alias: sheet.text("Alias") || alias,
    ordinal,
    isDetail,
    hasOtherSettings:
      sheet.type !== "Sheet" ||
      sheet.name !== "Sheet" ||
      hasOtherValues(sheet, SHEET_VALUES) ||
      hasOtherLinks(sheet, SHEET_LINKS),
    paper: {
      name: format.text("FormatName") ?? "",
      sides: [side("FormatWidth"), side("FormatHeight")],
      isPortrait: format.number("Orientation") === PORTRAIT,
    },
    scale: isDetail && scale === undefined ? undefined : positiveMeasure(scale),
    isThirdAngle: sheet.number("ProjectionMethod") === THIRD_ANGLE,
    views: readViews(sheet, looks),
    activeViewId: pickedId(sheet, "ViewList", "Current_View"),
  };
}

export function readDrawing(file: V5File): V5Drawing {
  const records = file.blocks("CATDrwCont").flatMap((block) => block.records);
  const drawing = records.find(({ type }) => type === "DrwDrawing") ?? damaged("it holds no drawing");
  const standard = records.find(({ type }) => type === "DrwStandard");
  const looks = readPlainLooks(drawing.block);
  const listed = ownedIn(drawing, "SheetList");
  const sheets = readEach(listed, (sheet) => readSheet(sheet, looks));
  if (sheets.items.every(({ isDetail }) => isDetail)) damaged("none of its sheets can be read");
  return {
    standard: ifUnderstood(() => standard?.text("ParentName")),
    sheets,
    activeSheetId: pickedId(drawing, "SheetList", "Current_Sheet"),
    knowledge: readKnowledge(drawing),
  };
}
