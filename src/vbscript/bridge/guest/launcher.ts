// The guest half of the bridge: the ways to start a macro, for both runtimes.

import type { GuestKit } from "#sandbox/guest/main.ts";
import { Fault, Quit, raise, VbError, withFullErrors } from "../../runtime/errors.ts";
import type { Host, Unit } from "../../runtime/macro.ts";
import { listenToTraps } from "../../runtime/objects/err.ts";
import type { Procedure } from "../../runtime/objects/procedure.ts";
import { beginLifetimes, useTripwires } from "../../runtime/objects/termination.ts";
import { arrayOf } from "../../runtime/values/arrays.ts";
import { toNumber, toText } from "../../runtime/values/convert.ts";
import { EMPTY, isArray, Type, typeOf, type Value } from "../../runtime/values/variant.ts";
import { FINISH, Given, type Launch, MARKED_DOUBLE, MARKING_DOUBLES, Wanted } from "../protocol.ts";
import { exported, fromHost, useHostObjects } from "./conversions.ts";
import { construct, hostGlobal } from "./globals.ts";
import { HostObject, hostObject } from "./host-object.ts";
import { ask, kit } from "./requests.ts";

const COMPILATION_SOURCE = "Microsoft VBScript compilation error";
const MAX_CACHED_UNITS = 256;

// biome-ignore lint/security/noGlobalEval: it is given only what the compiler made, inside the sandbox
const evaluate = globalThis.eval;
const cachedUnits = new Map<string, Unit>();

export const host: Host = {
  global: hostGlobal,
  construct,
  print: (line) => kit.host.print("out", line),
  arguments: () => ask("arguments").map((each) => fromHost(each, Given.Other)),
  createObject(progId) {
    const pointer = ask("createObject", progId);
    return pointer ? hostObject(pointer) : undefined;
  },
  runningObject(progId) {
    const pointer = ask("runningObject", progId);
    return pointer ? hostObject(pointer) : undefined;
  },
  compile(source, goal) {
    const kept = cachedUnits.get(goal + source);
    if (kept) return kept;
    const code = ask("compile", source, goal);
    if (typeof code !== "string") {
      const [number, cause] = code;
      throw new VbError(number, { cause, source: COMPILATION_SOURCE });
    }
    const unit: Unit = evaluate(code);
    if (cachedUnits.size >= MAX_CACHED_UNITS) cachedUnits.clear();
    cachedUnits.set(goal + source, unit);
    return unit;
  },
};

/** Runs a macro's top level, and gives the way to find its procedures. */
type Begin = () => (name: string) => Procedure | undefined;

/** Gives undefined if the macro quit without a fault. */
function untilQuit<Result>(work: () => Result): Result | undefined {
  try {
    return withFullErrors(work);
  } catch (error) {
    if (error instanceof Quit && error.exitCode === 0) return undefined;
    throw error;
  }
}

/** Runs a macro's top level. Its exports are its procedures, named in any letter case. */
function startMacro(begin: Begin): object {
  const endObjects = beginLifetimes();
  const procedureNamed = untilQuit(begin);
  const find = (name: string | symbol): unknown => {
    if (name === FINISH) return () => untilQuit(endObjects);
    const procedure = typeof name === "string" ? procedureNamed?.(name) : undefined;
    const call = (args: Value[]): Value => untilQuit(() => procedure?.callFromOutside(args)) ?? EMPTY;
    return procedure && exported(call, Wanted.Data);
  };
  return new Proxy(
    {},
    {
      get: (_, name) => find(name),
      getOwnPropertyDescriptor: (_, name) =>
        find(name) ? { value: find(name), configurable: true } : undefined,
    },
  );
}

function withDoublesMarked(value: Value): Value {
  if (isArray(value)) return arrayOf(value.bounds, value.items.map(withDoublesMarked), value.element);
  const isReal = [Type.Single, Type.Double, Type.Currency].includes(typeOf(value));
  return isReal ? fromHost({ [MARKED_DOUBLE]: toNumber(value) }, Given.Real) : value;
}

/** Gives a function of a procedure's name and arguments. Each call runs the macro afresh, top level first. */
function prepareMacro(begin: Begin): unknown {
  function call([name = "", ...args]: Value[]): Value {
    const endObjects = beginLifetimes();
    const result = untilQuit(() => {
      const procedure = begin()(toText(name)) ?? raise(Fault.NoSuchProcedure, `'${toText(name)}'`);
      return procedure.callFromOutside(args);
    });
    untilQuit(endObjects);
    return result ?? EMPTY;
  }
  const markingDoubles = exported((args) => withDoublesMarked(call(args)), Wanted.Variant);
  return Object.assign(exported(call, Wanted.Variant), { [MARKING_DOUBLES]: markingDoubles });
}

/** `begin` gets what the compiled code passes to the launcher. */
export function install<Compiled extends unknown[]>(
  given: GuestKit,
  key: string,
  begin: (...compiled: Compiled) => ReturnType<Begin>,
): void {
  const launcher: Record<Launch, (...compiled: Compiled) => unknown> = {
    start: (...compiled) => startMacro(() => begin(...compiled)),
    prepare: (...compiled) => prepareMacro(() => begin(...compiled)),
  };
  Object.assign(kit, given);
  useHostObjects({ HostObject, hostObject });
  useTripwires(kit.host);
  listenToTraps(({ message, stack = "", isGap }) => ask("trapped", message, stack, isGap));
  // JavaScript that calls a macro catches its errors as it does those of any other failed call.
  Object.setPrototypeOf(VbError.prototype, kit.ComError.prototype);
  Object.defineProperty(globalThis, Symbol.for(key), { value: launcher });
}
