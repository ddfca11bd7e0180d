// A P&ID as a schematic of the built-in application. A product's user properties belong to its reference, so each
// item and each piping segment gets a reference of its own.

import { graphicsOfPen } from "#catia/drafting/model/rendering/strokes.ts";
import { WHOLE_TEXT } from "#catia/drafting/model/text-runs.ts";
import { type ViewFeature, ViewNameFieldFeature } from "#catia/drafting/model/view.ts";
import { userPropertiesOf } from "#catia/knowledge/model/parameters/owners.ts";
import { createParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { KINDS } from "#catia/knowledge/model/values/kinds.ts";
import type { ProductFeature } from "#catia/product/model/product-feature.ts";
import { type Application, Applications } from "#catia/schematic/model/applications/application.ts";
import { pidApplication } from "#catia/schematic/model/applications/built-in.ts";
import { ComponentFeature } from "#catia/schematic/model/component.ts";
import type { ConnectorFeature } from "#catia/schematic/model/connector.ts";
import { alignedPlacement, type PathFeature, RouteSymbolFeature } from "#catia/schematic/model/drawn.ts";
import { addBranchConnector, join } from "#catia/schematic/model/editing/connections.ts";
import { addSymbolView, symbolSheetOf } from "#catia/schematic/model/editing/importing.ts";
import { addImage, drawRoute, newInstance, newPath } from "#catia/schematic/model/editing/instances.ts";
import { addConnector, addFlow, makeReference } from "#catia/schematic/model/editing/references.ts";
import { RouteFeature } from "#catia/schematic/model/route.ts";
import { type SchematicFeature, schematicOf } from "#catia/schematic/model/schematic.ts";
import { quote } from "#com";
import {
  type Item,
  isPort,
  type Label,
  type Line,
  type Plant,
  type Port,
  type Properties,
  type Run,
  type Stroke,
} from "#formats/dexpi/plant.ts";
import { isIdentifying } from "#formats/dexpi/properties.ts";
import { boxOfShapes } from "#formats/picture/picture.ts";
import { centerOf } from "#geometry/plane/box.ts";
import { tidyPoint } from "#geometry/plane/point.ts";
import { describePoint, headingOf, nearestSpot, segmentOf } from "#geometry/plane/polyline.ts";
import { inverse, type Transform, transformPoint, transformVector } from "#geometry/plane/transform.ts";
import type { ModelDocument } from "#model/document.ts";
import { findNamed } from "#model/feature.ts";
import { findFreeName } from "#text/free-name.ts";
import { ReportFeature } from "../report.ts";
import { addLabel, drawStrokes } from "./drawing.ts";

const ROUTE_CLASSES = { pipe: "Pipe", impulse: "ImpulseLine", signal: "Signal" } as const;
const PORT_CLASSES = { pipe: "Nozzle", impulse: "Tap", signal: "SignalPort", stem: "Stem" } as const;
const BRANCH_CLASSES = { ...PORT_CLASSES, pipe: "Tee" } as const;

/** The application's classes, by words in DEXPI's. The first that matches counts. */
const COMPONENT_CLASSES: readonly (readonly [RegExp, string])[] = [
  [/valve/i, "Valve"],
  [/pump/i, "Pump"],
  [/compressor|blower|fan$/i, "Compressor"],
  [/exchanger|heater|cooler/i, "HeatExchanger"],
  [/filter|strainer|sieve/i, "Filter"],
  [/tank|silo/i, "Tank"],
];

const USUAL_CLASSES = { equipment: "Vessel", piping: "Fitting", joint: "Fitting", instrument: "Instrument" };

/** Between the symbols on their detail sheet, in millimetres. */
const SPACING = 150;

function componentClassOf({ kind, className }: Item): string {
  if (kind === "offPage") return "OffSheet";
  if (kind === "actuator") return "Instrument";
  const named = COMPONENT_CLASSES.find(([pattern]) => pattern.test(className));
  return named ? named[1] : USUAL_CLASSES[kind];
}

function addProperties(product: ProductFeature, properties: Properties): void {
  if (properties.size === 0) return;
  // A backslash would read as a step in a parameter's path.
  userPropertiesOf(product).parameters = [...properties].map(([name, value]) =>
    createParameter(product.document, name.replaceAll("\\", "/"), { kind: KINDS.String, value }),
  );
}

/** The ways through a piping component: from the first of its pipe ports that are in use to the others. */
function flowsOf({ kind, ports }: Item): [Port, Port][] {
  if (kind === "equipment") return [];
  const ofPipes = ports.filter((port) => port.kind === "pipe");
  const inUse = ofPipes.filter(({ isJoined }) => isJoined);
  const [inlet, ...outlets] = inUse.length >= 2 ? inUse : ofPipes;
  return inlet ? outlets.map((outlet) => [inlet, outlet]) : [];
}

class PlantImport {
  readonly #schematic: SchematicFeature;
  readonly #application: Application;
  readonly #components = new Map<Item, ComponentFeature>();
  readonly #routes = new Map<Line, RouteFeature>();
  readonly #routeReferences = new Map<Run, RouteFeature>();
  readonly #assumptions: string[];
  /** The last number that each repeated tag was given. */
  readonly #repeats = new Map<string, number>();

  constructor(
    private readonly plant: Plant,
    private readonly document: ModelDocument,
  ) {
    this.#schematic = schematicOf(document);
    this.#schematic.exportsTags = true;
    this.#application = document.environment.service(Applications).named(pidApplication.name);
    this.#assumptions = [...plant.assumptions];
  }

  run(): ReportFeature {
    const { plant, document } = this;
    const { product, sheet } = this.#schematic;
    product.partNumber = plant.name || document.name.replace(/(?<=.)\.[^.]*$/, "");
    addProperties(product, plant.properties);
    if (plant.paper) sheet.resize(plant.paper);
    drawStrokes(sheet.mainView, plant.strokes);

    for (const item of plant.items) this.#components.set(item, this.#place(item));
    for (const line of plant.lines) this.#routes.set(line, this.#route(line));
    for (const [line, route] of this.#routes) this.#connect(line, route);
    for (const [one, other] of plant.contacts) join(this.#connectorOf(one), this.#connectorOf(other));
    for (const label of plant.labels) this.#label(label);
    return product.add("applicationData", this.#report());
  }

  #symbol(name: string, strokes: readonly Stroke[], placement: Transform): ViewFeature {
    const view = addSymbolView(
      symbolSheetOf(this.#schematic),
      this.document.nextName(`${name} symbol`),
      SPACING,
    );
    drawStrokes(view, strokes, placement);
    return view;
  }

  #reference(item: Item): ComponentFeature {
    const { className, placement, ports } = item;
    const classes = this.#application.classify("component", componentClassOf(item));
    const blank = this.document.create(ComponentFeature, { ...classes, partNumber: className });
    const reference = makeReference(blank, [this.#symbol(className, item.strokes, placement)]);
    if (item.kind === "joint") reference.isInBom = false;
    addProperties(reference, item.properties);
    for (const property of reference.userProperties?.parameters ?? []) {
      if (isIdentifying(property.name)) property.isHidden = true;
    }

    const toSymbol = inverse(placement);
    for (const { kind, name, position, direction } of ports) {
      const alignment = direction && tidyPoint(transformVector(toSymbol, direction));
      addConnector(reference, PORT_CLASSES[kind], tidyPoint(transformPoint(toSymbol, position)), {
        name,
        alignment,
      });
    }
    for (const ends of flowsOf(item)) {
      addFlow(
        reference,
        ends.flatMap((port) => reference.connectors[ports.indexOf(port)] ?? []),
      );
    }
    return reference;
  }

  #place(item: Item): ComponentFeature {
    const reference = this.#reference(item);
    const component = newInstance(reference);
    if (item.tag) component.name = this.#freeName(item.tag);
    const image = addImage(component, reference.symbols[0] as ViewFeature, item.placement);
    if (!this.plant.isDrawn) return component;
    component.labelledAs = component.name;
    if (!item.isPlaced) image.restyle({ hidden: true });
    return component;
  }

  #freeName(tag: string): string {
    const { name, number } = findFreeName({
      wanted: tag,
      numbered: (next) => `${tag} (${next})`,
      from: (this.#repeats.get(tag) ?? 1) + 1,
      isTaken: (each) => findNamed(this.#schematic.product.children, each) !== undefined,
    });
    if (name === tag) return name;
    this.#repeats.set(tag, number);
    this.#assumptions.push(`the tag ${quote(tag)} is repeated, so one item is named ${quote(name)}`);
    return name;
  }

  #routeReference(run: Run): RouteFeature {
    const known = this.#routeReferences.get(run);
    if (known) return known;
    const className = ROUTE_CLASSES[run.kind];
    const classes = this.#application.classify("route", className);
    const reference = this.document.create(RouteFeature, { ...classes, partNumber: className });
    addProperties(reference, run.properties);
    this.#routeReferences.set(run, reference);
    return this.#schematic.add("routeReferences", reference);
  }

  #route({ run, points, pen, hasGaps, marks }: Line): RouteFeature {
    const { isDrawn } = this.plant;
    const route = this.document.create(RouteFeature, { reference: this.#routeReference(run) });
    const path = newPath(this.#schematic, points);
    if (run.lineNumber) route.lineId = run.lineNumber;
    if (run.lineNumber && isDrawn) route.labelledAs = run.lineNumber;
    if (hasGaps) route.showsGaps = true;
    if (isDrawn) path.graphics = pen ? graphicsOfPen(pen) : { hidden: true };
    for (const strokes of marks) this.#mark(path, strokes);
    return drawRoute(route, [path]);
  }

  #mark(path: PathFeature, strokes: readonly Stroke[]): void {
    const { points } = path;
    const { point, segment, fraction } = nearestSpot(points, centerOf(boxOfShapes(strokes)));
    const symbol = this.#symbol(
      "Mark",
      strokes,
      alignedPlacement(point, headingOf(segmentOf(points, segment)), [1, 1]),
    );
    path.add("routeSymbols", this.document.create(RouteSymbolFeature, { symbol, segment, fraction }));
  }

  #connectorOf(port: Port): ConnectorFeature {
    const { item } = port;
    return this.#components.get(item)?.connectors[item.ports.indexOf(port)] as ConnectorFeature;
  }

  #connect({ run, ends }: Line, route: RouteFeature): void {
    for (const [side, end] of [route.start, route.end].entries()) {
      const target = ends[side];
      if (!target) continue;
      if (isPort(target)) {
        join(end, this.#connectorOf(target));
        continue;
      }
      const path = this.#routes.get(target)?.paths[0] as PathFeature;
      const branch = addBranchConnector(path, BRANCH_CLASSES[run.kind], end.pose.point);
      branch.isDynamic = true;
      join(end, branch);
    }
  }

  /** A label moves with its component, and one that is its tag follows its name. */
  #label(label: Label): void {
    const text = addLabel(this.#schematic.sheet.mainView, label);
    const component = label.item && this.#components.get(label.item);
    if (!component) return;
    const [image] = component.images;
    if (image && !label.isFramed) Object.assign(text, { target: image, targetStart: image.place });
    if (label.text !== component.name) return;
    text.insertField(WHOLE_TEXT, this.document.create(ViewNameFieldFeature, { source: component }));
  }

  #report(): ReportFeature {
    const openEnds = [...this.#routes.values()].flatMap(({ start, end, lineId }) =>
      [start, end]
        .filter(({ mate }) => !mate)
        .map(
          ({ label, pose }) => `${label}${lineId && ` of line ${lineId}`} at ${describePoint(pose.point)}`,
        ),
    );
    const skipped = [...this.plant.skipped].map(([kind, count]) => `${kind} (${count})`);
    return this.document.create(ReportFeature, {
      name: "DEXPI Report",
      skipped,
      openEnds,
      assumptions: this.#assumptions,
    });
  }
}

/** Fills a product document, and says what was left out. */
export function importPlant(plant: Plant, document: ModelDocument): readonly string[] {
  const { skipped, openEnds, assumptions } = new PlantImport(plant, document).run();
  if (openEnds.length + assumptions.length > 0) {
    const counts = `open ends (${openEnds.length}) and assumptions (${assumptions.length})`;
    document.environment.run.warn(`the DexpiReport of ${quote(document.name)} lists its ${counts}`);
  }
  return skipped;
}
