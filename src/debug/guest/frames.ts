// The call stack, as the hooks in a script keep it, and the choice of the points that the host must hear of.
import { NO_POINT, type Report, type StepKind } from "./protocol.ts";

/** The host can take a request to pause, or a new breakpoint, only when it hears from the script. */
const STATEMENTS_BETWEEN_REPORTS = 50;

/** A direct `eval` inside the script, which sees its variables. */
type Evaluate = (code: string) => unknown;

export class CallStack {
  /** Outermost first. */
  readonly frames: Frame[] = [];
  readonly waiting = new Set<Frame>();
  /** False for each point that need not be reported. */
  marks: boolean[] = [];
  /** While the host has control, the code that it evaluates is not watched. */
  private isReporting = false;
  private step: { kind: StepKind; from: Frame | undefined } | undefined;
  private countdown = 0;
  private frameCount = 0;
  private lastError: unknown = this;

  constructor(private readonly send: (report: Report) => void) {}

  enter(evaluate?: Evaluate): Frame {
    return new Frame(++this.frameCount, this, evaluate);
  }

  beginStep(kind: StepKind | null): void {
    this.step = kind ? { kind, from: this.frames.at(-1) } : undefined;
  }

  reached(frame: Frame, previous: number): void {
    const endsStep = this.step !== undefined && this.endsStep(frame);
    if (!endsStep && this.marks[frame.point] === false && --this.countdown > 0) return;
    this.countdown = STATEMENTS_BETWEEN_REPORTS;
    this.report(["reached", frame.point, previous, endsStep]);
  }

  threw(error: unknown, leavesFrame: boolean): void {
    const isError = error instanceof Error;
    // The engine's own errors leave no room to look around, and `End` is no fault.
    if (this.isReporting || (isError && (error.name === "InternalError" || "exitCode" in error))) return;
    const facts = { isNew: error !== this.lastError, leavesFrame, isTrappable: isError && "state" in error };
    this.lastError = error;
    this.report(["threw", messageOf(error), facts]);
  }

  private endsStep(frame: Frame): boolean {
    const { kind, from } = this.step ?? {};
    if (kind === "in" || !from) return true;
    if (from.hasEnded) return frame.id < from.id || this.frames.length === 1;
    return kind === "over" && frame === from;
  }

  private report(report: Report): void {
    if (this.isReporting) return;
    this.isReporting = true;
    try {
      this.send(report);
    } finally {
      this.isReporting = false;
    }
  }
}

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return Object(error) === error ? "an object was thrown" : String(error);
  return error.name === "Error" || "hresult" in error ? error.message : `${error.name}: ${error.message}`;
}

/** One call. It is on the stack from its first statement, except while it is at an `await` or a `yield`. */
export class Frame {
  point = NO_POINT;
  hasEnded = false;
  private isOnStack = false;

  constructor(
    readonly id: number,
    private readonly stack: CallStack,
    public evaluate: Evaluate | undefined,
  ) {}

  at(point: number, evaluate = this.evaluate): void {
    const previous = this.point;
    this.point = point;
    this.evaluate = evaluate;
    if (!this.isOnStack) this.resume(undefined);
    this.stack.reached(this, previous);
  }

  threw(error: unknown, leavesFrame = false): void {
    if (this.point === NO_POINT) return;
    this.resume(undefined);
    this.stack.threw(error, leavesFrame);
  }

  /** For an expression that cannot be put inside a `try`. */
  watch(work: () => unknown): unknown {
    try {
      return work();
    } catch (error) {
      this.threw(error, true);
      throw error;
    }
  }

  suspend<Value>(value: Value, isAwaiting = false): Value {
    const { frames, waiting } = this.stack;
    if (this.isOnStack) frames.splice(frames.lastIndexOf(this), 1);
    this.isOnStack = false;
    if (isAwaiting) waiting.add(this);
    else waiting.delete(this);
    return value;
  }

  resume<Value>(value: Value): Value {
    if (!this.isOnStack) this.stack.frames.push(this);
    this.isOnStack = true;
    this.stack.waiting.delete(this);
    return value;
  }

  leave(): void {
    this.suspend(undefined);
    this.hasEnded = true;
    // A step may still refer to this frame, and must not keep its objects from `Class_Terminate`.
    this.evaluate = undefined;
  }
}
