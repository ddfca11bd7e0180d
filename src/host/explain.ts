import { didYouMean } from "#com/names.ts";
import type { Registry } from "#com/runtime/registry.ts";
import { globalsOf } from "#sandbox/globals-manifest.ts";
import type { ScriptFailure } from "#sandbox/script-failure.ts";
import type { Excerpt } from "./compile/script.ts";
import type { RunError } from "./result.ts";

const MOST_CALLERS = 10;

const NO_MODULES = "use import instead";
const NO_TIMERS = "the sandbox has no timers";
const NO_NETWORK = "the sandbox has no network";

const ABSENT_ON_PURPOSE = new Map([
  ["require", NO_MODULES],
  ["module", "a script is an ES module; use export"],
  ["process", "the sandbox has no process; arguments go to CATMain, and --env to SystemService.Environ"],
  ["fetch", NO_NETWORK],
  ["XMLHttpRequest", NO_NETWORK],
  ["setTimeout", NO_TIMERS],
  ["setInterval", NO_TIMERS],
]);

function withAdvice(message: string, registry: Registry): string {
  const [, name] = /^ReferenceError: '(.+)' is not defined$/.exec(message) ?? [];
  if (name === undefined) return message;
  const reason = ABSENT_ON_PURPOSE.get(name);
  return (
    message + (reason ? `; ${reason}` : didYouMean(name, ["console", "assert", ...globalsOf(registry).names]))
  );
}

/** A failure as users see it. `places` are its frames in their own files, innermost first. */
export function explain(failure: ScriptFailure, places: readonly Excerpt[], registry: Registry): RunError {
  const [place, ...callers] = places;
  const error: RunError = { kind: failure.kind, message: withAdvice(failure.message, registry), ...place };
  if (failure.hresult !== undefined) error.hresult = failure.hresult;
  if (callers.length > 0) {
    error.callers = callers.slice(0, MOST_CALLERS).map(({ file, line, column }) => ({ file, line, column }));
  }
  return error;
}

export const MOST_PLACES = MOST_CALLERS + 1;
