// Equipment, piping components and instruments, each with the nozzles and other parts that it holds.
import { FormatError } from "#formats/format-error.ts";
import { boxOfShapes, plainPen } from "#formats/picture/picture.ts";
import type { XmlElement } from "#formats/xml/elements.ts";
import { centerOf, cornersOf, isEmpty } from "#geometry/plane/box.ts";
import { dot, minus, ORIGIN, type Point, plus, times } from "#geometry/plane/point.ts";
import { IDENTITY, originOf, placement, transformVector } from "#geometry/plane/transform.ts";
import { findFreeName } from "#text/free-name.ts";
import type { Item, ItemKind, Port, Stroke } from "./plant.ts";
import { addPartProperties, propertiesOf, tagIn } from "./properties.ts";
import { attributeOf, childOf, childrenOf, type Source } from "./source.ts";

const KINDS: ReadonlyMap<string, ItemKind> = new Map([
  ["Equipment", "equipment"],
  ["PipingComponent", "piping"],
  ["InlinePrimaryElement", "piping"],
  ["PropertyBreak", "piping"],
  ["Nozzle", "piping"],
  ["ProcessInstrumentationFunction", "instrument"],
  ["ProcessInstrument", "instrument"],
  ["InstrumentComponent", "instrument"],
  ["ActuatingSystemComponent", "actuator"],
  ["PipeConnectorSymbol", "offPage"],
  ["PipeOffPageConnector", "offPage"],
  ["SignalConnectorSymbol", "offPage"],
  ["SignalOffPageConnector", "offPage"],
]);

/** Inside an item, these belong to it. */
export const PARTS = [
  "Nozzle",
  "Equipment",
  "Component",
  "ProcessSignalGeneratingFunction",
  "ActuatingFunction",
];

export const ITEMS = [...KINDS.keys()];

/** An item, or a part of one, as a `Connection` can name it. */
export interface Holder {
  readonly item: Item;
  /** The ports by the numbers of their nodes. Node 0 is the origin, and has none. */
  readonly nodes: readonly (Port | undefined)[];
  /** Its only port, if it is a nozzle. */
  readonly nozzle?: Port;
}

/** An element that only points at a valve is no item, and nor is a break that no line can reach. */
export function kindOfItem(element: XmlElement): ItemKind | undefined {
  const isPointer = /Reference$/.test(attributeOf(element, "ComponentClass"));
  const isMark = element.name === "PropertyBreak" && !childOf(element, "ConnectionPoints");
  return isPointer || isMark ? undefined : KINDS.get(element.name);
}

function classOf(element: XmlElement): string {
  return attributeOf(element, "ComponentClass").split(/[/#]/).at(-1) || element.name;
}

export function newItem(kind: ItemKind, className: string, at?: Point): Item {
  const axes = at ? placement(at) : IDENTITY;
  return {
    kind,
    className,
    tag: "",
    properties: new Map(),
    placement: axes,
    isPlaced: !!at,
    strokes: [],
    ports: [],
  };
}

export function addPort(item: Item, kind: Port["kind"], position: Point, wanted?: string): Port {
  const taken = new Set(item.ports.map(({ name }) => name));
  const { name } = findFreeName({
    wanted,
    numbered: (number) => (wanted ? `${wanted} (${number})` : String(number)),
    from: wanted ? 2 : 1,
    isTaken: (each) => taken.has(each),
  });
  const port = { item, name, kind, position, isJoined: false };
  item.ports.push(port);
  return port;
}

const MAX_PORTS = 1000;

export class Items {
  readonly all: Item[] = [];
  readonly #holders = new Map<XmlElement | undefined, Holder>();

  constructor(private readonly source: Source) {}

  holderOf(element: XmlElement | undefined): Holder | undefined {
    return this.#holders.get(element);
  }

  add(element: XmlElement, kind: ItemKind, strokes: readonly Stroke[]): Item {
    const properties = propertiesOf(element);
    const item = { ...newItem(kind, classOf(element)), properties, tag: tagIn(properties, kind) };
    this.all.push(item);
    this.#include(item, element, strokes, "");
    return item;
  }

  addPart(item: Item, element: XmlElement, strokes: readonly Stroke[]): void {
    const properties = propertiesOf(element);
    const name = tagIn(properties) || classOf(element);
    const holder = this.#include(item, element, strokes, name);
    addPartProperties(item.properties, holder.nozzle?.name ?? name, properties);
  }

  #include(item: Item, element: XmlElement, strokes: readonly Stroke[], partName: string): Holder {
    const { source } = this;
    const nodes = childrenOf(childOf(element, "ConnectionPoints"), "Node");
    if (item.ports.length + nodes.length > MAX_PORTS) {
      throw new FormatError(`has more than ${MAX_PORTS} nozzles and nodes in ${source.describe(element)}`);
    }
    const box = boxOfShapes(strokes);
    const axes = source.placement(element) ?? (isEmpty(box) ? undefined : placement(centerOf(box)));
    if (axes && !item.isPlaced) Object.assign(item, { placement: axes, isPlaced: true });
    for (const stroke of strokes) item.strokes.push(stroke);

    const isNozzle = element.name === "Nozzle" && partName !== "";
    const nozzle = isNozzle ? this.#nozzle(item, element, nodes.slice(1), strokes, partName) : undefined;
    const ports = nodes.map((node, number) => {
      if (number === 0) return undefined;
      const port = nozzle ?? this.#node(item, node);
      const properties = propertiesOf(node);
      properties.delete("ID");
      addPartProperties(item.properties, nozzle ? nozzle.name : `Node ${port.name}`, properties);
      return port;
    });
    const holder = { item, nodes: ports, nozzle };
    this.#holders.set(element, holder);
    return holder;
  }

  #node(item: Item, node: XmlElement): Port {
    const type = attributeOf(node, "Type");
    const isSignal = type ? type === "signal" : item.kind === "instrument" || item.kind === "actuator";
    return addPort(
      item,
      isSignal ? "signal" : "pipe",
      originOf(this.source.placement(node) ?? item.placement),
    );
  }

  /** A nozzle is one port, whatever nodes it has. Without any, it ends at the tip of its shape. */
  #nozzle(
    item: Item,
    element: XmlElement,
    nodes: XmlElement[],
    strokes: readonly Stroke[],
    name: string,
  ): Port {
    const axes = this.source.placement(element) ?? item.placement;
    const [base, outwards] = [originOf(axes), transformVector(axes, [1, 0])];
    const corners = strokes.length > 0 ? cornersOf(boxOfShapes(strokes)) : [];
    const reach = Math.max(0, ...corners.map((corner) => dot(minus(corner, base), outwards)));
    const node = nodes.find((each) => attributeOf(each, "Type") === "process") ?? nodes[0];
    const atNode = node && this.source.placement(node);
    return addPort(item, "pipe", atNode ? originOf(atNode) : plus(base, times(outwards, reach)), name);
  }
}

/** In millimetres. */
const BOX_WIDTH = 24;
const PORT_PITCH = 6;
const CELL_WIDTH = 60;
const COLUMNS = 6;

/** Gives items that have no place a plain box each, in rows from a corner downwards, with their ports at its sides. */
export function layOut(items: readonly Item[], corner: Point = ORIGIN): void {
  const heightOf = ({ ports }: Item): number => PORT_PITCH * (1 + Math.max(1, Math.ceil(ports.length / 2)));
  const cellHeight = items.reduce((max, item) => Math.max(max, heightOf(item)), 0) + 4 * PORT_PITCH;
  for (const [index, item] of items.entries()) {
    const [x, y] = plus(corner, [
      CELL_WIDTH * (index % COLUMNS),
      -cellHeight * (1 + Math.floor(index / COLUMNS)),
    ]);
    const points = cornersOf({ minX: x, minY: y, maxX: x + BOX_WIDTH, maxY: y + heightOf(item) });
    item.placement = placement([x + BOX_WIDTH / 2, y + heightOf(item) / 2]);
    item.strokes.push({ kind: "path", pen: plainPen(""), points, isClosed: true });
    for (const [at, port] of item.ports.entries()) {
      port.position = [x + BOX_WIDTH * (at % 2), y + PORT_PITCH * (1 + Math.floor(at / 2))];
    }
  }
}
