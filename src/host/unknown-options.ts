// A misspelt option would leave a limit or a grant as it was, so it gives a warning. The compiler checks these lists.
import { abandonPromises, didYouMean } from "#com";
import { quote } from "#text/wording.ts";
import type {
  CallOptions,
  CommandOptions,
  HostOptions,
  RunOptions,
  ScriptOptions,
  Settings,
} from "./options.ts";
import type { RunResult } from "./result.ts";
import type { WorkerHostOptions } from "./worker/worker-host.ts";

type Keys<Options> = Readonly<Record<keyof Options, true>>;

const SETTINGS: Keys<Settings> = {
  timeoutMs: true,
  memoryMb: true,
  maxObjects: true,
  maxOutputMb: true,
  maxWrittenMb: true,
  allowRead: true,
  allowWrite: true,
  env: true,
  modules: true,
  language: true,
  encoding: true,
  onOutput: true,
  onWarning: true,
  onDialog: true,
  onCall: true,
};

// With `catia`, the caller of the host has chosen its subjects.
const HOST: Keys<HostOptions & { catia: never }> = {
  ...SETTINGS,
  catia: true,
  extensions: true,
  interfaces: true,
  enumerations: true,
  globals: true,
  progIds: true,
  cwd: true,
  disk: true,
  map: true,
  paths: true,
  repeatable: true,
};

const WORKER: Keys<Omit<WorkerHostOptions, keyof HostOptions>> = { setup: true, setupData: true };
const CALL: Keys<CallOptions> = { answers: true, signal: true, dryRun: true, keepPartial: true };
const LOAD: Keys<ScriptOptions> = {
  ...SETTINGS,
  ...CALL,
  file: true,
  source: true,
  filename: true,
  open: true,
  dico: true,
  project: true,
};
const RUN: Keys<RunOptions> = { ...LOAD, args: true, entry: true };
const COMMAND: Keys<CommandOptions> = {
  breakOnSigint: true,
  onStaged: true,
  onShape: true,
  onInput: true,
  onHostCall: true,
  onTrapped: true,
  instrument: true,
  marksDoubles: true,
  fixtures: true,
  onAnswered: true,
  nextAnswer: true,
};

const KEYS = { createHost: HOST, createWorkerHost: WORKER, run: RUN, load: LOAD, call: CALL } as const;

type Caller = keyof typeof KEYS;

function warningAbout(key: string, caller: Caller, more: readonly string[]): string {
  const callers = Object.entries(KEYS).filter(([, keys]) => Object.hasOwn(keys, key));
  const owners = callers.map(([name]) => name).join(", ");
  const candidates = Object.keys(caller === "createHost" ? { ...HOST, ...WORKER } : KEYS[caller]);
  const advice = owners === "" ? didYouMean(key, [...candidates, ...more]) : `; it is an option of ${owners}`;
  return `${caller === "createHost" ? "a host" : caller} has no option ${quote(key)}${advice}`;
}

/** One warning for each option that `caller` does not have. `more` are the subjects' own. */
export function unknownOptions(
  options: object,
  caller: Exclude<Caller, "createWorkerHost">,
  more: readonly string[] = [],
): string[] {
  const isKnown = (key: string): boolean =>
    Object.hasOwn(KEYS[caller], key) || Object.hasOwn(COMMAND, key) || more.includes(key);
  return Object.keys(options)
    .filter((key) => !isKnown(key) && Reflect.get(options, key) !== undefined)
    .map((key) => warningAbout(key, caller, more));
}

/** Reported before the transaction begins, because a misspelt grant may keep it from beginning. */
export function reportWarnings(warnings: readonly string[], onWarning: Settings["onWarning"]): void {
  for (const text of warnings) abandonPromises(onWarning?.(text));
}

export function withWarnings(result: RunResult, warnings: readonly string[]): RunResult {
  return warnings.length === 0 ? result : { ...result, warnings: [...warnings, ...(result.warnings ?? [])] };
}
