import type { Registry, Variant } from "#com";
import { StagedFiles } from "#files/staged-files.ts";
import type { Steps } from "#sandbox/sandbox.ts";
import { quote } from "#text/wording.ts";
import loadRunDocuments from "../model/run-documents.ts?lazy";
import { CompileBudget } from "./compile/budget.ts";
import { compileDictionary } from "./compile/dictionary-file.ts";
import type { CompileContext, CompiledScript } from "./compile/script.ts";
import { readInput, readProject, readScript, requireLanguage } from "./inputs.ts";
import type { ScriptOptions } from "./options.ts";
import { RunFailure, type RunResult, readingInput, resultOfError } from "./result.ts";
import { ScriptSession } from "./script-session.ts";
import type { ScriptContext } from "./transaction.ts";

export interface Started {
  readonly result: RunResult;
  /** Absent when the script could not be read or compiled. */
  readonly session?: ScriptSession;
}

export interface Start {
  readonly context: ScriptContext;
  readonly registry: Registry;
  readonly options: ScriptOptions;
  /** The call that follows the script's top level, in the same transaction, which then closes the sandbox. */
  readonly main?: { readonly entry: string | undefined; readonly args: readonly Variant[] };
}

function compileContext(
  { access, settings }: ScriptContext,
  frameName: string,
  budget: CompileBudget,
): CompileContext {
  const { encoding, onInput, modules, instrument } = settings;
  return { frameName, budget, files: new StagedFiles(access), encoding, onInput, modules, instrument };
}

async function compileExtensions(
  dico: string | undefined,
  context: ScriptContext,
  budget: CompileBudget,
): Promise<CompiledScript[]> {
  if (dico === undefined) return [];
  const { onInput } = context.settings;
  const dictionary = readInput(dico, context.access, { encoding: undefined, onInput });
  const access = context.access.withGrants({ allowRead: [context.access.paths.dirname(dictionary.path)] });
  return [await compileDictionary(dictionary, compileContext({ ...context, access }, "dictionary", budget))];
}

function openAndActivate(path: string, { environment, settings }: ScriptContext): void {
  const documents = loadRunDocuments<typeof import("#model/run-documents.ts")>();
  readingInput(() => {
    settings.onInput?.(environment.run.files.resolve(path));
    documents.openAndActivate(environment, path);
  });
}

/** A script need not have a `CATMain`, but it must have an entry that was asked for. */
function* callEntry(
  { sandbox, context }: ScriptSession,
  name: string | undefined,
  main: NonNullable<Start["main"]>,
): Steps<unknown> {
  const { before = [], after = [] } = context.settings.fixtures ?? {};
  for (const fixture of before) yield* sandbox.callExport(fixture, []);
  const called = yield* sandbox.callExport(name ?? "CATMain", main.args);
  for (const fixture of after) yield* sandbox.callExport(fixture, []);
  if (called || main.entry === undefined) return called?.value;
  throw new RunFailure({ kind: "script", message: `the script has no export called ${quote(main.entry)}` });
}

async function readCompileAndStart({ context, registry, options, main }: Start): Promise<Started> {
  const budget = new CompileBudget(context.limits, options.signal);
  const warnings: string[] = [];
  const warn = (text: string): void => void warnings.push(text);
  const reading = { ...compileContext(context, "script", budget), warn };
  const source = readScript(options, context.access, reading);
  const project =
    options.project === undefined ? undefined : readProject(options.project, context.access, reading);
  const compiling = { ...reading, project, run: main };
  const language = requireLanguage(source);
  const extensions = await compileExtensions(options.dico, context, budget);

  async function startCompiled(compiled: CompiledScript | Promise<CompiledScript>): Promise<Started> {
    // esbuild works in a process of its own, so the sandbox can start meanwhile.
    const runtime = compiled instanceof Promise ? undefined : compiled.runtime;
    const opening = ScriptSession.open(context, registry, language, runtime);
    const [script, session] = await Promise.all([compiled, opening]);
    const scripts = [...extensions, script];
    for (const each of scripts) session.add(each);
    function* work(): Steps<unknown> {
      for (const warning of warnings) context.environment.run.warn(warning);
      if (options.open !== undefined) openAndActivate(options.open, context);
      for (const { program } of scripts) yield* session.sandbox.load(program);
      return main && (yield* callEntry(session, script.entry ?? main.entry, main));
    }
    // If the engine cannot parse it, the next attempt has only the time that is left.
    const running = budget.timed(() => session.transact(work(), options, main !== undefined, budget.spentMs));
    return { session, result: await running };
  }

  const started = await startCompiled(language.compile(source, compiling));
  if (started.result.error?.kind !== "syntax" || !language.recompile) return started;
  started.session?.abandon();
  return startCompiled(language.recompile(source, compiling));
}

/** Reads and compiles a script, and runs its top level in a fresh sandbox. */
export async function startScript(prepare: () => Start): Promise<Started> {
  try {
    return await readCompileAndStart(prepare());
  } catch (error) {
    if (!(error instanceof RunFailure)) throw error;
    return { result: resultOfError(error.report) };
  }
}
