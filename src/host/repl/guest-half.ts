import type { ScriptObject, ScriptValue } from "#com";
import { REPL_HELPER } from "#sandbox/protocol.ts";
import type { Program, Sandbox, Steps } from "#sandbox/sandbox.ts";
import replRuntime from "../../sandbox/guest/repl.ts?guest";

export function expression(code: string): Program {
  return { code, form: "expression", frameName: "<repl>" };
}

/** Calls one of the functions of `guest/repl.ts`. */
export function askGuest(sandbox: Sandbox, request: string, ...args: ScriptValue[]): ScriptValue {
  sandbox.requireRuntime(replRuntime);
  return (sandbox.evaluate(expression(REPL_HELPER)) as ScriptObject).call(request, args);
}

/** Runs an entry and awaits it. Gives a pointer, the text of any other value, or nothing. */
export function* runEntry(sandbox: Sandbox, program: Program): Steps<ScriptValue> {
  if (program.form !== "entry") {
    yield* sandbox.load(program);
    return undefined;
  }
  askGuest(sandbox, "adopt", sandbox.evaluate(program));
  yield* sandbox.load(expression(`${REPL_HELPER}.pending`));
  return askGuest(sandbox, "take");
}
