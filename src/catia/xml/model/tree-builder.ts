import type { AttributeDeclarations, Doctype } from "#formats/xml/dtd.ts";
import type { Entities } from "#formats/xml/entities.ts";
import { LIMITS, malformed, overLimit } from "#formats/xml/errors.ts";
import { collapseSpaces } from "#formats/xml/syntax.ts";
import { type TokenHandler, tokenizeContent } from "#formats/xml/tokenizer.ts";
import { CDATASection, Comment, isPlainText, ProcessingInstruction, Text } from "./dom/character-data.ts";
import { copyChildren, countDescendants, seal } from "./dom/copy.ts";
import { DocumentType, Entity, EntityReference } from "./dom/doctype.ts";
import { type Document, DocumentFragment } from "./dom/document.ts";
import { Element, type PackedAttribute } from "./dom/element.ts";
import { plainName, type QName } from "./dom/names.ts";
import type { Node, ParentNode } from "./dom/node.ts";
import type { Owner } from "./dom/owner.ts";
import { walk } from "./dom/walk.ts";
import type { NamespaceBinder } from "./namespace-binder.ts";

/** What the builders of a document and of its entities have in common. */
export interface Parse {
  readonly document: Document;
  readonly entities: Entities;
  readonly expandEntityReferences: boolean;
  readonly names: Map<string, QName>;
  /** Its length is a power of two. */
  readonly recentTexts: string[];
  doctype: DocumentType | null;
  nodeCount: number;
}

/** Turns tokens into nodes under a root. */
export class TreeBuilder implements TokenHandler {
  readonly entities: Entities;
  private readonly owner: Owner;
  private parent: ParentNode;
  private depth = 0;
  private firstAttribute: PackedAttribute | null = null;
  private lastAttribute: PackedAttribute | null = null;

  constructor(
    private readonly parse: Parse,
    private readonly root: ParentNode,
    private readonly namespaces: NamespaceBinder | null,
  ) {
    this.entities = parse.entities;
    this.owner = root.owner;
    this.parent = root;
  }

  standalone(value: string): void {
    this.parse.document.standalone = value;
  }

  doctype(declared: Doctype): void {
    const { owner } = this;
    const doctype = new DocumentType(owner, declared);
    for (const [name, { externalId, notationName }] of this.entities.declared) {
      doctype.entities.set(name, new Entity(owner, name, externalId, notationName));
    }
    this.parse.doctype = doctype;
    this.append(doctype);
  }

  attribute(name: string, value: string): void {
    this.count();
    const attribute: PackedAttribute = { name: this.intern(name), value: this.share(value), next: null };
    if (this.lastAttribute) this.lastAttribute.next = attribute;
    else this.firstAttribute = attribute;
    this.lastAttribute = attribute;
  }

  openElement(name: string): void {
    const element = new Element(this.owner, this.intern(name), this.firstAttribute);
    this.firstAttribute = this.lastAttribute = null;
    const declarations = this.parse.doctype?.declared.attributeLists.get(name);
    if (declarations) this.applyDeclarations(element, declarations);
    this.descend(element);
    this.append(element);
    this.parent = element;
  }

  closeElement(): void {
    this.ascend();
    this.parent = this.parent.parentNode ?? this.root;
  }

  text(data: string): void {
    const last = this.parent.lastChild;
    if (isPlainText(last)) last.data += data;
    else this.append(new Text(this.owner, this.share(data)));
  }

  cdata(data: string): void {
    this.append(new CDATASection(this.owner, data));
  }

  comment(data: string): void {
    this.append(new Comment(this.owner, data));
  }

  processingInstruction(target: string, data: string): void {
    this.append(new ProcessingInstruction(this.owner, target, data));
  }

  /** Gives an entity its children, or fails and leaves it empty. Gives the number of nodes. */
  readonly buildEntity = (name: string, replacement: string): number => {
    const holder = new DocumentFragment(this.owner);
    tokenizeContent(replacement, new TreeBuilder(this.parse, holder, null));
    seal(holder);
    const count = countDescendants(holder);
    const entity = this.parse.doctype?.entities.get(name);
    for (const child of [...holder.children()]) {
      holder.unlink(child);
      entity?.link(child);
    }
    return count;
  };

  reference(name: string): void {
    const entity = this.entities.useCopy(name, this.buildEntity) && this.parse.doctype?.entities.get(name);
    const isInlined = entity && this.parse.expandEntityReferences;
    const holder = isInlined ? new DocumentFragment(this.owner) : new EntityReference(this.owner, name);
    if (entity) copyChildren(entity, holder);
    this.placeInScope(holder);
    if (!isInlined) {
      this.append(holder);
      return;
    }
    for (let child = holder.firstChild; child; child = holder.firstChild) {
      holder.unlink(child);
      if (isPlainText(child)) this.text(child.data);
      else this.append(child);
    }
  }

  /** An entity's elements take their depth and their namespaces from the place of the reference. */
  private placeInScope(content: Node): void {
    walk(content, {
      enter: (node) => {
        if (node instanceof Element) this.descend(node);
        return true;
      },
      leave: (node) => {
        if (node instanceof Element) this.ascend();
      },
    });
  }

  private descend(element: Element): void {
    if (++this.depth > LIMITS.elementDepth) malformed(overLimit("elementDepth"));
    this.namespaces?.open(element);
  }

  private ascend(): void {
    this.depth--;
    this.namespaces?.close();
  }

  private applyDeclarations(element: Element, declarations: AttributeDeclarations): void {
    for (const attribute of element.attributes) {
      const type = declarations.types.get(attribute.nodeName) ?? "CDATA";
      if (type !== "CDATA") attribute.setNodeValue(collapseSpaces(attribute.nodeValue));
    }
    const written = element.attributes.length;
    element.addDefaults(declarations);
    this.count(element.attributes.length - written);
  }

  private append(node: Node): void {
    this.count();
    this.parent.link(node);
  }

  private count(nodes = 1): void {
    this.parse.nodeCount += nodes;
    if (this.parse.nodeCount > LIMITS.nodes) malformed(overLimit("nodes"));
  }

  /** Indentation and many values come again and again, and one copy of each will do. */
  private share(text: string): string {
    const { recentTexts } = this.parse;
    const slot = (text.length * 31 + text.charCodeAt(0)) & (recentTexts.length - 1);
    const recent = recentTexts[slot];
    if (recent === text) return recent;
    recentTexts[slot] = text;
    return text;
  }

  private intern(qualified: string): QName {
    let name = this.parse.names.get(qualified);
    if (!name) {
      name = plainName(qualified);
      this.parse.names.set(qualified, name);
    }
    return name;
  }
}
