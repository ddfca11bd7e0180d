// How a debugger or a coverage tool takes part in a run. A plain run has none, and its code has no hooks.
import type { ScriptValue } from "#com";
import type { Sandbox } from "#sandbox/sandbox.ts";
import type { Hooks } from "#vbscript/compiler/hooks.ts";
import type { CompiledScript, Source } from "./script.ts";

/** The request by which an instrument's guest half reaches it, through the sandbox's `language` service. */
export type InstrumentRequest = "instrument";

export interface Instrument {
  /** Whether it may keep a script waiting, which takes a watchdog that can pause. */
  readonly pauses: boolean;
  /** For one module of VBScript or VBA. */
  hooksFor(source: Source): Hooks | undefined;
  /** Adds hooks to compiled JavaScript or TypeScript. */
  rewrite(script: CompiledScript): CompiledScript;
  /** Called before anything runs in a sandbox. */
  attach(sandbox: Sandbox): void;
  answer(args: readonly ScriptValue[]): ScriptValue;
}

/** Packages, supplied modules and text that a macro evaluates are not the user's files. */
export function isUsersFile({ name, path }: Source): boolean {
  return !/(^|[\\/])node_modules[\\/]/.test(name) && !name.startsWith("<") && !/[\\/]<[^\\/]*$/.test(path);
}

/** A module of a `.catvba` file has a path, but no file of its own. */
export function isInProjectFile({ path }: Pick<Source, "path">): boolean {
  return /\.catvba\/[^\\/]+$/i.test(path);
}
