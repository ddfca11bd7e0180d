import type { Place } from "#host/result.ts";

/** Something that is wrong with a script. */
export interface Fault extends Partial<Place> {
  readonly kind:
    | "syntax"
    | "type"
    | "undeclared"
    | "unknown-member"
    | "not-implemented"
    | "no-entry"
    | "unreadable";
  readonly message: string;
  /** The member that macrohost lacks, as `Interface.Member`. */
  readonly member?: string;
  readonly sourceLine?: string;
  /** The procedure that it is in, if nothing calls that. */
  readonly uncalled?: string;
}

export function stopsRun({ uncalled }: Fault): boolean {
  return uncalled === undefined;
}

/** The faults of each script, by its path from the current folder. */
export type Findings = ReadonlyMap<string, readonly Fault[]>;

/** A member that macrohost lacks, and the scripts that use it. */
interface MissingMember {
  readonly member: string;
  readonly scripts: readonly string[];
}

export interface Summary {
  readonly checked: number;
  /** How many scripts have no fault that a run could get to. */
  readonly canRun: number;
  /** Those that block the most scripts come first. */
  readonly missingMembers: readonly MissingMember[];
}

export function summarize(findings: Findings): Summary {
  const blocked = new Map<string, { member: string; scripts: Set<string> }>();
  for (const [script, faults] of findings) {
    for (const member of faults.filter(stopsRun).flatMap((fault) => fault.member ?? [])) {
      // VBScript spells one member in any letter case.
      const entry = blocked.get(member.toLowerCase()) ?? { member, scripts: new Set() };
      blocked.set(member.toLowerCase(), entry);
      entry.scripts.add(script);
    }
  }
  const missingMembers = [...blocked.values()]
    .map(({ member, scripts }) => ({ member, scripts: [...scripts] }))
    .sort((a, b) => b.scripts.length - a.scripts.length || a.member.localeCompare(b.member, "en"));
  const canRun = [...findings.values()].filter((faults) => !faults.some(stopsRun)).length;
  return { checked: findings.size, canRun, missingMembers };
}
