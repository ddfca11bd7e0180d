// Helpers that the readers of a drawing's sheets, texts and curves share.
import type { Point } from "#geometry/plane/point.ts";
import { damaged, ifUnderstood } from "../../format-error.ts";
import type { FeatureRecord } from "../container/record.ts";

/** What could be read of a list. */
export interface V5List<Item> {
  readonly items: readonly Item[];
  readonly isWhole: boolean;
}

export interface V5Named {
  /** The name that a user or a macro gave it, if any. */
  readonly alias: string | undefined;
  /** Without an alias it goes by its kind and this number, as in `Text.3`. */
  readonly ordinal: number;
}

/** A hundred kilometres, in mm. */
const MAX_MEASURE = 1e8;

export function measure(value: unknown): number {
  return typeof value === "number" && Math.abs(value) <= MAX_MEASURE
    ? value
    : damaged("a number is out of range");
}

export function positiveMeasure(value: unknown): number {
  const size = measure(value);
  return size >= 1 / MAX_MEASURE ? size : damaged("a size is not more than zero");
}

export function nameOf(record: FeatureRecord): V5Named {
  return { alias: record.text("DrwAliasName") || record.givenName, ordinal: record.ordinal };
}

/** A coordinate that was never set is zero. */
export function pointOf(record: FeatureRecord, x: string, y: string): Point {
  return [measure(record.number(x) ?? 0), measure(record.number(y) ?? 0)];
}

export function single(record: FeatureRecord, attribute: string): FeatureRecord {
  return record.linked(attribute)[0] ?? damaged(`a ${record.type} has no ${attribute}`);
}

export function lengthOfLink(record: FeatureRecord, attribute: string): number {
  const link = record.links.get(attribute);
  return Array.isArray(link) ? link.length : Number(link !== undefined);
}

/** The records that a list holds. Only their owner's list counts, and only once, so nothing is read twice. */
export function ownedIn(holder: FeatureRecord, attribute: string): V5List<FeatureRecord> {
  const items = [...new Set(holder.linked(attribute))].filter(({ ownerId }) => ownerId === holder.id);
  return { items, isWhole: items.length === lengthOfLink(holder, attribute) };
}

/** Leaves out each record that is not understood. */
export function readEach<Item>(
  records: V5List<FeatureRecord>,
  read: (record: FeatureRecord) => Item | undefined,
): V5List<Item> {
  const items = records.items.flatMap((record) => ifUnderstood(() => read(record)) ?? []);
  return { items, isWhole: records.isWhole && items.length === records.items.length };
}

export function filterByType(
  { items, isWhole }: V5List<FeatureRecord>,
  keeps: (type: string) => boolean,
): V5List<FeatureRecord> {
  return { items: items.filter(({ type }) => keeps(type)), isWhole };
}

/** Whether it points at something through an attribute whose meaning is not known. */
export function hasOtherLinks(record: FeatureRecord, known: ReadonlySet<string>): boolean {
  return [...record.links.keys()].some((name) => !known.has(name) && lengthOfLink(record, name) > 0);
}

export function hasOtherValues(record: FeatureRecord, known: ReadonlySet<string>): boolean {
  return [...record.attributes].some(([name, { value }]) => value !== undefined && !known.has(name));
}

export function wordsIn(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}
