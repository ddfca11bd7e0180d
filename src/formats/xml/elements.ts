// A document as a plain tree, for the readers of formats that are written in XML.

import type { Doctype } from "./dtd.ts";
import { Entities } from "./entities.ts";
import { LIMITS, malformed, overLimit } from "./errors.ts";
import { type ReadOptions, readXml } from "./read.ts";
import { collapseSpaces } from "./syntax.ts";
import { type TokenHandler, tokenizeContent } from "./tokenizer.ts";

/** Names are as they are written, with their prefixes. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Map<string, string>;
  readonly children: XmlElement[];
  /** The text directly inside it, joined. */
  text: string;
}

/** Gives the document, whose one child is the root element. Entities and the DTD's defaults are filled in. */
export function readElements(source: string | Uint8Array, options?: ReadOptions): XmlElement {
  const builder = new ElementBuilder();
  readXml(source, builder, options);
  return builder.current;
}

/** The elements of a name at any depth below one, in document order. */
export function elementsBelow(top: XmlElement, name: string): XmlElement[] {
  const found: XmlElement[] = [];
  const pending = [top];
  for (let element = pending.pop(); element; element = pending.pop()) {
    if (element !== top && element.name === name) found.push(element);
    for (const child of element.children.toReversed()) pending.push(child);
  }
  return found;
}

class ElementBuilder implements TokenHandler {
  readonly entities = new Entities();
  current: XmlElement = { name: "#document", attributes: new Map(), children: [], text: "" };
  readonly #ancestors: XmlElement[] = [];
  #attributes = new Map<string, string>();
  #doctype: Doctype | undefined;
  #nodeCount = 0;

  doctype(doctype: Doctype): void {
    this.#doctype = doctype;
  }

  attribute(name: string, value: string): void {
    this.#count();
    this.#attributes.set(name, value);
  }

  openElement(name: string): void {
    this.#applyDeclarations(name);
    this.#count();
    if (this.#ancestors.push(this.current) > LIMITS.elementDepth) malformed(overLimit("elementDepth"));
    const element: XmlElement = { name, attributes: this.#attributes, children: [], text: "" };
    this.current.children.push(element);
    this.current = element;
    this.#attributes = new Map();
  }

  closeElement(): void {
    this.current = this.#ancestors.pop() ?? this.current;
  }

  text(data: string): void {
    this.current.text += data;
  }

  cdata = this.text;
  comment(): void {}
  processingInstruction(): void {}

  reference(name: string): void {
    const text = this.entities.replacementFor(name);
    if (text !== null) this.entities.expand(`&${name};`, text, () => tokenizeContent(text, this));
  }

  #applyDeclarations(elementName: string): void {
    const declarations = this.#doctype?.attributeLists.get(elementName);
    if (!declarations) return;
    for (const [name, value] of this.#attributes) {
      if ((declarations.types.get(name) ?? "CDATA") !== "CDATA")
        this.#attributes.set(name, collapseSpaces(value));
    }
    for (const [name, value] of declarations.defaults) {
      if (!this.#attributes.has(name)) this.attribute(name, value);
    }
  }

  #count(): void {
    if (++this.#nodeCount > LIMITS.nodes) malformed(overLimit("nodes"));
  }
}
