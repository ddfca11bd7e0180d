// Reads a P&ID in Proteus XML, the format of DEXPI 1.

import { boxOfShapes } from "#formats/picture/picture.ts";
import type { XmlElement } from "#formats/xml/elements.ts";
import { centerOf } from "#geometry/plane/box.ts";
import { lengthOf, type Point } from "#geometry/plane/point.ts";
import { CURVES, Graphics } from "./graphics.ts";
import { ITEMS, Items, kindOfItem, layOut, PARTS } from "./items.ts";
import { boxOfItem, gapToLine, least, Nearby, TOUCH } from "./joints.ts";
import { Network } from "./network.ts";
import type { Item, Label, Plant, Stroke } from "./plant.ts";
import { addPartProperties, addProperty, propertiesOf, tagIn } from "./properties.ts";
import { RUNS, readSequence, type Sequence } from "./runs.ts";
import { attributeOf, childOf, childrenOf, Source } from "./source.ts";

const LOOPS = ["InstrumentationLoopFunction", "InstrumentLoop"];
const MARKS = ["PipeFlowArrow", "PipeSlopeSymbol", "InsulationSymbol"];

/** Elements that are read as part of the one that holds them. */
const DETAILS = new Set([
  ...CURVES,
  ...["Text", "CenterLine", "Connection", "ConnectionPoints", "CrossPageConnection", "Description"],
  ...["Position", "Scale", "Extent", "Presentation", "GenericAttributes", "Association", "PersistentID"],
  ...["PlantInformation", "MetaData", "ShapeCatalogue"],
]);

/** Elements that are read for what they draw and hold. Others are only drawn, and count as skipped. */
const UNDERSTOOD = new Set([
  ...[ITEMS, PARTS, RUNS, LOOPS, MARKS].flat(),
  ...["PlantModel", "Drawing", "DrawingBorder", "Label", "PipingNetworkSystem", "ActuatingSystem"],
]);

/** In millimetres. A smaller extent is that of the content. */
const MIN_PAPER = 148;

class PlantReader {
  readonly source: Source;
  readonly graphics: Graphics;
  readonly items: Items;
  readonly #strokes: Stroke[] = [];
  readonly #labels: { readonly label: Label; readonly about: XmlElement | undefined }[] = [];
  readonly #marks: { readonly strokes: Stroke[]; readonly run: XmlElement | undefined }[] = [];
  readonly #runs: XmlElement[] = [];
  readonly #groups: XmlElement[] = [];

  constructor(bytes: Uint8Array) {
    this.source = new Source(bytes);
    this.graphics = new Graphics(this.source);
    this.items = new Items(this.source);
  }

  read(): Plant {
    const { source, items } = this;
    this.#visit(source.root);
    const unplaced = items.all.filter(({ isPlaced }) => !isPlaced);
    const nearby = new Nearby(
      items.all.filter(({ isPlaced }) => isPlaced),
      boxOfItem,
    );
    const sequences = this.#runs.map((element) => readSequence(element, this, nearby));
    const isDrawn = unplaced.length < items.all.length || sequences.some(({ lines }) => lines.length > 0);
    layOut(unplaced);
    if (unplaced.length > 0) {
      const fate = isDrawn ? "are hidden" : "are drawn as boxes in rows";
      source.assumptions.push(`items that have no position (${unplaced.length}) ${fate}`);
    }

    const network = new Network(source, items, nearby, sequences);
    network.join();
    for (const group of this.#groups) {
      if (LOOPS.includes(group.name)) this.#readLoop(group);
      else this.#readActuatingSystem(group, network);
    }
    this.#placeMarks(sequences);

    const drawing = childOf(source.root, "Drawing");
    return {
      schemaVersion: attributeOf(source.information, "SchemaVersion"),
      writtenBy: attributeOf(source.information, "OriginatingSystem"),
      name: attributeOf(drawing, "Name"),
      properties: new Map([...propertiesOf(drawing), ...propertiesOf(childOf(source.root, "MetaData"))]),
      paper: this.#paperOf(drawing),
      isDrawn,
      items: items.all,
      lines: network.lines,
      contacts: network.contacts,
      strokes: this.#strokes,
      labels: this.#distinctLabels(),
      skipped: source.skipped,
      assumptions: source.assumptions,
    };
  }

  #visit(element: XmlElement, outer?: Item): void {
    const { source, items } = this;
    const { name } = element;
    if (DETAILS.has(name) || element.attributes.has("Value")) return;
    if (!UNDERSTOOD.has(name)) source.skip(`${name} elements`);
    if (RUNS.includes(name)) this.#runs.push(element);
    if (LOOPS.includes(name) || name === "ActuatingSystem") this.#groups.push(element);

    const { strokes, labels } = this.graphics.of(element);
    const kind = kindOfItem(element);
    let item = RUNS.includes(name) ? undefined : outer;
    if (outer && PARTS.includes(name)) items.addPart(outer, element, strokes);
    else if (kind) item = items.add(element, kind, strokes);
    else if (MARKS.includes(name)) this.#marks.push({ strokes, run: source.parentOf(element) });
    else for (const stroke of strokes) this.#strokes.push(stroke);

    const isFramed = name === "Label" && strokes.length > 0;
    const named = source.withId(attributeOf(childOf(element, "Text"), "ItemID"));
    const about = name === "Label" ? (named ?? source.parentOf(element)) : element;
    for (const label of labels) this.#labels.push({ label: { ...label, isFramed }, about });
    for (const child of element.children) this.#visit(child, item);
  }

  #itemsOf(elements: readonly XmlElement[]): Item[] {
    return elements.flatMap((element) => this.items.holderOf(element)?.item ?? []);
  }

  #readLoop(loop: XmlElement): void {
    const properties = propertiesOf(loop);
    const number = properties.get("InstrumentationLoopFunctionNumber") ?? tagIn(properties);
    const members = this.#itemsOf(this.source.associated(loop, "is a collection including"));
    if (members.length === 0) this.source.skip("loops with no members");
    for (const member of members) {
      addProperty(member.properties, "Loop", number);
      addPartProperties(member.properties, "Loop", properties);
    }
  }

  /** A valve with no tag of its own has the one by which its actuating system knows it. */
  #readActuatingSystem(system: XmlElement, network: Network): void {
    const components = childrenOf(system, "ActuatingSystemComponent");
    const actuators = this.#itemsOf(components);
    const valves = components.flatMap((pointer) => {
      const pointedAt = kindOfItem(pointer)
        ? []
        : this.#itemsOf(this.source.associated(pointer, "refers to"));
      for (const valve of pointedAt) valve.tag ||= tagIn(propertiesOf(pointer));
      return pointedAt;
    });
    for (const { properties } of [...actuators, ...valves])
      addPartProperties(properties, "ActuatingSystem", propertiesOf(system));
    const [valve] = valves;
    for (const actuator of actuators) if (valve && valve !== actuator) network.mount(actuator, valve);
  }

  /** A mark goes on the nearest line of its run, so that it follows that line. */
  #placeMarks(sequences: readonly Sequence[]): void {
    const linesOf = new Map<XmlElement | undefined, Sequence["lines"]>(
      sequences.map(({ element, lines }) => [element, lines]),
    );
    for (const { strokes, run } of this.#marks.filter((mark) => mark.strokes.length > 0)) {
      const center = centerOf(boxOfShapes(strokes));
      const line = least(linesOf.get(run) ?? [], ({ points }) => gapToLine(points, center));
      if (line) line.marks.push(strokes);
      else for (const stroke of strokes) this.#strokes.push(stroke);
    }
  }

  /** Some programs write a label twice: in its item, and in the drawing. */
  #distinctLabels(): Label[] {
    const byPlace = new Map<string, Label>();
    for (const { label, about } of this.#labels) {
      const key = `${label.position.map((length) => length.toFixed(1))} ${label.text}`;
      if (!byPlace.get(key)?.item) byPlace.set(key, { ...label, item: this.items.holderOf(about)?.item });
    }
    return [...byPlace.values()];
  }

  #paperOf(drawing: XmlElement | undefined): Point | undefined {
    const [min, max] = ["Min", "Max"].map((name) => childOf(childOf(drawing, "Extent"), name));
    if (!min || !max || lengthOf(this.source.point(min)) > TOUCH) return undefined;
    const size = this.source.point(max);
    return Math.min(...size) >= MIN_PAPER ? size : undefined;
  }
}

/** Throws a `FormatError` for a file that cannot be read. */
export function readDexpi(bytes: Uint8Array): Plant {
  return new PlantReader(bytes).read();
}
