// Parses the parameters of one entity.
import { BYTE, type Scanner } from "./scanner.ts";
import { unescapeString } from "./strings.ts";

export class Reference {
  constructor(readonly id: number) {}
}

/**
 * An enumeration is its name in upper case, such as `METRE`. A typed value such as `LENGTH_MEASURE(2.)` is the
 * value inside it. `$` and `*` are null.
 */
export type Value = string | number | null | Reference | readonly Value[];

const MAX_NESTING = 32;
const MAX_VALUES = 2_000_000;
const MAX_STRING_BYTES = 2 ** 20;

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(E[+-]?\d+)?$/;
const ENUMERATION = /^\.\w+\.$/;

export class ValueParser {
  #count = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly decode: (bytes: Uint8Array) => string,
  ) {}

  list(depth = 1): Value[] {
    const { scanner } = this;
    if (depth > MAX_NESTING) scanner.damaged(`lists are nested more than ${MAX_NESTING} deep`);
    const values: Value[] = [];
    scanner.expect(BYTE.open);
    if (scanner.take(BYTE.close)) return values;
    do values.push(this.#value(depth));
    while (scanner.take(BYTE.comma));
    if (!scanner.take(BYTE.close)) scanner.unexpected('"," or ")"');
    return values;
  }

  #value(depth: number): Value {
    const { scanner } = this;
    if (++this.#count > MAX_VALUES) scanner.damaged(`an entity has more than ${MAX_VALUES} values`);
    if (scanner.take(BYTE.dollar) || scanner.take(BYTE.star)) return null;
    switch (scanner.peek()) {
      case BYTE.hash:
        return new Reference(scanner.entityId());
      case BYTE.apostrophe:
        return this.#string();
      case BYTE.open:
        return this.list(depth + 1);
      case BYTE.quote:
        return this.#binary();
      default:
        return this.#word(depth);
    }
  }

  #string(): string {
    const { scanner } = this;
    const start = scanner.at;
    scanner.skipString();
    if (scanner.at - start > MAX_STRING_BYTES) scanner.damaged("a string is longer than 1 MB", start);
    return unescapeString(this.decode(scanner.bytes.subarray(start + 1, scanner.at - 1)));
  }

  #binary(): string {
    const { scanner } = this;
    scanner.expect(BYTE.quote);
    const digits = scanner.word("hexadecimal digits");
    scanner.expect(BYTE.quote);
    return digits;
  }

  #word(depth: number): Value {
    const { scanner } = this;
    const word = scanner.word("a value");
    if (ENUMERATION.test(word)) return word.slice(1, -1);
    if (NUMBER.test(word) && Number.isFinite(Number(word))) return Number(word);
    if (scanner.peek() !== BYTE.open) scanner.damaged(`${word} is not a value`);
    return this.list(depth + 1)[0] ?? null;
  }
}
