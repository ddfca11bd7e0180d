// Turns what a view of CATIA's own files holds into features: geometry, texts and tables.

import type { ImportedParameters } from "#catia/knowledge/model/parameters/v5-import.ts";
import {
  CircleFeature,
  CurveFeature,
  type Geometry2DFeature,
  LineFeature,
  PointFeature,
} from "#catia/sketcher/model/geometry.ts";
import type { V5View } from "#formats/v5/drawing/drawing.ts";
import type { V5Element } from "#formats/v5/drawing/geometry.ts";
import type { V5Look } from "#formats/v5/drawing/looks.ts";
import type { V5Named } from "#formats/v5/drawing/records.ts";
import type { V5Table, V5Text, V5Variable } from "#formats/v5/drawing/texts.ts";
import { radians } from "#geometry/scalars.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import type { GraphicFeature } from "#model/graphics.ts";
import { isUnread, markUnread } from "#model/unread.ts";
import { CatTablePosition, CatTextAnchorPosition } from "./enumerations.ts";
import { LEFT_OUT } from "./left-out.ts";
import { CellFeature, MAX_CELLS, RowFeature, TableFeature } from "./table.ts";
import { JUSTIFICATIONS, ParameterFieldFeature, TextFeature, type TextFieldFeature } from "./text.ts";
import { mergeRuns, type Run } from "./text-runs.ts";
import { type ViewFeature, ViewFieldFeature, ViewNameFieldFeature } from "./view.ts";

/** What texts may show, by the ids of the records. */
export interface FieldSources {
  readonly views: ReadonlyMap<number, ViewFeature>;
  readonly parameters: ImportedParameters;
}

const SHOWN_IN_BLACK = Object.freeze({ hidden: false, color: 0x000000 });
const SOLID = 1;

/** Marks each topic whose condition holds. */
export function markWhere(feature: Feature, conditions: Readonly<Record<string, boolean>>): void {
  const topics = Object.keys(conditions).filter((topic) => conditions[topic]);
  markUnread(feature, topics);
}

/** What scripts make afterwards gets a higher number. */
export function importName(document: ModelDocument, stem: string, { alias, ordinal }: V5Named): string {
  document.skipNamesUpTo(stem, ordinal);
  return alias ?? `${stem}.${ordinal}`;
}

/** Whatever an imported feature's graphics leave out counts as not known. */
function importLook(feature: GraphicFeature, look: V5Look | undefined): void {
  if (!look) markUnread(feature, [LEFT_OUT.look]);
  else if (look.width === undefined) feature.graphics = SHOWN_IN_BLACK;
  else feature.graphics = { ...SHOWN_IN_BLACK, lineType: SOLID, width: look.width };
}

function createShape(document: ModelDocument, { shape }: V5Element): Geometry2DFeature {
  switch (shape.kind) {
    case "Point":
      return document.create(PointFeature, { position: shape.position });
    case "Line":
      return document.create(LineFeature, { from: shape.from, to: shape.to });
    case "Circle":
      return document
        .create(CircleFeature, { center: shape.center, radius: shape.radius })
        .trim(...shape.angles);
  }
}

function tieToPoints(curve: CurveFeature, element: V5Element, made: Map<number | undefined, Feature>): void {
  const { shape, start, end, center } = element;
  const isReversed = shape.kind === "Circle" && shape.isReversed;
  const ties = [
    ["startPoint", isReversed ? end : start],
    ["endPoint", isReversed ? start : end],
    ["centerPoint", center],
  ] as const;
  for (const [role, id] of ties) {
    const point = made.get(id);
    if (point instanceof PointFeature) curve[role] = point;
  }
}

function importGeometry(view: ViewFeature, elements: readonly V5Element[]): void {
  const made = new Map<number | undefined, Feature>();
  for (const element of elements) {
    const feature = createShape(view.document, element);
    feature.name = importName(view.document, element.shape.kind, element);
    if (element.reportName !== undefined) feature.reportName = element.reportName;
    importLook(feature, element.look);
    markWhere(feature, { isConstruction: element.hasFlags || !element.look });
    made.set(element.id, view.add("geometry", feature));
  }
  for (const element of elements) {
    const curve = made.get(element.id);
    if (curve instanceof CurveFeature) tieToPoints(curve, element, made);
  }
}

/** A field for a variable, if it would show just what the file shows. */
function fieldFor(
  { shows, sourceId }: V5Variable,
  shown: string,
  { views, parameters }: FieldSources,
): TextFieldFeature | undefined {
  if (shows === "value") {
    const source = parameters.withId(sourceId);
    if (!source || isUnread(source, "value") || shown !== source.show()) return undefined;
    return source.document.create(ParameterFieldFeature, { source });
  }
  const source = views.get(sourceId);
  if (!source || shown !== (shows === "name" ? source.name : source.scaleAsRatio)) return undefined;
  return source.document.create(shows === "name" ? ViewNameFieldFeature : ViewFieldFeature, { source });
}

function importRuns(feature: TextFeature, { runs, variables }: V5Text, sources: FieldSources): void {
  const fields = new Map<number, TextFieldFeature>();
  const imported = runs.flatMap(({ text, font, variable: key }): Run[] => {
    const variable = key === undefined || fields.has(key) ? undefined : variables[key - 1];
    // CATIA puts spaces before a scale.
    const shown = variable?.shows === "scale" ? text.trimStart() : text;
    const field = variable && fieldFor(variable, shown, sources);
    if (key === undefined || !field) return [{ ...font, text }];
    field.key = key;
    fields.set(key, field);
    const spaces = text.slice(0, text.length - shown.length);
    return [...(spaces ? [{ ...font, text: spaces }] : []), { ...font, text: shown, field: key }];
  });
  feature.runs = mergeRuns(imported);
  if (fields.size > 0) feature.fields = [...fields.values()].sort((a, b) => a.key - b.key);
  markWhere(feature, { [LEFT_OUT.links]: fields.size < variables.length });
}

/** What texts and cells have in common. */
function importText<Text extends TextFeature>(feature: Text, text: V5Text, sources: FieldSources): Text {
  importRuns(feature, text, sources);
  feature.anchor = CatTextAnchorPosition.names[text.anchor] ?? feature.anchor;
  if (text.angle !== 0) feature.angle = radians(text.angle);
  if (text.alignment !== "left") feature.justification = JUSTIFICATIONS[text.alignment];
  if (text.wrappingWidth > 0) feature.wrappingWidth = text.wrappingWidth;
  importLook(feature, text.look);
  markWhere(feature, {
    frame: !text.isPlain,
    turnsWithView: !text.isPlain,
    [LEFT_OUT.leaders]: text.hasLeaders,
    [LEFT_OUT.formats]: text.hasOtherFormats,
  });
  return feature;
}

function createTable(
  document: ModelDocument,
  table: V5Table,
  sources: FieldSources,
): TableFeature | undefined {
  const { position, widths } = table;
  const anchor = CatTablePosition.names[table.anchor - 1];
  if (!anchor || table.rows.length * widths.length > MAX_CELLS) return undefined;
  const rows = table.rows.map(({ height, cells }) =>
    document.create(RowFeature, {
      height,
      cells: cells.map((cell) =>
        importText(document.create(CellFeature, cell.alias ? { name: cell.alias } : {}), cell, sources),
      ),
    }),
  );
  const name = importName(document, "Table", table);
  const feature = document.create(TableFeature, { name, position, anchor, rows, widths });
  if (table.angle !== 0) feature.angle = radians(table.angle);
  importLook(feature, table.look);
  markWhere(feature, {
    computeMode: true,
    [LEFT_OUT.cellLayout]: !table.isPlain,
    [LEFT_OUT.cellSizes]: true,
  });
  return feature;
}

export function importContents(
  view: ViewFeature,
  { geometry, texts, tables }: V5View,
  sources: FieldSources,
): void {
  const { document } = view;
  importGeometry(view, geometry.items);
  for (const text of texts.items) {
    const name = importName(document, "Text", text);
    const feature = document.create(TextFeature, { name, position: text.position });
    view.add("texts", importText(feature, text, sources));
  }
  for (const table of tables.items) {
    const feature = createTable(document, table, sources);
    if (feature) view.add("tables", feature);
  }
  markWhere(view, {
    [LEFT_OUT.geometry]: !geometry.isWhole,
    [LEFT_OUT.texts]: !texts.isWhole,
    [LEFT_OUT.tables]: !tables.isWhole || view.tables.length < tables.items.length,
  });
}
