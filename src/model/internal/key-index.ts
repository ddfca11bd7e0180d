const NOTHING: ReadonlySet<never> = new Set();

/** Finds items by their keys. It is made on the first look-up, and an undo must drop it. */
export class KeyIndex<Item> {
  #byKey: Map<string, Set<Item>> | undefined;

  constructor(
    private readonly allItems: () => Iterable<Item>,
    private readonly keysOf: (item: Item) => readonly (string | undefined)[],
  ) {}

  itemsAt(key: string): ReadonlySet<Item> {
    if (!this.#byKey) {
      // A timeout must not leave half of it behind.
      const byKey = new Map<string, Set<Item>>();
      for (const item of this.allItems()) this.#addTo(byKey, item);
      this.#byKey = byKey;
    }
    return this.#byKey.get(key) ?? NOTHING;
  }

  /** For a new item, or one whose keys have just changed. */
  add(item: Item): void {
    if (this.#byKey) this.#addTo(this.#byKey, item);
  }

  /** For an item that goes, or whose keys are about to change. */
  remove(item: Item): void {
    const byKey = this.#byKey;
    if (!byKey) return;
    for (const key of this.keysOf(item)) {
      if (key === undefined) continue;
      const items = byKey.get(key);
      if (items?.delete(item) && items.size === 0) byKey.delete(key);
    }
  }

  drop(): void {
    this.#byKey = undefined;
  }

  #addTo(byKey: Map<string, Set<Item>>, item: Item): void {
    for (const key of this.keysOf(item)) {
      if (key !== undefined) byKey.set(key, (byKey.get(key) ?? new Set<Item>()).add(item));
    }
  }
}
