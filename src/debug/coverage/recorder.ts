import type { ScriptValue } from "#com";
import { type Instrument, isInProjectFile, isUsersFile } from "#host/compile/instrument.ts";
import type { CompiledScript, Source } from "#host/compile/script.ts";
import type { Sandbox } from "#sandbox/sandbox.ts";
import { Lines } from "#text/lines.ts";
import type { Hooks } from "#vbscript/compiler/hooks.ts";
import guestHalf from "../guest/coverage.ts?guest";
import loadStatements from "../javascript/statements.ts?lazy";

/** What one run did in one file. It is plain data, so that it can come from another thread. */
export interface LinesRun {
  /** Absolute. */
  readonly path: string;
  /** Only for a module inside a `.catvba` file, which has no file of its own. */
  readonly text?: string;
  /** Each line that has a statement, and whether one of those ran. */
  readonly lines: Map<number, boolean>;
}

/** Records which lines of the user's files one run reaches. */
export class LineRecorder implements Instrument {
  readonly pauses = false;
  readonly #files = new Map<string, LinesRun>();
  readonly #points: { file: LinesRun; line: number }[] = [];

  get files(): LinesRun[] {
    return [...this.#files.values()];
  }

  hooksFor(source: Source): Hooks | undefined {
    if (!isUsersFile(source)) return undefined;
    const lines = new Lines(source.text);
    return {
      before: (at, moment) =>
        moment === "turn" || moment === "end" ? "" : this.#hookAt(source, lines.positionAt(at).line),
    };
  }

  rewrite(script: CompiledScript): CompiledScript {
    const { withStatementHooks } = loadStatements<typeof import("../javascript/statements.ts")>();
    return withStatementHooks(script, ({ source, line }) => this.#hookAt(source, line));
  }

  attach(sandbox: Sandbox): void {
    sandbox.requireRuntime(guestHalf);
  }

  answer([number]: readonly ScriptValue[]): undefined {
    const point = typeof number === "number" ? this.#points[number] : undefined;
    point?.file.lines.set(point.line, true);
  }

  #hookAt(source: Source, line: number): string {
    const { path, text } = source;
    const file = this.#files.get(path) ?? {
      path,
      text: isInProjectFile(source) ? text : undefined,
      lines: new Map(),
    };
    this.#files.set(path, file);
    if (!file.lines.has(line)) file.lines.set(line, false);
    const number = this.#points.push({ file, line }) - 1;
    return `macrohost$ran[${number}]||macrohost$report(${number})`;
  }
}
