import { LIMITS, overLimit } from "#formats/xml/errors.ts";
import { domError } from "../errors.ts";
import { Attr } from "./attr.ts";
import { DocumentType, doctypeOf, Entity, EntityReference } from "./doctype.ts";
import { Document } from "./document.ts";
import { Element } from "./element.ts";
import { type Node, ParentNode } from "./node.ts";
import type { Owner } from "./owner.ts";
import { following, walk } from "./walk.ts";

/** How many nodes lie below a node, attributes included. */
export function countDescendants(root: Node): number {
  let count = 0;
  for (let node = root.firstChild; node; node = following(node, root)) {
    count += node instanceof Element ? 1 + node.attributeCount : 1;
  }
  return count;
}

/** Makes everything below a node read-only. */
export function seal(root: Node): void {
  for (let node = root.firstChild; node; node = following(node, root)) {
    node.readOnly = true;
    if (!(node instanceof Element)) continue;
    for (const attribute of node.attributes) attribute.readOnly = true;
  }
}

/** Appends exact copies of all that lies below the source. They are read-only where their parent is. */
export function copyChildren(source: Node, target: Node): void {
  copyBelow(source, target, (node) => exactCopy(node, target.owner));
  if (target.readOnly) seal(target);
}

export function cloneNode(node: Node, deep: boolean): Node {
  if (deep) checkSize(node);
  const copy = exactCopy(node, node.owner);
  if (deep && !(node instanceof Attr || node instanceof EntityReference)) copyChildren(node, copy);
  return copy;
}

/** A copy for another document, which supplies its own default attributes and entities. */
export function importNode(document: Document, node: Node, deep: boolean): Node {
  if (node instanceof Document || node instanceof DocumentType) {
    domError("NOT_SUPPORTED_ERR", "a document or document type cannot be imported");
  }
  if (deep) checkSize(node);
  const copy = importedCopy(node, document.owner);
  if (!deep || node instanceof Attr || node instanceof EntityReference) return copy;
  copyBelow(node, copy, (descendant) => importedCopy(descendant, document.owner));
  if (copy instanceof Entity) seal(copy);
  return copy;
}

/** A reference that holds its entity's content, or is empty if the document declares no such entity. */
export function createEntityReference(owner: Owner, name: string): EntityReference {
  const reference = new EntityReference(owner, name);
  const entity = doctypeOf(owner)?.entities.get(name);
  if (entity) copyChildren(entity, reference);
  return reference;
}

function checkSize(root: Node): void {
  if (countDescendants(root) > LIMITS.nodes) domError("NOT_SUPPORTED_ERR", overLimit("nodes"));
}

/** `copyOne` must give an entity reference its content. */
function copyBelow(source: Node, target: Node, copyOne: (node: Node) => Node): void {
  if (!(target instanceof ParentNode)) return;
  let parent = target;
  walk(source, {
    enter(node) {
      if (node === source) return true;
      const copy = copyOne(node);
      parent.link(copy);
      if (node instanceof EntityReference || !(copy instanceof ParentNode)) return false;
      parent = copy;
      return true;
    },
    leave() {
      parent = parent.parentNode ?? target;
    },
  });
}

/** Recurses only through nested entities, whose depth the parser limits. */
function exactCopy(node: Node, owner: Owner): Node {
  const copy = node.shallowCopy(owner);
  if (node instanceof EntityReference) {
    copyBelow(node, copy, (descendant) => exactCopy(descendant, owner));
    seal(copy);
  } else if (node instanceof DocumentType && copy instanceof DocumentType) {
    copyEntities(node, copy);
  }
  return copy;
}

function copyEntities(source: DocumentType, target: DocumentType): void {
  for (const [name, entity] of source.entities) {
    const copy = entity.shallowCopy(target.owner);
    copyChildren(entity, copy);
    target.entities.set(name, copy);
  }
}

function importedCopy(node: Node, owner: Owner): Node {
  if (node instanceof EntityReference) return createEntityReference(owner, node.name);
  if (!(node instanceof Element)) return node.shallowCopy(owner);
  const copy = new Element(owner, node.name);
  for (const { name, nodeValue, specified } of node.attributes) {
    if (specified) copy.append(new Attr(owner, name, nodeValue));
  }
  copy.addDefaults();
  return copy;
}
