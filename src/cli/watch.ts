// Watches files for `--watch`. It watches their folders, since saving often replaces a file.
import { type FSWatcher, watch } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { toOneLine } from "#com/printable.ts";
import { ignoringDiskErrors } from "#files/file-errors.ts";
import { colorsFor, isOutputClosed, printLine } from "./terminal.ts";

/** Editors save in several steps. */
const SETTLE_MS = 60;

/** Collects the changes in some folders, so that one made while nobody waits is not missed. */
export class FolderWatcher {
  #watchers: FSWatcher[] = [];
  readonly #changed = new Set<string>();
  #wake = (): void => {};

  /** Every folder is watched again, since one of the same name may have replaced it. */
  watch(folders: Iterable<string>): void {
    const earlier = this.#watchers;
    this.#watchers = [...new Set(folders)].flatMap(
      (folder) => ignoringDiskErrors(() => this.#open(folder)) ?? [],
    );
    for (const watcher of earlier) watcher.close();
  }

  close(): void {
    this.watch([]);
  }

  /** Waits for a change, and gives the paths that have changed since the last call. */
  async changes(): Promise<Set<string>> {
    if (this.#changed.size === 0) await new Promise<void>((wake) => (this.#wake = wake));
    await new Promise((wake) => setTimeout(wake, SETTLE_MS));
    const changed = new Set(this.#changed);
    this.#changed.clear();
    return changed;
  }

  /** If the system does not name the file, the folder itself counts as changed. */
  #open(folder: string): FSWatcher {
    const record = (name: string | null): void => {
      this.#changed.add(join(folder, name ?? ""));
      this.#wake();
    };
    return watch(folder, (_, name) => record(name)).on("error", () => record(null));
  }
}

/** Waits until one of some files changes. */
export async function nextChangeOf(files: Iterable<string>): Promise<void> {
  const paths = Array.from(files, (file) => resolve(file));
  const folders = paths.map((path) => dirname(path));
  const watcher = new FolderWatcher();
  watcher.watch(folders);
  for (;;) {
    const changed = await watcher.changes();
    if ([...paths, ...folders].some((path) => changed.has(path))) return watcher.close();
  }
}

/** Says nothing if the output is closed, since the command is about to end. */
export function announceWatching(text: string): void {
  if (!isOutputClosed()) printLine("err", colorsFor("err").dim(toOneLine(text)));
}
