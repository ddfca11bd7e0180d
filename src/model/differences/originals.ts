// A dry run keeps a copy of each document as it found it, made just before its first change.

import type { ModelDocument } from "../document.ts";
import type { Feature } from "../feature.ts";
import { stateOf } from "../internal/state.ts";
import { ExternalLink, type StoredLink } from "../links.ts";

export interface Original {
  /** It is only looked at, and never joins the open documents. */
  readonly copy: ModelDocument;
  /** Whether the run made the document. The copy then holds what it started with. */
  readonly isNew: boolean;
  /** The real path of the file that the document was opened or made from. */
  readonly path: string | undefined;
}

/** The same features with the same ids. Links to other documents are shared, so they follow when those move. */
function copyOf(document: ModelDocument): ModelDocument {
  const { workspace, type, uuid, name, fingerprint, origin, isForeign } = document;
  const copy = new type.documentClass(workspace, type, uuid, name);
  Object.assign(copy, { fingerprint, origin, isForeign });
  for (const [id, link] of document.links) stateOf(copy).links.set(id, link);
  for (const { type, id } of document.features()) stateOf(copy).adopt(new type.featureClass(copy, id));

  const twinOf = (feature: Feature): Feature => copy.featureWithId(feature.id) ?? feature;
  const redirect = (link: StoredLink): StoredLink => (link instanceof ExternalLink ? link : twinOf(link));
  for (const original of document.features()) {
    const [feature, twin] = [stateOf(original), stateOf(twinOf(original))];
    twin.ownName = feature.ownName;
    twin.father = feature.father && twinOf(feature.father);
    twin.heldIn = feature.heldIn;
    twin.storedReference = feature.storedReference && redirect(feature.storedReference);
    if (feature.attributes !== twin.attributes) twin.attributes = feature.attributes;
    if (feature.lastBuild) twin.lastBuild = feature.lastBuild;
    if (feature.unread) twin.unread = feature.unread;
    for (const [name, value] of Object.entries(feature.values)) {
      const holdsLinks = value && feature.attributes.get(name)?.target !== undefined;
      // Lists may be changed in place.
      if (Array.isArray(value)) twin.values[name] = holdsLinks ? value.map(redirect) : [...value];
      else twin.values[name] = holdsLinks ? redirect(value as StoredLink) : value;
    }
  }
  stateOf(copy).root = twinOf(document.root);
  return copy;
}

export class Originals {
  /** In the order in which the run first touched them. */
  readonly byDocument = new Map<ModelDocument, Original>();

  /** Before any change to a document. One that is still being read or made is skipped. */
  keep(document: ModelDocument): void {
    if (this.byDocument.has(document) || !document.root) return;
    if (document.workspace.opened.all.has(document)) this.#add(document, false, document.path);
  }

  /** Once a new document has its first content, which may be that of a file. */
  keepNew(document: ModelDocument, sourcePath?: string): void {
    this.#add(document, true, sourcePath);
  }

  /** A document that is closed without ever being saved has changed nothing, so its memory can be freed. */
  noteClosed(document: ModelDocument): void {
    const original = this.byDocument.get(document);
    if (!original || document.environment.run.files.isStaged(document.storageName)) return;
    document.environment.journal.recordForCall(() => this.byDocument.set(document, original));
    this.byDocument.delete(document);
  }

  #add(document: ModelDocument, isNew: boolean, path: string | undefined): void {
    this.byDocument.set(document, { copy: copyOf(document), isNew, path });
  }
}
