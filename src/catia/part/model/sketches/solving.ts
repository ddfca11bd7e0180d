// Moves a sketch's geometry until its constraints hold. The solver starts only if they do not hold already.

import { ArcFeature, EllipseFeature } from "#catia/sketcher/model/geometry.ts";
import { notImplemented } from "#com";
import type { Equation, Line, Solution, Spot } from "#geometry/plane/solver/equations.ts";
import { MAX_LINKED_POINTS, solve, TooLargeToSolve } from "#geometry/plane/solver/solve.ts";
import { namesOf } from "../constraints/constraint.ts";
import type { SketchConstraint } from "./constraint.ts";
import type { DrawnSketch } from "./drawn-sketch.ts";
import { Unknowns } from "./unknowns.ts";

const isFix = ({ constraintType }: SketchConstraint): boolean => constraintType === "catCstTypeReference";

function whyUnsolvable({
  name,
  isBroken,
  isDriven,
  constraintType,
  dimension,
}: SketchConstraint): string | undefined {
  if (isBroken) return `an element of ${name} was deleted`;
  if (!dimension || isDriven || constraintType === "catCstTypeAngle") return undefined;
  const mayBeZero = constraintType === "catCstTypeDistance";
  if (dimension.value > 0 || (mayBeZero && dimension.value === 0)) return undefined;
  return `${name} is ${dimension.show()}, but must be ${mayBeZero ? "0mm or more" : "more than 0mm"}`;
}

function resizeEllipse({ constraintType, elements: [ellipse], dimension }: SketchConstraint): void {
  if (!(ellipse instanceof EllipseFeature) || ellipse.isFixed || !dimension) return;
  if (constraintType === "catCstTypeMajorRadius") ellipse.radius = dimension.value / 2;
  if (constraintType === "catCstTypeMinorRadius") ellipse.minorRadius = dimension.value / 2;
}

/** Points that must coincide start together: at a fixed one, or else at the end of an arc. */
function startTogether(unknowns: Unknowns, constraints: readonly SketchConstraint[]): void {
  const { system, sketch } = unknowns;
  const spotsOf = ({ elements }: SketchConstraint): Spot[] =>
    elements
      .map((element) => unknowns.itemOf(element))
      .flatMap((item) => (item?.kind === "point" ? [item.spot] : []));
  const arcs = sketch.geometry
    .filter((element) => element instanceof ArcFeature)
    .map((arc) => unknowns.itemOf(arc));
  const onArcs = new Set(arcs.flatMap((item) => (item && "ends" in item ? item.ends : [])));
  const pinned = new Set(constraints.filter(isFix).flatMap(spotsOf));
  const pairs = constraints
    .filter(({ constraintType }) => constraintType === "catCstTypeOn")
    .map((constraint): readonly Spot[] => spotsOf(constraint))
    .filter((spots): spots is Line => spots.length === 2);
  system.startTogether(pairs, (spot) => (pinned.has(spot) ? 2 : Number(onArcs.has(spot))));
}

function runSolver({ system, sketch }: Unknowns, constraints: readonly Equation[][]): Solution {
  const { values, isFixed, spots, lines, radii, given } = system;
  try {
    return solve({ values, isFixed, spots, lines, radii, given, constraints }, () =>
      sketch.environment.run.checkLimits(),
    );
  } catch (error) {
    if (!(error instanceof TooLargeToSolve)) throw error;
    return notImplemented(
      `${sketch.name} cannot be solved: its constraints link more than the solver can hold, which is about ${MAX_LINKED_POINTS} points`,
    );
  }
}

function describeConflict(conflict: readonly SketchConstraint[]): string {
  if (conflict.length === 0) return "the ends of its arcs cannot be put on their circles";
  return conflict.length === 1
    ? `${namesOf(conflict)} cannot be met`
    : `its constraints ${namesOf(conflict)} conflict`;
}

/** Says why the sketch cannot be solved, if it cannot. */
export function solveSketch(sketch: DrawnSketch): string | undefined {
  const active = sketch.constraints.filter(({ isActive }) => isActive);
  const fault = active.map(whyUnsolvable).find(Boolean);
  if (fault) return fault;
  const driving = active.filter(({ isDriven }) => !isDriven);
  for (const constraint of driving) {
    constraint.settleSector();
    resizeEllipse(constraint);
  }

  const unknowns = new Unknowns(sketch);
  // What is fixed stays where it was before anything moved.
  const fixes = new Map(driving.filter(isFix).map((fix) => [fix, fix.equationsIn(unknowns)]));
  startTogether(unknowns, driving);
  const equations: Equation[][] = [];
  for (const constraint of driving) {
    const own = fixes.get(constraint) ?? constraint.equationsIn(unknowns);
    if (!own) return `${constraint.name} no longer applies to ${namesOf(constraint.elements)}`;
    equations.push(own);
  }

  const solution = runSolver(unknowns, equations);
  if ("conflict" in solution) return describeConflict(solution.conflict.flatMap((at) => driving[at] ?? []));
  unknowns.apply(solution.values);
  for (const constraint of active) if (constraint.isDriven) constraint.takeMeasure();
  return undefined;
}
