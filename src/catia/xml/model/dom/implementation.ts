import type { Environment } from "#environment/environment.ts";
import { type ExternalId, emptyDoctype } from "#formats/xml/dtd.ts";
import { DocumentType } from "./doctype.ts";
import { Document } from "./document.ts";
import { insertBefore } from "./mutation.ts";
import { checkQualifiedName, type QName } from "./names.ts";
import { Owner } from "./owner.ts";

const FEATURE_VERSIONS = new Map([
  ["core", ["", "2.0"]],
  ["xml", ["", "1.0", "2.0"]],
  ["traversal", ["", "2.0"]],
]);

export function hasFeature(feature: string, version: string): boolean {
  return FEATURE_VERSIONS.get(feature.toLowerCase())?.includes(version) ?? false;
}

export class DomImplementation {
  constructor(private readonly environment: Environment) {}

  /** It belongs to the first document that it is put in. */
  createDocumentType(qualifiedName: string, externalId: ExternalId): DocumentType {
    checkQualifiedName(qualifiedName);
    return new DocumentType(new Owner(), emptyDoctype(qualifiedName, externalId));
  }

  createDocument(rootName: QName, doctype: DocumentType | undefined): Document {
    const document = new Document().handTo(this.environment);
    if (doctype) insertBefore(document, doctype, null);
    insertBefore(document, document.createElement(rootName), null);
    return document;
  }
}
