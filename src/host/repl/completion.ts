import { lineageOf, membersByName, Pointer, type ScriptValue } from "#com";
import { globalsOf } from "#sandbox/globals-manifest.ts";
import type { ReplStep } from "#sandbox/protocol.ts";
import type { Sandbox } from "#sandbox/sandbox.ts";
import { isEnumerator, isWorking } from "#typegen/surface.ts";
import { askGuest } from "./guest-half.ts";

const NAME = String.raw`[A-Za-z_$][\w$]*`;
const STEP = String.raw`\.?(${NAME})|\(((?:"[^"]*"|'[^']*'|[-\d., ])*)\)|\[(\d+)\]`;
const CHAIN = String.raw`(?<![\w$.)\]])(?<chain>${NAME}(?:(?=[.(\[])(?:${STEP}))*)`;

/** The end of a line such as `doc.QueryInterface("Sch`, and of one such as `doc.Pro`. */
const IN_A_QUERY = new RegExp(String.raw`${CHAIN}\.\w*query_?interface\(["'](?<begun>\w*)$`, "i");
const IN_A_NAME = new RegExp(String.raw`(?:${CHAIN}\.|(?<![\w$."']))(?<begun>${NAME}|)$`);

/** What the end of a line asks for. */
export interface Question {
  readonly wants: "members" | "interfaces";
  readonly steps: readonly ReplStep<ScriptValue>[];
  /** The part of the word that is there already. */
  readonly begun: string;
}

function argumentsIn(list: string): ScriptValue[] {
  const literals = list.match(/"[^"]*"|'[^']*'|[-\d.]+/g) ?? [];
  return literals.map((literal) => (/^["']/.test(literal) ? literal.slice(1, -1) : Number(literal)));
}

export function questionIn(line: string): Question | undefined {
  const query = IN_A_QUERY.exec(line);
  const groups = (query ?? IN_A_NAME.exec(line))?.groups;
  if (!groups) return undefined;
  const { chain = "", begun = "" } = groups;
  const steps = [...chain.matchAll(new RegExp(STEP, "g"))].map(
    ([, name, list = "", position]) => name ?? position ?? argumentsIn(list),
  );
  return { wants: query ? "interfaces" : "members", steps, begun };
}

export function interfaceNamesOf({ object }: Pointer, sandbox: Sandbox): string[] {
  const interfaces = sandbox.resolver.interfacesOf(object).flatMap(lineageOf);
  return [...new Set(interfaces.map(({ info }) => info.name))].sort();
}

/** The VB spellings, until a lower-case letter asks for the others. */
function memberNamesOf({ type }: Pointer, begun: string): string[] {
  const offered = [...membersByName(type)].filter(([, member]) => isWorking(member) && !isEnumerator(member));
  return offered.filter(([name, member]) => begun !== "" || name === member.name).map(([name]) => name);
}

/** It follows the chain in the sandbox, so it belongs in a transaction that is rolled back. */
export function answer({ wants, steps, begun }: Question, sandbox: Sandbox): string[] {
  const reached = askGuest(sandbox, "reach", steps);
  let names = wants === "members" && Array.isArray(reached) ? reached.map(String) : [];
  if (steps.length === 0) names.push(...Object.keys(globalsOf(sandbox.resolver.registry).constants.all));
  if (reached instanceof Pointer) {
    names = wants === "members" ? memberNamesOf(reached, begun) : interfaceNamesOf(reached, sandbox);
  }
  return [...new Set(names)]
    .filter((name) => name.startsWith(begun) && !name.startsWith("macrohost$"))
    .sort();
}
