import { lazily } from "#platform/lazy-package.ts";

const webCrypto = lazily(() => crypto);

/** The sources of everything that differs from one run to the next. */
export interface ClockAndRandom {
  /** Set when the clock stands still. */
  readonly fixedTime: number | undefined;
  randomSeed(): number;
  newUuid(): string;
}

export const REAL_CLOCK_AND_RANDOM: ClockAndRandom = {
  fixedTime: undefined,
  randomSeed: () => Math.floor(Math.random() * 2 ** 32),
  newUuid: () => webCrypto().randomUUID(),
};

export const FIXED_TIME = Date.UTC(2026, 0, 15, 12);

export function repeatableClockAndRandom(): ClockAndRandom {
  let ids = 0;
  return {
    fixedTime: FIXED_TIME,
    randomSeed: () => 1,
    newUuid: () => `00000000-0000-4000-8000-${(++ids).toString(16).padStart(12, "0")}`,
  };
}
