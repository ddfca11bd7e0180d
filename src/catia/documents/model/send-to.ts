// Copies files together with all that they link to, as CATIA's Send To Directory does.

import { AutomationObject, type Session } from "#catia/automation/model/automation-object.ts";
import { ComError, notImplemented, quote } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { StagedFiles } from "#files/staged-files.ts";
import type { ModelDocument } from "#model/document.ts";
import { holdsDocument } from "#model/format/parse.ts";
import { writeDocument } from "#model/format/write.ts";
import { linksInUse } from "#model/links.ts";
import { Workspace } from "#model/workspace.ts";

/** CATIA's numbers for what went wrong. */
const CODES = {
  listed: 5,
  notListed: 6,
  empty: 7,
  noTarget: 8,
  noFile: 10,
  isFolder: 11,
  noFolder: 12,
  badName: 13,
};

interface Entry {
  /** A real path. */
  readonly path: string;
  readonly isRemoved?: boolean;
  readonly folder?: string;
  readonly newName?: string;
}

export class SendTo extends AutomationObject {
  readonly name = "SendTo";
  readonly environment: Environment;
  entries: readonly Entry[] = [];
  folder: string | undefined;
  keepsFolders = false;
  /** It must outlive the call that failed, so it is not in the journal. */
  lastError = { parameter: "", code: 0 };

  constructor(readonly parent: Session) {
    super();
    this.environment = parent.environment;
  }

  get #files(): StagedFiles {
    return this.environment.run.files;
  }

  get toCopy(): readonly Entry[] {
    return this.entries.filter(({ isRemoved }) => !isRemoved);
  }

  set<Key extends "entries" | "folder" | "keepsFolders">(key: Key, value: SendTo[Key]): void {
    this.environment.journal.set<SendTo, Key>(this, key, value);
    this.lastError = { parameter: "", code: 0 };
  }

  add(userPath: string): void {
    const path = this.#files.resolve(userPath);
    const kind = this.#files.kindOf(path);
    if (kind !== "file") this.#refuse(kind ? "isFolder" : "noFile", userPath, "is not a file");
    if (this.toCopy.some((entry) => entry.path === path))
      this.#refuse("listed", userPath, "is listed already");
    const others = this.entries.filter((entry) => entry.path !== path);
    const known = new Set(others.map((entry) => entry.path));
    const added = this.#withLinked(path).filter((each) => !known.has(each));
    this.set("entries", [...others, ...added.map((each) => ({ path: each }))]);
  }

  /** A file is given by its name or its path. */
  change(file: string, changes: Omit<Entry, "path">): void {
    const { paths } = this.#files.access;
    const isNamed = ({ path }: Entry): boolean =>
      /[/\\]/.test(file)
        ? path === this.#files.resolve(file)
        : paths.basename(path).toLowerCase() === file.toLowerCase();
    const entry = this.toCopy.find(isNamed) ?? this.#refuse("notListed", file, "is not in the list");
    const { newName } = changes;
    if (newName !== undefined && !/^[^<>:"/\\|?*]+$/.test(newName))
      this.#refuse("badName", newName, "cannot be the name of a file");
    this.set(
      "entries",
      this.entries.map((each) => (each === entry ? { ...each, ...changes } : each)),
    );
  }

  existingFolder(userPath: string): string {
    const path = this.#files.resolve(userPath);
    return this.#files.kindOf(path) === "folder"
      ? path
      : this.#refuse("noFolder", userPath, "is not a folder");
  }

  run(): void {
    const targets = this.#targets();
    for (const [path, target] of targets) this.#copy(path, target, targets);
    this.lastError = { parameter: "", code: 0 };
  }

  #refuse(cause: keyof typeof CODES, parameter: string, complaint: string): never {
    this.lastError = { parameter, code: CODES[cause] };
    throw new ComError("E_FAIL", parameter ? `${quote(parameter)} ${complaint}` : complaint);
  }

  /** What a file holds on disk, whatever an open document has changed. Only documents have links. */
  #documentAt(path: string): ModelDocument | undefined {
    const isDocument =
      /\.(CAT(Part|Product|Drawing)|catalog)$/i.test(path) || holdsDocument(this.#files, path);
    return isDocument ? this.environment.service(Workspace).peek(path) : undefined;
  }

  #withLinked(first: string): string[] {
    const { run } = this.environment;
    const reached = new Set([first]);
    for (const path of reached) {
      const document = this.#documentAt(path);
      if (document?.isForeign && document.type.name !== "Product")
        run.warn(
          "Send To follows only the components of CATIA's own files, and no links of parts or drawings",
        );
      for (const { lastPath } of document ? linksInUse(document) : []) {
        if (run.files.kindOf(lastPath) === "file") reached.add(lastPath);
        else run.warn(`"${run.files.access.display(lastPath)}" is missing, and so is not sent`);
      }
    }
    return [...reached];
  }

  /** Where each file goes. */
  #targets(): Map<string, string> {
    const { access } = this.#files;
    const { paths } = access;
    const { toCopy } = this;
    let root = paths.dirname(toCopy[0]?.path ?? this.#refuse("empty", "", "there is no file to send"));
    const isOutside = ({ path }: Entry): boolean => paths.relative(root, path).startsWith(`..${paths.sep}`);
    while (toCopy.some(isOutside)) root = paths.dirname(root);

    const taken = new Set(this.entries.map(({ path }) => path));
    const targetOf = ({ path, folder = this.folder, newName }: Entry): string => {
      if (folder === undefined) this.#refuse("noTarget", "", "no folder was given to send the files to");
      const below = this.keepsFolders ? paths.relative(root, paths.dirname(path)) : "";
      const name = paths.basename(path).replace(/^.*?(?=(\.[^.]*)?$)/s, (stem) => newName ?? stem);
      const target = this.#files.resolve(paths.join(folder, below, name));
      if (taken.has(target))
        this.#refuse("listed", access.forScript(target), "would replace another of the files");
      taken.add(target);
      return target;
    };
    return new Map(toCopy.map((entry) => [entry.path, targetOf(entry)]));
  }

  #copy(path: string, target: string, targets: ReadonlyMap<string, string>): void {
    const { basename, dirname } = this.#files.access.paths;
    const document = this.#documentAt(path);
    const links = document ? linksInUse(document) : [];
    this.#makeFolder(dirname(target));
    if (document && !document.isForeign) {
      // The document is not open, so its links need no undo.
      for (const link of links) link.lastPath = targets.get(link.lastPath) ?? link.lastPath;
      this.#files.write(target, writeDocument(document, target));
      return;
    }
    if (links.some(({ lastPath }) => basename(targets.get(lastPath) ?? lastPath) !== basename(lastPath)))
      notImplemented(
        `${basename(path)} links to a file that is to be renamed, and CATIA's files are never changed`,
      );
    if (links.length > 0)
      this.environment.run.warn("the copies of CATIA's own files keep the paths of their links");
    this.#files.copy(path, target);
  }

  #makeFolder(path: string): void {
    if (this.#files.kindOf(path)) return;
    this.#makeFolder(this.#files.access.paths.dirname(path));
    this.#files.makeFolder(path);
  }
}
