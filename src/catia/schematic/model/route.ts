import { fail } from "#com";
import { facing } from "#geometry/plane/fitting.ts";
import { departureOf, normalAt, type Pose } from "#geometry/plane/polyline.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { ConnectableFeature } from "./connectable.ts";
import type { ConnectorFeature } from "./connector.ts";
import type { DrawnFeature, EllipseMarkFeature, PathFeature } from "./drawn.ts";

/**
 * A pipe, a wire or a cable. Its connectors are its start, its end, and then its branches. It starts where its
 * first path does and ends where its last does. One that has no path is a reference, or is yet to be drawn.
 */
export class RouteFeature extends ConnectableFeature {
  static override arrivesAs = "SchRoute";

  declare paths: readonly PathFeature[];
  declare ellipses: readonly EllipseMarkFeature[];
  /** Whether it is drawn with a gap where it crosses another route. */
  declare showsGaps: boolean;
  /** The logical line that it is part of. */
  declare lineId: string;
  declare wireNumber: string;

  static {
    defineFeature(RouteFeature, "SchRoute", {
      paths: attr.components("SchPath"),
      ellipses: attr.components("SchRouteEllipse"),
      showsGaps: attr.boolean(),
      lineId: attr.string(),
      wireNumber: attr.string("", { inherited: false, since: 2 }),
    });
  }

  override get drawn(): readonly PathFeature[] {
    return this.paths;
  }

  get start(): ConnectorFeature {
    return this.connectors[0] ?? this.failWithoutPath();
  }

  get end(): ConnectorFeature {
    return this.connectors[1] ?? this.failWithoutPath();
  }

  get branches(): ConnectorFeature[] {
    return this.connectors.slice(2);
  }

  hasEnd(connector: ConnectorFeature): boolean {
    return connector === this.connectors[0] || connector === this.connectors[1];
  }

  /** The path that one of its connectors is on. */
  pathOf(connector: ConnectorFeature): PathFeature {
    const path =
      connector === this.end ? this.paths.at(-1) : this.paths.find((other) => other === connector.shownOn);
    return path ?? this.paths[0] ?? this.failWithoutPath();
  }

  override shows(connector: ConnectorFeature, path: DrawnFeature): boolean {
    return this.pathOf(connector) === path;
  }

  override poseOf(connector: ConnectorFeature): Pose {
    const { points } = this.pathOf(connector);
    if (connector === this.start) return facing(departureOf(points));
    if (connector === this.end) return facing(departureOf(points.toReversed()));
    const { position } = connector;
    return {
      point: position,
      direction: connector.ownValue("alignment") ? connector.alignment : normalAt(points, position),
    };
  }

  override nameFor(connector: ConnectorFeature): string {
    const position = this.connectors.indexOf(connector);
    return ["Start", "End"][position] ?? `Branch.${position - 1}`;
  }

  override willLose(connector: ConnectorFeature): void {
    if (this.hasEnd(connector) && this.paths.length > 0) fail(`${this.name} cannot do without its two ends`);
  }

  failWithoutPath(): never {
    return fail(`${this.name} has no path; give it one with CreateSchRouteByPoints`);
  }
}

export function routeOf(part: Feature): RouteFeature {
  return part.closest(RouteFeature) ?? fail(`${part.name} belongs to no route`);
}

/** The route that a connector is an end of, if it is one. */
export function routeEndingAt(connector: ConnectorFeature | null): RouteFeature | undefined {
  const owner = connector?.father;
  return connector && owner instanceof RouteFeature && owner.hasEnd(connector) ? owner : undefined;
}

export function isBranch(connector: ConnectorFeature): boolean {
  return connector.father instanceof RouteFeature && !connector.father.hasEnd(connector);
}
