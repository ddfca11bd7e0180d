import { type ErrorState, errorNumberOf, Fault, raise, VbError } from "../errors.ts";
import { toLong, toText } from "../values/convert.ts";
import { long } from "../values/numbers.ts";
import { MISSING, type Value, type VbObject } from "../values/variant.ts";
import { type NativeMember, nativeClass } from "./native.ts";

const state: ErrorState = { number: 0, description: "", source: "", helpFile: "", helpContext: 0 };

let trapListener: ((error: VbError) => void) | undefined;

export function listenToTraps(listener: (error: VbError) => void): void {
  trapListener = listener;
}

export function clearError(): void {
  state.number = state.helpContext = 0;
  state.description = state.source = state.helpFile = "";
}

/** The engine's own failures, as VBScript numbers them. Gives undefined for those that a macro may not trap. */
function trappable(error: unknown): VbError | undefined {
  if (error instanceof VbError) return error;
  const message = error instanceof Error ? error.message : "";
  if (message === "stack overflow") return new VbError(Fault.OutOfStack);
  return /^(string too long|invalid string length)$/.test(message)
    ? new VbError(Fault.OutOfString)
    : undefined;
}

/** Stores an error in `Err` if `On Error` is in force, and otherwise throws it again. */
export function trap(error: unknown, isHandled: unknown): void {
  const trapped = isHandled ? trappable(error) : undefined;
  if (!trapped) throw error;
  ({
    number: state.number,
    description: state.description,
    source: state.source,
    helpFile: state.helpFile,
    helpContext: state.helpContext,
  } = trapped.state);
  trapListener?.(trapped);
}

/** What is left out stays as the last error had it. */
function raiseError(last: ErrorState, code: Value, ...details: Value[]): never {
  let number = toLong(code);
  if (number === 0 || number > 0xffff) raise(Fault.InvalidCall, `${number} is not an error number`);
  if (number < 0) number = errorNumberOf(number);
  const [source, description, helpFile, helpContext] = details.map((each) =>
    each === MISSING ? undefined : each,
  );
  throw new VbError(number, {
    source: toText(source ?? last.source),
    description: toText(description ?? last.description),
    helpFile: toText(helpFile ?? last.helpFile),
    helpContext: toLong(helpContext ?? last.helpContext),
  });
}

function numberField(key: "number" | "helpContext"): NativeMember<ErrorState> {
  return {
    get: (error) => long(error[key]),
    put: (error, value) => Object.assign(error, { [key]: toLong(value) }),
  };
}

function textField(key: "description" | "source" | "helpFile"): NativeMember<ErrorState> {
  return {
    get: (error) => error[key],
    put: (error, value) => Object.assign(error, { [key]: toText(value) }),
  };
}

const ErrObject = nativeClass<ErrorState>("Object", {
  "": numberField("number"),
  number: numberField("number"),
  helpContext: numberField("helpContext"),
  description: textField("description"),
  source: textField("source"),
  helpFile: textField("helpFile"),
  clear: { get: clearError },
  raise: { takes: [1, 5], get: raiseError },
});

export const err: VbObject = new ErrObject(state);
