import { comInterface, type Extension, enumerator, implement, method, property, t } from "#com";
import type { Hosted } from "../model/automation-object.ts";
import { ItemCollection } from "../model/item-collection.ts";
import { sessionOf, someObject } from "./any-object.ts";

export class Collection extends comInterface({
  name: "Collection",
  iid: "91d1d553-495c-11d1-a26e-0000f87546fd",
  backedBy: ItemCollection,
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
