import { keepsAlive } from "#com";
import { domError } from "../errors.ts";
import type { Owner } from "./owner.ts";

export const NodeType = {
  ELEMENT_NODE: 1,
  ATTRIBUTE_NODE: 2,
  TEXT_NODE: 3,
  CDATA_SECTION_NODE: 4,
  ENTITY_REFERENCE_NODE: 5,
  ENTITY_NODE: 6,
  PROCESSING_INSTRUCTION_NODE: 7,
  COMMENT_NODE: 8,
  DOCUMENT_NODE: 9,
  DOCUMENT_TYPE_NODE: 10,
  DOCUMENT_FRAGMENT_NODE: 11,
  NOTATION_NODE: 12,
} as const;

export type NodeType = (typeof NodeType)[keyof typeof NodeType];

/** A place in a tree. Its own ways to move nodes check nothing: the DOM's rules are in mutation.ts. */
export abstract class Node {
  parentNode: ParentNode | null = null;
  previousSibling: Node | null = null;
  nextSibling: Node | null = null;
  // Parsing takes time in proportion to memory, so a field that few nodes need is only declared.
  declare readOnly?: boolean;

  constructor(public owner: Owner) {
    owner.countNodes(1);
  }

  // Getters in the common kinds of node, for the same reason.
  abstract get nodeType(): NodeType;
  abstract get nodeName(): string;
  /** A copy without children, for the same or another document. */
  abstract shallowCopy(owner: Owner): Node;

  get nodeValue(): string | null {
    return null;
  }

  /** Has no effect on the kinds of node whose value is null. */
  setNodeValue(_value: string): void {}

  get firstChild(): Node | null {
    return null;
  }

  get lastChild(): Node | null {
    return null;
  }

  get childCount(): number {
    return 0;
  }

  childAt(_index: number): Node | null {
    return null;
  }

  *children(): Generator<Node> {
    for (let child = this.firstChild; child; child = child.nextSibling) yield child;
  }

  /** Whether the other node is this one or lies below it. */
  contains(other: Node): boolean {
    if (!this.firstChild) return other === this;
    for (let node: Node | null = other; node; node = node.parentNode) {
      if (node === this) return true;
    }
    return false;
  }

  [keepsAlive](): Owner {
    return this.owner;
  }

  checkWritable(): void {
    if (this.readOnly) domError("NO_MODIFICATION_ALLOWED_ERR", `"${this.nodeName}" is read-only`);
  }

  /** Leaves the parent, if there is one. Iterators are told, and a failed call undoes it. */
  detach(): void {
    const { parentNode, nextSibling, owner } = this;
    if (!parentNode) return;
    for (const observer of owner.observers) observer.beforeRemoval(this);
    parentNode.unlink(this);
    owner.onFailure(() => parentNode.link(this, nextSibling));
  }
}

interface ChildIndex {
  readonly count: number;
  /** Where `childAt` last stopped, which makes a loop over the indices linear. */
  bookmark: { index: number; child: Node | null } | null;
}

/** A node that can have children. */
export abstract class ParentNode extends Node {
  private first: Node | null = null;
  private last: Node | null = null;
  /** Made when children are first counted or indexed. */
  declare private childIndex?: ChildIndex;

  override get firstChild(): Node | null {
    return this.first;
  }

  override get lastChild(): Node | null {
    return this.last;
  }

  override get childCount(): number {
    return this.indexed().count;
  }

  override childAt(index: number): Node | null {
    const childIndex = this.indexed();
    const { count, bookmark } = childIndex;
    if (index < 0 || index >= count) return null;
    let mark = index < count / 2 ? { index: 0, child: this.first } : { index: count - 1, child: this.last };
    if (bookmark && Math.abs(bookmark.index - index) < Math.abs(mark.index - index)) mark = bookmark;
    for (; mark.child && mark.index < index; mark.index++) mark.child = mark.child.nextSibling;
    for (; mark.child && mark.index > index; mark.index--) mark.child = mark.child.previousSibling;
    childIndex.bookmark = mark;
    return mark.child;
  }

  /** `link`, for a tree that a script can see: a failed call undoes it. */
  attach(child: Node, before: Node | null): void {
    this.link(child, before);
    this.owner.onFailure(() => this.unlink(child));
  }

  /** Adds a node that has no parent, before one of the children or at the end. */
  link(child: Node, before: Node | null = null): void {
    const after = before ? before.previousSibling : this.lastChild;
    child.parentNode = this;
    child.previousSibling = after;
    child.nextSibling = before;
    if (after) after.nextSibling = child;
    else this.first = child;
    if (before) before.previousSibling = child;
    else this.last = child;
    this.childrenChanged(child, 1);
  }

  unlink(child: Node): void {
    const { previousSibling: previous, nextSibling: next } = child;
    if (previous) previous.nextSibling = next;
    else this.first = next;
    if (next) next.previousSibling = previous;
    else this.last = previous;
    child.parentNode = child.previousSibling = child.nextSibling = null;
    this.childrenChanged(child, -1);
  }

  private indexed(): ChildIndex {
    this.childIndex ??= { count: [...this.children()].length, bookmark: null };
    return this.childIndex;
  }

  private childrenChanged(child: Node, change: number): void {
    if (this.childIndex) this.childIndex = { count: this.childIndex.count + change, bookmark: null };
    if (child instanceof ParentNode) this.owner.revision++;
  }
}
