import { invalidArgument } from "#com/errors.ts";
import { lazyPackage } from "#platform/lazy-package.ts";
import type { CodePageGuess } from "./code-pages.ts";
import loadCodePages from "./code-pages.ts?lazy";

const iconv = lazyPackage<typeof import("iconv-lite")>("iconv-lite");

/** UTF-32 LE comes before UTF-16 LE, whose mark is the start of its own. */
const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const UTF8_SEQUENCE_OR_STRAY_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export interface DecodedText {
  text: string;
  /** In lower case. `encodeText` takes it. */
  encoding: string;
}

export interface UserFile {
  /** As messages name it. */
  readonly name: string;
  /** The user's `--encoding`. It is one setting for many files, so a file that is clearly Unicode overrules it. */
  readonly encoding: string | undefined;
  readonly warn: ((text: string) => void) | undefined;
}

/**
 * Reads text, however it was saved. A byte-order mark decides, then `encoding`, then the bytes themselves.
 * The mark is dropped, and line ends are left alone.
 */
export function decodeText(bytes: Uint8Array, options: { encoding?: string } = {}): DecodedText {
  const stated = options.encoding === undefined ? undefined : knownEncoding(options.encoding);
  const known = markedEncoding(bytes) ?? stated;
  if (known !== undefined) return { text: decodeAs(bytes, known), encoding: known };
  const { text, encoding } = decodeUnicode(bytes) ?? decodeByGuess(bytes);
  return { text, encoding };
}

/** The same for a user's script or data file, with a warning if its code page is in doubt. */
export function decodeUserFile(bytes: Uint8Array, { name, encoding, warn }: UserFile): DecodedText {
  const stated = encoding === undefined ? undefined : knownEncoding(encoding);
  if (markedEncoding(bytes)) return decodeText(bytes);
  const unicode = decodeUnicode(bytes);
  if (unicode && !(stated && isUtf8ByChance(unicode, bytes, stated))) return unicode;

  const asStated = stated === undefined ? undefined : decodeText(bytes, { encoding: stated });
  if (asStated && !asStated.text.includes("\ufffd")) return asStated;
  const { alternative, ...guess } = decodeByGuess(bytes);
  if (stated !== undefined) {
    warn?.(`"${name}" is not valid ${stated}, which --encoding names; it was read as ${guess.encoding}`);
  } else if (alternative !== undefined) {
    warn?.(
      `"${name}" was read as ${guess.encoding}, but may be ${alternative}; name its code page with --encoding`,
    );
  }
  return guess;
}

/** The first character of a text that an encoding cannot hold. */
export function firstLostCharacter(text: string, encoding: string): string | undefined {
  if (encoding.startsWith("utf-")) return undefined;
  const beyondAscii = new Set(text.replace(/\p{ASCII}+/gu, ""));
  return [...beyondAscii].find(
    (character) => decodeAs(encodeText(character, encoding), encoding) !== character,
  );
}

/** Adds no byte-order mark: start the text with U+FEFF for one. What a code page lacks becomes `?`. */
export function encodeText(text: string, encoding = "utf-8"): Uint8Array {
  const name = knownEncoding(encoding);
  return name === "utf-8" ? toBytes(text) : new Uint8Array(iconv().encode(text, name, { addBOM: false }));
}

/** Text as UTF-8, and bytes as they are. */
export function toBytes(data: string | Uint8Array): Uint8Array {
  return typeof data === "string" ? new TextEncoder().encode(data) : data;
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** UTF-16 or UTF-8 without a byte-order mark, if the bytes are that. */
function decodeUnicode(bytes: Uint8Array): DecodedText | undefined {
  const wide = unmarkedUtf16(bytes);
  if (wide) return { text: decodeAs(bytes, wide), encoding: wide };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes), encoding: "utf-8" };
  } catch {
    return isDamagedUtf8(bytes) ? { text: decodeDamagedUtf8(bytes), encoding: "utf-8" } : undefined;
  }
}

function decodeByGuess(bytes: Uint8Array): DecodedText & CodePageGuess {
  const guess = loadCodePages<typeof import("./code-pages.ts")>().guessCodePage(bytes, iconv());
  return { ...guess, text: decodeAs(bytes, guess.encoding) };
}

/** A few Chinese or Korean characters can be valid UTF-8 too, as can any wide text. */
function isUtf8ByChance({ text, encoding }: DecodedText, bytes: Uint8Array, stated: string): boolean {
  if (encoding !== "utf-8" || stated === "utf-8") return false;
  if (/^(utf-?(16|32)|ucs)/.test(stated)) return bytes.includes(0);
  const beyondAscii = text.replace(/\p{ASCII}+/gu, "");
  const isInLatinWord = /[a-z]\P{ASCII}|\P{ASCII}[a-z]/u.test(text);
  if (isInLatinWord || !/^[\u0100-\u07ff]{1,4}$/.test(beyondAscii)) return false;
  const asStated = decodeAs(bytes, stated);
  return asStated.length === text.length && !asStated.includes("\ufffd");
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  return encoding === "utf-8" ? new TextDecoder().decode(bytes) : iconv().decode(bytes, encoding);
}

/** What is wrong with the name of an encoding, if anything. */
export function encodingProblem(encoding: string): string | undefined {
  const name = encoding.trim().toLowerCase();
  if (name === "utf-8" || name === "utf8") return undefined;
  // iconv-lite also knows these two, which are not character sets.
  if (name !== "hex" && name !== "base64" && iconv().encodingExists(name)) return undefined;
  return `unknown text encoding "${encoding}"; expected a name such as utf-8, utf-16le, windows-1252 or shift_jis`;
}

function knownEncoding(encoding: string): string {
  const problem = encodingProblem(encoding);
  if (problem) invalidArgument(problem);
  const name = encoding.trim().toLowerCase();
  return name === "utf8" ? "utf-8" : name;
}

/** A stray byte must not garble all the rest. Legacy text is valid UTF-8 only here and there, by chance. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const sample = decodeAs(bytes.subarray(0, 2 ** 20), "utf-8");
  const beyondAscii = sample.replace(/\p{ASCII}+/gu, "");
  const valid = beyondAscii.replaceAll("\ufffd", "").length;
  return valid > 4 * (beyondAscii.length - valid);
}

/** The stray bytes most often come from an editor that added a line in windows-1252. */
function decodeDamagedUtf8(bytes: Uint8Array): string {
  return decodeAs(bytes, "latin1").replace(UTF8_SEQUENCE_OR_STRAY_BYTE, (sequence) => {
    const sequenceBytes = Uint8Array.from(sequence, (character) => character.charCodeAt(0));
    return decodeAs(sequenceBytes, sequence.length > 1 ? "utf-8" : "windows-1252");
  });
}

/** Text in other encodings has no zero bytes. UTF-16 has one in each ASCII character, always on one side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;
  let littleEndian = 0;
  let bigEndian = 0;
  for (let index = 0; index < sample.length; index += 2) {
    if (sample[index] !== 0 && sample[index + 1] === 0) littleEndian++;
    if (sample[index] === 0 && sample[index + 1] !== 0) bigEndian++;
  }
  const [more, fewer] = [Math.max(littleEndian, bigEndian), Math.min(littleEndian, bigEndian)];
  if (more < sample.length / 16 || more <= 3 * fewer) return undefined;
  return littleEndian > bigEndian ? "utf-16le" : "utf-16be";
}
