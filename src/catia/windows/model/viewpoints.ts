// Where the eye is, for a viewer or a camera.

import { Facet, type Hosted } from "#catia/automation/model/automation-object.ts";
import { invalidArgument, type ValueOf } from "#com";
import { radians } from "#geometry/scalars.ts";
import { turned } from "#geometry/space/figures.ts";
import { along, unit, type Vector } from "#geometry/space/vector.ts";
import type { ModelDocument } from "#model/document.ts";
import type { CatProjectionMode } from "./enumerations.ts";

/** A flat view uses only the zoom, and the x and y of the origin. */
export interface View {
  readonly origin: Vector;
  readonly sight: Vector;
  readonly up: Vector;
  /** From the origin to the target, in mm. */
  readonly focusDistance: number;
  readonly zoom: number;
  /** Half the angle of the cone of sight, in degrees. */
  readonly fieldOfView: number;
  readonly projection: ValueOf<typeof CatProjectionMode>;
}

/** A viewer or a camera. Assigning its view can be undone. */
export interface ViewHolder extends Hosted {
  view: View;
}

const FOCUS_DISTANCE = 1000;

export function directionOf(vector: Vector): Vector {
  return unit(vector) ?? invalidArgument("a direction cannot have the length 0");
}

/** The view of the model's origin along a direction. */
function looking(towards: Vector, upwards: Vector): View {
  const sight = directionOf(towards);
  return {
    origin: along([0, 0, 0], sight, -FOCUS_DISTANCE),
    sight,
    up: directionOf(upwards),
    focusDistance: FOCUS_DISTANCE,
    zoom: 1,
    fieldOfView: 15,
    projection: "catProjectionCylindric",
  };
}

export const ISOMETRIC_VIEW: View = looking([-1, -1, -1], [-1, -1, 2]);
export const FLAT_VIEW: View = { ...looking([0, 0, -1], [0, 1, 0]), origin: [0, 0, 0] };

/** The cameras that every part and product has, in CATIA's order. */
export const STANDARD_VIEWS: ReadonlyMap<string, View> = new Map([
  ["* iso", ISOMETRIC_VIEW],
  ["* front", looking([-1, 0, 0], [0, 0, 1])],
  ["* back", looking([1, 0, 0], [0, 0, 1])],
  ["* left", looking([0, 1, 0], [0, 0, 1])],
  ["* right", looking([0, -1, 0], [0, 0, 1])],
  ["* top", looking([0, 0, -1], [-1, 0, 0])],
  ["* bottom", looking([0, 0, 1], [1, 0, 0])],
]);

/** Whether a document is seen in 2D. */
export function isFlat({ type }: ModelDocument): boolean {
  return type.name === "Drawing";
}

/** The view in which the model seems turned about an axis through the target. The eye goes the other way. */
export function withModelTurned(view: View, axis: Vector, degrees: number): View {
  const target = along(view.origin, view.sight, view.focusDistance);
  const sight = turned(view.sight, axis, radians(-degrees));
  const up = turned(view.up, axis, radians(-degrees));
  return { ...view, origin: along(target, sight, -view.focusDistance), sight, up };
}

/** A holder's view, as scripts read and change it. */
export abstract class Viewpoint extends Facet<ViewHolder> {
  get view(): View {
    return this.owner.view;
  }

  change(changes: Partial<View>): void {
    this.owner.view = { ...this.view, ...changes };
  }
}

export class SpatialViewpoint extends Viewpoint {
  readonly name = "Viewpoint3D";
}

export class FlatViewpoint extends Viewpoint {
  readonly name = "Viewpoint2D";
}
