import { quote } from "#com";
import type { TypedValue } from "../values/kinds.ts";
import { failAt, type Token, tokenize } from "./tokens.ts";

/** Everything that walks a syntax tree recurses, so its height is limited here. */
const MAX_DEPTH = 200;

/** `token` is the literal, the name, the operator or the function's name. A method's first operand is its string. */
export type Syntax = { readonly token: Token; readonly height: number } & (
  | { readonly type: "literal"; readonly literal: TypedValue }
  | { readonly type: "name" }
  | { readonly type: Application; readonly operands: readonly Syntax[] }
);

type Application = "operator" | "call" | "method";

/** A line of a rule. */
export type Statement =
  | { readonly type: "assignment"; readonly target: Token; readonly value: Syntax }
  | { readonly type: "procedure"; readonly name: Token; readonly operands: readonly Syntax[] }
  | { readonly type: "block"; readonly statements: readonly Statement[] }
  | {
      readonly type: "if";
      readonly condition: Syntax;
      readonly whenTrue: Statement;
      readonly whenFalse?: Statement;
    };

/** By precedence, from the lowest. */
const LEVELS = [
  ["?"],
  ["=>"],
  ["or"],
  ["and"],
  ["not"],
  ["==", "<>", "<", "<=", ">", ">="],
  ["+", "-"],
  ["*", "/"],
  ["**"],
];

function levelOf(symbol: string): number {
  return LEVELS.findIndex((symbols) => symbols.includes(symbol));
}

class Parser {
  readonly #tokens: readonly Token[];
  #position = 0;
  #depth = 0;

  constructor(source: string) {
    this.#tokens = tokenize(source);
  }

  get next(): Token {
    return this.#tokens[this.#position] as Token;
  }

  /** An expression whose operators have at least the precedence `minLevel`. */
  expression(minLevel = 0): Syntax {
    return this.#nested(() => {
      let left = this.#operand();
      for (let level = this.#nextLevel(); level >= minLevel; level = this.#nextLevel()) {
        const token = this.#take();
        left = this.#node("operator", token, [left, ...this.#rightOperands(token, level)]);
      }
      return left;
    });
  }

  /** The statements up to a closing brace or the end. */
  block(): Statement {
    const statements: Statement[] = [];
    while (this.next.type !== "end" && !this.#sees("}")) {
      if (!this.#skip(";")) statements.push(this.#statement());
    }
    return { type: "block", statements };
  }

  unexpected(wanted: string): never {
    const { next } = this;
    const found =
      next.type === "end" ? "the text ends" : `found ${quote(next.source.slice(next.start, next.end))}`;
    return failAt(next, `expected ${wanted}, but ${found}${this.#sees("=") ? "; compare with ==" : ""}`);
  }

  #statement(): Statement {
    return this.#nested((): Statement => {
      if (this.#skip("{")) return this.#closedBy("}", this.block());
      if (this.#skip("if")) {
        const condition = this.expression();
        const whenTrue = this.#statement();
        const whenFalse = this.#skip("else") ? this.#statement() : undefined;
        return { type: "if", condition, whenTrue, whenFalse };
      }
      if (this.next.type !== "name") this.unexpected("an assignment or an if");
      const name = this.#take();
      if (this.#skip("(")) {
        const operands = this.#arguments();
        this.#skip(";");
        return { type: "procedure", name, operands };
      }
      const target = this.#closedBy("=", name);
      const value = this.expression();
      this.#skip(";");
      return { type: "assignment", target, value };
    });
  }

  #rightOperands({ text }: Token, level: number): Syntax[] {
    if (text === "?") return [this.#closedBy(":", this.expression()), this.expression()];
    const groupsFromRight = text === "**" || text === "=>";
    return [this.expression(groupsFromRight ? level : level + 1)];
  }

  #operand(): Syntax {
    const token = this.next;
    if (this.#skip("not")) return this.#node("operator", token, [this.expression(levelOf("not"))]);
    if (this.#skip("-") || this.#skip("+"))
      return this.#node("operator", token, [this.expression(levelOf("**"))]);
    let operand = this.#value();
    while (this.#skip(".")) {
      if (this.next.type !== "name") this.unexpected("a method");
      const name = this.#closedBy("(", this.#take());
      operand = this.#node("method", name, [operand, ...this.#arguments()]);
    }
    return operand;
  }

  #value(): Syntax {
    const token = this.next;
    if (this.#skip("(")) return this.#closedBy(")", this.expression());
    if (token.literal) return { type: "literal", token: this.#take(), height: 1, literal: token.literal };
    if (token.type !== "name") this.unexpected("a value");
    this.#take();
    if (this.#skip("(")) return this.#node("call", token, this.#arguments());
    return { type: "name", token, height: 1 };
  }

  #arguments(): Syntax[] {
    if (this.#skip(")")) return [];
    const operands = [this.expression()];
    while (this.#skip(",")) operands.push(this.expression());
    return this.#closedBy(")", operands);
  }

  #node(type: Application, token: Token, operands: Syntax[]): Syntax {
    const height = 1 + operands.reduce((highest, operand) => Math.max(highest, operand.height), 0);
    return height > MAX_DEPTH ? tooDeep(token) : { type, token, height, operands };
  }

  #nested<Result>(parse: () => Result): Result {
    if (++this.#depth > MAX_DEPTH) tooDeep(this.next);
    const result = parse();
    this.#depth--;
    return result;
  }

  #nextLevel(): number {
    return this.next.type === "symbol" && !this.#sees("not") ? levelOf(this.next.text) : -1;
  }

  #sees(symbol: string): boolean {
    return this.next.type === "symbol" && this.next.text === symbol;
  }

  #take(): Token {
    return this.#tokens[this.#position++] as Token;
  }

  #skip(symbol: string): boolean {
    const isThere = this.#sees(symbol);
    if (isThere) this.#position++;
    return isThere;
  }

  #closedBy<Result>(symbol: string, result: Result): Result {
    return this.#skip(symbol) ? result : this.unexpected(quote(symbol));
  }
}

function tooDeep(token: Token): never {
  return failAt(token, `operations can be at most ${MAX_DEPTH} deep`);
}

export function parseExpression(source: string): Syntax {
  const parser = new Parser(source);
  const syntax = parser.expression();
  return parser.next.type === "end" ? syntax : parser.unexpected("an operator");
}

export function parseStatements(source: string): Statement {
  const parser = new Parser(source);
  const block = parser.block();
  return parser.next.type === "end" ? block : parser.unexpected("an assignment or an if");
}
