import { allSubjects } from "../../src/subjects.ts";
import { LibrarySet } from "../../src/com/runtime/library-set.ts";
import { Dictionary } from "../../src/com/runtime/dictionary.ts";
import { Registry } from "../../src/com/runtime/registry.ts";
import { Environment } from "../../src/environment/environment.ts";
import { FileAccess } from "../../src/files/file-access.ts";
import { MemoryDisk } from "../../src/files/memory-disk.ts";
import { StagedFiles } from "../../src/files/staged-files.ts";
import { Workspace } from "../../src/model/workspace.ts";

/** A workspace without a sandbox, for the parts of the store that scripts reach only indirectly. */
export function bareWorkspace() {
  const environment = new Environment(new LibrarySet(allSubjects));
  let uuids = 0;
  environment.currentRun = {
    files: new StagedFiles(new FileAccess({ disk: new MemoryDisk(), cwd: "/work", allowWrite: ["/work"] })),
    dictionary: new Dictionary(new Registry(new LibrarySet([]))),
    newUuid: () => `uuid-${++uuids}`,
    countObjects() {},
  };
  return environment.service(Workspace);
}
