import { keepsAlive } from "#com";
import { type Node, NodeType } from "../dom/node.ts";
import { domError } from "../errors.ts";

/** The bit for a kind of node is one less than its node type. */
export const SHOW = {
  SHOW_ALL: 0xffffffff,
  SHOW_ELEMENT: 0x1,
  SHOW_ATTRIBUTE: 0x2,
  SHOW_TEXT: 0x4,
  SHOW_CDATA_SECTION: 0x8,
  SHOW_ENTITY_REFERENCE: 0x10,
  SHOW_ENTITY: 0x20,
  SHOW_PROCESSING_INSTRUCTION: 0x40,
  SHOW_COMMENT: 0x80,
  SHOW_DOCUMENT: 0x100,
  SHOW_DOCUMENT_TYPE: 0x200,
  SHOW_DOCUMENT_FRAGMENT: 0x400,
  SHOW_NOTATION: 0x800,
} as const;

export type Verdict = "FILTER_ACCEPT" | "FILTER_REJECT" | "FILTER_SKIP";

export interface NodeFilter {
  AcceptNode(args: { node: Node }): Verdict;
}

/** Which nodes of a subtree are to be seen. */
export interface View {
  readonly root: Node;
  readonly whatToShow: number;
  readonly filter?: NodeFilter;
  readonly expandEntityReferences: boolean;
}

export type Direction = "forward" | "backward";

export function siblingOf(node: Node, direction: Direction): Node | null {
  return direction === "forward" ? node.nextSibling : node.previousSibling;
}

/** What iterators and walkers share. Looping over one moves it. */
export abstract class Traversal implements Iterable<Node> {
  #isFiltering = false;

  constructor(readonly view: View) {}

  abstract nextNode(): Node | null;
  abstract previousNode(): Node | null;

  [Symbol.iterator](): Iterator<Node> {
    return {
      next: () => {
        const value = this.nextNode();
        return value ? { value } : { done: true, value: undefined };
      },
    };
  }

  [keepsAlive](): object {
    return this.view.root.owner;
  }

  protected checkIdle(): void {
    if (this.#isFiltering) domError("INVALID_STATE_ERR", "a filter cannot move the traversal that called it");
  }

  protected filterNode(node: Node): Verdict {
    const { whatToShow, filter } = this.view;
    if ((whatToShow & (1 << (node.nodeType - 1))) === 0) return "FILTER_SKIP";
    if (!filter) return "FILTER_ACCEPT";
    this.#isFiltering = true;
    try {
      return filter.AcceptNode({ node });
    } finally {
      this.#isFiltering = false;
    }
  }

  /** The child that is met first when going in a direction, unless the view hides the children. */
  protected childOf(node: Node, direction: Direction): Node | null {
    if (!this.view.expandEntityReferences && node.nodeType === NodeType.ENTITY_REFERENCE_NODE) return null;
    return direction === "forward" ? node.firstChild : node.lastChild;
  }
}
