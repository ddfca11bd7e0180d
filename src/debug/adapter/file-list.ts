// The files and breakpoints as the editor knows them. A breakpoint is confirmed once its file has been compiled.
import { realpathSync } from "node:fs";
import { basename } from "node:path";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { type Breakpoint, lineToStopAt } from "../thread/messages.ts";

interface File {
  /** As the editor names it, which may be through a link. */
  editorPath?: string;
  breakpoints: readonly { id: number; line: number }[];
  /** Those that have statements. */
  lines?: readonly number[];
  /** Its place among the texts, from 1, if it is a module without a file of its own. */
  sourceReference?: number;
}

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

export class FileList {
  readonly #files = new Map<string, File>();
  readonly #texts: string[] = [];
  #lastId = 0;

  /** The path by which the run knows a source. All other methods take that. */
  pathOf({ path = "", sourceReference }: DebugProtocol.Source): string {
    const served =
      sourceReference && [...this.#files].find(([, file]) => file.sourceReference === sourceReference);
    return served ? served[0] : realPathOf(path);
  }

  setBreakpoints(
    path: string,
    editorPath: string | undefined,
    breakpoints: readonly Breakpoint[],
  ): DebugProtocol.Breakpoint[] {
    const file = this.#file(path);
    file.editorPath = editorPath;
    file.breakpoints = breakpoints.map(({ line }) => ({ id: ++this.#lastId, line }));
    return statesOf(file);
  }

  /** Gives the file's breakpoints as they are now. */
  compiled(path: string, lines: readonly number[], text: string | undefined): DebugProtocol.Breakpoint[] {
    const file = this.#file(path);
    file.lines = lines;
    if (text !== undefined) file.sourceReference ??= this.#texts.push(text);
    return statesOf(file);
  }

  sourceAt(path: string): DebugProtocol.Source {
    const { editorPath = path, sourceReference } = this.#file(path);
    return { name: basename(path), path: editorPath, sourceReference };
  }

  textWith(sourceReference: number): string | undefined {
    return this.#texts[sourceReference - 1];
  }

  #file(path: string): File {
    const file = this.#files.get(path) ?? { breakpoints: [] };
    this.#files.set(path, file);
    return file;
  }
}

function statesOf({ breakpoints, lines }: File): DebugProtocol.Breakpoint[] {
  return breakpoints.map(({ id, line }) => {
    if (!lines)
      return { id, line, verified: false, reason: "pending", message: "The run has not loaded this file." };
    const moved = lineToStopAt(line, lines);
    if (moved !== undefined) return { id, line: moved, verified: true };
    return { id, line, verified: false, reason: "failed", message: "There is no statement here or below." };
  });
}
