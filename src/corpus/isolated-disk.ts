import path from "node:path";
import type { Disk } from "#files/disk.ts";
import { WORK_FOLDER_NAME } from "#files/file-access.ts";
import { nodeDisk } from "#files/node-disk.ts";
import { foldCase, isWithin } from "#files/paths.ts";
import { FIXED_TIME } from "#host/clock-and-random.ts";
import { OUT_FOLDER, SNAPSHOT_FOLDER } from "./layout.ts";

/**
 * The disk as a test sees it: as in a fresh checkout, with no `out` folder and no snapshots, and with every
 * file of the same age. `onRead` is told of each file that is read.
 */
export function isolatedDisk(cwd: string, onRead: (path: string) => void): Disk {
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
