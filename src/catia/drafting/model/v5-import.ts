// Opens CATIA's own drawings.

import { markNameUnread } from "#catia/automation/model/names.ts";
import { v5Importer } from "#catia/documents/model/v5-importer.ts";
import {
  nearestKnowledge,
  OTHER_PARAMETERS,
  OTHER_RELATIONS,
} from "#catia/knowledge/model/parameters/owners.ts";
import { ImportedParameters, importParameters } from "#catia/knowledge/model/parameters/v5-import.ts";
import { importRelations } from "#catia/knowledge/model/relations/v5-import.ts";
import type { Contribution } from "#environment/extension-point.ts";
import type { V5File } from "#formats/v5/container/file.ts";
import { readDrawing, type V5Sheet, type V5View } from "#formats/v5/drawing/drawing.ts";
import type { V5DrawingKnowledge } from "#formats/v5/drawing/knowledge.ts";
import { coincide, ORIGIN } from "#geometry/plane/point.ts";
import { radians } from "#geometry/scalars.ts";
import { topicInWords } from "#model/unread.ts";
import type { DrawingFeature } from "./drawing.ts";
import { type DrawingModel, drawingDocumentType } from "./drawing.ts";
import { CatDrawingStandard, CatDrawingViewType } from "./enumerations.ts";
import { LEFT_OUT, topicsWithin } from "./left-out.ts";
import { paperNamed } from "./paper.ts";
import type { SheetFeature } from "./sheet.ts";
import { importContents, importName, markWhere } from "./v5-contents.ts";
import { ViewFeature } from "./view.ts";

/** Opening a file warns of these. Small settings only throw when they are asked for. */
const WORTH_A_WARNING: readonly string[] = [
  ...Object.values(LEFT_OUT).filter((topic) => topic !== LEFT_OUT.cellSizes),
  OTHER_PARAMETERS,
  OTHER_RELATIONS,
  "frame",
];

function importPaper(sheet: SheetFeature, { name, sides, isPortrait }: V5Sheet["paper"]): void {
  const [long, short] = [Math.max(...sides), Math.min(...sides)];
  const size = isPortrait ? ([short, long] as const) : ([long, short] as const);
  sheet.paperSize = paperNamed(name) ?? "catPaperUser";
  sheet.orientation = isPortrait ? "catPaperPortrait" : "catPaperLandscape";
  if (sheet.paperSize === "catPaperUser" || !coincide(sheet.paper, size)) sheet.resize(size);
}

function importView(view: ViewFeature, data: V5View): void {
  const { name, position, offset, scale, isLocked, showsFrame } = data;
  const viewType = CatDrawingViewType.names[data.type];
  Object.assign(view, { name, position, scale, isLocked, showsFrame, angle: radians(data.angle) });
  view.viewType = viewType ?? "catViewUntyped";
  if (!coincide(offset, ORIGIN)) view.offset = offset;
  markWhere(view, {
    ident: data.hasNameParts,
    referenceView: data.isGenerated || data.isAligned,
    [LEFT_OUT.generatedCurves]: data.isGenerated,
    [LEFT_OUT.dimensions]: data.hasDimensions,
    [LEFT_OUT.annotations]: data.hasOtherAnnotations,
    [LEFT_OUT.components]: data.hasUnknownContent,
  });
}

/** Gives each of its views with the data that it is still to be filled from. */
function importSheet(sheet: SheetFeature, data: V5Sheet): [ViewFeature, V5View][] {
  const { document } = sheet;
  sheet.name = importName(document, "Sheet", data);
  // A name that a user gave it may be among the settings that are not known.
  if (data.hasOtherSettings && data.alias === undefined) markNameUnread(sheet);
  if (data.scale !== undefined) sheet.scale = data.scale;
  sheet.projectionMethod = data.isThirdAngle ? "catThirdAngle" : "catFirstAngle";
  importPaper(sheet, data.paper);
  markWhere(sheet, {
    viewPositioning: true,
    scale: data.scale === undefined,
    lastActiveView: !data.views.isWhole && !data.views.items.some(({ id }) => id === data.activeViewId),
    [LEFT_OUT.sheetSettings]: data.hasOtherSettings,
    [LEFT_OUT.views]: !data.views.isWhole,
  });
  return data.views.items.map((viewData, position) => {
    const view = sheet.views[position] ?? sheet.add("views", document.create(ViewFeature));
    importView(view, viewData);
    if (viewData.id === data.activeViewId) sheet.lastActiveView = view;
    return [view, viewData];
  });
}

function importUserParameters(root: DrawingFeature, data: V5DrawingKnowledge): ImportedParameters {
  const { userParameters: own, otherSets, relations } = data;
  const parameters = new ImportedParameters(relations.map(({ id }) => id));
  if (!own && otherSets.length === 0) return parameters;
  const set = nearestKnowledge(root);
  importParameters(set, own?.parameters ?? [], [...(own?.sets ?? []), ...otherSets], parameters.create);
  markWhere(set, { [OTHER_PARAMETERS]: own?.isPartial === true });
  return parameters;
}

function importDrawing({ root }: DrawingModel, file: V5File): string[] {
  const drawing = readDrawing(file);
  const { knowledge } = drawing;
  const standard = CatDrawingStandard.names.find((name) => name === `cat${drawing.standard}`);
  if (standard) root.standard = standard;
  markWhere(root, {
    standard: !standard,
    [LEFT_OUT.sheets]: !drawing.sheets.isWhole,
    // CATIA lists the place and the scale of each view as parameters.
    [OTHER_PARAMETERS]: true,
    [OTHER_RELATIONS]: knowledge.mayHaveOtherRelations,
  });

  const sheets = drawing.sheets.items;
  const views = sheets.flatMap((data, position) =>
    importSheet(root.sheets[position] ?? root.addSheet(""), data),
  );
  // A new sheet takes its paper from a main sheet, so none is a detail sheet until all are made.
  for (const [position, sheet] of root.sheets.entries()) {
    if (sheets[position]?.isDetail) sheet.isDetail = true;
  }
  const active = root.sheets[sheets.findIndex(({ id }) => id === drawing.activeSheetId)];
  root.activate(active ?? root.sheets[0] ?? root.activeSheet);

  const parameters = importUserParameters(root, knowledge);
  const unreadRelations = importRelations(root, knowledge.relations, parameters);

  // A text may show any parameter, or the name or the scale of any view, so those come first.
  const sources = { views: new Map(views.map(([view, { id }]) => [id, view])), parameters };
  for (const [view, data] of views) importContents(view, data, sources);

  const topics = topicsWithin(root);
  if (unreadRelations > 0) topics.add(OTHER_RELATIONS);
  return WORTH_A_WARNING.filter((topic) => topics.has(topic)).map(topicInWords);
}

export const drawingImporter: Contribution = v5Importer(drawingDocumentType, importDrawing);
