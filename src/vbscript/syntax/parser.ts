import type { Expression, Name, Program, Select, Statement } from "./ast.ts";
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
import { withoutConditionals } from "./conditionals.ts";
import { Cursor, nameOf } from "./cursor.ts";
import { parseReDim } from "./declarations.ts";
import { parseClass, parseDefinition } from "./definitions.ts";
import { type Dialect, withoutHeader } from "./dialect.ts";
import { defaultSettings, parseDirective } from "./directives.ts";
import { parseExpression } from "./expressions.ts";
import { parseIntrinsic } from "./intrinsics.ts";
import { type Reserve, tokenize } from "./lexer.ts";
import { SYNTAX } from "./syntax-error.ts";

const BLOCK_ENDS = new Set(["else", "elseif", "endif", "case", "loop", "wend", "next"]);

/** Throws `VbSyntaxError` at the first fault. */
export function parseProgram(source: string, dialect: Dialect = "vbscript", reserve?: Reserve): Program {
  const code = withoutConditionals(dialect === "vba" ? withoutHeader(source) : source);
  return new Parser(new Cursor(tokenize(code, dialect, reserve), dialect)).program();
}

/** Reads text that is one expression, as `Eval` takes. */
export function parseLoneExpression(
  source: string,
  reserve?: Reserve,
  dialect: Dialect = "vbscript",
): Expression {
  const cursor = new Cursor(tokenize(source, dialect, reserve), dialect);
  const expression = parseExpression(cursor);
  cursor.skipSeparators();
  if (cursor.token.kind !== "eof") cursor.expected("the end of the expression");
  return expression;
}

class Parser implements BlockParser {
  private readonly settings = defaultSettings();
  private readonly jumpTargets = new Set<string>();
  private readonly hasGoSub: boolean;

  constructor(readonly cursor: Cursor) {
    this.hasGoSub = cursor.dialect === "vba" && cursor.tokens.some(({ key }) => key === "gosub");
    cursor.tokens.forEach(({ key }, index) => {
      if (key === "goto" || key === "resume") this.jumpTargets.add(cursor.peek(index + 1).text.toLowerCase());
    });
  }

  program(): Program {
    const body = this.block();
    if (this.cursor.token.kind !== "eof") this.cursor.expected("a statement", SYNTAX.expectedStatement);
    return { ...this.settings, dialect: this.cursor.dialect, body };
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
        if (parseDirective(cursor, this.settings)) continue;
        const label = this.label();
        if (label) {
          body.push(label);
          continue;
        }
        for (const each of parseIntrinsic(cursor) ?? [this.statement()]) body.push(each);
        if (!cursor.atEndOfStatement) {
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

  private label(): Statement | undefined {
    const { cursor } = this;
    const { at, text, kind } = cursor.token;
    if (!this.atStartOfLine) return undefined;
    const isAllowed = cursor.dialect === "vba" || this.jumpTargets.has(text.toLowerCase());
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
    if ((cursor.dialect !== "vba" || cursor.seesName(1)) && cursor.accept("class"))
      return parseClass(this, at);
    if (cursor.accept("set") || cursor.accept("let")) return parseAssignment(cursor, at, key === "set");
    if (cursor.accept("call")) return parseExplicitCall(cursor, at);
    if (cursor.accept("redim")) return parseReDim(cursor, at);
    if (cursor.accept("exit")) return this.exit(at);
    if (cursor.accept("on")) return this.on(at);
    if (this.hasGoSub && cursor.accept("gosub")) return { kind: "gosub", at, label: this.labelName() };
    if (this.hasGoSub && cursor.accept("return")) return { kind: "return", at };
    if (cursor.accept("resume")) return this.resume(at);
    if (cursor.accept("goto")) return { kind: "goto", at, label: this.labelName() };
    if (cursor.accept("stop")) return { kind: "stop", at };
    if (cursor.accept("end")) return { kind: "end", at };
    if (cursor.peek(1).key !== "=" && cursor.accept("erase")) {
      return { kind: "erase", at, arrays: cursor.list(() => parseExpression(cursor)) };
    }
    if (cursor.seesName() || key === "." || key === "me" || key === "(") return parseAssignmentOrCall(cursor);
    return cursor.expected("a statement", SYNTAX.expectedStatement);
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

  private on(at: number): Statement {
    const { cursor } = this;
    if (cursor.dialect !== "vba" || cursor.sees("error") || cursor.sees("local")) return this.onError(at);
    // `On n GoTo a, b` is a `Select Case` of jumps.
    const subject = parseExpression(cursor);
    const kind = cursor.accept("gosub") ? "gosub" : "goto";
    if (kind === "goto") cursor.expect("GoTo");
    const cases = cursor
      .list(() => this.labelName())
      .map((label, place): Select["cases"][number] => ({
        tests: [
          { kind: "compare", operator: "=", value: { kind: "number", at, value: place + 1, type: "Long" } },
        ],
        body: [{ kind, at, label }],
      }));
    return { kind: "select", at, subject, cases, otherwise: [] };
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
