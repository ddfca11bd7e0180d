import { didYouMean, fail, invalidArgument, listItems, quote } from "#com";
import { findNamed } from "#model/feature.ts";
import { Facet, type Hosted } from "./automation-object.ts";
import { requireKnownNames } from "./names.ts";

const MAX_NAMES_TO_GUESS_FROM = 1000;

/** The item at a position that counts from `first`. */
export function itemAt<Item>(items: readonly Item[], position: number, first: 0 | 1 = 1): Item {
  const item = items[position - first];
  if (item !== undefined) return item;
  const range =
    items.length === 0 ? "the list is empty" : `it must be from ${first} to ${items.length - 1 + first}`;
  return invalidArgument(`the index ${position} is out of range: ${range}`);
}

/** An automation collection: a live view of some of its owner's items. */
export abstract class ItemCollection<
  Owner extends Hosted = Hosted,
  Item extends { readonly name: string } = { readonly name: string },
> extends Facet<Owner> {
  abstract get items(): readonly Item[];

  override find(name: string): Item | undefined {
    return findNamed(this.items, name);
  }

  /** Throws if an item that was not found may be among what was not read of a file. */
  protected requireWhole(_name: string): void {
    requireKnownNames(this.items);
  }

  /** By position from 1, or by name. */
  item(index: number | string): Item {
    if (typeof index === "number") return itemAt(this.items, index);
    const found = this.find(index);
    if (found) return found;
    this.requireWhole(index);
    const names = this.items.slice(0, MAX_NAMES_TO_GUESS_FROM).map(({ name }) => name);
    return fail(`there is no item called ${quote(index)}${didYouMean(index, names)}`);
  }

  [listItems](): readonly Item[] {
    return this.items;
  }
}
