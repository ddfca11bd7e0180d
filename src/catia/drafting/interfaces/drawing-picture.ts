import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection } from "#catia/automation/interfaces/collection.ts";
import { comInterface, type Extension, enumerator, implement, method, settable, t } from "#com";
import { CatPictureFormat } from "../model/enumerations.ts";
import { type CropSide, ImageFeature } from "../model/image.ts";
import { LEFT_OUT } from "../model/left-out.ts";
import { ViewFeature } from "../model/view.ts";
import { coordinates, PartlyReadList, parentIsList, removableItems } from "./members.ts";

export class DrawingPicture extends comInterface({
  name: "DrawingPicture",
  base: AnyObject,
  iid: "5c8b4044-098f-11d6-a3c4-00d0b7ac5749",
  backedBy: ImageFeature,
  doc: "A picture in a view, such as a logo. Its sizes are in mm on the paper.",
}) {
  x = settable("Where its bottom left corner is in the view.", t.double);
  y = settable("Where its bottom left corner is in the view.", t.double);
  width = settable("Its width, with the cropped margins.", t.double);
  height = settable("Its height, with the cropped margins.", t.double);
  ratioLock = settable("Whether its width and height change together, as they do at first.", t.boolean);
  cropLeft = settable("The margin that is hidden on the left.", t.double);
  cropRight = settable("The margin that is hidden on the right.", t.double);
  cropTop = settable("The margin that is hidden at the top.", t.double);
  cropBottom = settable("The margin that is hidden at the bottom.", t.double);
  GetOriginalWidth = method(
    "Its width at its file's resolution, or else at 96 dots to the inch.",
    {},
    t.double,
  );
  GetOriginalHeight = method("Its height at that resolution.", {}, t.double);
  format = settable("How CATIA would compress it. It is kept, and nothing else follows.", CatPictureFormat);
}

export class ImageList extends PartlyReadList<ViewFeature, ImageFeature> {
  readonly name = "Pictures";
  protected readonly topic = LEFT_OUT.components;
  protected readonly known = () => this.owner.images;
}

export class DrawingPictures extends comInterface({
  name: "DrawingPictures",
  base: Collection,
  iid: "5c8b4046-098f-11d6-a3c4-00d0b7ac5749",
  backedBy: ImageList,
  doc: "The pictures of a view.",
}) {
  Item = method("A picture by position or by name.", { index: t.index }, DrawingPicture);
  _NewEnum = enumerator(DrawingPicture);
  Add = method(
    "Copies a PNG, JPEG or BMP file into the drawing.",
    { path: t.string, x: t.double, y: t.double },
    DrawingPicture,
  );
  Remove = method("Deletes a picture.", { index: t.index });
}

function sizeOf(side: "width" | "height") {
  return {
    get: (image: ImageFeature): number => image[side],
    set: (image: ImageFeature, size: number): void => image.resize(side, size),
  };
}

function marginAt(side: CropSide) {
  return {
    get: (image: ImageFeature): number => image[side],
    set: (image: ImageFeature, margin: number): void => image.crop(side, margin),
  };
}

export const pictureExtensions: Extension[] = [
  implement(DrawingPicture, ImageFeature, {
    ...coordinates,
    width: sizeOf("width"),
    height: sizeOf("height"),
    ratioLock: "keepsRatio",
    cropLeft: marginAt("cropLeft"),
    cropRight: marginAt("cropRight"),
    cropTop: marginAt("cropTop"),
    cropBottom: marginAt("cropBottom"),
    GetOriginalWidth: ({ originalSize }) => originalSize[0],
    GetOriginalHeight: ({ originalSize }) => originalSize[1],
    format: "format",
  }),
  parentIsList(ImageFeature, ViewFeature, ImageList),

  implement(DrawingPictures, ImageList, {
    ...removableItems,
    Add: ({ owner }, { path, x, y }) => ImageFeature.addTo(owner, path, [x, y]),
  }),
];
