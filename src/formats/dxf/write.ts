import type { Box } from "#geometry/plane/box.ts";
import { extentOf, type Pen, type Picture } from "../picture/picture.ts";
import { blocksAndEntitiesOf, type Drawn } from "./blocks.ts";
import { formatTags, Handles, layerName, pointTags, section, type Tag } from "./records.ts";
import { blocksSection, lineTypeOf, MODEL_SPACE, objectsSection, tablesSection } from "./tables.ts";

/** AutoCAD 2007, the first version whose text is UTF-8. */
const VERSION = "AC1021";
const MILLIMETRES = 4;
const OPACITY_FLAG = 0x0200_0000;

/** The only ones allowed, in hundredths of a millimetre. */
const LINE_WEIGHTS = [
  5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200,
];
const MAX_LINE_WEIGHT = 211;

/** A WIPEOUT is not one of the basic entities, so a file that has one must declare it. */
const WIPEOUT_CLASS: readonly Tag[] = [
  [0, "CLASS"],
  [1, "WIPEOUT"],
  [2, "AcDbWipeout"],
  [3, "WipeOut"],
  [90, 127],
  [91, 0],
  [280, 0],
  [281, 1],
];

export function writeDxf(picture: Picture): string {
  const handles = new Handles();
  // Layers' names ignore case, so each keeps its first spelling.
  const layers = new Map([["0", "0"]]);
  const layerOf = (pen: Pen): string => {
    const name = layerName(pen.layer);
    if (!layers.has(name.toLowerCase())) layers.set(name.toLowerCase(), name);
    return layers.get(name.toLowerCase()) ?? name;
  };
  const format = (drawn: Drawn, owner: string): string => {
    const handle = handles.next();
    const text = record(drawn, layerOf(drawn.pen), handle, owner);
    if (!drawn.attribute) return text;
    const end = { entity: { type: "SEQEND", tags: [] }, pen: drawn.pen };
    return text + format(drawn.attribute, handle) + format(end, handle);
  };
  const content = blocksAndEntitiesOf(picture.shapes);
  const entities = content.entities.map((drawn) => format(drawn, MODEL_SPACE));
  const blocks = content.blocks.map(({ name, content }) => {
    const handle = handles.next();
    return { name, handle, body: content.map((drawn) => format(drawn, handle)).join("") };
  });

  const extent = extentOf(picture);
  const body = [
    section("CLASSES", picture.shapes.some(({ kind }) => kind === "blank") ? formatTags(WIPEOUT_CLASS) : ""),
    tablesSection(layers.values(), blocks, extent, handles),
    blocksSection(blocks, handles),
    section("ENTITIES", entities.join("")),
    objectsSection(),
  ];
  const isAscii = body.every((text) => !/\P{ASCII}/u.test(text));
  return [headerSection(extent, handles.next(), isAscii), ...body, "0\nEOF\n"].join("");
}

function headerSection({ minX, minY, maxX, maxY }: Box, firstFreeHandle: string, isAscii: boolean): string {
  const variables: Record<string, Tag[]> = {
    $ACADVER: [[1, VERSION]],
    // The text is UTF-8 whatever this says, but some readers use the version only once they have found it.
    ...(!isAscii && { $DWGCODEPAGE: [[3, "ANSI_1252"]] }),
    $HANDSEED: [[5, firstFreeHandle]],
    $INSUNITS: [[70, MILLIMETRES]],
    $MEASUREMENT: [[70, 1]],
    $EXTMIN: [...pointTags(10, [minX, minY]), [30, 0]],
    $EXTMAX: [...pointTags(10, [maxX, maxY]), [30, 0]],
  };
  const tags = Object.entries(variables).flatMap(([name, value]): Tag[] => [[9, name], ...value]);
  return section("HEADER", formatTags(tags));
}

/** Black is left to the layer, whose colour a CAD program turns white on a dark screen. */
function record({ entity, pen }: Drawn, layer: string, handle: string, owner: string): string {
  const { type, tags, color } = entity;
  return formatTags([
    [0, type],
    [5, handle],
    [330, owner],
    [100, "AcDbEntity"],
    [8, layer],
    [6, pen.dashes === "solid" ? undefined : lineTypeOf(pen.dashes)],
    [370, LINE_WEIGHTS.find((weight) => weight >= Math.round(pen.width * 100)) ?? MAX_LINE_WEIGHT],
    [420, (color ?? pen.color) || undefined],
    [440, pen.opacity < 1 ? OPACITY_FLAG + Math.round(pen.opacity * 255) : undefined],
    ...tags,
  ]);
}
