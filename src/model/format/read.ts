import { isRecord, quote, unlessFailed } from "#com";
import { isString, isStringList, recordOf, wholeNumber } from "#files/shapes.ts";
import { positionAt } from "#text/lines.ts";
import { attributesWith, isDefinitionList } from "../added-attributes.ts";
import type { Attribute } from "../attributes.ts";
import type { ModelDocument, Origin } from "../document.ts";
import type { Feature } from "../feature.ts";
import { type FeatureType, featureTypeNamed } from "../feature-type.ts";
import { stateOf } from "../internal/state.ts";
import { DocumentLink, ExternalLink, type StoredLink } from "../links.ts";
import { addPossiblePointer } from "../pointing.ts";
import { isBuildRecord } from "../update.ts";
import { type DocumentFile, damaged } from "./parse.ts";

type Fields = Readonly<Record<string, unknown>>;

const RECORD_KEYS = new Set(["id", "type", "name", "in", "of", "attributes", "values", "built", "unread"]);

/** A list is copied until it is this long. An array that grows in place keeps room for 16 more, and most stay short. */
const MAX_COPIED_LENGTH = 8;

const isId = wholeNumber(1);

const isOrigin = recordOf<Origin>(
  { file: isString, format: isString, savedBy: isString, leftOut: isStringList, lastId: isId },
  { required: ["file", "format", "savedBy", "leftOut", "lastId"], isOpen: true },
);

/** Fills an empty document from its file, and refuses anything that the store could not have written. */
export function readDocument(file: DocumentFile, document: ModelDocument, path: string): void {
  new DocumentReader(file, document).read(path);
}

class DocumentReader {
  /** Instances of one startup repeat its attributes, and share them once they are read. */
  readonly #attributesByText = new Map<string, Feature["attributes"]>();
  readonly #types = new Map<string, FeatureType>();
  /** The reference of each feature in turn, as the file has it. */
  readonly #references: unknown[] = [];

  constructor(
    private readonly file: DocumentFile,
    private readonly document: ModelDocument,
  ) {}

  read(path: string): void {
    const document = stateOf(this.document);
    const { root, nextId, counters, links, origin } = this.file.content;
    const { records } = this.file;
    if (!isId(nextId) || !isRecord(counters) || !Array.isArray(links) || !records) {
      this.#refuse("one of nextId, counters, links and features is missing or wrong");
    }
    if (origin !== undefined && !isOrigin(origin)) this.#refuse("its origin is wrong");
    document.origin = origin;
    document.savedBy = this.file.header.savedBy;
    document.nextId = nextId;
    document.isEducational = this.file.header.educational === true;
    for (const [stem, last] of Object.entries(counters)) {
      if (!isId(last)) this.#refuse(`the counter ${quote(stem)} is not a number`);
      document.counters.set(stem, last);
    }
    for (const link of links) this.#readLink(link, path);

    // Links may point forwards, so they are followed once all features are made.
    const made = Array.from(records, (record) => this.#makeFeature(record));
    for (const [position, feature] of made.entries()) this.#followLinks(feature, this.#references[position]);
    this.#refuseReferenceCycles(made);

    const rootFeature = isId(root) ? document.featureWithId(root) : undefined;
    if (!(rootFeature instanceof document.type.rootClass)) this.#refuse("its root feature is missing");
    if (rootFeature.father) this.#refuse("is the root, and yet has a father", rootFeature.id);
    document.root = rootFeature;
  }

  #readLink(record: unknown, path: string): void {
    const { document } = this;
    const { id, uuid, path: relative }: Fields = isRecord(record) ? record : {};
    if (!isId(id) || document.links.has(id)) this.#refuse("a link has no id of its own");
    if (typeof relative !== "string" || (uuid !== undefined && typeof uuid !== "string"))
      this.#refuse(`link ${id} has a wrong path or UUID`);
    const { files } = document.environment.run;
    const { paths } = files.access;
    const spelt = paths.resolve(paths.dirname(path), relative.replaceAll("\\", "/"));
    // Open documents are known by their real paths. A path that leads nowhere fails when it is followed.
    const target = unlessFailed(() => files.resolve(spelt)) ?? spelt;
    stateOf(document).links.set(id, new DocumentLink(document, id, uuid, target));
  }

  #makeFeature(record: unknown): Feature {
    const { document } = this;
    const fields: Fields = isRecord(record) ? record : {};
    const { id, type: typeName, name, in: place } = fields;
    if (!isId(id)) this.#refuse("a feature has no id");
    if (id >= stateOf(document).nextId || document.featureWithId(id))
      this.#refuse("has an id that is taken", id);
    const stray = Object.keys(fields).find((key) => !RECORD_KEYS.has(key));
    if (stray !== undefined) this.#refuse(`has the unknown key ${quote(stray)}`, id);
    if (typeof typeName !== "string") this.#refuse("has no type", id);
    const type = this.#types.get(typeName) ?? featureTypeNamed(document.environment, typeName);
    if (!type) this.#refuse(`has the unknown type ${quote(typeName)}`, id);
    this.#types.set(typeName, type);
    if (name !== undefined && typeof name !== "string") this.#refuse("has a name that is not a string", id);

    const feature = new type.featureClass(document, id);
    stateOf(feature).ownName = name;
    this.#readRareFields(feature, fields);
    if (place !== undefined) this.#attach(feature, place);
    this.#readValues(feature, fields);
    this.#references.push(fields.of);
    stateOf(document).adopt(feature);
    return feature;
  }

  #readRareFields(feature: Feature, { attributes, built, unread }: Fields): void {
    if (unread !== undefined) {
      if (!isStringList(unread)) this.#refuse("has a wrong list of what was not read", feature.id);
      stateOf(feature).unread = unread;
    }
    if (built !== undefined) {
      if (!isBuildRecord(built)) this.#refuse("has a wrong record of its last build", feature.id);
      stateOf(feature).lastBuild = built;
    }
    if (attributes !== undefined) {
      if (!isDefinitionList(attributes)) this.#refuse("defines its attributes wrongly", feature.id);
      const text = feature.type.name + JSON.stringify(attributes);
      stateOf(feature).attributes =
        this.#attributesByText.get(text) ?? attributesWith(feature.type, attributes);
      this.#attributesByText.set(text, feature.attributes);
    }
  }

  /** A father comes before its components, which rules out cycles. */
  #attach(feature: Feature, place: unknown): void {
    const [fatherId, attributeName]: unknown[] = Array.isArray(place) ? place : [];
    const father = isId(fatherId) ? this.document.featureWithId(fatherId) : undefined;
    if (!father) this.#refuse("belongs to a feature that does not come before it", feature.id);
    const attribute = typeof attributeName === "string" ? father.attributes.get(attributeName) : undefined;
    const held = attribute && father.ownValue(attribute.name);
    const fits = attribute?.kind === "component" && feature.isA(attribute.target ?? "Feature");
    if (!fits || (!attribute.isList && held))
      this.#refuse(`cannot belong to feature ${father.id}`, feature.id);

    const { values } = stateOf(father);
    if (Array.isArray(held) && held.length < MAX_COPIED_LENGTH) values[attribute.name] = held.concat(feature);
    else if (Array.isArray(held)) held.push(feature);
    else values[attribute.name] = attribute.isList ? [feature] : feature;
    stateOf(feature).father = father;
    stateOf(feature).heldIn = attribute;
  }

  /** Links are kept as the file has them, for `#followLinks`. */
  #readValues(feature: Feature, { values = {} }: Fields): void {
    if (!isRecord(values)) this.#refuse("has values that are not an object", feature.id);
    for (const name of Object.keys(values)) {
      const value = values[name];
      const attribute = feature.attributes.get(name);
      if (!attribute) this.#refuse(`has the unknown attribute ${quote(name)}`, feature.id);
      const isLink = attribute.kind === "link" && (!attribute.isList || Array.isArray(value));
      if (!isLink && !attribute.accepts(value)) this.#refuse(`has a wrong value for ${name}`, feature.id);
      stateOf(feature).values[name] = value;
    }
  }

  #followLinks(feature: Feature, reference: unknown): void {
    const state = stateOf(feature);
    const { values, attributes } = state;
    if (reference !== undefined) state.storedReference = this.#link(feature, reference, feature.type.name);
    for (const name of Object.keys(values)) {
      const { kind, isList, target = "Feature" } = attributes.get(name) as Attribute;
      const value = values[name];
      if (kind !== "link" || value === null) continue;
      values[name] = isList
        ? (value as unknown[]).map((item) => this.#link(feature, item, target))
        : this.#link(feature, value, target);
    }
  }

  #link(source: Feature, value: unknown, typeName: string): StoredLink {
    if (Array.isArray(value)) {
      const [linkId, id]: unknown[] = value;
      const via = isId(linkId) ? this.document.links.get(linkId) : undefined;
      return via && (id === undefined || isId(id))
        ? new ExternalLink(via, id)
        : this.#refuse("links to an unlisted document", source.id);
    }
    const target = isId(value) ? this.document.featureWithId(value) : undefined;
    if (!target?.isA(typeName)) this.#refuse(`links to a ${typeName} that is not there`, source.id);
    addPossiblePointer(target, source);
    return target;
  }

  #refuseReferenceCycles(features: readonly Feature[]): void {
    const localReference = ({ storedReference }: Feature): Feature | null =>
      storedReference instanceof ExternalLink ? null : storedReference;
    const firstWalk = new Map<Feature, Feature>();
    for (const start of features) {
      for (let step = localReference(start); step; step = localReference(step)) {
        const walk = firstWalk.get(step);
        if (walk === start) this.#refuse("is an instance of itself", step.id);
        if (walk) break;
        firstWalk.set(step, start);
      }
    }
  }

  #refuse(fault: string, id?: number): never {
    const { label, text } = this.file;
    if (id === undefined) return damaged(label, fault);
    const offset = text.search(new RegExp(`"id":\\s*${id},\\s*"type"`));
    const line = offset < 0 ? undefined : positionAt(text, offset).line;
    return damaged(label, `feature ${id} ${fault}`, line);
  }
}
