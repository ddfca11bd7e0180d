import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { fail, type ValueOf } from "#com";
import { transformPose } from "#geometry/plane/fitting.ts";
import type { Pose } from "#geometry/plane/polyline.ts";
import type { Transform } from "#geometry/plane/transform.ts";
import { attr } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { instancesOf } from "#model/pointing.ts";
import { deleteFeature, isBeingDeleted } from "#model/tree.ts";
import { ConnectableFeature } from "./connectable.ts";
import type { ConnectorFeature } from "./connector.ts";
import { type DrawnFeature, ImageFeature, placementAttribute } from "./drawn.ts";
import { CatSchIDLInternalFlowStatus } from "./enumerations.ts";

/** A reference, which has symbols, or an instance of one, which has images of them. */
export class ComponentFeature extends ConnectableFeature {
  static override arrivesAs = "SchComponent";

  /** The first is the primary one. An instance has its reference's. */
  declare symbols: readonly ViewFeature[];
  declare images: readonly ImageFeature[];
  declare flows: readonly FlowFeature[];
  declare ownTag: string;

  static {
    defineFeature(
      ComponentFeature,
      "SchComponent",
      {
        symbols: attr.links("DrawingView", { inherited: true }),
        images: attr.components("SchImage"),
        flows: attr.components("SchFlow"),
        ownTag: attr.string("", { inherited: false, since: 2 }),
      },
      { ownTag: { noun: "tag" } },
    );
  }

  /** Unlike a name, it is shared by all the parts of a device. A name that was chosen stands in for it. */
  get tag(): string {
    return this.ownTag || (this.isInstance ? (this.chosenName ?? "") : "");
  }

  override get drawn(): readonly ImageFeature[] {
    return this.images;
  }

  override shows(connector: ConnectorFeature, image: DrawnFeature): boolean {
    return image instanceof ImageFeature && connector.isOn(image.symbol);
  }

  override poseOf(connector: ConnectorFeature): Pose {
    const image = connector.drawnOn;
    if (image instanceof ImageFeature) return poseOn(image, connector);
    return connector.poseIn(connector.onlyOn[0] ?? this.symbols[0] ?? null);
  }

  /** Its own instance of a connector of its reference. */
  counterpartOf(connector: ConnectorFeature): ConnectorFeature {
    return (
      this.connectors.find((own) => own === connector || own.reference === connector) ??
      fail(`${this.name} has no connector ${connector.name}`)
    );
  }

  hasCounterparts(connectors: readonly ConnectorFeature[]): boolean {
    return connectors.every((connector) => this.connectors.some(({ reference }) => reference === connector));
  }

  override willLose(connector: ConnectorFeature): void {
    for (const flow of this.flows.filter(({ ends }) => ends.includes(connector))) deleteFeature(flow);
  }
}

/** A connector's pose on the sheet, where one image of its component has it. */
export function poseOn(image: ImageFeature, connector: ConnectorFeature): Pose {
  return transformPose(image.placement, connector.poseIn(image.symbol));
}

export function componentOf(part: Feature): ComponentFeature {
  return part.closest(ComponentFeature) ?? fail(`${part.name} belongs to no component`);
}

/** A way through a component, between two of its connectors. */
export class FlowFeature extends Feature {
  /** On an instance, these are the reference's. */
  declare joins: readonly ConnectorFeature[];
  declare status: ValueOf<typeof CatSchIDLInternalFlowStatus>;

  static {
    defineFeature(FlowFeature, "SchFlow", {
      joins: attr.links("SchConnector", { inherited: true }),
      status: attr.choice(CatSchIDLInternalFlowStatus.names, "catSchIDLInternFlowStatus_Open"),
    });
  }

  /** The two connectors of its own component. */
  get ends(): readonly [ConnectorFeature, ConnectorFeature] {
    const component = componentOf(this);
    const [inlet, outlet] = this.joins.map((connector) => component.counterpartOf(connector));
    return inlet && outlet ? [inlet, outlet] : fail(`${this.name} does not join two connectors`);
  }

  override beforeDelete(): void {
    if (this.father && isBeingDeleted(this.father)) return;
    for (const instance of instancesOf(this)) deleteFeature(instance);
  }
}

/** Components and routes that are moved together, and that can be placed again as one component. */
export class GroupFeature extends ComponentFeature {
  static override arrivesAs = "SchCompGroupExt";

  declare members: readonly ConnectableFeature[];
  /** The group's origin and axes, used when it is placed. */
  declare axis: Transform;

  static {
    defineFeature(GroupFeature, "SchGroup", {
      members: attr.links("SchConnectable"),
      axis: placementAttribute(),
    });
  }
}
