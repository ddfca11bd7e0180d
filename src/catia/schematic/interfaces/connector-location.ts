import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { comInterface, type Extension, fail, implement, method, out, t } from "#com";
import { coincide } from "#geometry/plane/point.ts";
import { ConnectorFeature, connectorOf, type MarkerFeature } from "../model/connector.ts";
import { ImageFeature } from "../model/drawn.ts";
import { poseOf, repose } from "../model/editing/connector-poses.ts";
import { facing, motionBetween, tidyTransform } from "../model/geometry/fitting.ts";
import { normalAt, type Pose } from "../model/geometry/polyline.ts";
import { BranchPoint } from "../model/rules/route-rule.ts";
import { doubleList } from "./lists/automation-lists.ts";
import { aDirection, aGraphic, aMarker, aPoint } from "./value-types.ts";

export class SchCntrLocation extends comInterface({
  name: "SchCntrLocation",
  base: AnyObject,
  iid: "0b27d24e-af67-4d46-91b3-8090cb368654",
  doc: "Where a connector is, and which way it faces. Coordinates are the symbol's on a reference or a symbol, and otherwise the sheet's.",
}) {
  GetPosition = method("Its position on a graphic of its owner, or on its usual one.", {
    graphic: t.optional(aGraphic),
    position: out(doubleList),
  });
  SetPosition = method("Moves it. What is connected to it follows.", {
    graphic: t.optional(aGraphic),
    position: aPoint,
  });
  GetRelativePosition = method("Its position in its symbol's coordinates.", { position: out(doubleList) });
  SetRelativePosition = method("Moves it, in its symbol's coordinates.", { position: aPoint });
  GetAlignVector = method("The unit vector that points away from its owner.", {
    graphic: t.optional(aGraphic),
    vector: out(doubleList),
  });
  SetAlignVector = method("Turns it. A new connector faces away from the middle of its symbol.", {
    graphic: t.optional(aGraphic),
    vector: aDirection,
  });
}

export class SchCntrConnect extends comInterface({
  name: "SchCntrConnect",
  base: AnyObject,
  iid: "6c7ab5c3-d2f3-4d53-9f7e-708e0349a672",
  doc: "How a connector lies to another.",
}) {
  OKToConnect = method("Whether the two are at the same place.", { other: aMarker, yes: out(t.boolean) });
  GetTransformMatrix = method("The motion that puts this one on the other, facing it.", {
    other: aMarker,
    matrix: out(doubleList),
  });
}

function symbolBehind({ drawnOn }: ConnectorFeature): ViewFeature | undefined {
  return (drawnOn instanceof ImageFeature && drawnOn.symbol) || undefined;
}

function poseOfMarker(marker: MarkerFeature): Pose {
  return poseOf(connectorOf(marker), marker.shownOn ?? undefined);
}

function madeFrom({ connector }: BranchPoint): ConnectorFeature {
  return connector ?? fail("this is only a place along a route until something is connected to it");
}

export const connectorLocationExtensions: Extension[] = [
  implement(SchCntrLocation, ConnectorFeature, {
    GetPosition: (connector, { graphic }) => poseOf(connector, graphic).point,
    SetPosition: (connector, { graphic, position }) => repose(connector, { point: position }, graphic),
    GetRelativePosition: (connector) => poseOf(connector, symbolBehind(connector)).point,
    SetRelativePosition: (connector, { position }) =>
      repose(connector, { point: position }, symbolBehind(connector)),
    GetAlignVector: (connector, { graphic }) => poseOf(connector, graphic).direction,
    SetAlignVector: (connector, { graphic, vector }) => repose(connector, { direction: vector }, graphic),
  }),
  implement(SchCntrLocation, BranchPoint, {
    GetPosition: ({ point }) => point,
    SetPosition: (place, { position }) => repose(madeFrom(place), { point: position }),
    GetRelativePosition: ({ point }) => point,
    SetRelativePosition: (place, { position }) => repose(madeFrom(place), { point: position }),
    GetAlignVector: ({ connector, path, point }) => connector?.pose.direction ?? normalAt(path.points, point),
    SetAlignVector: (place, { vector }) => repose(madeFrom(place), { direction: vector }),
  }),
  implement(SchCntrConnect, ConnectorFeature, {
    OKToConnect: ({ pose }, { other }) => coincide(pose.point, poseOfMarker(other).point),
    GetTransformMatrix: ({ pose }, { other }) =>
      tidyTransform(motionBetween(pose, facing(poseOfMarker(other)))),
  }),
];
