// Tests go through real scripts in the real sandbox, on a disk in memory whose current folder is /work.
import { onTestFinished } from "vitest";
import { MemoryDisk } from "#files/memory-disk.ts";
import { formatError } from "#host/format-error.ts";
import { ScriptHost } from "#host/script-host.ts";
import { subjectsFor } from "#subjects.ts";
import type { HostOptions, RunOptions } from "../../src/index.ts";

type Script = string | ((...args) => unknown);

export interface TestHostOptions extends HostOptions {
  /** By path, from /work. */
  files?: Record<string, string | Uint8Array>;
}

/** A function is sent as its source, so it can use nothing from the test but its `args`. A string is a body. */
function toModule(script: Script) {
  return typeof script === "string"
    ? `export function CATMain(...args) { ${script}\n}`
    : `export const CATMain = ${script}`;
}

/** A repeatable host that may read and write /work, and is disposed of when the test ends. */
export function testHost({ files = {}, ...options }: TestHostOptions = {}) {
  const inWork = (path: string) => (path.startsWith("/") ? path : `/work/${path}`);
  const disk = (options.disk as MemoryDisk) ?? new MemoryDisk();
  for (const [path, content] of Object.entries(files)) disk.writeFile(inWork(path), content);
  const host = new ScriptHost(subjectsFor(options), {
    disk,
    cwd: "/work",
    allowWrite: ["/work"],
    repeatable: true,
    ...options,
  });
  onTestFinished(() => host.dispose());

  const attempt = (script: Script, runOptions: RunOptions = {}) =>
    host.run({ source: toModule(script), ...runOptions });
  return {
    host,
    disk,
    read: (path: string) => disk.readText(inWork(path)),
    /** The whole result. */
    attempt,
    /** What the script returns. Its failure fails the test. */
    async run(script: Script, runOptions?: RunOptions) {
      const { error, value } = await attempt(script, runOptions);
      if (error) throw new Error(formatError(error));
      return value;
    },
    /** The error of a script that must fail. */
    async failure(script: Script, runOptions?: RunOptions) {
      const { error, value } = await attempt(script, runOptions);
      if (!error) throw new Error(`the script should have failed, but returned ${JSON.stringify(value)}`);
      return error;
    },
    /** Fails a run once its script has ended, to see what is undone. A script that fails sooner fails the test. */
    async abandon(script: Script, runOptions?: RunOptions) {
      const work = typeof script === "string" ? `(...args) => { ${script}\n}` : script;
      const { error } = await attempt(`(${work})(...args); throw new Error("abandoned");`, runOptions);
      if (error.message !== "abandoned") throw new Error(formatError(error));
    },
  };
}

/** What a script returns on a host of its own. */
export function run(script: Script, { args, answers, ...options }: TestHostOptions & RunOptions = {}) {
  return testHost(options).run(script, { args, answers });
}

/** The error of a script that must fail on a host of its own. */
export function failure(script: Script, { args, answers, ...options }: TestHostOptions & RunOptions = {}) {
  return testHost(options).failure(script, { args, answers });
}
