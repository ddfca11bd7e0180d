import { fail } from "#com";
import type { ModelDocument } from "./document.ts";
import { stateOf } from "./internal/state.ts";
import { linkedDocuments } from "./links.ts";
import type { Workspace } from "./workspace.ts";

/** Some documents and all that they link to, directly or not, without passing through `barrier`. */
function reachedFrom(starts: Iterable<ModelDocument>, barrier?: ModelDocument): Set<ModelDocument> {
  const reached = new Set(starts);
  for (const source of reached) {
    for (const target of linkedDocuments(source)) {
      if (target !== barrier) reached.add(target);
    }
  }
  return reached;
}

/** The documents that close with one: those that it links to, unless they are held or something else needs them. */
function closingWith(document: ModelDocument, isHeld: (other: ModelDocument) => boolean): ModelDocument[] {
  const linked = reachedFrom([document]);
  if (linked.size === 1) return [];
  const staying = document.workspace.documents.filter(
    (other) => other !== document && (isHeld(other) || !linked.has(other)),
  );
  const needed = reachedFrom(staying, document);
  return [...linked].filter((other) => other !== document && !needed.has(other));
}

function isLocked({ locks }: ModelDocument): boolean {
  return locks > 0;
}

function closeWith(document: ModelDocument, others: readonly ModelDocument[]): void {
  const { workspace, environment } = document;
  for (const linked of others) {
    if (linked.isModified) {
      environment.run.warn(
        `closing ${document.name} also closed ${linked.name}, and discarded its unsaved changes`,
      );
    }
  }
  workspace.close([...others, document]);
}

/** Closes a document as a batch program does, with all that only it links to. A locked document stays open. */
export function closeDocument(document: ModelDocument): void {
  if (!isLocked(document)) closeWith(document, closingWith(document, isLocked));
}

/** Closes a document as a user does: linked documents that have a window stay open. */
export function closeSparingWindows(document: ModelDocument): void {
  if (isLocked(document)) return;
  const others = new Set(closingWith(document, (other) => isLocked(other) || other.hasWindow));
  for (const linked of closingWith(document, isLocked)) {
    if (!others.has(linked)) stateOf(linked).assign("isLeftOpen", true);
  }
  closeWith(document, [...others]);
}

export function isLinkedTo(document: ModelDocument): boolean {
  const { documents } = document.workspace;
  return documents.some((other) => other !== document && linkedDocuments(other).includes(document));
}

/**
 * The open document at a real path, for work that needs the file to be closed. Release 0.1.0 closed a document
 * with its assembly even if it had a window, so such a one is closed now instead of failing the work.
 */
export function documentInTheWay(workspace: Workspace, path: string): ModelDocument | undefined {
  const document = workspace.findByPath(path);
  if (!document?.isLeftOpen || isLocked(document)) return document;
  const loss = document.isModified ? ", and its unsaved changes were discarded" : "";
  workspace.environment.run.warn(
    `${document.name} was still open after its assembly closed, which CATIA would refuse here; it was closed${loss}`,
  );
  workspace.close([document]);
  return undefined;
}

export function lockDocument(document: ModelDocument): void {
  stateOf(document).assign("locks", document.locks + 1);
}

/** Gives up one lock. The last one closes the document. */
export function unlockDocument(document: ModelDocument): void {
  if (document.locks === 0) fail(`${document.name} is not locked`);
  stateOf(document).assign("locks", document.locks - 1);
  closeDocument(document);
}
