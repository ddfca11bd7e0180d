import type { Arguments, BinaryOperator, ComparisonOperator, Expression, Member } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { identifier, intrinsic, textLiteral } from "./nodes.ts";
import { SYNTAX, VbSyntaxError } from "./syntax-error.ts";

const COMPARISONS: ComparisonOperator[] = ["=", "<>", "<", "<=", ">", ">="];

/** From the loosest to the tightest. A sign binds tighter than all, so `-3 ^ 2` is 9, but in VBA it is -9. */
const LEVELS: (BinaryOperator | "&")[][] = [
  ["imp"],
  ["eqv"],
  ["xor"],
  ["or"],
  ["and"],
  [...COMPARISONS, "is", "like"],
  ["&"],
  ["+", "-"],
  ["mod"],
  ["\\"],
  ["*", "/"],
  ["^"],
];
const OPERATORS = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [String(operator), { operator, level }])),
);
const COMPARISON_LEVEL = LEVELS.findIndex((operators) => operators.includes("="));

export function isComparison(operator: string): operator is ComparisonOperator {
  return COMPARISONS.some((comparison) => comparison === operator);
}

export function parseExpression(cursor: Cursor, minLevel = 0): Expression {
  return cursor.nested(() => {
    let left = parseUnary(cursor);
    let previousLevel: number | undefined;
    for (;;) {
      const found = OPERATORS.get(cursor.token.key);
      if (!found || found.level < minLevel) return left;
      const { operator, level } = found;
      // A run of operators of one level is compiled by a loop, so only a change of level adds depth.
      if (previousLevel !== undefined && (level !== previousLevel || level === COMPARISON_LEVEL))
        cursor.deepen();
      previousLevel = level;
      const { at } = cursor.next();
      const right = parseExpression(cursor, level + 1);
      if (operator !== "&") left = { kind: "binary", at, operator, left, right };
      else if (left.kind === "concatenation") left.parts.push(right);
      else left = { kind: "concatenation", at, parts: [left, right] };
    }
  });
}

function parseUnary(cursor: Cursor): Expression {
  const { key, at } = cursor.token;
  if (cursor.accept("not")) {
    return { kind: "unary", at, operator: "not", operand: parseExpression(cursor, COMPARISON_LEVEL) };
  }
  if (key === "-" || key === "+") {
    cursor.next();
    const level = cursor.dialect === "vba" ? LEVELS.length - 1 : LEVELS.length;
    return { kind: "unary", at, operator: key, operand: parseExpression(cursor, level) };
  }
  if (key === "addressof" && cursor.seesName(1) && cursor.dialect === "vba") {
    cursor.next();
    return intrinsic(at, key, [textLiteral(at, cursor.dottedName().text)]);
  }
  if (key === "typeof" && (cursor.seesName(1) || cursor.peek(1).key === "me" || seesWithMember(cursor))) {
    cursor.next();
    const operand = parseChain(cursor);
    cursor.expect("Is");
    return { kind: "typeOf", at, operand, typeName: cursor.dottedName() };
  }
  return parseChain(cursor);
}

function seesWithMember(cursor: Cursor): boolean {
  return cursor.peek(1).key === "." && cursor.peek(1).spaceBefore;
}

/** An operand with its members and argument lists. `stopsAt` can end it before a `(` or `.`. */
export function parseChain(cursor: Cursor, stopsAt?: () => boolean): Expression {
  return cursor.nested(() => {
    let chain = parsePrimary(cursor);
    if (chain.kind === "number" || chain.kind === "string" || chain.kind === "keyword") return chain;
    while (cursor.sees("!") || ((cursor.sees("(") || cursor.sees(".")) && !stopsAt?.())) {
      cursor.deepen();
      if (cursor.sees(".")) chain = parseMember(cursor, chain);
      else if (cursor.accept("!")) chain = parseKey(cursor, chain);
      else chain = { kind: "call", at: chain.at, callee: chain, args: parseArgumentList(cursor) };
    }
    return chain;
  });
}

/** `table!Key` is `table("Key")`. */
function parseKey(cursor: Cursor, callee: Expression): Expression {
  const { at, text } = cursor.anyName();
  return { kind: "call", at: callee.at, callee, args: [textLiteral(at, text)] };
}

function parseMember(cursor: Cursor, object: Expression | undefined): Member {
  cursor.expect(".");
  const name = cursor.name();
  return { kind: "member", at: name.at, object, name };
}

function parsePrimary(cursor: Cursor): Expression {
  const { key, at, literal } = cursor.token;
  if (literal) {
    cursor.next();
    return literal;
  }
  if (cursor.seesName()) return identifier(cursor.name());
  if (key === "true" || key === "false" || key === "empty" || key === "null" || key === "nothing") {
    cursor.next();
    return { kind: "keyword", at, value: key };
  }
  if (key === ".") return parseMember(cursor, undefined);
  if (cursor.accept("me")) return { kind: "me", at };
  if (cursor.accept("new")) return { kind: "new", at, className: cursor.dottedName() };
  if (!cursor.accept("(")) cursor.expected("an expression");
  const inner = parseExpression(cursor);
  cursor.expect(")", SYNTAX.expectedCloseParen);
  return { kind: "parentheses", at, inner };
}

export function parseArgumentList(cursor: Cursor): Arguments {
  cursor.expect("(", SYNTAX.expectedOpenParen);
  const args = cursor.sees(")") ? [] : parseArguments(cursor);
  cursor.expect(")", SYNTAX.expectedCloseParen);
  return args;
}

export function parseArguments(cursor: Cursor): Arguments {
  let isNamed = false;
  return cursor.list((): Expression | undefined => {
    const { at } = cursor.token;
    if (cursor.peek(1).key !== ":=") {
      if (isNamed) throw new VbSyntaxError("an argument after a named one must be named too", at);
      return cursor.sees(",") ? undefined : parseArgument(cursor);
    }
    isNamed = true;
    const name = cursor.anyName();
    cursor.next();
    return { kind: "named", at, name, value: parseArgument(cursor) };
  });
}

function parseArgument(cursor: Cursor): Expression {
  const { at } = cursor.token;
  if (cursor.accept("byval")) return { kind: "parentheses", at, inner: parseExpression(cursor) };
  // It marks the number of a file, as in `Input(5, #1)`.
  cursor.accept("#");
  return parseExpression(cursor);
}
