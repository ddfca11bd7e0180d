import type { Expression, Name, Program, Statement } from "./ast.ts";
import {
  type BlockParser,
  parseDo,
  parseFor,
  parseIf,
  parseSelect,
  parseWhile,
  parseWith,
} from "./blocks.ts";
import { parseAssignment, parseAssignmentOrCall, parseExplicitCall } from "./calls.ts";
import { Cursor, nameOf } from "./cursor.ts";
import { parseReDim } from "./declarations.ts";
import { parseClass, parseDefinition } from "./definitions.ts";
import { parseExpression } from "./expressions.ts";
import { type Reserve, tokenize } from "./lexer.ts";
import { SYNTAX, VbSyntaxError } from "./syntax-error.ts";

/**
 * One grammar reads VBScript, CATScript and exported modules, but for `Name:` at the start of a line.
 * In `vba` that is always a label; in `vbscript` it is a call, unless a `GoTo` names it.
 */
export type Dialect = "vbscript" | "vba";

export function dialectOf(path: string): Dialect {
  return /\.bas$/i.test(path) ? "vba" : "vbscript";
}

const BLOCK_ENDS = new Set(["else", "elseif", "endif", "case", "loop", "wend", "next"]);

/** Throws `VbSyntaxError` at the first fault. */
export function parseProgram(source: string, dialect: Dialect = "vbscript", reserve?: Reserve): Program {
  return new Parser(new Cursor(tokenize(source, reserve)), dialect).program();
}

/** Reads text that is one expression, as `Eval` takes. */
export function parseLoneExpression(source: string, reserve?: Reserve): Expression {
  const cursor = new Cursor(tokenize(source, reserve));
  const expression = parseExpression(cursor);
  cursor.skipSeparators();
  if (cursor.token.kind !== "eof") cursor.expected("the end of the expression");
  return expression;
}

class Parser implements BlockParser {
  private explicit = false;
  private readonly jumpTargets = new Set<string>();

  constructor(
    readonly cursor: Cursor,
    private readonly dialect: Dialect,
  ) {
    cursor.tokens.forEach(({ key }, index) => {
      if (key === "goto" || key === "resume") this.jumpTargets.add(cursor.peek(index + 1).text.toLowerCase());
    });
  }

  program(): Program {
    const body = this.block();
    if (this.cursor.token.kind !== "eof") this.cursor.expected("a statement", SYNTAX.expectedStatement);
    return { explicit: this.explicit, body };
  }

  block(): Statement[] {
    return this.statements(() => this.cursor.skipSeparators());
  }

  restOfLine(): Statement[] {
    return this.statements(() => {
      while (this.cursor.sees(":")) this.cursor.next();
    });
  }

  private statements(skipSeparators: () => void): Statement[] {
    const { cursor } = this;
    return cursor.nested(() => {
      const body: Statement[] = [];
      for (skipSeparators(); !this.atEndOfBlock(); skipSeparators()) {
        if (this.directive()) continue;
        const statement = this.label() ?? this.statement();
        body.push(statement);
        if (statement.kind !== "label" && !cursor.atEndOfStatement) {
          cursor.expected("the end of the statement", SYNTAX.expectedEndOfStatement);
        }
      }
      return body;
    });
  }

  private atEndOfBlock(): boolean {
    const { cursor } = this;
    if (cursor.sees("end")) return cursor.peek(1).kind === "word" && cursor.peek(1).key !== "else";
    return cursor.atEndOfLine || BLOCK_ENDS.has(cursor.token.key);
  }

  private get atStartOfLine(): boolean {
    return this.cursor.index === 0 || this.cursor.peek(-1).kind === "newline";
  }

  /** Consumes a line that is meant for the editor or the compiler, and does nothing at run time. */
  private directive(): boolean {
    const { cursor } = this;
    if (cursor.accept("option", "explicit")) {
      this.explicit = true;
      return true;
    }
    if (cursor.accept("stop")) return true;
    const third = cursor.peek(2);
    const isLanguage = cursor.sees("language", "=") && /^"(vb|cat)script"$/i.test(third.text);
    const isAttribute = cursor.sees("attribute") && cursor.seesName(1) && ["=", "."].includes(third.key);
    const isDefaultOption =
      cursor.sees("option", "private") ||
      cursor.sees("option", "compare", "binary") ||
      (cursor.sees("option", "base") && third.text === "0");
    if (isLanguage) cursor.index += 3;
    else if (isAttribute || isDefaultOption) cursor.skipLine();
    return isLanguage || isAttribute || isDefaultOption;
  }

  private label(): Statement | undefined {
    const { cursor } = this;
    const { at, text, kind } = cursor.token;
    if (!this.atStartOfLine) return undefined;
    const isAllowed = this.dialect === "vba" || this.jumpTargets.has(text.toLowerCase());
    const isLineNumber = kind === "literal" && /^\d+$/.test(text);
    const isLabel = isAllowed && (isLineNumber || (cursor.seesName() && cursor.peek(1).key === ":"));
    return isLabel ? { kind: "label", at, label: nameOf(cursor.next()) } : undefined;
  }

  private labelName(): Name {
    return /^\d+$/.test(this.cursor.token.text) ? nameOf(this.cursor.next()) : this.cursor.name();
  }

  private statement(): Statement {
    const { cursor } = this;
    const { at, key } = cursor.token;
    const definition = parseDefinition(this);
    if (definition) return definition;
    if (cursor.accept("if")) return parseIf(this, at);
    if (cursor.accept("select")) return parseSelect(this, at);
    if (cursor.accept("do")) return parseDo(this, at);
    if (cursor.accept("while")) return parseWhile(this, at);
    if (cursor.accept("for")) return parseFor(this, at);
    if (cursor.accept("with")) return parseWith(this, at);
    if (cursor.accept("class")) return parseClass(this, at);
    if (cursor.accept("set") || cursor.accept("let")) return parseAssignment(cursor, at, key === "set");
    if (cursor.accept("call")) return parseExplicitCall(cursor, at);
    if (cursor.accept("redim")) return parseReDim(cursor, at);
    if (cursor.accept("exit")) return this.exit(at);
    if (cursor.accept("on")) return this.onError(at);
    if (cursor.accept("resume")) return this.resume(at);
    if (cursor.accept("goto")) return { kind: "goto", at, label: this.labelName() };
    if (cursor.accept("end")) return { kind: "end", at };
    if (cursor.peek(1).key !== "=" && cursor.accept("erase")) {
      return { kind: "erase", at, arrays: cursor.list(() => parseExpression(cursor)) };
    }
    this.refuseUnsupported();
    if (cursor.seesName() || key === "." || key === "me" || key === "(") return parseAssignmentOrCall(cursor);
    return cursor.expected("a statement", SYNTAX.expectedStatement);
  }

  private refuseUnsupported(): void {
    const { cursor } = this;
    const { at, key } = cursor.token;
    const refuse = (message: string): never => {
      throw new VbSyntaxError(message, at);
    };
    if (key === "option") refuse("of the Option statements, only Option Explicit can change a default");
    if (key === "#") refuse("conditional compilation with #If is not supported");
    if (key !== "open" && cursor.peek(1).key !== "#") return;
    for (let ahead = 1; !["newline", "eof"].includes(cursor.peek(ahead).kind); ahead++) {
      if (cursor.peek(ahead).key === "#" || cursor.peek(ahead).key === "as") {
        refuse("numbered files are not supported: use Scripting.FileSystemObject or CATIA.FileSystem");
      }
    }
  }

  private exit(at: number): Statement {
    const { cursor } = this;
    if (cursor.accept("do")) return { kind: "exit", at, from: "do" };
    if (cursor.accept("for")) return { kind: "exit", at, from: "for" };
    if (["sub", "function", "property"].some((key) => cursor.accept(key))) {
      return { kind: "exit", at, from: "procedure" };
    }
    return cursor.expected("'Do', 'For', 'Sub', 'Function' or 'Property'", SYNTAX.invalidExit);
  }

  private onError(at: number): Statement {
    const { cursor } = this;
    cursor.accept("local");
    cursor.expect("Error");
    if (cursor.accept("resume", "next")) return { kind: "onError", at, action: "resumeNext" };
    if (!cursor.accept("goto")) cursor.expected("'Resume Next' or 'GoTo'");
    if (cursor.sees("-") && cursor.peek(1).text === "1") {
      cursor.index += 2;
      return { kind: "onError", at, action: "reset" };
    }
    const label = this.labelName();
    return { kind: "onError", at, action: label.key === "0" ? "off" : label };
  }

  private resume(at: number): Statement {
    if (this.cursor.accept("next")) return { kind: "resume", at, target: "next" };
    const label = this.cursor.atEndOfStatement ? undefined : this.labelName();
    return { kind: "resume", at, target: label && label.key !== "0" ? label : "same" };
  }
}
