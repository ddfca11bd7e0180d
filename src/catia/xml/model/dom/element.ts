import type { AttributeDeclarations } from "#formats/xml/dtd.ts";
import { domError } from "../errors.ts";
import { Attr } from "./attr.ts";
import { doctypeOf } from "./doctype.ts";
import { checkName, localPart, namespacedName, plainName, type QName } from "./names.ts";
import { NodeType, ParentNode } from "./node.ts";
import type { Owner } from "./owner.ts";

/** Attributes without nodes, as a chain: the collector copes with that better than with many small arrays. */
export interface PackedAttribute {
  readonly name: QName;
  readonly value: string;
  next: PackedAttribute | null;
}

export class Element extends ParentNode {
  declare private unpacked?: Attr[];

  constructor(
    owner: Owner,
    public name: QName,
    /** Most parsed attributes are only ever read by name, so their nodes are made on demand. */
    private packed: PackedAttribute | null = null,
  ) {
    super(owner);
    owner.countNodes(lengthOf(packed));
  }

  get attributes(): readonly Attr[] {
    return this.unpack();
  }

  get attributeCount(): number {
    return this.unpacked?.length ?? lengthOf(this.packed);
  }

  get nodeType(): NodeType {
    return NodeType.ELEMENT_NODE;
  }

  get nodeName(): string {
    return this.name.qualified;
  }

  shallowCopy(owner: Owner): Element {
    const copy = new Element(owner, this.name, this.packed);
    for (const attribute of this.unpacked ?? [])
      copy.append(attribute.shallowCopy(owner, attribute.specified));
    return copy;
  }

  /** Adds an attribute to a new element, which must not have one of that name. */
  append(attribute: Attr): void {
    this.exchange(this.attributeCount, null, attribute);
  }

  getAttributeNode(name: string): Attr | null {
    return this.attributes.find((attribute) => attribute.name.qualified === name) ?? null;
  }

  getAttributeNodeNS(namespaceURI: string, localName: string): Attr | null {
    const matches = ({ name }: Attr): boolean =>
      name.namespaceURI === namespaceURI && localPart(name) === localName;
    return this.attributes.find(matches) ?? null;
  }

  /** The value, or null if there is no such attribute. */
  getAttribute(name: string): string | null {
    if (this.unpacked) return this.getAttributeNode(name)?.nodeValue ?? null;
    for (let each = this.packed; each; each = each.next) {
      if (each.name.qualified === name) return each.value;
    }
    return null;
  }

  setAttribute(name: string, value: string): void {
    this.checkWritable();
    const existing = this.getAttributeNode(checkName(name));
    if (existing) existing.setNodeValue(value);
    else this.put(new Attr(this.owner, plainName(name), value), null);
  }

  setAttributeNS(namespaceURI: string, qualifiedName: string, value: string): void {
    this.checkWritable();
    const name = namespacedName(namespaceURI, qualifiedName);
    const existing = this.findSameName(name);
    if (existing) {
      this.owner.set(existing, "name", name);
      existing.setNodeValue(value);
    } else {
      this.put(new Attr(this.owner, name, value), null);
    }
  }

  /** Gives the attribute that was replaced. */
  setAttributeNode(attribute: Attr): Attr | null {
    return this.adopt(attribute, this.getAttributeNode(attribute.nodeName));
  }

  /** Gives the attribute that was replaced. */
  setAttributeNodeNS(attribute: Attr): Attr | null {
    return this.adopt(attribute, this.findSameName(attribute.name));
  }

  /** An attribute that has a default is replaced by it. Null stands for one that is already absent. */
  removeAttributeNode(attribute: Attr | null): void {
    this.checkWritable();
    if (!attribute) return;
    if (attribute.ownerElement !== this) {
      domError("NOT_FOUND_ERR", `"${attribute.nodeName}" is not an attribute of <${this.nodeName}>`);
    }
    const defaultValue = this.declarations()?.defaults.get(attribute.nodeName);
    if (defaultValue === undefined) this.put(null, attribute);
    else this.put(new Attr(this.owner, attribute.name, defaultValue, false), attribute);
  }

  /** Gives a new element the attributes that it lacks and for which the DTD has a default. */
  addDefaults(declarations = this.declarations()): void {
    if (!declarations?.defaults.size) return;
    const present = new Set(this.attributes.map((attribute) => attribute.nodeName));
    for (const [name, defaultValue] of declarations.defaults) {
      if (present.has(name)) continue;
      this.append(new Attr(this.owner, plainName(name), defaultValue, false));
    }
  }

  private unpack(): Attr[] {
    if (this.unpacked) return this.unpacked;
    const { packed } = this;
    this.packed = null;
    this.unpacked = [];
    // They were counted already, and their nodes will count themselves.
    this.owner.countNodes(-lengthOf(packed));
    for (let each = packed; each; each = each.next) {
      const attribute = new Attr(this.owner, each.name, each.value);
      attribute.readOnly = this.readOnly;
      this.append(attribute);
    }
    return this.unpacked;
  }

  private declarations(): AttributeDeclarations | undefined {
    return doctypeOf(this.owner)?.declared.attributeLists.get(this.nodeName);
  }

  /** The attribute that one of this name would replace. A Level 1 attribute is known by its spelling. */
  private findSameName(name: QName): Attr | null {
    const spelledAlike = this.getAttributeNode(name.qualified);
    const isLevel1 = spelledAlike?.name.localName === "";
    return this.getAttributeNodeNS(name.namespaceURI, localPart(name)) ?? (isLevel1 ? spelledAlike : null);
  }

  private adopt(attribute: Attr, replaced: Attr | null): Attr | null {
    this.checkWritable();
    if (attribute.owner !== this.owner) {
      domError("WRONG_DOCUMENT_ERR", `"${attribute.nodeName}" belongs to another document: use ImportNode`);
    }
    if (attribute.ownerElement === this) return attribute;
    if (attribute.ownerElement) {
      domError("INUSE_ATTRIBUTE_ERR", `"${attribute.nodeName}" belongs to another element: use CloneNode`);
    }
    this.put(attribute, replaced);
    return replaced;
  }

  private put(attribute: Attr | null, replaced: Attr | null): void {
    const index = replaced ? this.attributes.indexOf(replaced) : this.attributes.length;
    this.exchange(index, replaced, attribute);
    this.owner.onFailure(() => this.exchange(index, attribute, replaced));
  }

  private exchange(index: number, leaving: Attr | null, arriving: Attr | null): void {
    this.unpack().splice(index, leaving ? 1 : 0, ...(arriving ? [arriving] : []));
    if (leaving) leaving.ownerElement = null;
    if (arriving) arriving.ownerElement = this;
  }
}

function lengthOf(chain: PackedAttribute | null): number {
  let length = 0;
  for (let each = chain; each; each = each.next) length++;
  return length;
}
