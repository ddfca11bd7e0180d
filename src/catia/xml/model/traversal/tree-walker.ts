import type { Node } from "../dom/node.ts";
import { afterSubtree } from "../dom/walk.ts";
import { type Direction, siblingOf, Traversal } from "./traversal.ts";

/** A subtree as a tree: a skipped node gives way to its children, and a rejected one takes them with it. */
export class TreeWalker extends Traversal {
  currentNode: Node = this.view.root;

  /** Any node will do, even one that the view hides or that lies outside the root. */
  moveTo(node: Node): Node {
    this.view.root.owner.set<TreeWalker, "currentNode">(this, "currentNode", node);
    return node;
  }

  parentNode(): Node | null {
    this.checkIdle();
    for (let node = this.#parentOf(this.currentNode); node; node = this.#parentOf(node)) {
      if (this.filterNode(node) === "FILTER_ACCEPT") return this.moveTo(node);
    }
    return null;
  }

  /** The first child when going forward, and the last when going backward. */
  child(direction: Direction): Node | null {
    this.checkIdle();
    const start = this.currentNode;
    let node = this.childOf(start, direction);
    while (node) {
      const verdict = this.filterNode(node);
      if (verdict === "FILTER_ACCEPT") return this.moveTo(node);
      const inner: Node | null = verdict === "FILTER_SKIP" ? this.childOf(node, direction) : null;
      node = inner ?? this.#past(node, start, direction);
    }
    return null;
  }

  sibling(direction: Direction): Node | null {
    this.checkIdle();
    let node = this.currentNode;
    while (node !== this.view.root) {
      for (let next = siblingOf(node, direction); next; ) {
        node = next;
        const verdict = this.filterNode(node);
        if (verdict === "FILTER_ACCEPT") return this.moveTo(node);
        next =
          (verdict === "FILTER_SKIP" ? this.childOf(node, direction) : null) ?? siblingOf(node, direction);
      }
      // The siblings of a hidden parent are this node's siblings too.
      const parent = node.parentNode;
      if (!parent || parent === this.view.root || this.filterNode(parent) === "FILTER_ACCEPT") break;
      node = parent;
    }
    return null;
  }

  nextNode(): Node | null {
    this.checkIdle();
    let node: Node | null = this.currentNode;
    for (let isRejected = false; ; ) {
      node = (isRejected ? null : this.childOf(node, "forward")) ?? afterSubtree(node, this.view.root);
      if (!node) return null;
      const verdict = this.filterNode(node);
      if (verdict === "FILTER_ACCEPT") return this.moveTo(node);
      isRejected = verdict === "FILTER_REJECT";
    }
  }

  previousNode(): Node | null {
    this.checkIdle();
    let node = this.currentNode;
    while (node !== this.view.root && node.parentNode) {
      const sibling = node.previousSibling;
      node = sibling ?? node.parentNode;
      let verdict = this.filterNode(node);
      // What precedes a node is the last descendant of its previous sibling.
      while (sibling && verdict !== "FILTER_REJECT") {
        const last = this.childOf(node, "backward");
        if (!last) break;
        node = last;
        verdict = this.filterNode(node);
      }
      if (verdict === "FILTER_ACCEPT") return this.moveTo(node);
    }
    return null;
  }

  #parentOf(node: Node): Node | null {
    return node === this.view.root ? null : node.parentNode;
  }

  /** The nearest sibling of a node or of its ancestors, without leaving `top` or the root. */
  #past(node: Node, top: Node, direction: Direction): Node | null {
    for (let current = node; current.parentNode; current = current.parentNode) {
      const sibling = siblingOf(current, direction);
      if (sibling) return sibling;
      if (current.parentNode === top || current.parentNode === this.view.root) break;
    }
    return null;
  }
}
