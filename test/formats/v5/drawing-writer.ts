// Describes a drawing as the records that CATIA keeps for one.
import { type Node, recordsOf } from "./part-records.ts";
import { number, type RecordSpec, real, writeV5File } from "./writer.ts";

export type Part = Omit<RecordSpec, "id"> & { id?: number; cells?: Part[] };

export interface ViewSpec {
  name: string;
  /** The ids of its name and its scale are the next two. */
  id?: number;
  type?: number;
  prefix?: string;
  at?: [number, number];
  scale?: number;
  angle?: number;
  values?: RecordSpec["values"];
  links?: RecordSpec["links"];
  dressUp?: RecordSpec["links"];
  geometry?: Part[];
  annotations?: Part[];
}

export interface SheetSpec {
  paper?: [name: string, width: number, height: number];
  orientation?: number;
  values?: RecordSpec["values"];
  background?: Partial<ViewSpec>;
  views?: ViewSpec[];
}

export const integer = (value: number) => ({ integer: value });

export const richText = (body: string) =>
  String.raw`{{\fonttbl{\f1 SSS4;}{\f2 Arial;}}{\colortbl\red0\green0\blue0;\red255\green128\blue0;}${body}}`;

export const plainRun = (text: string) => String.raw`{\ql\fs2500\f1\cf1\expnd0 ${text}}`;

export function text(body: string, values = {}, rest: Partial<Part> = {}): Part {
  const flags = integer(0x0c000000);
  return {
    type: "DrwText",
    values: { RTFString: richText(body), TextGlobalParameter: flags, ...values },
    ...rest,
  };
}

const STORAGE = { String: 18, Real: 7, LENGTH: 21, ANGLE: 21 };

/** `knowledge` holds the drawing's sets. Their records are numbered from 3, level by level. */
export function writeDrawing(
  sheets: SheetSpec[],
  { release = 21, active = 1, links = {}, knowledge = [] as Node[] } = {},
) {
  const [drawing, ...records] = recordsOf({
    type: "DrwDrawing",
    owns: knowledge.length > 0 ? { _FtrList: knowledge } : {},
  });
  let lastId = 1000;

  function add({ cells, id = ++lastId, ...part }: Part, owner?: number) {
    const CellList = cells?.map((cell) => add(cell, id));
    records.push({ ...part, id, owner, links: { ...part.links, ...(CellList && { CellList }) } });
    return id;
  }

  function parameter(type: keyof typeof STORAGE, name: string, value, owner: number, id?: number) {
    const tail = (string) => [
      ...[3, STORAGE[type], 1].flatMap(number),
      ...(release === 19 && STORAGE[type] !== 21 ? [0xfe] : string(type)),
      ...(type === "String" ? string(value) : real(value)),
    ];
    return add({ type, name, tail, id }, owner);
  }

  function addView(view: ViewSpec, sheet: number) {
    const { name, prefix = name, at = [0, 0], geometry = [], annotations = [] } = view;
    const [id, dressUp, makeUp, viewName] = [view.id ?? ++lastId, ++lastId, ++lastId, ++lastId];
    const DrwTextList = annotations.map((part) => add(part, dressUp));
    add({ id: dressUp, type: "DrwDressUp", links: { DrwTextList, ...view.dressUp } }, id);
    add(
      { id: viewName, type: "ViewName", links: { Prefix: parameter("String", "prefix", prefix, viewName) } },
      id,
    );
    const links = {
      Name: parameter("String", "Name", name, id, view.id && view.id + 1),
      DrwDressUp: dressUp,
      ViewName: viewName,
      _FtrList: [{ type: "SolveManager" }, ...geometry].map((part) => add(part, id)),
      ...view.links,
    };
    add({ id, type: "View", values: { Type: integer(view.type ?? 12), ...view.values }, links }, sheet);
    const place = {
      View: id,
      X: parameter("Real", "X", at[0], makeUp),
      Y: parameter("Real", "Y", at[1], makeUp),
      Scale: parameter("Real", "Scale", view.scale ?? 1, makeUp, view.id && view.id + 2),
      Angle: parameter("ANGLE", "Angle", view.angle ?? 0, makeUp),
    };
    return { id, makeUp: add({ id: makeUp, type: "ViewMakeUp", links: place }, sheet) };
  }

  function addSheet(
    { paper = ["A3 ISO", 420, 297], orientation = 1, ...sheet }: SheetSpec,
    position: number,
  ) {
    const [id, format] = [++lastId, ++lastId];
    const views = [
      { name: "Main View", type: 13 },
      { name: "Background View", type: 0, ...sheet.background },
      ...(sheet.views ?? []),
    ].map((view) => addView(view, id));
    const sides = {
      FormatWidth: parameter("LENGTH", "FormatWidth", paper[1] * 1000, format),
      FormatHeight: parameter("LENGTH", "FormatHeight", paper[2] * 1000, format),
    };
    const formatValues = { FormatName: paper[0], Orientation: integer(orientation) };
    add({ id: format, type: "DrwFormat", values: formatValues, links: sides }, id);
    const values = {
      ...(sheet.values?.Detail ? {} : { Scale: 1 }),
      Current_View: integer(1),
      ProjectionMethod: integer(0),
      ...sheet.values,
    };
    const links = {
      FormatSheet: format,
      ViewList: views.map((view) => view.id),
      ViewMU: views.map((view) => view.makeUp),
    };
    return add({ id, type: "Sheet", ordinal: position + 1, values, links }, 2);
  }

  const SheetList = sheets.map(addSheet);
  records.unshift(
    {
      id: 2,
      type: "DrwDrawing",
      values: { Current_Sheet: integer(active) },
      links: { SheetList, ...drawing.links, ...links },
    },
    { id: 1000, type: "DrwStandard", values: { ParentName: "ANSI" } },
  );
  return writeV5File({ type: "CATDrawing", release, containers: { CATDrwCont: records } });
}
