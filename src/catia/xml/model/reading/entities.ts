import { PREDEFINED_ENTITIES } from "#formats/xml/syntax.ts";
import { countDescendants, seal } from "../dom/copy.ts";
import type { Entity } from "../dom/doctype.ts";
import { LIMITS, overLimit } from "../limits.ts";
import { Malformed, malformed, withinEntity } from "./malformed.ts";
import { LESS_THAN_IN_ATTRIBUTE, replaceReferences } from "./references.ts";

/** What one more use of an entity costs. */
interface Size {
  characters: number;
  nodes: number;
  depth: number;
}

interface Declared {
  readonly entity: Entity;
  /** Null for an external entity. */
  readonly replacement: string | null;
  /** Set once the entity has its children. */
  size?: Size;
}

/** Parses replacement text into an entity's children, or fails and leaves it empty. */
type ContentReader = (replacement: string, entity: Entity) => void;

/** The general entities of one parse, and the budget that every kind of expansion draws on. */
export class Entities {
  /** Whether part of the DTD is out of reach, which makes a reference to an undeclared entity legal. */
  mayBeDeclaredElsewhere = false;
  private readonly declared = new Map<string, Declared>();
  private readonly open: { reference: string; depthBelow: number }[] = [];
  private characters = 0;
  private nodes = 0;

  constructor(private readonly readContent: ContentReader) {}

  declare(entity: Entity, replacement: string | null): void {
    this.declared.set(entity.name, { entity, replacement });
  }

  charge(characters: number, nodes: number): void {
    this.characters += characters;
    this.nodes += nodes;
    if (this.characters > LIMITS.expandedCharacters) malformed(overLimit("expandedCharacters"));
    if (this.nodes > LIMITS.expandedNodes) malformed(overLimit("expandedNodes"));
  }

  /** Reads an entity's text, guarded against cycles, depth and size. Gives the levels of nesting too. */
  expand<Result>(reference: string, text: string, read: () => Result): [Result, number] {
    if (this.open.some((outer) => outer.reference === reference)) {
      malformed(`the entity ${reference} refers to itself`);
    }
    this.reach(1);
    this.charge(text.length, 1);
    const level = { reference, depthBelow: 0 };
    this.open.push(level);
    try {
      return [withinEntity(reference, read), level.depthBelow + 1];
    } finally {
      this.open.pop();
    }
  }

  /** Pays for one use in content. Gives the entity with its children, or null if its text is unknown. */
  useInContent(name: string): Entity | null {
    const declared = this.declared.get(name);
    if (!declared) return this.mayBeDeclaredElsewhere ? null : undeclared(name);
    if (declared.entity.notationName) malformed(`&${name}; refers to an unparsed entity`);
    if (declared.replacement === null) return null;
    const { characters, nodes, depth } = this.build(declared, declared.replacement);
    this.reach(depth);
    this.charge(characters, nodes);
    return declared.entity;
  }

  /** What a reference stands for in an attribute value. */
  useInAttribute(name: string): string {
    const predefined = PREDEFINED_ENTITIES.get(name);
    if (predefined) return predefined;
    const { replacement } = this.declared.get(name) ?? undeclared(name, this.mayBeDeclaredElsewhere);
    if (replacement === null) malformed(`an attribute value cannot refer to the external entity &${name};`);
    return this.expand(`&${name};`, replacement, () => this.attributeValue(replacement))[0];
  }

  /** An attribute's text as written, with its white space and references resolved. */
  attributeValue(text: string): string {
    if (text.includes("<")) malformed(LESS_THAN_IN_ATTRIBUTE);
    return replaceReferences(text.replace(/[\t\n\r]/g, " "), (name) => this.useInAttribute(name));
  }

  /** Gives children to the entities that the document never used. XML lets those be ill-formed. */
  buildUnused(): void {
    for (const declared of this.declared.values()) {
      try {
        if (declared.replacement !== null) this.build(declared, declared.replacement);
      } catch (error) {
        if (!(error instanceof Malformed)) throw error;
        // An exception is slow, and a file can hold a million broken entities.
        this.nodes += 1000;
        if (this.nodes > LIMITS.expandedNodes) return;
      }
    }
  }

  private build(declared: Declared, replacement: string): Size {
    if (declared.size) return declared.size;
    const { entity } = declared;
    const before = this.characters;
    const [, depth] = this.expand(`&${entity.name};`, replacement, () =>
      this.readContent(replacement, entity),
    );
    seal(entity);
    declared.size = { characters: this.characters - before, nodes: countDescendants(entity), depth };
    return declared.size;
  }

  /** Notes that entities nest this many levels below the one being read. */
  private reach(depth: number): void {
    if (this.open.length + depth > LIMITS.entityDepth) malformed(overLimit("entityDepth"));
    const current = this.open.at(-1);
    if (current) current.depthBelow = Math.max(current.depthBelow, depth);
  }
}

function undeclared(name: string, mayBeExternal = false): never {
  const hint = mayBeExternal ? " in this file, and external DTDs are never loaded" : "";
  return malformed(`the entity &${name}; is not declared${hint}`);
}
