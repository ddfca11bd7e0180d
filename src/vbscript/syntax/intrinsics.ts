// Statements of VBA that are only a call of its runtime. They become that call.
// Their first words are ordinary names too, so each is known by what follows it.
import type { Arguments, Expression, Statement, Target } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { parseArgumentList, parseArguments, parseChain, parseExpression } from "./expressions.ts";
import { assignment, asTarget, intrinsic, textLiteral } from "./nodes.ts";
import { SYNTAX } from "./syntax-error.ts";

const FILE_MODES = ["input", "output", "append", "random", "binary"];
const SHARING_WORDS = ["access", "read", "write", "shared", "lock"];

function invoking(at: number, name: string, args: Arguments): Statement[] {
  return [{ kind: "invocation", at, call: intrinsic(at, name, args) }];
}

function assigning(at: number, target: Target, name: string, args: Arguments): Statement {
  return assignment(at, target, intrinsic(at, name, args));
}

/** The statements that the one starting here stands for, if it is of this kind. */
export function parseIntrinsic(cursor: Cursor): Statement[] | undefined {
  const { at, key } = cursor.token;
  if (key === "open" && cursor.seesInStatement("as") && cursor.accept(key)) return parseOpen(cursor, at);
  if (key === "name" && cursor.seesInStatement("as") && cursor.accept(key)) {
    const from = parseExpression(cursor);
    cursor.expect("As");
    return invoking(at, key, [from, parseExpression(cursor)]);
  }
  if (cursor.peek(2).key === "#" && cursor.accept("line", "input")) {
    cursor.next();
    const file = parseFileNumber(cursor);
    return [assigning(at, asTarget(parseChain(cursor)), "lineinput", [file])];
  }
  const isVba = cursor.dialect === "vba";
  if (isVba && cursor.seesName(1) && cursor.accept("raiseevent")) {
    const event = textLiteral(at, cursor.name().text);
    const args = cursor.sees("(") ? parseArgumentList(cursor) : [];
    return invoking(at, key, [{ kind: "me", at }, event, ...args]);
  }
  if (isVba && (key === "lset" || key === "rset") && cursor.seesName(1) && cursor.accept(key)) {
    const target = asTarget(parseChain(cursor));
    cursor.expect("=", SYNTAX.expectedEquals);
    return [assigning(at, target, key, [target, parseExpression(cursor)])];
  }
  return cursor.peek(1).key === "#" || (isVba && key === "get") ? parseFileStatement(cursor) : undefined;
}

function parseOpen(cursor: Cursor, at: number): Statement[] {
  const path = parseExpression(cursor);
  const mode = cursor.accept("for") ? FILE_MODES.find((each) => cursor.accept(each)) : "random";
  if (!mode) return cursor.expected("'Input', 'Output', 'Append', 'Random' or 'Binary'");
  while (SHARING_WORDS.includes(cursor.token.key)) cursor.next();
  cursor.expect("As");
  cursor.accept("#");
  const args = [path, textLiteral(at, mode), parseExpression(cursor)];
  if (cursor.accept("len", "=")) args.push(parseExpression(cursor));
  return invoking(at, "open", args);
}

function parseFileNumber(cursor: Cursor): Expression {
  cursor.accept("#");
  const file = parseExpression(cursor);
  if (!cursor.atEndOfStatement) cursor.expect(",");
  return file;
}

function parseFileStatement(cursor: Cursor): Statement[] | undefined {
  const { at, key } = cursor.token;
  const accept = (...keys: string[]): boolean => keys.includes(key) && cursor.accept(key);
  if (accept("close", "seek", "put", "width")) return invoking(at, key, parseArguments(cursor));
  if (accept("print", "write"))
    return invoking(at, key, [parseFileNumber(cursor), ...parseOutputList(cursor)]);
  if (accept("lock", "unlock")) {
    const args = [parseFileNumber(cursor)];
    while (!cursor.atEndOfStatement) if (!cursor.accept("to")) args.push(parseExpression(cursor));
    return invoking(at, key, args);
  }
  if (accept("input")) {
    const file = parseFileNumber(cursor);
    const targets = cursor.list(() => asTarget(parseChain(cursor)));
    // What a variable holds once it is given Empty shows its declared type, which decides how a field is read.
    return targets.flatMap((target) => [
      assigning(at, target, "beforeinput", [file]),
      assigning(at, target, key, [file, target]),
    ]);
  }
  if (!accept("get")) return undefined;
  const file = parseFileNumber(cursor);
  const position = cursor.sees(",") ? undefined : parseExpression(cursor);
  cursor.expect(",");
  const target = asTarget(parseChain(cursor));
  return [assigning(at, target, key, [file, position, target])];
}

/** Each item is two arguments: "value", "spc", "tab", "," or ";", and then its value, or Empty. */
function parseOutputList(cursor: Cursor): Expression[] {
  const args: Expression[] = [];
  while (!cursor.atEndOfStatement) {
    const { at, key } = cursor.token;
    const isValue = ![",", ";", "spc", "tab"].some((each) => cursor.accept(each));
    const [count] = (key === "spc" || key === "tab") && cursor.sees("(") ? parseArgumentList(cursor) : [];
    const value = isValue ? parseExpression(cursor) : count;
    args.push(textLiteral(at, isValue ? "value" : key), value ?? { kind: "keyword", at, value: "empty" });
  }
  return args;
}
