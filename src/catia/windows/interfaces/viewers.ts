import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { keep, kept, onlyKept, onlyOnScreen } from "#catia/automation/model/kept-values.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  implement,
  method,
  out,
  property,
  settable,
  t,
} from "#com";
import { minus } from "#geometry/space/vector.ts";
import { CameraList } from "../model/cameras.ts";
import { capture } from "../model/capture.ts";
import {
  CatCaptureFormat,
  CatClippingMode,
  CatLightingMode,
  CatNavigationStyle,
  CatRenderingMode,
  CatSpecsLayout,
} from "../model/enumerations.ts";
import {
  FlatViewer,
  Light,
  LightList,
  SpatialViewer,
  TreeViewer,
  ViewerList,
  WindowViewer,
  ZOOM_STEP,
} from "../model/viewers.ts";
import { directionOf, withModelTurned } from "../model/viewpoints.ts";
import { anyCamera } from "./cameras.ts";
import {
  flatViewpoint,
  spatialViewpoint,
  VIEWPOINT_DOC,
  Viewpoint2D,
  Viewpoint3D,
  xyz,
} from "./viewpoints.ts";

const rgb = t.doubles("red", "green", "blue");

export class Viewer extends comInterface({
  name: "Viewer",
  base: AnyObject,
  iid: "80ba5f08-1dab-0000-0280-030ba6000000",
  backedBy: WindowViewer,
  doc: "A pane of a window. Only `CaptureToFile` draws what it would show.",
}) {
  FullScreen = settable(onlyKept("Whether it fills the screen."), t.boolean);
  GetBackgroundColor = method("The background's color, in parts from 0 to 1.", { color: out(rgb) });
  PutBackgroundColor = method(onlyKept("Sets the background's color."), { color: rgb });
  Width = property("Its window's width, in pixels.", t.long);
  Height = property("Its window's height, in pixels.", t.long);
  Update = method("Would redraw the screen. Nothing follows.");
  Reframe = method("Would fit the model into the screen. Nothing follows, and the viewpoint stays as it is.");
  ZoomIn = method("Multiplies the viewpoint's zoom by 1.25.");
  ZoomOut = method("Divides the viewpoint's zoom by 1.25.");
  NewCamera = method("Adds a camera with its viewpoint to the document, which saves it.", {}, anyCamera);
  Activate = method("Makes it its window's `ActiveViewer`.");
  CaptureToFile = method(
    "Writes a picture of the whole model, as seen along the viewpoint's sight: JPEG, BMP, SVG or PDF, or PNG if the path ends in `.png`.",
    { format: CatCaptureFormat, path: t.string },
  );
}

/** A viewer arrives as its own type. */
export const anyViewer = t.typed(Viewer, { output: "Viewer3D & Viewer2D" });

export class Viewer2D extends comInterface({
  name: "Viewer2D",
  base: Viewer,
  iid: "80ba7f3c-060b-0000-0280-030ba6000000",
  backedBy: FlatViewer,
  doc: "The viewer of a drawing or of a tree.",
}) {
  Viewpoint2D = settable(VIEWPOINT_DOC, Viewpoint2D);
}

export class SpecsViewer extends comInterface({
  name: "SpecsViewer",
  base: Viewer2D,
  iid: "80eca4e1-790b-0000-0280-030ba6000000",
  backedBy: TreeViewer,
  doc: "The viewer of the specification tree.",
}) {
  Layout = settable(onlyKept("How the tree is laid out."), CatSpecsLayout);
}

export class Viewer3D extends comInterface({
  name: "Viewer3D",
  base: Viewer,
  iid: "7f8c8382-d814-0000-0280-030ba6000000",
  backedBy: SpatialViewer,
  doc: "The viewer of a part or a product.",
}) {
  Viewpoint3D = settable(VIEWPOINT_DOC, Viewpoint3D);
  Translate = method("Moves the viewpoint so that the model seems moved by a vector.", { vector: xyz });
  Rotate = method("Moves the viewpoint so that the model seems turned about the target, by degrees.", {
    axis: xyz,
    angle: t.double,
  });
  LightSources = property("Its lights.", LightSources);
  LightingIntensity = settable(onlyKept("From 0 to 1."), t.double);
  LightingMode = settable(onlyKept("Distant lights, or neon."), CatLightingMode);
  NavigationStyle = settable(onlyKept("Examine, walk or fly."), CatNavigationStyle);
  RenderingMode = settable(onlyKept("Shaded, wireframe and so on."), CatRenderingMode);
  NearLimit = settable(onlyKept("From the eye to the near clipping plane, in mm."), t.double);
  FarLimit = settable(onlyKept("From the eye to the far clipping plane, in mm."), t.double);
  ClippingMode = settable(onlyKept("Which clipping planes are used."), CatClippingMode);
  Foggy = settable(onlyKept("Whether distant things fade."), t.boolean);
  Ground = settable(onlyKept("Whether a ground is shown."), t.boolean);
}

export class Viewers extends comInterface({
  name: "Viewers",
  base: Collection,
  iid: "80ba53e7-7fcb-0000-0280-030ba6000000",
  backedBy: ViewerList,
  doc: "The viewers of a window.",
}) {
  Item = method("A viewer by position.", { index: t.long }, anyViewer);
  _NewEnum = enumerator(anyViewer);
}

export class LightSource extends comInterface({
  name: "LightSource",
  base: AnyObject,
  iid: "80ba67b5-bbab-0000-0280-030ba6000000",
  backedBy: Light,
  doc: "A distant light of a viewer.",
}) {
  GetDirection = method("Where it shines, with the length 1.", { direction: out(xyz) });
  PutDirection = method(onlyKept("Sets where it shines."), { direction: xyz });
}

export class LightSources extends comInterface({
  name: "LightSources",
  base: Collection,
  iid: "80ba6760-fb5e-0000-0280-030ba6000000",
  backedBy: LightList,
  doc: "The lights of a viewer. It starts with one.",
}) {
  Item = method("A light by position.", { index: t.long }, LightSource);
  _NewEnum = enumerator(LightSource);
  Add = method(onlyKept("Adds a light."), {}, LightSource);
  Remove = method("Removes the light at a position.", { index: t.long });
}

export const viewerExtensions: Extension[] = [
  implement(Viewer3D, SpatialViewer, {
    Viewpoint3D: spatialViewpoint,
    Translate(viewer, { vector }) {
      viewer.view = { ...viewer.view, origin: minus(viewer.view.origin, vector) };
    },
    Rotate(viewer, { axis, angle }) {
      viewer.view = withModelTurned(viewer.view, directionOf(axis), angle);
    },
    LightSources: (viewer) => LightList.of(viewer),
    LightingIntensity: kept("lightingIntensity"),
    LightingMode: kept("lighting"),
    NavigationStyle: kept("navigation"),
    RenderingMode: kept("rendering"),
    NearLimit: kept("nearLimit"),
    FarLimit: kept("farLimit"),
    ClippingMode: kept("clipping"),
    Foggy: kept("isFoggy"),
    Ground: kept("hasGround"),
  }),
  implement(SpecsViewer, TreeViewer, { Layout: kept("treeLayout") }),
  implement(Viewer2D, FlatViewer, { Viewpoint2D: flatViewpoint }),
  implement(Viewer, WindowViewer, {
    FullScreen: kept("isFullScreen"),
    GetBackgroundColor: (viewer) => viewer.kept.background,
    PutBackgroundColor: (viewer, { color }) => keep(viewer, "background", color),
    Width: ({ owner }) => owner.kept.width,
    Height: ({ owner }) => owner.kept.height,
    Update: onlyOnScreen,
    Reframe: onlyOnScreen,
    CaptureToFile: (viewer, { format, path }) => capture(viewer, format, path),
    ZoomIn: (viewer) => viewer.zoomBy(ZOOM_STEP),
    ZoomOut: (viewer) => viewer.zoomBy(1 / ZOOM_STEP),
    NewCamera: (viewer) =>
      CameraList.of(viewer.owner.document).add(viewer.view, viewer instanceof FlatViewer),
    Activate: (viewer) => keep(ViewerList.of(viewer.owner), "active", viewer),
  }),
  implement(Viewers, ViewerList, itemAccess),

  implement(LightSource, Light, {
    GetDirection: (light) => light.kept.direction,
    PutDirection: (light, { direction }) => keep(light, "direction", directionOf(direction)),
  }),
  implement(LightSources, LightList, {
    ...itemAccess,
    Add(list) {
      const light = new Light(list);
      keep(list, "lights", [...list.items, light]);
      return light;
    },
    Remove(list, { index }) {
      const removed = list.item(index);
      keep(
        list,
        "lights",
        list.items.filter((light) => light !== removed),
      );
    },
  }),
];
