import type { Registry } from "#com/runtime/registry.ts";
import { Environment } from "#environment/environment.ts";
import { progIds } from "#environment/extension-point.ts";
import { CompileBudget } from "#host/compile/budget.ts";
import type { Source } from "#host/compile/script.ts";
import { DEFAULT_LIMITS } from "#host/limits.ts";
import { findingsIn } from "#vbscript/check/check.ts";
import type { FindingKind } from "#vbscript/check/types.ts";
import type { Fault } from "./fault.ts";

const KINDS: Record<FindingKind, Fault["kind"]> = {
  syntax: "syntax",
  undeclared: "undeclared",
  "unknown-member": "unknown-member",
  gap: "not-implemented",
  "prog-id": "not-implemented",
  "argument-count": "type",
  "not-assignable": "type",
  "missing-set": "type",
  "no-entry": "no-entry",
};

const CLASS_OR_FORM = /\.(cls|frm)$/i;

export function checkMacro({ name, text }: Source, registry: Registry): Fault[] {
  const environment = new Environment(registry.libraries);
  const entry = CLASS_OR_FORM.test(name) ? undefined : "CATMain";
  const surface = { registry, progIds: environment.contributionsTo(progIds), entry };
  const findings = new CompileBudget(DEFAULT_LIMITS).run((reserve) =>
    findingsIn(text, name, surface, reserve),
  );
  const lines = text.split(/\r\n|\r|\n/);
  return findings.map(({ kind, message, missing, line, column, isTrapped, uncalled }) => ({
    kind: KINDS[kind],
    message: isTrapped ? `${message} (On Error is in force here)` : message,
    member: missing,
    uncalled,
    file: name,
    line,
    column,
    sourceLine: lines[line - 1],
  }));
}
