import { AutomationObject, Facet, Session } from "#catia/automation/model/automation-object.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import { fail, type Interface, IUnknown, invalidArgument, listItems } from "#com";
import type { Environment } from "#environment/environment.ts";

const MAX_LIST_ITEMS = 5_000_000;

/** A list that belongs to the script. No document holds it, and changing it changes nothing else. */
export abstract class ScriptList<Item extends object | string | number> extends AutomationObject {
  readonly name = "List";
  items: Item[];

  constructor(
    readonly environment: Environment,
    items: readonly Item[] = [],
  ) {
    super();
    this.items = [...items];
  }

  get parent(): Session {
    return this.environment.service(Session);
  }

  /** The position counts from 0. */
  insert(item: Item, position = this.items.length): void {
    const { length } = this.items;
    if (length >= MAX_LIST_ITEMS) fail(`a list holds at most ${MAX_LIST_ITEMS} items`);
    if (position < 0 || position > length)
      invalidArgument(`the position ${position} must be from 0 to ${length}`);
    if (position === length) this.items.push(item);
    else this.items.splice(position, 0, item);
  }

  removeAt(position: number, first: 0 | 1): void {
    itemAt(this.items, position, first);
    this.items.splice(position - first, 1);
  }

  remove(item: Item): void {
    const position = this.items.indexOf(item);
    if (position < 0) fail("that item is not in the list");
    this.removeAt(position, 0);
  }

  [listItems](): readonly Item[] {
    return this.items;
  }
}

export class ObjectList extends ScriptList<object> {
  /** The interface that its items arrive as when none is asked for, if they have it. */
  itemType: Interface = IUnknown;

  arrivalOf(object: object): { object: object; type: Interface } {
    const { resolver } = this.environment.run;
    const declared = resolver.answersTo(object, this.itemType) ? this.itemType : IUnknown;
    return resolver.pointerTo(object, declared);
  }
}

export class StringList extends ScriptList<string> {}
export class DoubleList extends ScriptList<number> {}
export class LongList extends ScriptList<number> {}
export class UnknownList extends ScriptList<object> {}
export class CStringList extends ScriptList<string> {}

export class ListFactory extends Facet<Session> {
  readonly name = "SchTempListFactory";
}
