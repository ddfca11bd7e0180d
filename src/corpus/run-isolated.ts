import path from "node:path";
import type { Dialog, Subjects } from "#environment/environment.ts";
import type { Disk } from "#files/disk.ts";
import { WORK_FOLDER_NAME } from "#files/file-access.ts";
import { pathFrom } from "#files/find-files.ts";
import { nodeDisk } from "#files/node-disk.ts";
import { foldCase, isWithin } from "#files/paths.ts";
import type { StagedFiles } from "#files/staged-files.ts";
import { FIXED_TIME } from "#host/clock-and-random.ts";
import type { Instrument } from "#host/compile/instrument.ts";
import type { ChangedDocument, RunResult } from "#host/result.ts";
import { ScriptHost } from "#host/script-host.ts";
import type { ShapeSummary } from "#model/differences/shapes.ts";
import { OUT_FOLDER, SNAPSHOT_FOLDER } from "./layout.ts";
import type { TestSettings } from "./settings.ts";
import type { FailedCall } from "./snapshots/old-wording.ts";

/**
 * The disk as a test sees it: as in a fresh checkout, with no `out` folder and no snapshots, and with every
 * file of the same age. `onRead` is called for each file that is read.
 */
function isolatedDisk(cwd: string, onRead: (path: string) => void): Disk {
  const out = foldCase(path.join(cwd, OUT_FOLDER));
  const isHidden = (entry: string): boolean =>
    isWithin(path, out, foldCase(entry)) ||
    [SNAPSHOT_FOLDER, WORK_FOLDER_NAME].includes(path.basename(entry));

  return {
    ...nodeDisk,
    stat(entry) {
      const found = isHidden(entry) ? undefined : nodeDisk.stat(entry);
      return found && { ...found, modifiedAt: FIXED_TIME };
    },
    list: (folder) => nodeDisk.list(folder).filter((name) => !isHidden(path.join(folder, name))),
    read(file, maxBytes) {
      onRead(file);
      return nodeDisk.read(file, maxBytes);
    },
  };
}

export type AnsweredDialog = Dialog & { readonly answer: string };

export interface IsolatedRun {
  readonly dialogs: readonly AnsweredDialog[];
  readonly result: RunResult;
  /** What the script wrote, by path from the current folder. None of it has reached the disk. */
  readonly written: ReadonlyMap<string, Uint8Array>;
  readonly shapes: ReadonlyMap<ChangedDocument, ShapeSummary | undefined>;
}

interface Observers {
  readonly onRead: (path: string) => void;
  readonly onCall?: (member: string) => void;
  /** It takes the place of `onCall`. */
  readonly onFailedCall?: (call: FailedCall) => void;
  readonly instrument?: Instrument;
}

/** Runs a script as `macrohost run` would, but repeatably, in a host of its own, and without touching the disk. */
export async function runIsolated(
  subjects: Subjects,
  script: string,
  cwd: string,
  settings: TestSettings,
  { onRead, onCall, onFailedCall, instrument }: Observers,
): Promise<IsolatedRun> {
  const {
    allowRead = [],
    allowWrite = [],
    args,
    answers,
    open,
    dico,
    project,
    entry,
    fails: _,
    ...ofHost
  } = settings;
  const written = new Map<string, Uint8Array>();
  const dialogs: AnsweredDialog[] = [];
  const shapes = new Map<ChangedDocument, ShapeSummary | undefined>();

  function keepWritten(files: StagedFiles): void {
    for (const { path: file } of files.changes()) {
      const content = files.contentOf(file);
      if (content) written.set(pathFrom(cwd, file), content);
    }
  }

  const host = new ScriptHost(subjects, {
    ...ofHost,
    cwd,
    disk: isolatedDisk(cwd, onRead),
    repeatable: true,
    allowRead: [cwd, path.dirname(path.resolve(cwd, script)), ...allowRead],
    allowWrite: [OUT_FOLDER, ...allowWrite],
    onStaged: keepWritten,
    instrument,
    onAnswered: (dialog, answer) => dialogs.push({ ...dialog, answer }),
    onShape: (document, shape) => shapes.set(document, shape),
    onCall: onCall && (({ member }) => onCall(member)),
    onHostCall:
      onFailedCall &&
      (({ label, outcome }) => "error" in outcome && onFailedCall({ label, cause: outcome.error.message })),
  });
  try {
    return {
      result: await host.run({ file: script, args, answers, open, dico, project, entry, dryRun: true }),
      written,
      dialogs,
      shapes,
    };
  } finally {
    host.dispose();
  }
}
