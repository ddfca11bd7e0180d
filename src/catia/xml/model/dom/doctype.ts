import { NodeType, ParentNode } from "./node.ts";
import type { Owner } from "./owner.ts";

/** Where something outside the document is said to be. It is never loaded. An absent part is empty. */
export interface ExternalId {
  readonly publicId: string;
  readonly systemId: string;
}

export const NO_EXTERNAL_ID: ExternalId = { publicId: "", systemId: "" };

/** What the DTD says of one element's attributes, by attribute name. */
export interface AttributeDeclarations {
  /** `CDATA`, `ID` and so on. */
  readonly types: Map<string, string>;
  readonly defaults: Map<string, string>;
}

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
  constructor(
    owner: Owner,
    name: string,
    externalId: ExternalId,
    readonly notationName: string,
  ) {
    super(owner, name, externalId);
  }

  get nodeType(): NodeType {
    return NodeType.ENTITY_NODE;
  }

  shallowCopy(owner: Owner): Entity {
    return new Entity(owner, this.name, this.externalId, this.notationName);
  }
}

export class Notation extends Declaration {
  get nodeType(): NodeType {
    return NodeType.NOTATION_NODE;
  }

  shallowCopy(owner: Owner): Notation {
    return new Notation(owner, this.name, this.externalId);
  }
}

export class DocumentType extends Declaration {
  internalSubset = "";
  /** Whether some declarations may be out of reach, which makes a reference to an undeclared entity legal. */
  isIncomplete = this.externalId.systemId !== "";
  readonly entities = new Map<string, Entity>();
  readonly notations = new Map<string, Notation>();
  /** By element name. */
  attributeLists = new Map<string, AttributeDeclarations>();

  get nodeType(): NodeType {
    return NodeType.DOCUMENT_TYPE_NODE;
  }

  /** The copy lacks entities and notations, which are trees of their own. */
  shallowCopy(owner: Owner): DocumentType {
    const copy = new DocumentType(owner, this.name, this.externalId);
    copy.internalSubset = this.internalSubset;
    copy.isIncomplete = this.isIncomplete;
    copy.attributeLists = this.attributeLists;
    return copy;
  }
}

export class EntityReference extends ParentNode {
  override readOnly = true;

  constructor(
    owner: Owner,
    readonly name: string,
  ) {
    super(owner);
  }

  get nodeType(): NodeType {
    return NodeType.ENTITY_REFERENCE_NODE;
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
