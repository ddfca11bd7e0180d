// Levenberg and Marquardt's method, for a few unknowns. From a start of zeros it changes them as little as it can.

const MAX_ITERATIONS = 80;
const SLOPE_STEP = 1e-6;
const MIN_DAMPING = 1e-9;
const MAX_DAMPING = 1e9;
/** Of the sum of squares. */
const SOLVED = 1e-24;

type Numbers = readonly number[];

const dot = (a: Numbers, b: Numbers): number => a.reduce((sum, value, at) => sum + value * (b[at] ?? 0), 0);

/** Solves a symmetric system with a damped diagonal, by Cholesky's method. */
function solveDamped(matrix: readonly Numbers[], damping: number, right: Numbers): number[] {
  const lower: number[][] = [];
  const result: number[] = [];
  for (const [at, row] of matrix.entries()) {
    const own: number[] = [];
    for (const [column, above] of lower.entries())
      own.push(((row[column] ?? 0) - dot(own, above)) / (above[column] ?? 1));
    const pivot = Math.sqrt(Math.max((row[at] ?? 0) - dot(own, own), 0) + damping);
    result.push(((right[at] ?? 0) - dot(own, result)) / pivot);
    lower.push([...own, pivot]);
  }
  for (const [at, row] of [...lower.entries()].reverse()) {
    const value = (result[at] ?? 0) / (row[at] ?? 1);
    for (let column = 0; column < at; column++)
      result[column] = (result[column] ?? 0) - (row[column] ?? 0) * value;
    result[at] = value;
  }
  return result;
}

/** The unknowns at which the errors are least, near zero. */
export function minimize(count: number, errorsAt: (unknowns: Numbers) => Numbers): Numbers {
  let unknowns: Numbers = new Array<number>(count).fill(0);
  let errors = errorsAt(unknowns);
  let damping = MIN_DAMPING;
  for (let iteration = 0; iteration < MAX_ITERATIONS && dot(errors, errors) > SOLVED; iteration++) {
    // Slopes to one side only, so that a distance of 0 has one.
    const slopes = unknowns.map((value, at) =>
      errorsAt(unknowns.with(at, value + SLOPE_STEP)).map(
        (error, row) => (error - (errors[row] ?? 0)) / SLOPE_STEP,
      ),
    );
    const matrix = slopes.map((one) => slopes.map((other) => dot(one, other)));
    const gradient = slopes.map((slope) => dot(slope, errors));
    for (; ; damping *= 10) {
      if (damping > MAX_DAMPING) return unknowns;
      const step = solveDamped(matrix, damping, gradient);
      const next = unknowns.map((value, at) => value - (step[at] ?? 0));
      const nextErrors = errorsAt(next);
      if (!(dot(nextErrors, nextErrors) < dot(errors, errors))) continue;
      [unknowns, errors, damping] = [next, nextErrors, Math.max(damping / 10, MIN_DAMPING)];
      break;
    }
  }
  return unknowns;
}
