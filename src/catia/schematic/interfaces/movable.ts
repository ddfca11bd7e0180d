import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { type Class, comInterface, type Extension, fail, implement, method, t } from "#com";
import { centerOf, EMPTY_BOX, isEmpty, union } from "#geometry/plane/box.ts";
import { coincide, minus, ORIGIN, type Point, TOLERANCE } from "#geometry/plane/point.ts";
import { compose, placement, scaleOf, type Transform } from "#geometry/plane/transform.ts";
import { ComponentFeature, componentOf, GroupFeature } from "../model/component.ts";
import { ConnectableFeature } from "../model/connectable.ts";
import { type DrawnFeature, ImageFeature } from "../model/drawn.ts";
import { setPlacement } from "../model/editing/images.ts";
import { move } from "../model/editing/moving.ts";
import { about, originOf, tidyTransform } from "../model/geometry/fitting.ts";
import { ask } from "../model/hooks/platform.ts";
import { requireScalable } from "../model/rules/component-actions.ts";
import { SchAppScalingRule } from "./hooks/object-hooks.ts";
import { Network } from "./network.ts";
import { anAxisSystem, aPoint, aScale, connectables } from "./value-types.ts";

export class SchMovable extends comInterface({
  name: "SchMovable",
  base: AnyObject,
  iid: "71229b43-d27a-4596-a9c9-d056e5cd700d",
  doc: "Moves a component, a route, a group or a network. Components that are joined directly go along, and connected routes follow and stay orthogonal. A component or a group turns about its origin, and the others about their middle.",
}) {
  Transform = method(
    "Applies a transformation: the x axis, the y axis and the origin that the sheet's go to.",
    { matrix: anAxisSystem },
  );
  Translate = method("Moves it by a vector.", { vector: aPoint });
  Rotate = method("Turns it anticlockwise by an angle in radians.", { angle: t.double });
  Scale = method("Enlarges it by a factor.", { factor: aScale });
  ScaleSelectedObjects = method("Enlarges the components in a list, each about its own origin.", {
    objects: connectables,
    factor: aScale,
  });
}

export class SchMovable2 extends comInterface({
  name: "SchMovable2",
  base: AnyObject,
  iid: "10eee4ae-16a5-4c7c-bfc9-f29eb3926dd5",
  doc: "Turns a component, a route, a group or a network about any point.",
}) {
  RotateAtPoint = method("Turns it anticlockwise by an angle in radians.", {
    angle: t.double,
    center: aPoint,
  });
}

type Movable = ConnectableFeature | Network;

function drawnOf(movable: Movable): DrawnFeature[] {
  const members = movable instanceof GroupFeature || movable instanceof Network ? movable.members : [movable];
  const drawn = members.flatMap((member) => member.drawn);
  return drawn.length > 0 ? drawn : fail(`${movable.name} is not on a sheet, and so cannot be moved`);
}

function pivotOf(movable: Movable): Point {
  if (movable instanceof GroupFeature) return originOf(movable.axis);
  const drawn = drawnOf(movable);
  const [first] = drawn;
  if (movable instanceof ComponentFeature && first instanceof ImageFeature) return originOf(first.placement);
  const box = drawn.reduce((all, each) => union(all, each.box), EMPTY_BOX);
  return isEmpty(box) ? ORIGIN : centerOf(box);
}

function transform(movable: Movable, motion: Transform): void {
  const drawn = drawnOf(movable);
  if (Math.abs(scaleOf(motion) - 1) > TOLERANCE) {
    for (const image of drawn.filter((each) => each instanceof ImageFeature)) requireScalable(image);
  }
  move(drawn, motion);
  if (movable instanceof GroupFeature) movable.axis = tidyTransform(compose(motion, movable.axis));
}

/** Scales images where they stand. Of those that are joined, the one with the lowest priority stays in place. */
function scaleEach(objects: readonly Movable[], factor: number): void {
  const images = [...new Set(objects.flatMap(drawnOf))].filter((drawn) => drawn instanceof ImageFeature);
  const places = images.map((image) => ({
    image,
    origin: originOf(image.placement),
    priority: ask(componentOf(image), SchAppScalingRule, (hooks) => hooks.AppGetScalingPriority({})),
  }));
  for (const image of images) {
    requireScalable(image);
    setPlacement(image, compose(image.placement, placement(ORIGIN, 0, factor)));
  }
  for (const { image, origin } of places.sort((a, b) => a.priority - b.priority).reverse()) {
    const now = originOf(image.placement);
    if (!coincide(now, origin)) move([image], placement(minus(origin, now)));
  }
}

export const movableExtensions: Extension[] = [ConnectableFeature, Network].flatMap(
  (hostClass: Class<Movable>) => [
    implement(SchMovable, hostClass, {
      Transform: (movable, { matrix }) => transform(movable, matrix),
      Translate: (movable, { vector }) => transform(movable, placement(vector)),
      Rotate: (movable, { angle }) => transform(movable, about(pivotOf(movable), placement(ORIGIN, angle))),
      Scale(movable, { factor }) {
        if (movable instanceof ComponentFeature && movable.isInstance) scaleEach([movable], factor);
        else transform(movable, about(pivotOf(movable), placement(ORIGIN, 0, factor)));
      },
      ScaleSelectedObjects: (_, { objects, factor }) => scaleEach(objects, factor),
    }),
    implement(SchMovable2, hostClass, {
      RotateAtPoint: (movable, { angle, center }) =>
        transform(movable, about(center, placement(ORIGIN, angle))),
    }),
  ],
);
