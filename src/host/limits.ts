/** Each applies to one transaction, compiling included. A script that exceeds one cannot catch the error. */
export interface Limits {
  /** 30,000 by default. */
  timeoutMs: number;
  /** The script's own heap. 256 by default. */
  memoryMb: number;
  /** The host objects that a script holds, and apart from those the ones that it makes. 5,000,000 by default. */
  maxObjects: number;
  /** 16 by default. */
  maxOutputMb: number;
  /** All that is written to files. 1,024 by default. */
  maxWrittenMb: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  timeoutMs: 30_000,
  memoryMb: 256,
  maxObjects: 5_000_000,
  maxOutputMb: 16,
  maxWrittenMb: 1024,
};

/** The engine addresses 2 GB in all. */
export const MAX_MEMORY_MB = 2000;

/** The limits in `base`, with those that `options` names in their place. */
export function withLimits(base: Limits, options: Partial<Limits>): Limits {
  const limits = { ...base };
  for (const name of Object.keys(DEFAULT_LIMITS) as (keyof Limits)[]) {
    const value = options[name] ?? base[name];
    if (typeof value !== "number" || !(value > 0)) {
      throw new RangeError(`the option ${name} must be a number above 0, but is ${String(value)}`);
    }
    limits[name] = value;
  }
  return { ...limits, memoryMb: Math.min(limits.memoryMb, MAX_MEMORY_MB) };
}
