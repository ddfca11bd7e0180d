import { comInterface, type Extension, enumerator, implement, method, property, settable, t } from "#com";
import type { Environment } from "#environment/environment.ts";
import { itemOf } from "../model/errors.ts";
import { PathDialog } from "../model/session.ts";
import { Choices, xl } from "./constants.ts";
import { ignored, KEPT, keptBy } from "./shared.ts";

export const DIALOG_PROMPTS = new Choices("msoFileDialogFilePicker", {
  "File to open": [xl.msoFileDialogOpen, xl.msoFileDialogFilePicker],
  "File to save": xl.msoFileDialogSaveAs,
  Folder: xl.msoFileDialogFolderPicker,
});

/** An empty answer cancels. Choosing a path grants no access to it. */
export function askForPath({ run }: Environment, prompt: string, title: string): string {
  return run.ask({ kind: "file", prompt, title, defaultAnswer: "" });
}

class DialogPaths {
  constructor(readonly paths: readonly string[]) {}
}

class DialogFilters {
  constructor(readonly dialog: PathDialog) {}
}

class FileDialogSelectedItems extends comInterface({
  name: "FileDialogSelectedItems",
  backedBy: DialogPaths,
  doc: "The paths that were chosen.",
}) {
  Count = property("How many there are.", t.long);
  Item = method("A path by its place from 1.", { index: t.long }, t.string);
  _NewEnum = enumerator(t.string);
}

class FileDialogFilters extends comInterface({
  name: "FileDialogFilters",
  backedBy: DialogFilters,
  doc: "They are counted. Nothing else follows.",
}) {
  Count = property("How many there are.", t.long);
  Add = method("Adds one.", { description: t.string, extensions: t.string, position: ignored });
  Clear = method("Removes them all.");
}

export class OfficeFileDialog extends comInterface({
  name: "OfficeFileDialog",
  typeName: "FileDialog",
  backedBy: PathDialog,
  doc: "Asks for a file or a folder. Choosing one grants no access to it.",
}) {
  Show = method("Takes the next answer. Gives -1, or 0 for an empty answer, which cancels.", {}, t.long);
  SelectedItems = property("What was chosen.", FileDialogSelectedItems);
  Title = settable("The dialog's title.", t.string);
  AllowMultiSelect = settable("Whether the answer may have several paths, with `|` between them.", t.boolean);
  Filters = property("The kinds of file that it offers.", FileDialogFilters);
  FilterIndex = settable(KEPT, t.long);
  InitialFileName = settable(KEPT, t.string);
  ButtonName = settable(KEPT, t.string);
}

const kept = keptBy((dialog: PathDialog) => dialog);

export const dialogExtensions: Extension[] = [
  implement(OfficeFileDialog, PathDialog, {
    Show(dialog) {
      const answer = askForPath(dialog.environment, dialog.prompt, dialog.title);
      dialog.chosen = (dialog.allowsSeveral ? answer.split("|") : [answer]).filter((path) => path !== "");
      return dialog.chosen.length > 0 ? -1 : 0;
    },
    SelectedItems: ({ chosen }) => new DialogPaths(chosen),
    Title: "title",
    AllowMultiSelect: "allowsSeveral",
    Filters: (dialog) => new DialogFilters(dialog),
    FilterIndex: kept(1),
    InitialFileName: kept(""),
    ButtonName: kept(""),
  }),
  implement(FileDialogSelectedItems, DialogPaths, {
    Count: ({ paths }) => paths.length,
    Item: ({ paths }, { index }) => itemOf(paths, index, "chosen path", () => []),
    _NewEnum: "paths",
  }),
  implement(FileDialogFilters, DialogFilters, {
    Count: ({ dialog }) => dialog.filterCount,
    Add: ({ dialog }) => dialog.environment.journal.set(dialog, "filterCount", dialog.filterCount + 1),
    Clear: ({ dialog }) => dialog.environment.journal.set(dialog, "filterCount", 0),
  }),
];
