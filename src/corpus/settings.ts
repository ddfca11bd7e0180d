// The file beside a script that says how it is to be tested.

import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { HRESULT, type HResultName } from "#com/errors.ts";
import { pathFrom, readTextFile } from "#files/find-files.ts";
import { parseJson } from "#files/json.ts";
import {
  either,
  isBoolean,
  isNumber,
  isString,
  isStringList,
  oneOf,
  recordOf,
  requireShape,
  shape,
  tableOf,
  where,
} from "#files/shapes.ts";
import { MAX_MEMORY_MB } from "#host/limits.ts";
import type { HostOptions, RunOptions } from "#host/options.ts";

const ERROR_KINDS = ["syntax", "script", "timeout", "memory", "stack", "limit", "io"] as const;

interface ExpectedError {
  readonly kind?: (typeof ERROR_KINDS)[number];
  readonly message?: string;
  readonly hresult?: HResultName | number;
}

export interface TestSettings extends HostOptions, RunOptions {
  /** The key `apps`. The host passes it on to the subject whose option it is. */
  readonly applications?: readonly (string | object)[];
  readonly fails?: boolean | ExpectedError;
}

type SharedKey =
  | "args"
  | "entry"
  | "project"
  | "answers"
  | "open"
  | "allowRead"
  | "allowWrite"
  | "map"
  | "paths"
  | "env"
  | "language"
  | "fails";

interface SettingsFile extends Pick<TestSettings, SharedKey> {
  readonly apps?: readonly string[];
  readonly dico?: string;
  readonly timeout?: number;
  readonly memory?: number;
}

const isAmount = shape<number>("a number above 0", (value) => typeof value === "number" && value > 0);
const isExpectedError = recordOf<ExpectedError>({
  kind: oneOf(ERROR_KINDS),
  message: isString,
  hresult: either(isNumber, oneOf(Object.keys(HRESULT) as HResultName[])),
});
const isSettingsFile = recordOf<SettingsFile>({
  args: shape("a list", Array.isArray),
  answers: isStringList,
  open: isString,
  allowRead: isStringList,
  allowWrite: isStringList,
  map: tableOf(isString),
  paths: oneOf(["windows"]),
  env: tableOf(isString),
  apps: isStringList,
  dico: isString,
  project: isString,
  entry: isString,
  language: isString,
  timeout: isAmount,
  memory: where(isAmount, `${MAX_MEMORY_MB} at most`, (megabytes) => megabytes <= MAX_MEMORY_MB),
  fails: shape(
    "true, false or an object",
    (value) => isBoolean(value) || isExpectedError(value),
    isExpectedError.faultIn,
  ),
});

function readSettingsFile(path: string, cwd: string): SettingsFile {
  if (!existsSync(path)) return {};
  const name = pathFrom(cwd, path);
  return requireShape(parseJson(readTextFile(path, name), name), isSettingsFile, `"${name}"`);
}

/** The file at `path`, if there is one, adds to the lists and tables of the common settings, and replaces the rest. */
export function readSettings(path: string, cwd: string, common: TestSettings = {}): TestSettings {
  const file = readSettingsFile(path, cwd);
  const {
    allowRead = [],
    allowWrite = [],
    apps = [],
    map = {},
    open,
    dico,
    project,
    timeout,
    memory,
    ...own
  } = file;
  const locate = (given: string): string => resolve(dirname(path), given.replaceAll("\\", "/"));
  const mapped = Object.entries(map).map(([prefix, folder]) => [prefix, locate(folder)]);
  return {
    ...common,
    ...own,
    open: open === undefined ? common.open : locate(open),
    dico: dico === undefined ? common.dico : locate(dico),
    project: project === undefined ? common.project : locate(project),
    allowRead: [...(common.allowRead ?? []), ...allowRead.map(locate)],
    allowWrite: [...(common.allowWrite ?? []), ...allowWrite.map(locate)],
    applications: [...new Set([...(common.applications ?? []), ...apps.map(locate)])],
    map: { ...common.map, ...Object.fromEntries(mapped) },
    env: { ...common.env, ...own.env },
    timeoutMs: timeout ? timeout * 1000 : common.timeoutMs,
    memoryMb: memory ?? common.memoryMb,
  };
}
