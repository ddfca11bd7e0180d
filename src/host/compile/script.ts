import { fail } from "#com";
import type { StagedFiles } from "#files/staged-files.ts";
import { decodeUserFile } from "#files/text.ts";
import { MEGABYTE } from "#platform/host-heap.ts";
import type { Program } from "#sandbox/sandbox.ts";
import { type Position, splitLines } from "#text/lines.ts";
import { type Place, RunFailure } from "../result.ts";
import type { CompileBudget } from "./budget.ts";
import type { Instrument } from "./instrument.ts";

/** A user's file, decoded. */
export interface Source {
  /** As errors name it. */
  readonly name: string;
  /** Absolute. It need not exist. */
  readonly path: string;
  readonly text: string;
  /** Only a `.catvba` file has these, and it has no text. */
  readonly bytes?: Uint8Array;
}

/** A place, with the text of its line. */
export interface Excerpt extends Place {
  sourceLine: string;
}

/** A place in a file that was compiled. */
export interface Origin extends Position {
  readonly source: Source;
}

export interface CompiledScript {
  readonly program: Program;
  /** The user's place for a line and column of the program, both from 1. Added code has none. */
  locate(line: number, column: number): Excerpt | undefined;
  /** The same with the whole file, for JavaScript. */
  originOf?(line: number, column: number): Origin | undefined;
  /** The guest half of its language's runtime. */
  readonly runtime?: string;
  /** The export that a run calls, if the language has rules of its own for finding it. */
  readonly entry?: string;
}

export interface CompileContext {
  readonly frameName: string;
  readonly budget: CompileBudget;
  /** For imports. */
  readonly files: StagedFiles;
  readonly encoding: string | undefined;
  readonly onInput: ((path: string) => void) | undefined;
  /** The source of the modules that the embedder supplies, by name. */
  readonly modules?: Readonly<Record<string, string>>;
  /** Called when a file's code page is uncertain. */
  readonly warn?: (text: string) => void;
  /** The modules of the script's VBA project. */
  readonly project?: readonly Source[];
  readonly instrument?: Instrument;
  /** Absent if the script is loaded for later calls. */
  readonly run?: { readonly entry: string | undefined };
}

export type Reading = Pick<CompileContext, "encoding" | "onInput" | "warn">;

export interface Language {
  /** Throws `RunFailure` for an error in the source. */
  compile(source: Source, context: CompileContext): CompiledScript | Promise<CompiledScript>;
  /** The same in a slower way, for a program that the engine could not parse. */
  recompile?(source: Source, context: CompileContext): Promise<CompiledScript>;
  /** An export to call when the script has done its last work. */
  readonly finalExport?: string;
}

export function excerptAt({ name, text }: Omit<Source, "path">, line: number, column: number): Excerpt {
  const sourceLine = splitLines(text, line)[line - 1] ?? "";
  return { file: name, line, column, sourceLine };
}

export function syntaxError(message: string, excerpt: Excerpt | undefined): RunFailure {
  return new RunFailure({ kind: "syntax", message, ...excerpt });
}

/** The engine points at the dot before a member's name. */
export function pointingAtNames({ program, locate }: CompiledScript): CompiledScript {
  let lines: string[] | undefined;
  return {
    program,
    locate(line, column) {
      lines ??= program.code.split("\n");
      return locate(line, lines[line - 1]?.[column - 1] === "." ? column + 1 : column);
    },
  };
}

export const PROJECT_FILE = /\.catvba$/i;
const MAX_SOURCE_MB = 32;

export function requireCompilableSize(bytes: number, name: string): void {
  if (bytes > MAX_SOURCE_MB * MEGABYTE) {
    fail(`"${name}" is larger than the ${MAX_SOURCE_MB} MB that a script may have`);
  }
}

export function readSource(
  path: string,
  name: string,
  context: Omit<CompileContext, "frameName" | "budget">,
): Source {
  const { files, encoding, onInput, warn } = context;
  onInput?.(path);
  requireCompilableSize(files.size(path), name);
  if (PROJECT_FILE.test(name)) return { name, path, text: "", bytes: files.read(path) };
  return { name, path, text: decodeUserFile(files.read(path), { name, encoding, warn }).text };
}
