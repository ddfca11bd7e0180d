// What the compiler knows of the built-in functions, by their names in lower case.
import type { Expression } from "../../syntax/ast.ts";
import type { Meanings } from "../symbols.ts";
import { ANY_DOUBLE, absolute, anyInteger, anyLong, type Facts, rounded } from "./facts.ts";

function setOf(names: string): ReadonlySet<string> {
  return new Set(names.split(" "));
}

/** Those that give a number or fail. Most others can give Null too. */
export const NUMBER_RESULTS = new Map<string, Facts>([
  ["asc", anyInteger(0, 0xff)],
  ["ascw", anyInteger()],
  ["cint", anyInteger()],
  ...["clng", "lbound", "ubound"].map((key): [string, Facts] => [key, anyLong()]),
  ...["cdbl", "sqr", "log", "exp", "sin", "cos", "tan", "atn"].map((key): [string, Facts] => [
    key,
    ANY_DOUBLE,
  ]),
]);

/** Those that give a number if their first argument is one, and its facts. */
export const FACTS_BY_ARGUMENT = new Map<string, (argument: Facts) => Facts>([
  ["abs", absolute],
  ["int", (argument) => rounded(argument, true)],
  ["fix", (argument) => rounded(argument, true)],
  ["round", (argument) => rounded(argument, argument.isWhole)],
]);

/** Gets code that evaluates the one argument, code that reads it from then on, and the call that is right for any. */
export type Inline = (first: string, again: string, general: string) => string;

const wholePart: Inline = (first, again, general) =>
  `+${first}===${again}&&${again}>=0&&${again}<2147483647?${again}|0:${general}`;

/** Those that need no call for their usual argument, where the subtype of the result makes no difference. */
export const INLINE_FUNCTIONS = new Map<string, Inline>([
  ["len", (first, _again, general) => `${first}.length??${general}`],
  ["abs", (first, again, general) => `+${first}===${again}?${again}<0?-${again}:${again}:${general}`],
  ["cdbl", (first, again, general) => `${first}.toFixed?${again}:${general}`],
  ["int", wholePart],
  ["fix", wholePart],
]);

/** Those that give a string or fail. */
export const GIVE_TEXT = setOf(
  "chr chrw cstr join replace space strreverse typename formatnumber formatcurrency formatpercent monthname weekdayname",
);
export const GIVE_BOOLEAN = setOf("cbool isarray isdate isempty isnull isnumeric isobject");
/** Those that give a string, or else Null. */
export const GIVE_TEXT_OR_NULL = setOf("mid left right lcase ucase trim ltrim rtrim hex string");
/** All others give neither an array nor an object. */
export const GIVE_ARRAYS = setOf("array filter split");

/** Their result depends on the subtype of their argument. */
export const ASK_FOR_SUBTYPE = setOf("typename vartype hex oct");
/** They give a Single or a Currency, which an Integer, a Long and a Double each combine with in their own way. */
export const GIVE_RARE_SUBTYPE = setOf("rnd timer csng ccur");
/** Their result has, or holds, the subtypes of their arguments. */
export const PASS_SUBTYPE = setOf("array abs int fix round");

/** The built-in function that an expression calls, with arguments or without. */
export function builtinIn(meanings: Meanings, expression: Expression): string | undefined {
  const named = expression.kind === "call" ? expression.callee : expression;
  const isBuiltin = named.kind === "identifier" && meanings.get(named)?.kind === "builtinFunction";
  return isBuiltin ? named.name.key : undefined;
}

/** Whether an expression is `Err.Number`, which code under `On Error` reads after every step. */
export function isErrorNumber(meanings: Meanings, expression: Expression): boolean {
  if (expression.kind !== "member" || expression.name.key !== "number") return false;
  return expression.object?.kind === "identifier" && meanings.get(expression.object)?.kind === "err";
}
