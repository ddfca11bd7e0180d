import type { Feature } from "#model/feature.ts";
import type { Kind, Scalar } from "../values/kinds.ts";

/** One attribute of one feature, wherever its value comes from. */
export interface Slot {
  readonly kind: Kind;
  /** Gives `undefined` while it has no value. For a link it gives the name of the feature. */
  read(): Scalar | undefined;
  /** The feature that it points at, if it is a link. */
  readonly target?: Feature;
  /** Absent if it can only be read. */
  write?(value: Scalar): void;
}

/** An attribute's name without spaces and letter case: `Part Number` is `partnumber`. */
export function attributeKey(name: string): string {
  return name.replaceAll(" ", "").toLowerCase();
}

/** The item of exactly this name, or else the first whose name differs only in spaces and letter case. */
export function findByName<Item>(
  items: readonly Item[],
  name: string,
  nameOf: (item: Item) => string,
): Item | undefined {
  if (items.length === 0) return undefined;
  const key = attributeKey(name);
  return (
    items.find((item) => nameOf(item) === name) ?? items.find((item) => attributeKey(nameOf(item)) === key)
  );
}
