import fc from "fast-check";

/** A sound text with a few places cut out or overwritten, for fuzzing a parser with near misses. */
export function damaged(sound: string, pieces: readonly string[]) {
  const place = fc.noBias(fc.nat(sound.length));
  const edit = fc.tuple(place, fc.nat(4), fc.constantFrom("", ...pieces));
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), sound),
    );
}

/** Gives a seeded function that draws a whole number below its limit. */
export function seededDraws(seed: number) {
  let state = seed;
  return (limit: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
