import type { Environment } from "#environment/environment.ts";
import { domError } from "../errors.ts";
import { Attr } from "./attr.ts";
import { ProcessingInstruction } from "./character-data.ts";
import { type DocumentType, doctypeOf } from "./doctype.ts";
import { Element } from "./element.ts";
import { checkName, type QName } from "./names.ts";
import { NodeType, ParentNode } from "./node.ts";
import { Owner } from "./owner.ts";
import { following } from "./walk.ts";

export class Document extends ParentNode {
  static arrivesAs = "CATIDOMDocument";

  readonly nodeType = NodeType.DOCUMENT_NODE;
  readonly nodeName = "#document";
  /** From the XML declaration: `yes`, `no` or empty. */
  standalone = "";
  private elementsById = new Map<string, Element>();

  constructor() {
    super(new Owner());
    this.owner.document = this;
  }

  get doctype(): DocumentType | null {
    return doctypeOf(this.owner);
  }

  get documentElement(): Element | null {
    for (const child of this.children()) {
      if (child instanceof Element) return child;
    }
    return null;
  }

  shallowCopy(): Document {
    const copy = new Document();
    copy.standalone = this.standalone;
    return this.owner.environment ? copy.handTo(this.owner.environment) : copy;
  }

  /** Every new document goes through here on its way to a script. */
  handTo(environment: Environment): this {
    this.owner.handTo(environment);
    return this;
  }

  createElement(name: QName): Element {
    const element = new Element(this.owner, name);
    element.addDefaults();
    return element;
  }

  createAttribute(name: QName): Attr {
    return new Attr(this.owner, name, "");
  }

  createProcessingInstruction(target: string, data: string): ProcessingInstruction {
    if (checkName(target).toLowerCase() === "xml") {
      domError("INVALID_CHARACTER_ERR", "the target xml is reserved for the declaration, which Write adds");
    }
    return new ProcessingInstruction(this.owner, target, data);
  }

  /** Only an attribute that the internal subset declares with the type ID counts. */
  getElementById(id: string): Element | null {
    const known = this.elementsById.get(id);
    if (known && this.contains(known) && this.idsOf(known).includes(id)) return known;
    if (!this.doctype?.declared.attributeLists.size) return null;
    this.indexIds();
    return this.elementsById.get(id) ?? null;
  }

  private indexIds(): void {
    this.elementsById = new Map();
    for (let node = this.firstChild; node; node = following(node, this)) {
      if (!(node instanceof Element)) continue;
      for (const id of this.idsOf(node)) {
        if (!this.elementsById.has(id)) this.elementsById.set(id, node);
      }
    }
  }

  private idsOf(element: Element): string[] {
    const declarations = this.doctype?.declared.attributeLists.get(element.nodeName);
    return element.attributes
      .filter((attribute) => declarations?.types.get(attribute.nodeName) === "ID")
      .map((attribute) => attribute.nodeValue);
  }
}

export class DocumentFragment extends ParentNode {
  readonly nodeType = NodeType.DOCUMENT_FRAGMENT_NODE;
  readonly nodeName = "#document-fragment";

  shallowCopy(owner: Owner): DocumentFragment {
    return new DocumentFragment(owner);
  }
}
