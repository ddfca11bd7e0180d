// Where an instance stands in its assembly. A file says so with a relationship between the representations of the two
// products, or with a mapped item.

import { type AxisSystem, axisSystemFrom, IDENTITY, transformBetween } from "#geometry/space/axis-system.ts";
import { times, unit, type Vector } from "#geometry/space/vector.ts";
import type { Attributes, Entity } from "./entity.ts";
import { Groups, mappedBy, type Shapes, sidesOf, WITH_TRANSFORMATION } from "./shapes.ts";
import { lengthUnitOf } from "./units.ts";

export const OPERATOR = "CARTESIAN_TRANSFORMATION_OPERATOR_3D";
const MAX_SCALE_ERROR = 1e-9;

/** An instance as the file has it, with the product definitions of its assembly and of its own product. */
export interface Usage {
  readonly entity: Entity;
  readonly name: string;
  readonly description: string;
  readonly assembly: Entity;
  readonly component: Entity;
}

function vectorOf(entity: Entity, type: "CARTESIAN_POINT" | "DIRECTION"): Vector {
  const [x, y, z] = entity.require(type).as(type, 1).numbers(0);
  if (x === undefined || y === undefined || z === undefined) return entity.damaged("needs three numbers");
  return [x, y, z];
}

function directionAt(attributes: Attributes, position: number): Vector | undefined {
  if (!attributes.has(position)) return undefined;
  const direction = attributes.entity(position);
  return unit(vectorOf(direction, "DIRECTION")) ?? direction.damaged("has no length");
}

export class Placements {
  /** The mapped items that place instances, and so are not geometry of their assemblies. */
  readonly usedItems = new Set<Entity>();
  /** For each assembly, its mapped items that no instance has taken yet, by the product that they show. */
  readonly #freeItems = new Map<Entity, Groups<Entity | undefined, [item: Entity, holder: Entity]>>();

  constructor(
    private readonly shapes: Shapes,
    private readonly warn: (message: string) => void,
  ) {}

  /** Nothing if the placement is of a kind that is not read. An instance that the file does not place is unmoved. */
  of(usage: Usage): AxisSystem | undefined {
    const relationship = this.shapes.relationshipOf(usage.entity);
    const placement = relationship ? this.#fromRelationship(relationship, usage) : this.#fromMapping(usage);
    if (placement?.every(Number.isFinite) === false) usage.entity.damaged("is placed too far away");
    return placement;
  }

  #fromRelationship(relationship: Entity, { assembly, component }: Usage): AxisSystem | undefined {
    if (!relationship.is(WITH_TRANSFORMATION)) return IDENTITY;
    const { shapes } = this;
    const [first, second] = sidesOf(relationship);
    // The component should come first, but SolidWorks writes the assembly first.
    const isInOrder = shapes.belongsTo(first, component) || shapes.belongsTo(second, assembly);
    const isSwapped =
      !isInOrder && (shapes.belongsTo(first, assembly) || shapes.belongsTo(second, component));
    const transformation = relationship.as(WITH_TRANSFORMATION, 4).entity(0);
    const [inFirst, inSecond] = transformation.is("ITEM_DEFINED_TRANSFORMATION")
      ? this.#pairedAxes(transformation, first, second)
      : [IDENTITY, this.#axes(transformation, second)];
    if (!inFirst || !inSecond) return undefined;
    return isSwapped ? transformBetween(inSecond, inFirst) : transformBetween(inFirst, inSecond);
  }

  /** The axes in the first representation and those in the second, in whichever order the file has them. */
  #pairedAxes(transformation: Entity, first: Entity, second: Entity): (AxisSystem | undefined)[] {
    const attributes = transformation.as("ITEM_DEFINED_TRANSFORMATION");
    const [one, other] = [attributes.entity(2), attributes.entity(3)];
    const matches = (inFirst: Entity, inSecond: Entity): number =>
      Number(this.shapes.itemsIn(first).has(inFirst)) + Number(this.shapes.itemsIn(second).has(inSecond));
    const [inFirst, inSecond] = matches(other, one) > matches(one, other) ? [other, one] : [one, other];
    return [this.#axes(inFirst, first), this.#axes(inSecond, second)];
  }

  #fromMapping(usage: Usage): AxisSystem | undefined {
    const found = this.#mappedItemsOf(usage.entity)[0] ?? this.#takeFreeItem(usage);
    if (!found) return IDENTITY;
    const [item, holder] = found;
    this.usedItems.add(item);
    const attributes = item.as("MAPPED_ITEM", 1);
    const from = this.#axes(attributes.entity(0).as("REPRESENTATION_MAP").entity(0), mappedBy(item));
    const to = this.#axes(attributes.entity(1), holder);
    return from && to && transformBetween(from, to);
  }

  #mappedItemsOf(owner: Entity): [item: Entity, holder: Entity][] {
    return this.shapes.of(owner).flatMap((holder) => {
      const items = [...this.shapes.itemsIn(holder)].filter((item) => item.is("MAPPED_ITEM"));
      return items.map((item): [Entity, Entity] => [item, holder]);
    });
  }

  /** For a file that lists mapped items in the assembly's shape, and does not say which is for which instance. */
  #takeFreeItem({ entity, assembly, component, name }: Usage): [item: Entity, holder: Entity] | undefined {
    let byProduct = this.#freeItems.get(assembly);
    if (!byProduct) {
      byProduct = new Groups();
      for (const found of this.#mappedItemsOf(assembly))
        byProduct.add(this.shapes.ownerOf(mappedBy(found[0])), found);
      this.#freeItems.set(assembly, byProduct);
    }
    const free = byProduct.get(component) ?? [];
    const named = free.findIndex(
      ([item]) => item === entity || (name !== "" && item.as("REPRESENTATION_ITEM").text(0) === name),
    );
    if (named < 0 && free.length > 1)
      this.warn(
        "it does not say which placement is for which instance of a part, so they are paired in order",
      );
    return free.splice(Math.max(named, 0), 1)[0];
  }

  #axes(item: Entity, representation: Entity): AxisSystem | undefined {
    if (item.is(OPERATOR)) return this.#operator(item, representation);
    if (!item.is("AXIS2_PLACEMENT_3D")) return undefined;
    const origin = this.#point(item.as("PLACEMENT", 1).entity(0), representation);
    const directions = item.as("AXIS2_PLACEMENT_3D", 2);
    return axisSystemFrom(origin, directionAt(directions, 0), directionAt(directions, 1));
  }

  /** An operator can mirror, and scale too, which no position can. */
  #operator(item: Entity, representation: Entity): AxisSystem | undefined {
    // Counted from the end, since programs disagree on how many names come first.
    const end = item.types.length === 1 ? -1 : 0;
    const attributes = item.as("CARTESIAN_TRANSFORMATION_OPERATOR");
    if (attributes.has(end - 1) && Math.abs(attributes.number(end - 1) - 1) > MAX_SCALE_ERROR)
      return undefined;
    const origin = this.#point(attributes.entity(end - 2), representation);
    const z = directionAt(item.as(OPERATOR), -1);
    return axisSystemFrom(origin, z, directionAt(attributes, end - 4), directionAt(attributes, end - 3));
  }

  #point(point: Entity, representation: Entity): Vector {
    const coordinates = vectorOf(point, "CARTESIAN_POINT");
    if (coordinates.every((value) => value === 0)) return [0, 0, 0];
    const scale = lengthUnitOf(representation);
    if (scale === undefined) this.warn("it gives positions without a unit of length, which are taken as mm");
    return times(coordinates, scale ?? 1);
  }
}
