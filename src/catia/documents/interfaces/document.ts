import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { NEEDS_WINDOW } from "#catia/automation/interfaces/gap-reasons.ts";
import { keep, onlyKept } from "#catia/automation/model/kept-values.ts";
import {
  comInterface,
  type Extension,
  gap,
  implement,
  method,
  notImplemented,
  out,
  property,
  quote,
  settable,
  t,
} from "#com";
import { closeSparingWindows } from "#model/closing.ts";
import { ModelDocument } from "#model/document.ts";
import { saveChanges, saveDocument } from "#model/saving.ts";
import { askForLocation, NO_LOCATION } from "../model/clicking.ts";
import { exportDocument } from "../model/export.ts";
import { DocumentDisplay, DocumentSelection, documentViews, workbenches } from "../model/extension-points.ts";
import { CATDocument } from "./cat-document.ts";

export class Document extends comInterface({
  name: "Document",
  base: CATDocument,
  iid: "7fbd9d5a-cfba-0000-0280-030ba6000000",
  backedBy: ModelDocument,
  pycatia: { Saved: "is_saved" },
  doc: "An open document of any type.",
}) {
  FullName = property("The path of its file; its name alone until it is saved.", t.string);
  Path = property("The folder of its file; empty until it is saved.", t.string);
  ReadOnly = property("Whether it was opened read-only.", t.boolean);
  Saved = property("Whether it has no changes since it was last saved or opened.", t.boolean);
  Selection = property("What is selected in it.", t.named("Selection"));
  Cameras = property("Its named viewpoints.", t.named("Cameras"));
  SeeHiddenElements = settable(onlyKept("Whether its windows show what is hidden instead."), t.boolean);
  NewWindow = method("Opens a window of it, and makes that active.", {}, t.named("SpecsAndGeomWindow"));
  Activate = method("Makes it the active document, and gives it a window if it has none.");
  Save = method("Saves it to its file, with the changed documents that it links to.");
  SaveAs = method("Saves it under a new path, which is its own from then on.", { path: t.string });
  ExportData = method("Writes it in another format, such as `svg`.", { path: t.string, format: t.string });
  Close = method(
    "Closes it and the documents without a window that only it links to, discarding unsaved changes. A locked one stays open.",
  );
  Indicate2D = method(
    "Asks for a place in a drawing. The answer is `x, y` in mm; none cancels.",
    { message: t.string, location: out(t.doubles("x", "y")) },
    t.choice("Normal", "Cancel"),
  );
  GetWorkbench = method(
    "A workbench by name.",
    { name: t.string },
    t.typed(someObject, {
      chosenBy: {
        parameter: "name",
        cases: { '"SchWorkbench"': "SchWorkbench", '"SPAWorkbench"': "SPAWorkbench" },
      },
    }),
  );

  windowMembers = gap(NEEDS_WINDOW, "CurrentLayer CurrentFilter CreateFilter RemoveFilter Indicate3D");
  CreateReferenceFromName = gap("use the member of that name on the document's Part or Product");
}

export const documentExtension: Extension = implement(Document, ModelDocument, {
  FullName: "fullName",
  Path({ path, environment }) {
    const { access } = environment.run.files;
    return path ? access.forScript(access.paths.dirname(path)) : "";
  },
  ReadOnly: "isReadOnly",
  Saved: ({ isModified }) => !isModified,
  Selection: (document) => DocumentSelection.of(document),
  Cameras: (document) => document.environment.soleContributionTo(documentViews).camerasOf(document),
  SeeHiddenElements: {
    get: (document) => DocumentDisplay.of(document).kept.showsHidden,
    set: (document, showsHidden) => keep(DocumentDisplay.of(document), "showsHidden", showsHidden),
  },
  NewWindow: (document) => document.environment.soleContributionTo(documentViews).openWindow(document),
  Activate: (document) => document.workspace.activate(document),
  Save(document) {
    saveChanges(document);
  },
  SaveAs: (document, { path }) => saveDocument(document, path),
  ExportData: (document, { path, format }) => exportDocument(document, path, format),
  Close(document) {
    if (document.locks > 0) document.environment.run.warn(`${document.name} stays open, since it is locked`);
    closeSparingWindows(document);
  },
  Indicate2D(document, { message }) {
    const location = askForLocation(document, message);
    return { result: location ? "Normal" : "Cancel", location: location ?? NO_LOCATION };
  },
  GetWorkbench(document, { name }) {
    const workbench = document.environment
      .contributionsTo(workbenches, name)
      .find((known) => known.name === name);
    if (workbench) return workbench.of(document);
    document.environment.run.resolver.refuseVendorName("Document.GetWorkbench", name);
    return notImplemented(`macrohost has no workbench ${quote(name)}`);
  },
});
