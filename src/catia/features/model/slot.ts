import { itemAt } from "#catia/automation/model/item-collection.ts";
import { fail, invalidArgument, lateTypes, whyGone } from "#com";
import { defineAttribute } from "#model/added-attributes.ts";
import { type Attribute, holdsFeatures } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { storedValue } from "#model/inheritance.ts";
import { ExternalLink, type Linkable, linksIn, pointsAt, type StoredLink } from "#model/links.ts";
import { foreignPointersTo, pointersTo } from "#model/pointing.ts";
import { isAdded, itemKindOf, nameOf, requireAdded, requireAttribute } from "./attributes.ts";
import { constantFor, type Flavor, type ItemKind } from "./constants.ts";
import { CustomFeature } from "./custom-feature.ts";
import { flavorOf, follow } from "./structure.ts";

interface PlainValues {
  string: string;
  double: number;
  integer: number;
  octet: number;
  boolean: boolean;
}

export const FEATURE_KINDS: readonly ItemKind[] = ["link", "component", "external"];

const slotsByFeature = new WeakMap<Feature, Map<string, Slot>>();

/** One attribute of one feature, as scripts read and write it. Positions count from 1, and 0 appends. */
export class Slot {
  static arrivesAs = "CATISpecAttribute";

  constructor(
    readonly feature: Feature,
    readonly name: string,
  ) {}

  /** Always the same object, for handing to scripts. */
  static of(feature: Feature, name: string): Slot {
    const slots = slotsByFeature.get(feature) ?? new Map<string, Slot>();
    const slot = slots.get(name) ?? new Slot(feature, name);
    slotsByFeature.set(feature, slots.set(name, slot));
    return slot;
  }

  get attribute(): Attribute {
    return requireAttribute(this.feature, this.name);
  }

  get hasValue(): boolean {
    return (storedValue(this.feature, this.attribute) ?? null) !== null;
  }

  /** The items of a list, or else the one value, with links as they are stored. */
  get items(): readonly unknown[] {
    const { attribute, feature } = this;
    const stored = storedValue(feature, attribute);
    if (holdsFeatures(attribute)) return linksIn(stored);
    const value = stored === undefined ? attribute.fallback : stored;
    if (attribute.kind === "data") return [JSON.stringify(value) ?? ""];
    return attribute.isList ? (value as unknown[]) : [value];
  }

  get listItems(): readonly unknown[] {
    this.requireList();
    return this.items;
  }

  get links(): readonly StoredLink[] {
    this.#requireKind(FEATURE_KINDS);
    return this.items as StoredLink[];
  }

  get<Kind extends keyof PlainValues>(kind: Kind, position: number): PlainValues[Kind] {
    const { isList } = this.#requireKind([kind]);
    const { items } = this;
    return (isList ? itemAt(items, position) : items[0]) as PlainValues[Kind];
  }

  getAll<Kind extends keyof PlainValues>(kind: Kind): readonly PlainValues[Kind][] {
    this.#requireKind([kind]);
    return this.listItems as PlainValues[Kind][];
  }

  getObject(position: number, flavor: Flavor = flavorOf(this.feature)): Linkable | null {
    const { links } = this;
    const link = this.attribute.isList ? itemAt(links, position) : links[0];
    return link ? follow(link, flavor) : null;
  }

  set<Kind extends keyof PlainValues>(kind: Kind, value: PlainValues[Kind], position: number): void {
    const attribute = this.#writable([kind]);
    if (!attribute.isList) this.feature.write(attribute, value);
    else this.feature.splice(attribute, this.#place(position), value);
  }

  setAll<Kind extends keyof PlainValues>(kind: Kind, values: readonly PlainValues[Kind][]): void {
    this.requireList();
    this.feature.write(this.#writable([kind]), values);
  }

  setObject(object: Linkable | null, position: number, likelyKind: "link" | "external"): void {
    const attribute = this.#writable([likelyKind, ...FEATURE_KINDS]);
    const link = object && this.#linkTo(object, attribute);
    if (!attribute.isList) {
      this.feature.write(attribute, link);
      return;
    }
    const place = this.#place(position);
    this.feature.extractAt(attribute, place);
    this.feature.insert(
      attribute,
      link ?? invalidArgument("a list cannot hold null; use RemovePosition"),
      place,
    );
  }

  insert(item: Feature, position: number): void {
    this.requireList();
    const attribute = this.#writable(FEATURE_KINDS);
    this.feature.insert(attribute, this.#linkTo(item, attribute), this.#place(position));
  }

  /** From 1, or 0 if it is not there. */
  positionOf(item: Feature): number {
    return holdsFeatures(this.attribute) ? this.links.findIndex((link) => pointsAt(link, item)) + 1 : 0;
  }

  /** Says whether the item was in the list, and elsewhere than at that position. */
  move(item: Feature, position: number): boolean {
    this.requireList();
    const attribute = this.#writable(FEATURE_KINDS);
    itemAt(this.items, position);
    const from = this.positionOf(item);
    if (from === 0 || from === position) return false;
    this.feature.extractAt(attribute, from - 1);
    this.feature.insert(attribute, item, position - 1);
    return true;
  }

  removeAt(position: number): void {
    itemAt(this.listItems, position);
    const attribute = this.#writable();
    if (holdsFeatures(attribute)) this.feature.extractAt(attribute, position - 1);
    else this.feature.splice(attribute, position - 1);
  }

  remove(item: Feature): void {
    const attribute = this.#writable(FEATURE_KINDS);
    if (this.positionOf(item) === 0) return;
    if (attribute.isList) this.feature.extract(attribute, item);
    else this.feature.write(attribute, null);
  }

  clear(): void {
    this.requireList();
    this.feature.write(this.#writable(), []);
  }

  unset(): void {
    this.feature.unset(requireAdded(this.feature, this.attribute));
  }

  requireList(): Attribute {
    const { attribute } = this;
    return attribute.isList ? attribute : invalidArgument(`${this.#label} is not a list`);
  }

  [whyGone](): string | undefined {
    const reason = this.feature[whyGone]();
    return reason && `is an attribute of a feature that ${reason}`;
  }

  get #label(): string {
    return `the attribute ${this.name} of ${this.feature.name}`;
  }

  #requireKind(kinds: readonly ItemKind[]): Attribute {
    const { attribute } = this;
    const kind = itemKindOf(attribute);
    if (kind === "any" || kinds.includes(kind)) return attribute;
    return invalidArgument(`${this.#label} holds ${constantFor(kind)}, not ${constantFor(kinds[0] ?? kind)}`);
  }

  /** The feature's own version of the attribute. A list whose kind is open takes the first of `kinds`. */
  #writable(kinds?: readonly ItemKind[]): Attribute {
    const { feature } = this;
    const attribute = requireAdded(feature, kinds ? this.#requireKind(kinds) : this.attribute);
    const { definition } = attribute;
    if (definition.kind === "any" && kinds?.[0]) {
      feature.unset(attribute);
      return defineAttribute(feature, { ...definition, kind: kinds[0] });
    }
    return feature.attributes.get(attribute.name) === attribute
      ? attribute
      : defineAttribute(feature, definition);
  }

  /** Where an item goes, from 0: over one that is there, or just past the end. */
  #place(position: number): number {
    const { length } = this.items;
    if (position >= 0 && position <= length + 1) return position === 0 ? length : position - 1;
    return invalidArgument(
      `the index ${position} is out of range: it must be from 1 to ${length + 1}, or 0 to append`,
    );
  }

  #linkTo(object: Linkable, { definition, kind }: Attribute): StoredLink {
    if (!(object instanceof Feature)) {
      if (definition?.kind !== "external")
        invalidArgument(`${this.#label} holds features; only tk_external holds a document`);
      return ExternalLink.toFile(this.feature.document, object.storageName);
    }
    const wanted = definition?.of;
    if (wanted !== undefined && !object[lateTypes]().includes(wanted)) {
      invalidArgument(`${this.#label} holds features of the type ${wanted}, and ${object.name} is not one`);
    }
    if (kind !== "component") return object;
    if (!(object instanceof CustomFeature))
      fail(`${object.name} is a built-in feature; only an instance of a startup can be made a component`);
    if (object.isMirror && !object.father) object.isMirror = false;
    return object;
  }
}

/** The attributes in the open documents that link to a feature, and the added one that holds it, if any. */
export function pointingAt(feature: Feature): Slot[] {
  const { father, heldIn } = feature;
  const pointers = [...pointersTo(feature), ...foreignPointersTo(feature)];
  if (father && heldIn && isAdded(heldIn)) pointers.push({ source: father, attribute: heldIn });
  return pointers.map(({ source, attribute }) => Slot.of(source, nameOf(attribute)));
}
