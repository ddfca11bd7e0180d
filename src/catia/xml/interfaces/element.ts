import { comInterface, type Extension, implement, method, t } from "#com";
import { Attr } from "../model/dom/attr.ts";
import { Element } from "../model/dom/element.ts";
import { elementsByTagName, elementsByTagNameNS } from "../model/dom/node-list.ts";
import { CATIDOMNode, CATIDOMNodeList, expandedName, stringOrNone } from "./node.ts";

export const elementList = t.typed(CATIDOMNodeList, { output: "CATIDOMNodeList<CATIDOMElement>" });

export class CATIDOMElement extends comInterface({
  name: "CATIDOMElement",
  base: CATIDOMNode,
  backedBy: Element,
  doc: "An XML element.",
}) {
  GetTagName = method("The name, with its prefix.", {}, t.string);
  GetAttribute = method("An attribute's value, or an empty string.", { name: t.string }, t.string);
  SetAttribute = method("Adds an attribute, or changes its value.", { name: t.string, value: t.string });
  RemoveAttribute = method("Removes an attribute. A default from the DTD takes its place.", {
    name: t.string,
  });
  HasAttribute = method("Whether an attribute is there, if only by default.", { name: t.string }, t.boolean);
  GetAttributeNode = method("The attribute of a name.", { name: t.string }, t.nullable(CATIDOMAttr));
  SetAttributeNode = method("Adds an attribute, in place of any of its name.", { attribute: CATIDOMAttr });
  RemoveAttributeNode = method("Removes one of this element's attributes.", { attribute: CATIDOMAttr });
  GetElementsByTagName = method(
    "The elements of a name below this one, or all for `*`.",
    { name: t.string },
    elementList,
  );
  GetAttributeNS = method("`GetAttribute`, by namespace and local name.", expandedName, t.string);
  SetAttributeNS = method("Adds an attribute in a namespace, or changes its prefix and value.", {
    namespaceURI: stringOrNone,
    qualifiedName: t.string,
    value: t.string,
  });
  RemoveAttributeNS = method("`RemoveAttribute`, by namespace and local name.", expandedName);
  HasAttributeNS = method("`HasAttribute`, by namespace and local name.", expandedName, t.boolean);
  GetAttributeNodeNS = method(
    "The attribute of a namespace and local name.",
    expandedName,
    t.nullable(CATIDOMAttr),
  );
  SetAttributeNodeNS = method(
    "Adds an attribute, and gives the one of its namespace and local name that it replaces.",
    { attribute: CATIDOMAttr },
    t.nullable(CATIDOMAttr),
  );
  GetElementsByTagNameNS = method(
    "The elements below this one by namespace and local name. Either may be `*`.",
    expandedName,
    elementList,
  );
}

export class CATIDOMAttr extends comInterface({
  name: "CATIDOMAttr",
  base: CATIDOMNode,
  backedBy: Attr,
  doc: "An attribute of an XML element.",
}) {
  GetName = method("The name, with its prefix.", {}, t.string);
  GetSpecified = method("False for a default from the DTD that has not been changed.", {}, t.boolean);
  GetValue = method("The value, with references resolved.", {}, t.string);
  SetValue = method("Replaces the value with plain text.", { value: t.string });
  GetOwnerElement = method("The element that has this attribute.", {}, t.nullable(CATIDOMElement));
}

export const elementExtensions: Extension[] = [
  implement(CATIDOMElement, Element, {
    GetTagName: (element) => element.nodeName,
    GetAttribute: (element, { name }) => element.getAttribute(name) ?? "",
    SetAttribute: (element, { name, value }) => element.setAttribute(name, value),
    RemoveAttribute: (element, { name }) => element.removeAttributeNode(element.getAttributeNode(name)),
    HasAttribute: (element, { name }) => element.getAttribute(name) !== null,
    GetAttributeNode: (element, { name }) => element.getAttributeNode(name),
    SetAttributeNode: (element, { attribute }) => element.setAttributeNode(attribute),
    RemoveAttributeNode: (element, { attribute }) => element.removeAttributeNode(attribute),
    GetElementsByTagName: (element, { name }) => elementsByTagName(element, name),
    GetAttributeNS: (element, { namespaceURI, localName }) =>
      element.getAttributeNodeNS(namespaceURI, localName)?.nodeValue ?? "",
    SetAttributeNS: (element, { namespaceURI, qualifiedName, value }) =>
      element.setAttributeNS(namespaceURI, qualifiedName, value),
    RemoveAttributeNS: (element, { namespaceURI, localName }) =>
      element.removeAttributeNode(element.getAttributeNodeNS(namespaceURI, localName)),
    HasAttributeNS: (element, { namespaceURI, localName }) =>
      element.getAttributeNodeNS(namespaceURI, localName) !== null,
    GetAttributeNodeNS: (element, { namespaceURI, localName }) =>
      element.getAttributeNodeNS(namespaceURI, localName),
    SetAttributeNodeNS: (element, { attribute }) => element.setAttributeNodeNS(attribute),
    GetElementsByTagNameNS: (element, { namespaceURI, localName }) =>
      elementsByTagNameNS(element, namespaceURI, localName),
  }),
  implement(CATIDOMAttr, Attr, {
    GetName: (attribute) => attribute.nodeName,
    GetSpecified: (attribute) => attribute.specified,
    GetValue: (attribute) => attribute.nodeValue,
    SetValue: (attribute, { value }) => attribute.setNodeValue(value),
    GetOwnerElement: (attribute) => attribute.ownerElement,
  }),
];
