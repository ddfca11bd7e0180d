// Adds text to compiled JavaScript. No line moves, and errors still point at the user's own columns.

import { type AnyNode, type Node, type Program, parse } from "acorn";
import { MagicString, type SourceMapSegment } from "magic-string";
import { isUsersFile } from "#host/compile/instrument.ts";
import type { CompiledScript, Origin } from "#host/compile/script.ts";
import { Lines } from "#text/lines.ts";

const SCRIPT_FILE = /\.[cm]?[jt]s$/i;

/** What is to be done once a node's children have been visited. */
export type Leave = () => void;

export function childrenOf(node: AnyNode): AnyNode[] {
  const isNode = (value: unknown): value is AnyNode => typeof (value as Node | null)?.type === "string";
  // The getters with which esbuild lists a module's exports are not the user's code.
  if (node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "__export")
    return [];
  return Object.values(node).flat().filter(isNode);
}

export function parseJavaScript(code: string): Program {
  return parse(code, { ecmaVersion: "latest", sourceType: "module", preserveParens: true });
}

export class Rewriter {
  readonly #edited: MagicString;
  /** The engine counts lines at line feeds alone. */
  readonly #lines: Lines;

  private constructor(
    private readonly script: CompiledScript,
    readonly program: Program,
  ) {
    const { code } = script.program;
    this.#edited = new MagicString(code);
    this.#lines = new Lines(code);
  }

  /** A script that cannot be parsed stays as it is, so that the engine reports its fault as usual. */
  static rewrite(script: CompiledScript, edit: (rewriter: Rewriter) => void): CompiledScript {
    let program: Program;
    try {
      program = parseJavaScript(script.program.code);
    } catch (error) {
      if (error instanceof SyntaxError) return script;
      throw error;
    }
    const rewriter = new Rewriter(script, program);
    edit(rewriter);
    return rewriter.#finish();
  }

  textOf({ start, end }: Node): string {
    return this.script.program.code.slice(start, end);
  }

  /** Where an offset in the code comes from, if that is a script of the user's. */
  originOf(offset: number): Origin | undefined {
    const { line, column } = this.#lines.positionAt(offset);
    const origin = this.script.originOf?.(line, column);
    return origin && SCRIPT_FILE.test(origin.source.path) && isUsersFile(origin.source) ? origin : undefined;
  }

  /** Texts at one offset follow each other in the order of the calls. */
  insert(offset: number, text: string): void {
    this.#edited.appendLeft(offset, text);
  }

  wrap({ start, end }: Pick<Node, "start" | "end">, before: string, after: string): Leave {
    this.insert(start, before);
    return () => this.insert(end, after);
  }

  #finish(): CompiledScript {
    const { program, locate } = this.script;
    const edited = this.#edited;
    let lines: SourceMapSegment[][] | undefined;
    return {
      program: { ...program, code: edited.toString() },
      locate(line, column) {
        lines ??= edited.generateDecodedMap({ hires: true }).mappings;
        // A place inside a hook counts as that of the code which follows it.
        const segment = lines[line - 1]?.find(([generated]) => generated >= column - 1);
        return locate(line, (segment?.[3] ?? 0) + 1);
      },
    };
  }
}
