import {
  type Class,
  type Client,
  comInterface,
  type Extension,
  enumeration,
  enumerator,
  implement,
  method,
  t,
} from "#com";
import { Document } from "../model/dom/document.ts";
import type { Node } from "../model/dom/node.ts";
import { NodeIterator } from "../model/traversal/node-iterator.ts";
import { SHOW, type Traversal } from "../model/traversal/traversal.ts";
import { TreeWalker } from "../model/traversal/tree-walker.ts";
import { CATIDOMNode, nodeOrNull } from "./node.ts";

export const filterActions = enumeration("FilterAction", ["FILTER_ACCEPT", "FILTER_REJECT", "FILTER_SKIP"]);

/** Bitwise operators give signed numbers, so `SHOW_ALL & ~SHOW_TEXT` is negative. */
const showMask = t.converted(
  t.integer(-(2 ** 31), 2 ** 32 - 1, "a mask of SHOW_ constants"),
  (mask) => mask >>> 0,
  (mask) => mask,
);

export class CATIDOMNodeFilter extends comInterface({
  name: "CATIDOMNodeFilter",
  withoutReceiver: true,
  doc: "Chooses the nodes that a traversal shows. Scripts write one as a function or as `{ AcceptNode }`.",
}) {
  AcceptNode = method("Decides on a node that `whatToShow` includes.", { node: CATIDOMNode }, filterActions);
}

export class CATIDOMDocumentTraversal extends comInterface({
  name: "CATIDOMDocumentTraversal",
  backedBy: Document,
  doc: "Makes iterators and walkers. Every XML document has this interface.",
}) {
  CreateNodeIterator = method(
    "An iterator that stands before the root.",
    viewParameters(),
    CATIDOMNodeIterator,
  );
  CreateTreeWalker = method("A walker that stands on the root.", viewParameters(), CATIDOMTreeWalker);
}

function viewParameters() {
  return {
    root: CATIDOMNode,
    whatToShow: t.optional(showMask, SHOW.SHOW_ALL),
    filter: t.optional(t.implementationOf(CATIDOMNodeFilter)),
    expandEntityReferences: t.optional(t.boolean, true),
  };
}

/** The members that iterators and walkers both declare. */
function traversalInterface<Self extends Traversal>(name: string, backedBy: Class<Self>, doc: string) {
  return class extends comInterface({ name, backedBy, doc }) {
    GetRoot = method("The top of the subtree.", {}, CATIDOMNode);
    GetWhatToShow = method("The mask of `SHOW_` constants.", {}, showMask);
    GetFilter = method("The filter, as it was given.", {}, t.nullable(t.implementationOf(CATIDOMNodeFilter)));
    GetExpandEntityReferences = method("Whether the children of entity references are seen.", {}, t.boolean);
    NextNode = method("Moves on in document order. Gives the node, or null at the end.", {}, nodeOrNull);
    PreviousNode = method(
      "Moves back in document order. Gives the node, or null at the start.",
      {},
      nodeOrNull,
    );
    _NewEnum = enumerator(CATIDOMNode);
  };
}

export class CATIDOMNodeIterator extends traversalInterface(
  "CATIDOMNodeIterator",
  NodeIterator,
  "A subtree as a flat list, which keeps its place while the tree changes. A loop over it calls `NextNode`.",
) {
  GetReferenceNode = method("The node that the iterator stands next to.", {}, CATIDOMNode);
  GetPointerBeforeReferenceNode = method("Whether it stands before that node, or after it.", {}, t.boolean);
  Detach = method("Ends the iterator. Moving it is then `INVALID_STATE_ERR`.");
}

export class CATIDOMTreeWalker extends traversalInterface(
  "CATIDOMTreeWalker",
  TreeWalker,
  "A subtree as a filtered tree. A move that finds nothing gives null and stays. A loop over it calls `NextNode`.",
) {
  GetCurrentNode = method("The node that the walker stands on.", {}, CATIDOMNode);
  SetCurrentNode = method("Moves to any node, shown or not.", { node: CATIDOMNode });
  ParentNode = method("Moves to the nearest ancestor that is shown.", {}, nodeOrNull);
  FirstChild = method("Moves to the first child that is shown.", {}, nodeOrNull);
  LastChild = method("Moves to the last child that is shown.", {}, nodeOrNull);
  PreviousSibling = method("Moves to the previous sibling that is shown.", {}, nodeOrNull);
  NextSibling = method("Moves to the next sibling that is shown.", {}, nodeOrNull);
}

const traversalBodies = {
  GetRoot: ({ view }: Traversal): Node => view.root,
  GetWhatToShow: ({ view }: Traversal): number => view.whatToShow,
  GetFilter: ({ view }: Traversal): Client<typeof CATIDOMNodeFilter> | null => view.filter ?? null,
  GetExpandEntityReferences: ({ view }: Traversal): boolean => view.expandEntityReferences,
  NextNode: (traversal: Traversal): Node | null => traversal.nextNode(),
  PreviousNode: (traversal: Traversal): Node | null => traversal.previousNode(),
  _NewEnum: (traversal: Traversal): Iterable<Node> => traversal,
};

export const traversalExtensions: Extension[] = [
  implement(CATIDOMDocumentTraversal, Document, {
    CreateNodeIterator: (_, view) => new NodeIterator(view),
    CreateTreeWalker: (_, view) => new TreeWalker(view),
  }),
  implement(CATIDOMNodeIterator, NodeIterator, {
    ...traversalBodies,
    GetReferenceNode: ({ position }) => position.node,
    GetPointerBeforeReferenceNode: ({ position }) => position.isBefore,
    Detach: (iterator) => iterator.detach(),
  }),
  implement(CATIDOMTreeWalker, TreeWalker, {
    ...traversalBodies,
    GetCurrentNode: (walker) => walker.currentNode,
    SetCurrentNode: (walker, { node }) => walker.moveTo(node),
    ParentNode: (walker) => walker.parentNode(),
    FirstChild: (walker) => walker.child("forward"),
    LastChild: (walker) => walker.child("backward"),
    PreviousSibling: (walker) => walker.sibling("backward"),
    NextSibling: (walker) => walker.sibling("forward"),
  }),
];
