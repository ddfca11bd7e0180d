import { watch } from "node:fs";
import { basename, dirname } from "node:path";
import { toOneLine } from "#com/printable.ts";
import { ignoringDiskErrors } from "#files/file-errors.ts";
import { colorsFor, isOutputClosed, printLine } from "./terminal.ts";

/** Editors save in several steps. */
export const SETTLE_MS = 60;

/** With its output closed, the command is about to end instead. */
export function announceWatching(text: string): void {
  if (!isOutputClosed()) printLine("err", colorsFor("err").dim(toOneLine(text)));
}

/** Waits until one of some files changes. Their folders are watched, since saving often replaces the file. */
export function nextChangeOf(paths: Iterable<string>): Promise<void> {
  return new Promise((resolve) => {
    let timer: NodeJS.Timeout | undefined;
    const finish = (): void => {
      for (const watcher of watchers) watcher?.close();
      resolve();
    };
    const watchers = [...paths].map((path) =>
      ignoringDiskErrors(() =>
        watch(dirname(path), (_, name) => {
          if (name !== null && name !== basename(path)) return;
          clearTimeout(timer);
          timer = setTimeout(finish, SETTLE_MS);
        }),
      ),
    );
  });
}
