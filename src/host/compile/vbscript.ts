import { positionAt } from "#text/lines.ts";
import {
  type CompiledMacro,
  compile,
  FINISH,
  type Launch,
  type Reserve,
  runtime,
  VbSyntaxError,
} from "#vbscript/language.ts";
import { type CompiledScript, excerptAt, type Language, type Source, syntaxError } from "./script.ts";

export { runtime };

function compileOrExplain(source: Source, launch: Launch, reserve: Reserve): CompiledMacro {
  try {
    return compile(source.text, source.path, launch, reserve);
  } catch (error) {
    if (!(error instanceof VbSyntaxError)) throw error;
    const { line, column } = positionAt(source.text, error.at);
    throw syntaxError(error.message, excerptAt(source, line, column));
  }
}

export function compileVbScript(
  source: Source,
  frameName: string,
  launch: Launch,
  reserve: Reserve,
): CompiledScript {
  const macro = compileOrExplain(source, launch, reserve);
  return {
    program: { code: macro.code, form: "expression", frameName, findsConstants: true },
    locate(line) {
      const position = macro.locate(line);
      return position && excerptAt(source, position.line, position.column);
    },
  };
}

export const vbscript: Language = {
  compile: (source, { frameName, budget }) =>
    budget.run((reserve) => compileVbScript(source, frameName, "start", reserve)),
  runtime,
  finalExport: FINISH,
};
