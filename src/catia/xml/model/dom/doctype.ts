import type { Doctype, ExternalId } from "#formats/xml/dtd.ts";
import { NodeType, ParentNode } from "./node.ts";
import type { Owner } from "./owner.ts";

abstract class Declaration extends ParentNode {
  override readOnly = true;

  constructor(
    owner: Owner,
    readonly name: string,
    readonly externalId: ExternalId,
  ) {
    super(owner);
  }

  get nodeName(): string {
    return this.name;
  }
}

/** A general entity. The children of an internal one are its parsed replacement text. */
export class Entity extends Declaration {
  readonly nodeType = NodeType.ENTITY_NODE;

  constructor(
    owner: Owner,
    name: string,
    externalId: ExternalId,
    readonly notationName: string,
  ) {
    super(owner, name, externalId);
  }

  shallowCopy(owner: Owner): Entity {
    return new Entity(owner, this.name, this.externalId, this.notationName);
  }
}

export class Notation extends Declaration {
  readonly nodeType = NodeType.NOTATION_NODE;

  shallowCopy(owner: Owner): Notation {
    return new Notation(owner, this.name, this.externalId);
  }
}

export class DocumentType extends Declaration {
  readonly nodeType = NodeType.DOCUMENT_TYPE_NODE;
  readonly entities = new Map<string, Entity>();
  readonly notations = new Map<string, Notation>();

  constructor(
    owner: Owner,
    readonly declared: Doctype,
  ) {
    super(owner, declared.name, declared.externalId);
    for (const [name, id] of declared.notations) this.notations.set(name, new Notation(owner, name, id));
  }

  /** The copy lacks entities, which are trees of their own. */
  shallowCopy(owner: Owner): DocumentType {
    return new DocumentType(owner, this.declared);
  }
}

export class EntityReference extends ParentNode {
  readonly nodeType = NodeType.ENTITY_REFERENCE_NODE;
  override readOnly = true;

  constructor(
    owner: Owner,
    readonly name: string,
  ) {
    super(owner);
  }

  get nodeName(): string {
    return this.name;
  }

  shallowCopy(owner: Owner): EntityReference {
    return new EntityReference(owner, this.name);
  }
}

export function doctypeOf(owner: Owner): DocumentType | null {
  for (let child = owner.document?.firstChild; child; child = child.nextSibling) {
    if (child instanceof DocumentType) return child;
  }
  return null;
}
