// The parts of declarations that hold no statements.
import type { Constant, Declarator, Dimension, Expression, Parameter, ReDim, TypeAnnotation } from "./ast.ts";
import { type Cursor, identifier } from "./cursor.ts";
import { parseExpression } from "./expressions.ts";
import { SYNTAX } from "./syntax-error.ts";

export function parseTypeAnnotation(cursor: Cursor): TypeAnnotation | undefined {
  if (!cursor.accept("as")) return undefined;
  const isNew = cursor.accept("new");
  const name = cursor.dottedName();
  // `As String * 40` and `As Double()` make no difference to variants.
  if (cursor.accept("*")) cursor.next();
  cursor.accept("(", ")");
  return { name, isNew };
}

function parseDimensions(cursor: Cursor): Dimension[] {
  cursor.expect("(", SYNTAX.expectedOpenParen);
  const dimensions = cursor.list((): Dimension => {
    const first = parseExpression(cursor);
    return cursor.accept("to")
      ? { lower: first, upper: parseExpression(cursor) }
      : { lower: undefined, upper: first };
  });
  cursor.expect(")", SYNTAX.expectedCloseParen);
  return dimensions;
}

export function parseDeclarators(cursor: Cursor): Declarator[] {
  return cursor.list(() => {
    const name = cursor.name();
    let dimensions: Dimension[] | undefined;
    if (cursor.accept("(", ")")) dimensions = [];
    else if (cursor.sees("(")) dimensions = parseDimensions(cursor);
    return { name, dimensions, type: parseTypeAnnotation(cursor) };
  });
}

export function parseReDim(cursor: Cursor, at: number): ReDim {
  const preserve = cursor.accept("preserve");
  const arrays = cursor.list(() => ({
    target: identifier(cursor.name()),
    dimensions: parseDimensions(cursor),
    type: parseTypeAnnotation(cursor),
  }));
  return { kind: "redim", at, preserve, arrays };
}

export function parseConstants(cursor: Cursor): Constant[] {
  return cursor.list(() => {
    const name = cursor.name();
    const type = parseTypeAnnotation(cursor);
    cursor.expect("=", SYNTAX.expectedEquals);
    return { name, type, value: parseExpression(cursor) };
  });
}

/** The members of an `Enum`, as constants: each is one more than the last unless it says otherwise. */
export function parseEnumMembers(cursor: Cursor): Constant[] {
  const constants: Constant[] = [];
  cursor.name();
  for (cursor.skipSeparators(); !cursor.accept("end", "enum"); cursor.skipSeparators()) {
    const name = cursor.name();
    const { at } = name;
    const previous = constants.at(-1)?.name;
    let value: Expression = { kind: "number", at, value: previous ? 1 : 0, type: "Long" };
    if (cursor.accept("=")) value = parseExpression(cursor);
    else if (previous)
      value = { kind: "binary", at, operator: "+", left: identifier(previous), right: value };
    constants.push({ name, value, type: undefined });
  }
  return constants;
}

export function parseParameters(cursor: Cursor): Parameter[] {
  if (cursor.accept("(", ")") || !cursor.accept("(")) return [];
  const parameters = cursor.list(() => parseParameter(cursor));
  cursor.expect(")", SYNTAX.expectedCloseParen);
  return parameters;
}

function parseParameter(cursor: Cursor): Parameter {
  const optional = cursor.peek(1).kind !== "symbol" && cursor.accept("optional");
  const byValue = cursor.accept("byval");
  if (!byValue) cursor.accept("byref");
  const name = cursor.name();
  cursor.accept("(", ")");
  const type = parseTypeAnnotation(cursor);
  const defaultValue = optional && cursor.accept("=") ? parseExpression(cursor) : undefined;
  return { name, byValue, optional, defaultValue, type };
}
