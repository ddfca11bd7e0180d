// The file beside a script that says how it is to be tested.

import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fail, HRESULT, type HResultName } from "#com/errors.ts";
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
  type Shape,
  shape,
  tableOf,
  where,
} from "#files/shapes.ts";
import { MAX_MEMORY_MB } from "#host/limits.ts";
import type { CommandOptions, HostOptions, RunOptions } from "#host/options.ts";
import { quote } from "#text/wording.ts";

export const ERROR_KINDS = ["syntax", "script", "timeout", "memory", "stack", "limit", "io"] as const;

interface ExpectedError {
  readonly kind?: (typeof ERROR_KINDS)[number];
  readonly message?: string;
  readonly hresult?: HResultName | number;
}

export interface TestSettings extends HostOptions, RunOptions, Pick<CommandOptions, "fixtures"> {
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

export interface CaseSettings extends Pick<TestSettings, SharedKey> {
  readonly apps?: readonly string[];
  readonly dico?: string;
  readonly timeout?: number;
  readonly memory?: number;
}

interface SettingsFile extends CaseSettings {
  readonly $schema?: string;
  readonly cases?: Readonly<Record<string, CaseSettings>>;
}

const MAX_CASE_NAME_LENGTH = 60;

const isAmount = shape<number>("a number above 0", (value) => typeof value === "number" && value > 0);
const isExpectedError = recordOf<ExpectedError>({
  kind: oneOf(ERROR_KINDS),
  message: isString,
  hresult: either(isNumber, oneOf(Object.keys(HRESULT) as HResultName[])),
});
const OPTION_SHAPES = {
  args: shape<readonly unknown[]>("a list", Array.isArray),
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
};
const CASE_SHAPES = {
  ...OPTION_SHAPES,
  fails: shape<boolean | ExpectedError>(
    "true, false or an object",
    (value) => isBoolean(value) || isExpectedError(value),
    isExpectedError.faultIn,
  ),
};
const isCaseName = where(
  isString,
  `a name of 1 to ${MAX_CASE_NAME_LENGTH} characters`,
  ({ length }) => length > 0 && length <= MAX_CASE_NAME_LENGTH,
);
const isSettingsFile = recordOf<SettingsFile>({
  ...CASE_SHAPES,
  $schema: isString,
  cases: tableOf(recordOf<CaseSettings>(CASE_SHAPES), isCaseName),
});
const isDefaultsFile = recordOf<Omit<SettingsFile, "cases" | "fails">>({
  ...OPTION_SHAPES,
  $schema: isString,
});

function readJson<Value>(path: string, name: string, expected: Shape<Value>): Value {
  return requireShape(parseJson(readTextFile(path, name), name), expected, `"${name}"`);
}

/** `macrohost.json` has the same keys, but for those that describe a test. */
export function readDefaults(path: string): Omit<CaseSettings, "fails"> {
  const { $schema: _, ...defaults } = readJson(path, path, isDefaultsFile);
  return defaults;
}

/** Settings add to the lists and tables of the common ones, and replace the rest. Their paths start at `folder`. */
export function combined(common: TestSettings, file: CaseSettings, folder: string): TestSettings {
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
  const locate = (given: string): string => resolve(folder, given.replaceAll("\\", "/"));
  const mapped = Object.entries(map).map(([prefix, target]) => [prefix, locate(target)]);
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

/** The keys of a test's settings among other ones, as in a debugger's launch configuration. */
export function settingsAmong(values: object, name: string): CaseSettings {
  const known = Object.entries(values).filter(([key]) => Object.hasOwn(CASE_SHAPES, key));
  return requireShape(Object.fromEntries(known), recordOf<CaseSettings>(CASE_SHAPES), name);
}

/** A script's settings from the file at `path`, if there is one, and those of each of its cases. */
export function readSettings(
  path: string,
  cwd: string,
  common: TestSettings = {},
): { own: TestSettings; cases: Map<string, TestSettings> } {
  const name = pathFrom(cwd, path);
  const { cases = {}, $schema: _, ...file } = existsSync(path) ? readJson(path, name, isSettingsFile) : {};
  const names = Object.keys(cases);
  const twin = names.find(
    (each) => names.find((other) => other.toLowerCase() === each.toLowerCase()) !== each,
  );
  if (twin !== undefined) fail(`"${name}": the case ${quote(twin)} differs from another only in letter case`);

  const own = combined(common, file, dirname(path));
  const ofCases = Object.entries(cases).map(
    ([key, each]) => [key, combined(own, each, dirname(path))] as const,
  );
  return { own, cases: new Map(ofCases) };
}
