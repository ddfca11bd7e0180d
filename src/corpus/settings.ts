// The file beside a script that says how it is to be tested.
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type * as Valibot from "valibot";
import { fail } from "#com/errors.ts";
import { HRESULT, type HResultName } from "#com/hresult.ts";
import { didYouMean } from "#com/names.ts";
import { pathFrom, readTextFile } from "#files/find-files.ts";
import { parseJson } from "#files/json.ts";
import { MOST_MEMORY_MB } from "#host/limits.ts";
import type { HostOptions, RunOptions } from "#host/options.ts";
import { lazyPackage } from "#platform/lazy-package.ts";

const valibot = lazyPackage<typeof Valibot>("valibot");

const ERROR_KINDS = ["syntax", "script", "timeout", "memory", "stack", "limit", "io"] as const;

function schemaFor(folder: string, v: typeof Valibot) {
  const path = v.pipe(
    v.string(),
    v.transform((given) => resolve(folder, given.replaceAll("\\", "/"))),
  );
  const amount = v.pipe(v.number(), v.gtValue(0));
  const hresultByName = v.pipe(
    v.picklist(Object.keys(HRESULT) as HResultName[]),
    v.transform((name): number => HRESULT[name]),
  );
  const expectedError = v.strictObject({
    kind: v.optional(v.picklist(ERROR_KINDS)),
    message: v.optional(v.string()),
    hresult: v.optional(v.union([hresultByName, v.number()])),
  });
  return v.partial(
    v.strictObject({
      args: v.array(v.unknown()),
      answers: v.array(v.string()),
      open: path,
      allowRead: v.array(path),
      allowWrite: v.array(path),
      map: v.record(v.string(), path),
      env: v.record(v.string(), v.string()),
      apps: v.array(path),
      dico: path,
      language: v.string(),
      timeout: amount,
      memory: v.pipe(amount, v.maxValue(MOST_MEMORY_MB)),
      fails: v.lazy((input) => (typeof input === "boolean" ? v.boolean() : expectedError)),
    }),
  );
}

type SettingsFile = Valibot.InferOutput<ReturnType<typeof schemaFor>>;

export interface TestSettings extends HostOptions, RunOptions {
  /** The key `apps`. The host passes it on to the subject whose option it is. */
  readonly applications?: readonly (string | object)[];
  readonly fails?: SettingsFile["fails"];
}

function readSettingsFile(path: string, cwd: string): SettingsFile {
  if (!existsSync(path)) return {};
  const v = valibot();
  const name = pathFrom(cwd, path);
  const schema = schemaFor(dirname(path), v);
  const content = parseJson(readTextFile(path, name), name);
  if (typeof content !== "object" || content === null || Array.isArray(content)) {
    fail(`"${name}" must hold an object, such as { "args": [1] }`);
  }
  const { success, output, issues } = v.safeParse(schema, content);
  if (success) return output;

  const [issue] = issues;
  const key = v.getDotPath(issue) ?? "";
  if (issue.expected !== "never")
    fail(`"${name}": ${key} must be ${issue.expected}, but is ${issue.received}`);
  return fail(`"${name}": there is no setting "${key}"${didYouMean(key, Object.keys(schema.entries))}`);
}

/** The file at `path`, if there is one, adds to the lists and tables of the common settings, and replaces the rest. */
export function readSettings(path: string, cwd: string, common: TestSettings = {}): TestSettings {
  const { allowRead = [], allowWrite = [], apps = [], timeout, memory, ...own } = readSettingsFile(path, cwd);
  return {
    ...common,
    ...own,
    allowRead: [...(common.allowRead ?? []), ...allowRead],
    allowWrite: [...(common.allowWrite ?? []), ...allowWrite],
    applications: [...new Set([...(common.applications ?? []), ...apps])],
    map: { ...common.map, ...own.map },
    env: { ...common.env, ...own.env },
    timeoutMs: timeout ? timeout * 1000 : common.timeoutMs,
    memoryMb: memory ?? common.memoryMb,
  };
}
