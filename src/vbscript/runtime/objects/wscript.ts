import { quit } from "../errors.ts";
import { piece } from "../operators/arithmetic.ts";
import { isTrue, toLong, toScalar } from "../values/convert.ts";
import { NULL, type Value, type VbObject } from "../values/variant.ts";
import { failAssertion } from "./assert.ts";
import { listClass, type NativeMember, nativeClass } from "./native.ts";

/** The macro as it was started. */
interface Invocation {
  readonly path: string;
  args(): readonly Value[];
  print(line: string): void;
}

/** `WScript.Echo True` prints -1, though `CStr(True)` is "True". */
function echoed(value: Value): string {
  const scalar = toScalar(value);
  if (scalar === NULL) return "null";
  return piece(typeof scalar === "boolean" ? 0 - Number(scalar) : scalar);
}

function printing(show: (value: Value) => string, separator: string): NativeMember<Invocation> {
  return {
    takes: [0, Number.POSITIVE_INFINITY],
    get: ({ print }, ...values) => print(values.map((value) => show(value)).join(separator)),
  };
}

const Arguments = listClass("IArguments2", (argument: Value) => argument);

export const WScript = nativeClass<Invocation & { createObject(progId: Value): VbObject }>("WScript", {
  echo: printing(echoed, " "),
  arguments: { get: ({ args }) => Arguments.with(args()) },
  quit: { takes: [0, 1], get: (_invocation, exitCode = 0) => quit(toLong(exitCode)) },
  createObject: { takes: [1, 1], get: ({ createObject }, progId) => createObject(progId) },
  scriptFullName: { get: ({ path }) => path },
  scriptName: { get: ({ path }) => path.replace(/^.*[/\\]/, "") },
  // Nothing else runs while a macro waits, so there is nothing to wait for.
  sleep: { takes: [1, 1], get: (_invocation, milliseconds) => void toLong(milliseconds) },
});

export const Debug = nativeClass<Invocation>("Debug", {
  print: printing((value) => (value === NULL ? "Null" : piece(value)), "\t"),
  assert: {
    takes: [1, 1],
    get(_invocation, condition) {
      if (!isTrue(condition)) failAssertion("the condition of Debug.Assert is not true");
    },
  },
});
