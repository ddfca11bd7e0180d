import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet, type Session } from "#catia/automation/model/automation-object.ts";
import { comInterface, type Extension, gap, implement, method, t } from "#com";
import { variableOf } from "#environment/environment.ts";
import {
  CATScriptLanguage,
  CatScriptLibraryType,
  evaluate,
  executeScript,
  passedOn,
  procedureCall,
} from "../model/macro-calls.ts";

const NO_PROCESSES = "a sandboxed script cannot start other programs";

export class SessionServices extends Facet<Session> {
  readonly name = "SystemService";
}

export class SystemService extends comInterface({
  name: "SystemService",
  base: AnyObject,
  iid: "010508c6-7218-11d1-a5ee-00a0c9575177",
  backedBy: SessionServices,
  doc: "The script's environment variables and output, and calls to other macros.",
}) {
  Environ = method(
    "A variable that `--env` gave, in any letter case, or else an empty string. `CATStartupPath` is by default the folder of the built-in materials.",
    { name: t.string },
    t.string,
  );
  Print = method("Adds a line to the script's output.", { text: t.string });
  Evaluate = method(
    "Runs VBScript text in this sandbox, calls one of its procedures, and gives the result.",
    { text: t.string, language: CATScriptLanguage, ...procedureCall },
    passedOn,
  );
  ExecuteScript = method(
    "Runs a macro from a folder in this sandbox, calls one of its procedures, and gives the result.",
    { library: t.string, type: CatScriptLibraryType, program: t.string, ...procedureCall },
    passedOn,
  );

  ExecuteProcessus = gap(NO_PROCESSES);
  ExecuteBackgroundProcessus = gap(NO_PROCESSES);
}

export const systemServiceExtension: Extension = implement(SystemService, SessionServices, {
  Environ({ environment: { run } }, { name }) {
    const { access } = run.files;
    return (
      variableOf(run, name) ??
      (name.toLowerCase() === "catstartuppath" ? access.forScript(access.startupFolder) : "")
    );
  },
  Print: ({ environment }, { text }) => environment.run.print(text),
  Evaluate: ({ environment }, how) => evaluate(environment.run, how),
  ExecuteScript: ({ environment }, how) => executeScript(environment.run, how),
});
