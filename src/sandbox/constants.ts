type Value = number | string;
type Table = Readonly<Record<string, Value>>;

const WORD = /[\p{ID_Continue}$]+/gu;
const ASCII_WORD = /[\w$]+/g;
const NOT_ASCII = /[^\0-\x7f]/;

/** With one of these, code can reach a global that it does not name. */
const INDIRECT_ACCESS = ["globalThis", "eval", "Function"];

/** The global constants. There are well over a thousand, so a sandbox is given only those that its code can use. */
export class Constants {
  #byLowerCase: Map<string, Value> | undefined;

  /** Where two tables have the same name, the later one gives its value. */
  constructor(private readonly tables: readonly Table[]) {}

  get all(): Table {
    return Object.assign({}, ...this.tables);
  }

  /** Those that some JavaScript might read. */
  usedBy(code: string): Table {
    const words = new Set(code.match(NOT_ASCII.test(code) ? WORD : ASCII_WORD));
    if (INDIRECT_ACCESS.some((word) => words.has(word))) return this.all;
    const entries = this.tables.flatMap((table) =>
      [...words].filter((word) => Object.hasOwn(table, word)).map((word) => [word, table[word]]),
    );
    return Object.fromEntries(entries);
  }

  inAnyCase(name: string): Value | undefined {
    this.#byLowerCase ??= new Map(Object.entries(this.all).map(([key, value]) => [key.toLowerCase(), value]));
    return this.#byLowerCase.get(name.toLowerCase());
  }
}
