// The tables, blocks and dictionaries that a file of AutoCAD 2000 or later must have.
import { type Box, centerOf, sizeOf } from "#geometry/plane/box.ts";
import { DASH_PATTERNS, type Pen } from "../picture/picture.ts";
import { TEXT_STYLES } from "./entities.ts";
import { formatTags, type Handles, pointTags, section, type Tag } from "./records.ts";

/** Handles that other records refer to. `Handles` starts above them. */
export const MODEL_SPACE = "1F";
const PAPER_SPACE = "1E";
const ROOT_DICTIONARY = "C";
const GROUP_DICTIONARY = "D";
const PLOT_STYLE = "F";

const SPACES: readonly BlockRecord[] = [
  { name: "*Model_Space", handle: MODEL_SPACE },
  { name: "*Paper_Space", handle: PAPER_SPACE },
];

/** A block's name, and the handle of its row in the table. */
export interface BlockRecord {
  readonly name: string;
  readonly handle: string;
  /** Its entities, formatted. */
  readonly body?: string;
}

const HAS_ATTRIBUTES = 2;

interface Row {
  readonly name: string;
  readonly handle?: string;
  readonly tags?: readonly Tag[];
}

export function lineTypeOf(dashes: Pen["dashes"]): string {
  return dashes === "solid" ? "Continuous" : dashes.toUpperCase();
}

function lineType(name: string, pattern: readonly number[]): Row {
  const length = pattern.reduce((sum, part) => sum + part, 0);
  const parts = pattern.flatMap((part, index): Tag[] => [
    [49, index % 2 === 0 ? part : -part],
    [74, 0],
  ]);
  return { name, tags: [[70, 0], [3, ""], [72, 65], [73, pattern.length], [40, length], ...parts] };
}

/** The view that the file opens with. */
function viewport(extent: Box): Row {
  const [width, height] = sizeOf(extent);
  const corners = [...pointTags(10, [0, 0]), ...pointTags(11, [1, 1])];
  return {
    name: "*Active",
    tags: [[70, 0], ...corners, ...pointTags(12, centerOf(extent)), [40, height], [41, width / height]],
  };
}

export function tablesSection(
  layers: Iterable<string>,
  blocks: readonly BlockRecord[],
  extent: Box,
  handles: Handles,
): string {
  function table(type: string, subclass: string, rows: readonly Row[]): string {
    const owner = handles.next();
    const records = rows.flatMap(({ name, handle = handles.next(), tags = [] }): Tag[] => [
      [0, type],
      [type === "DIMSTYLE" ? 105 : 5, handle],
      [330, owner],
      [100, "AcDbSymbolTableRecord"],
      [100, `AcDb${subclass}TableRecord`],
      [2, name],
      ...tags,
    ]);
    const head: Tag[] = [
      [0, "TABLE"],
      [2, type],
      [5, owner],
      [330, 0],
      [100, "AcDbSymbolTable"],
      [70, rows.length],
    ];
    if (type === "DIMSTYLE") head.push([100, "AcDbDimStyleTable"]);
    return formatTags([...head, ...records, [0, "ENDTAB"]]);
  }

  const patterns = Object.keys(DASH_PATTERNS) as Pen["dashes"][];
  const layer = (name: string): Row => ({
    name,
    tags: [
      [70, 0],
      [62, 7],
      [6, "Continuous"],
      [370, -3],
      [390, PLOT_STYLE],
    ],
  });
  const style = ([name, file]: [string, string]): Row => ({
    name,
    tags: [
      [70, 0],
      [40, 0],
      [41, 1],
      [50, 0],
      [71, 0],
      [42, 2.5],
      [3, file],
      [4, ""],
    ],
  });
  const tables = [
    table("VPORT", "Viewport", [viewport(extent)]),
    table("LTYPE", "Linetype", [
      lineType("ByBlock", []),
      lineType("ByLayer", []),
      ...patterns.map((dashes) => lineType(lineTypeOf(dashes), DASH_PATTERNS[dashes])),
    ]),
    table("LAYER", "Layer", [...layers].map(layer)),
    table("STYLE", "TextStyle", Object.entries(TEXT_STYLES).map(style)),
    table("VIEW", "View", []),
    table("UCS", "UCS", []),
    table("APPID", "RegApp", [{ name: "ACAD", tags: [[70, 0]] }]),
    table("DIMSTYLE", "DimStyle", [{ name: "Standard", tags: [[70, 0]] }]),
    table("BLOCK_RECORD", "Block", [...SPACES, ...blocks]),
  ];
  return section("TABLES", tables.join(""));
}

export function blocksSection(blocks: readonly BlockRecord[], handles: Handles): string {
  const texts = [...SPACES, ...blocks].map(({ name, handle, body = "" }) => {
    const head = (type: string): Tag[] => [
      [0, type],
      [5, handles.next()],
      [330, handle],
      [100, "AcDbEntity"],
      [8, "0"],
    ];
    const begin: Tag[] = [
      [100, "AcDbBlockBegin"],
      [2, name],
      [70, body === "" ? 0 : HAS_ATTRIBUTES],
      ...pointTags(10, [0, 0]),
      [3, name],
      [1, ""],
    ];
    return (
      formatTags([...head("BLOCK"), ...begin]) + body + formatTags([...head("ENDBLK"), [100, "AcDbBlockEnd"]])
    );
  });
  return section("BLOCKS", texts.join(""));
}

export function objectsSection(): string {
  const dictionary = (handle: string, owner: string): Tag[] => [
    [0, "DICTIONARY"],
    [5, handle],
    [330, owner],
    [100, "AcDbDictionary"],
    [281, 1],
  ];
  const root: Tag[] = [...dictionary(ROOT_DICTIONARY, "0"), [3, "ACAD_GROUP"], [350, GROUP_DICTIONARY]];
  return section("OBJECTS", formatTags([...root, ...dictionary(GROUP_DICTIONARY, ROOT_DICTIONARY)]));
}
