import { comInterface, type Extension, implement, method, t } from "#com";
import type { ExternalId } from "#formats/xml/dtd.ts";
import { DocumentType, Entity, EntityReference, Notation } from "../model/dom/doctype.ts";
import { DeclarationMap } from "../model/dom/named-node-map.ts";
import { CATIDOMNamedNodeMap, CATIDOMNode } from "./node.ts";

const publicId = method("The public id, or an empty string.", {}, t.string);
const systemId = method("The system id, or an empty string. What it names is never loaded.", {}, t.string);

export class CATIDOMDocumentType extends comInterface({
  name: "CATIDOMDocumentType",
  base: CATIDOMNode,
  backedBy: DocumentType,
  doc: "A document's `<!DOCTYPE>`. It is read-only.",
}) {
  GetName = method("The name that it gives the root element.", {}, t.string);
  GetEntities = method("The general entities of the internal subset.", {}, CATIDOMNamedNodeMap);
  GetNotations = method("The notations of the internal subset.", {}, CATIDOMNamedNodeMap);
  GetPublicId = publicId;
  GetSystemId = systemId;
  GetInternalSubset = method("The text between the square brackets.", {}, t.string);
}

export class CATIDOMEntity extends comInterface({
  name: "CATIDOMEntity",
  base: CATIDOMNode,
  backedBy: Entity,
  doc: "A declared entity. The read-only children of an internal one are its content.",
}) {
  GetPublicId = publicId;
  GetSystemId = systemId;
  GetNotationName = method("The notation of an unparsed entity, or an empty string.", {}, t.string);
}

export class CATIDOMEntityReference extends comInterface({
  name: "CATIDOMEntityReference",
  base: CATIDOMNode,
  backedBy: EntityReference,
  doc: "A use of an entity. Its read-only children are a copy of the entity's.",
}) {}

export class CATIDOMNotation extends comInterface({
  name: "CATIDOMNotation",
  base: CATIDOMNode,
  backedBy: Notation,
  doc: "A declared notation.",
}) {
  GetPublicId = publicId;
  GetSystemId = systemId;
}

const externalIds = {
  GetPublicId: (node: { externalId: ExternalId }): string => node.externalId.publicId,
  GetSystemId: (node: { externalId: ExternalId }): string => node.externalId.systemId,
};

export const doctypeExtensions: Extension[] = [
  implement(CATIDOMDocumentType, DocumentType, {
    ...externalIds,
    GetName: (doctype) => doctype.name,
    GetEntities: ({ owner, entities }) => new DeclarationMap(owner, entities),
    GetNotations: ({ owner, notations }) => new DeclarationMap(owner, notations),
    GetInternalSubset: (doctype) => doctype.declared.internalSubset,
  }),
  implement(CATIDOMEntity, Entity, { ...externalIds, GetNotationName: (entity) => entity.notationName }),
  implement(CATIDOMEntityReference, EntityReference, {}),
  implement(CATIDOMNotation, Notation, externalIds),
];
