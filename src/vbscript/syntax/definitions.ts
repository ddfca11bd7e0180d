// Declarations that can start with `Public` or `Private`, and the classes that are made of them.
import type { Class, Expression, Procedure, Statement } from "./ast.ts";
import type { BlockParser } from "./blocks.ts";
import type { Cursor } from "./cursor.ts";
import {
  parseConstants,
  parseDeclarators,
  parseEnumMembers,
  parseFields,
  parseParameters,
  parseTypeOf,
} from "./declarations.ts";
import { assignment, identifier, intrinsic, textLiteral } from "./nodes.ts";
import { SYNTAX, VbSyntaxError } from "./syntax-error.ts";

type Heading = Pick<Procedure, "at" | "role" | "isPrivate" | "isDefault" | "isStatic">;

/** The declaration that starts here, if one does. */
export function parseDefinition(parser: BlockParser): Statement | undefined {
  const { cursor } = parser;
  const { at } = cursor.token;
  const isPrivate = cursor.accept("private");
  const isPublic =
    !isPrivate && (cursor.accept("public") || acceptBeforeWord(cursor, "global") || acceptFriend(cursor));
  const isDefault = isPublic && acceptBeforeWord(cursor, "default");
  const isStatic = acceptBeforeWord(cursor, "static");
  const isDeclared = ["ptrsafe", "sub", "function"].includes(cursor.peek(1).key) && cursor.accept("declare");
  if (isDeclared) cursor.accept("ptrsafe");

  const role = parseRole(cursor);
  if (role) {
    const heading = { at, role, isPrivate, isDefault, isStatic };
    return isDeclared ? parseDeclared(parser, heading) : parseProcedure(parser, heading);
  }
  if (isDefault || isDeclared) cursor.expected("'Sub', 'Function' or 'Property'");
  if (cursor.accept("const")) return { kind: "const", at, isPublic, constants: parseConstants(cursor) };
  if (acceptBeforeWord(cursor, "enum")) {
    const enumeration = cursor.name();
    return {
      kind: "const",
      at,
      isPublic: !isPrivate,
      enumeration,
      constants: parseEnumMembers(cursor, enumeration),
    };
  }
  if (acceptBeforeWord(cursor, "type")) {
    return { kind: "type", at, name: cursor.name(), isPublic: !isPrivate, fields: parseFields(cursor) };
  }
  if (!cursor.accept("dim") && !isPrivate && !isPublic && !isStatic) return undefined;
  return { kind: "dim", at, isPrivate, isPublic, isStatic, variables: parseDeclarators(cursor) };
}

/** A project is all that there is, so `Friend` is as good as `Public`. */
function acceptFriend(cursor: Cursor): boolean {
  return ["sub", "function", "property", "static"].includes(cursor.peek(1).key) && cursor.accept("friend");
}

/** Takes a word that is a keyword only in front of another word, and otherwise an ordinary name. */
function acceptBeforeWord(cursor: Cursor, key: string): boolean {
  return cursor.peek(1).kind === "word" && cursor.peek(1).key !== "as" && cursor.accept(key);
}

function parseRole(cursor: Cursor): Procedure["role"] | undefined {
  const routine = (["sub", "function"] as const).find((role) => cursor.accept(role));
  return routine ?? (["get", "let", "set"] as const).find((role) => cursor.accept("property", role));
}

/** `Declare`: a procedure whose body hands its arguments to the runtime. */
function parseDeclared({ cursor }: BlockParser, heading: Heading): Procedure {
  const { token } = cursor;
  const { at } = token;
  const name = cursor.name();
  cursor.accept("cdecl");
  cursor.expect("Lib");
  const library = parseText(cursor);
  const entry = cursor.accept("alias") ? parseText(cursor) : textLiteral(at, name.text);
  const parameters = parseParameters(cursor);
  const call = intrinsic(at, "declared", [
    library,
    entry,
    ...parameters.map((each) => identifier(each.name)),
  ]);
  const body: Statement[] = [
    heading.role === "sub" ? { kind: "invocation", at, call } : assignment(at, identifier(name), call),
  ];
  return { kind: "procedure", ...heading, name, parameters, returnType: parseTypeOf(cursor, token), body };
}

function parseText(cursor: Cursor): Expression {
  const { literal } = cursor.token;
  if (literal?.kind !== "string") return cursor.expected("a string");
  cursor.next();
  return literal;
}

function parseProcedure(parser: BlockParser, heading: Heading): Procedure {
  const { cursor } = parser;
  const { token } = cursor;
  const name = cursor.name();
  const parameters = parseParameters(cursor);
  const returnType = parseTypeOf(cursor, token);
  const body = parser.block();
  const closers = { sub: "Sub", function: "Function", get: "Property", let: "Property", set: "Property" };
  const endAt = cursor.token.at;
  cursor.expect(`End ${closers[heading.role]}`, SYNTAX.expectedEnd);
  return { kind: "procedure", ...heading, name, parameters, returnType, body, endAt };
}

export function parseClass(parser: BlockParser, at: number): Class {
  const { cursor } = parser;
  const definition: Class = { kind: "class", at, name: cursor.name(), fields: [], procedures: [] };
  for (const member of parser.block()) {
    if (member.kind === "dim") definition.fields.push(member);
    else if (member.kind === "procedure") definition.procedures.push(member);
    else if (member.kind !== "stop")
      throw new VbSyntaxError("a class holds only variables and procedures", member.at);
  }
  cursor.expect("End Class", SYNTAX.expectedEnd);
  return definition;
}
