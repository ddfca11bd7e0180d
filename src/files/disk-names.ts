import type { ReadableDisk } from "./disk.ts";
import { diskError, ignoringDiskErrors } from "./file-errors.ts";
import { foldCase, type Paths } from "./paths.ts";

export interface FoundName {
  /** As it is stored. */
  name: string;
  linkTarget?: string;
}

/** Finds a name in a folder: as it is spelled, or else in another letter case. */
export interface NameFinder {
  exactly(folder: string, name: string): FoundName | undefined;
  inAnyCase(folder: string, name: string): FoundName | undefined;
}

/** The names on a disk. It lists each folder at most once, so it must not be kept for long. */
export class DiskNames implements NameFinder {
  readonly #spellingsByFolder = new Map<string, Map<string, string[]>>();

  constructor(
    private readonly disk: ReadableDisk,
    private readonly paths: Paths,
  ) {}

  exactly(folder: string, name: string): FoundName | undefined {
    const path = this.paths.join(folder, name);
    const entry = this.disk.stat(path);
    if (!entry) return undefined;
    return {
      name: ignoringDiskErrors(() => this.disk.storedName?.(path)) ?? name,
      linkTarget: entry.kind === "link" ? this.disk.readLink?.(path) : undefined,
    };
  }

  inAnyCase(folder: string, name: string): FoundName | undefined {
    const [spelling, alternative] = this.#spellingsIn(folder).get(foldCase(name)) ?? [];
    if (alternative !== undefined) {
      throw diskError(
        "EINVAL",
        `"${name}" could mean "${spelling}" or "${alternative}"; spell it as one of them`,
      );
    }
    return spelling === undefined ? undefined : this.exactly(folder, spelling);
  }

  #spellingsIn(folder: string): Map<string, string[]> {
    let spellings = this.#spellingsByFolder.get(folder);
    if (!spellings) {
      spellings = new Map();
      for (const name of ignoringDiskErrors(() => this.disk.list(folder)) ?? []) {
        const folded = foldCase(name);
        spellings.set(folded, [...(spellings.get(folded) ?? []), name].sort());
      }
      this.#spellingsByFolder.set(folder, spellings);
    }
    return spellings;
  }
}
