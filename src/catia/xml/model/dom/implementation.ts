import { DocumentType, type ExternalId } from "./doctype.ts";
import { checkQualifiedName } from "./names.ts";
import { Owner } from "./owner.ts";

const FEATURE_VERSIONS = new Map([
  ["core", ["", "2.0"]],
  ["xml", ["", "1.0", "2.0"]],
  ["traversal", ["", "2.0"]],
]);

export function hasFeature(feature: string, version: string): boolean {
  return FEATURE_VERSIONS.get(feature.toLowerCase())?.includes(version) ?? false;
}

/** A document type that belongs to the first document it is put in. */
export function createDocumentType(qualifiedName: string, externalId: ExternalId): DocumentType {
  checkQualifiedName(qualifiedName);
  return new DocumentType(new Owner(), qualifiedName, externalId);
}
