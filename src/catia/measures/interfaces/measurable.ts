import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { catiaEnumeration } from "#catia/constants/model/enumerations.ts";
import { placedReference } from "#catia/part/interfaces/reference.ts";
import { nearestPair, type Pair } from "#catia/part/model/hybrid-shapes/nearest.ts";
import type { Placed } from "#catia/part/model/publications.ts";
import { Product } from "#catia/product/interfaces/product.ts";
import type { ProductFeature } from "#catia/product/model/product-feature.ts";
import { comInterface, type Extension, implement, method, out, property, t } from "#com";
import { vectorsOf } from "#geometry/space/axis-system.ts";
import { middleOf } from "#geometry/space/curve-search.ts";
import { chainLength, endOf, startOf } from "#geometry/space/curves.ts";
import { distance, midpoint, type Vector } from "#geometry/space/vector.ts";
import { Measured, placedFigure } from "../model/measured.ts";
import {
  angleBetweenElements,
  angleOf,
  areaOf,
  axisOf,
  centerOf,
  centerOfGravityOf,
  endsOfAxis,
  geometryNameOf,
  perimeterOf,
  radiusOf,
  volumeOf,
} from "../model/quantities.ts";

const SQUARE_MM_PER_M = 1e6;
const CUBIC_MM_PER_M = 1e9;

export const CatMeasurableName = catiaEnumeration("CatMeasurableName");

const triple = <Name extends string>(name: Name) => [`${name}X`, `${name}Y`, `${name}Z`] as const;
const vector = t.doubles("x", "y", "z");
const twoPoints = t.doubles(...triple("from"), ...triple("to"));
const other = { other: placedReference };
const otherInContext = { ...other, instance: Product };

export class Measurable extends comInterface({
  name: "Measurable",
  base: AnyObject,
  iid: "e9ef5bc9-3689-44c3-be19-b0ed0e6bfa28",
  backedBy: Measured,
  doc: "Measures one piece of geometry, as it was at its last update. A part stands for its main body. A question that does not suit it fails.",
}) {
  GeometryName = property("What kind of geometry it is.", CatMeasurableName);
  Length = property("A curve's length, in mm.", t.double);
  Perimeter = property("The length of a surface's free edges, in mm.", t.double);
  Area = property("The area of a surface or a solid, in m².", t.double);
  Volume = property("A solid's volume, in m³.", t.double);
  Radius = property("The radius of a circle, a cylinder or a sphere, in mm.", t.double);
  Angle = property("An arc's angle, or that between a cone's side and its axis, in degrees.", t.double);
  GetPoint = method("A point's coordinates, in mm.", { coordinates: out(vector) });
  GetCOG = method("The centre of gravity, in mm.", { coordinates: out(vector) });
  GetCenter = method("The centre of a circle or a sphere, in mm.", { coordinates: out(vector) });
  GetDirection = method("The unit vector along a line.", { direction: out(vector) });
  GetAxis = method("A vector along the axis of a circle, a cylinder or a cone. Its length means nothing.", {
    axis: out(vector),
  });
  GetPlane = method("A plane's origin and its two axes.", {
    components: out(t.doubles(...triple("origin"), ...triple("first"), ...triple("second"))),
  });
  GetAxisSystem = method("An axis system's origin and its three axes.", {
    components: out(t.doubles(...triple("origin"), ...triple("x"), ...triple("y"), ...triple("z"))),
  });
  GetPointsOnCurve = method("A curve's start, middle and end.", {
    coordinates: out(t.doubles(...triple("start"), ...triple("middle"), ...triple("end"))),
  });
  GetPointsOnAxis = method("The middle and the two ends of the axis of a surface of revolution.", {
    coordinates: out(t.doubles(...triple("middle"), ...triple("top"), ...triple("bottom"))),
  });
  GetMinimumDistance = method(
    "The least distance to other geometry, in mm. Planes have no end.",
    other,
    t.double,
  );
  GetMinimumDistancePoints = method("The two points that are that far apart.", {
    ...other,
    coordinates: out(twoPoints),
  });
  GetAngleBetween = method("The angle to a line or a plane, in degrees.", other, t.double);
  GetMinimumDistanceInContext = method(
    "The distance to geometry where an instance puts it.",
    otherInContext,
    t.double,
  );
  GetMinimumDistancePointsInContext = method("The points of that distance.", {
    ...otherInContext,
    coordinates: out(twoPoints),
  });
  GetAngleBetweenInContext = method(
    "The angle to geometry where an instance puts it.",
    otherInContext,
    t.double,
  );
}

interface Other {
  readonly other: Placed;
  readonly instance?: ProductFeature;
}

const otherIn = ({ other: placed, instance = placed.instance }: Other): Placed => ({
  feature: placed.feature,
  instance,
});

function pairTo(measured: Measured, args: Other): Pair {
  return nearestPair(measured.feature, measured.figure, placedFigure(otherIn(args)));
}

const distanceTo = (measured: Measured, args: Other): number => distance(...pairTo(measured, args));
const angleTo = (measured: Measured, args: Other): number =>
  angleBetweenElements(measured.placed, otherIn(args));

function pointsTo(measured: Measured, args: Other): readonly [...Vector, ...Vector] {
  const [from, to] = pairTo(measured, args);
  return [...from, ...to];
}

export const measurableExtension: Extension = implement(Measurable, Measured, {
  GeometryName: (measured) => `CatMeasurable${geometryNameOf(measured)}` as const,
  Length: (measured) => chainLength(measured.chains("length").flat()),
  Perimeter: perimeterOf,
  Area: (measured) => areaOf(measured) / SQUARE_MM_PER_M,
  Volume: (measured) => volumeOf(measured) / CUBIC_MM_PER_M,
  Radius: radiusOf,
  Angle: angleOf,
  GetPoint: (measured) => measured.figure.point ?? measured.lacks("single point"),
  GetCOG: centerOfGravityOf,
  GetCenter: centerOf,
  GetDirection: (measured) =>
    measured.figure.line?.direction ?? measured.figure.direction ?? measured.lacks("direction"),
  GetAxis: axisOf,
  GetPlane(measured) {
    const { plane, arc } = measured.figure;
    const { origin, x, y } = plane ?? arc?.plane ?? measured.lacks("plane");
    return [...origin, ...x, ...y];
  },
  GetAxisSystem(measured) {
    const [x, y, z, origin] = vectorsOf(measured.figure.axes ?? measured.lacks("axes"));
    return [...origin, ...x, ...y, ...z];
  },
  GetPointsOnCurve(measured) {
    const [chain, second] = measured.chains("curve");
    if (!chain || second) return measured.lacks("single curve");
    return [...startOf(chain), ...middleOf(chain), ...endOf(chain)];
  },
  GetPointsOnAxis(measured) {
    const [start, end] = endsOfAxis(measured);
    return [...midpoint(start, end), ...end, ...start];
  },
  GetMinimumDistance: distanceTo,
  GetMinimumDistancePoints: pointsTo,
  GetAngleBetween: angleTo,
  GetMinimumDistanceInContext: distanceTo,
  GetMinimumDistancePointsInContext: pointsTo,
  GetAngleBetweenInContext: angleTo,
});
