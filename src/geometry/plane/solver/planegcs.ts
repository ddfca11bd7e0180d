// One run of PlaneGCS, FreeCAD's solver.

import type { Algorithm, GcsSystem, ModuleStatic } from "@salusoft89/planegcs";
import type { Ellipse, Equation, Line, Spot } from "./equations.ts";

export const LEVENBERG_MARQUARDT: Algorithm = 1;
export const DOG_LEG: Algorithm = 2;

const MAX_ITERATIONS = 300;
const SILENT = 0;
/** No tag, so that it drops no equation that only looks redundant at the start; driving; and not scaled. */
const PLAIN = [0, true, 1] as const;

type Handle = { delete(): void };

function addEquation(gcs: GcsSystem, equation: Equation, keep: (handle: Handle) => Handle): void {
  const point = (spot: Spot): Handle => keep(gcs.make_point(...spot));
  const line = ([from, to]: Line): Handle => keep(gcs.make_line(...from, ...to));
  const ellipse = ({ center, focus, minor }: Ellipse): Handle =>
    keep(gcs.make_ellipse(...center, ...focus, minor));
  const adders: { [Kind in Equation["kind"]]: (equation: Equation & { kind: Kind }) => void } = {
    equal: ({ a, b }) => gcs.add_constraint_equal(a, b, 0, true, 0, 1),
    difference: ({ a, b, by }) => gcs.add_constraint_difference(a, b, by, ...PLAIN),
    length: ({ line: [from, to], by }) =>
      gcs.add_constraint_p2p_distance(point(from), point(to), by, ...PLAIN),
    onLine: (on) => gcs.add_constraint_point_on_line_pl(point(on.spot), line(on.line), ...PLAIN),
    onBisector: (on) => gcs.add_constraint_point_on_perp_bisector_pl(point(on.spot), line(on.line), ...PLAIN),
    offLine: (off) => gcs.add_constraint_p2l_distance(point(off.spot), line(off.line), off.by, ...PLAIN),
    parallel: (two) => gcs.add_constraint_parallel(line(two.line), line(two.other), ...PLAIN),
    perpendicular: (two) => gcs.add_constraint_perpendicular_ll(line(two.line), line(two.other), ...PLAIN),
    middleOnLine: (two) => gcs.add_constraint_midpoint_on_line_ll(line(two.line), line(two.other), ...PLAIN),
    angle: (two) => gcs.add_constraint_l2l_angle_ll(line(two.line), line(two.other), two.by, ...PLAIN),
    onEllipse: (on) => gcs.add_constraint_point_on_ellipse(point(on.spot), ellipse(on.ellipse), ...PLAIN),
    touchesEllipse: (on) => gcs.add_constraint_tangent_le(line(on.line), ellipse(on.ellipse), ...PLAIN),
  };
  (adders[equation.kind] as (equation: Equation) => void)(equation);
}

export interface Run {
  readonly values: readonly number[];
  readonly isFixed: readonly boolean[];
  readonly equations: readonly Equation[];
  readonly algorithm: Algorithm;
}

/** The values at which it stopped, which need not be a solution. */
export function runSolver(library: ModuleStatic, { values, isFixed, equations, algorithm }: Run): number[] {
  const gcs = new library.GcsSystem();
  const handles: Handle[] = [];
  function keep(handle: Handle): Handle {
    handles.push(handle);
    return handle;
  }

  gcs.set_debug_mode(SILENT);
  gcs.set_max_iterations(MAX_ITERATIONS);
  for (const [variable, value] of values.entries()) gcs.push_p_param(value, isFixed[variable] ?? true);
  for (const equation of equations) addEquation(gcs, equation, keep);
  gcs.solve_system(algorithm);
  gcs.apply_solution();
  const result = values.map((value, variable) => (isFixed[variable] ? value : gcs.get_p_param(variable)));
  gcs.clear_data();
  for (const handle of [...handles, gcs]) handle.delete();
  return result;
}
