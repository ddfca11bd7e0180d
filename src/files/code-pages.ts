import { LANGUAGES, type Language } from "./languages.ts";

/*
 * Statistical detectors go by running prose, and misjudge source code with a few accented words. Here each
 * language pays, in rough bits, for how surprising those words are when read its way, and the cheapest wins.
 */

const DEFAULT_ENCODING = "windows-1252";
/** How much cheaper another code page must be than the default. */
const CLEAR_MARGIN = 7;
/** A reading that costs less than this more than the best may be the right one. */
const CLOSE_MARGIN = 8;
const SAMPLE_BYTES = 2048;
const TRIAL_BYTES = 192;
/** A reading of the trial that costs this much more than the best is dropped. */
const HOPELESS_MARGIN = 200;
/** Bytes below this are never part of a two-byte character, so a sample may be cut at them. */
const FIRST_WORD_BYTE = 0x30;

const COMMON_SYMBOLS = "°µ±²³×÷€£§©®™«»–—…“”„‘’•·½¼¾ºª¯Øø\u00a0";
const BITS = {
  ascii: 5,
  frequentLetter: 3.5,
  occasionalLetter: 5.5,
  frequentSyllable: 7,
  everydaySyllable: 12.5,
  halfWidthKana: 8,
  symbol: 7,
  foreign: 13,
  rare: 22,
  invalid: 40,
  capital: 1.5,
  accentAfterAccent: 2,
  unusualNeighbour: 3,
  wrongNeighbour: 8,
  misplacedLetter: 8,
};

interface Codec {
  decode(bytes: Uint8Array, encoding: string): string;
  encode(text: string, encoding: string): Uint8Array;
}

export interface CodePageGuess {
  encoding: string;
  /** A code page that is nearly as likely, and gives other text. */
  alternative: string | undefined;
}

/** The legacy code page of text that is not Unicode: windows-1252, unless another is clearly likelier. */
export function guessCodePage(bytes: Uint8Array, codec: Codec): CodePageGuess {
  const sample = wordsBeyondAscii(bytes);
  const readings = contenders(sample, codec).map((language) => {
    const { encoding } = language;
    const text = codec.decode(sample, encoding);
    const margin = encoding === DEFAULT_ENCODING ? 0 : CLEAR_MARGIN;
    const misplaced = language.misplaced ? ` ${text.toLowerCase()}`.match(language.misplaced) : null;
    const spellingBits = (misplaced?.length ?? 0) * BITS.misplacedLetter;
    return { encoding, text, bits: margin + spellingBits + surprise([...text], language, codec) };
  });
  const best = readings.reduce((cheapest, reading) => (reading.bits < cheapest.bits ? reading : cheapest));
  const alternatives = readings.filter(
    ({ text, bits }) => text !== best.text && bits < best.bits + CLOSE_MARGIN,
  );
  return { encoding: best.encoding, alternative: alternatives.sort((a, b) => a.bits - b.bits)[0]?.encoding };
}

/** A project may have a hundred files, so the languages that are far behind after a few words read no further. */
function contenders(sample: Uint8Array, codec: Codec): readonly Language[] {
  if (sample.length < 2 * TRIAL_BYTES) return LANGUAGES;
  const start = sample.subarray(0, TRIAL_BYTES);
  const costs = LANGUAGES.map((language) =>
    surprise([...codec.decode(start, language.encoding)], language, codec),
  );
  const limit = Math.min(...costs) + HOPELESS_MARGIN;
  return LANGUAGES.filter((_, position) => (costs[position] ?? 0) < limit);
}

/** The first words that are not all ASCII, with a space after each. Repeats add no evidence. */
function wordsBeyondAscii(bytes: Uint8Array): Uint8Array {
  const words = new Set<string>();
  let size = 0;
  let start = 0;
  let isBeyondAscii = false;
  for (let index = 0; index <= bytes.length && size < SAMPLE_BYTES; index++) {
    const byte = bytes[index] ?? 0;
    isBeyondAscii ||= byte >= 0x80;
    if (byte >= FIRST_WORD_BYTE) continue;
    if (isBeyondAscii) {
      const spelling = String.fromCharCode(...bytes.subarray(start, Math.min(index, start + SAMPLE_BYTES)));
      // Dropping pairs keeps two-byte characters aligned.
      const word = spelling.replace(/(..)\1+/g, "$1");
      size += words.has(word) ? 1 : word.length;
      words.add(word);
    }
    start = index + 1;
    isBeyondAscii = false;
  }
  return Uint8Array.from(`${[...words].join(" ")} `, (character) => character.charCodeAt(0));
}

function surprise(characters: string[], language: Language, codec: Codec): number {
  const known = new Map<string, number>();
  let bits = 0;
  for (const [index, character] of characters.entries()) {
    if (isAscii(character)) {
      bits += BITS.ascii;
    } else {
      const own = known.get(character) ?? characterBits(character, language, codec);
      known.set(character, own);
      bits += own;
      bits += neighbourBits(characters[index - 1] ?? " ", character, characters[index + 1] ?? " ", language);
    }
  }
  return bits;
}

function characterBits(character: string, language: Language, codec: Codec): number {
  if (character === "\ufffd") return BITS.invalid;
  const isIn = (characters = ""): boolean =>
    characters.includes(character) || characters.includes(character.toLowerCase());
  if (language.writing === "syllables") {
    if (isIn(language.frequent)) return BITS.frequentSyllable;
    const [lead = 0, trail] = codec.encode(character, language.encoding);

    if (trail === undefined) return BITS.halfWidthKana;
    const code = lead * 256 + trail;
    const isEveryday = language.everyday?.some(([first, last]) => code >= first && code <= last);
    return isEveryday ? BITS.everydaySyllable : BITS.rare;
  }
  const capital = isCapital(character) ? BITS.capital : 0;
  if (isIn(language.frequent)) return BITS.frequentLetter + capital;
  if (isIn(language.occasional)) return BITS.occasionalLetter + capital;
  return COMMON_SYMBOLS.includes(character) ? BITS.symbol : BITS.foreign;
}

function neighbourBits(before: string, character: string, after: string, { writing }: Language): number {
  const asciiLetters = [before, after].filter((neighbour) => /[a-z]/i.test(neighbour)).length;
  if (writing === "syllables") {
    const standsAlone = isAscii(before) && isAscii(after);
    return (asciiLetters + Number(standsAlone)) * BITS.unusualNeighbour;
  }
  if (!isLetter(character)) {
    const splitsWord = isLetter(before) && isLetter(after) && !"’´–—·\u00a0".includes(character);
    return splitsWord ? BITS.wrongNeighbour : 0;
  }
  const breaksCase = isCapital(character) && isLetter(before) && !isCapital(before);
  const caseBits = breaksCase ? BITS.wrongNeighbour : 0;
  if (writing === "alphabet") return caseBits + asciiLetters * BITS.wrongNeighbour;
  return caseBits + (isAscii(before) ? 0 : BITS.accentAfterAccent);
}

function isAscii(character: string): boolean {
  return character < "\x80";
}

function isLetter(character: string): boolean {
  return character.toLowerCase() !== character.toUpperCase() && character !== "µ";
}

function isCapital(character: string): boolean {
  return character !== character.toLowerCase();
}
