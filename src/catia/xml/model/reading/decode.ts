import { ComError } from "#com";
import { type DecodedText, decodeText, encodeText } from "#files/text.ts";

const DECLARED_ENCODING = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"']*)["']/;

export type Decoder = (bytes: Uint8Array) => DecodedText;

export interface DecodedXml {
  text: string;
  fault?: { cause: string; offset: number };
}

/** A byte-order mark decides the encoding, then the declaration, then the bytes themselves. */
export function decodeXml(bytes: Uint8Array, undeclared: Decoder = decodeText): DecodedXml {
  const head = String.fromCharCode(...bytes.subarray(0, 256));
  const declared = DECLARED_ENCODING.exec(head)?.[1];
  // A declaration that reads as ASCII is in no wide encoding, whatever it says. .NET often writes one.
  const encoding = declared && !/^(utf-?(16|32)|ucs|unicode)/i.test(declared) ? declared : undefined;
  let decoded: DecodedText;
  try {
    decoded = encoding === undefined ? undeclared(bytes) : decodeText(bytes, { encoding });
  } catch (error) {
    if (!(error instanceof ComError) || encoding === undefined) throw error;
    return { text: head, fault: { cause: error.message, offset: head.indexOf("encoding") } };
  }
  const { text } = decoded;
  const offset = text.indexOf("\uFFFD");
  if (offset < 0 || endsWith(bytes, encodeText(text, decoded.encoding))) return { text };
  const cause = `the bytes are not valid ${decoded.encoding}: declare the encoding that the file was saved in`;
  return { text, fault: { cause, offset } };
}

function endsWith(bytes: Uint8Array, tail: Uint8Array): boolean {
  const start = bytes.length - tail.length;
  return tail.every((byte, index) => bytes[start + index] === byte);
}
