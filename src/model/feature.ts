import { fail, invalidArgument, lateTypes, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import { withArticle } from "#text/wording.ts";
import { type Attribute, holdsFeatures } from "./attributes.ts";
import type { ModelDocument } from "./document.ts";
import { defineFeature, type FeatureType } from "./feature-type.ts";
import { holderOf, referenceChain, storedValue } from "./inheritance.ts";
import {
  insertIntoList,
  positionIn,
  removeFromList,
  replaceField,
  replaceName,
  replaceValue,
  setFather,
  spliceValue,
} from "./internal/changes.ts";
import { lookUp } from "./internal/name-index.ts";
import { ExternalLink, pointsAt, type StoredLink } from "./links.ts";
import { notePointer } from "./pointing.ts";
import type { BuildRecord } from "./update.ts";

/** A feature with a list of features in the attribute `Name`. */
type Holder<Name extends string, Held> = Feature & Readonly<Record<Name, readonly Held[]>>;

/** An empty prototype keeps attribute names such as `constructor` harmless, and objects compact. */
const NO_VALUES: object = Object.create(null);
const MAX_SCANNED_LENGTH = 16;

/** Anything that a document holds: a product, a connector, a line, a parameter. Make one with `document.create`. */
export class Feature {
  static arrivesAs: string | readonly string[] = "AnyObject";

  declare readonly type: FeatureType;

  // Only the store writes these fields, through `stateOf`.
  /** The feature's own values by attribute name. Lists of features are changed in place. */
  private readonly values: Record<string, unknown> = Object.create(NO_VALUES);
  /** The name that it was given, if any. */
  readonly ownName: string | undefined = undefined;
  /** The link to its reference. Unlike `reference`, it loads no document. */
  readonly storedReference: StoredLink | null = null;
  readonly father: Feature | null = null;
  /** The attribute of the father that holds this feature. */
  readonly heldIn: Attribute | null = null;
  /** Features of this document that point here, or once did. */
  // biome-ignore lint/correctness/noUnusedPrivateClassMembers: used through stateOf
  private possiblePointers: Feature | Feature[] | Set<Feature> | undefined = undefined;
  readonly isAlive: boolean = true;
  /** The workspace's clock when the feature was made, read or last changed. */
  readonly changedAt: number;

  // Few features have these of their own, so they take no room in the others.
  /** Those of its type, then any that scripts have added. */
  declare readonly attributes: ReadonlyMap<string, Attribute>;
  declare private lastBuild: BuildRecord | undefined;
  /** What an importer did not read of it. See `markUnread`. */
  declare private unread: readonly string[] | undefined;

  /** The first version of the file format that has this type. */
  static readonly since: number = 1;

  static {
    defineFeature(Feature, "Feature", {});
  }

  constructor(
    readonly document: ModelDocument,
    /** Never reused in its document, since other documents link by it. */
    readonly id: number,
  ) {
    this.changedAt = ++document.workspace.clock;
  }

  get environment(): Environment {
    return this.document.environment;
  }

  /** The feature that the document holds: this one, unless it is a view, as a product within an instance is. */
  get actual(): this {
    return this;
  }

  get name(): string {
    return this.ownName ?? `${this.type.name}.${this.id}`;
  }

  set name(name: string) {
    if (name !== this.ownName) replaceName(this, name);
  }

  /** The feature that this one is an instance of, loading its document if need be. */
  get reference(): this | null {
    const stored = this.storedReference;
    return (stored instanceof ExternalLink ? stored.resolve(this.type.name) : stored) as this | null;
  }

  set reference(reference: this | null) {
    for (const ancestor of reference ? referenceChain(reference) : []) {
      if (ancestor === this) fail(`${this.name} cannot be an instance of itself`);
    }
    replaceField(this, "storedReference", reference && this.#storedLinkTo(reference, this.type.name));
  }

  get isInstance(): boolean {
    return this.storedReference !== null;
  }

  /** The father's list that this feature is in. */
  get siblings(): readonly Feature[] | undefined {
    return this.heldIn?.isList ? (this.father?.values[this.heldIn.name] as Feature[]) : undefined;
  }

  /** How often it has been built; `undefined` if it was never built or marked as stale. */
  get buildCount(): number | undefined {
    return this.lastBuild?.count;
  }

  /** Whether an importer marked anything of it as not read. */
  get isPartlyRead(): boolean {
    return this.unread !== undefined;
  }

  /** An attribute's value as it is stored: nothing is inherited, loaded or defaulted. Do not change it. */
  ownValue(name: string): unknown {
    return this.values[name];
  }

  ownValues(): unknown[] {
    return Object.values(this.values);
  }

  hasOwnValue(name: string): boolean {
    return this.values[name] !== undefined;
  }

  isA(typeName: string): boolean {
    return this.type.lineage.includes(typeName);
  }

  /** The nearest feature of a class among this one and those above it. */
  closest<Wanted extends Feature>(wanted: abstract new (...args: never[]) => Wanted): Wanted | undefined {
    for (let feature: Feature | null = this; feature; feature = feature.father) {
      if (feature instanceof wanted) return feature;
    }
    return undefined;
  }

  read(attribute: Attribute): unknown {
    let value = this.values[attribute.name];
    if (value === undefined) {
      const holder = (this.storedReference || this.unread) && holderOf(this, attribute);
      if (!holder) return attribute.fallback;
      value = holder.values[attribute.name];
    } else if (this.document.links.size === 0) return value;
    return attribute.kind === "link"
      ? resolveLinks(value as StoredLink | StoredLink[] | null, attribute)
      : value;
  }

  write(attribute: Attribute, value: unknown): void {
    if (!holdsFeatures(attribute)) {
      if (!attribute.accepts(value))
        invalidArgument(`the ${attribute.name} of ${this.name} would be out of range`);
      const isAddedList = attribute.isList && attribute.definition !== undefined;
      if (isAddedList) replaceValue(this, attribute, [...(value as unknown[])]);
      else if (!this.#hasAlready(attribute, value)) replaceValue(this, attribute, value);
      return;
    }
    const links = (attribute.isList ? [...(value as StoredLink[])] : [value]).filter((item) => item !== null);
    if (attribute.kind === "component") {
      for (const former of this.componentsIn(attribute)) setFather(former, null, null);
    }
    const stored = (links as StoredLink[]).map((link) => this.#take(attribute, link));
    replaceValue(this, attribute, attribute.isList ? stored : (stored[0] ?? null));
  }

  /** Drops the feature's own value, so that it has its reference's or the fallback again. */
  unset(attribute: Attribute): void {
    if (attribute.kind === "component") this.write(attribute, attribute.fallback);
    if (this.values[attribute.name] !== undefined) replaceValue(this, attribute, undefined);
  }

  /** Adds a feature to a list, at the end by default, and returns it. */
  add<Name extends string, Held extends Feature, Item extends Held>(
    this: Holder<Name, Held>,
    list: Name,
    item: Item,
    position?: number,
  ): Item {
    this.insert(this.attributeNamed(list), item, position);
    return item;
  }

  /** Takes a feature out of a list. A component lives on, without a father. */
  remove<Name extends string, Held extends Feature>(
    this: Holder<Name, Held>,
    list: Name,
    item: NoInfer<Held>,
  ): void {
    this.extract(this.attributeNamed(list), item);
  }

  insert(attribute: Attribute, item: StoredLink, position?: number): void {
    this.#ownList(attribute);
    insertIntoList(this, attribute, this.#take(attribute, item), position);
  }

  /** Takes a feature out of an attribute, whether that is a list or not. */
  extract(attribute: Attribute, item: Feature): void {
    if (!attribute.isList) {
      if (pointsAt(this.values[attribute.name], item)) this.write(attribute, null);
      return;
    }
    this.#ownList(attribute);
    removeFromList(this, attribute, positionIn(this.values[attribute.name] as StoredLink[], item));
  }

  extractAt(attribute: Attribute, position: number): void {
    this.#ownList(attribute);
    removeFromList(this, attribute, position);
  }

  /** Replaces or appends one item in an added list of plain values. Without an item, it removes one. */
  splice(attribute: Attribute, position: number, ...items: [unknown?]): void {
    this.#ownList(attribute);
    spliceValue(this, attribute, position, ...items);
  }

  /** The features that this one owns, attribute by attribute. */
  get components(): Feature[] {
    const components: Feature[] = [];
    for (const attribute of this.attributes.values()) {
      if (attribute.kind !== "component") continue;
      for (const component of this.componentsIn(attribute)) components.push(component);
    }
    return components;
  }

  componentsIn(attribute: Attribute): readonly Feature[] {
    const value = attribute.kind === "component" ? this.values[attribute.name] : undefined;
    if (value === undefined || value === null) return [];
    return attribute.isList ? (value as Feature[]) : [value as Feature];
  }

  attributeNamed(name: string): Attribute {
    return this.attributes.get(name) ?? fail(`${this.name} has no attribute ${name}`);
  }

  /** Runs before the feature is deleted, while all is still in place. It may tidy up, or refuse by throwing. */
  beforeDelete(): void {}

  /** Computes the feature's results, once all that is upstream of it is up to date. `update` calls it. */
  build?(): void;

  /** Whether it is stale until its first update, even if nothing builds it. */
  get awaitsBuild(): boolean {
    return false;
  }

  /**
   * Features whose values are among its own inputs, though its build may change them, as a sketch's curves are.
   * Their `downstream` names it.
   */
  get pieces(): readonly Feature[] | undefined {
    return undefined;
  }

  /** The features that must be up to date before this one, beyond those in its input attributes. */
  upstream?(): readonly Feature[];

  /**
   * The other features whose `upstream` depends on this one. They are checked again whenever this one changes.
   * Undos call it too, so it must not load or throw.
   */
  downstream?(): readonly Feature[];

  [whyGone](): string | undefined {
    if (!this.document.isOpen) return `belongs to ${this.document.name}, which was closed`;
    return this.isAlive ? undefined : "was deleted";
  }

  [lateTypes](): readonly string[] {
    return this.type.lineage;
  }

  /** The default of a later version's attribute is not stored, since that would raise the version of the file. */
  #hasAlready({ name, since, fallback }: Attribute, value: unknown): boolean {
    const own = this.values[name];
    const hasDefault = since !== undefined && own === undefined && !this.storedReference && !this.unread;
    return value === (hasDefault ? fallback : own);
  }

  /** A list that is inherited becomes the feature's own before it is changed. */
  #ownList(attribute: Attribute): void {
    if (this.values[attribute.name] === undefined) this.write(attribute, storedValue(this, attribute) ?? []);
  }

  #take(attribute: Attribute, feature: StoredLink): StoredLink {
    if (feature instanceof ExternalLink) return feature.from(this.document);
    if (attribute.kind === "link") return this.#storedLinkTo(feature, attribute.target ?? "Feature");

    requireUsable(feature, attribute.target ?? "Feature");
    if (feature.document !== this.document) fail(`${feature.name} is in another document than ${this.name}`);
    if (feature.father) fail(`${feature.name} already belongs to ${feature.father.name}`);
    // Only a feature that owns something can be above this one.
    const mayBeAbove = feature === this || feature.components.length > 0;
    for (let above: Feature | null = mayBeAbove ? this : null; above; above = above.father) {
      if (above === feature) fail(`${feature.name} cannot be put inside itself`);
    }
    setFather(feature, this, attribute);
    return feature;
  }

  #storedLinkTo(target: Feature, typeName: string): StoredLink {
    requireUsable(target, typeName);
    if (target.document !== this.document) return ExternalLink.toFeature(this.document, target);
    notePointer(target.actual, this);
    return target.actual;
  }
}

function requireUsable(feature: Feature, typeName: string): void {
  const reason = feature[whyGone]();
  if (reason !== undefined) fail(`${feature.name} ${reason}`);
  if (!feature.isA(typeName)) invalidArgument(`${feature.name} is not ${withArticle(typeName)}`);
}

function resolveLinks(stored: StoredLink | StoredLink[] | null, { target = "Feature" }: Attribute): unknown {
  const resolve = (link: StoredLink): Feature => (link instanceof ExternalLink ? link.resolve(target) : link);
  if (!Array.isArray(stored)) return stored && resolve(stored);
  return stored.some((link) => link instanceof ExternalLink) ? stored.map(resolve) : stored;
}

/** The first item of a name. In a feature's list of components this does not scan. */
export function findNamed<Item extends { readonly name: string }>(
  list: readonly Item[],
  name: string,
): Item | undefined {
  const first = list.length > MAX_SCANNED_LENGTH ? list[0] : undefined;
  const components: readonly unknown[] | undefined = first instanceof Feature ? first.siblings : undefined;
  const isIndexable = components === list;
  return isIndexable ? lookUp(list, name) : list.find((item) => item.name === name);
}
