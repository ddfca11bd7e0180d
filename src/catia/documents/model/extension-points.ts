import { Facet } from "#catia/automation/model/automation-object.ts";
import type { NamedBacking } from "#com";
import { ExtensionPoint } from "#environment/extension-point.ts";
import type { ModelDocument } from "#model/document.ts";

/** A format that `ExportData` and `macrohost export` can write. */
export interface Exporter {
  /** In lower case. It is also the file's usual extension, unless `extension` says otherwise. */
  readonly format: string;
  readonly extension?: string;
  handles(document: ModelDocument): boolean;
  /** Whether the file at a real path must not be replaced, although it is not an open document. */
  mustKeep?(document: ModelDocument, path: string): boolean;
  write(document: ModelDocument): string | Uint8Array;
}

export const exporters = new ExtensionPoint<Exporter>("exporter", ({ format }) => [format]);

/** What `Document.GetWorkbench` gives for a name. */
export interface Workbench {
  readonly name: string;
  of(document: ModelDocument): object;
}

export const workbenches = new ExtensionPoint<Workbench>("workbench", ({ name }) => [name]);

/** A document's windows and cameras, which another subject keeps. */
export interface DocumentViews {
  camerasOf(document: ModelDocument): NamedBacking<"Cameras">;
  openWindow(document: ModelDocument): NamedBacking<"Window">;
}

export const documentViews = new ExtensionPoint<DocumentViews>("document views");

/** A command of `StartCommand` that needs another subject's model. */
export interface ViewCommand {
  readonly name: string;
  run(activeDocument: ModelDocument): void;
}

export const viewCommands = new ExtensionPoint<ViewCommand>("view command", ({ name }) => [name]);

/** How all of a document's windows would show it. */
export class DocumentDisplay extends Facet<ModelDocument> {
  readonly name = "Display";
  readonly kept = { showsHidden: false, workbench: undefined as string | undefined };
}

/** A document's selection. The selection subject gives it its interface. */
export class DocumentSelection extends Facet<ModelDocument> {
  static arrivesAs = "Selection";

  readonly name = "Selection";
}
