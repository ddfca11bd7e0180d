import { encodeText } from "#files/text.ts";
import { isWhitespace, PREDEFINED_ENTITIES } from "#formats/xml/syntax.ts";
import { XmlWriter } from "#formats/xml/writer.ts";
import { Attr } from "./dom/attr.ts";
import { CDATASection, Comment, isPlainText, ProcessingInstruction, Text } from "./dom/character-data.ts";
import { DocumentType, doctypeOf, EntityReference } from "./dom/doctype.ts";
import { Document } from "./dom/document.ts";
import { Element } from "./dom/element.ts";
import { NamespaceScope } from "./dom/namespace-scope.ts";
import type { Node } from "./dom/node.ts";
import { type Visitor, walk } from "./dom/walk.ts";
import { domError, withComErrors } from "./errors.ts";
import { attributesToWrite } from "./start-tag.ts";

export interface WriteOptions {
  /** What the declaration says. Characters that it lacks are written as references. */
  encoding?: string;
  /** One level of indentation, for elements that hold no text. */
  indent?: string;
  sortAttributes?: boolean;
  expandEntityReferences?: boolean;
}

/** A node and all below it as XML. */
export function writeXml(node: Node, options: WriteOptions = {}): string {
  return serialize(node, options, new XmlWriter(options.encoding));
}

/** A file's content, in UTF-8 unless the options say otherwise. */
export function writeXmlBytes(node: Node, options: WriteOptions = {}): Uint8Array {
  const encoding = options.encoding || "UTF-8";
  const writer = new XmlWriter(encoding);
  if (/^utf-?(16|32)/i.test(encoding)) writer.raw("\uFEFF");
  // Only a declaration can tell a reader of any other encoding.
  if (!(node instanceof Document || /^utf/i.test(encoding))) {
    writer.declaration();
    writer.raw("\n");
  }
  return encodeText(serialize(node, options, writer), encoding);
}

function serialize(node: Node, options: WriteOptions, writer: XmlWriter): string {
  withComErrors(() => walk(node, new Serializer(node, options, writer)));
  return writer.output;
}

class Serializer implements Visitor {
  readonly #scope = new NamespaceScope();
  /** The one that is being written too, and so will supply defaults and entities to the reader. */
  readonly #doctype: DocumentType | null;
  /** For each open element, whether its children go on lines of their own. */
  readonly #isIndented: boolean[] = [];

  constructor(
    private readonly root: Node,
    private readonly options: WriteOptions,
    private readonly writer: XmlWriter,
  ) {
    this.#doctype = root instanceof Document ? doctypeOf(root.owner) : null;
  }

  enter(node: Node): boolean {
    if (this.#isIndented.at(-1)) {
      if (isPlainText(node)) return false;
      this.#newLine();
    } else if (node.parentNode === this.root && this.root instanceof Document) {
      this.writer.raw("\n");
    }
    if (node instanceof Element) return this.#openElement(node);
    if (node instanceof EntityReference) return this.#reference(node);
    this.#write(node);
    return !(node instanceof Attr);
  }

  leave(node: Node): void {
    if (node instanceof Document) this.writer.raw("\n");
    if (!(node instanceof Element)) return;
    if (this.#isIndented.pop()) this.#newLine();
    if (node.firstChild) this.writer.raw(`</${node.nodeName}>`);
    this.#scope.close();
  }

  #write(node: Node): void {
    const { writer } = this;
    if (node instanceof CDATASection) writer.cdata(node.data);
    else if (node instanceof Text) writer.text(node.data);
    else if (node instanceof Attr) writer.attribute(node.nodeName, node.nodeValue);
    else if (node instanceof Comment) writer.comment(node.data);
    else if (node instanceof ProcessingInstruction) writer.processingInstruction(node.target, node.data);
    else if (node instanceof DocumentType) writer.doctype(node.declared);
    else if (node instanceof Document) writer.declaration(node.standalone);
  }

  #openElement(element: Element): boolean {
    this.#scope.open();
    const attributes = attributesToWrite(element, this.#scope);
    const defaults = this.#doctype?.declared.attributeLists.get(element.nodeName)?.defaults;
    for (const { nodeName, specified } of defaults ? element.attributes : []) {
      if (!specified && defaults?.get(nodeName) === attributes.get(nodeName)) attributes.delete(nodeName);
    }
    const entries = [...attributes];
    if (this.options.sortAttributes) entries.sort(([a], [b]) => (a < b ? -1 : 1));
    this.writer.startTag(element.nodeName, entries, !element.firstChild);
    const mayIndent = this.#isIndented.at(-1) ?? Boolean(this.options.indent);
    this.#isIndented.push(mayIndent && holdsOnlyMarkup(element));
    return true;
  }

  /** Gives whether the content is to be written in the reference's place. */
  #reference({ name, firstChild }: EntityReference): boolean {
    if (this.options.expandEntityReferences && firstChild) return true;
    if (this.root instanceof Document && !mayDeclare(this.#doctype, name)) {
      domError("NOT_FOUND_ERR", `the document refers to the entity &${name}; and does not declare it`);
    }
    this.writer.markup(`&${name};`);
    return false;
  }

  #newLine(): void {
    this.writer.raw(`\n${this.options.indent?.repeat(this.#isIndented.length)}`);
  }
}

/** Whether white space between the children can be changed without changing what the element says. */
function holdsOnlyMarkup(element: Element): boolean {
  if (element.getAttribute("xml:space") === "preserve") return false;
  const isSpace = (node: Node): boolean => isPlainText(node) && isWhitespace(node.data);
  const isText = (node: Node): boolean => node instanceof Text || node instanceof EntityReference;
  const children = [...element.children()].filter((child) => !isSpace(child));
  return children.length > 0 && !children.some(isText);
}

function mayDeclare(doctype: DocumentType | null, name: string): boolean {
  if (PREDEFINED_ENTITIES.has(name)) return true;
  return doctype !== null && (doctype.entities.has(name) || doctype.declared.isIncomplete);
}
