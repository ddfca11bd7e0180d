import { fail, isRecord, quote } from "#com";
import { parseJson } from "#files/json.ts";
import { decodeText } from "#files/text.ts";
import { ENTITY_TYPES, type EntityType } from "./mapping-file.ts";

/** One attribute of one part or document, in the database's terms. */
export interface AttributeRequest {
  readonly entityType: EntityType;
  /** A part's number, or a document's file name. */
  readonly id: string;
  /** The mapping's `DBInfo` name, such as `V_status`. */
  readonly attribute: string;
  /** The mapping's `DomainName` and `LCASubEntity`. */
  readonly domain: string;
  readonly subEntity: string;
}

/** Where mapped attributes get their values. It answers at once, with nothing if it has no value. */
export type AttributeProvider = (request: AttributeRequest) => string | number | boolean | null | undefined;

/** A provider whose values are in a JSON file: `{ "Part": { "P-100": { "V_status": "Released" } } }`. */
export function jsonProvider(bytes: Uint8Array, file: string): AttributeProvider {
  const entriesOf = (value: unknown, place: string): [string, unknown][] =>
    isRecord(value) ? Object.entries(value) : fail(`${file}: ${place} must be an object`);
  // Windows and the databases that serve it ignore letter case in names.
  const keyOf = (...names: string[]): string => JSON.stringify(names).toLowerCase();

  const values = new Map<string, ReturnType<AttributeProvider>>();
  for (const [entityType, entities] of entriesOf(parseJson(decodeText(bytes).text, file), "its content")) {
    if (!ENTITY_TYPES.some((known) => known.toLowerCase() === entityType.toLowerCase())) {
      fail(`${file}: the key ${quote(entityType)} must be "Part" or "Document"`);
    }
    for (const [id, attributes] of entriesOf(entities, entityType)) {
      for (const [attribute, value] of entriesOf(attributes, `${entityType}.${id}`)) {
        if (typeof value === "object" && value !== null) {
          fail(`${file}: ${entityType}.${id}.${attribute} must be a string, a number, a boolean or null`);
        }
        values.set(keyOf(entityType, id, attribute), value as ReturnType<AttributeProvider>);
      }
    }
  }
  return ({ entityType, id, attribute }) => values.get(keyOf(entityType, id, attribute));
}
