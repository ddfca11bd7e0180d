// The guest half of the bridge: what a sandbox evaluates before it runs any VBScript.

import type { GuestKit } from "#sandbox/guest/main.ts";
import { Fault, Quit, raise, VbError } from "../../runtime/errors.ts";
import { type Host, Macro, type Unit } from "../../runtime/macro.ts";
import { listenToTraps } from "../../runtime/objects/err.ts";
import { beginLifetimes } from "../../runtime/objects/termination.ts";
import { toText } from "../../runtime/values/convert.ts";
import { EMPTY, type Value } from "../../runtime/values/variant.ts";
import { FINISH, Given, LAUNCHER, type Launch, Wanted } from "../protocol.ts";
import { construct, hostGlobal } from "./globals.ts";
import { ask, exported, fromHost, HostObject, kit } from "./host-object.ts";

const COMPILATION_SOURCE = "Microsoft VBScript compilation error";
const MAX_CACHED_UNITS = 256;

// biome-ignore lint/security/noGlobalEval: it is given only what the compiler made, inside the sandbox
const evaluate = globalThis.eval;
const cachedUnits = new Map<string, Unit>();

const host: Host = {
  global: hostGlobal,
  construct,
  print: (line) => kit.host.print("out", line),
  arguments: () => ask("arguments").map((each) => fromHost(each, Given.Other)),
  createObject(progId) {
    const pointer = ask("createObject", progId);
    return pointer ? new HostObject(pointer) : undefined;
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

/** Gives undefined if the macro quit without a fault. */
function untilQuit<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Quit && error.exitCode === 0) return undefined;
    throw error;
  }
}

/** Runs a macro's top level. Its exports are its procedures, named in any letter case. */
function startMacro(unit: Unit, path: string): object {
  const macro = new Macro(host, path);
  const endObjects = beginLifetimes();
  const hasQuit = untilQuit(() => macro.run(unit)) === undefined;
  const find = (name: string | symbol): unknown => {
    if (name === FINISH) return () => untilQuit(endObjects);
    const procedure = typeof name === "string" && !hasQuit ? macro.procedure(name) : undefined;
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

/** Gives a function of a procedure's name and arguments. Each call runs the macro afresh, top level first. */
function prepareMacro(unit: Unit, path: string): unknown {
  return exported(([name = "", ...args]) => {
    const macro = new Macro(host, path);
    const endObjects = beginLifetimes();
    const result = untilQuit(() => {
      macro.run(unit);
      const procedure = macro.procedure(toText(name)) ?? raise(Fault.NoSuchProcedure, `'${toText(name)}'`);
      return procedure.callFromOutside(args);
    });
    untilQuit(endObjects);
    return result ?? EMPTY;
  }, Wanted.Variant);
}

const launcher: Record<Launch, typeof prepareMacro> = { start: startMacro, prepare: prepareMacro };

export function start(given: GuestKit): void {
  Object.assign(kit, given);
  let wantsAll = true;
  listenToTraps(({ message, stack = "", isGap }) => {
    if (isGap || wantsAll) wantsAll = ask("trapped", message, stack, isGap);
  });
  // JavaScript that calls a macro catches its errors as it does those of any other failed call.
  Object.setPrototypeOf(VbError.prototype, kit.ComError.prototype);
  Object.defineProperty(globalThis, Symbol.for(LAUNCHER), { value: launcher });
}
