import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  implement,
  method,
  property,
  refine,
  settable,
  t,
  type ValueOf,
} from "#com";
import {
  type AnyCamera,
  CameraFeature,
  CameraList,
  FlatCamera,
  SpatialCamera,
  StandardCamera,
} from "../model/cameras.ts";
import { CatCameraType } from "../model/enumerations.ts";
import { flatViewpoint, spatialViewpoint, VIEWPOINT_DOC, Viewpoint2D, Viewpoint3D } from "./viewpoints.ts";

export class Camera extends comInterface({
  name: "Camera",
  base: AnyObject,
  iid: "80ba687f-12ce-0000-0280-030ba6000000",
  backedBy: [CameraFeature, StandardCamera],
  doc: "A named viewpoint of a document.",
}) {
  Type = property("Whether it is a `Camera2D` or a `Camera3D`.", CatCameraType);
}

export class Camera3D extends comInterface({
  name: "Camera3D",
  base: Camera,
  iid: "80ba692e-035f-0000-0280-030ba6000000",
  backedBy: [SpatialCamera, StandardCamera],
  doc: "A camera of a part or a product.",
}) {
  Viewpoint3D = settable(VIEWPOINT_DOC, Viewpoint3D);
}

export class Camera2D extends comInterface({
  name: "Camera2D",
  base: Camera,
  iid: "80ba68dd-8934-0000-0280-030ba6000000",
  backedBy: FlatCamera,
  doc: "A camera of a drawing.",
}) {
  Viewpoint2D = settable(VIEWPOINT_DOC, Viewpoint2D);
}

/** A camera arrives as its own type. */
export const anyCamera = t.typed(Camera, { output: "Camera3D & Camera2D" });

export class Cameras extends comInterface({
  name: "Cameras",
  base: Collection,
  iid: "80ba682e-7c1b-0000-0280-030ba6000000",
  backedBy: CameraList,
  doc: "The standard cameras of a part or a product, such as `* iso`, then those made with `Viewer.NewCamera`.",
}) {
  Item = method("A camera by position or by name.", { index: t.index }, anyCamera);
  _NewEnum = enumerator(anyCamera);
  Remove = method("Deletes a camera that is not a standard one.", { index: t.index });
}

const cameraBodies = {
  Type: (camera: AnyCamera): ValueOf<typeof CatCameraType> =>
    camera instanceof FlatCamera ? "catCamera2D" : "catCamera3D",
};

export const cameraExtensions: Extension[] = [
  implement(Camera3D, StandardCamera, { Viewpoint3D: spatialViewpoint }),
  implement(Camera, StandardCamera, cameraBodies),
  implement(Camera3D, SpatialCamera, { Viewpoint3D: spatialViewpoint }),
  implement(Camera2D, FlatCamera, { Viewpoint2D: flatViewpoint }),
  implement(Camera, CameraFeature, cameraBodies),
  refine(AnyObject, CameraFeature, { Parent: ({ document }) => CameraList.of(document) }),
  implement(Cameras, CameraList, {
    Item: itemAccess.Item,
    _NewEnum: "listed",
    Remove: (list, { index }) => list.remove(list.item(index)),
  }),
  refine(Collection, CameraList, { Count: ({ listed }) => listed.length, _NewEnum: "listed" }),
];

declare module "#com" {
  interface NamedInterfaces {
    Cameras: typeof Cameras;
  }
}
