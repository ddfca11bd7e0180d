import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, method, out, t } from "#com";
import { SendTo } from "../model/send-to.ts";

const paths = out(t.array(t.string));

export class SendToService extends comInterface({
  name: "SendToService",
  base: AnyObject,
  iid: "963c65ab-5a4a-0000-0280-030ec7000000",
  backedBy: SendTo,
  doc: "Copies saved files, with all that they link to, so that the copies link to each other.",
}) {
  SetInitialFile = method("Starts the list anew, with a file and all that it links to.", { path: t.string });
  AddFile = method("Adds another file, and all that it links to.", { path: t.string });
  RemoveFile = method("Leaves a file out. Links to it lead to the original.", { file: t.string });
  GetListOfDependantFile = method("The paths of all the files that were found.", { paths });
  GetListOfToBeCopiedFiles = method("The same, without those that were left out.", { paths });
  KeepDirectory = method("Whether the copies keep the folders that their originals are in.", {
    keep: t.boolean,
  });
  SetDirectoryFile = method("The folder for all the copies. It must exist.", { folder: t.string });
  SetDirectoryOneFile = method("The folder for one of them. It turns `KeepDirectory` off.", {
    file: t.string,
    folder: t.string,
  });
  SetRenameFile = method("Another name for a copy, without its suffix.", { file: t.string, name: t.string });
  Run = method("Makes the copies. It writes no `report.txt`.");
  GetLastSendToMethodError = method(
    "What the last change or run failed on, and CATIA's code for that, or 0.",
    {
      parameter: out(t.string),
      code: out(t.long),
    },
  );
}

function shown({ environment }: SendTo, entries: SendTo["entries"]): string[] {
  return entries.map(({ path }) => environment.run.files.access.forScript(path));
}

export const sendToExtension: Extension = implement(SendToService, SendTo, {
  SetInitialFile(service, { path }) {
    service.set("entries", []);
    service.add(path);
  },
  AddFile: (service, { path }) => service.add(path),
  RemoveFile: (service, { file }) => service.change(file, { isRemoved: true }),
  GetListOfDependantFile: (service) => shown(service, service.entries),
  GetListOfToBeCopiedFiles: (service) => shown(service, service.toCopy),
  KeepDirectory: (service, { keep }) => service.set("keepsFolders", keep),
  SetDirectoryFile(service, { folder }) {
    service.set("folder", service.existingFolder(folder));
    service.set(
      "entries",
      service.entries.map((entry) => ({ ...entry, folder: undefined })),
    );
  },
  SetDirectoryOneFile(service, { file, folder }) {
    service.change(file, { folder: service.existingFolder(folder) });
    service.set("keepsFolders", false);
  },
  SetRenameFile: (service, { file, name }) => service.change(file, { newName: name }),
  Run: (service) => service.run(),
  GetLastSendToMethodError: ({ lastError }) => lastError,
});
