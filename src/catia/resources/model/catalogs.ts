// What scripts make with `new`: catalogs and messages.

import { invalidArgument } from "#com";
import type { Catalog, CatalogLoader, CatalogRequest } from "./catalog-loader.ts";

const PARAMETER = /\/[Pp](\d{1,9})/g;
const MAX_ADDED_CHARACTERS = 64_000_000;

/** A handle on at most one catalog. */
export abstract class CatalogObject {
  constructor(
    readonly loader: CatalogLoader,
    public catalog: Catalog | undefined,
  ) {}

  load(request: CatalogRequest): boolean {
    const { catalog: before, loader } = this;
    loader.environment.journal.recordForCall(() => {
      this.catalog = before;
    });
    this.catalog = loader.load(request);
    return this.catalog?.error === "";
  }

  lookUp(key: string): string | undefined {
    return this.loader.lookUp(this.catalog, key);
  }

  listKeys(): { result: number; keys: string[] } {
    const keys = [...(this.catalog?.entries.keys() ?? [])];
    return { result: keys.length, keys };
  }
}

export class ResourceCatalog extends CatalogObject {
  /** Keeps a message catalog from passing as this class. */
  declare private readonly brand: never;
}

export class MessageCatalog extends CatalogObject {
  substitute(key: string, text: string): boolean {
    const before = this.lookUp(key);
    const entries = this.catalog?.entries;
    if (!entries || before === undefined) return false;
    this.loader.environment.journal.recordForCall(() => entries.set(key, before));
    entries.set(key, text);
    return true;
  }
}

export class Message {
  constructor(readonly text: string) {}

  /** The number of each parameter that the text uses, once each and in rising order. */
  get parameterNumbers(): number[] {
    const numbers = new Set(Array.from(this.text.matchAll(PARAMETER), ([, number]) => Number(number)));
    return [...numbers].sort((a, b) => a - b);
  }
}

/** Fills in `/P1`, `/p1` and `/P01`. A missing value shows as `?`, and no value is expanded again. */
export function substituteParameters(text: string, values: readonly (string | number)[]): string {
  let added = 0;
  return text.replace(PARAMETER, (_, number: string) => {
    const value = String(values[Number(number) - 1] ?? "?");
    added += value.length;
    if (added > MAX_ADDED_CHARACTERS)
      invalidArgument(`the parameters add more than ${MAX_ADDED_CHARACTERS} characters`);
    return value;
  });
}
