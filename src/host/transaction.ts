import { ComError, quote, type Resolver, RunStopped, type ScriptValue, unlessFailed } from "#com";
import { abandonPromises, notAwaited } from "#com/at-once.ts";
import type { Dialog, Environment, MacroCall, Run } from "#environment/environment.ts";
import type { Undo } from "#environment/journal.ts";
import type { FileAccess } from "#files/file-access.ts";
import { StagedFiles } from "#files/staged-files.ts";
import { isWorkbookFile } from "#formats/signatures.ts";
import type * as listing from "#formats/xlsx/listing.ts";
import type * as runDocuments from "#model/run-documents.ts";
import { steadyNow } from "#platform/clock.ts";
import { MEGABYTE } from "#platform/host-heap.ts";
import loadListing from "../formats/xlsx/listing.ts?lazy";
import loadRunDocuments from "../model/run-documents.ts?lazy";
import type { ClockAndRandom } from "./clock-and-random.ts";
import type { Limits } from "./limits.ts";
import type { CommandOptions, RunOptions, Settings, TransactionOptions } from "./options.ts";
import { workingFor } from "./own-members.ts";
import type { ChangedDocument, ChangedFile, RunError, RunResult } from "./result.ts";

/** What is fixed for a script before it runs. */
export interface ScriptContext {
  readonly environment: Environment;
  readonly access: FileAccess;
  readonly clockAndRandom: ClockAndRandom;
  readonly limits: Limits;
  readonly settings: Settings & CommandOptions & Pick<RunOptions, "args">;
}

/** What a transaction needs from the code that calls members in it, such as a sandbox. */
export interface TransactionClient {
  readonly resolver: Resolver;
  /** Waits for a person without using up the time limit. */
  offTheClock<Value>(wait: () => Value): Value;
  /** Throws if the client has run out of time, or has been cancelled. */
  checkLimits(): void;
  /** Stops the client because the work was cancelled, and gives the error to throw. */
  abort(): RunStopped;
  callMacro(call: MacroCall): ScriptValue;
}

type Explain = (thrown: unknown) => RunError | undefined;
type Outcome = { value: unknown } | { thrown: unknown };

/** What work gives in order to be called again later. */
export class Pause {
  constructor(readonly until: Promise<void>) {}
}

/** What an entry of the output costs beyond its text, so that empty ones count too. */
const ENTRY_OVERHEAD = 8;

/** One all-or-nothing piece of work by a client, from its first step to its result. */
export class Transaction implements Run {
  readonly environment: Environment;
  readonly files: StagedFiles;
  readonly resolver: Resolver;
  readonly env: Readonly<Record<string, string>>;
  readonly language: string | undefined;
  readonly encoding: string | undefined;
  readonly #output: string[] = [];
  readonly #warnings: string[] = [];
  readonly #endActions = new Set<() => void>();
  readonly #commitActions: (() => void)[] = [];
  #watch: runDocuments.ChangeWatch | undefined;
  #answersUsed = 0;
  #outputSize = 0;
  #objectsMade = 0;
  /** Describing the changes may open documents to find names, which must not count against the script. */
  #isDescribing = false;
  #describeUntil = 0;
  #isEnding = false;

  constructor(
    private readonly context: ScriptContext,
    private readonly client: TransactionClient,
    private readonly options: TransactionOptions,
  ) {
    const { environment, access, limits, settings } = context;
    this.environment = environment;
    this.resolver = client.resolver;
    this.env = settings.env ?? {};
    this.language = settings.language;
    this.encoding = settings.encoding;
    this.files = new StagedFiles(access, {
      maxBytesWritten: limits.maxWrittenMb * MEGABYTE,
      onChange: (undo) => environment.journal.recordForCall(undo),
      now: () => this.now(),
      onWarning: (text) => this.warn(text),
    });
    if (!options.isRecovered) this.files.recover();
    if (options.dryRun) this.#watch = new (loadRunDocuments<typeof runDocuments>().ChangeWatch)(environment);
    environment.currentRun = this;
  }

  /** Whether actions for its commit or rollback can still be added. */
  get isOpen(): boolean {
    return !this.#isEnding;
  }

  /**
   * Does the work and commits it, or rolls it back if it throws. `explain` gives the result's error for what was
   * thrown. If it gives none, the fault is the host's own, and is thrown again.
   */
  perform(work: () => unknown, explain: Explain): RunResult {
    return this.#conclude(this.#attempt(work), explain);
  }

  /** The same for work that may give a `Pause`. The transaction stays open while it waits. */
  async performWithPauses(work: () => unknown, explain: Explain): Promise<RunResult> {
    let outcome = this.#attempt(work);
    while ("value" in outcome && outcome.value instanceof Pause) {
      await outcome.value.until;
      outcome = this.#attempt(work);
    }
    return this.#conclude(outcome, explain);
  }

  /** Rolls back work that a watchdog has ended so abruptly that `perform` did not return. */
  failCutShort(error: RunError): RunResult {
    return workingFor(this, () => this.#fail(error));
  }

  print(text: string, stream: "out" | "err" = "out"): void {
    const { limits, settings } = this.context;
    this.#outputSize += text.length + ENTRY_OVERHEAD;
    if (this.#outputSize > limits.maxOutputMb * MEGABYTE) {
      throw new RunStopped("limit", `the script printed more than its limit of ${limits.maxOutputMb} MB`);
    }
    this.#output.push(text);
    abandonPromises(settings.onOutput?.(text, stream));
  }

  warn(text: string): void {
    if (this.#isDescribing || this.#warnings.includes(text)) return;
    this.#warnings.push(text);
    const returned = this.context.settings.onWarning?.(text);
    abandonPromises(returned);
  }

  ask(dialog: Dialog): string {
    const { onDialog, nextAnswer } = this.context.settings;
    const scripted = this.options.answers?.[this.#answersUsed++] ?? nextAnswer?.();
    const answer = scripted ?? (onDialog && this.client.offTheClock(() => onDialog(dialog)));
    // If the run was cancelled while the dialog was open, its default answer must not be used.
    if (this.options.signal?.aborted) throw this.client.abort();
    if (typeof answer === "object" && answer !== null) {
      abandonPromises(answer);
      throw new TypeError("onDialog must answer at once, with a string; on a worker host it may be async");
    }
    const given = String(answer ?? dialog.defaultAnswer);
    this.context.settings.onAnswered?.(dialog, given);
    return given;
  }

  get memoryMb(): number {
    return this.context.limits.memoryMb;
  }

  checkLimits(): void {
    if (!this.#isDescribing) this.client.checkLimits();
    // The script has ended in time. Measuring its shapes may take as long again.
    else if (steadyNow() > this.#describeUntil) throw new RunStopped("timeout", "measuring took too long");
  }

  /** An answer that is left over shows that the script took another way than was expected. */
  warnOfUnusedAnswers(): void {
    const unused = this.options.answers?.slice(this.#answersUsed) ?? [];
    if (unused.length === 0) return;
    const answers = unused.map((answer) => quote(String(answer))).join(", ");
    this.warn(`no dialog took the ${unused.length === 1 ? "answer" : "answers"} ${answers}`);
  }

  now(): number {
    return this.context.clockAndRandom.fixedTime ?? Date.now();
  }

  newUuid(): string {
    return this.context.clockAndRandom.newUuid();
  }

  countObjects(change: number): void {
    if (this.#isDescribing) return;
    this.#objectsMade += change;
    const { maxObjects } = this.context.limits;
    if (this.#objectsMade > maxObjects) {
      throw new RunStopped("limit", `the script made more than its limit of ${maxObjects} host objects`);
    }
  }

  callMacro(call: MacroCall): ScriptValue {
    return this.client.callMacro(call);
  }

  atEnd(action: () => void): void {
    const actions = this.options.postponed ?? this.#endActions;
    if (actions.has(action)) return;
    this.environment.journal.record(() => actions.delete(action));
    actions.add(action);
  }

  afterCommit(action: () => void): void {
    const { length } = this.#commitActions;
    this.environment.journal.recordForCall(() => this.#commitActions.splice(length));
    this.#commitActions.push(action);
  }

  ifRolledBack(undo: Undo): void {
    this.environment.journal.record(() => this.runUndo(undo));
  }

  runUndo(undo: Undo): void {
    if (abandonPromises(undo())) this.warn(notAwaited("the action of onRollback"));
  }

  #attempt(work: () => unknown): Outcome {
    try {
      return workingFor(this, () => {
        const value = work();
        if (!(value instanceof Pause)) for (const action of this.#endActions) action();
        return { value };
      });
    } catch (thrown) {
      return { thrown };
    }
  }

  #conclude(outcome: Outcome, explain: Explain): RunResult {
    return workingFor(this, () => {
      if ("value" in outcome) return this.#succeed(outcome.value);
      const error = explain(outcome.thrown);
      if (error) return this.#fail(error);
      this.#rollBack();
      throw outcome.thrown;
    });
  }

  #succeed(value: unknown): RunResult {
    const { files, documents = [], error } = this.#finishFiles();
    if (error || this.options.dryRun) this.#rollBack();
    else this.#commit();
    if (error) return this.#result({ error }, files);
    return { ...this.#result({ value }, files), ...(documents.length > 0 && { documents }) };
  }

  #fail(error: RunError): RunResult {
    this.#rollBack();
    if (!this.options.keepPartial) return this.#result({ error }, []);
    const partial = this.#finishFiles();
    if (partial.error) this.warn(`the partial files were not kept: ${partial.error.message}`);
    return this.#result({ error }, partial.files);
  }

  /** Leaves the host as it was, and the disk alone. */
  #rollBack(): void {
    this.#isEnding = true;
    try {
      this.environment.journal.rollBack();
    } finally {
      this.#end();
    }
  }

  #commit(): void {
    this.#isEnding = true;
    this.environment.journal.commit();
    this.#end();
    for (const action of this.#commitActions) {
      if (abandonPromises(action())) this.warn(notAwaited("a listener or the action of onCommit"));
    }
  }

  #end(): void {
    this.#watch?.stop();
    this.#watch = undefined;
    this.environment.currentRun = undefined;
  }

  #finishFiles(): { files: ChangedFile[]; documents?: ChangedDocument[]; error?: RunError } {
    try {
      this.context.settings.onStaged?.(this.files);
      const files = this.files.changes();
      if (this.options.dryRun) return this.#describe(files);
      this.files.commit();
      return { files };
    } catch (error) {
      if (!(error instanceof ComError)) {
        this.#rollBack();
        throw error;
      }
      return {
        files: [],
        error: { kind: "io", stage: "commit", message: error.message, hresult: error.hresult },
      };
    }
  }

  /** Says what would change. After a failed run the model has been rolled back, so only files are listed. */
  #describe(files: ChangedFile[]): { files: ChangedFile[]; documents?: ChangedDocument[] } {
    if (!this.#watch) return { files };
    this.#isDescribing = true;
    this.#describeUntil = steadyNow() + this.context.limits.timeoutMs;
    const documents = this.#watch.changedDocuments();
    const described = files.map((file) => this.#withChanges(file));
    const { onShape } = this.context.settings;
    for (const document of documents) onShape?.(document, this.#watch.shapeOf(document));
    this.#isDescribing = false;
    return { files: described, documents };
  }

  #withChanges(file: ChangedFile): ChangedFile {
    const { path, action } = file;
    const staged = this.files.contentOf(path);
    if (!staged) return file;
    const stored = () => new StagedFiles(this.context.access).read(path);
    const before = action === "changed" ? (unlessFailed(stored) ?? new Uint8Array()) : undefined;
    const changes = isWorkbookFile(path, staged)
      ? loadListing<typeof listing>().describeChanges(before, staged)
      : this.#watch?.changesInFile(path, before, staged);
    return changes ? { ...file, changes } : file;
  }

  #result(outcome: { value: unknown } | { error: RunError }, files: ChangedFile[]): RunResult {
    const result: RunResult = { ok: "value" in outcome, output: this.#output, files };
    if ("error" in outcome) result.error = outcome.error;
    else if (outcome.value !== undefined) result.value = outcome.value;
    if (this.#warnings.length > 0) result.warnings = this.#warnings;
    return result;
  }
}
