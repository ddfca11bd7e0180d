// The documents that a workspace has open, kept so that no step of a loop over thousands of them scans the rest.

import type { Journal } from "#environment/journal.ts";
import type { ModelDocument } from "../document.ts";
import type { DocumentLink } from "../links.ts";
import { KeyIndex } from "./key-index.ts";
import { stateOf } from "./state.ts";

/** Documents in some order, changed in place. Its undos last only for a call. */
class Sequence {
  #items: ModelDocument[] = [];
  #members: Set<ModelDocument> | undefined;

  constructor(private readonly journal: Journal) {}

  get items(): readonly ModelDocument[] {
    return this.#items;
  }

  has(document: ModelDocument): boolean {
    this.#members ??= new Set(this.#items);
    return this.#members.has(document);
  }

  append(document: ModelDocument): void {
    const items = this.#items;
    const { length } = items;
    this.journal.recordForCall(() => {
      items.length = length;
      this.restore(items);
    });
    items.push(document);
    this.#members?.add(document);
  }

  remove(documents: readonly ModelDocument[]): void {
    const leaving = documents.filter((document) => this.has(document));
    const [first] = leaving;
    if (!first) return;
    const items = this.#items;
    const { length } = items;
    const place = items.at(-1) === first ? length - 1 : items.indexOf(first);
    this.journal.recordForCall(() => {
      if (items.length < length) items.splice(place, 0, first);
      this.restore(items);
    });
    for (const document of leaving) this.#members?.delete(document);
    if (leaving.length === 1) items.splice(place, 1);
    else this.#items = items.filter((document) => this.#members?.has(document));
  }

  restore(items: ModelDocument[]): void {
    this.#items = items;
    this.#members = undefined;
  }
}

export class OpenDocuments {
  /** In the order in which they were opened. */
  readonly all: Sequence;
  /** Those that `Documents` shows. */
  readonly listed: Sequence;
  /** Those that have been active, the present one last. */
  readonly activations: Sequence;
  /** The same, in the order in which they first were. Each has a window. */
  readonly withWindows: Sequence;
  /** By their paths, and by their names in lower case. */
  readonly byKey: KeyIndex<ModelDocument> = new KeyIndex(
    () => this.all.items,
    ({ name, path, standsInFor }) => [name.toLowerCase(), path, standsInFor],
  );
  /** Their links, by where those lead. */
  readonly linksByPath: KeyIndex<DocumentLink> = new KeyIndex(
    () => this.all.items.flatMap(({ links }) => [...links.values()]),
    ({ lastPath }) => [lastPath],
  );
  #changedIn: number | undefined;

  constructor(
    private readonly journal: Journal,
    /** Runs after documents are closed, and after any undo. */
    private readonly onLoss: () => void,
  ) {
    this.all = new Sequence(journal);
    this.listed = new Sequence(journal);
    this.activations = new Sequence(journal);
    this.withWindows = new Sequence(journal);
  }

  /** The first to have been opened among those with a key that pass a test. */
  find(key: string, accepts: (document: ModelDocument) => boolean): ModelDocument | undefined {
    let first: ModelDocument | undefined;
    for (const document of this.byKey.itemsAt(key)) {
      if (accepts(document) && (!first || document.serial < first.serial)) first = document;
    }
    return first;
  }

  add(document: ModelDocument): void {
    this.#willChange([document], false);
    this.all.append(document);
    if (document.isListed) this.listed.append(document);
    this.byKey.add(document);
    for (const link of document.links.values()) this.linksByPath.add(link);
  }

  activate(document: ModelDocument): void {
    this.#keepForTransaction();
    this.activations.remove([document]);
    this.activations.append(document);
    if (!this.withWindows.has(document)) this.withWindows.append(document);
  }

  /** The document stays open, but is no longer among those that can be active. */
  removeWindowOf(document: ModelDocument): void {
    this.#keepForTransaction();
    this.activations.remove([document]);
    this.withWindows.remove([document]);
  }

  get #sequences(): Sequence[] {
    return [this.all, this.listed, this.activations, this.withWindows];
  }

  remove(documents: readonly ModelDocument[]): void {
    this.#willChange(documents, true);
    for (const sequence of this.#sequences) sequence.remove(documents);
    for (const document of documents) {
      stateOf(document).isOpen = false;
      this.byKey.remove(document);
      for (const link of document.links.values()) this.linksByPath.remove(link);
    }
    this.onLoss();
  }

  #willChange(documents: readonly ModelDocument[], wereOpen: boolean): void {
    this.#keepForTransaction();
    this.journal.recordForCall(() => {
      for (const document of documents) stateOf(document).isOpen = wereOpen;
      this.#afterUndo();
    });
  }

  /** A transaction keeps only how it found the lists, so that documents that it opens and closes again can be freed. */
  #keepForTransaction(): void {
    const { journal, all } = this;
    if (this.#changedIn === journal.transaction) return;
    const before = this.#sequences.map((each) => [each, [...each.items]] as const);
    journal.record(() => {
      for (const document of all.items) stateOf(document).isOpen = false;
      for (const [sequence, items] of before) sequence.restore([...items]);
      for (const document of all.items) stateOf(document).isOpen = true;
      this.#changedIn = undefined;
      this.#afterUndo();
    });
    this.#changedIn = journal.transaction;
  }

  #afterUndo(): void {
    this.byKey.drop();
    this.linksByPath.drop();
    this.onLoss();
  }
}
