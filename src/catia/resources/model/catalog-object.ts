import { method, out, t } from "#com";
import type { Catalog, CatalogRequest, Shelf } from "./shelf.ts";

/** The values for `/P1`, `/P2` and so on. */
export const parameterValues = t.optional(t.array(t.oneOf(t.string, t.double)), []);

/** The members that resource and message catalogs declare alike. */
export const sharedMembers = {
  load: method(
    "Loads a catalog from the folders of `searchPath`, or else of `CATMsgCatalogPath`. False if it is missing or faulty.",
    { name: t.string, searchPath: t.optional(t.string) },
    t.boolean,
  ),
  unload: method(
    "Forgets a catalog, so that its file is read again. False if it was not loaded.",
    { name: t.string },
    t.boolean,
  ),
  error: method("What went wrong in the latest load or look-up, or an empty string.", {}, t.string),
  keys: method(
    "How many keys there are, and the keys in the order of the file.",
    { keys: out(t.array(t.string)) },
    t.long,
  ),
};

/** What a script makes with `new`: a handle on at most one catalog. */
export abstract class CatalogObject {
  constructor(
    readonly shelf: Shelf,
    public catalog: Catalog | undefined,
  ) {}

  load(request: CatalogRequest): boolean {
    const { catalog: before, shelf } = this;
    shelf.environment.journal.recordForCall(() => {
      this.catalog = before;
    });
    this.catalog = shelf.load(request);
    return this.catalog?.error === "";
  }

  lookUp(key: string): string | undefined {
    return this.shelf.lookUp(this.catalog, key);
  }

  listKeys(): { result: number; keys: string[] } {
    const keys = [...(this.catalog?.entries.keys() ?? [])];
    return { result: keys.length, keys };
  }
}
