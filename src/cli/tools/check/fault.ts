import type { Place } from "#host/result.ts";

/** Something that is wrong with a script. */
export interface Fault extends Partial<Place> {
  readonly kind: "syntax" | "type" | "undeclared" | "unknown-member" | "not-implemented" | "unreadable";
  readonly message: string;
  /** The member that macrohost lacks, as `Interface.Member`. */
  readonly member?: string;
  readonly sourceLine?: string;
}

/** The faults of each script, by its path from the current folder. */
export type Findings = ReadonlyMap<string, readonly Fault[]>;
