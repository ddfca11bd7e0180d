import { type FSWatcher, watch } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { ignoringDiskErrors } from "#files/file-errors.ts";
import { SETTLE_MS } from "../../watch.ts";

/** Collects the changes in some folders, so that one made while tests run is not missed. */
export class FolderWatcher {
  #watchers: FSWatcher[] = [];
  readonly #changed = new Set<string>();
  #wake = (): void => {};

  /** Every folder is watched afresh, since one of the same name may have taken its place. */
  watch(folders: Iterable<string>): void {
    const earlier = this.#watchers;
    this.#watchers = [...new Set(folders)].flatMap((folder) => {
      const notice = (name: string | null): void => {
        this.#changed.add(join(folder, name ?? ""));
        this.#wake();
      };
      return (
        ignoringDiskErrors(() => watch(folder, (_, name) => notice(name)).on("error", () => notice(null))) ??
        []
      );
    });
    for (const watcher of earlier) watcher.close();
  }

  /** Waits for a change, and gives the paths that have changed since the last call. */
  async changes(): Promise<Set<string>> {
    if (this.#changed.size === 0) await new Promise<void>((resolve) => (this.#wake = resolve));
    await pause(SETTLE_MS);
    const changed = new Set(this.#changed);
    this.#changed.clear();
    return changed;
  }
}
