import { checkTextLength } from "../errors.ts";
import { type Node, NodeType } from "./node.ts";

/** The next node in document order that is not below this one, within a root. */
export function afterSubtree(node: Node, root: Node): Node | null {
  for (let current: Node | null = node; current && current !== root; current = current.parentNode) {
    if (current.nextSibling) return current.nextSibling;
  }
  return null;
}

/** The next node in document order, within a root. */
export function following(node: Node, root: Node): Node | null {
  return node.firstChild ?? afterSubtree(node, root);
}

export interface Visitor {
  /** Returns whether to go on into the node's children. If not, `leave` is not called either. */
  enter(node: Node): boolean;
  leave(node: Node): void;
}

/** Visits a node and all below it, depth first, with no recursion. */
export function walk(root: Node, visitor: Visitor): void {
  let node = root;
  for (;;) {
    if (visitor.enter(node)) {
      if (node.firstChild) {
        node = node.firstChild;
        continue;
      }
      visitor.leave(node);
    }
    while (node !== root && !node.nextSibling && node.parentNode) {
      node = node.parentNode;
      visitor.leave(node);
    }
    if (node === root || !node.nextSibling) return;
    node = node.nextSibling;
  }
}

/** All the text and CDATA in and below a node, joined. */
export function textContent(root: Node): string {
  let text = "";
  for (let node: Node | null = root; node; node = following(node, root)) {
    const type = node.nodeType;
    if (type === NodeType.TEXT_NODE || type === NodeType.CDATA_SECTION_NODE) text += node.nodeValue;
    checkTextLength(text.length);
  }
  return text;
}
