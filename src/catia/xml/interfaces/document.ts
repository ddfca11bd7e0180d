import { comInterface, type Extension, fail, implement, method, t } from "#com";
import { CDATASection, Comment, Text } from "../model/dom/character-data.ts";
import { createEntityReference, importNode } from "../model/dom/copy.ts";
import { Document, DocumentFragment } from "../model/dom/document.ts";
import { DomImplementation, hasFeature } from "../model/dom/implementation.ts";
import { checkName, namespacedName, plainName } from "../model/dom/names.ts";
import { elementsByTagName, elementsByTagNameNS } from "../model/dom/node-list.ts";
import {
  CATIDOMCDATASection,
  CATIDOMComment,
  CATIDOMProcessingInstruction,
  CATIDOMText,
} from "./character-data.ts";
import { CATIDOMDocumentType, CATIDOMEntityReference } from "./doctype.ts";
import { CATIDOMAttr, CATIDOMElement, elementList } from "./element.ts";
import { CATIDOMNode, expandedName, featureTest, stringOrNone } from "./node.ts";

const nameInNamespace = { namespaceURI: stringOrNone, qualifiedName: t.string };

export class CATIDOMDocument extends comInterface({
  name: "CATIDOMDocument",
  base: CATIDOMNode,
  backedBy: Document,
  doc: "An XML document, and the factory for its nodes. It also answers to `CATIDOMDocumentTraversal`.",
}) {
  GetDocType = method("The `<!DOCTYPE>`.", {}, t.nullable(CATIDOMDocumentType));
  GetImplementation = method("The factory for documents and document types.", {}, CATIDOMImplementation);
  GetDocumentElement = method("The root element.", {}, t.nullable(CATIDOMElement));
  CreateElement = method(
    "A new element, with the DTD's default attributes.",
    { tagName: t.string },
    CATIDOMElement,
  );
  CreateElementNS = method("A new element in a namespace.", nameInNamespace, CATIDOMElement);
  CreateAttribute = method("A new, empty attribute.", { name: t.string }, CATIDOMAttr);
  CreateAttributeNS = method("A new, empty attribute in a namespace.", nameInNamespace, CATIDOMAttr);
  CreateDocumentFragment = method("A new, empty fragment.", {}, CATIDOMDocumentFragment);
  CreateTextNode = method("A new text node.", { data: t.string }, CATIDOMText);
  CreateComment = method("A new comment.", { data: t.string }, CATIDOMComment);
  CreateCDATASection = method("A new CDATA section.", { data: t.string }, CATIDOMCDATASection);
  CreateProcessingInstruction = method(
    "A new processing instruction.",
    { target: t.string, data: t.string },
    CATIDOMProcessingInstruction,
  );
  CreateEntityReference = method(
    "A new reference, with the entity's content if it is declared.",
    { name: t.string },
    CATIDOMEntityReference,
  );
  ImportNode = method(
    "A copy of another document's node for this one, with all below it if `deep`.",
    { node: CATIDOMNode, deep: t.boolean },
    CATIDOMNode,
  );
  GetElementsByTagName = method("The elements of a name, or all for `*`.", { name: t.string }, elementList);
  GetElementsByTagNameNS = method(
    "The elements of a namespace and local name. Either may be `*`.",
    expandedName,
    elementList,
  );
  GetElementById = method(
    "The element that has this value in an attribute that the internal subset declares as `ID`.",
    { id: t.string },
    t.nullable(CATIDOMElement),
  );
}

export class CATIDOMDocumentFragment extends comInterface({
  name: "CATIDOMDocumentFragment",
  base: CATIDOMNode,
  backedBy: DocumentFragment,
  doc: "A holder for nodes. Inserting it inserts its children.",
}) {}

export class CATIDOMImplementation extends comInterface({
  name: "CATIDOMImplementation",
  backedBy: DomImplementation,
  doc: "Makes XML documents and document types.",
}) {
  HasFeature = featureTest;
  CreateDocumentType = method(
    "A document type that belongs to the first document it is put in.",
    { qualifiedName: t.string, publicId: stringOrNone, systemId: stringOrNone },
    CATIDOMDocumentType,
  );
  CreateDocument = method(
    "A document with a root element.",
    { ...nameInNamespace, doctype: t.optional(CATIDOMDocumentType) },
    CATIDOMDocument,
  );
}

export const documentExtensions: Extension[] = [
  implement(CATIDOMDocument, Document, {
    GetDocType: (document) => document.doctype,
    GetImplementation: ({ owner }) =>
      owner.environment?.service(DomImplementation) ?? fail("the document belongs to no host"),
    GetDocumentElement: (document) => document.documentElement,
    CreateElement: (document, { tagName }) => document.createElement(plainName(checkName(tagName))),
    CreateElementNS: (document, { namespaceURI, qualifiedName }) =>
      document.createElement(namespacedName(namespaceURI, qualifiedName)),
    CreateAttribute: (document, { name }) => document.createAttribute(plainName(checkName(name))),
    CreateAttributeNS: (document, { namespaceURI, qualifiedName }) =>
      document.createAttribute(namespacedName(namespaceURI, qualifiedName)),
    CreateDocumentFragment: ({ owner }) => new DocumentFragment(owner),
    CreateTextNode: ({ owner }, { data }) => new Text(owner, data),
    CreateComment: ({ owner }, { data }) => new Comment(owner, data),
    CreateCDATASection: ({ owner }, { data }) => new CDATASection(owner, data),
    CreateProcessingInstruction: (document, { target, data }) =>
      document.createProcessingInstruction(target, data),
    CreateEntityReference: ({ owner }, { name }) => createEntityReference(owner, checkName(name)),
    ImportNode: (document, { node, deep }) => importNode(document, node, deep),
    GetElementsByTagName: (document, { name }) => elementsByTagName(document, name),
    GetElementsByTagNameNS: (document, { namespaceURI, localName }) =>
      elementsByTagNameNS(document, namespaceURI, localName),
    GetElementById: (document, { id }) => document.getElementById(id),
  }),
  implement(CATIDOMDocumentFragment, DocumentFragment, {}),
  implement(CATIDOMImplementation, DomImplementation, {
    HasFeature: (_, { feature, version }) => hasFeature(feature, version),
    CreateDocumentType: (dom, { qualifiedName, ...externalId }) =>
      dom.createDocumentType(qualifiedName, externalId),
    CreateDocument: (dom, { namespaceURI, qualifiedName, doctype }) =>
      dom.createDocument(namespacedName(namespaceURI, qualifiedName), doctype),
  }),
];

declare module "#com" {
  interface NamedInterfaces {
    CATIDOMDocument: typeof CATIDOMDocument;
  }
}
