// What a host needs in order to run VBScript in a sandbox.

import { Lines, type Position } from "#text/lines.ts";
import { LAUNCHER, type Launch } from "./bridge/protocol.ts";
import { compileProgram } from "./compiler/compile.ts";
import { quoted } from "./compiler/context.ts";
import type { Reserve } from "./syntax/lexer.ts";
import { dialectOf, parseProgram } from "./syntax/parser.ts";

export { default as runtime } from "./bridge/guest/main.ts?guest";
export { FINISH, type Launch } from "./bridge/protocol.ts";
export type { Reserve } from "./syntax/lexer.ts";
export { VbSyntaxError } from "./syntax/syntax-error.ts";

export interface CompiledMacro {
  /** An expression that launches the macro. It needs the `runtime`. */
  readonly code: string;
  /** The place in the macro that a line of the code comes from. */
  locate(line: number): Position | undefined;
}

/** Throws `VbSyntaxError` for a fault in the source. */
export function compile(source: string, path: string, launch: Launch, reserve?: Reserve): CompiledMacro {
  const dialect = dialectOf(path);
  const { code, offsets } = compileProgram(parseProgram(source, dialect, reserve), dialect);
  const lines = new Lines(source);
  return {
    code: `globalThis[Symbol.for("${LAUNCHER}")].${launch}(${code},${quoted(path)})`,
    locate(line) {
      const offset = line > 1 ? offsets[line - 1] : undefined;
      return offset === undefined ? undefined : lines.positionAt(offset);
    },
  };
}
