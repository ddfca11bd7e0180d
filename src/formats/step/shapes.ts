// Which representations give the shape of which product or instance.
import type { Entity } from "./entity.ts";
import type { StepFile } from "./step-file.ts";

export const SHAPE_TYPES = [
  "SHAPE_DEFINITION_REPRESENTATION",
  "SHAPE_REPRESENTATION_RELATIONSHIP",
  "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION",
] as const;

export const WITH_TRANSFORMATION = "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION";

/** Lists of values by key, each in the order of adding. */
export class Groups<Key, Value> extends Map<Key, Value[]> {
  add(key: Key, value: Value): void {
    const group = this.get(key);
    if (group) group.push(value);
    else this.set(key, [value]);
  }

  of(key: Key): readonly Value[] {
    return this.get(key) ?? [];
  }
}

/** What a property or a shape belongs to. */
export function ownerOf(property: Entity): Entity {
  return property.as("PROPERTY_DEFINITION").entity(2);
}

export function sidesOf(relationship: Entity): [Entity, Entity] {
  const attributes = relationship.as("REPRESENTATION_RELATIONSHIP");
  return [attributes.entity(2), attributes.entity(3)];
}

/** The representation that a mapped item shows. */
export function mappedBy(item: Entity): Entity {
  return item.as("MAPPED_ITEM", 1).entity(0).as("REPRESENTATION_MAP").entity(1);
}

export class Shapes {
  readonly #representations = new Groups<Entity, Entity>();
  readonly #owners = new Map<Entity, Entity>();
  readonly #relationships = new Map<Entity, Entity>();
  readonly #moved = new Set<Entity>();
  readonly #items = new Map<Entity, ReadonlySet<Entity>>();

  constructor(file: StepFile<(typeof SHAPE_TYPES)[number]>) {
    for (const definition of file.all("SHAPE_DEFINITION_REPRESENTATION")) {
      const attributes = definition.as("PROPERTY_DEFINITION_REPRESENTATION");
      const shape = attributes.entity(0);
      if (shape.is("PRODUCT_DEFINITION_SHAPE")) this.#add(ownerOf(shape), attributes.entity(1));
    }
    for (const placing of file.all("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
      const attributes = placing.as("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION");
      this.#relationships.set(ownerOf(attributes.entity(1)), attributes.entity(0));
    }
    const placing = new Set(this.#relationships.values());
    this.#addRelated(file.all("SHAPE_REPRESENTATION_RELATIONSHIP").filter((each) => !placing.has(each)));
  }

  /** The representations of a product definition or of an instance. */
  of(owner: Entity): readonly Entity[] {
    return this.#representations.of(owner);
  }

  belongsTo(representation: Entity, owner: Entity): boolean {
    return this.of(owner).includes(representation);
  }

  /** The first product definition or instance that has a representation. */
  ownerOf(representation: Entity): Entity | undefined {
    return this.#owners.get(representation);
  }

  /** The relationship between two representations that places an instance. */
  relationshipOf(usage: Entity): Entity | undefined {
    return this.#relationships.get(usage);
  }

  /** Whether it is tied to its product by a transformation, which is not read. */
  isMoved(representation: Entity): boolean {
    return this.#moved.has(representation);
  }

  itemsIn(representation: Entity): ReadonlySet<Entity> {
    const items = this.#items.get(representation) ?? new Set(representation.as("REPRESENTATION").entities(1));
    this.#items.set(representation, items);
    return items;
  }

  itemsOf(owner: Entity): Entity[] {
    return this.of(owner).flatMap((representation) => [...this.itemsIn(representation)]);
  }

  #add(owner: Entity, representation: Entity): void {
    this.#representations.add(owner, representation);
    if (!this.#owners.has(representation)) this.#owners.set(representation, owner);
  }

  /** A part's solids are most often in a second representation, which is only related to its first. */
  #addRelated(relationships: readonly Entity[]): void {
    const neighbours = new Groups<Entity, Entity>();
    for (const [one, other] of relationships.map(sidesOf)) {
      neighbours.add(one, other);
      neighbours.add(other, one);
    }
    const named = new Set(this.#owners.keys());
    for (const side of relationships.filter((each) => each.is(WITH_TRANSFORMATION)).flatMap(sidesOf)) {
      if (!named.has(side)) this.#moved.add(side);
    }
    for (const [owner, representations] of this.#representations) {
      const related = representations.flatMap((representation) => neighbours.of(representation));
      for (const representation of new Set(related)) {
        if (!named.has(representation)) this.#add(owner, representation);
      }
    }
  }
}
