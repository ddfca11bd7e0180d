import { Fault } from "../runtime/errors.ts";
import type {
  Assignment,
  Declarator,
  Dimension,
  Expression,
  Identifier,
  ReDim,
  Statement,
  TypeAnnotation,
} from "../syntax/ast.ts";
import { SYNTAX, VbSyntaxError } from "../syntax/syntax-error.ts";
import { boundsOf, expressionsIn } from "../syntax/walk.ts";
import { type BodyContext, hasTooManyScopes, mark, quoted } from "./context.ts";
import { ControlFlow } from "./control-flow.ts";
import { Expressions } from "./expressions.ts";
import { isLoop } from "./fast/calls.ts";
import { literalFacts } from "./fast/facts.ts";
import { Jumps } from "./jumps.ts";
import type { Code } from "./operators.ts";
import type { Variable } from "./symbols.ts";

/** Generates the code of the top level's statements, or of one procedure's. */
export class Statements {
  readonly expressions: Expressions;
  private readonly jumps: Jumps;
  private readonly flow: ControlFlow;

  constructor(
    private readonly context: BodyContext,
    private readonly body: Statement[],
  ) {
    this.expressions = new Expressions(context);
    this.jumps = new Jumps(context, body);
    this.flow = new ControlFlow(this.expressions, this.jumps, (block) => this.block(block));
  }

  generate(): string {
    const { procedure } = this.context.body;
    const code = this.jumps.wrapBody(this.block(this.body));
    if (hasTooManyScopes(code)) {
      const what = procedure ? `'${procedure.name.text}'` : "the code outside procedures";
      throw new VbSyntaxError(
        `${what} has too many blocks; split it into several procedures`,
        procedure?.at ?? 0,
      );
    }
    const atEnd = procedure?.endAt === undefined ? "" : this.context.hook(procedure.endAt, "end");
    return code + atEnd + this.leave(procedure?.at ?? 0);
  }

  /** What a variable holds when its scope begins. */
  initialValue({ declarator, type }: Variable): string {
    if (!declarator) return this.blankOf(type);
    return this.isMadeInPlace(declarator)
      ? this.context.unit.helper("EMPTY")
      : this.declaredValue(declarator);
  }

  declaredValue({ name, dimensions, type }: Declarator): string {
    const { context } = this;
    if (dimensions) {
      const upper = this.upperOfList(dimensions);
      const size = upper ?? this.bounds(name.at, dimensions);
      return context.call(name.at, upper ? "dimList" : "dim", size, ...this.elementType(type));
    }
    const isMadeNow = type?.isNew && context.unit.dialect !== "vba";
    return isMadeNow ? context.scope(name.at, "construct", quoted(type.name.text)) : this.blankOf(type);
  }

  private blankOf(type: TypeAnnotation | undefined): string {
    return this.expressions.types.blankOf(type) ?? this.context.unit.helper("EMPTY");
  }

  private elementType(type: TypeAnnotation | undefined): string[] {
    const described = this.expressions.types.described(type);
    return described ? [described] : [];
  }

  /** Bounds that are not constant take effect at the `Dim`. Outside VBA, so does `As New`. */
  private isMadeInPlace({ name, dimensions, type }: Declarator): boolean {
    const { body, unit } = this.context;
    const declared = body.names.get(name.key);
    if (declared?.kind === "variable" && declared.isStatic) return false;
    if (!dimensions) return type?.isNew === true && unit.dialect !== "vba";
    const isConstant = (each: Identifier): boolean => {
      const { kind } = this.context.meaningOf(each);
      return kind === "constant" || (kind === "free" && unit.resolution.neighbours.names.has(each.name.key));
    };
    const varies = (each: Expression): boolean =>
      each.kind === "identifier" ? !isConstant(each) : each.kind === "member";
    return expressionsIn(boundsOf(dimensions)).some(varies);
  }

  /** The code of the upper bound, if there is one dimension that starts at 0. */
  private upperOfList([only, second]: Dimension[]): string | undefined {
    const isList = only && !second && !only.lower && this.context.unit.program.base === 0;
    return isList ? this.expressions.value(only.upper).text : undefined;
  }

  /** Where they are written in numbers, all the arrays of one `Dim` share their bounds. */
  private bounds(at: number, dimensions: Dimension[]): string {
    const { context } = this;
    const code = context.call(at, "boundsOf", this.limits(dimensions));
    const areLiterals = boundsOf(dimensions).every((bound) => literalFacts(bound));
    return areLiterals ? `${context.unit.once("{}")}.bounds${at}??=${code}` : code;
  }

  /** The value of an assignment. A function that ends by returning a local array needs no copy of it. */
  private assigned(statement: Assignment): Code {
    const { context, expressions } = this;
    const { target, value } = statement;
    const code = expressions.value(value);
    const isLast = context.isHot && statement === this.body.at(-1) && !context.body.isOpen;
    if (!isLast || target.kind !== "identifier" || value.kind !== "identifier") return code;
    const source = context.meaningOf(value);
    if (context.meaningOf(target).kind !== "result" || source.kind !== "variable" || !source.isArray)
      return code;
    const changes = context.unit.plan?.changes;
    if (!changes?.isLocal(source) || changes.parameterOf(source)) return code;
    return { text: context.call(value.at, "givenUp", code.text), type: "any", isUnshared: true };
  }

  private limits(dimensions: Dimension[]): string {
    const code = (bound: Expression | undefined): string =>
      bound ? this.expressions.value(bound).text : String(this.context.unit.program.base);
    return `[${dimensions.map(({ lower, upper }) => `[${code(lower)},${code(upper)}]`).join(",")}]`;
  }

  private block(statements: Statement[]): string {
    return statements.map((statement) => this.context.releasing(() => this.placed(statement))).join("");
  }

  private placed(statement: Statement): string {
    const { context, jumps } = this;
    const depth = isLoop(statement) ? 1 : 0;
    context.loopDepth += depth;
    const code = this.statement(statement);
    context.loopDepth -= depth;
    const terminate = (): string =>
      `if(${context.unit.once(`${context.unit.helper("alarm")}()`)}[0])${context.call(statement.at, "sweep")};`;
    const sweep = code && context.unit.sweeps ? jumps.guard(statement, terminate()) : "";
    const isStop = statement.kind === "stop";
    const hook =
      code || isStop ? jumps.heading(context.hook(statement.at, isStop ? "stop" : "statement")) : "";
    return jumps.wrapStatement(statement, (code || hook) && sweep + mark(statement.at) + hook + code);
  }

  private statement(statement: Statement): string {
    const { context, expressions, flow, jumps } = this;
    const guarded = (...steps: string[]): string =>
      steps.map((step) => jumps.guard(statement, `${step};`)).join("");
    switch (statement.kind) {
      case "procedure":
      case "class":
      case "const":
      case "type":
      case "stop":
        return "";
      case "dim":
        return guarded(
          ...statement.variables.filter((each) => this.isMadeInPlace(each)).map((each) => this.make(each)),
        );
      case "redim":
        return guarded(...statement.arrays.map((array) => this.redim(array, statement.preserve)));
      case "erase":
        return guarded(
          ...statement.arrays.map((array) => context.call(array.at, "erase", expressions.value(array).text)),
        );
      case "assignment":
        return guarded(
          expressions.fast?.elements.assign(statement) ??
            expressions.access.assign(
              statement.target,
              this.assigned(statement),
              statement.isSet,
              statement.value,
            ),
        );
      case "invocation":
        return guarded(expressions.access.call(statement.call));
      case "if":
        return flow.ifStatement(statement);
      case "select":
        return flow.select(statement);
      case "do":
      case "while":
        return flow.loop(statement);
      case "for":
        return flow.forLoop(statement);
      case "forEach":
        return flow.forEach(statement);
      case "with":
        return flow.withBlock(statement);
      case "exit":
        return statement.from === "procedure"
          ? this.exitProcedure(statement.at)
          : flow.exitLoop(statement.from, statement.at);
      case "end":
        return `${context.call(statement.at, "quit", 0)};`;
      default:
        return jumps.statement(statement);
    }
  }

  private make(declarator: Declarator): string {
    const { context } = this;
    const { name } = declarator;
    const declared = context.body.names.get(name.key);
    const isOwn = declared?.kind === "variable" && !context.declaresInScope;
    const slot = isOwn
      ? context.slot(declared)
      : `${context.scope(name.at, "array", quoted(name.text))}.value`;
    return `${slot}=${this.declaredValue(declarator)}`;
  }

  private redim({ target, dimensions, type }: ReDim["arrays"][number], preserve: boolean): string {
    const { context, expressions } = this;
    const { at } = target;
    const resize = (slot: string, element: string[]): string => {
      const upper = this.upperOfList(dimensions);
      const limits = upper ?? this.limits(dimensions);
      return `${slot}=${context.call(at, upper ? "redimList" : "redim", slot, limits, preserve, ...element)}`;
    };
    if (target.kind === "identifier" && context.meaningOf(target).kind !== "free") {
      const slot = expressions.access.slot(target);
      if (!slot) return context.call(at, "raise", Fault.IllegalAssignment, quoted(`'${target.name.text}'`));
      return resize(slot, this.elementType(type ?? expressions.types.typeOf(target)));
    }
    // The declaration is out of sight, so only the array knows the type of its elements.
    const held = context.temporary();
    const ref =
      target.kind === "identifier"
        ? context.scope(at, "array", quoted(target.name.text))
        : context.call(at, "resizable", expressions.access.argument(target).text);
    const [element = `${held}.value.element`] = this.elementType(type);
    return `${held}=${ref},${resize(`${held}.value`, [element])},${held}=undefined`;
  }

  private exitProcedure(at: number): string {
    if (!this.context.body.procedure)
      throw new VbSyntaxError("this Exit is outside any procedure", at, SYNTAX.invalidExit);
    return this.leave(at);
  }

  private leave(at: number): string {
    const { body, unit } = this.context;
    return `${this.jumps.onExit(at)}return ${body.result ? this.context.slot(body.result) : unit.helper("EMPTY")};`;
  }
}
