// Moving, turning and scaling, with the hooks on scaling.

import { ViewFeature } from "#catia/drafting/model/view.ts";
import { fail, invalidArgument } from "#com";
import { centerOf, EMPTY_BOX, isEmpty, union } from "#geometry/plane/box.ts";
import {
  angleOf,
  coincide,
  leftOf,
  minus,
  ORIGIN,
  type Point,
  TOLERANCE,
  tidy,
} from "#geometry/plane/point.ts";
import {
  about,
  compose,
  originOf,
  placement,
  scaleOf,
  type Transform,
  tidyTransform,
} from "#geometry/plane/transform.ts";
import { withinTurn } from "#geometry/scalars.ts";
import { ComponentFeature, componentOf, GroupFeature } from "../component.ts";
import type { ConnectableFeature } from "../connectable.ts";
import { type DrawnFeature, ImageFeature } from "../drawn.ts";
import type { SymbolOrImage } from "../editing/graphics.ts";
import { keepingConnections, move } from "../editing/moving.ts";
import { ask, vetoOf } from "../hooks.ts";
import { Network } from "../network.ts";

export function mayScale(component: ComponentFeature): boolean {
  return ask(component, "AppOKToScale", {});
}

function requireScalable(image: ImageFeature): void {
  const component = componentOf(image);
  if (!mayScale(component)) fail(`${component.name} cannot be scaled: ${vetoOf("AppOKToScale")}`);
}

export type Movable = ConnectableFeature | Network;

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

export function transformMovable(movable: Movable, motion: Transform): void {
  const drawn = drawnOf(movable);
  if (Math.abs(scaleOf(motion) - 1) > TOLERANCE) {
    for (const image of drawn.filter((each) => each instanceof ImageFeature)) requireScalable(image);
  }
  move(drawn, motion);
  if (movable instanceof GroupFeature) movable.axis = tidyTransform(compose(motion, movable.axis));
}

export function rotate(movable: Movable, angle: number, center = pivotOf(movable)): void {
  transformMovable(movable, about(center, placement(ORIGIN, angle)));
}

export function scale(movable: Movable, factor: number): void {
  if (movable instanceof ComponentFeature && movable.isInstance) scaleEach([movable], factor);
  else transformMovable(movable, about(pivotOf(movable), placement(ORIGIN, 0, factor)));
}

/** Scales images where they stand. Of those that are joined, the one with the lowest priority stays in place. */
export function scaleEach(objects: readonly Movable[], factor: number): void {
  const images = [...new Set(objects.flatMap(drawnOf))].filter((drawn) => drawn instanceof ImageFeature);
  const places = images.map((image) => ({
    image,
    origin: originOf(image.placement),
    priority: ask(componentOf(image), "AppGetScalingPriority", {}),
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

export function axesOf(placed: SymbolOrImage): Transform {
  return placed instanceof ViewFeature ? tidyTransform(placed.transform) : placed.placement;
}

export function turnOf([xx, xy]: Transform): number {
  return withinTurn(angleOf([xx, xy]));
}

export function setAxes(placed: SymbolOrImage, axes: Transform): void {
  if (placed instanceof ImageFeature) {
    if (Math.abs(scaleOf(axes) - scaleOf(placed.placement)) > TOLERANCE) requireScalable(placed);
    setPlacement(placed, axes);
    return;
  }
  const [xx, xy, yx, yy] = axes;
  if (!coincide(leftOf([xx, xy]), [yx, yy]))
    invalidArgument("a view can be moved, turned and scaled, but not mirrored or skewed");
  Object.assign(placed, { position: originOf(axes), angle: turnOf(axes), scale: tidy(scaleOf(axes)) });
}

export function changeInPlace(placed: SymbolOrImage, angle: number, factor: number): void {
  const axes = axesOf(placed);
  setAxes(placed, compose(about(originOf(axes), placement(ORIGIN, angle, factor)), axes));
}

function setPlacement(image: ImageFeature, placement: Transform): void {
  keepingConnections([componentOf(image)], () => {
    image.placement = tidyTransform(placement);
  });
}
