import { toBytes } from "#files/text.ts";
import { BYTE, hashOf, type Scanner } from "./scanner.ts";

const INITIAL_CAPACITY = 1024;
const NONE = -1;

/** Where each entity of a file starts. A large file has millions, so they are kept in typed arrays. */
export class EntityIndex {
  #ids = new Float64Array(INITIAL_CAPACITY);
  #offsets = new Uint32Array(INITIAL_CAPACITY);
  #count = 0;
  /** A hash table with chains: the last entry of each bucket, and for each entry the one before it. */
  #lastInBucket = new Int32Array(0);
  #previous = new Int32Array(0);
  readonly #idsByType = new Map<number, number[]>();

  /** The entities of `listedTypes` can be asked for by type. All others are found by their numbers only. */
  constructor(
    private readonly scanner: Scanner,
    listedTypes: readonly string[],
  ) {
    for (const type of listedTypes) this.#idsByType.set(hashOf(toBytes(type)), []);
  }

  /** Takes in the entities of one data section. */
  scanSection(): void {
    const { scanner } = this;
    while (scanner.peek() === BYTE.hash) {
      const id = scanner.entityId();
      scanner.expect(BYTE.equals);
      this.#add(id, scanner.at);
      const isComplex = scanner.take(BYTE.open);
      do this.#scanRecord(id);
      while (isComplex && !scanner.take(BYTE.close));
      scanner.expect(BYTE.semicolon);
    }
  }

  /** Makes the entities findable, after the last section. */
  finish(): void {
    const buckets = this.#count | 1;
    this.#lastInBucket = new Int32Array(buckets).fill(NONE);
    this.#previous = new Int32Array(this.#count);
    for (let entry = 0; entry < this.#count; entry++) {
      const id = this.#ids[entry] as number;
      if (this.offsetOf(id) !== undefined)
        this.scanner.damaged(`there are two entities #${id}`, this.#offsets[entry]);
      this.#previous[entry] = this.#lastInBucket[id % buckets] as number;
      this.#lastInBucket[id % buckets] = entry;
    }
  }

  /** The place just after the entity's `=`. */
  offsetOf(id: number): number | undefined {
    let entry = this.#lastInBucket[id % this.#lastInBucket.length] as number;
    while (entry !== NONE && this.#ids[entry] !== id) entry = this.#previous[entry] as number;
    return entry === NONE ? undefined : this.#offsets[entry];
  }

  /** The entities of a listed type, and those of any other type with the same hash. */
  candidatesFor(type: string): readonly number[] {
    return this.#idsByType.get(hashOf(toBytes(type))) ?? [];
  }

  #scanRecord(id: number): void {
    const { scanner } = this;
    const start = scanner.skipWord();
    if (scanner.at === start) scanner.unexpected("an entity's type");
    this.#idsByType.get(hashOf(scanner.bytes, start, scanner.at))?.push(id);
    scanner.skipList();
  }

  #add(id: number, offset: number): void {
    if (this.#count === this.#ids.length) {
      const ids = new Float64Array(2 * this.#count);
      const offsets = new Uint32Array(2 * this.#count);
      ids.set(this.#ids);
      offsets.set(this.#offsets);
      this.#ids = ids;
      this.#offsets = offsets;
    }
    this.#ids[this.#count] = id;
    this.#offsets[this.#count++] = offset;
  }
}
