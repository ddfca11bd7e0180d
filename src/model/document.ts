import { lateTypes, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import { ExtensionPoint } from "#environment/extension-point.ts";
import type { Undo } from "#environment/journal.ts";
import type { Fingerprint } from "#files/safeguards.ts";
import type { Feature } from "./feature.ts";
import type { FeatureClass } from "./feature-type.ts";
import { KeyIndex } from "./internal/key-index.ts";
import type { PostponedContent } from "./internal/postponed.ts";
import { noteChanged } from "./internal/progress.ts";
import { stateOf } from "./internal/state.ts";
import { DocumentLink, ROOT_ID } from "./links.ts";
import type { Workspace } from "./workspace.ts";

/** A kind of document, such as a product or a drawing. */
export interface DocumentType {
  /** What `Documents.Add` takes, and what default names start with. It is part of the file format. */
  readonly name: string;
  /** Without the dot. */
  readonly suffix: string;
  /** More names that `Documents.Add` takes. */
  readonly aliases?: readonly string[];
  readonly documentClass: new (...args: ConstructorParameters<typeof ModelDocument>) => ModelDocument;
  readonly rootClass: FeatureClass;
  /** For a kind that scripts do not handle as a document: what they use to make and open one instead. */
  readonly managedBy?: string;
  /** Fills a new document, whose root is already there. */
  initialize(document: ModelDocument): void;
}

export const documentTypes = new ExtensionPoint<DocumentType>(
  "document type",
  ({ name, suffix, aliases = [] }) => [name, suffix, ...aliases],
);

/** The file, written by another program, that a document was first read from. */
export interface Origin {
  /** Its name, without the folder. */
  readonly file: string;
  /** Such as `CATIA V5` or `STEP AP214`. */
  readonly format: string;
  /** The program and release that wrote it, such as `CATIA V5 R21 SP6`. */
  readonly savedBy: string;
  /** What it holds that was not read, in plain words. */
  readonly leftOut: readonly string[];
  /** The features up to this id came from it. */
  readonly lastId: number;
}

/** The fields by which a workspace finds its documents. */
const INDEXED_FIELDS: ReadonlySet<keyof ModelDocument> = new Set(["name", "path", "standsInFor"] as const);

/** An open document: its features, and where it is stored. */
export class ModelDocument {
  static arrivesAs = "Document";

  // Only the store writes these fields, through `stateOf`.
  /** A subclass `declare`s it again with its own type. */
  readonly root!: Feature;
  /** The real path of its file, once it has one. */
  readonly path: string | undefined = undefined;
  /** What the file held when it was last read or written. */
  readonly fingerprint: Fingerprint | undefined = undefined;
  /** The UUID of the file that it was made from, if it is such a copy. */
  readonly copiedFrom: string | undefined = undefined;
  /** The release of macrohost that had saved its file when it was read. */
  readonly savedBy: string | undefined = undefined;
  /** It stays with the document through later saves, as the marks on what was not read do. */
  readonly origin: Origin | undefined = undefined;
  /** Whether its file is another program's, which is never written. */
  readonly isForeign: boolean = false;
  /** The real path of such a file, once the document has been saved as a copy instead. */
  readonly standsInFor: string | undefined = undefined;
  /** Further documents that its foreign file holds, such as the parts in a STEP file. They open with it. */
  readonly embedded: readonly ModelDocument[] = [];
  readonly isOpen: boolean = true;
  readonly isModified: boolean = false;
  /** The features from this id on are not in its file, although it may not count as modified. See `addDefaults`. */
  readonly firstUnsavedId: number | undefined = undefined;
  readonly isReadOnly: boolean = false;
  /** Saved with an educational licence, says its file. The mark stays through later saves. */
  readonly isEducational: boolean = false;
  /** Whether `Documents` shows it. */
  readonly isListed: boolean;
  /** While it has any, it cannot be closed. */
  readonly locks: number = 0;
  /** Whether only its window kept it from closing with another document, and it has not been activated since. */
  readonly isLeftOpen: boolean = false;
  /** What its importer has left until it is needed. */
  private postponed: PostponedContent | undefined = undefined;
  private nextId = 1;
  /** Goes up whenever one of its features is deleted. It never goes back. */
  readonly deletions: number = 0;
  /** The last number that each stem of automatic names has used. */
  private readonly counters = new Map<string, number>();
  /** By their ids. One may outlive the last attribute that used it. */
  readonly links: ReadonlyMap<number, DocumentLink> = new Map();
  readonly environment: Environment;
  /** Later documents have higher ones. */
  readonly serial: number;
  #features = new Map<number, Feature>();
  #isInOrder = true;
  readonly #linksByPath = new KeyIndex<DocumentLink>(
    () => this.links.values(),
    ({ lastPath }) => [lastPath],
  );
  #lastLinkId: number | undefined;
  readonly #openedIn: number;

  constructor(
    readonly workspace: Workspace,
    readonly type: DocumentType,
    readonly uuid: string,
    /** Its file's name, or the one that it would get. */
    readonly name: string,
  ) {
    this.environment = workspace.environment;
    this.serial = ++workspace.serials;
    this.isListed = type.managedBy === undefined;
    this.#openedIn = this.environment.journal.transaction;
  }

  /** Its path; its name until it has one. */
  get storageName(): string {
    return this.path ?? this.name;
  }

  /** Its storage name as scripts see it. */
  get fullName(): string {
    return this.environment.run.files.access.forScript(this.storageName);
  }

  /** A document gets a window when it first becomes active. That keeps it open when one that links to it closes. */
  get hasWindow(): boolean {
    return this.workspace.opened.withWindows.has(this);
  }

  get featureCount(): number {
    return this.#features.size;
  }

  /** Makes a feature that has no father yet. */
  create<Made extends Feature>(featureClass: FeatureClass<Made>, values: NoInfer<Partial<Made>> = {}): Made {
    this.postponed?.fill();
    const id = this.nextId;
    const feature = new featureClass(this, id);
    this.environment.run.countObjects(1);
    this.willChange(() => {
      stateOf(feature).isAlive = false;
      this.#features.delete(id);
      this.nextId = id;
      noteChanged(feature);
    });
    this.#features.set(id, feature);
    this.nextId = id + 1;
    return Object.assign(feature, values);
  }

  /** Makes features that every document of its type is meant to have. That alone is no reason to save it. */
  addDefaults<Made>(make: () => Made): Made {
    const { isModified, nextId } = this;
    const made = make();
    if (isModified) return made;
    this.assign("isModified", false);
    if (this.firstUnsavedId === undefined) this.assign("firstUnsavedId", nextId);
    return made;
  }

  /** The next automatic name for a stem: `Line.1`, `Line.2` and so on. */
  nextName(stem: string): string {
    this.postponed?.fill();
    const last = this.counters.get(stem) ?? 0;
    this.willChange(() => (last === 0 ? this.counters.delete(stem) : this.counters.set(stem, last)));
    this.counters.set(stem, last + 1);
    return `${stem}.${last + 1}`;
  }

  /** Makes the automatic names for a stem go on after a number that an imported file has used. */
  skipNamesUpTo(stem: string, number: number): void {
    if (number > (this.counters.get(stem) ?? 0)) this.counters.set(stem, number);
  }

  /** Names a document that has no file yet. */
  rename(name: string): void {
    this.assign("name", name);
  }

  /** It can then be saved only under another name. */
  makeReadOnly(): void {
    this.assign("isReadOnly", true);
  }

  featureWithId(id: number): Feature | undefined {
    if (id !== ROOT_ID) this.postponed?.fill();
    return this.#features.get(id);
  }

  /** Every feature, with or without a father, oldest first. */
  features(): IterableIterator<Feature> {
    this.postponed?.fill();
    if (!this.#isInOrder) {
      this.#features = new Map([...this.#features].sort(([a], [b]) => a - b));
      this.#isInOrder = true;
    }
    return this.#features.values();
  }

  /** The link to the file or unsaved document at a place. Without a UUID, whatever is there will do. */
  linkTo(place: string, uuid?: string): DocumentLink {
    for (const link of this.#linksByPath.itemsAt(place)) {
      if (link.leadsTo(place, uuid)) return link;
    }
    this.#lastLinkId ??= [...this.links.keys()].reduce((a, b) => Math.max(a, b), 0);
    const id = this.#lastLinkId + 1;
    const link = new DocumentLink(this, id, uuid, place);
    this.willChange(() => {
      stateOf(this).links.delete(id);
      this.#forgetLinks();
    });
    stateOf(this).links.set(id, link);
    this.#lastLinkId = id;
    this.#indexLink(link);
    return link;
  }

  /** Points one of its links at another place, undoably. */
  redirect(link: DocumentLink, place: string): void {
    const before = link.lastPath;
    if (place === before) return;
    this.environment.journal.record(() => {
      link.lastPath = before;
      this.#forgetLinks();
    });
    this.#linksByPath.remove(link);
    this.workspace.opened.linksByPath.remove(link);
    link.lastPath = place;
    this.#indexLink(link);
  }

  #indexLink(link: DocumentLink): void {
    const { opened } = this.workspace;
    this.#linksByPath.add(link);
    if (opened.all.has(this)) opened.linksByPath.add(link);
  }

  #forgetLinks(): void {
    this.#lastLinkId = undefined;
    this.#linksByPath.drop();
    this.workspace.opened.linksByPath.drop();
  }

  /** Assigns a field that is not part of the document's content, undoably. */
  private assign<Key extends keyof ModelDocument>(
    this: ModelDocument,
    key: Key,
    value: ModelDocument[Key],
  ): void {
    const before = this[key];
    const { opened } = this.workspace;
    const index = INDEXED_FIELDS.has(key) && opened.all.has(this) ? opened.byKey : undefined;
    this.#record(() => {
      this[key] = before;
      index?.drop();
    });
    index?.remove(this);
    this[key] = value;
    index?.add(this);
  }

  /** Every change to the document's content announces itself here first, with its undo. */
  willChange(undo: Undo): void {
    this.postponed?.fill();
    if (this.postponed?.isFilling) {
      this.postponed.record(undo);
      return;
    }
    this.workspace.originals?.keep(this);
    if (!this.isModified) this.assign("isModified", true);
    this.#record(undo);
  }

  #record(undo: Undo): void {
    const { journal } = this.environment;
    // A failed transaction closes the documents that it opened, so their changes need not be kept.
    if (this.#openedIn === journal.transaction) journal.recordForCall(undo);
    else journal.record(undo);
  }

  /** Takes in a feature that was read from the file. */
  private adopt(feature: Feature): void {
    this.#isInOrder = false;
    this.#features.set(feature.id, feature);
  }

  /** The last step of `deleteFeature`. */
  private discard(feature: Feature): void {
    this.willChange(() => {
      stateOf(feature).isAlive = true;
      this.adopt(feature);
      noteChanged(feature);
    });
    stateOf(feature).isAlive = false;
    this.#features.delete(feature.id);
    noteChanged(feature);
    stateOf(this).deletions++;
    this.workspace.removals++;
    this.environment.run.countObjects(-1);
  }

  [whyGone](): string | undefined {
    return this.isOpen ? undefined : "was closed";
  }

  [lateTypes](): readonly string[] {
    return [this.type.suffix];
  }
}
