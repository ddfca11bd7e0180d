import { didYouMean, quote } from "#com";
import { type Environment, variableOf } from "#environment/environment.ts";
import { parseCatalog } from "./catalog-file.ts";
import { type FoundFile, findFile, readText, splitSearchPath } from "./search-path.ts";

const PATH_VARIABLE = "CATMsgCatalogPath";
const MAX_FILE_MB = 16;
const MAX_KEYS_TO_GUESS_FROM = 1000;

export type Suffix = ".CATRsc" | ".CATNls";

export interface Catalog {
  readonly file: string;
  readonly entries: Map<string, string>;
  /** The first syntax error, with its file and line, or an empty string. */
  readonly error: string;
}

/** How to find a catalog. Without a search path, one that is already loaded is used. */
export interface CatalogRequest {
  readonly name: string;
  readonly searchPath?: string;
  readonly inEnglish?: boolean;
}

const loadersByScript = new WeakMap<object, Map<Suffix, CatalogLoader>>();

/** The catalogs of one kind that one script has loaded. As in CATIA, a failure is reported and not thrown. */
export class CatalogLoader {
  /** What went wrong in the latest load or look-up, or an empty string. */
  error = "";
  readonly #loaded = new Map<string, Catalog>();

  private constructor(
    readonly environment: Environment,
    private readonly suffix: Suffix,
  ) {}

  /** Each script has a resolver of its own, so none sees what another loaded under other grants. */
  static of(environment: Environment, suffix: Suffix): CatalogLoader {
    const { resolver } = environment.run;
    const loaders = loadersByScript.get(resolver) ?? new Map<Suffix, CatalogLoader>();
    const loader = loaders.get(suffix) ?? new CatalogLoader(environment, suffix);
    loadersByScript.set(resolver, loaders.set(suffix, loader));
    return loader;
  }

  load(request: CatalogRequest): Catalog | undefined {
    const key = this.#keyOf(request);
    const catalog = (request.searchPath ? undefined : this.#loaded.get(key)) ?? this.#search(request);
    if (!catalog) return undefined;
    this.#loaded.set(key, catalog);
    this.error = catalog.error;
    return catalog;
  }

  /** The catalog objects that have it keep it. The next load reads the file again. */
  unload(name: string): boolean {
    const dropped = [false, true].filter((inEnglish) =>
      this.#loaded.delete(this.#keyOf({ name, inEnglish })),
    );
    this.error = dropped.length > 0 ? "" : `${this.#fileName(name)} is not loaded`;
    return dropped.length > 0;
  }

  lookUp(catalog: Catalog | undefined, key: string): string | undefined {
    const text = catalog?.entries.get(key);
    if (!catalog) this.error = "no catalog is loaded";
    else this.error = catalog.error || (text === undefined ? missingKey(catalog, key) : "");
    return text;
  }

  /** Loads a catalog if needed, and looks a key up in it. */
  fetch(request: CatalogRequest, key: string): string | undefined {
    const catalog = this.load(request);
    return catalog && this.lookUp(catalog, key);
  }

  #search({ name, searchPath, inEnglish }: CatalogRequest): Catalog | undefined {
    const { run } = this.environment;
    const folders = splitSearchPath(searchPath || (variableOf(run, PATH_VARIABLE) ?? ""));
    const fileName = this.#fileName(name);
    const found = findFile(run.files, fileName, folders, inEnglish ? undefined : run.language);
    if (found) return this.#read(found);
    this.error =
      folders.length > 0
        ? `${fileName} was not found in ${folders.join("; ")}`
        : `${fileName} was not found: name its folder with --env ${PATH_VARIABLE}=<folder>`;
    return undefined;
  }

  #read(found: FoundFile): Catalog {
    const { files } = this.environment.run;
    const file = files.access.display(files.resolve(found.path));
    if (files.size(found.path) > MAX_FILE_MB * 2 ** 20) {
      return { file, entries: new Map(), error: `${file}: it is larger than the limit of ${MAX_FILE_MB} MB` };
    }
    const { entries, fault } = parseCatalog(readText(this.environment.run, found), {
      controlCharacters: this.suffix === ".CATNls",
    });
    return { file, entries, error: fault ? `${file}, line ${fault.line}: ${fault.cause}` : "" };
  }

  #fileName(name: string): string {
    return name.toLowerCase().endsWith(this.suffix.toLowerCase()) ? name : name + this.suffix;
  }

  #keyOf({ name, inEnglish }: CatalogRequest): string {
    const isTranslated = !inEnglish && this.environment.run.language;
    return `${isTranslated ? "local" : "english"}:${this.#fileName(name).toLowerCase()}`;
  }
}

function missingKey({ file, entries }: Catalog, key: string): string {
  const hint = entries.size <= MAX_KEYS_TO_GUESS_FROM ? didYouMean(key, entries.keys()) : "";
  return `${file} has no key ${quote(key)}${hint}`;
}
