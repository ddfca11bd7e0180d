import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import {
  comInterface,
  type Extension,
  fail,
  implement,
  invalidArgument,
  method,
  out,
  property,
  t,
} from "#com";
import { type AxisSystem, compose, orthonormal } from "#geometry/space/axis-system.ts";
import type { ProductFeature } from "../model/product-feature.ts";

export class ProductPosition extends Facet<ProductFeature> {
  readonly name = "Position";
}

const axisSystem = t.doubles("xx", "xy", "xz", "yx", "yy", "yz", "zx", "zy", "zz", "x", "y", "z");

export class Move extends comInterface({
  name: "Move",
  base: AnyObject,
  iid: "8db9ca92-9403-11d1-a5e2-00a0c95af74c",
  backedBy: ProductPosition,
  doc: "Moves a component within its assembly.",
}) {
  MovableObject = property("This same object.", Move);
  Apply = method("Turns the component about the assembly's origin by three axes, then shifts it, in mm.", {
    motion: axisSystem,
  });
}

export class Position extends comInterface({
  name: "Position",
  base: Move,
  iid: "50884df4-9405-11d1-a5e2-00a0c95af74c",
  backedBy: ProductPosition,
  doc: "Where a component stands in its own assembly: its x, y and z axes, then its origin in mm.",
}) {
  GetComponents = method("The twelve numbers.", { components: out(axisSystem) });
  SetComponents = method("Places the component. Axes that are nearly square are made exactly so.", {
    components: axisSystem,
  });
}

function rigid(system: AxisSystem): AxisSystem {
  return orthonormal(system) ?? invalidArgument("the first nine numbers must be three axes at right angles");
}

function place(product: ProductFeature, system: AxisSystem): void {
  if (!product.isPlain) fail(`${product.name} has no place in 3D; move it with SchMovable`);
  if (!product.isInstance) fail(`${product.name} is a reference, and only an instance has a position`);
  product.axisSystem = system;
}

export const positionExtensions: Extension[] = [
  implement(Position, ProductPosition, {
    GetComponents: ({ owner }) => owner.axisSystem,
    SetComponents: ({ owner }, { components }) => place(owner, rigid(components)),
  }),
  implement(Move, ProductPosition, {
    MovableObject: (position) => position,
    Apply: ({ owner }, { motion }) => place(owner, compose(rigid(motion), owner.axisSystem)),
  }),
];
