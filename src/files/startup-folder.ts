// The files that come with macrohost, such as its catalog of materials. Every script may read them, on any disk.

import { lazily } from "#platform/lazy-package.ts";
import { embeddedPackage, packageFile } from "#platform/package-files.ts";
import type { Disk, ReadableDisk } from "./disk.ts";
import { DiskNames } from "./disk-names.ts";
import { ignoringDiskErrors } from "./file-errors.ts";
import { MemoryDisk } from "./memory-disk.ts";
import { nodeDisk } from "./node-disk.ts";
import { isWithin, type Paths, splitPath } from "./paths.ts";
import { realPath } from "./real-path.ts";

/** What the folder is called, at the root, on a disk where it is not a real one. */
const NAME_ON_OTHER_DISKS = "macrohost-startup";

const IN_PACKAGE = "dist/startup";

const isRealFolderOn = (disk: Disk): boolean => disk === nodeDisk && !embeddedPackage();

/** The disk that really has the files, and their folder on it. */
function source(): { disk: Disk; folder: string } {
  const embedded = embeddedPackage();
  if (!embedded) return { disk: nodeDisk, folder: packageFile(IN_PACKAGE) };
  const paths = embedded.paths.filter((path) => path.startsWith(IN_PACKAGE));
  const files = Object.fromEntries(paths.map((path) => [`/${path}`, embedded.read(path)]));
  return { disk: new MemoryDisk(files), folder: `/${IN_PACKAGE}` };
}

const origin = lazily(source);

export function startupFolderOn(disk: Disk, paths: Paths, cwd: string): string {
  if (!isRealFolderOn(disk)) return paths.join(splitPath(paths, cwd).root, NAME_ON_OTHER_DISKS);
  const walk = { paths, names: new DiskNames(disk, paths), grants: [], shares: new Map<string, string>() };
  const { folder } = origin();
  return ignoringDiskErrors(() => realPath(folder, walk)) ?? folder;
}

/** A disk that also shows the startup folder. */
export function withStartupFolder(disk: Disk, paths: Paths, cwd: string): ReadableDisk {
  if (isRealFolderOn(disk)) return disk;
  const folder = startupFolderOn(disk, paths, cwd);
  const has = (path: string): boolean => isWithin(paths, folder, path);
  const real = (path: string): string =>
    origin().folder + path.slice(folder.length).replaceAll(paths.sep, "/");
  return {
    stat: (path) => (has(path) ? origin().disk.stat(real(path)) : disk.stat(path)),
    list: (path) => (has(path) ? origin().disk.list(real(path)) : disk.list(path)),
    read: (path, maxBytes) =>
      has(path) ? origin().disk.read(real(path), maxBytes) : disk.read(path, maxBytes),
    readLink: disk.readLink?.bind(disk),
    storedName: (path) => (has(path) ? undefined : disk.storedName?.(path)) ?? paths.basename(path),
  };
}
