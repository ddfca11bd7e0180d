import type { Registry, Variant } from "#com";
import { addRef, release } from "#com/lifetime.ts";
import { namesOffered } from "#com/runtime/library-set.ts";
import { type Environment, OPTION, type Subject, type Subjects } from "#environment/environment.ts";
import { FileAccess } from "#files/file-access.ts";
import { nodeDisk } from "#files/node-disk.ts";
import type { Host } from "./api.ts";
import { type ClockAndRandom, REAL_CLOCK_AND_RANDOM, repeatableClockAndRandom } from "./clock-and-random.ts";
import { nameOfScript } from "./inputs.ts";
import { DEFAULT_LIMITS, type Limits, withLimits } from "./limits.ts";
import { LoadedMacro } from "./loaded-macro.ts";
import type { CommandOptions, HostOptions, RunOptions, ScriptOptions } from "./options.ts";
import { workingFor } from "./own-members.ts";
import { Queue } from "./queue.ts";
import { RunFailure, type RunResult, readingInput } from "./result.ts";
import { type Start, type Started, startScript } from "./start-script.ts";
import { environmentOf, registryOf } from "./surface.ts";
import type { ScriptContext } from "./transaction.ts";
import { reportWarnings, unknownOptions, withWarnings } from "./unknown-options.ts";

function withoutUndefined<Options extends object>(options: Options): Partial<Options> {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given) as Partial<Options>;
}

/** The host that runs scripts on the calling thread. */
export class ScriptHost implements Host {
  readonly environment: Environment;
  readonly registry: Registry<Subject>;
  readonly #options: HostOptions & CommandOptions;
  readonly #optionWarnings: readonly string[];
  readonly access: FileAccess;
  readonly limits: Limits;
  readonly #clockAndRandom: ClockAndRandom;
  readonly #queue = new Queue();
  readonly #macros = new Set<LoadedMacro>();
  /** The embedder's global objects, which must outlive each script's hold on them. */
  readonly #globalObjects: object[];
  #isDisposed = false;

  constructor(subjects: Subjects, options: HostOptions & CommandOptions = {}) {
    const { disk = nodeDisk, allowRead, allowWrite, map, paths } = options;
    const { cwd = disk === nodeDisk ? process.cwd() : "/" } = options;
    this.#options = options;
    this.#optionWarnings = unknownOptions(options, "createHost", namesOffered(subjects, OPTION));
    this.limits = withLimits(DEFAULT_LIMITS, options);
    this.#clockAndRandom = options.repeatable ? repeatableClockAndRandom() : REAL_CLOCK_AND_RANDOM;
    this.access = new FileAccess({ disk, cwd, allowRead, allowWrite, map, paths });
    this.registry = registryOf(subjects, options);
    this.environment = environmentOf(this.registry, options, this.access);
    this.#globalObjects = Object.values(options.globals ?? {}).filter((value) => value instanceof Object);
    for (const object of this.#globalObjects) addRef(object);
  }

  async run(options: RunOptions): Promise<RunResult> {
    const args = (options.args ?? []) as Variant[];
    const started = await this.#start(options, { entry: options.entry, args });
    return started.result;
  }

  async load(options: ScriptOptions): Promise<LoadedMacro> {
    const macro = new LoadedMacro(await this.#start(options), this.#queue, () => this.#macros.delete(macro));
    this.#macros.add(macro);
    if (this.#isDisposed) macro.dispose();
    return macro;
  }

  dispose(): void {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    for (const macro of this.#macros) macro.dispose();
    this.#queue.addAtOnceIfIdle(() => {
      // Destructors must not join a transaction of another host.
      workingFor(undefined, () => {
        for (const object of this.#globalObjects) release(object);
      });
      this.environment.forgetServices();
    });
  }

  /** Settles once all that has been asked for so far is done. */
  idle(): Promise<void> {
    return this.#queue.add(() => {});
  }

  async #start(options: ScriptOptions, main?: Start["main"]): Promise<Started> {
    if (this.#isDisposed) throw new Error("the host has been disposed of");
    nameOfScript(options);
    const limits = withLimits(this.limits, options);
    const warnings = [...this.#optionWarnings, ...unknownOptions(options, main ? "run" : "load")];
    reportWarnings(warnings, options.onWarning ?? this.#options.onWarning);
    const started = await this.#queue.add(() =>
      startScript(() => {
        if (this.#isDisposed || options.signal?.aborted) {
          throw new RunFailure({ kind: "aborted", message: "the run was cancelled" });
        }
        return { context: this.contextFor(options, limits), registry: this.registry, options, main };
      }),
    );
    return { ...started, result: withWarnings(started.result, warnings) };
  }

  /** What a transaction on this host needs. */
  contextFor(options: ScriptOptions = {}, limits = this.limits): ScriptContext {
    const { allowRead = [], allowWrite = [], open } = options;
    const grants = { allowRead: open === undefined ? allowRead : [...allowRead, open], allowWrite };
    const isWider = grants.allowRead.length + allowWrite.length > 0;
    const modules = { ...this.#options.modules, ...options.modules };
    const env = { ...this.#options.env, ...options.env };
    return {
      environment: this.environment,
      access: isWider ? readingInput(() => this.access.withGrants(grants)) : this.access,
      clockAndRandom: this.#clockAndRandom,
      limits,
      settings: { ...this.#options, ...withoutUndefined(options), env, modules },
    };
  }
}
