// The grammar of CATIA's Edit > Search:
//   query = group ["," scope]     group = term {("&" | "+" | "-") term}
//   term = "(" group ")" | word {"." word} [comparison value]

import type { Comparison } from "#catia/knowledge/model/values/kinds.ts";
import { invalidArgument, quote } from "#com";

const SCOPES = ["all", "in", "from", "sel", "scr"] as const;

export type Scope = (typeof SCOPES)[number];
export type Operator = "&" | "+" | "-";

/** Such as `CATPrtSearch.Point` or `Name=Hole*`. */
export interface Criterion {
  readonly words: readonly string[];
  readonly test?: { readonly comparison: Comparison; readonly value: string };
}

/** As in CATIA, no operator binds more tightly than another: each applies to all that is left of it. */
export interface Group {
  readonly steps: readonly { readonly operator: Operator; readonly term: Group | Criterion }[];
}

export interface Query {
  readonly group: Group;
  readonly scope: Scope;
}

const MAX_QUERY_LENGTH = 100_000;
const MAX_NESTING = 200;

const COMPARISONS: Readonly<Record<string, Comparison>> = {
  "=": "==",
  "==": "==",
  ":": "==",
  "!=": "<>",
  "<>": "<>",
  "<": "<",
  "<=": "<=",
  "=<": "<=",
  ">": ">",
  ">=": ">=",
  "=>": ">=",
};

const COMPARISON = /[=!<>]=|<>|=[<>]|[=:<>]/y;
const OPERATOR = /[&+-]/y;
const SPACE = /\s*/y;
const BARE_WORD = /[^'.&+\-(),=:<>!]+/y;
const SCOPE = /,\s*(?:[a-z]+\s*)?$/iy;
/** What makes a sign within a value an operator, so that `Name=M6-20` needs no quotes. */
const SIGN_AND_TERM = /[+-]\s*(?:[('.]|\p{L}[\p{L}\d_ ]*(?:[=:<>!]|\.['\p{L}*]|\.2D))/uy;

class QueryParser {
  #position = 0;

  constructor(private readonly text: string) {}

  parse(): Query {
    const group = this.#group(0);
    const start = this.#position;
    if (start === this.text.length) return { group, scope: "all" };
    const ending = this.#take(SCOPE) ?? this.#refuse("expected &, +, - or a comma and a scope");
    const word = ending.slice(1).trim().toLowerCase();
    const scope = SCOPES.find((known) => known === word);
    return {
      group,
      scope: scope ?? this.#refuse(`the scope must be one of ${SCOPES.join(", ")}`, start + 1),
    };
  }

  #group(depth: number): Group {
    if (depth > MAX_NESTING) this.#refuse(`brackets may nest only ${MAX_NESTING} deep`);
    const steps: Group["steps"][number][] = [];
    for (let operator: string | undefined = "+"; operator; operator = this.#take(OPERATOR)) {
      steps.push({ operator: operator as Operator, term: this.#term(depth) });
      this.#take(SPACE);
    }
    return { steps };
  }

  #term(depth: number): Group | Criterion {
    this.#take(SPACE);
    if (!this.#skip("(")) return this.#criterion();
    const group = this.#group(depth + 1);
    return this.#skip(")") ? group : this.#refuse("expected )");
  }

  #criterion(): Criterion {
    // `.Point` is a point of any workbench, and `..Name=A` is anything of that name.
    const lacksWorkbench = this.#skip(".");
    const lacksType = lacksWorkbench && this.#skip(".");
    const words = lacksWorkbench && !lacksType ? ["*"] : [];
    do words.push(this.#word());
    while (this.#skip("."));

    const comparison = COMPARISONS[this.#take(COMPARISON) ?? ""];
    if (words.length > (comparison ? 3 : 2))
      this.#refuse("expected Package.Type, or Package.Type.Attribute=value");
    return comparison ? { words, test: { comparison, value: this.#value() } } : { words };
  }

  #word(): string {
    this.#take(SPACE);
    const start = this.#position;
    const word = this.#quoted() ?? this.#take(BARE_WORD)?.trim();
    this.#take(SPACE);
    return word || this.#refuse("expected a type or an attribute, as in Name=Hole*", start);
  }

  /** Bare and quoted pieces run together, as in `Line'.'1*`. Brackets that the value opens are its own. */
  #value(): string {
    this.#take(SPACE);
    const start = this.#position;
    let value = "";
    let lengthWithoutSpace = 0;
    let brackets = 0;
    while (this.#position < this.text.length && (brackets > 0 || !this.#endsValue(start))) {
      const quoted = this.#quoted();
      const piece = quoted ?? this.text.charAt(this.#position++);
      if (quoted === undefined) brackets += Number(piece === "(") - Number(piece === ")");
      value += piece;
      if (quoted !== undefined || piece.trim() !== "") lengthWithoutSpace = value.length;
    }
    if (brackets > 0) this.#refuse("expected )");
    if (this.#position === start) this.#refuse("expected a value; write '' for an empty one");
    return value.slice(0, lengthWithoutSpace);
  }

  #endsValue(start: number): boolean {
    const character = this.text.charAt(this.#position);
    if (character === "&" || character === ")") return true;
    if (character === ",") return this.#sees(SCOPE);
    if ((character !== "+" && character !== "-") || this.#position === start) return false;
    return /\s/.test(this.text.charAt(this.#position - 1)) || this.#sees(SIGN_AND_TERM);
  }

  #quoted(): string | undefined {
    const start = this.#position;
    if (!this.#skip("'")) return undefined;
    const end = this.text.indexOf("'", this.#position);
    if (end < 0) this.#refuse("this quote is never closed", start);
    this.#position = end + 1;
    return this.text.slice(start + 1, end);
  }

  #skip(character: string): boolean {
    const isThere = this.text[this.#position] === character;
    if (isThere) this.#position++;
    return isThere;
  }

  #sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.#position;
    return pattern.test(this.text);
  }

  #take(pattern: RegExp): string | undefined {
    const start = this.#position;
    if (!this.#sees(pattern)) return undefined;
    this.#position = pattern.lastIndex;
    return this.text.slice(start, this.#position);
  }

  #refuse(fault: string, position = this.#position): never {
    return invalidArgument(`column ${position + 1} of the query ${quote(this.text)}: ${fault}`);
  }
}

export function parseQuery(text: string): Query {
  if (text.length > MAX_QUERY_LENGTH)
    invalidArgument(`a query may have at most ${MAX_QUERY_LENGTH} characters`);
  return new QueryParser(text).parse();
}
