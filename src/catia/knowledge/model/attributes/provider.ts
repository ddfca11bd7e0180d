import { parseJson } from "#files/json.ts";
import { isString, requireShape, shape, tableOf, where } from "#files/shapes.ts";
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

/** Where mapped attributes get their values. It is synchronous, and gives nothing if it has no value. */
export type AttributeProvider = (request: AttributeRequest) => string | number | boolean | null | undefined;

const isEntityType = where(isString, '"Part" or "Document"', (key) =>
  ENTITY_TYPES.some((known) => known.toLowerCase() === key.toLowerCase()),
);
const isValue = shape<ReturnType<AttributeProvider>>(
  "a string, a number, a boolean or null",
  (value) => value === null || typeof value !== "object",
);
const isProviderFile = tableOf(tableOf(tableOf(isValue)), isEntityType);

/** A provider whose values are in a JSON file: `{ "Part": { "P-100": { "V_status": "Released" } } }`. */
export function jsonProvider(bytes: Uint8Array, file: string): AttributeProvider {
  // Windows and the databases that serve it ignore letter case in names.
  const keyOf = (...names: string[]): string => JSON.stringify(names).toLowerCase();

  const values = new Map<string, ReturnType<AttributeProvider>>();
  const content = requireShape(parseJson(decodeText(bytes).text, file), isProviderFile, file);
  for (const [entityType, entities] of Object.entries(content)) {
    for (const [id, attributes] of Object.entries(entities)) {
      for (const [attribute, value] of Object.entries(attributes)) {
        values.set(keyOf(entityType, id, attribute), value);
      }
    }
  }
  return ({ entityType, id, attribute }) => values.get(keyOf(entityType, id, attribute));
}
