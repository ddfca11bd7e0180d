import { fail } from "#com";
import type { ModelDocument } from "./document.ts";
import { stateOf } from "./internal/state.ts";
import { linkedDocuments } from "./links.ts";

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

/** The documents that close with one: those that it links to, unless something else still needs them. */
function closingWith(document: ModelDocument): ModelDocument[] {
  const linked = reachedFrom([document]);
  if (linked.size === 1) return [];
  const staying = document.workspace.documents.filter((other) => other.locks > 0 || !linked.has(other));
  const needed = reachedFrom(staying, document);
  return [...linked].filter((other) => other !== document && !needed.has(other));
}

/** Closes a document, with the documents that only it links to. A locked document stays open. */
export function closeDocument(document: ModelDocument): void {
  if (document.locks > 0) return;
  const { workspace, environment } = document;
  const others = closingWith(document);
  for (const linked of others) {
    if (linked.isModified) {
      environment.run.warn(
        `closing ${document.name} also closed ${linked.name}, and discarded its unsaved changes`,
      );
    }
  }
  workspace.close([...others, document]);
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
