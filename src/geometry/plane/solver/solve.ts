// Splits a problem into independent parts, and hands those that do not hold yet to the solver's thread.

import { SyncWorker, WorkerFailure } from "#platform/sync-worker.ts";
import { lengthOf } from "../point.ts";
import {
  type Equation,
  type Problem,
  type Solution,
  type Spot,
  Values,
  type Variable,
  variablesOf,
} from "./equations.ts";
import { Groups } from "./system.ts";

/** The solver's memory is fixed. Points with many constraints fill it sooner. */
export const MAX_LINKED_POINTS = 240;

export class TooLargeToSolve extends Error {}

const solver = new SyncWorker<Problem, Solution>("solver");

/** The parts that have an equation that does not hold. Each keeps the whole's numbering. */
function* unsolvedPartsOf(problem: Problem): Generator<Problem> {
  const { isFixed, given, constraints } = problem;
  const now = new Values(problem.values);
  const unmet = [...given.map((equation) => [equation]), ...constraints].filter(
    (equations) => !equations.every((equation) => now.holds(equation)),
  );
  if (unmet.length === 0) return;

  const groups = new Groups<Variable>();
  const freeIn = (equations: readonly Equation[]): Variable[] =>
    equations.flatMap(variablesOf).filter((variable) => !isFixed[variable]);
  for (const linked of [
    ...problem.spots,
    ...given.map((equation) => freeIn([equation])),
    ...constraints.map(freeIn),
  ]) {
    for (const variable of linked) groups.merge(linked[0] ?? variable, variable);
  }
  // Equations with nothing to move make one part.
  const partOf = (equations: readonly Equation[]): Variable => groups.leaderOf(freeIn(equations)[0] ?? -1);
  for (const part of new Set(unmet.map(partOf))) {
    const has = (variable: Variable): boolean => groups.leaderOf(variable) === part;
    yield {
      values: problem.values,
      isFixed: isFixed.map((_, variable) => !has(variable)),
      spots: problem.spots.filter(([x]) => has(x)),
      lines: problem.lines.filter((line) => line.flat().some(has)),
      radii: problem.radii.filter(has),
      given: given.filter((equation) => partOf([equation]) === part),
      constraints: constraints.map((equations) => (partOf(equations) === part ? equations : [])),
    };
  }
}

/** The solver lets loose geometry grow both ways. This moves it back, so that its point nearest the origin stays. */
function anchored(part: Problem, solved: readonly number[]): readonly number[] {
  const before = new Values(part.values);
  const distanceOf = (spot: Spot): number => lengthOf(before.point(spot));
  const [anchor] = part.spots.toSorted((a, b) => distanceOf(a) - distanceOf(b));
  if (!anchor) return solved;
  const equations = [...part.given, ...part.constraints.flat()];
  let values = solved;
  for (const axis of [0, 1] as const) {
    const now = new Values(values);
    const shift = before.value(anchor[axis]) - now.value(anchor[axis]);
    const moved = [...values];
    for (const spot of part.spots) moved[spot[axis]] = now.value(spot[axis]) + shift;
    const after = new Values(moved);
    if (equations.every((equation) => after.holds(equation))) values = moved;
  }
  return values;
}

function solvePart(part: Problem, poll: () => void): Solution {
  if (part.spots.length > MAX_LINKED_POINTS) throw new TooLargeToSolve();
  try {
    return solver.call(part, poll);
  } catch (error) {
    throw error instanceof WorkerFailure && error.message.includes("OOM") ? new TooLargeToSolve() : error;
  }
}

/** `poll` is called while the solver works, and may throw to stop it. */
export function solve(problem: Problem, poll: () => void): Solution {
  const values = [...problem.values];
  for (const part of unsolvedPartsOf(problem)) {
    const solution = solvePart(part, poll);
    if ("conflict" in solution) return solution;
    for (const [variable, value] of anchored(part, solution.values).entries()) {
      // The last digits are the solver's noise.
      if (!part.isFixed[variable]) values[variable] = Math.round(value * 1e9) / 1e9 + 0;
    }
  }
  return { values };
}
