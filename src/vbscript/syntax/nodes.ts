// Makes the nodes that stand for something which is written in another way.
import type { Arguments, Call, Expression, Identifier, Name, Statement, Target } from "./ast.ts";
import { SYNTAX, VbSyntaxError } from "./syntax-error.ts";

export function named(at: number, text: string): Name {
  return { text, key: text.toLowerCase(), at };
}

export function identifier(name: Name): Identifier {
  return { kind: "identifier", at: name.at, name };
}

export function textLiteral(at: number, value: string): Expression {
  return { kind: "string", at, value };
}

/** A call of VBA's runtime, by a name that starts with `#`, so that no name of a macro's hides it. */
export function intrinsic(at: number, name: string, args: Arguments): Call {
  return { kind: "call", at, callee: identifier(named(at, `#${name}`)), args };
}

export function assignment(at: number, target: Target, value: Expression): Statement {
  return { kind: "assignment", at, isSet: false, target, value };
}

export function asTarget(target: Expression): Target {
  if (target.kind === "identifier" || target.kind === "member" || target.kind === "call") return target;
  throw new VbSyntaxError("this cannot be assigned to", target.at, SYNTAX.expectedIdentifier);
}
