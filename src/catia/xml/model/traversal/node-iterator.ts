import { onDestroy } from "#com";
import type { Node } from "../dom/node.ts";
import type { Owner, RemovalObserver } from "../dom/owner.ts";
import { afterSubtree } from "../dom/walk.ts";
import { domError } from "../errors.ts";
import { type Direction, Traversal, type View } from "./traversal.ts";

/** An iterator stands between two nodes, and names the place by one of them. */
interface Position {
  readonly node: Node;
  readonly isBefore: boolean;
}

/** A subtree as a flat list in document order, which keeps its place while nodes come and go. */
export class NodeIterator extends Traversal implements RemovalObserver {
  position: Position;
  isDetached = false;
  /** How far a search has got. It needs the same care as the position, since a filter may remove nodes. */
  #probe: Position | null = null;
  readonly #owner: Owner;

  constructor(view: View) {
    super(view);
    this.position = { node: view.root, isBefore: true };
    this.#owner = view.root.owner;
    this.#owner.observers.add(this);
  }

  nextNode(): Node | null {
    return this.#move("forward");
  }

  previousNode(): Node | null {
    return this.#move("backward");
  }

  detach(): void {
    this.#owner.set<NodeIterator, "isDetached">(this, "isDetached", true);
    if (this.#owner.observers.delete(this)) this.#owner.onFailure(() => this.#owner.observers.add(this));
  }

  [onDestroy](): void {
    this.#owner.observers.delete(this);
  }

  beforeRemoval(node: Node): void {
    this.#settle(this.#clearOf(node, this.position));
    const probe = this.#probe;
    if (!probe) return;
    this.#probe = this.#clearOf(node, probe);
    this.#owner.onFailure(() => {
      this.#probe &&= probe;
    });
  }

  #move(direction: Direction): Node | null {
    if (this.isDetached) domError("INVALID_STATE_ERR", "the iterator was detached");
    this.checkIdle();
    this.#probe = this.position;
    try {
      while (!this.isDetached) {
        const node = this.#beside(this.#probe, direction);
        if (!node) break;
        this.#probe = { node, isBefore: direction === "backward" };
        if (this.filterNode(node) !== "FILTER_ACCEPT") continue;
        this.#settle(this.#probe);
        return node;
      }
      return null;
    } finally {
      this.#probe = null;
    }
  }

  #settle(position: Position): void {
    if (position !== this.position) this.#owner.set<NodeIterator, "position">(this, "position", position);
  }

  /** The node that one step from a position passes over. */
  #beside({ node, isBefore }: Position, direction: Direction): Node | null {
    if (direction === "backward") return isBefore ? this.#preceding(node) : node;
    return isBefore ? node : (this.childOf(node, "forward") ?? afterSubtree(node, this.view.root));
  }

  #preceding(node: Node): Node | null {
    if (node === this.view.root) return null;
    let preceding: Node | null = node.parentNode;
    for (let inner = node.previousSibling; inner; inner = this.childOf(inner, "backward")) preceding = inner;
    return preceding;
  }

  /** The same place, named by a node that stays when `leaving` is removed. */
  #clearOf(leaving: Node, position: Position): Position {
    const { root } = this.view;
    if (!leaving.contains(position.node) || leaving.contains(root)) return position;
    const next = position.isBefore ? afterSubtree(leaving, root) : null;
    return { node: next ?? this.#preceding(leaving) ?? root, isBefore: next !== null };
  }
}
