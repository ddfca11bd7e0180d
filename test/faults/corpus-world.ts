import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { MemoryDisk } from "#files/memory-disk.ts";
import { packageFile } from "#platform/package-files.ts";

/** A disk in memory with a copy of the corpus in /work/scripts. */
export function diskWithCorpus() {
  const folder = packageFile("scripts");
  const disk = new MemoryDisk();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile() && !path.includes("__snapshots__")) {
      disk.writeFile(`/work/scripts/${relative(folder, path).replaceAll(sep, "/")}`, readFileSync(path));
    }
  }
  return disk;
}
