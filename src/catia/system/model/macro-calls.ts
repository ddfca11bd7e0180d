// `SystemService.Evaluate` and `ExecuteScript`: one macro calls another.
import { enumeration, notImplemented, type ScriptValue, t, type ValueOf, type ValueType } from "#com";
import type { MacroCall, Run } from "#environment/environment.ts";
import { readDataFile } from "#environment/environment.ts";

export const CATScriptLanguage = enumeration("CATScriptLanguage", [
  "CATVBScriptLanguage",
  "CATVBALanguage",
  "CATBasicScriptLanguage",
  "CATJavaLanguage",
  "CATJScriptLanguage",
]);

export const CatScriptLibraryType = enumeration("CatScriptLibraryType", [
  "catScriptLibraryTypeDocument",
  "catScriptLibraryTypeDirectory",
  "catScriptLibraryTypeVBAProject",
]);

const MACRO_FILE = /\.(catscript|catvbs|vbs|bas)$/i;

/** It only passes through the host, so an object keeps the interface that it came as. */
export const passedOn: ValueType<ScriptValue> = {
  ...t.variant,
  read: (value) => value,
  write: (value) => value,
};

export const procedureCall = { procedure: t.string, args: t.optional(t.array(passedOn), []) };

type ProcedureCall = Omit<MacroCall, "source">;

export function evaluate(
  run: Run,
  { text, language, ...call }: ProcedureCall & { text: string; language: ValueOf<typeof CATScriptLanguage> },
): ScriptValue {
  if (language === "CATJavaLanguage" || language === "CATJScriptLanguage") {
    notImplemented("only VBScript, CATScript and VBA can be evaluated");
  }
  const path = language === "CATVBALanguage" ? "evaluated.bas" : "evaluated.catvbs";
  return run.callMacro({ ...call, source: { name: "<evaluated text>", path, text } });
}

export function executeScript(
  run: Run,
  how: ProcedureCall & { library: string; type: ValueOf<typeof CatScriptLibraryType>; program: string },
): ScriptValue {
  const { library, type, program, ...call } = how;
  const { files } = run;
  if (type === "catScriptLibraryTypeDocument") {
    notImplemented("macros inside documents cannot be read; export them to a folder");
  }
  if (type === "catScriptLibraryTypeVBAProject") {
    const path = files.resolve(library);
    const source = { name: files.access.display(path), path, text: "", bytes: files.read(path) };
    return run.callMacro({ source, procedure: `${program}.${call.procedure}`, args: call.args });
  }
  if (!MACRO_FILE.test(program))
    notImplemented("only .CATScript, .catvbs, .vbs and .bas files can be executed");
  const path = files.resolve(program, library || ".");
  const text = readDataFile(run, path);
  return run.callMacro({ ...call, source: { name: files.access.display(path), path, text } });
}
