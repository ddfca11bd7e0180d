import { codePointLabel, findIllegalCharacter } from "#formats/xml/syntax.ts";
import { positionAt } from "#text/lines.ts";
import type { Entity } from "../dom/doctype.ts";
import { Document, DocumentFragment } from "../dom/document.ts";
import { parseError } from "../errors.ts";
import { LIMITS, overLimit } from "../limits.ts";
import { type Decoder, decodeXml } from "./decode.ts";
import { Entities } from "./entities.ts";
import { Malformed, malformed } from "./malformed.ts";
import { NamespaceBinder } from "./namespaces.ts";
import { tokenizeContent, tokenizeDocument } from "./tokenizer.ts";
import { type Parse, TreeBuilder } from "./tree-builder.ts";

/** A cause quotes names, and a damaged file can make one of any length. */
const LONGEST_CAUSE = 300;

export interface ParseOptions {
  /** Names the source in errors. */
  file?: string;
  /** Reads bytes that declare no encoding. */
  decodeUndeclared?: Decoder;
  namespaces?: boolean;
  /** Puts an entity's content in the place of each reference to it. */
  expandEntityReferences?: boolean;
}

/** Parses text, or a file's bytes. A failure is `XMLParserERR_2000` and gives the line and column. */
export function parseXml(source: string | Uint8Array, options: ParseOptions = {}): Document {
  checkXmlSize(source.length, options.file);
  const decoded = typeof source === "string" ? { text: source } : decodeXml(source, options.decodeUndeclared);
  if (decoded.fault) fail(decoded.fault.cause, decoded.text, decoded.fault.offset, options);
  const text = withLineFeeds(decoded.text.replace(/^\uFEFF/, ""));
  try {
    return build(text, options);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return fail(error.message, text, error.offset ?? 0, options);
  }
}

export function checkXmlSize(size: number, file?: string): void {
  if (size > LIMITS.characters) parseError(`${file ? `${file}: ` : ""}${overLimit("characters")}`);
}

function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function build(text: string, options: ParseOptions): Document {
  const illegal = findIllegalCharacter(text);
  if (illegal >= 0) malformed(`XML does not allow the character ${codePointLabel(text, illegal)}`, illegal);
  const parse: Parse = {
    document: new Document(),
    entities: new Entities((replacement, entity) => readEntity(parse, replacement, entity)),
    expandEntityReferences: options.expandEntityReferences ?? false,
    names: new Map(),
    recentTexts: new Array<string>(256).fill(""),
    doctype: null,
    nodeCount: 0,
  };
  const namespaces = options.namespaces ? new NamespaceBinder() : null;
  tokenizeDocument(text, new TreeBuilder(parse, parse.document, namespaces));
  parse.entities.buildUnused();
  return parse.document;
}

function readEntity(parse: Parse, replacement: string, entity: Entity): void {
  const holder = new DocumentFragment(entity.owner);
  tokenizeContent(replacement, new TreeBuilder(parse, holder, null));
  for (const child of [...holder.children()]) {
    holder.unlink(child);
    entity.link(child);
  }
}

function fail(cause: string, text: string, offset: number, { file }: ParseOptions): never {
  const { line, column } = positionAt(text, offset);
  const brief = cause.length > LONGEST_CAUSE ? `${cause.slice(0, LONGEST_CAUSE)}…` : cause;
  return parseError(`${file ? `${file}, ` : ""}line ${line}, column ${column}: ${brief}`);
}
