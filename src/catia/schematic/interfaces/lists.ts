// The lists of the automation API, which count from 1, and those of the C++ API, which count from 0.
import { AnyObject, someObject } from "#catia/automation/interfaces/any-object.ts";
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
  property,
  type TypeLike,
  t,
  type ValueOf,
  type ValueType,
} from "#com";
import { Environment } from "#environment/environment.ts";
import {
  CStringList,
  DoubleList,
  ListFactory,
  LongList,
  ObjectList,
  type ScriptList,
  StringList,
  UnknownList,
} from "../model/script-lists.ts";

const item = t.typed(t.queried(""), { output: "T", namedBy: undefined });

export class SchListOfObjects extends comInterface({
  name: "SchListOfObjects",
  base: AnyObject,
  iid: "eb80f927-7f08-49af-87db-f0c447ccfbee",
  backedBy: ObjectList,
  typeParameter: "T = AnyObject",
  doc: "A list of objects that belongs to the script. It counts from 1 and is iterable.",
}) {
  Count = property("How many items there are.", t.long);
  Item = overloads(
    method("An item, as the interface named.", { index: t.long, name: t.interfaceName }, t.queried("name")),
    method("An item.", { index: t.long }, item),
  );
  Append = method("Adds an item at the end.", { item: IUnknown });
  RemoveByIndex = method("Takes an item out.", { index: t.long });
  _NewEnum = enumerator(item);
}

export class SchListOfBSTRs extends comInterface({
  name: "SchListOfBSTRs",
  base: AnyObject,
  iid: "1507514b-824a-46d6-a8fd-862b537daf5d",
  backedBy: StringList,
  doc: "A list of strings that belongs to the script. It counts from 1 and is iterable.",
}) {
  Count = property("How many items there are.", t.long);
  Item = method("An item.", { index: t.long }, t.string);
  Append = method("Adds an item at the end.", { item: t.string });
  RemoveByIndex = method("Takes an item out.", { index: t.long });
  _NewEnum = enumerator(t.string);
}

export class SchListOfDoubles extends comInterface({
  name: "SchListOfDoubles",
  base: AnyObject,
  iid: "816b75e3-99ab-49a5-9336-5ce7fddcce8c",
  backedBy: DoubleList,
  doc: "A list of numbers that belongs to the script. It counts from 1 and is iterable.",
}) {
  Count = property("How many items there are.", t.long);
  Item = method("An item.", { index: t.long }, t.double);
  Append = method("Adds an item at the end.", { item: t.double });
  RemoveByIndex = method("Takes an item out.", { index: t.long });
  _NewEnum = enumerator(t.double);
}

export class SchListOfLongs extends comInterface({
  name: "SchListOfLongs",
  base: AnyObject,
  iid: "39287c36-2922-4491-a9e0-cacdec452ae7",
  backedBy: LongList,
  doc: "A list of integers that belongs to the script. It counts from 1 and is iterable.",
}) {
  Count = property("How many items there are.", t.long);
  Item = method("An item.", { index: t.long }, t.long);
  Append = method("Adds an item at the end.", { item: t.long });
  RemoveByIndex = method("Takes an item out.", { index: t.long });
  _NewEnum = enumerator(t.long);
}

export class SchTempListFactory extends comInterface({
  name: "SchTempListFactory",
  base: AnyObject,
  iid: "72af7c31-34c9-4498-ab2a-d9e8ee4c708c",
  backedBy: ListFactory,
  doc: "Makes empty lists. A plain array serves wherever a list is wanted.",
}) {
  CreateListOfObjects = method("An empty list of objects.", {}, SchListOfObjects);
  CreateListOfBSTRs = method("An empty list of strings.", {}, SchListOfBSTRs);
  CreateListOfDoubles = method("An empty list of numbers.", {}, SchListOfDoubles);
  CreateListOfLongs = method("An empty list of integers.", {}, SchListOfLongs);
}

/** A type that the host sees as an array, and a script as a list. A script may pass either, or `null` for none. */
function listType<Item extends TypeLike>(
  itemType: Item,
  output: string,
  listOf: (environment: Environment, items: readonly ValueOf<Item>[]) => object,
): ValueType<readonly ValueOf<Item>[]> {
  const array = t.optional(t.array(itemType), []);
  return {
    ...array,
    typing: { input: array.typing.input, output },
    write: (items, { objects }) => objects.pointerTo(listOf(objects.globalsObject as Environment, items)),
  };
}

export const stringList = listType(t.string, "SchListOfBSTRs", (host, items) => new StringList(host, items));
export const doubleList = listType(
  t.double,
  "SchListOfDoubles",
  (host, items) => new DoubleList(host, items),
);
export const longList = listType(t.long, "SchListOfLongs", (host, items) => new LongList(host, items));

/** A list of objects whose items arrive as the interface that `itemType` is typed as. */
export function objectList<Item extends object>(itemType: ValueType<Item>): ValueType<readonly Item[]> {
  const name = itemType.typing.output;
  return listType(itemType, `SchListOfObjects<${name}>`, (host, items) =>
    Object.assign(new ObjectList(host, items), { itemType: host.run.resolver.interfaceNamed(name) }),
  );
}

function listBodies<Item extends object | string | number>() {
  return {
    Count: ({ items }: ScriptList<Item>): number => items.length,
    Item: ({ items }: ScriptList<Item>, { index }: { index: number }): Item => itemAt(items, index),
    Append: (list: ScriptList<Item>, args: { item: Item }): void => list.insert(args.item),
    RemoveByIndex: (list: ScriptList<Item>, { index }: { index: number }): void => list.removeAt(index, 1),
    _NewEnum: "items",
  } as const;
}

export class CATIUnknownList extends comInterface({
  name: "CATIUnknownList",
  backedBy: UnknownList,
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
  backedBy: CStringList,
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
  backedBy: Environment,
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

export class ListGlobals extends comInterface({
  name: "ListGlobals",
  backedBy: Environment,
  doc: "The C++ lists.",
}) {
  CATSchListServices = constructible(
    "Makes and searches the C++ lists. Its members can be called on it, or on what `new` gives.",
    {},
    SchListServices,
    SchListServices,
  );
}

export const listExtensions: Extension[] = [
  implement(SchListOfObjects, ObjectList, {
    ...listBodies<object>(),
    Item: [
      ({ items }, { index, name }) => ({ object: itemAt(items, index), type: name }),
      (list, { index }) => list.arrivalOf(itemAt(list.items, index)),
    ],
    _NewEnum: (list) => list.items.map((object) => list.arrivalOf(object)),
  }),
  implement(SchListOfBSTRs, StringList, listBodies<string>()),
  implement(SchListOfDoubles, DoubleList, listBodies<number>()),
  implement(SchListOfLongs, LongList, listBodies<number>()),
  implement(SchTempListFactory, ListFactory, {
    CreateListOfObjects: ({ environment }) => new ObjectList(environment),
    CreateListOfBSTRs: ({ environment }) => new StringList(environment),
    CreateListOfDoubles: ({ environment }) => new DoubleList(environment),
    CreateListOfLongs: ({ environment }) => new LongList(environment),
  }),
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
