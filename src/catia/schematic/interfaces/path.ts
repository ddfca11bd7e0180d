import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, invalidArgument, method, out, t } from "#com";
import { firstOf, lastOf } from "#geometry/plane/polyline.ts";
import { PathFeature, RouteSymbolFeature } from "../model/drawn.ts";
import { takeSymbol } from "../model/editing/importing.ts";
import {
  CatSchIDLGRRRouteReshapeMode,
  CatSchIDLRouteCompressMode,
  CatSchIDLRouteSymbolUpdateMode,
  CatSchIDLRouteUnsetGapsMode,
} from "../model/enumerations.ts";
import {
  breakPath,
  compress,
  concatenatePaths,
  setPath,
  splicePoints,
  unsetGaps,
} from "../model/rules/route-actions.ts";
import { stretchBodies } from "./connector-data.ts";
import { doubleList, objectList } from "./lists.ts";
import { aPath, aPoint, aScale, aSymbolOrImage, objectType, somePoints } from "./value-types.ts";

const aRouteSymbol = objectType("SchRouteSymbol", [RouteSymbolFeature]);
const whichEnd = t.integer(1, 2, "1 for the start or 2 for the end");
const twoEnds = { end: whichEnd, other: aPath, otherEnd: whichEnd };
const newPath = { points: somePoints, compression: CatSchIDLRouteCompressMode };

export class SchGRRRoute extends comInterface({
  name: "SchGRRRoute",
  base: AnyObject,
  iid: "07aef0c2-dd5a-40b2-ad32-3a1da7e0ca1f",
  backedBy: PathFeature,
  pycatia: { Break: "break_" },
  doc: "A path: the line of a route. Points are x and y in turn; they and segments count from 1.",
}) {
  GetPath = method("Its points.", { points: out(doubleList) });
  SetPath = method("Replaces its points.", newPath);
  SetPath2 = method("As `SetPath`, and can turn off the gaps of its route and of those that it crosses.", {
    ...newPath,
    gaps: CatSchIDLRouteUnsetGapsMode,
  });
  SetPath3 = method(
    "As `SetPath2`. Its symbols go to the nearest places, or else keep their segment numbers.",
    { ...newPath, gaps: CatSchIDLRouteUnsetGapsMode, symbols: CatSchIDLRouteSymbolUpdateMode },
  );
  AddPoints = method("Adds points after a point; after 0 is before the first.", {
    points: somePoints,
    after: t.long,
  });
  RemovePoints = method("Removes the points that follow a point.", { count: t.long, after: t.long });
  Compress = method("Drops repeated points, and those at which it runs straight on.");
  Compress2 = method("As `Compress`, and can turn off gaps as `SetPath2` does.", {
    gaps: CatSchIDLRouteUnsetGapsMode,
  });
  GetStartPoint = method("Its first point.", { point: out(doubleList) });
  SetStartPoint = method("Moves its first point, and no other.", { point: aPoint });
  GetEndPoint = method("Its last point.", { point: out(doubleList) });
  SetEndPoint = method("Moves its last point, and no other.", { point: aPoint });
  Break = method(
    "Cuts it at a point, or cuts out the stretch between two. Both paths belong to the same route.",
    { from: aPoint, to: t.optional(aPoint), later: out(aPath) },
  );
  Concatenate = method(
    "Takes over a path of the same route, or of none. End 1 is the start, and 2 the end.",
    twoEnds,
  );
  ConcatenateKeepGRR2 = method("Lengthens it along another path, which stays as it is.", twoEnds);
  CreateRouteSymbol = method("Puts a symbol a fraction of the way along a segment.", {
    segment: t.long,
    fraction: t.double,
    symbol: aSymbolOrImage,
    routeSymbol: out(aRouteSymbol),
  });
  ListRouteSymbols = method("The symbols on it.", {}, objectList(aRouteSymbol));
}

export class SchGRRRoute2 extends comInterface({
  name: "SchGRRRoute2",
  base: AnyObject,
  iid: "d85b3744-a604-437d-910c-49623de3ef1f",
  backedBy: PathFeature,
  doc: "How a path follows a component that moves.",
}) {
  SetReshapeMode = method("With a fixed shape, every bend stays where it is.", {
    mode: CatSchIDLGRRRouteReshapeMode,
  });
  GetReshapeMode = method("Whether its shape is fixed.", { mode: out(CatSchIDLGRRRouteReshapeMode) });
}

export class SchRouteSymbol extends comInterface({
  name: "SchRouteSymbol",
  base: AnyObject,
  iid: "2b4e0618-2bac-4059-91d4-74fdc7ae29a7",
  backedBy: RouteSymbolFeature,
  doc: "A symbol that is placed on a path, with its x axis along the line.",
}) {
  GetGRRRoute = method("The path that it is on.", {}, aPath);
  SetPosition = method("Moves it a fraction of the way along a segment.", {
    segment: t.long,
    fraction: t.double,
  });
  GetPosition = method("Its segment, and how far along that it is.", {
    segment: out(t.long),
    fraction: out(t.double),
  });
  Scale = method("Enlarges it by a factor.", { factor: aScale });
  FlipOverLine = method("Mirrors it over its segment.");
  FlipOverOrthogonalLine = method("Mirrors it across its segment.");
}

/** A script's number for a segment, as a position from 0. */
export function segmentNumbered({ segmentCount }: PathFeature, number: number): number {
  const exists = number >= 1 && number <= segmentCount;
  return exists ? number - 1 : invalidArgument(`there is no segment ${number}: the path has ${segmentCount}`);
}

function placeOn(
  path: PathFeature,
  { segment, fraction }: { segment: number; fraction: number },
): { segment: number; fraction: number } {
  if (fraction < 0 || fraction > 1) invalidArgument(`the fraction must be from 0 to 1, but got ${fraction}`);
  return { segment: segmentNumbered(path, segment), fraction };
}

export const pathExtensions: Extension[] = [
  implement(SchGRRRoute, PathFeature, {
    GetPath: ({ coordinates }) => coordinates,
    SetPath: setPath,
    SetPath2: setPath,
    SetPath3: setPath,
    AddPoints: (path, { points, after }) => splicePoints(path, after, 0, points),
    RemovePoints: (path, { count, after }) => splicePoints(path, after, count, []),
    Compress: compress,
    Compress2(path, { gaps }) {
      unsetGaps(path, gaps);
      compress(path);
    },
    GetStartPoint: ({ points }) => firstOf(points),
    SetStartPoint: (path, { point }) => splicePoints(path, 0, 1, [point]),
    GetEndPoint: ({ points }) => lastOf(points),
    SetEndPoint: (path, { point }) => splicePoints(path, path.segmentCount, 1, [point]),
    Break: (path, { from, to }) => breakPath(path, from, to ?? from),
    Concatenate: (path, args) => concatenatePaths(path, args),
    ConcatenateKeepGRR2: (path, args) => concatenatePaths(path, args, { keepsOther: true }),
    CreateRouteSymbol(path, args) {
      const symbol = takeSymbol(args.symbol, path.document);
      const made = path.document.create(RouteSymbolFeature, { symbol, ...placeOn(path, args) });
      return path.add("routeSymbols", made);
    },
    ListRouteSymbols: ({ routeSymbols }) => routeSymbols,
  }),
  implement(SchGRRRoute2, PathFeature, {
    SetReshapeMode(path, { mode }) {
      path.hasFixedShape = mode === "catSchIDLFixedShapeOn";
    },
    GetReshapeMode: ({ hasFixedShape }) =>
      hasFixedShape ? "catSchIDLFixedShapeOn" : "catSchIDLFixedShapeOff",
  }),
  implement(SchRouteSymbol, RouteSymbolFeature, {
    ...stretchBodies,
    GetGRRRoute: ({ path }) => path,
    SetPosition(routeSymbol, args) {
      Object.assign(routeSymbol, placeOn(routeSymbol.path, args));
    },
    GetPosition: ({ segment, fraction }) => ({ segment: segment + 1, fraction }),
  }),
];
