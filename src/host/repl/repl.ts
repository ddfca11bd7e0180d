import { Pointer, type ScriptValue } from "#com";
import { StagedFiles } from "#files/staged-files.ts";
import { objectText } from "#sandbox/display/object-text.ts";
import type { Sandbox } from "#sandbox/sandbox.ts";
import { CompileBudget } from "../compile/budget.ts";
import type { CompiledScript } from "../compile/script.ts";
import { withLimits } from "../limits.ts";
import type { LoadedMacro } from "../loaded-macro.ts";
import type { ScriptOptions } from "../options.ts";
import { RunFailure, type RunResult } from "../result.ts";
import type { ScriptHost } from "../script-host.ts";
import { compileEntry } from "./compile-entry.ts";
import { answer, interfaceNamesOf, questionIn } from "./completion.ts";
import { runEntry } from "./guest-half.ts";
import { KeptVariables } from "./kept-variables.ts";

/** An entry's value, for a person. */
export interface Shown {
  readonly text: string;
  /** Those of a host object. */
  readonly interfaces?: readonly string[];
}

export interface EntryResult extends RunResult {
  value?: Shown;
  /** Present when the entry ended the sandbox, and another has taken its place. */
  lostVariables?: readonly string[];
}

function shown(value: ScriptValue, sandbox: Sandbox): Shown | undefined {
  if (!(value instanceof Pointer)) return value === undefined ? undefined : { text: String(value) };
  const interfaces = interfaceNamesOf(value, sandbox).filter((name) => name !== "IUnknown");
  return { text: sandbox.look((viewer) => objectText(value, 0, viewer)), interfaces };
}

/** Runs entries one after another in one sandbox, each as a transaction. */
export class Repl {
  readonly #variables = new KeptVariables();
  #entries = 0;

  private constructor(
    private readonly host: ScriptHost,
    private readonly options: ScriptOptions,
    private macro: LoadedMacro,
  ) {}

  /** Throws `RunFailure` if the options name something that cannot be loaded. */
  static async open(host: ScriptHost, { open, ...options }: ScriptOptions = {}): Promise<Repl> {
    const macro = await host.load({ ...options, open, source: "" });
    if (macro.loaded.error) throw new RunFailure(macro.loaded.error);
    return new Repl(host, { ...options, allowRead: open === undefined ? [] : [open] }, macro);
  }

  /** Runs some lines. Gives nothing, and runs nothing, if they are not yet a whole entry. */
  async enter(lines: readonly string[]): Promise<EntryResult | undefined> {
    let script: CompiledScript | undefined;
    try {
      script = await this.#compile(`${lines.join("\n")}\n`);
    } catch (error) {
      if (!(error instanceof RunFailure)) throw error;
      this.#entries++;
      return { ok: false, output: [], files: [], error: error.report };
    }
    return script && this.#run(script);
  }

  /** The words that could end a line, and the part of them that is there already. */
  async complete(line: string): Promise<[words: string[], begun: string]> {
    const question = questionIn(line);
    if (!question) return [[], ""];
    const { value = [] } = await this.macro.transact((sandbox) => answer(question, sandbox), {
      dryRun: true,
    });
    await this.#restartIfEnded();
    return [value as string[], question.begun];
  }

  #compile(text: string): Promise<CompiledScript | undefined> {
    const access = this.host.access;
    const name = `entry-${this.#entries + 1}`;
    const source = { name, path: access.paths.join(access.cwd, `${name}.ts`), text };
    const files = new StagedFiles(access);
    const budget = new CompileBudget(withLimits(this.host.limits, this.options));
    return compileEntry(source, { frameName: name, budget, files, encoding: undefined, onInput: undefined });
  }

  async #run(script: CompiledScript): Promise<EntryResult> {
    const { program } = script;
    this.#entries++;
    const result = (await this.macro.transactInSteps(function* (sandbox, session) {
      session.add(script);
      return shown(yield* runEntry(sandbox, program), sandbox);
    })) as EntryResult;
    await this.macro.transact((sandbox) => this.#variables.note(sandbox, program.code), { dryRun: true });
    return { ...result, lostVariables: await this.#restartIfEnded() };
  }

  async #restartIfEnded(): Promise<string[] | undefined> {
    if (this.macro.isAlive) return undefined;
    this.macro.dispose();
    this.macro = await this.host.load({ ...this.options, source: "" });
    const { value, error } = await this.macro.transact((sandbox) => this.#variables.restoreInto(sandbox));
    if (error) throw new RunFailure(error);
    return value as string[];
  }
}
