import { domError } from "../errors.ts";
import { Attr } from "./attr.ts";
import { isPlainText } from "./character-data.ts";
import { DocumentType } from "./doctype.ts";
import { Document, DocumentFragment } from "./document.ts";
import { Element } from "./element.ts";
import { withPrefix } from "./names.ts";
import { type Node, NodeType, ParentNode } from "./node.ts";
import { following } from "./walk.ts";

const IN_ATTRIBUTE: readonly NodeType[] = [NodeType.TEXT_NODE, NodeType.ENTITY_REFERENCE_NODE];
const MARKUP: readonly NodeType[] = [
  NodeType.ELEMENT_NODE,
  NodeType.COMMENT_NODE,
  NodeType.PROCESSING_INSTRUCTION_NODE,
];
const IN_ELEMENT = [...IN_ATTRIBUTE, ...MARKUP, NodeType.CDATA_SECTION_NODE];

const ALLOWED_CHILDREN: Partial<Record<NodeType, readonly NodeType[]>> = {
  [NodeType.DOCUMENT_NODE]: [...MARKUP, NodeType.DOCUMENT_TYPE_NODE],
  [NodeType.DOCUMENT_FRAGMENT_NODE]: IN_ELEMENT,
  [NodeType.ELEMENT_NODE]: IN_ELEMENT,
  [NodeType.ATTRIBUTE_NODE]: IN_ATTRIBUTE,
};

/** Inserts a node, or a fragment's children, before a child or at the end. */
export function insertBefore(parent: Node, node: Node, before: Node | null): void {
  insert(parent, node, before, null);
}

export function replaceChild(parent: Node, node: Node, replaced: Node): void {
  insert(parent, node, replaced, replaced);
}

export function removeChild(parent: Node, child: Node): void {
  parent.checkWritable();
  checkChild(parent, child);
  child.detach();
}

/** Has no effect on nodes other than elements and attributes. */
export function setPrefix(node: Node, prefix: string): void {
  if (!(node instanceof Element || node instanceof Attr)) return;
  node.checkWritable();
  node.owner.onFailure(() => node.owner.revision++);
  node.owner.set(node, "name", withPrefix(node.name, prefix));
  node.owner.revision++;
}

/** Merges adjacent text nodes and drops empty ones, in and below a node. */
export function normalize(root: Node): void {
  for (let node: Node | null = root; node; node = following(node, root)) {
    if (node.readOnly) continue;
    mergeText(node);
    if (!(node instanceof Element)) continue;
    for (const attribute of node.attributes) {
      if (attribute.isUnfolded) mergeText(attribute);
    }
  }
}

function mergeText(parent: Node): void {
  for (let child = parent.firstChild, next: Node | null; child; child = next) {
    next = child.nextSibling;
    if (!isPlainText(child)) continue;
    const previous = child.previousSibling;
    if (isPlainText(previous)) previous.setNodeValue(previous.data + child.data);
    if (isPlainText(previous) || child.data === "") child.detach();
  }
}

function insert(parent: Node, node: Node, before: Node | null, replaced: Node | null): void {
  parent.checkWritable();
  if (!(parent instanceof ParentNode))
    domError("HIERARCHY_REQUEST_ERR", `"${parent.nodeName}" can have no children`);
  const incoming = node instanceof DocumentFragment ? [...node.children()] : [node];
  checkInsertion(parent, node, incoming);
  if (before) checkChild(parent, before);
  if (parent instanceof Document) checkDocumentOrder(parent, incoming, before, replaced);

  let anchor = before;
  while (anchor && (anchor === node || anchor === replaced)) anchor = anchor.nextSibling;
  for (const child of incoming) child.detach();
  replaced?.detach();
  for (const child of incoming) {
    if (child.owner !== parent.owner) parent.owner.set(child, "owner", parent.owner);
    parent.attach(child, anchor);
  }
}

function checkChild(parent: Node, child: Node): void {
  if (child.parentNode !== parent) {
    domError("NOT_FOUND_ERR", `"${child.nodeName}" is not a child of "${parent.nodeName}"`);
  }
}

function checkInsertion(parent: Node, node: Node, incoming: Node[]): void {
  const illegal = incoming.find((child) => !ALLOWED_CHILDREN[parent.nodeType]?.includes(child.nodeType));
  if (illegal) {
    domError("HIERARCHY_REQUEST_ERR", `"${illegal.nodeName}" cannot be a child of "${parent.nodeName}"`);
  }
  if (node.owner !== parent.owner && node.owner.document) {
    domError("WRONG_DOCUMENT_ERR", `"${node.nodeName}" belongs to another document: use ImportNode`);
  }
  if (node.contains(parent)) {
    domError("HIERARCHY_REQUEST_ERR", `"${node.nodeName}" cannot be put inside itself`);
  }
  node.parentNode?.checkWritable();
}

/** A document holds at most one document type and, after it, at most one element. */
function checkDocumentOrder(
  document: Document,
  incoming: Node[],
  before: Node | null,
  replaced: Node | null,
): void {
  const arriving = incoming.filter((node) => node instanceof Element || node instanceof DocumentType);
  if (arriving.length === 0) return;
  const outcome: Node[] = [];
  for (const child of [...document.children(), null]) {
    if (child === before) outcome.push(...arriving.slice(0, 2));
    const isSingular = child instanceof Element || child instanceof DocumentType;
    if (isSingular && child !== replaced && !arriving.includes(child)) outcome.push(child);
  }
  const [first, second] = outcome;
  const isInOrder = outcome.length === 2 && first instanceof DocumentType && second instanceof Element;
  if (outcome.length > 1 && !isInOrder) {
    domError("HIERARCHY_REQUEST_ERR", "a document holds one document type and then one element, at most");
  }
}
