import { LibrarySet } from "#com/runtime/library-set.ts";
import { Registry } from "#com/runtime/registry.ts";
import { Resolver } from "#com/runtime/resolver.ts";
import { Environment } from "#environment/environment.ts";
import { FileAccess } from "#files/file-access.ts";
import { MemoryDisk } from "#files/memory-disk.ts";
import { StagedFiles } from "#files/staged-files.ts";
import { Workspace } from "#model/workspace.ts";
import { allSubjects } from "#subjects.ts";

/** A workspace without a sandbox, for the parts of the store that scripts reach only indirectly. */
export function bareWorkspace(files = {}) {
  const disk = new MemoryDisk();
  for (const [path, bytes] of Object.entries(files)) disk.writeFile(`/work/${path}`, bytes);
  const environment = new Environment(new LibrarySet(allSubjects));
  let uuids = 0;
  environment.currentRun = {
    files: new StagedFiles(new FileAccess({ disk, cwd: "/work", allowWrite: ["/work"] })),
    resolver: new Resolver(new Registry(new LibrarySet([]))),
    newUuid: () => `uuid-${++uuids}`,
    countObjects() {},
  };
  return environment.service(Workspace);
}
