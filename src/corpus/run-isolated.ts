import { dirname, resolve } from "node:path";
import type { Subjects } from "#environment/environment.ts";
import { pathFrom } from "#files/find-files.ts";
import type { StagedFiles } from "#files/staged-files.ts";
import type { RunResult } from "#host/result.ts";
import { ScriptHost } from "#host/script-host.ts";
import { isolatedDisk } from "./isolated-disk.ts";
import { OUT_FOLDER } from "./layout.ts";
import type { TestSettings } from "./settings.ts";

export interface IsolatedRun {
  readonly result: RunResult;
  /** What the script wrote, by path from the current folder. None of it has reached the disk. */
  readonly written: ReadonlyMap<string, Uint8Array>;
}

export interface Observers {
  readonly onRead: (path: string) => void;
  readonly onCall?: (member: string) => void;
}

/** Runs a script as `macrohost run` would, but repeatably, in a host of its own, and without touching the disk. */
export async function runIsolated(
  subjects: Subjects,
  script: string,
  cwd: string,
  settings: TestSettings,
  { onRead, onCall }: Observers,
): Promise<IsolatedRun> {
  const { allowRead = [], allowWrite = [], args, answers, open, dico, fails: _, ...ofHost } = settings;
  const written = new Map<string, Uint8Array>();

  function keepWritten(files: StagedFiles): void {
    for (const { path } of files.changes()) {
      const content = files.contentOf(path);
      if (content) written.set(pathFrom(cwd, path), content);
    }
  }

  const host = new ScriptHost(subjects, {
    ...ofHost,
    cwd,
    disk: isolatedDisk(cwd, onRead),
    repeatable: true,
    allowRead: [cwd, dirname(resolve(cwd, script)), ...allowRead],
    allowWrite: [OUT_FOLDER, ...allowWrite],
    onStaged: keepWritten,
    onCall: onCall && (({ member }) => onCall(member)),
  });
  try {
    return { result: await host.run({ file: script, args, answers, open, dico, dryRun: true }), written };
  } finally {
    host.dispose();
  }
}
