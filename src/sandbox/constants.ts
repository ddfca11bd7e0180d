import { type Listing, valueIn, valuesIn } from "#com/runtime/listing.ts";

type Value = number | string;
type Table = Readonly<Record<string, Value>>;

/** V8 is slow to read a Unicode class, so this one stays text until some code needs it. */
const WORD = "[\\p{ID_Continue}$]+";
const ASCII_WORD = /[\w$]+/g;
const NOT_ASCII = /[^\0-\x7f]/;

/** With one of these, code can reach a global that it does not name. */
const INDIRECT_ACCESS = ["globalThis", "eval", "Function"];

/** For more words than this, in all runs so far, reading all the constants is quicker than searching for each. */
const MAX_SEARCHES = 200;

/** The global constants. There are well over a thousand, so a sandbox is given only those that its code can use. */
export class Constants {
  /** The subjects' constants. Where two have the same name, the later subject's comes first and counts. */
  readonly #listing: Listing;
  /** Those of the host itself and of its embedder, which win over the subjects'. */
  readonly #own: Table;
  #lowerCaseListing: Listing | undefined;
  #all: Table | undefined;
  #wordsAsked = 0;

  constructor(tables: readonly (Table | Listing)[]) {
    this.#listing = tables
      .filter((table) => typeof table === "string")
      .reverse()
      .join("");
    this.#own = Object.assign(Object.create(null), ...tables.filter((table) => typeof table !== "string"));
  }

  get all(): Table {
    this.#all ??= Object.assign(Object.create(null), valuesIn(this.#listing), this.#own) as Table;
    return this.#all;
  }

  /** Those that some JavaScript might read. */
  usedBy(code: string): Table {
    const words = new Set(code.match(NOT_ASCII.test(code) ? new RegExp(WORD, "gu") : ASCII_WORD));
    if (INDIRECT_ACCESS.some((word) => words.has(word))) return { ...this.all };
    this.#wordsAsked += words.size;
    const all = this.#wordsAsked > MAX_SEARCHES ? this.all : this.#all;
    const valueOfWord = (word: string): Value | undefined =>
      all ? all[word] : (this.#own[word] ?? valueIn<Value>(this.#listing, word));
    const entries = [...words].map((word) => [word, valueOfWord(word)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  inAnyCase(name: string): Value | undefined {
    const wanted = name.toLowerCase();
    const own = Object.keys(this.#own).findLast((key) => key.toLowerCase() === wanted);
    if (own !== undefined) return this.#own[own];
    this.#lowerCaseListing ??= this.#listing.toLowerCase();
    return valueIn(this.#listing, wanted, this.#lowerCaseListing);
  }
}
