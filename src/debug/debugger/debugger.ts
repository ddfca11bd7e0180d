// The host half of the debugger. It hears from the hooks, decides whether to stop, and serves the adapter while it has.
import type { ScriptValue } from "#com";
import { type Instrument, isInProjectFile, isUsersFile } from "#host/compile/instrument.ts";
import type { CompiledScript, Source } from "#host/compile/script.ts";
import type { Sandbox } from "#sandbox/sandbox.ts";
import type { Hooks } from "#vbscript/compiler/hooks.ts";
import guestHalf from "../guest/debugger.ts?guest";
import type { ErrorFacts, Report } from "../guest/protocol.ts";
import type { AdapterLink } from "../thread/link.ts";
import { type Breakpoint, type ErrorKind, NOT_PAUSED, type Stop, type ToScript } from "../thread/messages.ts";
import { Breakpoints } from "./breakpoints.ts";
import { EvaluationError, type Frame, Inspector } from "./inspector.ts";
import { withDebuggerHooks } from "./javascript-points.ts";
import { continuesLine } from "./points.ts";
import { askGuest } from "./tree.ts";
import { VbPoints } from "./vbscript-points.ts";

export class Debugger implements Instrument {
  readonly pauses = true;
  readonly #breakpoints = new Breakpoints();
  readonly #vbPoints = new VbPoints((point) => this.#breakpoints.addPoint(point));
  #sandbox!: Sandbox;
  /** For the report that is being answered. Most reports need none. */
  #inspector: Inspector | undefined;
  #stopsOn: readonly ErrorKind[] = ["unhandled"];
  #wantedPause: Stop["reason"] | undefined;
  #hasStoppedAsUnhandled = false;

  constructor(private readonly link: AdapterLink) {}

  hooksFor(source: Source): Hooks | undefined {
    return isUsersFile(source) ? this.#vbPoints.hooksFor(source) : undefined;
  }

  rewrite(script: CompiledScript): CompiledScript {
    return withDebuggerHooks(script, (point) => this.#breakpoints.addPoint(point));
  }

  attach(sandbox: Sandbox): void {
    this.#sandbox = sandbox;
    sandbox.requireRuntime(guestHalf);
  }

  answer(args: readonly ScriptValue[]): undefined {
    const report = args as Report;
    for (let message = this.link.poll(); message; message = this.link.poll()) this.#obey(message);
    this.#placeBreakpoints();
    const stop =
      report[0] === "reached"
        ? this.#stopAtPoint(report[1], report[2], report[3])
        : this.#stopAtError(report[1], report[2]);
    if (stop) this.#pause(stop);
    if (this.#inspector) askGuest(this.#sandbox, "forget");
    this.#inspector = undefined;
  }

  get #inspecting(): Inspector {
    this.#inspector ??= new Inspector(this.#sandbox, this.#breakpoints.points);
    return this.#inspector;
  }

  #placeBreakpoints(): void {
    for (const { source, lines } of this.#breakpoints.takeNewFiles()) {
      const text = isInProjectFile(source) ? source.text : undefined;
      this.link.send({ kind: "compiled", path: source.path, lines, text });
    }
    const marks = this.#breakpoints.takeChangedMarks();
    if (marks) askGuest(this.#sandbox, "mark", this.#breakpoints.points.length, marks);
  }

  #stopAtPoint(number: number, previous: number, endsStep: boolean): Stop | undefined {
    const { points } = this.#breakpoints;
    const point = points[number];
    if (!point) return undefined;
    const beginsLine = !continuesLine(points[previous], point);
    // Every log point has its turn, whatever else stops the script.
    const hits = beginsLine ? this.#breakpoints.at(number).filter((each) => this.#isHit(each)) : [];
    if (this.#wantedPause) return { reason: this.#wantedPause };
    if (hits.length > 0 || point.isStop) return { reason: "breakpoint" };
    return endsStep && beginsLine ? { reason: "step" } : undefined;
  }

  /** A condition that fails stops the script, so that a mistake in it is seen. */
  #isHit({ condition, logMessage }: Breakpoint): boolean {
    const inspector = this.#inspecting;
    const [frame] = inspector.frames;
    if (!frame) return false;
    const holds = !condition?.trim() || orFailure(() => inspector.holds(frame, condition));
    if (holds instanceof EvaluationError) this.#log(`The condition ${condition} failed: ${holds.message}`);
    if (holds !== true || !logMessage) return holds !== false;
    const textOf = (_: string, expression: string): string => {
      const text = orFailure(() => inspector.textOf(frame, expression));
      return text instanceof EvaluationError ? `<${text.message}>` : text;
    };
    this.#log(logMessage.replace(/\{([^{}]+)\}/g, textOf));
    return false;
  }

  #stopAtError(message: string, facts: ErrorFacts): Stop | undefined {
    if (facts.isNew) this.#hasStoppedAsUnhandled = false;
    if (this.#stopsOn.length === 0 || this.#hasStoppedAsUnhandled) return undefined;
    const kind = this.#willBeHandled(facts) ? "handled" : "unhandled";
    if (!this.#stopsOn.includes(kind) || (kind === "handled" && !facts.isNew)) return undefined;
    this.#hasStoppedAsUnhandled = kind === "unhandled";
    return { reason: "exception", error: { message, kind } };
  }

  /** An error that seems handled and is not, is reported again by the next frame that it leaves. */
  #willBeHandled({ leavesFrame, isTrappable }: ErrorFacts): boolean {
    const inspector = this.#inspecting;
    const handles = (frame: Frame): boolean => {
      const { handlesErrors } = frame.point.surroundings;
      if (typeof handlesErrors === "boolean") return handlesErrors;
      return isTrappable && inspector.run(frame, handlesErrors).text === "True";
    };
    if (inspector.frames.slice(leavesFrame ? 1 : 0).some(handles)) return true;
    const { points } = this.#breakpoints;
    return askGuest(this.#sandbox, "waiting").some(({ point }) => points[point]?.surroundings.handlesErrors);
  }

  /** Only the waiting is off the clock, so that an endless expression meets the time limit. */
  #pause(stop: Stop): void {
    const { governor } = this.#sandbox;
    this.link.send({ kind: "stopped", stop });
    for (;;) {
      const message = governor.offTheClock(() => this.link.wait());
      if (!message) throw governor.stopForAbort();
      if (message.kind !== "resume") {
        this.#obey(message, this.#inspecting);
        continue;
      }
      this.#wantedPause = undefined;
      this.#placeBreakpoints();
      askGuest(this.#sandbox, "resume", message.step);
      return;
    }
  }

  #obey(message: ToScript, inspector?: Inspector): void {
    if (message.kind === "breakpoints") this.#breakpoints.set(message.path, message.breakpoints);
    if (message.kind === "errors") this.#stopsOn = message.stopsOn;
    if (message.kind === "pause") this.#wantedPause = message.reason;
    if (message.kind !== "question") return;
    const { id, name, args } = message;
    try {
      if (!inspector) throw new EvaluationError(NOT_PAUSED);
      this.link.send({ kind: "answer", id, value: Reflect.apply(inspector[name], inspector, args) });
    } catch (error) {
      const stopped = this.#sandbox.governor.stopIfFatal(error);
      this.link.send({ kind: "answer", id, failure: (error as Error).message });
      if (stopped) throw stopped;
    }
  }

  #log(text: string): void {
    this.link.send({ kind: "output", category: "console", text });
  }
}

function orFailure<Value>(work: () => Value): Value | EvaluationError {
  try {
    return work();
  } catch (error) {
    if (error instanceof EvaluationError) return error;
    throw error;
  }
}
