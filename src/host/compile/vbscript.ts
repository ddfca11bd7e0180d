import { positionAt } from "#text/lines.ts";
import {
  chooseEntry,
  compile,
  dialectOf,
  FINISH,
  type Launch,
  type Module,
  onlyDeclares,
  parseModules,
  type Reserve,
  type VbSyntaxError,
} from "#vbscript/language.ts";
import { RunFailure, readingInput } from "../result.ts";
import {
  type CompileContext,
  type CompiledScript,
  excerptAt,
  type Language,
  type Source,
  syntaxError,
} from "./script.ts";
import { modulesOf } from "./vba-project.ts";

type Settings = Pick<CompileContext, "frameName" | "project" | "warn">;

export function compileVbScript(
  script: Source,
  { frameName, project, warn }: Settings,
  launch: Launch,
  reserve: Reserve,
): CompiledScript & { runtime: string } {
  const modules = parseModules(
    readingInput(() => modulesOf(script, project, warn)),
    reserve,
  );
  const main = modules.find(({ source }) => source === script);
  const { code, runtime, faults, locate } = compile(modules, main, launch);
  const requireSound = (module: Module<Source>): void => {
    const fault = faults.get(module);
    if (fault) throw explained(module.source, fault);
  };
  if (main) requireSound(main);
  return {
    program: { code, form: "expression", frameName },
    runtime,
    locate(line) {
      const place = locate(line);
      return place && excerptAt(place.module.source, place.line, place.column);
    },
    entryFor(wanted) {
      const entry = chooseEntry(modules, main, wanted);
      if (typeof entry !== "string") {
        requireSound(entry.module);
        return entry.module === main ? entry.name.slice(main.name.length + 1) : entry.name;
      }
      if (wanted !== undefined || !main)
        throw new RunFailure({ kind: "script", message: entry, file: script.name });
      // A script may do all its work at its top level.
      if (!onlyDeclares(main) || dialectOf(script.path) === "vbscript") return undefined;
      if (project) throw new RunFailure({ kind: "script", message: entry, file: script.name });
      warn?.(entry);
      return undefined;
    },
  };
}

function explained(source: Source, { at, message }: VbSyntaxError): RunFailure {
  const { line, column } = positionAt(source.text, at);
  return syntaxError(message, excerptAt(source, line, column));
}

export const vbscript: Language = {
  compile: (source, context) =>
    context.budget.run((reserve) => compileVbScript(source, context, "start", reserve)),
  finalExport: FINISH,
};
