interface Named {
  readonly name: string;
}

interface Index {
  readonly firstByName: Map<string, Named>;
  readonly repeatedNames: Set<string>;
}

/** Indexes are made on the first look-up, and dropped whenever keeping one right would take a scan. */
const indexes = new WeakMap<readonly unknown[], Index>();

function buildIndex(list: readonly Named[]): Index {
  const index: Index = { firstByName: new Map(), repeatedNames: new Set() };
  for (const item of list) {
    if (index.firstByName.has(item.name)) index.repeatedNames.add(item.name);
    else index.firstByName.set(item.name, item);
  }
  indexes.set(list, index);
  return index;
}

/** The first item of a name in a list whose every change is reported here. */
export function lookUp<Item extends Named>(list: readonly Item[], name: string): Item | undefined {
  return (indexes.get(list) ?? buildIndex(list)).firstByName.get(name) as Item | undefined;
}

export function noteAdded(list: readonly unknown[], item: Named): void {
  const index = indexes.get(list);
  if (!index) return;
  if (!index.firstByName.has(item.name)) index.firstByName.set(item.name, item);
  else if (list.at(-1) === item) index.repeatedNames.add(item.name);
  else forgetIndex(list);
}

export function noteRemoved(list: readonly unknown[], item: Named): void {
  const index = indexes.get(list);
  if (index?.firstByName.get(item.name) !== item) return;
  if (index.repeatedNames.has(item.name)) forgetIndex(list);
  else index.firstByName.delete(item.name);
}

export function forgetIndex(list: readonly unknown[]): void {
  indexes.delete(list);
}
