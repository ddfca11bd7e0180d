// Statements that start with a name: assignments, and calls without `Call`.
import type { Arguments, Assignment, Expression, Statement } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { parseArgumentList, parseArguments, parseChain, parseExpression } from "./expressions.ts";
import { asTarget, identifier, named } from "./nodes.ts";
import { SYNTAX, VbSyntaxError } from "./syntax-error.ts";

export function parseAssignment(cursor: Cursor, at: number, isSet: boolean): Assignment {
  return finishAssignment(cursor, at, isSet, parseChain(cursor));
}

function finishAssignment(cursor: Cursor, at: number, isSet: boolean, written: Expression): Assignment {
  const target = asTarget(written);
  cursor.expect("=", SYNTAX.expectedEquals);
  return { kind: "assignment", at, isSet, target, value: parseExpression(cursor) };
}

/** What follows the keyword `Call`. */
export function parseExplicitCall(cursor: Cursor, at: number): Statement {
  const chain = parseChain(cursor);
  return chain.kind === "call" ? { kind: "invocation", at, call: chain } : invocation(at, chain, []);
}

export function parseAssignmentOrCall(cursor: Cursor): Statement {
  const { at } = cursor.token;
  const head = parseChain(cursor, () => startsArguments(cursor));
  if (cursor.sees("=")) return finishAssignment(cursor, at, false, head);
  if (isDebugPrint(head)) return invocation(at, head, parsePrintList(cursor));
  if (cursor.accept("(", ")") || cursor.atEndOfStatement) return invocation(at, head, []);
  if (cursor.sees("(")) refuseArgumentsInParentheses(cursor);
  return invocation(at, head, parseArguments(cursor));
}

function invocation(at: number, callee: Expression, args: Arguments): Statement {
  return { kind: "invocation", at, call: { kind: "call", at: callee.at, callee, args } };
}

/**
 * In `Foo (a) & b` the parentheses belong to the first argument, and in `Foo .Name` so does the dot.
 * Parentheses belong to the callee only when more of it, or an `=`, follows them.
 */
function startsArguments(cursor: Cursor): boolean {
  if (cursor.sees(".")) return cursor.token.spaceBefore && !continuesCallee(cursor);
  const after = cursor.peek(cursor.lengthOfParentheses());
  return !["=", ".", "(", "!"].includes(after.key);
}

/** A spaced dot still names a member after `)`, or when it has been moved to a continuation line. */
function continuesCallee(cursor: Cursor): boolean {
  return cursor.peek(-1).key === ")" || cursor.token.startsContinuation || cursor.peek(1).spaceBefore;
}

function refuseArgumentsInParentheses(cursor: Cursor): void {
  const { index, token } = cursor;
  if (parseArgumentList(cursor).length > 1) {
    const message = "cannot use parentheses when calling a Sub: drop them, or put Call in front";
    throw new VbSyntaxError(message, token.at, SYNTAX.parenthesesInSubCall);
  }
  cursor.index = index;
}

function isDebugPrint(callee: Expression): boolean {
  if (callee.kind !== "member" || callee.name.key !== "print") return false;
  return callee.object?.kind === "identifier" && callee.object.name.key === "debug";
}

/** The output has no columns, so the one that `Tab` names is passed over. */
function acceptTab(cursor: Cursor): boolean {
  if (cursor.dialect !== "vba" || !cursor.accept("tab")) return false;
  if (cursor.sees("(")) parseArgumentList(cursor);
  return true;
}

function parsePrintItem(cursor: Cursor): Expression {
  const { at } = cursor.token;
  if (cursor.dialect !== "vba" || !cursor.sees("spc", "(")) return parseExpression(cursor);
  cursor.next();
  const callee: Expression = {
    kind: "member",
    at,
    object: identifier(named(at, "VBA")),
    name: named(at, "Space"),
  };
  return { kind: "call", at, callee, args: parseArgumentList(cursor) };
}

/** `Debug.Print a; b, c`: a semicolon joins its neighbours, and a comma or `Tab` starts a new argument. */
function parsePrintList(cursor: Cursor): Arguments {
  const args: Arguments = [];
  while (!cursor.atEndOfStatement) {
    const { at } = cursor.token;
    const parts: Expression[] = [];
    while (!cursor.atEndOfStatement && !cursor.accept(",") && !acceptTab(cursor)) {
      if (!cursor.accept(";")) parts.push(parsePrintItem(cursor));
    }
    args.push(parts.length === 1 ? parts[0] : { kind: "concatenation", at, parts });
  }
  return args;
}
