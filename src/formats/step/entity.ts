import type { StepFile } from "./step-file.ts";
import { Reference, type Value } from "./values.ts";

/** The attributes of an entity, by position. One of the wrong kind means that the file is damaged. */
export class Attributes {
  constructor(
    private readonly owner: Entity,
    private readonly values: readonly Value[],
  ) {}

  /** One that is left out or holds only spaces is empty. CATIA writes " " for none. */
  text(position: number): string {
    const value = this.values.at(position) ?? "";
    if (typeof value !== "string") return this.#expected("text", position);
    return value.trim() === "" ? "" : value;
  }

  has(position: number): boolean {
    return (this.values.at(position) ?? null) !== null;
  }

  number(position: number): number {
    const value = this.values.at(position);
    return typeof value === "number" ? value : this.#expected("a number", position);
  }

  numbers(position: number): number[] {
    return this.#list(position).map((value) =>
      typeof value === "number" ? value : this.#expected("a list of numbers", position),
    );
  }

  texts(position: number): string[] {
    return this.#list(position).filter((value) => typeof value === "string");
  }

  entity(position: number): Entity {
    return this.#follow(this.values.at(position), position);
  }

  entities(position: number): Entity[] {
    return this.has(position) ? this.#list(position).map((value) => this.#follow(value, position)) : [];
  }

  #list(position: number): readonly Value[] {
    const value = this.values.at(position);
    return Array.isArray(value) ? value : this.#expected("a list", position);
  }

  #follow(value: Value | undefined, position: number): Entity {
    if (!(value instanceof Reference)) return this.#expected("a reference to an entity", position);
    const { owner } = this;
    return owner.file.entity(value.id) ?? owner.damaged(`refers to #${value.id}, which is not in the file`);
  }

  #expected(kind: string, position: number): never {
    const number = position < 0 ? this.values.length + position + 1 : position + 1;
    return this.owner.damaged(`needs ${kind} as its attribute ${number}`);
  }
}

/** One entity of a file. A simple one has one type; a complex one lists each of its types with that type's own values. */
export class Entity {
  readonly #attributes = new Map<string, Attributes>();

  /** `parse` is called only when attributes are asked for, since an entity of geometry can be very large. */
  constructor(
    readonly file: StepFile,
    readonly label: string,
    readonly offset: number,
    readonly types: readonly string[],
    private readonly parse: (index: number) => readonly Value[],
  ) {}

  /** Whether it is written as one of these types. Subtypes are not known. */
  is(...types: string[]): boolean {
    return types.some((type) => this.types.includes(type));
  }

  /**
   * The attributes that a type declares. A simple entity of that type or a subtype has them after those that the type
   * inherits, whose number is `inherited`.
   */
  as(type: string, inherited = 0): Attributes {
    const known = this.#attributes.get(type);
    if (known) return known;
    const isSimple = this.types.length === 1;
    if (!isSimple) this.require(type);
    const values = isSimple ? this.parse(0).slice(inherited) : this.parse(this.types.indexOf(type));
    const attributes = new Attributes(this, values);
    this.#attributes.set(type, attributes);
    return attributes;
  }

  require(...types: [string, ...string[]]): this {
    return this.is(...types) ? this : this.damaged(`is used as a ${types[0]}`);
  }

  damaged(problem: string): never {
    return this.file.damaged(`${this.label} (${this.types[0]}) ${problem}`, this.offset);
  }
}
