import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, invalidArgument, method, out, settable, t } from "#com";
import { type Point, plus } from "#geometry/plane/point.ts";
import { Connection, type ConnectorFeature } from "../model/connector.ts";
import type { PathFeature } from "../model/drawn.ts";
import { requireGraphicOf } from "../model/editing/graphics.ts";
import { nearestPath } from "../model/editing/paths.ts";
import { CatSchIDLRouteMode } from "../model/enumerations.ts";
import { RouteFeature } from "../model/route.ts";
import { removeEllipses } from "../model/rules/deleting.ts";
import {
  addPath,
  allows,
  breakRoute,
  compress,
  concatenate,
  removePaths,
  reshapeEnd,
  setPoints,
  splicePoints,
} from "../model/rules/route-actions.ts";
import { branchAt, whyNoBranch } from "../model/rules/route-rule.ts";
import { aConnection } from "./connector.ts";
import { doubleList, objectList } from "./lists.ts";
import { aConnector, aPath, aPoint, aRoute, question, somePoints } from "./value-types.ts";

/** Where none is given, it is the route's first. */
const path = t.optional(aPath);
const twoEnds = { end: aConnector, other: aRoute, otherEnd: aConnector };

export class SchRoute extends comInterface({
  name: "SchRoute",
  base: AnyObject,
  iid: "bd42329f-a3cf-48ff-a7de-94fe69a9078a",
  backedBy: RouteFeature,
  pycatia: { Break: "break_" },
  doc: "A pipe, a wire or a cable. Points are x and y in turn, and count from 1. A `null` path is its first. Its branches follow an edit, and an edit that would take a connected end off its connector is refused.",
}) {
  WireNumber = settable("What is marked on it, as `NumberWires` or a script has set it.", t.string);
  GetPath = method("Its points.", { path, points: out(doubleList) });
  SetPath = method("Replaces its points.", { path, points: somePoints });
  AddPoints = method("Adds points after a point; after 0 is before the first.", {
    path,
    points: somePoints,
    after: t.long,
  });
  RemovePoints = method("Removes the points that follow a point.", { path, count: t.long, after: t.long });
  Compress = method("Drops repeated points, and those at which it runs straight on.");
  GetExtremityCntrs = method("Its start and its end.", {
    path,
    start: out(aConnector),
    end: out(aConnector),
  });
  ReshapeExtremity = method("Moves an end by a vector. What was orthogonal stays so.", {
    path,
    end: aConnector,
    by: aPoint,
  });
  ReshapeExtremity2 = method("Moves an end to a point, in a routing mode.", {
    mode: CatSchIDLRouteMode,
    path,
    end: aConnector,
    to: aPoint,
  });
  Break = method(
    "Cuts it at a point, or cuts out the stretch between two. The new route takes the later part with its connections.",
    { path, from: aPoint, to: t.optional(aPoint), later: out(aRoute) },
  );
  Concatenate = method(
    "Takes over another route with its connections, bridging any gap between the two ends.",
    twoEnds,
  );
  ConcatenateKeepRoute2 = method("Lengthens it along another route, which stays as it is.", twoEnds);
  Branch = method("Connects another route's end to a new connector at the nearest point of this one.", {
    path,
    branch: aRoute,
    branchEnd: aConnector,
    connection: out(aConnection),
    connector: out(aConnector),
  });
  OKToModifyPoints = question("Whether its points can be changed.", { path });
  OKToBreak = question("Whether it can be broken.", { path });
  OKToConcatenate = question("Whether it can be joined with another. That takes a route with one path.", {
    path,
  });
  OKToBranch = question("Whether a route of a class, or with ends of a class, can branch from it.", {
    path,
    className: t.string,
  });
}

export class SchRouteGraphic extends comInterface({
  name: "SchRouteGraphic",
  base: AnyObject,
  iid: "21ac4da5-ddde-40bf-a54d-b4ceedb6dc48",
  backedBy: RouteFeature,
  doc: "A route's paths. Most have one. It starts where the first does, and ends where the last does.",
}) {
  AddGraphicalPrimitive = method("Adds a path from `CreateGRRRoute`, as the last.", { path: aPath });
  RemoveGraphicalPrimitive = method("Deletes a path, with the branches on it.", { path: aPath });
  ListGraphicalPrimitives = method("Its paths.", {}, objectList(aPath));
  RemoveAllGraphicalPrimitives = method(
    "Deletes its paths, ellipses and connectors. It can then be drawn again.",
  );
}

export function pathOf(route: RouteFeature, given: PathFeature | undefined): PathFeature {
  return requireGraphicOf(route, given) ?? route.paths[0] ?? route.failWithoutPath();
}

function endOf(route: RouteFeature, connector: ConnectorFeature): ConnectorFeature {
  return route.hasEnd(connector)
    ? connector
    : invalidArgument(`${connector.label} is not an end of ${route.name}`);
}

function pathNear(route: RouteFeature, given: PathFeature | undefined, point: Point): PathFeature {
  return pathOf(route, given ?? nearestPath(route.paths, point));
}

export const routeExtensions: Extension[] = [
  implement(SchRoute, RouteFeature, {
    WireNumber: "wireNumber",
    GetPath: (route, args) => pathOf(route, args.path).coordinates,
    SetPath: (route, args) => setPoints(pathOf(route, args.path), args.points),
    AddPoints: (route, args) => splicePoints(pathOf(route, args.path), args.after, 0, args.points),
    RemovePoints: (route, args) => splicePoints(pathOf(route, args.path), args.after, args.count, []),
    Compress(route) {
      for (const each of route.paths) compress(each);
    },
    GetExtremityCntrs: ({ start, end }) => ({ start, end }),
    ReshapeExtremity: (route, { end, by }) => reshapeEnd(endOf(route, end), plus(end.pose.point, by)),
    ReshapeExtremity2: (route, { mode, end, to }) => reshapeEnd(endOf(route, end), to, mode),
    Break: (route, args) =>
      breakRoute(pathNear(route, args.path, args.from), args.from, args.to ?? args.from),
    Concatenate: (route, { end, other, otherEnd }) => concatenate(endOf(route, end), endOf(other, otherEnd)),
    ConcatenateKeepRoute2: (route, { end, other, otherEnd }) =>
      concatenate(endOf(route, end), endOf(other, otherEnd), { keepsOther: true }),
    Branch(route, args) {
      const end = endOf(args.branch, args.branchEnd);
      const connector = branchAt(pathNear(route, args.path, end.pose.point), end);
      return { connection: Connection.of(connector), connector };
    },
    OKToModifyPoints: (route) => allows(route, "ModifyPoints"),
    OKToBreak: (route) => allows(route, "Break"),
    OKToConcatenate: (route) => route.paths.length === 1 && allows(route, "Concatenate"),
    OKToBranch: (route, { className }) => whyNoBranch(route, className) === undefined,
  }),
  implement(SchRouteGraphic, RouteFeature, {
    AddGraphicalPrimitive: (route, args) => addPath(route, args.path),
    RemoveGraphicalPrimitive: (route, args) => removePaths(route, [pathOf(route, args.path)]),
    ListGraphicalPrimitives: ({ paths }) => paths,
    RemoveAllGraphicalPrimitives(route) {
      removeEllipses(route);
      if (route.paths.length > 0) removePaths(route, [...route.paths]);
    },
  }),
];
