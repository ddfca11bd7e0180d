import {
  bareError,
  type ErrorState,
  errorNumberOf,
  Fault,
  isUnread,
  raise,
  stateOf,
  trapping,
  VbError,
} from "../errors.ts";
import { toLong, toText } from "../values/convert.ts";
import { long } from "../values/numbers.ts";
import { MISSING, type Value, type VbObject } from "../values/variant.ts";
import { type NativeMember, nativeClass } from "./native.ts";

const NO_ERROR: ErrorState = { number: 0, description: "", source: "", helpFile: "", helpContext: 0 };

export const errors = { last: NO_ERROR };

type Errors = typeof errors;

/** Gives whether it wants to hear of every trapped error, and not only of gaps. */
type TrapListener = (error: VbError) => boolean;

let trapListener: TrapListener | undefined;

export function listenToTraps(listener: TrapListener): void {
  trapListener = listener;
}

export function clearError(): void {
  errors.last = NO_ERROR;
}

/** The engine's own failures, as VBScript numbers them. Gives undefined for those that a macro may not trap. */
function asVbError(error: unknown): VbError | undefined {
  const message = error instanceof Error ? error.message : "";
  if (message === "stack overflow") return new VbError(Fault.OutOfStack);
  return /^(string too long|invalid string length)$/.test(message)
    ? new VbError(Fault.OutOfString)
    : undefined;
}

/** Stores an error in `Err` if `On Error` is in force, and otherwise throws it again. */
export function trap(error: unknown, isHandled: unknown): void {
  if (!isHandled) throw error;
  const trapped = error instanceof VbError ? error : asVbError(error);
  if (!trapped) throw error;
  errors.last = trapped.state;
  if (trapped.isGap || !trapping.isUnwatched) trapping.isUnwatched = !trapListener?.(trapped);
}

/** Runs a statement, and gives whether `On Error` trapped an error in it. */
export function fails(statement: () => void, isHandled: unknown): boolean {
  try {
    statement();
    return false;
  } catch (error) {
    trap(error, isHandled);
    return true;
  }
}

/** What is left out stays as the last error had it. */
function raiseError(
  { last }: Errors,
  code: Value,
  source: Value = MISSING,
  description: Value = MISSING,
  helpFile: Value = MISSING,
  helpContext: Value = MISSING,
): never {
  let number = toLong(code);
  if (number === 0 || number > 0xffff) raise(Fault.InvalidCall, `${number} is not an error number`);
  if (number < 0) number = errorNumberOf(number);
  const details = {
    source: source === MISSING ? last.source : toText(source),
    description: description === MISSING ? last.description : toText(description),
    helpFile: helpFile === MISSING ? last.helpFile : toText(helpFile),
    helpContext: helpContext === MISSING ? last.helpContext : toLong(helpContext),
  };
  throw isUnread() ? bareError(stateOf(number, details)) : new VbError(number, details);
}

function change(key: keyof ErrorState, value: number | string): void {
  errors.last = { ...errors.last, [key]: value };
}

function numberField(key: "number" | "helpContext"): NativeMember<Errors> {
  return { get: ({ last }) => long(last[key]), put: (_, value) => change(key, toLong(value)) };
}

function textField(key: "description" | "source" | "helpFile"): NativeMember<Errors> {
  return { get: ({ last }) => last[key], put: (_, value) => change(key, toText(value)) };
}

const ErrObject = nativeClass<Errors>("Object", {
  "": numberField("number"),
  number: numberField("number"),
  helpContext: numberField("helpContext"),
  description: textField("description"),
  source: textField("source"),
  helpFile: textField("helpFile"),
  clear: { get: clearError },
  raise: { takes: [1, 5], get: raiseError },
});

export const err: VbObject = ErrObject.with(errors);
