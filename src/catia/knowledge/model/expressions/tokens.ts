import { ComError, didYouMean, quote } from "#com";
import { positionAt } from "#text/lines.ts";
import { KINDS, type TypedValue } from "../values/kinds.ts";
import { allUnits, toStorage, unitWithSymbol } from "../values/units.ts";

const MAX_SOURCE_LENGTH = 20_000;

/** A range in an expression's text. */
export interface Place {
  readonly source: string;
  readonly start: number;
  readonly end: number;
}

export interface Token extends Place {
  /** A `symbol` is an operator, a bracket or a keyword. */
  readonly type: "literal" | "name" | "symbol" | "end";
  /** A name without its backquotes, or a symbol in its usual spelling. */
  readonly text: string;
  readonly literal?: TypedValue;
}

/** Refuses an expression, and says where. */
export function failAt({ source, start }: Place, problem: string): never {
  const { line, column } = positionAt(source, start);
  const position = /[\r\n]/.test(source) ? `line ${line}, column ${column}` : `column ${column}`;
  throw new ComError("E_INVALIDARG", `at ${position} of ${quote(source)}: ${problem}`);
}

const SPACE = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const UNIT = /([ \t]*)(°|\p{L}[\p{L}\d_]*)/uy;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_.\\]*/uy;
const QUOTED = /"[^"]*"|`[^`]+`/y;
/** The end of a word such as `Code.Length`, before a bracket. */
const METHOD = /\.[a-z]+$/i;
const OPENING = /\s*\(/y;
const SYMBOL = /\.(?=[A-Za-z])|->|\*\*|==|<>|!=|<=|>=|=>|&&|\|\||\/(?!\*)|[-+*^<>=!?:,;(){}]/y;

const KEYWORDS = new Set(["and", "or", "not", "if", "else"]);
const USUAL_SPELLINGS: Readonly<Record<string, string>> = {
  "!=": "<>",
  "&&": "and",
  "||": "or",
  "!": "not",
  "^": "**",
  "->": ".",
};
const CONSTANTS = new Map<string, TypedValue>([
  ["true", { kind: KINDS.Boolean, value: true }],
  ["false", { kind: KINDS.Boolean, value: false }],
]);

function matchAt(pattern: RegExp, source: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(source);
}

function numberAt(source: string, start: number, digits: string): Token {
  const place = { source, start, end: start + digits.length };
  const [suffix = "", gap, symbol = ""] = matchAt(UNIT, source, place.end) ?? [];
  const unit = unitWithSymbol(symbol);
  if (!unit && gap === "") {
    failAt(place, `there is no unit ${quote(symbol)}${didYouMean(symbol, allUnits().keys())}`);
  }
  const value = unit ? toStorage(Number(digits), unit) : Number(digits);
  if (!Number.isFinite(value)) failAt(place, "this number is too large");
  const kind = unit?.kind ?? (/^\d+$/.test(digits) ? KINDS.Integer : KINDS.Real);
  const text = unit ? digits + suffix : digits;
  return { source, start, end: start + text.length, type: "literal", text, literal: { kind, value } };
}

/** Names hold dots, so a method is told from the rest of a name by its bracket. */
function wordAt(source: string, start: number): string | undefined {
  const word = matchAt(WORD, source, start)?.[0];
  return word && matchAt(OPENING, source, start + word.length) ? word.replace(METHOD, "") : word;
}

function tokenAt(source: string, start: number): Token {
  const textOf = (pattern: RegExp): string | undefined => matchAt(pattern, source, start)?.[0];
  const token = (written: string, type: Token["type"], text: string, literal?: TypedValue): Token => {
    const end = start + written.length;
    return { source, start, end, type, text, literal };
  };

  const digits = textOf(NUMBER);
  if (digits) return numberAt(source, start, digits);

  const word = wordAt(source, start);
  if (word) {
    const lowered = word.toLowerCase();
    if (CONSTANTS.has(lowered)) return token(word, "literal", word, CONSTANTS.get(lowered));
    return KEYWORDS.has(lowered) ? token(word, "symbol", lowered) : token(word, "name", word);
  }

  const quoted = textOf(QUOTED);
  if (quoted?.startsWith("`")) return token(quoted, "name", quoted.slice(1, -1));
  if (quoted) return token(quoted, "literal", quoted, { kind: KINDS.String, value: quoted.slice(1, -1) });

  const symbol = textOf(SYMBOL);
  if (symbol) return token(symbol, "symbol", USUAL_SPELLINGS[symbol] ?? symbol);

  const [character = ""] = source.slice(start, start + 2);
  const opened = { '"': "string", "`": "name", "/": "comment" }[character];
  const problem = opened ? `this ${opened} is never closed` : `${quote(character)} has no meaning here`;
  return failAt({ source, start, end: start + 1 }, problem);
}

/** The last token is always the `end`. */
export function tokenize(source: string): Token[] {
  const end: Token = { source, start: source.length, end: source.length, type: "end", text: "" };
  if (source.length > MAX_SOURCE_LENGTH) {
    failAt(
      { ...end, start: MAX_SOURCE_LENGTH },
      `an expression can have at most ${MAX_SOURCE_LENGTH} characters`,
    );
  }
  const tokens: Token[] = [];
  for (let position = 0; position < source.length; ) {
    const space = matchAt(SPACE, source, position)?.[0];
    const token = space ? undefined : tokenAt(source, position);
    if (token) tokens.push(token);
    position = token?.end ?? position + (space?.length ?? 0);
  }
  return [...tokens, end];
}

/** A name as an expression must spell it: between backquotes unless it is one plain word. */
export function spellName(name: string): string {
  const lowered = name.toLowerCase();
  const isPlain = matchAt(WORD, name, 0)?.[0] === name && !KEYWORDS.has(lowered) && !CONSTANTS.has(lowered);
  return isPlain ? name : `\`${name}\``;
}
