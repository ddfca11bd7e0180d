// Looks for values that meet a problem's equations, and for the constraints to blame when there are none. The library
// only descends from where it is put, so each of its results is checked here.

import type { ModuleStatic } from "@salusoft89/planegcs";
import { dot, MAX_GAP } from "../point.ts";
import {
  type Equation,
  type Line,
  MAX_ERROR,
  type Problem,
  type Solution,
  Values,
  type Variable,
} from "./equations.ts";
import { DOG_LEG, LEVENBERG_MARQUARDT, runSolver } from "./planegcs.ts";

/** In millimetres. It gets the solver off a start where it has no slope to follow. */
const NUDGE = 0.1;
/** How much of a change is made by each step. The first and the last are small, as short lines need. */
const STEPS = [0.01, 0.03, 0.07, 0.15, 0.25, 0.37, 0.5, 0.63, 0.75, 0.85, 0.93, 0.97, 0.99];

type Found = readonly number[] | undefined;

/** The variable that says how much an equation asks for. */
function dimensionOf(equation: Equation): Variable | undefined {
  if (equation.kind === "equal") return equation.b;
  return "by" in equation ? equation.by : undefined;
}

class Search {
  readonly #before: Values;
  readonly #equations: readonly Equation[];
  readonly #shrunk = new Set<Line>();

  constructor(
    private readonly library: ModuleStatic,
    private readonly problem: Problem,
    wanted: readonly Equation[],
  ) {
    this.#before = new Values(problem.values);
    this.#equations = [...problem.given, ...wanted];
  }

  /** The solution that is most like the drawing. */
  best(): Found {
    const direct = this.#from(this.problem.values);
    return direct && this.#keepsShape(direct) ? direct : (this.#stepByStep() ?? direct ?? this.#nudged());
  }

  any(): Found {
    return this.#from(this.problem.values) ?? this.#stepByStep() ?? this.#nudged();
  }

  /** Values at which the equations hold and nothing has shrunk away, if the library gets there from a start. */
  #from(values: readonly number[], extra: readonly Equation[] = []): Found {
    const { isFixed, lines, radii } = this.problem;
    const equations = [...this.#equations, ...extra];
    for (const algorithm of [LEVENBERG_MARQUARDT, DOG_LEG]) {
      const result = runSolver(this.library, { values, isFixed, equations, algorithm });
      const now = new Values(result);
      const lost = lines.filter((line) => now.length(line) < MAX_GAP);
      for (const line of lost) this.#shrunk.add(line);
      const isWhole = lost.length === 0 && radii.every((radius) => now.value(radius) >= MAX_GAP);
      if (isWhole && equations.every((equation) => now.holds(equation)))
        return result.slice(0, isFixed.length);
    }
    return undefined;
  }

  /** Whether no line has turned round, and no point has changed sides. */
  #keepsShape(values: readonly number[]): boolean {
    const [before, now] = [this.#before, new Values(values)];
    const changesSides = (equation: Equation): boolean =>
      equation.kind === "offLine" &&
      before.offset(before.point(equation.spot), equation.line) *
        now.offset(now.point(equation.spot), equation.line) <
        -MAX_ERROR;
    return (
      this.problem.lines.every((line) => dot(before.vector(line), now.vector(line)) > 0) &&
      !this.#equations.some(changesSides)
    );
  }

  /** Changes the dimensions a little at a time, as if they were dragged. */
  #stepByStep(): Found {
    const { isFixed, values: goal } = this.problem;
    const errors = new Map<number, number>();
    for (const equation of this.#equations) {
      const dimension = dimensionOf(equation);
      if (dimension !== undefined && isFixed[dimension]) errors.set(dimension, this.#before.excess(equation));
    }
    let values: Found = goal;
    for (const step of [...STEPS, 1]) {
      const start: number[] = [...values];
      for (const [dimension, error] of errors)
        start[dimension] = this.#before.value(dimension) + (1 - step) * error;
      values = this.#from(start);
      if (!values) return undefined;
    }
    return values;
  }

  /** The shortest way to make an upright line level is to shrink it. Such lines must keep their lengths. */
  #nudged(): Found {
    const { values, isFixed } = this.problem;
    const start = values.map((value, at) => (isFixed[at] ? value : value + NUDGE * Math.sin(at * at + 1)));
    const keepLength = (line: Line): Equation => ({
      kind: "length",
      line,
      by: start.push(this.#before.length(line)) - 1,
    });
    const lengths = [...this.#shrunk].map(keepLength);
    return this.#from(start, lengths);
  }
}

/** Drops constraints, many at a time and then fewer, for as long as the rest still conflict. */
function conflictIn(library: ModuleStatic, problem: Problem): number[] {
  const { constraints } = problem;
  let suspects = [...constraints.keys()].filter((at) => constraints[at]?.length);
  for (let count = 2 ** Math.floor(Math.log2(suspects.length)); count >= 1; count /= 2) {
    for (let start = 0; start < suspects.length; ) {
      const others = suspects.toSpliced(start, count);
      const equations = others.flatMap((at) => constraints[at] ?? []);
      if (new Search(library, problem, equations).any()) start += count;
      else suspects = others;
    }
  }
  return suspects;
}

export function search(library: ModuleStatic, problem: Problem): Solution {
  const values = new Search(library, problem, problem.constraints.flat()).best();
  return values ? { values } : { conflict: conflictIn(library, problem) };
}
