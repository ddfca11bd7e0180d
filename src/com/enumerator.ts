import { atOnce } from "./at-once.ts";
import { type Extension, implement } from "./declaration/implementation.ts";
import { comInterface } from "./declaration/interface-info.ts";
import { method, type Property, property } from "./declaration/members.ts";
import { notImplemented } from "./errors.ts";
import { keepsAlive, whyDisconnected } from "./lifetime.ts";
import { Pointer, type ScriptValue } from "./script-value.ts";
import { t } from "./t.ts";
import { toValueType } from "./types/objects.ts";
import type { TypeLike, ValueOf, ValueType } from "./types/value-type.ts";

class Cursor {
  constructor(
    readonly next: () => readonly ScriptValue[],
    readonly source: object,
  ) {}

  [keepsAlive](): object {
    return this.source;
  }
}

export class Enumerator extends comInterface({
  name: "Enumerator",
  backedBy: Cursor,
  doc: "A walk through a collection. `for…of` and `For Each` use it.",
}) {
  Next = method("An array of the next item, or an empty one at the end.", {}, t.array(t.variant));
}

export const enumeratorExtension: Extension = implement(Enumerator, Cursor, {
  Next: (cursor) => cursor.next(),
});

/**
 * Declares `_NewEnum`, which makes an interface iterable. Its getter gives the items: an array is walked as it
 * was when the loop began, less what has been deleted since, and any other iterable is walked lazily.
 */
export function enumerator<Item extends TypeLike>(
  itemType: Item,
): Property<ValueType<Iterable<ValueOf<Item>>>, "get"> {
  const item = toValueType(itemType);
  return property("The items, in order.", {
    expected: "an enumerator",
    typing: { input: "never", output: `Iterator<${item.typing.output}>` },
    read: () => notImplemented("a script cannot supply an enumerator"),
    write(items, conversion) {
      const source: Iterable<ValueOf<Item>> = Array.isArray(items) ? [...items] : items;
      const iterator = source[Symbol.iterator]();
      const next = (): ScriptValue[] => {
        for (let step = iterator.next(); !step.done; step = iterator.next()) {
          const value = item.write(atOnce(step.value, "the iterator"), conversion);
          if (!(value instanceof Pointer && whyDisconnected(value.object))) return [value];
        }
        return [];
      };
      return new Pointer(new Cursor(next, items), Enumerator);
    },
  });
}
