import { ProductFeature } from "#catia/product/model/product-feature.ts";
import { lateTypes } from "#com";
import { isString, recordOf, wholeNumber } from "#files/shapes.ts";
import type { Pose } from "#geometry/plane/polyline.ts";
import { attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { classAttributes } from "./applications/application.ts";
import type { ConnectorFeature } from "./connector.ts";
import type { DrawnFeature } from "./drawn.ts";

/** The reference of another document that a local one was copied from. The copy has no link to it. */
export interface Origin {
  readonly uuid?: string;
  readonly id?: number;
}

const isOrigin = recordOf<Origin>({ uuid: isString, id: wholeNumber() });

/** A component or a route. Those that are drawn are children of the document's root product. */
export class ConnectableFeature extends ProductFeature {
  static override arrivesAs = "SchAppConnectable";

  declare applicationName: string;
  declare className: string;
  declare connectors: readonly ConnectorFeature[];
  declare origin: Origin;
  /** The name that it had in an imported drawing, which has labels of its own. Only another name is written beside it. */
  declare labelledAs: string;
  /** The object that this one shows again, often in another document, and those that show this one. */
  declare master: ConnectableFeature | null;
  declare repeats: readonly ConnectableFeature[];

  static {
    defineFeature(ConnectableFeature, "SchConnectable", {
      ...classAttributes(),
      connectors: attr.components("SchConnector"),
      origin: attr.data(isOrigin, {}, { inherited: false }),
      labelledAs: attr.string("", { inherited: false, since: 2 }),
      master: attr.link("SchConnectable"),
      repeats: attr.links("SchConnectable"),
    });
  }

  /** A component's images, or a route's paths. */
  get drawn(): readonly DrawnFeature[] {
    return [];
  }

  /** Its name, unless that is an automatic one such as `Pump.1`. */
  get chosenName(): string | undefined {
    const { name, partNumber } = this;
    const isAutomatic = name.startsWith(`${partNumber}.`) && /^\d+$/.test(name.slice(partNumber.length + 1));
    return isAutomatic ? undefined : name;
  }

  /** Those of its connectors that are connected, each with its mate. */
  get connections(): { readonly own: ConnectorFeature; readonly mate: ConnectorFeature }[] {
    return this.connectors.flatMap((own) => (own.mate ? { own, mate: own.mate } : []));
  }

  /** Whether one of its connectors is on one of its images or paths. */
  shows(_connector: ConnectorFeature, _drawn: DrawnFeature): boolean {
    return false;
  }

  poseOf(connector: ConnectorFeature): Pose {
    return connector.poseIn(null);
  }

  /** What one of its connectors is called until it is given a name. */
  nameFor(connector: ConnectorFeature): string {
    return String(this.connectors.indexOf(connector) + 1);
  }

  /** Runs before one of its connectors is deleted. It may tidy up, or refuse by throwing. */
  willLose(_connector: ConnectorFeature): void {}

  override [lateTypes](): readonly string[] {
    return [this.className, ...this.type.lineage];
  }
}
