import { ComError } from "#com/errors.ts";
import type { Disk } from "../disk.ts";
import type { FileAccess } from "../file-access.ts";
import { diskError, ignoringDiskErrors } from "../file-errors.ts";
import type { Change } from "../overlay.ts";
import { fingerprintOf, MAX_READ_BYTES, requireReadableSize } from "../safeguards.ts";
import { Checks } from "./checks.ts";
import { basesOf, planSteps, type Step } from "./plan.ts";
import { CommitRecord } from "./record.ts";
import type { Recovery } from "./recovery.ts";
import { Undo } from "./undo.ts";
import { makeFolderUnlessThere, WorkFolders } from "./work-folders.ts";

type Changes = ReadonlyMap<string, Change>;

/** Puts staged changes on the disk, all of them or none. If the process dies meanwhile, `Recovery` takes over. */
export function commitChanges(access: FileAccess, changes: Changes, recovery: Recovery): void {
  const { disk, paths } = access;
  // The plan lies in a granted folder, so those are made before it and removed after it.
  const isOuter = ([path, { before, after }]: [string, Change]): boolean =>
    (access.writeGrantFor(path) ?? path) === path && (before ?? after.kind) === "folder";
  const outer = [...changes].filter(isOuter).sort(([a], [b]) => a.length - b.length);
  const inner = new Map([...changes].filter((change) => !isOuter(change)));
  const made: string[] = [];
  try {
    for (const [path] of outer.filter(([, { before }]) => before === undefined)) {
      access.explaining("write", path, () => {
        new Checks(access, changes).requireFolder(paths.dirname(path));
        if (makeFolderUnlessThere(disk, path)) made.push(path);
      });
    }
    if (inner.size > 0) commitInside(access, inner, recovery);
  } catch (error) {
    for (const path of made.reverse()) ignoringDiskErrors(() => disk.removeFolder(path));
    throw error;
  }
  for (const [path, { before }] of outer) if (before) ignoringDiskErrors(() => disk.removeFolder(path));
}

function commitInside(access: FileAccess, changes: Changes, recovery: Recovery): void {
  try {
    new Commit(access, changes, recovery).run();
  } catch (error) {
    if (!(error instanceof ComError) || error.code !== "EXDEV") throw error;
    new Commit(access, withCopiesForMoves(access, changes), recovery).run();
  }
}

/** No rename reaches another drive, so there a move is a copy and a deletion. */
function withCopiesForMoves(access: FileAccess, changes: Changes): Changes {
  const { disk, paths } = access;
  const copies = new Map(changes);
  for (const [path, { after }] of changes) {
    if (after.kind !== "moved" || after.entry.kind !== "file") continue;
    if (paths.dirname(after.from) === paths.dirname(path)) continue;
    const read = (): Uint8Array =>
      access.explaining("move", after.from, () => {
        requireReadableSize(after.entry.size);
        return disk.read(after.from, MAX_READ_BYTES);
      });
    const amend = (at: string, amendment: Partial<Change>): void => {
      const change = copies.get(at);
      if (change) copies.set(at, { ...change, ...amendment });
    };
    const bytes = read();
    amend(after.from, { expected: fingerprintOf(bytes) });
    // Read again when it is needed, so that only one file at a time is in memory.
    amend(path, {
      after: {
        kind: "file",
        size: bytes.length,
        get buffer() {
          return read();
        },
      },
    });
  }
  return copies;
}

class Commit {
  readonly #disk: Disk;
  readonly #work: WorkFolders;
  readonly #checks: Checks;
  readonly #record: CommitRecord;
  /** The granted folders that the commit works below, where the next run looks first. */
  readonly #grants: string[];

  constructor(
    private readonly access: FileAccess,
    private readonly changes: Changes,
    private readonly recovery: Recovery,
  ) {
    const steps = planSteps(access, changes);
    const bases = basesOf(steps);
    this.#disk = access.disk;
    this.#work = new WorkFolders(access);
    this.#checks = new Checks(access, changes);
    this.#record = new CommitRecord(this.#work, this.#work.newCommitId(), bases[0] ?? access.cwd, steps);
    const grants = new Set(bases.map((base) => access.writeGrantFor(base) ?? base));
    this.#grants = [...grants].filter((grant) => !bases.includes(grant));
  }

  run(): void {
    const record = this.#record;
    try {
      this.#announce();
      this.#each((step, position) => this.#prepare(step, position));
      this.#lock();
      this.#each((step) => this.#checks.requireAsFound(step));
      this.#each((step, position) => this.#backUp(step, position));
      if (record.steps.some(({ clear }) => clear === "remove" || clear === "setAside")) {
        this.#eachBase(() => record.enter("clearing"), [record.home]);
        this.#each((step, position) => this.#clear(step, position), "backwards");
      }
      this.#eachBase(() => record.enter("filling"), [record.home]);
      this.#each((step, position) => this.#fill(step, position));
      this.#eachBase(() => record.enter("done"), [record.home]);
    } catch (error) {
      throw this.#rollBack(error);
    }
    this.#close();
  }

  #each(work: (step: Step, position: number) => void, order?: "backwards"): void {
    const steps = [...this.#record.steps.entries()];
    for (const [position, step] of order ? steps.reverse() : steps)
      this.#explaining(step, () => work(step, position));
  }

  /** A failure is reported for the first step in the folder. */
  #eachBase(work: (base: string) => void, bases = this.#record.bases): void {
    const firstSteps = new Map(this.#record.steps.toReversed().map((step) => [step.base, step]));
    for (const base of bases) {
      const step = firstSteps.get(base);
      if (step) this.#explaining(step, () => work(base));
    }
  }

  #explaining({ path }: Step, work: () => void): void {
    const verb = this.#checks.isMovedAway(path) ? "move" : "delete";
    const isWrite = this.changes.get(path)?.after.kind !== "nothing";
    this.access.explaining(isWrite ? "write" : verb, path, work);
  }

  /** Writes the plan before all else, and a pointer to it in each folder before anything happens there. */
  #announce(): void {
    const record = this.#record;
    const newFolders = new Set(
      record.steps.filter(({ fill }) => fill === "earlyFolder").map(({ path }) => path),
    );
    const standing = record.bases.filter((base) => !newFolders.has(base));
    this.#eachBase((base) => this.#checks.requireFolder(base), standing);
    // A granted folder itself may be read-only. The plan is then found by a run that looks in its folder.
    for (const grant of this.#grants) ignoringDiskErrors(() => record.pointFrom(grant));
    this.#eachBase(() => record.write(), [record.home]);
    this.#eachBase((base) => record.pointFrom(base), standing);
    const bases = new Set(record.bases);
    this.#each(({ path, fill, source }) => {
      if (fill !== "earlyFolder") return;
      makeFolderUnlessThere(this.#disk, path, record.steps[source ?? -1]?.path);
      this.#checks.requireNewFolder(path);
      if (bases.has(path)) record.pointFrom(path);
    });
  }

  #prepare({ path }: Step, position: number): void {
    const { before, after } = this.changes.get(path) ?? {};
    if (after?.kind !== "file") return;
    const like = before === "file" ? path : undefined;
    this.#disk.create(this.#record.slot(position, "new"), after.buffer.subarray(0, after.size), like);
  }

  /** A writer may have died since this run began. Its commit is settled first, which takes locks of its own. */
  #lock(): void {
    const { bases, id } = this.#record;
    let isRecoveryNeeded = false;
    this.#eachBase((base) => {
      this.#work.lock(base);
      isRecoveryNeeded ||= this.recovery.isNeededIn(base, id);
    });
    if (!isRecoveryNeeded) return;
    this.#work.unlock();
    for (const base of bases) this.recovery.settle(base, id);
    this.#eachBase((base) => this.#work.lock(base));
  }

  /** A file that is overwritten stays in place, so that there is no moment without one. */
  #backUp(step: Step, position: number): void {
    const { path, clear, fill } = step;
    const slot = this.#record.slot(position, "old");
    if (clear === "remove") this.#disk.makeFolder(slot, path);
    else if (clear === "none" && fill === "write" && this.#checks.hasAppeared(step)) step.clear = "setAside";
    else if (clear !== "backUp") return;
    else if (this.#disk.duplicate) this.#disk.duplicate(path, slot);
    else this.#disk.create(slot, this.#disk.read(path, Number.POSITIVE_INFINITY), path);
  }

  #clear({ path, clear }: Step, position: number): void {
    if (clear === "setAside") {
      this.#renameToFreePath(path, this.#record.asideOf(position));
    } else if (clear === "remove") {
      this.#work.sweep(path);
      this.#disk.removeFolder(path);
    }
  }

  #fill({ path, clear, fill, source }: Step, position: number): void {
    const record = this.#record;
    const old = source === undefined ? undefined : record.slot(source, "old");
    if (fill === "folder") this.#disk.makeFolder(path, old);
    else if (fill === "move" && old) this.#renameToFreePath(old, path);
    else if (clear === "backUp") this.#disk.rename(record.slot(position, "new"), path);
    else if (fill === "write") this.#renameToFreePath(record.slot(position, "new"), path);
  }

  /** Other programs ignore the lock, so this looks once more at the last moment. */
  #renameToFreePath(from: string, to: string): void {
    if (this.#disk.stat(to))
      throw diskError("EEXIST", `"${this.access.display(to)}" has appeared during the run`);
    this.#disk.rename(from, to);
  }

  #close(): void {
    this.#work.unlock();
    this.#record.discard();
    for (const grant of this.#grants) this.#record.removePointer(grant);
  }

  /** Gives the error to report. */
  #rollBack(error: unknown): unknown {
    const undo = new Undo(this.#record);
    const isUndone = undo.run();
    if (isUndone) this.#close();
    else this.#work.unlock();
    if (!(error instanceof ComError)) return error;
    const outlook = isUndone ? [] : ["the old files are kept, and the next run will put them back"];
    const message = [error.message, ...undo.notes, ...outlook].join("; ");
    return new ComError(error.hresult, message, isUndone ? error.code : "EIO");
  }
}
