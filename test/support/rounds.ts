// Long tests run briefly under `npm test`, and at full length under `npm run soak`.
import fc from "fast-check";

export function rounds({ quick, soak }: { quick: number; soak: number }) {
  return import.meta.env.MODE === "soak" ? soak : quick;
}

/** Gives a seeded function like `Math.random`. */
export function seededRandom(seed: number) {
  const samples = fc.sample(fc.noBias(fc.nat(999_999)), { seed, numRuns: 10_007 });
  let drawn = 0;
  return () => samples[drawn++ % samples.length] / 1e6;
}
