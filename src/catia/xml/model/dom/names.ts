import { isName } from "#formats/xml/syntax.ts";
import { domError } from "../errors.ts";

export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
export const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";

/** The name of an element or attribute. An absent part is empty. */
export interface QName {
  readonly qualified: string;
  readonly namespaceURI: string;
  readonly prefix: string;
  /** Empty when the name was made without regard to namespaces, as in DOM Level 1. */
  readonly localName: string;
}

export function checkName(name: string): string {
  if (!isName(name)) domError("INVALID_CHARACTER_ERR", `${JSON.stringify(name)} is not an XML name`);
  return name;
}

export function plainName(qualified: string): QName {
  return { qualified, namespaceURI: "", prefix: "", localName: "" };
}

/** Splits an XML name at its colon. Gives null if the colons are misplaced. */
export function splitName(qualified: string): [prefix: string, localName: string] | null {
  const colon = qualified.indexOf(":");
  if (colon < 0) return ["", qualified];
  const localName = qualified.slice(colon + 1);
  if (colon === 0 || localName.includes(":") || !isName(localName)) return null;
  return [qualified.slice(0, colon), localName];
}

export function checkQualifiedName(qualified: string): [prefix: string, localName: string] {
  return (
    splitName(checkName(qualified)) ?? domError("NAMESPACE_ERR", `"${qualified}" is not a qualified name`)
  );
}

export function namespacedName(namespaceURI: string, qualified: string): QName {
  const [prefix, localName] = checkQualifiedName(qualified);
  if (prefix !== "" && namespaceURI === "") {
    domError("NAMESPACE_ERR", `"${qualified}" has a prefix but no namespace`);
  }
  if (prefix === "xml" && namespaceURI !== XML_NAMESPACE) {
    domError("NAMESPACE_ERR", `the prefix xml belongs to ${XML_NAMESPACE}`);
  }
  if ((declaredPrefix(qualified) !== null) !== (namespaceURI === XMLNS_NAMESPACE)) {
    domError("NAMESPACE_ERR", `xmlns and ${XMLNS_NAMESPACE} go only with each other`);
  }
  return { qualified, namespaceURI, prefix, localName };
}

export function withPrefix(name: QName, prefix: string): QName {
  if (name.namespaceURI === "") {
    if (prefix === "") return name;
    domError("NAMESPACE_ERR", `"${name.qualified}" is in no namespace, so it cannot have a prefix`);
  }
  return namespacedName(name.namespaceURI, prefix === "" ? name.localName : `${prefix}:${name.localName}`);
}

/** The prefix that an attribute of this name declares: empty for the default namespace, null for none. */
export function declaredPrefix(attributeName: string): string | null {
  if (attributeName === "xmlns") return "";
  return attributeName.startsWith("xmlns:") ? attributeName.slice("xmlns:".length) : null;
}

/** What a search by namespace compares. A Level 1 name counts as a local name in no namespace. */
export function localPart(name: QName): string {
  return name.localName || name.qualified;
}
