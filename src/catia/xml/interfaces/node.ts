import {
  comInterface,
  type Extension,
  enumeration,
  enumerator,
  implement,
  method,
  t,
  type ValueType,
} from "#com";
import { Attr } from "../model/dom/attr.ts";
import { cloneNode } from "../model/dom/copy.ts";
import { Document } from "../model/dom/document.ts";
import { Element } from "../model/dom/element.ts";
import { hasFeature } from "../model/dom/implementation.ts";
import { insertBefore, normalize, removeChild, replaceChild, setPrefix } from "../model/dom/mutation.ts";
import { AttributeMap, NamedNodeMap } from "../model/dom/named-node-map.ts";
import { plainName, type QName } from "../model/dom/names.ts";
import { Node, NodeType } from "../model/dom/node.ts";
import { ChildList, NodeList } from "../model/dom/node-list.ts";
import { textContent } from "../model/dom/walk.ts";

/** CATIA's strings cannot be null, so where the DOM has null they are empty. Scripts may pass either. */
export const stringOrNone = t.converted(
  t.nullable(t.string),
  (text) => text ?? "",
  (text) => text,
);

export const featureTest = method(
  "Whether the DOM has a feature: `Core`, `XML` or `Traversal`.",
  { feature: t.string, version: stringOrNone },
  t.boolean,
);

export const nodeTypes = enumeration("NodeType", NodeType);

export class CATIDOMNode extends comInterface({
  name: "CATIDOMNode",
  backedBy: Node,
  doc: "A node of an XML document. Where the DOM has a null string, it gives an empty one.",
}) {
  GetNodeName = method("The tag, attribute or entity name, or one such as `#text`.", {}, t.string);
  GetNodeValue = method("The text of an attribute, text, comment or instruction.", {}, t.string);
  SetNodeValue = method("Replaces the value, if this kind of node has one.", { value: t.string });
  GetNodeType = method(
    "The kind of node, such as `ELEMENT_NODE`.",
    {},
    t.typed(t.long, { output: "NodeType" }),
  );
  GetTextContent = method("The value, or else all the text below this node, joined.", {}, t.string);
  GetParentNode = method("The parent. An attribute has none.", {}, nodeOrNull);
  GetChildNodes = method("The children, as a live list.", {}, CATIDOMNodeList);
  GetFirstChild = method("The first child.", {}, nodeOrNull);
  GetLastChild = method("The last child.", {}, nodeOrNull);
  GetPreviousSibling = method("The node before this one, under the same parent.", {}, nodeOrNull);
  GetNextSibling = method("The node after this one, under the same parent.", {}, nodeOrNull);
  GetAttributes = method(
    "An element's attributes, or null for other nodes.",
    {},
    t.nullable(CATIDOMNamedNodeMap),
  );
  GetOwnerDocument = method(
    "The document that made this node, or null for a document.",
    {},
    t.nullable(t.named("CATIDOMDocument")),
  );
  GetNamespaceURI = method("The namespace of an element or attribute.", {}, t.string);
  GetPrefix = method("The namespace prefix.", {}, t.string);
  SetPrefix = method("Changes the prefix, and keeps the namespace.", { prefix: stringOrNone });
  GetLocalName = method(
    "The name without its prefix. Empty for a node made without namespaces.",
    {},
    t.string,
  );
  InsertBefore = method(
    "Moves a node, or a fragment's children, before a child or, given null, to the end.",
    { newChild: CATIDOMNode, refChild: nodeOrNull },
  );
  ReplaceChild = method("Puts a node in a child's place.", { newChild: CATIDOMNode, oldChild: CATIDOMNode });
  RemoveChild = method("Takes a child out of the tree.", { oldChild: CATIDOMNode });
  AppendChild = method("Moves a node, or a fragment's children, to the end.", { newChild: CATIDOMNode });
  HasChildNodes = method("Whether there are children.", {}, t.boolean);
  CloneNode = method(
    "A copy with no parent, and with all below it if `deep`.",
    { deep: t.boolean },
    CATIDOMNode,
  );
  Normalize = method("Merges adjacent text nodes and drops empty ones, at every depth.");
  IsSupported = featureTest;
  HasAttributes = method("Whether this is an element with attributes.", {}, t.boolean);
}

export const nodeOrNull: ValueType<Node | null> = t.nullable(CATIDOMNode);

export class CATIDOMNodeList extends comInterface({
  name: "CATIDOMNodeList",
  backedBy: NodeList,
  typeParameter: "T = CATIDOMNode",
  doc: "A live list of nodes that counts from 0. A loop over it sees the nodes that it had at the start.",
}) {
  GetLength = method("How many nodes there are now.", {}, t.long);
  Item = method(
    "The node at an index, or null if there is none.",
    { index: t.long },
    t.typed(nodeOrNull, { output: "T | null" }),
  );
  _NewEnum = enumerator(t.typed(CATIDOMNode, { output: "T" }));
}

export const expandedName = { namespaceURI: stringOrNone, localName: t.string };

export class CATIDOMNamedNodeMap extends comInterface({
  name: "CATIDOMNamedNodeMap",
  backedBy: NamedNodeMap,
  doc: "A live set of attributes, entities or notations, reached by name or by an index from 0.",
}) {
  GetLength = method("How many nodes there are now.", {}, t.long);
  Item = method("The node at an index, or null if there is none.", { index: t.long }, nodeOrNull);
  GetNamedItem = method("The node of a name.", { name: t.string }, nodeOrNull);
  SetNamedItem = method(
    "Adds an attribute, and gives the one that it replaces.",
    { node: CATIDOMNode },
    nodeOrNull,
  );
  RemoveNamedItem = method(
    "Takes out the attribute of a name, and gives it.",
    { name: t.string },
    CATIDOMNode,
  );
  GetNamedItemNS = method("The node of a namespace and local name.", expandedName, nodeOrNull);
  SetNamedItemNS = method(
    "`SetNamedItem`, matching by namespace and local name.",
    { node: CATIDOMNode },
    nodeOrNull,
  );
  RemoveNamedItemNS = method("`RemoveNamedItem`, by namespace and local name.", expandedName, CATIDOMNode);
  _NewEnum = enumerator(CATIDOMNode);
}

function nameOf(node: Node): QName {
  return node instanceof Element || node instanceof Attr ? node.name : plainName(node.nodeName);
}

export const nodeExtensions: Extension[] = [
  implement(CATIDOMNode, Node, {
    GetNodeName: (node) => node.nodeName,
    GetNodeValue: (node) => node.nodeValue ?? "",
    SetNodeValue: (node, { value }) => node.setNodeValue(value),
    GetNodeType: (node) => node.nodeType,
    GetTextContent: (node) => node.nodeValue ?? textContent(node),
    GetParentNode: (node) => node.parentNode,
    GetChildNodes: (node) => new ChildList(node),
    GetFirstChild: (node) => node.firstChild,
    GetLastChild: (node) => node.lastChild,
    GetPreviousSibling: (node) => node.previousSibling,
    GetNextSibling: (node) => node.nextSibling,
    GetAttributes: (node) => (node instanceof Element ? new AttributeMap(node) : null),
    GetOwnerDocument: (node) => (node instanceof Document ? null : node.owner.document),
    GetNamespaceURI: (node) => nameOf(node).namespaceURI,
    GetPrefix: (node) => nameOf(node).prefix,
    SetPrefix: (node, { prefix }) => setPrefix(node, prefix),
    GetLocalName: (node) => nameOf(node).localName,
    InsertBefore: (node, { newChild, refChild }) => insertBefore(node, newChild, refChild),
    ReplaceChild: (node, { newChild, oldChild }) => replaceChild(node, newChild, oldChild),
    RemoveChild: (node, { oldChild }) => removeChild(node, oldChild),
    AppendChild: (node, { newChild }) => insertBefore(node, newChild, null),
    HasChildNodes: (node) => node.firstChild !== null,
    CloneNode: (node, { deep }) => cloneNode(node, deep),
    Normalize: normalize,
    IsSupported: (_, { feature, version }) => hasFeature(feature, version),
    HasAttributes: (node) => node instanceof Element && node.attributeCount > 0,
  }),
  implement(CATIDOMNodeList, NodeList, {
    GetLength: (list) => list.length,
    Item: (list, { index }) => list.item(index),
    _NewEnum: "nodes",
  }),
  implement(CATIDOMNamedNodeMap, NamedNodeMap, {
    GetLength: (map) => map.nodes.length,
    Item: (map, { index }) => map.nodes[index] ?? null,
    GetNamedItem: (map, { name }) => map.get(name),
    SetNamedItem: (map, { node }) => map.set(node, false),
    RemoveNamedItem: (map, { name }) => map.remove(map.get(name), name),
    GetNamedItemNS: (map, { namespaceURI, localName }) => map.getNS(namespaceURI, localName),
    SetNamedItemNS: (map, { node }) => map.set(node, true),
    RemoveNamedItemNS: (map, { namespaceURI, localName }) =>
      map.remove(map.getNS(namespaceURI, localName), localName),
    _NewEnum: "nodes",
  }),
];
