import { findFreeName } from "#text/free-name.ts";
import type { Attr } from "./dom/attr.ts";
import type { Element } from "./dom/element.ts";
import { declaredPrefix, type QName, XML_NAMESPACE } from "./dom/names.ts";
import type { NamespaceScope } from "./dom/namespace-scope.ts";

/** An element's attributes by the names to write, with whatever declarations its namespaces still need. */
export function attributesToWrite(element: Element, scope: NamespaceScope): Map<string, string> {
  const tag = new StartTag(scope);
  tag.bindDeclared(element.attributes);
  if (element.name.localName !== "") tag.require(element.name);
  for (const attribute of element.attributes) tag.add(attribute);
  return tag.attributes;
}

class StartTag {
  readonly attributes = new Map<string, string>();

  constructor(private readonly scope: NamespaceScope) {}

  bindDeclared(attributes: readonly Attr[]): void {
    for (const { nodeName, nodeValue } of attributes) {
      const prefix = declaredPrefix(nodeName);
      if (prefix !== null) this.scope.bind(prefix, nodeValue);
    }
  }

  /** A name's own namespace wins over a declaration that says otherwise. */
  require({ prefix, namespaceURI }: Pick<QName, "prefix" | "namespaceURI">): void {
    if (this.scope.lookUp(prefix) === namespaceURI) return;
    this.scope.bind(prefix, namespaceURI);
    this.attributes.set(prefix === "" ? "xmlns" : `xmlns:${prefix}`, namespaceURI);
  }

  add({ name, nodeValue }: Attr): void {
    const declared = declaredPrefix(name.qualified);
    if (declared !== null) this.attributes.set(name.qualified, this.scope.lookUp(declared));
    else if (name.namespaceURI === "") this.attributes.set(name.qualified, nodeValue);
    else this.attributes.set(`${this.#prefixFor(name)}:${name.localName}`, nodeValue);
  }

  /** An attribute in a namespace needs a prefix, and cannot take one that means something else here. */
  #prefixFor({ prefix: wanted, namespaceURI }: QName): string {
    if (namespaceURI === XML_NAMESPACE) return "xml";
    const isTaken = (prefix: string): boolean =>
      prefix === "" || !["", namespaceURI].includes(this.scope.lookUp(prefix));
    const prefix = findFreeName({ wanted, numbered: (number) => `ns${number}`, isTaken }).name;
    this.require({ prefix, namespaceURI });
    return prefix;
  }
}
