// The XML file that maps a database's attributes to names that scripts and searches use.

import { ComError, fail, quote } from "#com";
import { elementsBelow, readElements, type XmlElement } from "#formats/xml/elements.ts";
import { XmlError } from "#formats/xml/errors.ts";
import { KINDS, type Kind } from "../values/kinds.ts";

export const ENTITY_TYPES = ["Part", "Document"] as const;

export type EntityType = (typeof ENTITY_TYPES)[number];

export interface MappedAttribute {
  readonly entityType: EntityType;
  readonly domain: string;
  /** Its name in CATIA, such as `Life Cycle Status`. */
  readonly name: string;
  /** The name of its entry in the file, such as `Status`. */
  readonly entryName: string;
  readonly kind: Kind;
  /** Its name in the database, such as `V_status`. */
  readonly databaseName: string;
  readonly subEntity: string;
}

/** Any other type, such as a date, is read as text. */
const KINDS_BY_TYPE = new Map([
  ["INTEGER", KINDS.Integer],
  ["REAL", KINDS.Real],
  ["DOUBLE", KINDS.Real],
  ["BOOLEAN", KINDS.Boolean],
]);

function parse(bytes: Uint8Array, file: string): XmlElement {
  try {
    return readElements(bytes, { file });
  } catch (error) {
    throw error instanceof XmlError ? new ComError("E_FAIL", error.message, "XMLParserERR_2000") : error;
  }
}

function readEntry(entry: XmlElement, entityType: EntityType, domain: string, file: string): MappedAttribute {
  const entryName = entry.attributes.get("Name") ?? "";
  const [[catia], [database]] = [elementsBelow(entry, "CATIAInfo"), elementsBelow(entry, "DBInfo")];
  const nameIn = (info: XmlElement | undefined, tag: string): string =>
    info?.attributes.get("Name") ||
    fail(`${file}: the ${entityType} attribute ${quote(entryName)} has no <${tag} Name="…">`);
  return {
    entityType,
    domain,
    entryName,
    name: nameIn(catia, "CATIAInfo"),
    kind: KINDS_BY_TYPE.get(entry.attributes.get("Type")?.toUpperCase() ?? "") ?? KINDS.String,
    databaseName: nameIn(database, "DBInfo"),
    subEntity: database?.attributes.get("LCASubEntity") ?? "",
  };
}

/** Reads every `<AttributesMapping>` of parts and of documents, under whatever root element. */
export function readMapping(bytes: Uint8Array, file: string): MappedAttribute[] {
  const sections = elementsBelow(parse(bytes, file), "AttributesMapping");
  const attributes = sections.flatMap((section) => {
    const written = section.attributes.get("EntityType")?.toLowerCase();
    const entityType = ENTITY_TYPES.find((type) => type.toLowerCase() === written);
    const domain = section.attributes.get("DomainName") ?? "";
    if (!entityType) return [];
    return elementsBelow(section, "Attribute").map((entry) => readEntry(entry, entityType, domain, file));
  });
  if (attributes.length > 0) return attributes;
  return fail(
    `${file} maps no attribute: it needs an <AttributesMapping> whose EntityType is Part or Document`,
  );
}
