// The compiler accepts any string for a workbench or an export format, so these names are looked for in the text.
import { snakeCase } from "#com/names.ts";
import type { Registry } from "#com/runtime/registry.ts";
import { excerptAt, type Source } from "#host/compile/script.ts";
import { Lines } from "#text/lines.ts";
import { Members } from "#vbscript/check/members.ts";
import type { Fault } from "./fault.ts";

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|${"`[^`]*`"}`;
const COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
/** An earlier argument, which may hold strings and one level of calls. */
const ARGUMENT = String.raw`(?:${STRING}|\([^()]{0,200}\)|[^,()"'${"`"}]){1,200},`;

/** The calls in a module that name something of CATIA's that macrohost lacks, such as `GetWorkbench("…")`. */
export function missingNamesIn(source: Source, registry: Registry): Fault[] {
  const members = new Members(registry);
  const lines = new Lines(source.text);
  return (registry.vendorNames?.namingArguments ?? []).flatMap((naming) => {
    const [, name = ""] = naming.member.split(".");
    const call = String.raw`\.(?:${name}|${snakeCase(name)})\(${ARGUMENT.repeat(naming.place)}\s*["']([\w ]+)["']\s*\)`;
    // Comments and strings are matched too, so that what is in them is passed over.
    const matches = source.text.matchAll(new RegExp(`${call}|${COMMENT}|${STRING}`, "g"));
    return [...matches].flatMap(({ 1: text, index }): Fault[] => {
      const problem = text === undefined ? undefined : members.problemWithName(naming, text);
      if (problem?.kind !== "gap") return [];
      const { line, column } = lines.positionAt(index + 1);
      const { message, missing: member } = problem;
      return [{ kind: "not-implemented", message, member, ...excerptAt(source, line, column) }];
    });
  });
}
