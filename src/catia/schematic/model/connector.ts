import { AutomationObject } from "#catia/automation/model/automation-object.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { fail, lateTypes, type ValueOf, whyDisconnected, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { Point } from "#geometry/plane/point.ts";
import type { Pose } from "#geometry/plane/polyline.ts";
import { attr, type ValueChange } from "#model/attributes.ts";
import { showName } from "#model/differences/labels.ts";
import type { ModelDocument } from "#model/document.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { pointAttribute } from "#model/lengths.ts";
import { instancesOf } from "#model/pointing.ts";
import { deleteFeature, isBeingDeleted } from "#model/tree.ts";
import type { ConnectableFeature } from "./connectable.ts";
import type { DrawnFeature } from "./drawn.ts";
import {
  CatSchIDLCntrFlowCapability,
  CatSchIDLCntrFlowReality,
  CatSchIDLCntrSymbolType,
} from "./enumerations.ts";

/** The class of a connection that was not given one. */
export const PLAIN_CONNECTION = "SchConnection";

/** How a connector is shown. A connector is its own first marker. */
export class MarkerFeature extends Feature {
  static override arrivesAs = "SchGRRCntr";

  declare markerType: ValueOf<typeof CatSchIDLCntrSymbolType>;
  /** Drawn at the connector, with its x axis along the align vector. */
  declare markerSymbol: ViewFeature | null;
  /** The symbol's scale along the align vector and across it. A negative one mirrors. */
  declare stretch: Point;
  /** The image or path that it stands on, where that is not the first that has the connector. */
  declare shownOn: DrawnFeature | null;

  static {
    defineFeature(MarkerFeature, "SchMarker", {
      markerType: attr.choice(CatSchIDLCntrSymbolType.names, "catSchIDLCntrSymbol_Point"),
      markerSymbol: attr.link("DrawingView", { inherited: true }),
      stretch: pointAttribute([1, 1]),
      shownOn: attr.link("SchDrawn"),
    });
  }
}

/** Where a reference's connector is on one of its other symbols. */
export class ConnectorVariantFeature extends Feature {
  declare symbol: ViewFeature | null;
  declare position: Point;
  declare alignment: Point;

  static {
    defineFeature(ConnectorVariantFeature, "SchConnectorVariant", {
      symbol: attr.link("DrawingView"),
      position: pointAttribute(),
      alignment: pointAttribute([1, 0]),
    });
  }
}

/** Both ends give the same text, with a route first, so that a connection is reported once. */
function tellConnection({ now, before = now }: ValueChange<ConnectorFeature>): string {
  const connector = now.mate ? now : before;
  const rank = ({ owner }: ConnectorFeature): number => (owner.isA("SchRoute") ? 0 : 1);
  const ends = [connector, connector.mate ?? connector];
  ends.sort((a, b) => rank(a) - rank(b) || b.owner.id - a.owner.id || b.id - a.id);
  const [first, second] = ends.map(({ owner }) => showName(owner.name));
  const connectors = ends.map(({ name }) => showName(name)).join(" and ");
  return `${now.mate ? `connected ${first} to` : `disconnected ${first} from`} ${second}, at ${connectors}`;
}

/** A place where a component or a route can be connected. On a placed component it is an instance. */
export class ConnectorFeature extends MarkerFeature {
  static override arrivesAs = "SchAppConnector";

  declare className: string;
  /** In the symbol's coordinates; for a branch, in the sheet's. A route's ends have theirs from its path. */
  declare position: Point;
  /** The unit vector that points away from the owner. */
  declare alignment: Point;
  /** The symbols that have it, or none if all do. */
  declare onlyOn: readonly ViewFeature[];
  declare variants: readonly ConnectorVariantFeature[];
  /** The connector that it is connected to, whose mate it is in turn. */
  declare mate: ConnectorFeature | null;
  declare connectionClass: string;
  /** It is deleted when its connection ends. */
  declare isDynamic: boolean;
  declare flowCapability: ValueOf<typeof CatSchIDLCntrFlowCapability>;
  declare flowReality: ValueOf<typeof CatSchIDLCntrFlowReality>;
  declare data: readonly string[];
  declare markers: readonly MarkerFeature[];
  /** Where the line continues, on another sheet or in another document. Reading it loads those documents. */
  declare offSheetLinks: readonly ConnectorFeature[];
  declare publicationName: string;
  /** On a connector that holds a terminal's second wire: the terminal, whose name and place it has. */
  declare sharedPin: ConnectorFeature | null;

  static {
    defineFeature(
      ConnectorFeature,
      "SchConnector",
      {
        className: attr.string(),
        position: pointAttribute(),
        alignment: pointAttribute([1, 0]),
        onlyOn: attr.links("DrawingView", { inherited: true }),
        variants: attr.components("SchConnectorVariant"),
        mate: attr.link("SchConnector"),
        connectionClass: attr.string(PLAIN_CONNECTION, { inherited: false }),
        isDynamic: attr.boolean(false, { inherited: false }),
        flowCapability: attr.choice(
          CatSchIDLCntrFlowCapability.names,
          "catSchIDLCntrFlowCapability_Undefined",
        ),
        flowReality: attr.choice(CatSchIDLCntrFlowReality.names, "catSchIDLCntrFlowReality_Undefined"),
        data: attr.strings(),
        markers: attr.components("SchMarker"),
        offSheetLinks: attr.links("SchConnector"),
        publicationName: attr.string("", { inherited: false }),
        sharedPin: attr.link("SchConnector", { since: 2 }),
      },
      { mate: { tell: tellConnection } },
    );
  }

  override get name(): string {
    if (this.sharedPin) return this.sharedPin.name;
    return this.ownName ?? this.reference?.name ?? (this.father ? this.owner.nameFor(this) : super.name);
  }

  override set name(name: string) {
    if (this.sharedPin) this.sharedPin.name = name;
    else super.name = name;
  }

  /** Such as `Pump.1/Inlet`, for messages. */
  get label(): string {
    return `${this.owner.name}/${this.name}`;
  }

  get owner(): ConnectableFeature {
    const { father } = this;
    return father?.isA("SchConnectable")
      ? (father as ConnectableFeature)
      : fail("the connector has no owner");
  }

  get secondConnector(): ConnectorFeature | undefined {
    return this.owner.connectors.find(({ sharedPin }) => sharedPin === this);
  }

  get applicationName(): string {
    return this.owner.applicationName;
  }

  /** Where it is on the sheet, and which way it faces. On a reference, that is in its first symbol. */
  get pose(): Pose {
    return this.owner.poseOf(this);
  }

  /** The image or path that it is on, if its owner is drawn. */
  get drawnOn(): DrawnFeature | undefined {
    if (this.sharedPin) return this.sharedPin.drawnOn;
    return this.shownOn ?? this.owner.drawn.find((drawn) => this.owner.shows(this, drawn));
  }

  isOn(symbol: ViewFeature | null): boolean {
    if (this.sharedPin) return this.sharedPin.isOn(symbol);
    return this.onlyOn.length === 0 || this.onlyOn.some((other) => other === symbol);
  }

  /** False for an instance that is wherever its reference is. */
  get hasOwnPose(): boolean {
    return this.hasOwnValue("position");
  }

  /** Its pose in a symbol's coordinates. */
  poseIn(symbol: ViewFeature | null): Pose {
    if (this.sharedPin) return this.sharedPin.poseIn(symbol);
    const { variants } = this.hasOwnPose ? this : (this.reference ?? this);
    const { position, alignment } = variants.find((variant) => variant.symbol === symbol) ?? this;
    return { point: position, direction: alignment };
  }

  override beforeDelete(): void {
    if (this.mate?.isDynamic) deleteFeature(this.mate);
    if (!this.father || isBeingDeleted(this.father)) return;
    this.owner.willLose(this);
    if (this.secondConnector) deleteFeature(this.secondConnector);
    for (const instance of instancesOf(this)) deleteFeature(instance);
  }

  override [lateTypes](): readonly string[] {
    return [this.className, ...this.type.lineage];
  }
}

export function connectorOf(marker: MarkerFeature): ConnectorFeature {
  return marker.closest(ConnectorFeature) ?? fail(`${marker.name} belongs to no connector`);
}

const connectionsByConnector = new WeakMap<ConnectorFeature, Connection>();

/**
 * Two connectors that are each other's mates, as an object. A document stores only the mates.
 * One that a script is still building has fewer than two connectors.
 */
export class Connection extends AutomationObject {
  connectors: readonly ConnectorFeature[] = [];

  constructor(
    readonly document: ModelDocument,
    readonly className: string,
  ) {
    super();
  }

  /** The connection of a connector that has a mate. It is the same object for as long as it lasts. */
  static of(connector: ConnectorFeature): Connection {
    const mate = connector.mate ?? fail(`${connector.label} is not connected`);
    const known = connectionsByConnector.get(connector);
    if (known?.connectors.includes(connector) && known.connectors.includes(mate)) return known;
    const connection = new Connection(connector.document, connector.connectionClass);
    connection.connectors = [connector, mate];
    return connection.register();
  }

  get environment(): Environment {
    return this.document.environment;
  }

  get name(): string {
    return this.connectors.map(({ label }) => label).join(" - ") || this.className;
  }

  get parent(): ModelDocument {
    return this.document;
  }

  /** Makes it the object that stands for its connectors' connection. */
  register(): this {
    for (const connector of this.connectors) connectionsByConnector.set(connector, this);
    return this;
  }

  [whyGone](): string | undefined {
    const [one, other] = this.connectors;
    if (whyDisconnected(this.document)) return `belongs to ${this.document.name}, which was closed`;
    const isWhole = this.connectors.every(({ isAlive }) => isAlive) && (!other || one?.mate === other);
    return isWhole ? undefined : "was disconnected";
  }

  [lateTypes](): readonly string[] {
    return [this.className];
  }
}
