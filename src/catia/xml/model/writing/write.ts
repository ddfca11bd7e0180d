import { encodeText } from "#files/text.ts";
import { isWhitespace, PREDEFINED_ENTITIES } from "#formats/xml/syntax.ts";
import { Attr } from "../dom/attr.ts";
import { CDATASection, Comment, isPlainText, ProcessingInstruction, Text } from "../dom/character-data.ts";
import { DocumentType, doctypeOf, EntityReference } from "../dom/doctype.ts";
import { Document } from "../dom/document.ts";
import { Element } from "../dom/element.ts";
import { NamespaceScope } from "../dom/namespace-scope.ts";
import type { Node } from "../dom/node.ts";
import { type Visitor, walk } from "../dom/walk.ts";
import { checkTextLength, domError } from "../errors.ts";
import { Charset } from "./charset.ts";
import { commentMarkup, doctypeMarkup, instructionMarkup } from "./markup.ts";
import { attributesToWrite } from "./start-tag.ts";

export interface WriteOptions {
  /** What the declaration says. Characters that it lacks are written as references. */
  encoding?: string;
  /** One level of indentation, for elements that hold no text. */
  indent?: string;
  sortAttributes?: boolean;
  expandEntityReferences?: boolean;
}

/** A node and all below it as XML. What XML cannot express is refused, never changed. */
export function writeXml(node: Node, options: WriteOptions = {}): string {
  const writer = new Writer(node, options);
  walk(node, writer);
  return writer.output;
}

/** A file's content, in UTF-8 unless the options say otherwise. */
export function writeXmlBytes(node: Node, options: WriteOptions = {}): Uint8Array {
  const encoding = options.encoding || "UTF-8";
  const mark = /^utf-?(16|32)/i.test(encoding) ? "\uFEFF" : "";
  // Only a declaration can tell a reader of any other encoding.
  const needsDeclaration = !(node instanceof Document || /^utf/i.test(encoding));
  const head = needsDeclaration ? `${declaration(encoding, "")}\n` : mark;
  return encodeText(head + writeXml(node, { ...options, encoding }), encoding);
}

function declaration(encoding: string, standalone: string): string {
  const parts = [encoding && ` encoding="${encoding}"`, standalone && ` standalone="${standalone}"`];
  return `<?xml version="1.0"${parts.join("")}?>`;
}

class Writer implements Visitor {
  output = "";
  readonly #charset: Charset;
  readonly #scope = new NamespaceScope();
  /** The one that is being written too, and so will supply defaults and entities to the reader. */
  readonly #doctype: DocumentType | null;
  /** For each open element, whether its children go on lines of their own. */
  readonly #isIndented: boolean[] = [];

  constructor(
    private readonly root: Node,
    private readonly options: WriteOptions,
  ) {
    this.#charset = new Charset(options.encoding ?? "");
    this.#doctype = root instanceof Document ? doctypeOf(root.owner) : null;
  }

  enter(node: Node): boolean {
    if (this.#isIndented.at(-1)) {
      if (isPlainText(node)) return false;
      this.#newLine();
    } else if (node.parentNode === this.root && this.root instanceof Document) {
      this.#put("\n");
    }
    if (node instanceof Element) return this.#openElement(node);
    if (node instanceof EntityReference) return this.#reference(node);
    if (node instanceof Document) this.#put(declaration(this.options.encoding ?? "", node.standalone));
    else this.#put(this.#markupOf(node));
    return !(node instanceof Attr);
  }

  leave(node: Node): void {
    if (node instanceof Document) this.#put("\n");
    if (!(node instanceof Element)) return;
    if (this.#isIndented.pop()) this.#newLine();
    if (node.firstChild) this.#put(`</${node.nodeName}>`);
    this.#scope.close();
  }

  #markupOf(node: Node): string {
    const charset = this.#charset;
    if (node instanceof CDATASection) return charset.cdata(node.data);
    if (node instanceof Text) return charset.escaped(node.data, "text");
    if (node instanceof Attr) return this.#attribute(node.nodeName, node.nodeValue);
    if (node instanceof Comment) return charset.literal(commentMarkup(node));
    if (node instanceof ProcessingInstruction) return charset.literal(instructionMarkup(node));
    return node instanceof DocumentType ? charset.literal(doctypeMarkup(node)) : "";
  }

  #openElement(element: Element): boolean {
    this.#scope.open();
    const attributes = attributesToWrite(element, this.#scope);
    const defaults = this.#doctype?.attributeLists.get(element.nodeName)?.defaults;
    for (const { nodeName, specified } of defaults ? element.attributes : []) {
      if (!specified && defaults?.get(nodeName) === attributes.get(nodeName)) attributes.delete(nodeName);
    }
    const entries = [...attributes];
    if (this.options.sortAttributes) entries.sort(([a], [b]) => (a < b ? -1 : 1));

    this.#put(`<${this.#charset.literal(element.nodeName)}`);
    for (const [name, value] of entries) this.#put(` ${this.#attribute(name, value)}`);
    this.#put(element.firstChild ? ">" : "/>");
    const mayIndent = this.#isIndented.at(-1) ?? Boolean(this.options.indent);
    this.#isIndented.push(mayIndent && holdsOnlyMarkup(element));
    return true;
  }

  #attribute(name: string, value: string): string {
    return `${this.#charset.literal(name)}="${this.#charset.escaped(value, "attribute")}"`;
  }

  /** Gives whether the content is to be written in the reference's place. */
  #reference({ name, firstChild }: EntityReference): boolean {
    if (this.options.expandEntityReferences && firstChild) return true;
    if (this.root instanceof Document && !mayDeclare(this.#doctype, name)) {
      domError("NOT_FOUND_ERR", `the document refers to the entity &${name}; and does not declare it`);
    }
    this.#put(this.#charset.literal(`&${name};`));
    return false;
  }

  #newLine(): void {
    this.#put(`\n${this.options.indent?.repeat(this.#isIndented.length)}`);
  }

  #put(text: string): void {
    checkTextLength(this.output.length + text.length);
    this.output += text;
  }
}

/** Whether white space between the children can be changed without changing what the element says. */
function holdsOnlyMarkup(element: Element): boolean {
  if (element.getAttribute("xml:space") === "preserve") return false;
  const children = [...element.children()].filter(
    (child) => !(isPlainText(child) && isWhitespace(child.data)),
  );
  return (
    children.length > 0 &&
    !children.some((child) => child instanceof Text || child instanceof EntityReference)
  );
}

function mayDeclare(doctype: DocumentType | null, name: string): boolean {
  if (PREDEFINED_ENTITIES.has(name)) return true;
  return doctype !== null && (doctype.entities.has(name) || doctype.isIncomplete);
}
