import { keepsAlive } from "#com";
import { Element } from "./element.ts";
import { localPart, type QName } from "./names.ts";
import type { Node } from "./node.ts";
import { following } from "./walk.ts";

/** A live, 0-based list of nodes. */
export abstract class NodeList {
  constructor(protected readonly root: Node) {}

  abstract get length(): number;
  /** Null when the index is out of range. */
  abstract item(index: number): Node | null;

  /** The nodes as they are now. */
  get nodes(): Node[] {
    const items = Array.from({ length: this.length }, (_, index) => this.item(index));
    return items.filter((node) => node !== null);
  }

  [keepsAlive](): object {
    return this.root.owner;
  }
}

export class ChildList extends NodeList {
  get length(): number {
    return this.root.childCount;
  }

  item(index: number): Node | null {
    return this.root.childAt(index);
  }
}

/** Searches only as far as it is asked to, and keeps what it found until the elements change. */
class ElementList extends NodeList {
  private found: Element[] = [];
  private isComplete = false;
  private revision = -1;

  constructor(
    root: Node,
    private readonly matches: (name: QName) => boolean,
  ) {
    super(root);
  }

  get length(): number {
    this.search(Number.POSITIVE_INFINITY);
    return this.found.length;
  }

  item(index: number): Element | null {
    this.search(index + 1);
    return this.found[index] ?? null;
  }

  private search(wanted: number): void {
    if (this.revision !== this.root.owner.revision) {
      this.revision = this.root.owner.revision;
      this.found = [];
      this.isComplete = false;
    }
    let node: Node | null = this.found.at(-1) ?? this.root;
    while (node && !this.isComplete && this.found.length < wanted) {
      node = following(node, this.root);
      if (node instanceof Element && this.matches(node.name)) this.found.push(node);
    }
    this.isComplete ||= node === null;
  }
}

/** The elements below a node that have a name, or all of them for `*`. */
export function elementsByTagName(root: Node, tagName: string): NodeList {
  return new ElementList(root, (name) => tagName === "*" || name.qualified === tagName);
}

export function elementsByTagNameNS(root: Node, namespaceURI: string, localName: string): NodeList {
  return new ElementList(
    root,
    (name) =>
      (namespaceURI === "*" || name.namespaceURI === namespaceURI) &&
      (localName === "*" || localPart(name) === localName),
  );
}
