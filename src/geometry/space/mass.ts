// The mass of rigid things, and how it is spread. Any units will do, as long as they are the same throughout.
import { type AxisSystem, transformPoint, transformVector } from "./axis-system.ts";
import { along, cross, dot, lengthOf, minus, ORIGIN, plus, times, type Vector } from "./vector.ts";

/** A symmetric matrix, by its rows. */
export type Matrix = readonly [Vector, Vector, Vector];

export interface MassProperties {
  readonly mass: number;
  readonly center: Vector;
  /** About the centre. Its products of inertia are negated. */
  readonly inertia: Matrix;
}

const AXES: Matrix = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const MAX_TURNS = 50;
/** A product of inertia below this share of the moments is rounding noise. */
const NOISE = 1e-11;

export function matrixOf(row: (index: 0 | 1 | 2) => Vector): Matrix {
  return [row(0), row(1), row(2)];
}

function applied(matrix: Matrix, vector: Vector): Vector {
  return [dot(matrix[0], vector), dot(matrix[1], vector), dot(matrix[2], vector)];
}

export function placedMass({ mass, center, inertia }: MassProperties, placement: AxisSystem): MassProperties {
  const ownAxisOf = (index: number): Vector =>
    [0, 3, 6].map((start) => placement[start + index]) as [number, number, number];
  return {
    mass,
    center: transformPoint(placement, center),
    inertia: matrixOf((index) => transformVector(placement, applied(inertia, ownAxisOf(index)))),
  };
}

export function totalMass(pieces: readonly MassProperties[]): MassProperties {
  const mass = pieces.reduce((sum, piece) => sum + piece.mass, 0);
  const center = pieces.reduce((sum, piece) => along(sum, piece.center, mass && piece.mass / mass), ORIGIN);
  const inertia = matrixOf((index) =>
    pieces.reduce((row, piece) => {
      const arm = minus(piece.center, center);
      const ofPoint = along(times(AXES[index], dot(arm, arm)), arm, -arm[index]);
      return along(plus(row, piece.inertia[index]), ofPoint, piece.mass);
    }, ORIGIN),
  );
  return { mass, center, inertia };
}

/** Jacobi's method: it turns two of the axes at a time, until no product of inertia is left. */
function axesWithoutProducts(inertia: Matrix): Vector[] {
  const axes: [Vector, Vector, Vector] = [...AXES];
  const noise = NOISE * Math.max(...inertia.map(lengthOf));
  for (let turn = 0; turn < MAX_TURNS; turn++) {
    const [first, second] = [turn % 3, (turn + 1) % 3] as [0 | 1 | 2, 0 | 1 | 2];
    const [a, b] = [axes[first], axes[second]];
    const product = dot(a, applied(inertia, b));
    if (Math.abs(product) <= noise) continue;
    const angle = Math.atan2(2 * product, dot(a, applied(inertia, a)) - dot(b, applied(inertia, b))) / 2;
    axes[first] = along(times(a, Math.cos(angle)), b, Math.sin(angle));
    axes[second] = along(times(b, Math.cos(angle)), a, -Math.sin(angle));
  }
  return axes;
}

/** The moments rise from the first to the third. The axes are right-handed, and the first two point mostly forwards. */
export function principalAxesOf(inertia: Matrix): { moments: Vector; axes: Matrix } {
  const momentAbout = (axis: Vector): number => dot(axis, applied(inertia, axis));
  const forwards = (axis: Vector): Vector =>
    times(axis, Math.max(...axis) + NOISE < -Math.min(...axis) ? -1 : 1);
  const [first = ORIGIN, second = ORIGIN] = axesWithoutProducts(inertia)
    .sort((a, b) => momentAbout(a) - momentAbout(b))
    .map(forwards);
  const third = cross(first, second);
  return {
    moments: [momentAbout(first), momentAbout(second), momentAbout(third)],
    axes: [first, second, third],
  };
}
