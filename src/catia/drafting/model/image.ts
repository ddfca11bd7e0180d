import { fail, invalidArgument, quote, type ValueOf } from "#com";
import { FormatError } from "#formats/format-error.ts";
import { readBitmap } from "#formats/picture/binary-files.ts";
import type { Bitmap } from "#formats/picture/picture.ts";
import type { Box } from "#geometry/plane/box.ts";
import type { Point } from "#geometry/plane/point.ts";
import { attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { distanceAttribute, pointAttribute, sizeAttribute } from "#model/lengths.ts";
import { CatPictureFormat } from "./enumerations.ts";
import type { ViewFeature } from "./view.ts";

/** For a file that states no resolution. */
const SCREEN_PIXELS_PER_MILLIMETRE = 96 / 25.4;

export type CropSide = "cropLeft" | "cropRight" | "cropTop" | "cropBottom";

function decode(bytes: Uint8Array, name: string): Bitmap {
  try {
    return readBitmap(bytes);
  } catch (error) {
    if (error instanceof FormatError) fail(`${name} ${error.message}`);
    throw error;
  }
}

/** A picture such as a logo. The drawing holds a copy of its file. */
export class ImageFeature extends GraphicFeature {
  static override readonly since = 2;

  /** The file, in Base64. */
  declare content: string;
  declare format: ValueOf<typeof CatPictureFormat>;
  /** Its bottom left corner, in the view's coordinates. */
  declare position: Point;
  /** On the paper, with the margins that are cropped. */
  declare width: number;
  declare height: number;
  declare keepsRatio: boolean;
  declare cropLeft: number;
  declare cropRight: number;
  declare cropTop: number;
  declare cropBottom: number;
  #decoded: { readonly content: string; readonly bitmap: Bitmap } | undefined;

  static {
    defineFeature(
      ImageFeature,
      "DrawingPicture",
      {
        content: attr.string(),
        format: attr.choice(CatPictureFormat.names, "catPictureNONE"),
        position: pointAttribute(),
        width: sizeAttribute(1),
        height: sizeAttribute(1),
        keepsRatio: attr.boolean(true),
        cropLeft: distanceAttribute(),
        cropRight: distanceAttribute(),
        cropTop: distanceAttribute(),
        cropBottom: distanceAttribute(),
      },
      { content: { show: (content) => `${Buffer.byteLength(content, "base64")} bytes` } },
    );
  }

  static addTo(view: ViewFeature, path: string, position: Point): ImageFeature {
    const bytes = view.environment.run.files.read(path);
    const content = Buffer.from(bytes).toString("base64");
    const bitmap = decode(bytes, quote(path));
    const image = view.add("images", view.make(ImageFeature, "Picture", { content, position }));
    image.#decoded = { content, bitmap };
    [image.width, image.height] = image.originalSize;
    return image;
  }

  get bitmap(): Bitmap {
    const { content } = this;
    if (this.#decoded?.content !== content) {
      this.#decoded = { content, bitmap: decode(Buffer.from(content, "base64"), this.name) };
    }
    return this.#decoded.bitmap;
  }

  get originalSize(): Point {
    const { width, height, pixelsPerMillimetre = SCREEN_PIXELS_PER_MILLIMETRE } = this.bitmap;
    return [width / pixelsPerMillimetre, height / pixelsPerMillimetre];
  }

  /** What is left after cropping, in millimetres from its corner. */
  get shownArea(): Box {
    const { cropLeft: minX, cropBottom: minY } = this;
    return { minX, minY, maxX: this.width - this.cropRight, maxY: this.height - this.cropTop };
  }

  /** The cropped margins grow with it. */
  resize(side: "width" | "height", size: number): void {
    const factor = size / this[side];
    const sides = { width: ["cropLeft", "cropRight"], height: ["cropTop", "cropBottom"] } as const;
    for (const each of this.keepsRatio ? (["width", "height"] as const) : [side]) {
      this[each] = each === side ? size : this[each] * factor;
      for (const margin of sides[each]) if (this[margin] > 0) this[margin] *= factor;
    }
  }

  crop(side: CropSide, margin: number): void {
    this[side] = margin;
    const { minX, minY, maxX, maxY } = this.shownArea;
    if (minX >= maxX || minY >= maxY)
      invalidArgument(`a margin of ${margin} mm leaves nothing of ${this.name}`);
  }
}
