import { positionAt } from "#text/lines.ts";
import {
  chooseEntry,
  compile,
  dialectOf,
  type Entry,
  FINISH,
  type Launch,
  type Module,
  onlyDeclares,
  parseModules,
  type Reserve,
  VbSyntaxError,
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

type Settings = Pick<CompileContext, "frameName" | "project" | "run" | "warn" | "instrument"> &
  Partial<Pick<CompileContext, "files">>;
type UserModule = Module<Source>;

export function compileVbScript(
  script: Source,
  settings: Settings,
  launch: Launch,
  reserve: Reserve,
): CompiledScript & { runtime: string } {
  const { frameName, project, run, warn, files, instrument } = settings;
  const sources = readingInput(() => modulesOf(script, project, warn));
  const modules = parseModules(sources, reserve);
  const main = modules.find(({ source }) => source === script);
  if (main?.program instanceof VbSyntaxError) throw explained(script, main.program);
  const entry = run && entryOf(script, modules, main, settings);
  const starts = [main, entry?.module].filter((each) => each !== undefined);
  const pathOf = ({ source }: Module): string => files?.access.forScript(source.path) ?? source.path;
  // An instrument sees the modules that the run cannot reach, too.
  const roots = run && !instrument ? starts : modules;
  const { code, runtime, faults, locate } = compile(modules, main, launch, roots, pathOf, ({ source }) =>
    instrument?.hooksFor(source),
  );
  for (const module of starts) {
    const fault = faults.get(module);
    if (fault) throw explained(module.source, fault);
  }
  return {
    program: { code, form: "expression", frameName, findsConstants: true },
    runtime,
    entry: entry && (entry.module === main ? entry.name.slice(main.name.length + 1) : entry.name),
    locate(line) {
      const place = locate(line);
      return place && excerptAt(place.module.source, place.line, place.column);
    },
  };
}

/** Undefined if the script's top level is all that runs. */
function entryOf(
  script: Source,
  modules: readonly UserModule[],
  main: UserModule | undefined,
  { run, project, warn }: Settings,
): Entry<UserModule> | undefined {
  const entry = chooseEntry(modules, main, run?.entry);
  if (typeof entry !== "string") return entry;
  const mayLackEntry = main !== undefined && run?.entry === undefined;
  if (mayLackEntry && (!onlyDeclares(main) || dialectOf(script.path) === "vbscript")) return undefined;
  if (!mayLackEntry || project) throw new RunFailure({ kind: "script", message: entry, file: script.name });
  warn?.(entry);
  return undefined;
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
