// Describes what differs between two versions of a document, in the model's own terms.

import { toOneLine, unlessFailed } from "#com";
import { type Attribute, NOT_READ, type ShownValues } from "../attributes.ts";
import type { ModelDocument } from "../document.ts";
import type { Feature } from "../feature.ts";
import { stateOf } from "../internal/state.ts";
import { ExternalLink, linksIn, type StoredLink } from "../links.ts";
import { subtreeOf, topsOf } from "../tree.ts";
import { isUnread } from "../unread.ts";
import { chosenName, Labels, nounOf, showName } from "./labels.ts";
import { showAs, showAttribute, showFromTo, showLink } from "./values.ts";

/** Phrases such as `moved V-101 from (0, 0) to (5, 0)`, one line each. It may open linked documents. */
export function phrasesFor(now: ModelDocument, before: ModelDocument | undefined): string[] {
  return [...new Set(new Comparison(now, before).phrases())].map(toOneLine);
}

function counterpartOf(feature: Feature, other: ModelDocument | undefined): Feature | undefined {
  const counterpart = other?.featureWithId(feature.id);
  return counterpart?.type === feature.type ? counterpart : undefined;
}

function inTreeOrder(document: ModelDocument): Feature[] {
  return topsOf(document).flatMap((top) => [...subtreeOf(top)]);
}

function isSameLink(a: StoredLink, b: StoredLink | undefined): boolean {
  if (a.id !== b?.id) return false;
  if (!(a instanceof ExternalLink && b instanceof ExternalLink))
    return !(a instanceof ExternalLink || b instanceof ExternalLink);
  return a.via.lastPath === b.via.lastPath;
}

function areSameLinks(now: unknown, before: unknown): boolean {
  const [links, formerLinks] = [linksIn(now), linksIn(before)];
  return links.length === formerLinks.length && links.every((link, at) => isSameLink(link, formerLinks[at]));
}

/** A quick test, which loads no document and shows no value. */
function storesSame(now: Feature, before: Feature, { kind, name }: Attribute): boolean {
  const [value, formerValue] = [now.ownValue(name), before.ownValue(name)];
  if (value === formerValue) return true;
  if (value === undefined || formerValue === undefined) return false;
  if (kind === "link") return areSameLinks(value, formerValue);
  return JSON.stringify(value) === JSON.stringify(formerValue);
}

/** A product's name follows its part number, and that is one change. */
function isNamedByValue(now: Feature, before: Feature): boolean {
  return [...now.attributes.values()].some(
    ({ name, wording }) =>
      wording?.tell && now.ownValue(name) === now.ownName && before.ownValue(name) === before.ownName,
  );
}

/** An instance may have inherited its former value from a document that the run changed too. */
function asFound(reference: Feature): Feature {
  const { document, id } = reference;
  return document.workspace.originals?.byDocument.get(document)?.copy.featureWithId(id) ?? reference;
}

/** The names of an attribute's values on both sides. A side that is not known has none. */
function nounsIn(...sides: (ShownValues | string)[]): Set<string> {
  return new Set(sides.flatMap((side) => (typeof side === "string" ? [] : Object.keys(side))));
}

function shownIn(side: ShownValues | string, noun: string): string | undefined {
  if (typeof side === "string") return side;
  return Object.hasOwn(side, noun) ? side[noun] : undefined;
}

class Comparison {
  readonly #labels = new Labels();
  /** For each feature in a list, the one after it. */
  readonly #successors = new Map<Feature, Feature | undefined>();

  constructor(
    private readonly now: ModelDocument,
    private readonly before: ModelDocument | undefined,
  ) {}

  *phrases(): Generator<string> {
    const { now, before } = this;
    if (before) yield* this.#removals(before);
    const features = inTreeOrder(now);
    for (const feature of features) {
      if (!counterpartOf(feature, before)) yield* this.#addition(feature);
    }
    for (const feature of features) {
      const former = counterpartOf(feature, before);
      if (former) yield* this.#changes(feature, former);
    }
  }

  /** What goes with a removed feature is not listed again. */
  *#removals(before: ModelDocument): Generator<string> {
    const told = new Set<Feature | null>();
    for (const feature of inTreeOrder(before)) {
      if (counterpartOf(feature, this.now)) continue;
      const phrase = told.has(feature.father) ? undefined : this.#addedOrRemoved("removed", feature);
      if (phrase) yield phrase;
      if (phrase || told.has(feature.father)) told.add(feature);
    }
  }

  *#addition(feature: Feature): Generator<string> {
    if (feature === this.now.root) {
      const label = this.#labels.of(feature);
      for (const [noun, value] of this.#givenValues(feature)) yield `set the ${noun} of ${label} to ${value}`;
      return;
    }
    const next = this.#successorOf(feature);
    const place = next && counterpartOf(next, this.before) ? ` before ${this.#labels.of(next)}` : "";
    const phrase = this.#addedOrRemoved("added", feature, place);
    if (phrase) yield phrase;
  }

  /** Nothing for an empty container in a slot of its own, which merely looking at a document can make. */
  #addedOrRemoved(verb: string, feature: Feature, place = ""): string | undefined {
    const values = this.#givenValues(feature).map(([noun, value]) => `${noun} ${value}`);
    const { storedReference, heldIn, type } = feature;
    if (storedReference) values.unshift(`instance of ${showLink(storedReference, this.#labels)}`);
    if (values.length === 0 && heldIn && !heldIn.isList && !heldIn.definition) return undefined;

    const label = this.#labels.of(feature);
    const subject =
      this.#labels.stepOf(feature) === undefined
        ? `${type.name} ${verb === "added" ? "to" : "from"} ${label}`
        : `${label} (${type.name})`;
    return `${verb} ${subject}${place}${values.length > 0 ? `: ${values.join(", ")}` : ""}`;
  }

  /** A feature's own values, less those that it would have anyway. */
  #givenValues(feature: Feature): [noun: string, value: string][] {
    return [...feature.attributes.values()].flatMap((attribute): [string, string][] => {
      const { name, kind, fallback, inherited, definition, wording } = attribute;
      const value = feature.ownValue(name);
      if (value === undefined || kind === "component") {
        // An instance has the attributes of its reference, which lists them.
        const isEmpty = definition && !feature.isInstance && feature.componentsIn(attribute).length === 0;
        return isEmpty ? [["attribute", describeDefinition(attribute)]] : [];
      }
      const overrides = (inherited && feature.isInstance) || stateOf(feature).unread?.includes(name);
      const isAlwaysTold = overrides || definition || wording?.isAlwaysTold;
      const defaults = isAlwaysTold ? {} : showAs(feature, attribute, fallback, this.#labels);
      const shown = Object.entries(showAs(feature, attribute, value, this.#labels));
      return shown.filter(([noun, text]) => text !== NOT_READ && text !== shownIn(defaults, noun));
    });
  }

  #successorOf(feature: Feature): Feature | undefined {
    if (!this.#successors.has(feature)) {
      const { siblings = [] } = feature;
      for (const [at, sibling] of siblings.entries()) this.#successors.set(sibling, siblings[at + 1]);
    }
    return this.#successors.get(feature);
  }

  *#changes(now: Feature, before: Feature): Generator<string> {
    const labels = this.#labels;
    if (now.ownName !== before.ownName && chosenName(now) !== chosenName(before)) {
      const name = showName(chosenName(now) ?? "");
      if (!isNamedByValue(now, before)) yield `renamed ${labels.of(before)} to ${name}`;
    }
    if (now.father?.id !== before.father?.id || now.heldIn?.name !== before.heldIn?.name) {
      yield now.father && now.heldIn
        ? `put ${labels.of(before)} into ${labels.of(now.father)}, as one of its ${nounOf(now.heldIn)}`
        : `took ${labels.of(now)} out of ${labels.of(before.father ?? before)}`;
    }
    if (!areSameLinks(now.storedReference, before.storedReference)) {
      const [from, to] = [showLink(before.storedReference, labels), showLink(now.storedReference, labels)];
      yield `changed the reference of ${labels.of(now)} ${showFromTo(from, to)}`;
    }
    yield* this.#attributeChanges(now, before);
    if ((now.buildCount ?? 0) > (before.buildCount ?? 0) && !now.build) yield `updated ${labels.of(now)}`;
  }

  *#attributeChanges(now: Feature, before: Feature): Generator<string> {
    for (const attribute of now.attributes.values()) {
      const former = before.attributes.get(attribute.name);
      if (former !== attribute && (!former || describeDefinition(former) !== describeDefinition(attribute)))
        yield `gave ${this.#labels.of(now)} the attribute ${describeDefinition(attribute)}`;
      if (attribute.kind === "component") yield* this.#reordering(now, before, attribute);
      else if (!storesSame(now, before, attribute)) yield* this.#valueChanges(now, before, attribute);
    }
    for (const attribute of before.attributes.values()) {
      if (!now.attributes.has(attribute.name))
        yield `took the attribute ${nounOf(attribute)} from ${this.#labels.of(now)}`;
    }
  }

  *#reordering(now: Feature, before: Feature, attribute: Attribute): Generator<string> {
    const held = now.componentsIn(attribute);
    if (held.length < 2) return;
    const byId = new Map(held.map((feature) => [feature.id, feature]));
    const formerOrder = before.componentsIn(attribute).flatMap(({ id }) => byId.get(id) ?? []);
    const stayed = new Set(formerOrder);
    const order = held.filter((feature) => stayed.has(feature));
    if (order.every((feature, at) => feature === formerOrder[at])) return;

    const show = (list: Feature[]): string =>
      `[${list.map((feature) => this.#labels.stepOf(feature) ?? feature.type.name).join(", ")}]`;
    const fromTo = showFromTo(show(formerOrder), show(order));
    yield `reordered the ${nounOf(attribute)} of ${this.#labels.of(now)} ${fromTo}`;
  }

  *#valueChanges(now: Feature, before: Feature, attribute: Attribute): Generator<string> {
    const labels = this.#labels;
    const former = before.attributes.get(attribute.name);
    const was = former && former.kind !== "component" ? showAttribute(before, former, labels, asFound) : {};
    const is = showAttribute(now, attribute, labels);
    for (const noun of nounsIn(was, is)) {
      const [from, to] = [shownIn(was, noun), shownIn(is, noun)];
      if (from === to) continue;
      const label = labels.of(now);
      if (from === undefined) yield `set the ${noun} of ${label} to ${to}`;
      else if (to === undefined) yield `reset the ${noun} of ${label}, which was ${from}`;
      else {
        const fromTo = showFromTo(from, to);
        const isKnown = !isUnread(before, attribute.name);
        const change = { now, before: isKnown ? before : undefined, label, noun, fromTo };
        yield unlessFailed(() => attribute.wording?.tell?.(change)) ??
          `changed the ${noun} of ${label} ${fromTo}`;
      }
    }
  }
}

/** Such as `Sizes (double list, input)`, for an attribute that a script added. */
function describeDefinition(attribute: Attribute): string {
  if (!attribute.definition) return nounOf(attribute);
  const { kind, list, role, of } = attribute.definition;
  return `${nounOf(attribute)} (${kind}${list ? " list" : ""}${of ? ` of ${of}` : ""}, ${role})`;
}
