// `On Error` lets a macro end well though it skipped what macrohost lacks, so the user is told of that.
import type { Run } from "#environment/environment.ts";
import type { TrappedError } from "#vbscript/bridge/protocol.ts";
import type { Place } from "./result.ts";
import type { ScriptContext } from "./transaction.ts";

/** Reports the errors that the macros of one sandbox trap. */
export class TrappedErrors {
  /** A loop may fail at one line with many messages, and the first says enough. */
  readonly #linesWarnedOf = new WeakMap<Run, Set<string>>();

  constructor(
    private readonly context: ScriptContext,
    private readonly locate: (stack: string) => Place | undefined,
  ) {}

  /** Gives whether errors that are not gaps are wanted too. */
  report(...[message, stack, isGap]: TrappedError): boolean {
    const { onTrapped } = this.context.settings;
    const place = this.locate(stack);
    onTrapped?.(message, place);
    if (isGap) this.#warn(message, place);
    return onTrapped !== undefined;
  }

  #warn(message: string, place: Place | undefined): void {
    const run = this.context.environment.currentRun;
    if (!run) return;
    const where = place ? `${place.file}:${place.line}: ` : "";
    const lines = this.#linesWarnedOf.get(run) ?? new Set();
    if (lines.has(where)) return;
    this.#linesWarnedOf.set(run, lines.add(where));
    run.warn(`${where}On Error hid something that macrohost lacks: ${message}`);
  }
}
