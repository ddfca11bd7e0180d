import { describePointer, formatValue, type HostCall } from "#sandbox/bridge/call-trace.ts";
import type { Place } from "./result.ts";

/** A host call that has just ended. Its methods work only until the listener returns. */
export interface TracedCall {
  /** The interface that declares the member, and the member, as in `Documents.Add`. */
  readonly member: string;
  /** How many host calls were under way when this one began. */
  readonly depth: number;
  readonly failed: boolean;
  /** The object, the arguments and the results on one line. */
  describe(): string;
  /** Where the script made the call. */
  locate(): Place | undefined;
}

function describeCall({ pointer, label, role, args, outcome }: HostCall): string {
  const [, name] = label.split(".");
  const target = name === undefined ? label : `${describePointer(pointer)}.${name}`;
  const shown = args.map(formatValue).join(", ");
  const use = { call: `${target}(${shown})`, get: target, set: `${target} = ${shown}` }[role];
  if ("error" in outcome) return `${use} failed: ${outcome.error.message}`;
  return outcome.value === undefined ? use : `${use} → ${formatValue(outcome.value)}`;
}

export function toTracedCall(call: HostCall, locate: (stack: string) => Place | undefined): TracedCall {
  return {
    member: call.declaredAs,
    depth: call.depth,
    failed: "error" in call.outcome,
    describe: () => describeCall(call),
    locate: () => locate(call.stack()),
  };
}
