// `On Error`, `GoTo` and `Resume`.
//
// Under `On Error`, each statement has a `try` of its own, and `handler` says what to do with an error.
// A body with labels numbers the start and the end of each statement. A jump puts its target's number in
// `seek` and starts the body again; while `seek` is set, statements are skipped and blocks are entered
// without their tests, until the target is reached. So a jump can land anywhere, even inside a loop.
// Fast code also keeps `trapping.isSure` up to date, so that an error that will be trapped costs little.
import { Fault } from "../runtime/errors.ts";
import type { Name, Statement } from "../syntax/ast.ts";
import { SYNTAX, VbSyntaxError } from "../syntax/syntax-error.ts";
import { blocksOf, statementsIn } from "../syntax/walk.ts";
import type { BodyContext } from "./context.ts";
import { isLoop } from "./fast/calls.ts";

type Jump = Extract<Statement, { kind: "onError" | "resume" | "goto" | "gosub" | "return" | "label" }>;

const RESUME_NEXT = -1;
/** Each takes four of the scopes that the engine allows a function. Later statements go in closures instead. */
const MAX_TRY_BLOCKS = 4000;

export class Jumps {
  readonly trapsErrors: boolean;
  private readonly seeks: boolean;
  private readonly spans = new Map<Statement, { start: number; end: number }>();
  private readonly labels = new Map<string, number>();
  /** The statements that a jump may pass over or land in. */
  private readonly sought = new Set<Statement>();
  private count = 0;
  private guardCount = 0;

  constructor(
    private readonly context: BodyContext,
    body: Statement[],
  ) {
    const { statements } = context.body;
    this.trapsErrors = statements.some(({ kind }) => kind === "onError");
    this.seeks = statements.some(({ kind }) => kind === "label" || kind === "resume" || kind === "return");
    if (!this.seeks) return;
    this.number(body);
    const comesBack = (each: Statement): boolean =>
      each.kind === "gosub" || (each.kind === "resume" && typeof each.target === "string");
    this.findSought(body, statements.some(comesBack));
  }

  /** Whether a block can be reached though its heading did not run to its end. */
  get skipsHeadings(): boolean {
    return this.trapsErrors || this.seeks;
  }

  private number(block: Statement[]): void {
    for (const statement of block) {
      const start = ++this.count;
      if (statement.kind === "label") {
        const { key, text, at } = statement.label;
        if (this.labels.has(key))
          throw new VbSyntaxError(`the label '${text}' is used twice`, at, SYNTAX.nameRedefined);
        this.labels.set(key, start);
      }
      for (const inner of blocksOf(statement)) this.number(inner);
      this.spans.set(statement, { start, end: ++this.count });
    }
  }

  /** Without `Resume Next` or the like, a jump enters only the blocks that hold a label. */
  private findSought(block: Statement[], landsAnywhere: boolean): void {
    for (const statement of block) {
      this.sought.add(statement);
      if (landsAnywhere || statementsIn([statement]).some(({ kind }) => kind === "label"))
        for (const inner of blocksOf(statement)) this.findSought(inner, landsAnywhere);
    }
  }

  /** Code that notes whether errors are sure to be trapped from now on, here or else by a caller. */
  private noteTrapping(isTrappedHere = `handler!==0${this.seeks ? "&&!failed" : ""}`): string {
    const { unit } = this.context;
    if (!unit.plan || !this.trapsErrors) return "";
    return `${unit.helper("trapping")}.isSure=wasSure||${isTrappedHere};`;
  }

  wrapBody(code: string): string {
    const { unit } = this.context;
    if (!unit.plan || !this.trapsErrors) return this.withState(code);
    const isSure = `${unit.helper("trapping")}.isSure`;
    return `var wasSure=${isSure};try{${this.withState(code)}}finally{${isSure}=wasSure}`;
  }

  private withState(code: string): string {
    const hasGoSub = this.context.body.statements.some(({ kind }) => kind === "gosub" || kind === "return");
    if (this.seeks)
      return `${hasGoSub ? "var returns=[];" : ""}var handler=0,seek=0,failed=0,failedEnd=0;restart:for(;;){${code}break}`;
    return this.trapsErrors ? `var handler=0;${code}` : code;
  }

  /** What must happen on leaving the body: leaving a handler ends the error. */
  onExit(at: number): string {
    return this.seeks ? `if(failed)${this.context.call(at, "clearError")};` : "";
  }

  wrapStatement(statement: Statement, code: string): string {
    const span = this.spans.get(statement);
    if (!span || !this.sought.has(statement)) return code;
    return `if(seek===${span.end})seek=0;else if(seek<${span.end}){if(seek===${span.start})seek=0;${code}}`;
  }

  /** Code that can fail. After `On Error Resume Next` has trapped its error, `recovery` runs. */
  guard(statement: Statement, code: string, recovery = ""): string {
    if (!this.trapsErrors) return code;
    const { unit } = this.context;
    const span = this.spans.get(statement);
    const isHandled = span ? "!failed&&handler" : "handler";
    const toHandler = span
      ? `if(handler>0){failed=${span.start};failedEnd=${span.end};seek=handler;${this.noteTrapping("false")}continue restart}`
      : "";
    const afterwards = toHandler + recovery;
    const mayJump = isLoop(statement) || statement.kind === "return";
    if (++this.guardCount <= MAX_TRY_BLOCKS || mayJump || unit.hooks?.onError)
      return `try{${code}}catch(error){${unit.hooks?.onError ?? ""}${unit.helper("trap")}(error,${isHandled});${afterwards}}`;
    const fails = `${unit.helper("fails")}(()=>{${code}},${isHandled})`;
    return afterwards ? `if(${fails}){${afterwards}}` : `${fails};`;
  }

  /** The heading of a block, which a jump into the block passes over. */
  heading(code: string): string {
    return this.seeks && code ? `if(!seek){${code}}` : code;
  }

  /** The test for entering one of several blocks: a jump enters the one that holds its target. */
  enters(block: Statement[], test: string): string {
    const last = block.at(-1);
    return this.seeks ? `seek?seek<=${(last && this.spans.get(last)?.end) ?? 0}:${test}` : test;
  }

  statement(statement: Jump): string {
    const { context } = this;
    const clear = `${context.call(statement.at, "clearError")};`;
    if (statement.kind === "onError") {
      const { action } = statement;
      if (action === "reset") return clear + (this.seeks ? "failed=0;" : "") + this.noteTrapping();
      if (typeof action !== "string") return `${clear}handler=${this.target(action)};${this.noteTrapping()}`;
      return `${clear}handler=${action === "off" ? 0 : RESUME_NEXT};${this.noteTrapping()}`;
    }
    if (statement.kind === "resume") {
      const { target, at } = statement;
      const place =
        typeof target === "string" ? { same: "failed", next: "failedEnd" }[target] : this.target(target);
      const check = `if(!failed){${this.noteTrapping("false")}${context.call(at, "raise", Fault.ResumeWithoutError)}}`;
      return `${check}${clear}seek=${place};failed=0;${this.noteTrapping()}continue restart;`;
    }
    if (statement.kind === "return") {
      const check = `if(!returns.length)${context.call(statement.at, "raise", Fault.ReturnWithoutGoSub)};`;
      return this.guard(statement, `${check}seek=returns.pop();continue restart;`);
    }
    if (statement.kind === "label") return "";
    const remember = statement.kind === "gosub" ? `returns.push(${this.spans.get(statement)?.end});` : "";
    return `${remember}seek=${this.target(statement.label)};continue restart;`;
  }

  private target({ key, text, at }: Name): number {
    const start = this.labels.get(key);
    if (start === undefined) throw new VbSyntaxError(`there is no label '${text}' in this procedure`, at);
    return start;
  }
}
