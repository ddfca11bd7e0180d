import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { onlyKept } from "#catia/automation/model/kept-values.ts";
import { comInterface, type Extension, implement, invalidArgument, method, out, settable, t } from "#com";
import { CatProjectionMode } from "../model/enumerations.ts";
import {
  directionOf,
  FlatViewpoint,
  SpatialViewpoint,
  type View,
  type ViewHolder,
  type Viewpoint,
} from "../model/viewpoints.ts";

export const xyz = t.doubles("x", "y", "z");
const xy = t.doubles("x", "y");

const positive = t.converted(
  t.double,
  (value): number => (value > 0 ? value : invalidArgument(`the value must be above 0, but is ${value}`)),
  (value) => value,
);

export class Viewpoint3D extends comInterface({
  name: "Viewpoint3D",
  base: AnyObject,
  iid: "809b55ca-39cc-0000-0280-030ba6000000",
  backedBy: SpatialViewpoint,
  doc: "Where the eye of a viewer or a camera is, and where it looks. Changing it changes that viewer or camera.",
}) {
  GetOrigin = method("Where the eye is, in mm.", { origin: out(xyz) });
  PutOrigin = method(onlyKept("Moves the eye."), { origin: xyz });
  GetSightDirection = method("From the eye to the target, with the length 1.", { direction: out(xyz) });
  PutSightDirection = method(onlyKept("Sets where the eye looks."), { direction: xyz });
  GetUpDirection = method("What is up on the screen, with the length 1.", { direction: out(xyz) });
  PutUpDirection = method(onlyKept("Sets what is up on the screen."), { direction: xyz });
  FocusDistance = settable(onlyKept("From the eye to the target, in mm."), positive);
  ProjectionMode = settable(onlyKept("Perspective (conic) or parallel (cylindric)."), CatProjectionMode);
  Zoom = settable(onlyKept("The scale of a parallel projection."), positive);
  FieldOfView = settable(onlyKept("Half the angle of a perspective, in degrees."), positive);
}

export class Viewpoint2D extends comInterface({
  name: "Viewpoint2D",
  base: AnyObject,
  iid: "80ba69b0-6ca4-0000-0280-030ba6000000",
  backedBy: FlatViewpoint,
  doc: "The centre and the scale of a flat viewer or camera.",
}) {
  GetOrigin = method("The centre, in mm.", { origin: out(xy) });
  PutOrigin = method(onlyKept("Moves the centre."), { origin: xy });
  Zoom = settable(onlyKept("The scale."), positive);
}

function partOfView<Key extends keyof View>(key: Key) {
  return {
    get: ({ view }: Viewpoint): View[Key] => view[key],
    set: (viewpoint: Viewpoint, value: View[Key]): void => viewpoint.change({ [key]: value }),
  };
}

function copyView(holder: ViewHolder, { view }: Viewpoint): void {
  holder.view = view;
}

export const VIEWPOINT_DOC = "Its viewpoint. Assigning another copies that one's values.";

/** The bodies of the viewpoint properties of viewers and cameras. */
export const spatialViewpoint = {
  get: (holder: ViewHolder): SpatialViewpoint => SpatialViewpoint.of(holder),
  set: copyView,
};
export const flatViewpoint = {
  get: (holder: ViewHolder): FlatViewpoint => FlatViewpoint.of(holder),
  set: copyView,
};

export const viewpointExtensions: Extension[] = [
  implement(Viewpoint3D, SpatialViewpoint, {
    GetOrigin: ({ view }) => view.origin,
    PutOrigin: (viewpoint, { origin }) => viewpoint.change({ origin }),
    GetSightDirection: ({ view }) => view.sight,
    PutSightDirection: (viewpoint, { direction }) => viewpoint.change({ sight: directionOf(direction) }),
    GetUpDirection: ({ view }) => view.up,
    PutUpDirection: (viewpoint, { direction }) => viewpoint.change({ up: directionOf(direction) }),
    FocusDistance: partOfView("focusDistance"),
    ProjectionMode: partOfView("projection"),
    Zoom: partOfView("zoom"),
    FieldOfView: partOfView("fieldOfView"),
  }),
  implement(Viewpoint2D, FlatViewpoint, {
    GetOrigin: ({ view: { origin } }) => [origin[0], origin[1]],
    PutOrigin: (viewpoint, { origin }) => viewpoint.change({ origin: [...origin, 0] }),
    Zoom: partOfView("zoom"),
  }),
];
