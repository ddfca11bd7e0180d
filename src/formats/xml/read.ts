// The way into the parser: from text or bytes to a handler's calls, or to an error with a line and column.

import { type DecodedText, decodeText, encodeText, encodingProblem } from "#files/text.ts";
import { positionAt } from "#text/lines.ts";
import { LIMITS, Malformed, malformed, overLimit, XmlError } from "./errors.ts";
import { codePointLabel, findIllegalCharacter } from "./syntax.ts";
import { type TokenHandler, tokenizeDocument } from "./tokenizer.ts";

const DECLARED_ENCODING = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"']*)["']/;
/** A cause quotes names, and a damaged file can make one of any length. */
const MAX_CAUSE_LENGTH = 300;

export interface ReadOptions {
  /** Names the source in errors. */
  file?: string;
  /** Reads bytes that declare no encoding. */
  decodeUndeclared?: (bytes: Uint8Array) => DecodedText;
}

/** Checks that a document is well-formed, and reports its parts in order. Nothing external is loaded. */
export function readXml(source: string | Uint8Array, handler: TokenHandler, options: ReadOptions = {}): void {
  checkXmlSize(source.length, options.file);
  const decoded = (typeof source === "string" ? source : decode(source, options)).replace(/^\uFEFF/, "");
  const text = decoded.includes("\r") ? decoded.replace(/\r\n?/g, "\n") : decoded;
  try {
    const illegal = findIllegalCharacter(text);
    if (illegal >= 0) malformed(`XML does not allow the character ${codePointLabel(text, illegal)}`, illegal);
    tokenizeDocument(text, handler);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    failAt(text, error.offset ?? 0, error.message, options.file);
  }
}

export function checkXmlSize(size: number, file?: string): void {
  if (size > LIMITS.characters)
    throw new XmlError("parse", `${file ? `${file}: ` : ""}${overLimit("characters")}`);
}

/** A byte-order mark decides the encoding, then the declaration, then the bytes themselves. */
function decode(bytes: Uint8Array, { file, decodeUndeclared = decodeText }: ReadOptions): string {
  const head = String.fromCharCode(...bytes.subarray(0, 256));
  const declared = DECLARED_ENCODING.exec(head)?.[1];
  // A declaration that reads as ASCII is not in a wide encoding, whatever it says. .NET often writes one.
  const stated = declared && !/^(utf-?(16|32)|ucs|unicode)/i.test(declared) ? declared : undefined;
  const problem = stated && encodingProblem(stated);
  if (problem) failAt(head, head.indexOf("encoding"), problem, file);
  const { text, encoding } = stated ? decodeText(bytes, { encoding: stated }) : decodeUndeclared(bytes);
  const offset = text.indexOf("\uFFFD");
  if (offset < 0 || endsWith(bytes, encodeText(text, encoding))) return text;
  const cause = `the bytes are not valid ${encoding}: declare the encoding that the file was saved in`;
  return failAt(text, offset, cause, file);
}

function endsWith(bytes: Uint8Array, tail: Uint8Array): boolean {
  const start = bytes.length - tail.length;
  return tail.every((byte, index) => bytes[start + index] === byte);
}

function failAt(text: string, offset: number, cause: string, file: string | undefined): never {
  const { line, column } = positionAt(text, offset);
  const brief = cause.length > MAX_CAUSE_LENGTH ? `${cause.slice(0, MAX_CAUSE_LENGTH)}…` : cause;
  throw new XmlError("parse", `${file ? `${file}, ` : ""}line ${line}, column ${column}: ${brief}`);
}
