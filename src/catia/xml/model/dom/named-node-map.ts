import { keepsAlive } from "#com";
import { domError } from "../errors.ts";
import { Attr } from "./attr.ts";
import type { Element } from "./element.ts";
import type { Node } from "./node.ts";
import type { Owner } from "./owner.ts";

/** A live set of nodes, reached by name or by 0-based index. */
export abstract class NamedNodeMap {
  constructor(private readonly owner: Owner) {}

  abstract get nodes(): readonly Node[];
  abstract get(name: string): Node | null;
  abstract getNS(namespaceURI: string, localName: string): Node | null;
  /** Gives the node that was replaced. */
  abstract set(node: Node, byNamespace: boolean): Node | null;
  /** Takes out what a look-up of the name found, and gives it back. */
  abstract remove(found: Node | null, name: string): Node;

  [keepsAlive](): Owner {
    return this.owner;
  }
}

export class AttributeMap extends NamedNodeMap {
  constructor(private readonly element: Element) {
    super(element.owner);
  }

  get nodes(): readonly Node[] {
    return this.element.attributes;
  }

  get(name: string): Node | null {
    return this.element.getAttributeNode(name);
  }

  getNS(namespaceURI: string, localName: string): Node | null {
    return this.element.getAttributeNodeNS(namespaceURI, localName);
  }

  set(node: Node, byNamespace: boolean): Node | null {
    if (!(node instanceof Attr)) domError("HIERARCHY_REQUEST_ERR", `"${node.nodeName}" is not an attribute`);
    return byNamespace ? this.element.setAttributeNodeNS(node) : this.element.setAttributeNode(node);
  }

  remove(found: Node | null, name: string): Node {
    if (!(found instanceof Attr)) {
      domError("NOT_FOUND_ERR", `<${this.element.nodeName}> has no attribute "${name}"`);
    }
    this.element.removeAttributeNode(found);
    return found;
  }
}

/** The entities or notations of a document type, which never change. */
export class DeclarationMap extends NamedNodeMap {
  readonly nodes: readonly Node[];

  constructor(
    owner: Owner,
    private readonly declarations: ReadonlyMap<string, Node>,
  ) {
    super(owner);
    this.nodes = [...declarations.values()];
  }

  get(name: string): Node | null {
    return this.declarations.get(name) ?? null;
  }

  getNS(namespaceURI: string, localName: string): Node | null {
    return namespaceURI === "" ? this.get(localName) : null;
  }

  set(): never {
    return domError("NO_MODIFICATION_ALLOWED_ERR", "a document type's entities and notations are read-only");
  }

  remove = this.set;
}
