// The files that come with macrohost, such as its catalog of materials. Every script may read them, on any disk.

import { packageFile } from "#platform/package-files.ts";
import type { Disk, ReadableDisk } from "./disk.ts";
import { DiskNames } from "./disk-names.ts";
import { ignoringDiskErrors } from "./file-errors.ts";
import { nodeDisk } from "./node-disk.ts";
import { isWithin, type Paths, splitPath } from "./paths.ts";
import { realPath } from "./real-path.ts";

/** What a disk other than the machine's calls the folder, at its root. */
const NAME_ON_OTHER_DISKS = "macrohost-startup";

const inPackage = (...names: string[]): string => packageFile(["dist", "startup", ...names].join("/"));

export function startupFolderOn(disk: Disk, paths: Paths, cwd: string): string {
  if (disk !== nodeDisk) return paths.join(splitPath(paths, cwd).root, NAME_ON_OTHER_DISKS);
  const walk = { paths, names: new DiskNames(disk, paths), grants: [], shares: new Map<string, string>() };
  return ignoringDiskErrors(() => realPath(inPackage(), walk)) ?? inPackage();
}

/** A disk that also shows the startup folder. */
export function withStartupFolder(disk: Disk, paths: Paths, cwd: string): ReadableDisk {
  if (disk === nodeDisk) return disk;
  const folder = startupFolderOn(disk, paths, cwd);
  const has = (path: string): boolean => isWithin(paths, folder, path);
  const real = (path: string): string => inPackage(...path.slice(folder.length).split(paths.sep));
  return {
    stat: (path) => (has(path) ? nodeDisk.stat(real(path)) : disk.stat(path)),
    list: (path) => (has(path) ? nodeDisk.list(real(path)) : disk.list(path)),
    read: (path, maxBytes) => (has(path) ? nodeDisk.read(real(path), maxBytes) : disk.read(path, maxBytes)),
    readLink: disk.readLink?.bind(disk),
    storedName: (path) => (has(path) ? undefined : disk.storedName?.(path)) ?? paths.basename(path),
  };
}
