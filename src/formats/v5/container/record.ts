import {
  type Attribute,
  type Link,
  readAttributes,
  readLinks,
  readTarget,
  type Target,
} from "./attributes.ts";
import type { Block } from "./block.ts";
import type { Cursor } from "./cursor.ts";

const DEFINITION_FRAME = 0x06;
const VALUES_FRAME = 0x07;
const LINKS_FRAME = 0x0a;
const LONG_IDENTITY = 0xfe;

/** A bit of the two bytes that open a record's definition. */
const IS_NUMBERED = 0x800;

/** The bits of the byte that opens a record's second half. Each announces a field. */
const HAS_CLASS = 0x02;
const HAS_REFERENCE = 0x04;
const HAS_RANK = 0x08;
const HAS_OWNER = 0x10;
const HAS_CONTEXT = 0x40;

/** One feature as a file holds it. Its attributes are decoded when they are first asked for. */
export class FeatureRecord {
  readonly id: number;
  readonly type: string;
  /** The name that it was made with, which is often just its type. */
  readonly name: string;
  /** Whether it has an `ordinal`. */
  readonly isNumbered: boolean;
  readonly ownerId: number | undefined;
  /** The feature that it is an instance of. */
  readonly reference: Target | undefined;
  readonly #restOfDefinition: Cursor;
  readonly #values: Cursor;
  readonly #tail: Cursor;
  readonly #linksFrame: Cursor;
  #attributes: Map<string, Attribute> | undefined;
  #links: Map<string, Link> | undefined;

  static isFramed(firstHalf: Cursor): boolean {
    if (firstHalf.isAtEnd) firstHalf.refuse("ends too early");
    return firstHalf.seesFrame(DEFINITION_FRAME, 1);
  }

  constructor(
    readonly block: Block,
    firstHalf: Cursor,
    secondHalf: Cursor,
  ) {
    firstHalf.skip(1);
    const definition = firstHalf.frame(DEFINITION_FRAME);
    this.isNumbered = (definition.uint16() & IS_NUMBERED) !== 0;
    this.type = block.strings.read(definition);
    this.name = block.strings.read(definition);
    this.id = definition.packedNumber();
    this.#restOfDefinition = definition;
    this.#values = firstHalf.frame(VALUES_FRAME);
    this.#tail = firstHalf;

    const lead = secondHalf.uint8();
    if (lead & HAS_CLASS) secondHalf.number();
    else secondHalf.skip(1);
    if (lead & HAS_REFERENCE) this.reference = readTarget(secondHalf);
    if (lead & HAS_RANK) secondHalf.number();
    if (lead & HAS_OWNER) this.ownerId = secondHalf.number();
    if (lead & HAS_CONTEXT) secondHalf.number();
    this.#linksFrame = secondHalf.frame(LINKS_FRAME);
  }

  /** The number in a name that CATIA makes up, such as the 3 of `Text.3`. */
  get ordinal(): number {
    const cursor = this.#restOfDefinition.fork();
    // Its identity comes first, in a long or a short form.
    if (cursor.accept(LONG_IDENTITY)) cursor.blob();
    else {
      cursor.number();
      cursor.skip(1);
    }
    return cursor.number();
  }

  /** What its class writes for itself after the attributes, such as a parameter's value. */
  get tail(): Cursor {
    return this.#tail.fork();
  }

  get attributes(): ReadonlyMap<string, Attribute> {
    this.#attributes ??= readAttributes(this.#values.fork(), this.block.strings);
    return this.#attributes;
  }

  get links(): ReadonlyMap<string, Link> {
    this.#links ??= readLinks(this.#linksFrame.fork(), this.attributes, this.block.strings);
    return this.#links;
  }

  get owner(): FeatureRecord | undefined {
    return this.ownerId === undefined ? undefined : this.block.record(this.ownerId);
  }

  /** The name that a user gave it, if one did. */
  get givenName(): string | undefined {
    return this.text("CkeAliasName") || this.text("MMAlias") || undefined;
  }

  text(attribute: string): string | undefined {
    const value = this.attributes.get(attribute)?.value;
    return typeof value === "string" ? value : undefined;
  }

  number(attribute: string): number | undefined {
    const value = this.attributes.get(attribute)?.value;
    return typeof value === "number" ? value : undefined;
  }

  numbers(attribute: string): readonly number[] | undefined {
    const value = this.attributes.get(attribute)?.value;
    return Array.isArray(value) && value.every((item) => typeof item === "number") ? value : undefined;
  }

  /** The records of this block that an attribute holds or points at, in order, whether it is a list or not. */
  linked(attribute: string): FeatureRecord[] {
    const link = this.links.get(attribute);
    const records: FeatureRecord[] = [];
    if (link === undefined) return records;
    for (const target of Array.isArray(link) ? link : [link]) {
      const record = typeof target === "number" && this.block.record(target);
      if (record) records.push(record);
    }
    return records;
  }
}
