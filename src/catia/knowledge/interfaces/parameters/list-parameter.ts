import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { comInterface, type Extension, implement, method, property, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { ListParameterFeature } from "../../model/parameters/parameter-features.ts";
import { Parameter, someFeature } from "./parameter.ts";

class ValueList extends ItemCollection<ListParameterFeature, Feature> {
  readonly name = "List";

  get items(): readonly Feature[] {
    return this.owner.items;
  }

  /** From 0. One feature may be in the list several times. */
  positionOf(index: number | string): number {
    const item = this.item(index);
    return typeof index === "number" ? index - 1 : this.items.indexOf(item);
  }
}

export class List extends comInterface({
  name: "List",
  base: Collection,
  backedBy: ValueList,
  doc: "The features in a list parameter.",
}) {
  Item = method("A feature by position or by name.", { index: t.index }, someObject);
  Add = method("Adds a feature at the end.", { item: someFeature });
  Remove = method("Takes a feature off the list, without deleting it.", { index: t.index });
  Replace = method("Puts a feature in the place of another.", { index: t.index, item: someFeature });
  Reorder = method("Moves a feature to the place of another.", { from: t.index, to: t.index });
}

export class ListParameter extends comInterface({
  name: "ListParameter",
  base: Parameter,
  backedBy: ListParameterFeature,
  doc: "A parameter that holds a list of features.",
}) {
  ValueList = property("The list.", List);
}

export const listParameterExtensions: Extension[] = [
  implement(ListParameter, ListParameterFeature, { ValueList: (parameter) => ValueList.of(parameter) }),
  implement(List, ValueList, {
    Item: itemAccess.Item,
    Add({ owner }, { item }) {
      owner.add("items", item);
    },
    Remove(list, { index }) {
      list.owner.items = list.items.toSpliced(list.positionOf(index), 1);
    },
    Replace(list, { index, item }) {
      list.owner.items = list.items.with(list.positionOf(index), item);
    },
    Reorder(list, { from, to }) {
      const others = list.items.toSpliced(list.positionOf(from), 1);
      list.owner.items = others.toSpliced(list.positionOf(to), 0, list.item(from));
    },
  }),
];
