// All that the host asks of documents. It loads this only for a dry run, or to open a document before a script.
import type { Environment } from "#environment/environment.ts";
import { Originals } from "./differences/originals.ts";
import { type ChangedDocument, describeDocuments, describeFile } from "./differences/run-changes.ts";
import { type ShapeSummary, shapeSummaryOf } from "./differences/shapes.ts";
import type { ModelDocument } from "./document.ts";
import { Workspace } from "./workspace.ts";

export function openAndActivate(environment: Environment, path: string): void {
  const workspace = environment.service(Workspace);
  workspace.activate(workspace.open(path));
}

/** Keeps the documents as a dry run found them, to report at the end what it changed. */
export class ChangeWatch {
  readonly #workspace: Workspace;
  readonly #originals = new Originals();
  #changed = new Map<ChangedDocument, ModelDocument>();

  constructor(environment: Environment) {
    this.#workspace = environment.service(Workspace);
    this.#workspace.originals = this.#originals;
  }

  changedDocuments(): ChangedDocument[] {
    this.#changed = describeDocuments(this.#originals);
    return [...this.#changed.keys()];
  }

  /** Of one of the changed documents. */
  shapeOf(changed: ChangedDocument): ShapeSummary | undefined {
    const document = this.#changed.get(changed);
    return document && shapeSummaryOf(document);
  }

  /** `undefined` if the new bytes are not a document. */
  changesInFile(path: string, before: Uint8Array | undefined, after: Uint8Array): string[] | undefined {
    return describeFile(this.#workspace, path, before, after);
  }

  stop(): void {
    this.#workspace.originals = undefined;
  }
}
