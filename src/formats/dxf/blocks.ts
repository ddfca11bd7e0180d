// A picture's placed symbols as blocks, each inserted with its tag as an attribute.

import { angleOf, dot, lengthOf, ORIGIN, TOLERANCE } from "#geometry/plane/point.ts";
import { determinant, inverse, originOf, placement, type Transform } from "#geometry/plane/transform.ts";
import { degrees, withinTurn } from "#geometry/scalars.ts";
import { findFreeName } from "#text/free-name.ts";
import { DEFAULT_FONT } from "../picture/lettering.ts";
import { type Item, type Pen, plainPen, rounded, type Shape, type TextShape } from "../picture/picture.ts";
import { transformShape } from "../picture/transform-shape.ts";
import { type Entity, entitiesOf } from "./entities.ts";
import { layerName, pointTags, type Tag } from "./records.ts";

const ATTRIBUTE_NAME = "TAG";
const INVISIBLE = 1;
const MAX_TAG_LENGTH = 250;

export interface Drawn {
  readonly entity: Entity;
  readonly pen: Pen;
  /** What follows an INSERT. */
  readonly attribute?: Drawn;
}

export interface Block {
  readonly name: string;
  readonly content: readonly Drawn[];
}

function drawnOf(shape: Shape): Drawn[] {
  return entitiesOf(shape).map((entity) => ({ entity, pen: shape.pen }));
}

function plainText(text: string, [x, y] = ORIGIN): TextShape {
  const spans = [
    { text: [...text].slice(0, MAX_TAG_LENGTH).join("") || " ", font: { ...DEFAULT_FONT, size: 2.5 } },
  ];
  return { kind: "text", pen: plainPen("Names"), spans, position: [x, y], alignment: "left", angle: 0 };
}

/** An attribute is a TEXT with another last subclass. */
function asAttribute(type: string, text: TextShape, subclass: readonly Tag[]): Drawn {
  const tags = entitiesOf(text)[0]?.tags.slice(0, -1) ?? [];
  return { entity: { type, tags: [...tags, ...subclass] }, pen: text.pen };
}

function attributeDefinition(): Drawn {
  const subclass: Tag[] = [
    [100, "AcDbAttributeDefinition"],
    [3, "Tag"],
    [2, ATTRIBUTE_NAME],
    [70, 0],
  ];
  return asAttribute("ATTDEF", plainText(ATTRIBUTE_NAME), subclass);
}

/** The tag's label becomes the attribute. A tag that is not written as one line gets an invisible one. */
function attributeOf({ tag }: Item, label: TextShape | undefined, at: Transform): Drawn {
  const subclass: Tag[] = [
    [100, "AcDbAttribute"],
    [2, ATTRIBUTE_NAME],
    [70, label ? 0 : INVISIBLE],
  ];
  return asAttribute("ATTRIB", label ?? plainText(tag, originOf(at)), subclass);
}

/** An INSERT cannot shear, and would mirror or stretch letters. Such a symbol gets a block as it is drawn. */
function insertable(given: Transform, shapes: readonly Shape[]): Transform {
  const [xx, xy, yx, yy] = given;
  const isEven =
    Math.abs(dot([xx, xy], [yx, yy])) + Math.abs(lengthOf([xx, xy]) - lengthOf([yx, yy])) < TOLERANCE;
  const mirrorsText = determinant(given) < 0 && shapes.some(({ kind }) => kind === "text");
  return isEven && !mirrorsText ? given : placement(originOf(given));
}

function insertOf({ name }: Block, at: Transform): Entity {
  const scale = lengthOf([at[0], at[1]]);
  const tags: Tag[] = [
    [100, "AcDbBlockReference"],
    [66, 1],
    [2, name],
    ...pointTags(10, originOf(at)),
    [41, scale],
    [42, scale * Math.sign(determinant(at))],
    [50, degrees(withinTurn(angleOf([at[0], at[1]])))],
  ];
  return { type: "INSERT", tags };
}

/** Symbols that have one name and look the same share a block. */
class BlockTable {
  readonly #byLook = new Map<string, Block>();
  readonly #names = new Set<string>();

  get blocks(): Block[] {
    return [...this.#byLook.values()];
  }

  blockFor(symbolName: string, content: readonly Drawn[]): Block {
    const look = JSON.stringify([symbolName, content], (key, value: unknown) => {
      if (key === "item") return undefined;
      return typeof value === "number" ? rounded(value, 5) : value;
    });
    const block = this.#byLook.get(look) ?? {
      name: this.#freeName(layerName(symbolName)),
      content: [...content, attributeDefinition()],
    };
    this.#byLook.set(look, block);
    return block;
  }

  #freeName(wanted: string): string {
    const isTaken = (name: string): boolean => this.#names.has(name.toLowerCase());
    const { name } = findFreeName({ wanted, numbered: (number) => `${wanted} ${number}`, isTaken });
    this.#names.add(name.toLowerCase());
    return name;
  }
}

function isLabelOf({ tag }: Item, shape: Shape): shape is TextShape {
  if (shape.kind !== "text" || shape.pen.shows !== "tag") return false;
  return shape.spans.length === 1 && shape.spans[0]?.text === tag && entitiesOf(shape).length === 1;
}

/** The blocks that some shapes need, and the entities of the model space. */
export function blocksAndEntitiesOf(shapes: readonly Shape[]): { blocks: Block[]; entities: Drawn[] } {
  const symbols = new Map<Item, { shapes: Shape[]; label?: TextShape }>();
  for (const shape of shapes) {
    const { item, shows } = shape.pen;
    if (!item?.symbol) continue;
    if (shows === "symbol" && !symbols.has(item)) symbols.set(item, { shapes: [] });
    const symbol = symbols.get(item);
    if (shows === "symbol") symbol?.shapes.push(shape);
    else if (symbol && isLabelOf(item, shape)) symbol.label ??= shape;
  }

  const table = new BlockTable();
  const entities = shapes.flatMap((shape): Drawn[] => {
    const { item, shows } = shape.pen;
    const symbol = item && symbols.get(item);
    if (!symbol || !item.symbol || (shows !== "symbol" && shape !== symbol.label)) return drawnOf(shape);
    if (shape !== symbol.shapes[0]) return [];
    const at = insertable(item.symbol.placement, symbol.shapes);
    const content = symbol.shapes.flatMap((each) => drawnOf(transformShape(inverse(at), each)));
    const entity = insertOf(table.blockFor(item.symbol.name, content), at);
    return [{ entity, pen: plainPen(shape.pen.layer), attribute: attributeOf(item, symbol.label, at) }];
  });
  return { blocks: table.blocks, entities };
}
