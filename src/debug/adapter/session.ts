// The Debug Adapter Protocol. The script runs on another thread, to which this passes the editor's requests.
import {
  BreakpointEvent,
  DebugSession,
  ExitedEvent,
  InitializedEvent,
  OutputEvent,
  StoppedEvent,
  TerminatedEvent,
} from "@vscode/debugadapter";
import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import type { StepKind } from "../guest/protocol.ts";
import { ScriptThread } from "../thread/link.ts";
import {
  type ErrorKind,
  type FromScript,
  type Inspection,
  NOT_PAUSED,
  type Stop,
} from "../thread/messages.ts";
import { FileList } from "./file-list.ts";

const THREAD = { id: 1, name: "script" };

const ERROR_FILTERS: (Dap.ExceptionBreakpointsFilter & { filter: ErrorKind })[] = [
  { filter: "unhandled", label: "Errors", description: "Errors that end the run", default: true },
  { filter: "handled", label: "Handled errors", description: "Errors that On Error or catch would take" },
];

const CAPABILITIES: Dap.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsEvaluateForHovers: true,
  supportsSetVariable: true,
  supportsSetExpression: true,
  supportsExceptionInfoRequest: true,
  supportsTerminateRequest: true,
  exceptionBreakpointFilters: ERROR_FILTERS,
};

/** Checks the arguments of `launch`, and gives what the script's thread needs. Throws if they are wrong. */
export type ReadLaunch = (args: Record<string, unknown>) => { readonly stopOnEntry: boolean };

export class Session extends DebugSession {
  readonly #thread = new ScriptThread();
  readonly #files = new FileList();
  readonly #questions = new Map<number, (answer: { value?: unknown; failure?: string }) => void>();
  #lastQuestion = 0;
  #launch: ReturnType<ReadLaunch> | undefined;
  #isConfigured = false;
  #state: "waiting" | "running" | "ended" = "waiting";
  /** Present while the script is paused. */
  #stop: Stop | undefined;
  readonly #whenEnded: (() => void)[] = [];

  constructor(private readonly readLaunch: ReadLaunch) {
    super();
    this.setDebuggerLinesStartAt1(true);
    this.setDebuggerColumnsStartAt1(true);
  }

  /** The library calls this when the editor has gone. */
  override shutdown(): void {
    this.#end(() => super.shutdown());
  }

  protected override initializeRequest(response: Dap.InitializeResponse): void {
    this.#reply(response, CAPABILITIES);
    this.sendEvent(new InitializedEvent());
  }

  protected override launchRequest(response: Dap.LaunchResponse, args: Dap.LaunchRequestArguments): void {
    this.#replyWith(response, async () => {
      if (this.#launch) throw new Error("a script has been launched already");
      this.#launch = this.readLaunch({ ...args });
      this.#startIfReady();
    });
  }

  protected override attachRequest(response: Dap.AttachResponse): void {
    this.#refuse(response, 'there is nothing to attach to; use "request": "launch"');
  }

  protected override configurationDoneRequest(response: Dap.ConfigurationDoneResponse): void {
    this.#isConfigured = true;
    this.#reply(response);
    this.#startIfReady();
  }

  protected override terminateRequest(response: Dap.TerminateResponse): void {
    this.#end(() => this.#reply(response));
  }

  protected override disconnectRequest(response: Dap.DisconnectResponse): void {
    this.#end(() => {
      this.#reply(response);
      this.shutdown();
    });
  }

  protected override setBreakPointsRequest(response: Dap.Response, args: Dap.SetBreakpointsArguments): void {
    const path = this.#files.pathOf(args.source);
    const breakpoints = (args.breakpoints ?? []).map((each) => ({
      ...each,
      line: this.convertClientLineToDebugger(each.line),
    }));
    this.#thread.send({ kind: "breakpoints", path, breakpoints });
    const states = this.#files.setBreakpoints(path, args.source.path, breakpoints);
    this.#reply(response, { breakpoints: states.map((each) => this.#forEditor(each)) });
  }

  protected override setExceptionBreakPointsRequest(
    response: Dap.Response,
    { filters }: Dap.SetExceptionBreakpointsArguments,
  ): void {
    const stopsOn = ERROR_FILTERS.map(({ filter }) => filter).filter((each) => filters.includes(each));
    this.#thread.send({ kind: "errors", stopsOn });
    this.#reply(response);
  }

  protected override threadsRequest(response: Dap.ThreadsResponse): void {
    this.#reply(response, { threads: [THREAD] });
  }

  protected override pauseRequest(response: Dap.PauseResponse): void {
    if (!this.#stop) this.#thread.send({ kind: "pause", reason: "pause" });
    this.#reply(response);
  }

  protected override continueRequest(response: Dap.ContinueResponse): void {
    this.#resume(response, null);
  }

  protected override nextRequest(response: Dap.NextResponse): void {
    this.#resume(response, "over");
  }

  protected override stepInRequest(response: Dap.StepInResponse): void {
    this.#resume(response, "in");
  }

  protected override stepOutRequest(response: Dap.StepOutResponse): void {
    this.#resume(response, "out");
  }

  protected override stackTraceRequest(
    response: Dap.Response,
    { startFrame = 0, levels }: Dap.StackTraceArguments,
  ): void {
    this.#replyWith(response, async () => {
      const entries = await this.#ask("stack");
      const wanted = entries.slice(startFrame, levels ? startFrame + levels : undefined);
      const stackFrames = wanted.map(({ id, name, path, line, column }) => ({
        id,
        name,
        source: this.#files.sourceAt(path),
        line: this.convertDebuggerLineToClient(line),
        column: this.convertDebuggerColumnToClient(column),
      }));
      return { stackFrames, totalFrames: entries.length };
    });
  }

  protected override sourceRequest(
    response: Dap.Response,
    { source, sourceReference }: Dap.SourceArguments,
  ): void {
    const content = this.#files.textWith(source?.sourceReference ?? sourceReference);
    if (content === undefined) this.#refuse(response, "there is no such source");
    else this.#reply(response, { content });
  }

  protected override scopesRequest(response: Dap.Response, { frameId }: Dap.ScopesArguments): void {
    this.#replyWith(response, async () => ({
      scopes: (await this.#ask("scopes", frameId)).map((scope) => ({ ...scope, expensive: false })),
    }));
  }

  protected override variablesRequest(response: Dap.Response, args: Dap.VariablesArguments): void {
    this.#replyWith(response, async () => ({
      variables: await this.#ask("variables", args.variablesReference),
    }));
  }

  protected override evaluateRequest(
    response: Dap.Response,
    { expression, frameId, context }: Dap.EvaluateArguments,
  ): void {
    const purpose = context === "repl" || context === "hover" ? context : "watch";
    this.#replyWith(response, async () => {
      const { value, type, variablesReference } = await this.#ask("evaluate", expression, frameId, purpose);
      return { result: value, type, variablesReference };
    });
  }

  protected override setVariableRequest(response: Dap.Response, args: Dap.SetVariableArguments): void {
    this.#replyWith(response, () =>
      this.#ask("assignVariable", args.variablesReference, args.name, args.value),
    );
  }

  protected override setExpressionRequest(response: Dap.Response, args: Dap.SetExpressionArguments): void {
    this.#replyWith(response, () => this.#ask("assign", args.expression, args.value, args.frameId));
  }

  protected override exceptionInfoRequest(response: Dap.Response): void {
    const error = this.#stop?.error;
    if (!error) this.#refuse(response, "the script has not stopped at an error");
    else if (error.kind === "handled")
      this.#reply(response, {
        exceptionId: "Handled error",
        description: error.message,
        breakMode: "always",
      });
    else this.#reply(response, { exceptionId: "Error", description: error.message, breakMode: "unhandled" });
  }

  #startIfReady(): void {
    if (!this.#launch || !this.#isConfigured || this.#state !== "waiting") return;
    this.#state = "running";
    if (this.#launch.stopOnEntry) this.#thread.send({ kind: "pause", reason: "entry" });
    this.#thread.start(this.#launch, (message) => this.#receive(message));
  }

  /** Cancels a run that is under way, and waits until it has been rolled back. */
  #end(then: () => void): void {
    if (this.#state === "running") {
      this.#whenEnded.push(then);
      this.#thread.cancel();
    } else then();
  }

  #resume(response: Dap.Response, step: StepKind | null): void {
    if (this.#stop) this.#thread.send({ kind: "resume", step });
    this.#stop = undefined;
    this.#reply(response, { allThreadsContinued: true });
  }

  #receive(message: FromScript): void {
    switch (message.kind) {
      case "compiled":
        for (const breakpoint of this.#files.compiled(message.path, message.lines, message.text))
          this.sendEvent(new BreakpointEvent("changed", this.#forEditor(breakpoint)));
        break;
      case "output":
        this.sendEvent(new OutputEvent(`${message.text}\n`, message.category));
        break;
      case "stopped":
        this.#stop = message.stop;
        this.sendEvent(new StoppedEvent(message.stop.reason, THREAD.id, message.stop.error?.message));
        break;
      case "answer":
        this.#questions.get(message.id)?.(message);
        this.#questions.delete(message.id);
        break;
      case "ended":
        this.#state = "ended";
        this.#stop = undefined;
        for (const answer of this.#questions.values()) answer({ failure: "the run has ended" });
        this.sendEvent(new ExitedEvent(message.status));
        this.sendEvent(new TerminatedEvent());
        for (const then of this.#whenEnded.splice(0)) then();
    }
  }

  #ask<Name extends keyof Inspection>(
    name: Name,
    ...args: Parameters<Inspection[Name]>
  ): Promise<ReturnType<Inspection[Name]>> {
    return new Promise((resolve, reject) => {
      if (!this.#stop) throw new Error(NOT_PAUSED);
      const id = ++this.#lastQuestion;
      this.#questions.set(id, ({ value, failure }) =>
        failure === undefined ? resolve(value as ReturnType<Inspection[Name]>) : reject(new Error(failure)),
      );
      this.#thread.send({ kind: "question", id, name, args });
    });
  }

  #forEditor(breakpoint: Dap.Breakpoint): Dap.Breakpoint {
    return { ...breakpoint, line: this.convertDebuggerLineToClient(breakpoint.line ?? 1) };
  }

  #replyWith(response: Dap.Response, work: () => Promise<unknown>): void {
    work().then(
      (body) => this.#reply(response, body),
      (error: Error) => this.#refuse(response, error.message),
    );
  }

  #reply(response: Dap.Response, body?: unknown): void {
    this.sendResponse(Object.assign(response, { body }));
  }

  /** The library's own way would take braces in the message for placeholders. */
  #refuse(response: Dap.Response, message: string): void {
    this.sendResponse(Object.assign(response, { success: false, message }));
  }
}
