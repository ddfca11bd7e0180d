import { didYouMean, type Registry } from "#com";
import { globalsOf } from "#sandbox/globals-manifest.ts";
import type { Program } from "#sandbox/sandbox.ts";
import type { Frame, ScriptFailure } from "#sandbox/script-failure.ts";
import { positionAt } from "#text/lines.ts";
import type { Excerpt } from "./compile/script.ts";
import type { RunError } from "./result.ts";

const MAX_CALLERS = 10;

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
  if (reason) return `${message}; ${reason}`;
  const { vendorNames } = registry;
  const real = registry.findInterface(name) ? undefined : vendorNames?.interfaceNamed(name);
  if (vendorNames && real?.name === name) return `${message}; ${vendorNames.whyMissing(real)}`;
  const { memberNames, constants } = globalsOf(registry);
  return message + didYouMean(name, ["console", "assert", ...memberNames, ...Object.keys(constants.all)]);
}

/** A failure as users see it. `places` are its frames in their own files, innermost first. */
export function explain(failure: ScriptFailure, places: readonly Excerpt[], registry: Registry): RunError {
  const [place, ...callers] = places;
  const error: RunError = { kind: failure.kind, message: withAdvice(failure.message, registry), ...place };
  if (failure.hresult !== undefined) error.hresult = failure.hresult;
  if (callers.length > 0) {
    error.callers = callers.slice(0, MAX_CALLERS).map(({ file, line, column }) => ({ file, line, column }));
  }
  return error;
}

export const MAX_PLACES = MAX_CALLERS + 1;

/** A `throw` of a literal string, number or object, with the start of that literal. */
const THROW_OF_LITERAL = /\bthrow\s*\(?\s*(?:["'`]([^"'`$\\\n]*)|[{[\d])/g;

/** Only an `Error` knows where it was thrown. For any other value, this finds the one statement that fits. */
export function findBareThrow({ code, frameName }: Program, message: string): Frame[] {
  const fitting = [...code.matchAll(THROW_OF_LITERAL)].filter(([, text]) =>
    message.startsWith(text ?? "the script threw "),
  );
  const [only, another] = fitting;
  if (!only || another) return [];
  return [{ file: frameName, ...positionAt(code, only.index) }];
}
