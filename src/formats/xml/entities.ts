import type { ExternalId } from "./dtd.ts";
import { LIMITS, Malformed, malformed, overLimit, withinEntity } from "./errors.ts";
import { LESS_THAN_IN_ATTRIBUTE, PREDEFINED_ENTITIES, replaceReferences } from "./syntax.ts";

/** What one more use of an entity costs. */
interface Size {
  characters: number;
  nodes: number;
  depth: number;
}

export interface EntityDeclaration {
  readonly externalId: ExternalId;
  readonly notationName: string;
  /** Null for an external entity. */
  readonly replacement: string | null;
}

/** Parses an entity's text into content that is kept, and gives the number of nodes. */
type ContentBuilder = (name: string, replacement: string) => number;

/** The general entities of one parse, and the budget that every kind of expansion draws on. */
export class Entities {
  /** Whether part of the DTD is out of reach, which makes a reference to an undeclared entity legal. */
  mayBeDeclaredElsewhere = false;
  readonly declared = new Map<string, EntityDeclaration>();
  private readonly sizes = new Map<string, Size>();
  private readonly open: { reference: string; depthBelow: number }[] = [];
  private characters = 0;
  private nodes = 0;

  private charge(characters: number, nodes: number): void {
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

  /** The text for a reference in content, or null if that is outside the document. */
  replacementFor(name: string): string | null {
    const declared = this.declared.get(name);
    if (!declared) return this.mayBeDeclaredElsewhere ? null : undeclared(name);
    if (declared.notationName) malformed(`&${name}; refers to an unparsed entity`);
    return declared.replacement;
  }

  /** Counts one copy of an entity's content, which is built at its first use. False if its text is unknown. */
  useCopy(name: string, builder: ContentBuilder): boolean {
    const replacement = this.replacementFor(name);
    if (replacement === null) return false;
    const { characters, nodes, depth } = this.build(name, replacement, builder);
    this.reach(depth);
    this.charge(characters, nodes);
    return true;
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

  /** Builds the entities that the document never used. XML lets those be ill-formed. */
  buildUnused(builder: ContentBuilder): void {
    for (const [name, { replacement }] of this.declared) {
      try {
        if (replacement !== null) this.build(name, replacement, builder);
      } catch (error) {
        if (!(error instanceof Malformed)) throw error;
        // An exception is slow, and a file can hold a million broken entities.
        this.nodes += 1000;
        if (this.nodes > LIMITS.expandedNodes) return;
      }
    }
  }

  private build(name: string, replacement: string, builder: ContentBuilder): Size {
    const known = this.sizes.get(name);
    if (known) return known;
    const before = this.characters;
    const [nodes, depth] = this.expand(`&${name};`, replacement, () => builder(name, replacement));
    const size = { characters: this.characters - before, nodes, depth };
    this.sizes.set(name, size);
    return size;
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
