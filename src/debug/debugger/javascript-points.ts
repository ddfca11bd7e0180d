// The debugger's hooks in JavaScript. Each function that has steps keeps a frame, and each block a closure through
// which the debugger evaluates code there.
import type { AnyNode, Function as FunctionNode, Node } from "acorn";
import type { CompiledScript } from "#host/compile/script.ts";
import { DEBUGGER } from "../guest/protocol.ts";
import { childrenOf, type Leave, Rewriter } from "../javascript/rewriter.ts";
import { addHook, stepAt } from "../javascript/statements.ts";
import { JavaScriptSurroundings, LexicalScope, WrittenNames } from "./javascript-scopes.ts";
import { type AddPoint, type Point, TOP_LEVEL } from "./points.ts";

const FRAME = "macrohost$frame";
const EVALUATE = "macrohost$evaluate";
const EVALUATOR = "macrohost$code=>eval(macrohost$code)";
const OPEN_BLOCK = `const ${EVALUATE}=${EVALUATOR};`;
const ENTER = `const ${FRAME}=${DEBUGGER}.stack.enter();`;

const catching = (leavesFrame: boolean): string =>
  `catch(macrohost$error){${FRAME}.threw(macrohost$error,${leavesFrame});throw macrohost$error}`;

/** Statements that take the errors of the functions which they call, without a `try`. */
const EXPECTS_ERRORS = /\bassert\.(throws|rejects)\b|\.catch\(|\bPromise\.(allSettled|any)\b/;
const WITH_SCOPE = /^(BlockStatement|StaticBlock|CatchClause|SwitchStatement|For(In|Of)?Statement)$/;

/** What holds at a node. */
interface Context {
  readonly scope: LexicalScope;
  /** Absent in a function that is not the user's. */
  readonly procedure: Point["procedure"] | undefined;
  readonly isInTry: boolean;
  readonly hasThis: boolean;
}

function isFunction(node: AnyNode): node is AnyNode & FunctionNode {
  return /^(Function(Declaration|Expression)|ArrowFunctionExpression)$/.test(node.type);
}

/** Whether a node, or any inside it but outside other functions, passes a test. */
function contains(parent: AnyNode, test: (node: AnyNode, parent: AnyNode) => boolean): boolean {
  return childrenOf(parent).some((node) => test(node, parent) || (!isFunction(node) && contains(node, test)));
}

function insideOf({ start, end }: Node): Pick<Node, "start" | "end"> {
  return { start: start + 1, end: end - 1 };
}

function nameOf(node: FunctionNode, parent: AnyNode): string {
  const named = node.id ?? ("key" in parent ? parent.key : "id" in parent && parent.id);
  return named && "name" in named ? named.name : "(anonymous)";
}

class HookWriter {
  readonly #names: WrittenNames;
  readonly #top = new LexicalScope("top");

  constructor(
    private readonly rewriter: Rewriter,
    private readonly add: AddPoint,
    private readonly isBundle: boolean,
  ) {
    this.#names = new WrittenNames(rewriter);
  }

  run(): void {
    const { program } = this.rewriter;
    const [first] = program.body;
    if (!first) return;
    const context = { scope: this.#top, procedure: { name: TOP_LEVEL }, isInTry: false, hasThis: false };
    // A bundle is one expression, whose top level is the body of a function.
    const leave = this.isBundle
      ? undefined
      : this.rewriter.wrap(
          { start: first.start, end: program.end },
          ENTER + OPEN_BLOCK,
          `\n;${FRAME}.leave()`,
        );
    this.#visitChildren(program, this.isBundle ? { ...context, procedure: undefined } : context);
    leave?.();
  }

  #visitChildren(parent: AnyNode, context: Context): void {
    for (const node of childrenOf(parent)) {
      const isTried = parent.type === "TryStatement" && parent.block === node && !!parent.handler;
      this.#visit(node, parent, isTried ? { ...context, isInTry: true } : context);
    }
  }

  #visit(node: AnyNode, parent: AnyNode, outer: Context): void {
    const leaves = outer.procedure ? this.#addHooks(node, parent, outer, outer.procedure) : [];
    const isScope = WITH_SCOPE.test(node.type) && !isFunction(parent);
    const context = isScope ? { ...outer, scope: new LexicalScope("block", outer.scope) } : outer;
    this.#declare(node, context.scope);
    if (isFunction(node)) this.#visitFunction(node, parent, context);
    else this.#visitChildren(node, context);
    for (const leave of leaves.reverse()) leave?.();
  }

  #declare(node: AnyNode, scope: LexicalScope): void {
    if (node.type === "CatchClause") scope.declare(node.param);
    if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") scope.declare(node.id);
    if (node.type !== "VariableDeclaration") return;
    for (const { id } of node.declarations) (node.kind === "var" ? scope.ofFunction : scope).declare(id);
  }

  #visitFunction(node: AnyNode & FunctionNode, parent: AnyNode, outer: Context): void {
    const { rewriter } = this;
    const isTopLevel = this.isBundle && outer.scope === this.#top && node.start === 1;
    const hasSteps = contains(node, (child, owner) => stepAt(child, owner, rewriter) !== undefined);
    const context: Context = {
      scope: isTopLevel ? this.#top : new LexicalScope("function", outer.scope),
      procedure: hasSteps ? { name: isTopLevel ? TOP_LEVEL : nameOf(node, parent) } : undefined,
      isInTry: false,
      hasThis: node.type === "ArrowFunctionExpression" ? outer.hasThis : "key" in parent,
    };
    for (const parameter of node.params) {
      context.scope.declare(parameter);
      this.#visit(parameter, node, { ...context, procedure: undefined });
    }
    const [open, close] = [`${ENTER}try{${OPEN_BLOCK}`, `}${catching(true)}finally{${FRAME}.leave()}`];
    let leave: Leave | undefined;
    if (hasSteps && node.expression) leave = rewriter.wrap(node.body, `{${open}return `, `${close}}`);
    else if (hasSteps) leave = rewriter.wrap(insideOf(node.body), open, close);
    this.#visit(node.body, node, context);
    leave?.();
  }

  #addHooks(
    node: AnyNode,
    parent: AnyNode,
    context: Context,
    procedure: Point["procedure"],
  ): (Leave | undefined)[] {
    const { rewriter } = this;
    const leaves = [this.#suspendAround(node, parent)];
    const step = stepAt(node, parent, rewriter);
    if (step) {
      const { scope, isInTry, hasThis } = context;
      const isSimple = !/^(If|Switch|Labeled|For\w*|(Do)?While)Statement$/.test(node.type);
      const handlesErrors = isInTry || (isSimple && EXPECTS_ERRORS.test(rewriter.textOf(node)));
      const surroundings = new JavaScriptSurroundings(
        scope,
        step.origin.source,
        this.#names,
        handlesErrors,
        hasThis,
      );
      const point = this.add({
        ...step.origin,
        procedure,
        isStop: node.type === "DebuggerStatement",
        surroundings,
      });
      // These are in a scope that has no block of its own.
      const evaluate =
        step.standing === "alone" || parent.type === "SwitchCase" || parent.type === "StaticBlock"
          ? EVALUATOR
          : EVALUATE;
      leaves.push(addHook(node, step, `${FRAME}.at(${point},${evaluate})`, rewriter));
    }
    if (context.scope === this.#top && !this.isBundle) leaves.push(this.#watchAtTopLevel(node, parent));
    if (node.type === "BlockStatement" && !isFunction(parent)) {
      const isTried = parent.type === "TryStatement" && parent.finalizer !== node;
      const [open, close] = isTried ? ["try{", `}${catching(false)}`] : ["", ""];
      leaves.push(rewriter.wrap(insideOf(node), open + OPEN_BLOCK, close));
    }
    if (node.type === "AwaitExpression") leaves.push(rewriter.wrap(node, `${FRAME}.resume(`, ")"));
    if (node.type === "YieldExpression") {
      leaves.push(rewriter.wrap(node, `${FRAME}.resume(`, node.argument ? ")" : ` ${FRAME}.suspend())`));
    }
    return leaves;
  }

  /** A function leaves the stack once it has the value to await or yield, and at each turn of a `for await`. */
  #suspendAround(node: AnyNode, parent: AnyNode): Leave | undefined {
    const isAwaitedLoop = parent.type === "ForOfStatement" && parent.await;
    const isAwaited = parent.type === "AwaitExpression" || (isAwaitedLoop && parent.right === node);
    if (isAwaited || parent.type === "YieldExpression")
      return this.rewriter.wrap(node, ` ${FRAME}.suspend(`, `,${isAwaited})`);
    if (!isAwaitedLoop || parent.body !== node) return undefined;
    return this.rewriter.wrap(node, "try{", `}finally{${FRAME}.suspend(0,true)}`);
  }

  /** A module's declarations must stay outside any `try`, so its errors are caught statement by statement. */
  #watchAtTopLevel(node: AnyNode, parent: AnyNode): Leave | undefined {
    if (parent.type === "Program" && node.type.endsWith("Statement"))
      return this.rewriter.wrap(node, "try{", `}${catching(true)}`);
    if (parent.type !== "VariableDeclarator" || parent.init !== node) return undefined;
    const takesItsName = isFunction(node) || node.type === "ClassExpression";
    if (takesItsName || contains(parent, ({ type }) => type === "AwaitExpression")) return undefined;
    return this.rewriter.wrap(node, `${FRAME}.watch(()=>(`, "))");
  }
}

export function withDebuggerHooks(script: CompiledScript, add: AddPoint): CompiledScript {
  const isBundle = script.program.form === "expression";
  return Rewriter.rewrite(script, (rewriter) => new HookWriter(rewriter, add, isBundle).run());
}
