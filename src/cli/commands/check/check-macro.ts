import type { Registry } from "#com/runtime/registry.ts";
import { Environment } from "#environment/environment.ts";
import { progIds } from "#environment/extension-point.ts";
import { CompileBudget } from "#host/compile/budget.ts";
import type { Source } from "#host/compile/script.ts";
import { modulesOf } from "#host/compile/vba-project.ts";
import { DEFAULT_LIMITS } from "#host/limits.ts";
import { readingInput } from "#host/result.ts";
import { splitLines } from "#text/lines.ts";
import { ProjectCheck } from "#vbscript/check/check.ts";
import type { Finding, FindingKind } from "#vbscript/check/types.ts";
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

function toFaults({ name, text }: Source, findings: readonly Finding[]): Fault[] {
  const lines = splitLines(text);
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

/** Gives a function that checks a macro, with the modules of `project` that it uses. */
export function macroChecker(
  registry: Registry,
  project: readonly Source[] = [],
): (script: Source) => Fault[] {
  const modules = project[0] ? modulesOf(project[0], project) : [];
  let ofProject: ProjectCheck<Source> | undefined;

  function checkOf(sources: readonly Source[]): ProjectCheck<Source> {
    const environment = new Environment(registry.libraries);
    const surface = { registry, progIds: environment.contributionsTo(progIds), entry: "CATMain" };
    return new CompileBudget(DEFAULT_LIMITS).run((reserve) => new ProjectCheck(sources, surface, reserve));
  }

  function findingsFrom(script: Source): Map<Source, Finding[]> {
    const member = modules.find(({ path }) => path === script.path);
    if (!member) return checkOf(readingInput(() => modulesOf(script, project))).findingsFrom(script);
    ofProject ??= checkOf(modules);
    return ofProject.findingsFrom(member);
  }

  return (script) => [...findingsFrom(script)].flatMap(([source, findings]) => toFaults(source, findings));
}
