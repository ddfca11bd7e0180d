import {
  comInterface,
  didYouMean,
  type Extension,
  enumerator,
  fail,
  implement,
  invalidArgument,
  listItems,
  method,
  property,
  quote,
  t,
} from "#com";
import { findNamed } from "#model/feature.ts";
import { Facet, type Hosted } from "../model/automation-object.ts";
import { requireKnownNames } from "../model/stand-in-names.ts";
import { sessionOf, someObject } from "./any-object.ts";

const MOST_NAMES_TO_GUESS_FROM = 1000;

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
    const names = this.items.slice(0, MOST_NAMES_TO_GUESS_FROM).map(({ name }) => name);
    return fail(`there is no item called ${quote(index)}${didYouMean(index, names)}`);
  }

  [listItems](): readonly Item[] {
    return this.items;
  }
}

export class Collection extends comInterface({
  name: "Collection",
  iid: "91d1d553-495c-11d1-a26e-0000f87546fd",
  doc: "What every automation collection can do. Collections count from 1 and are iterable.",
}) {
  Application = property("The application, which is also the global `CATIA`.", t.named("Application"));
  Parent = property("The object whose items these are.", someObject);
  Name = property("The collection's name.", t.string);
  Count = property("How many items there are.", t.long);
  GetItem = method("The item of this name.", { name: t.string }, someObject);
  _NewEnum = enumerator(someObject);
}

export const collectionExtension: Extension = implement(Collection, ItemCollection<Hosted>, {
  Application: sessionOf,
  Parent: "parent",
  Name: "name",
  Count: ({ items }) => items.length,
  GetItem: (collection, { name }) => collection.item(name),
  _NewEnum: "items",
});

/** The bodies of `Item` and `_NewEnum`, which each collection declares with its own type of item. */
export const itemAccess = {
  Item: <Item extends { readonly name: string }>(
    collection: ItemCollection<Hosted, Item>,
    { index }: { index: number | string },
  ): Item => collection.item(index),
  _NewEnum: "items",
} as const;
