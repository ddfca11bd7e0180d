import { malformed } from "#formats/xml/errors.ts";
import type { Element } from "./dom/element.ts";
import { declaredPrefix, type QName, splitName, XML_NAMESPACE, XMLNS_NAMESPACE } from "./dom/names.ts";
import { NamespaceScope } from "./dom/namespace-scope.ts";

/** Gives elements and their attributes their namespaces, as they are met in document order. */
export class NamespaceBinder {
  private readonly scope = new NamespaceScope();
  /** The latest meaning of each spelling, so that nodes share their names. */
  private readonly names = new Map<string, QName>();

  open(element: Element): void {
    this.scope.open();
    for (const attribute of element.attributes) {
      const prefix = declaredPrefix(attribute.nodeName);
      if (prefix !== null) this.declare(prefix, attribute.nodeValue);
    }
    if (element.nodeName.startsWith("xmlns:")) malformed("an element cannot have the prefix xmlns");
    element.name = this.resolve(element.nodeName, this.scope.lookUp(""));
    for (const attribute of element.attributes) {
      const { nodeName } = attribute;
      attribute.name = this.resolve(nodeName, nodeName === "xmlns" ? XMLNS_NAMESPACE : "");
    }
    checkDistinct(element);
  }

  close(): void {
    this.scope.close();
  }

  private declare(prefix: string, namespaceURI: string): void {
    const isReserved = prefix === "xmlns" || namespaceURI === XMLNS_NAMESPACE;
    if (isReserved || (prefix === "xml") !== (namespaceURI === XML_NAMESPACE)) {
      malformed("the prefixes xml and xmlns and their namespaces cannot be bound anew");
    }
    if (prefix !== "" && namespaceURI === "") malformed(`the prefix ${prefix} is given an empty namespace`);
    this.scope.bind(prefix, namespaceURI);
  }

  private resolve(qualified: string, unprefixedNamespace: string): QName {
    const known = this.names.get(qualified);
    const [prefix, localName] = known
      ? [known.prefix, known.localName]
      : (splitName(qualified) ?? malformed(`"${qualified}" is not a qualified name`));
    const namespaceURI = prefix === "" ? unprefixedNamespace : this.namespaceOf(prefix);
    if (known?.namespaceURI === namespaceURI) return known;
    const name = { qualified, namespaceURI, prefix, localName };
    this.names.set(qualified, name);
    return name;
  }

  private namespaceOf(prefix: string): string {
    if (prefix === "xmlns") return XMLNS_NAMESPACE;
    return this.scope.lookUp(prefix) || malformed(`the prefix ${prefix} is not declared`);
  }
}

/** Two prefixes for one namespace can disguise a repeated attribute. */
function checkDistinct(element: Element): void {
  let seen: Set<string> | undefined;
  for (const { name } of element.attributes) {
    if (name.prefix === "") continue;
    const expanded = `{${name.namespaceURI}}${name.localName}`;
    seen ??= new Set();
    if (seen.has(expanded)) malformed(`duplicate attribute: ${expanded}`);
    seen.add(expanded);
  }
}
