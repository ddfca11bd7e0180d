import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import {
  comInterface,
  constructible,
  type Extension,
  enumerator,
  IUnknown,
  implement,
  method,
  out,
  overloads,
  t,
} from "#com";
import { Environment } from "#environment/environment.ts";
import { ScriptList } from "../../model/lists/script-list.ts";

export class UnknownList extends ScriptList<object> {}
class CStringList extends ScriptList<string> {}

export class CATIUnknownList extends comInterface({
  name: "CATIUnknownList",
  doc: "The C++ list of objects. It counts from 0 and is iterable.",
}) {
  Count = method("How many items there are.", { count: out(t.long) });
  Item = method("An item.", { position: t.long, item: out(someObject) });
  Add = method("Puts an item in at a position.", { position: t.long, item: IUnknown });
  Remove = overloads(
    method("Takes an item out.", { item: IUnknown }),
    method("Takes out the item at a position.", { position: t.long }),
  );
  _NewEnum = enumerator(someObject);
}

export class CATICStringList extends comInterface({
  name: "CATICStringList",
  doc: "The C++ list of strings. It counts from 0 and is iterable.",
}) {
  Count = method("How many items there are.", { count: out(t.long) });
  Item = method("An item.", { position: t.long, item: out(t.string) });
  Add = method("Puts an item in at a position.", { position: t.long, item: t.string });
  Remove = method("Takes an item out.", { item: t.string });
  _NewEnum = enumerator(t.string);
}

export class SchListServices extends comInterface({
  name: "SchListServices",
  aliases: ["CATSchListServices"],
  doc: "Makes and searches the C++ lists.",
}) {
  CreateCATIUnknownList = method("An empty list of objects.", { list: out(CATIUnknownList) });
  CreateCATICStringList = method("An empty list of strings.", { list: out(CATICStringList) });
  Locate = overloads(
    method("An object's position from 0, or -1.", { list: t.array(IUnknown), item: IUnknown }, t.long),
    method("A string's position from 0, or -1.", { list: t.array(t.string), item: t.string }, t.long),
  );
  IsSameImpl = method("Whether two pointers are one object.", { one: IUnknown, other: IUnknown }, t.boolean);
}

export class ListGlobals extends comInterface({ name: "ListGlobals", doc: "The C++ lists." }) {
  CATSchListServices = constructible(
    "Makes and searches the C++ lists. Its members can be called on it, or on what `new` gives.",
    {},
    SchListServices,
    SchListServices,
  );
}

export const cppListExtensions: Extension[] = [
  implement(CATIUnknownList, UnknownList, {
    Count: ({ items }) => items.length,
    Item: ({ items }, { position }) => itemAt(items, position, 0),
    Add: (list, { position, item }) => list.insert(item, position),
    Remove: [(list, { item }) => list.remove(item), (list, { position }) => list.removeAt(position, 0)],
    _NewEnum: "items",
  }),
  implement(CATICStringList, CStringList, {
    Count: ({ items }) => items.length,
    Item: ({ items }, { position }) => itemAt(items, position, 0),
    Add: (list, { position, item }) => list.insert(item, position),
    Remove: (list, { item }) => list.remove(item),
    _NewEnum: "items",
  }),
  implement(SchListServices, Environment, {
    CreateCATIUnknownList: (environment) => new UnknownList(environment),
    CreateCATICStringList: (environment) => new CStringList(environment),
    Locate: [(_, { list, item }) => list.indexOf(item), (_, { list, item }) => list.indexOf(item)],
    IsSameImpl: (_, { one, other }) => one === other,
  }),
  implement(ListGlobals, Environment, { CATSchListServices: (environment) => environment }),
];
