// What each of CATIA's types of constraint means in a sketch.

import { EllipseFeature } from "#catia/sketcher/model/geometry.ts";
import type { Equation } from "#geometry/plane/solver/equations.ts";
import {
  alongAxis,
  coincident,
  concentric,
  distanceAlong,
  distanceMeasure,
  equidistant,
  fixed,
  lengthMeasure,
  type Measure,
  middle,
  radiusMeasure,
  symmetric,
  tangent,
} from "#geometry/plane/solver/relations.ts";
import type { Item, System } from "#geometry/plane/solver/system.ts";
import { degrees, radians, withinTurn } from "#geometry/scalars.ts";
import type { ConstraintType } from "../constraints/constraint.ts";
import type { SketchConstraint } from "./constraint.ts";

/** Equations, or for a constraint with a dimension, the way to get them. */
export type Meaning = Equation[] | Measure;

export interface Rule {
  /** What CATIA names such constraints, and their dimensions. */
  readonly stem: string;
  /** How many elements it takes. */
  readonly counts: readonly number[];
  /** Nothing if it does not apply to such elements. */
  meaning(system: System, constraint: SketchConstraint, ...items: Item[]): Meaning | undefined;
}

/** The recorder names the axis too, as a second element. */
function axisRule(axis: 0 | 1): Rule {
  return {
    stem: "Parallelism",
    counts: [1, 2],
    meaning: (_, { elements: [first], sketch }, line, other) =>
      alongAxis(other && first?.father === sketch.absoluteAxis ? other : line, axis),
  };
}

function linesRule(stem: string, kind: "parallel" | "perpendicular"): Rule {
  return {
    stem,
    counts: [2],
    meaning: (_, __, a, b) =>
      a.kind === "line" && b.kind === "line" ? [{ kind, line: a.ends, other: b.ends }] : undefined,
  };
}

/** As the vendor documents it, the dimension is the whole axis. The sketch sets it before it solves the rest. */
function ellipseRule(stem: string, attribute: "radius" | "minorRadius"): Rule {
  return {
    stem,
    counts: [1],
    meaning(system, { elements: [ellipse] }) {
      if (!(ellipse instanceof EllipseFeature)) return undefined;
      const value = 2 * ellipse[attribute];
      return {
        value,
        equations: (wanted) => [{ kind: "equal", a: system.constant(value), b: system.constant(wanted) }],
      };
    },
  };
}

function offset(
  system: System,
  { distanceDirection }: SketchConstraint,
  a: Item,
  b: Item,
  guide?: Item,
): Measure | undefined {
  if (guide) return distanceAlong(system, a, b, guide);
  if (distanceDirection === "catCstDistDirectionNone") return distanceMeasure(system, a, b);
  if (distanceDirection === "catCstDistDirection3") return undefined;
  const end = system.spot(distanceDirection === "catCstDistDirection1" ? [1, 0] : [0, 1], true);
  return distanceAlong(system, a, b, system.line([system.spot([0, 0], true), end]));
}

function angle(
  system: System,
  { isClockwise, isFromBehind }: SketchConstraint,
  a: Item,
  b: Item,
): Measure | undefined {
  if (a.kind !== "line" || b.kind !== "line") return undefined;
  const [sense, start] = [isClockwise ? -1 : 1, isFromBehind ? Math.PI : 0];
  return {
    value: degrees(withinTurn(sense * (system.angle(a.ends, b.ends) - start))),
    equations: (value) => [
      { kind: "angle", line: a.ends, other: b.ends, by: system.constant(start + sense * radians(value)) },
    ],
  };
}

export const RULES: Partial<Record<ConstraintType, Rule>> = {
  catCstTypeReference: { stem: "Fixed", counts: [1], meaning: (system, _, item) => fixed(system, item) },
  catCstTypeOn: { stem: "Coincidence", counts: [2], meaning: (system, _, a, b) => coincident(system, a, b) },
  catCstTypeConcentricity: { stem: "Concentricity", counts: [2], meaning: (_, __, a, b) => concentric(a, b) },
  catCstTypeTangency: { stem: "Tangency", counts: [2], meaning: (system, _, a, b) => tangent(system, a, b) },
  catCstTypeHorizontality: axisRule(0),
  catCstTypeVerticality: axisRule(1),
  catCstTypeParallelism: linesRule("Parallelism", "parallel"),
  catCstTypePerpendicularity: linesRule("Perpendicularity", "perpendicular"),
  catCstTypeMidPoint: { stem: "Midpoint", counts: [2], meaning: (_, __, a, b) => middle(a, b) },
  catCstTypeSymmetry: {
    stem: "Symmetry",
    counts: [3],
    meaning: (system, _, a, b, axis) => symmetric(system, a, b, axis),
  },
  catCstTypeEquidistance: {
    stem: "Equidistance",
    counts: [3],
    meaning: (system, _, a, b, point) => equidistant(system, a, b, point),
  },
  catCstTypeDistance: { stem: "Offset", counts: [2, 3], meaning: offset },
  catCstTypeAngle: { stem: "Angle", counts: [2], meaning: angle },
  catCstTypeLength: {
    stem: "Length",
    counts: [1],
    meaning: (system, _, item) => (item.kind === "line" ? lengthMeasure(system, item.ends) : undefined),
  },
  catCstTypeRadius: {
    stem: "Radius",
    counts: [1],
    meaning: (system, _, item) => (item.kind === "circle" ? radiusMeasure(system, item) : undefined),
  },
  catCstTypeMajorRadius: ellipseRule("MajorRadius", "radius"),
  catCstTypeMinorRadius: ellipseRule("MinorRadius", "minorRadius"),
};
