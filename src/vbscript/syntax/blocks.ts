// Statements that hold other statements.
import type {
  CaseTest,
  Expression,
  For,
  ForEach,
  Identifier,
  If,
  Loop,
  LoopTest,
  Select,
  Statement,
  With,
} from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { parseTypeAnnotation } from "./declarations.ts";
import { isComparison, parseExpression } from "./expressions.ts";
import { identifier } from "./nodes.ts";
import { SYNTAX } from "./syntax-error.ts";

export interface BlockParser {
  readonly cursor: Cursor;
  /** Statements up to the keyword that closes or divides their block. */
  block(): Statement[];
  /** Statements up to the end of the line, as after a one-line `If`. */
  restOfLine(): Statement[];
}

export function parseIf(parser: BlockParser, at: number): If {
  const { cursor } = parser;
  const condition = (): Expression => {
    const expression = parseExpression(cursor);
    cursor.expect("Then", SYNTAX.expectedThen);
    return expression;
  };
  const first = condition();
  const isOneLine = !cursor.atEndOfLine;
  const body = (): Statement[] => (isOneLine ? parser.restOfLine() : parser.block());
  const branches = [{ condition: first, body: body() }];
  while (cursor.accept("elseif")) branches.push({ condition: condition(), body: body() });
  const otherwise = cursor.accept("else") ? body() : [];
  if (isOneLine) cursor.accept("end", "if");
  else if (!cursor.accept("endif")) cursor.expect("End If", SYNTAX.expectedEnd);
  return { kind: "if", at, branches, otherwise };
}

export function parseSelect(parser: BlockParser, at: number): Select {
  const { cursor } = parser;
  cursor.expect("Case", SYNTAX.expectedCase);
  const select: Select = { kind: "select", at, subject: parseExpression(cursor), cases: [], otherwise: [] };
  cursor.skipSeparators();
  while (cursor.accept("case")) {
    if (cursor.accept("else")) {
      select.otherwise = parser.block();
      break;
    }
    select.cases.push({ tests: cursor.list(() => parseCaseTest(cursor)), body: parser.block() });
  }
  cursor.expect("End Select", SYNTAX.expectedEnd);
  return select;
}

function parseCaseTest(cursor: Cursor): CaseTest {
  if (cursor.accept("is") || isComparison(cursor.token.key)) {
    const operator = cursor.token.key;
    if (!isComparison(operator)) return cursor.expected("a comparison");
    cursor.next();
    return { kind: "compare", operator, value: parseExpression(cursor) };
  }
  const value = parseExpression(cursor);
  if (cursor.accept("to")) return { kind: "range", from: value, to: parseExpression(cursor) };
  return { kind: "compare", operator: "=", value };
}

function parseLoopTest(cursor: Cursor): LoopTest | undefined {
  const until = cursor.accept("until");
  return until || cursor.accept("while") ? { until, condition: parseExpression(cursor) } : undefined;
}

export function parseDo(parser: BlockParser, at: number): Loop {
  const { cursor } = parser;
  const before = parseLoopTest(cursor);
  const body = parser.block();
  cursor.expect("Loop", SYNTAX.expectedLoop);
  return { kind: "do", at, before, body, after: before ? undefined : parseLoopTest(cursor) };
}

export function parseWhile(parser: BlockParser, at: number): Loop {
  const before = { until: false, condition: parseExpression(parser.cursor) };
  const body = parser.block();
  parser.cursor.expect("Wend", SYNTAX.expectedWend);
  return { kind: "while", at, before, body, after: undefined };
}

export function parseFor(parser: BlockParser, at: number): For | ForEach {
  const { cursor } = parser;
  const isEach = cursor.accept("each");
  const variable = identifier(cursor.name());
  parseTypeAnnotation(cursor);
  if (isEach) {
    cursor.expect("In", SYNTAX.expectedIn);
    const collection = parseExpression(cursor);
    return { kind: "forEach", at, element: variable, collection, body: parseForBody(parser, variable) };
  }
  cursor.expect("=", SYNTAX.expectedEquals);
  const from = parseExpression(cursor);
  cursor.expect("To", SYNTAX.expectedTo);
  const to = parseExpression(cursor);
  const step = cursor.accept("step") ? parseExpression(cursor) : undefined;
  return { kind: "for", at, counter: variable, from, to, step, body: parseForBody(parser, variable) };
}

function parseForBody(parser: BlockParser, { name }: Identifier): Statement[] {
  const { cursor } = parser;
  const body = parser.block();
  cursor.expect("Next", SYNTAX.expectedNext);
  if (!cursor.seesName()) return body;
  if (cursor.token.text.toLowerCase() !== name.key)
    cursor.expected(`'Next ${name.text}'`, SYNTAX.expectedNext);
  cursor.next();
  // `Next j, i` closes two loops.
  if (cursor.sees(",")) cursor.reread(":", "next");
  return body;
}

export function parseWith(parser: BlockParser, at: number): With {
  const object = parseExpression(parser.cursor);
  const body = parser.block();
  parser.cursor.expect("End With", SYNTAX.expectedEnd);
  return { kind: "with", at, object, body };
}
