// Which parts of JavaScript get a hook: the statements that do something, and the expression bodies of arrows.
import type { AnyNode } from "acorn";
import type { CompiledScript, Origin } from "#host/compile/script.ts";
import { childrenOf, type Leave, Rewriter } from "./rewriter.ts";

const WITHOUT_WORK: readonly AnyNode["type"][] = [
  "BlockStatement",
  "EmptyStatement",
  "TryStatement",
  "FunctionDeclaration",
  "ImportDeclaration",
  "ExportAllDeclaration",
];

/** How esbuild joins modules. Its source map gives these the place of whatever came before. */
const LINKING =
  /^(__(export|reExport)\(|init_\w+\(\);|var \w+ = (\{\};\n\s*__export\(|__(esm|commonJS|toESM)\())/;

function doesWork(node: AnyNode): boolean {
  if (node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration")
    return !!node.declaration && node.declaration.type !== "FunctionDeclaration";
  if (node.type === "ExpressionStatement") return node.directive === undefined;
  return /(Statement|Declaration)$/.test(node.type) && !WITHOUT_WORK.includes(node.type);
}

/** `listed` among other statements, `alone` as the body of an `if` or a loop, or the `result` of an arrow. */
export type Standing = "listed" | "alone" | "result";

function standingOf(node: AnyNode, parent: AnyNode): Standing | undefined {
  if (parent.type === "ArrowFunctionExpression")
    return parent.expression && parent.body === node ? "result" : undefined;
  if (!doesWork(node)) return undefined;
  if (["Program", "BlockStatement", "StaticBlock", "SwitchCase"].includes(parent.type)) return "listed";
  // A label must stay right before its loop.
  const isBody = "body" in parent && parent.body === node && parent.type !== "LabeledStatement";
  return isBody || parent.type === "IfStatement" ? "alone" : undefined;
}

/** A source map has no place for a parenthesis, or for the `if` of an `else if`. */
function mappedStartOf(node: AnyNode, parent: AnyNode): number {
  if (node.type === "ParenthesizedExpression") return mappedStartOf(node.expression, node);
  return node.type === "IfStatement" && parent.type === "IfStatement" ? node.test.start : node.start;
}

/** A node that gets a hook. */
export interface Step {
  readonly standing: Standing;
  readonly origin: Origin;
}

export function stepAt(node: AnyNode, parent: AnyNode, rewriter: Rewriter): Step | undefined {
  const standing = standingOf(node, parent);
  if (!standing || LINKING.test(rewriter.textOf({ ...node, end: node.start + 200 }))) return undefined;
  const origin = rewriter.originOf(mappedStartOf(node, parent));
  return origin && { standing, origin };
}

/** Puts an expression before a step. */
export function addHook(node: AnyNode, { standing }: Step, hook: string, rewriter: Rewriter): Leave {
  if (standing === "result") return rewriter.wrap(node, `(${hook},`, ")");
  return standing === "alone" ? rewriter.wrap(node, `{${hook};`, "}") : rewriter.wrap(node, `${hook};`, "");
}

/** Evaluates an expression before each step, and changes nothing else. */
export function withStatementHooks(
  script: CompiledScript,
  hookFor: (origin: Origin) => string,
): CompiledScript {
  return Rewriter.rewrite(script, (rewriter) => {
    function visitChildren(parent: AnyNode): void {
      for (const node of childrenOf(parent)) {
        const step = stepAt(node, parent, rewriter);
        const leave = step && addHook(node, step, hookFor(step.origin), rewriter);
        visitChildren(node);
        leave?.();
      }
    }
    visitChildren(rewriter.program);
  });
}
