// The formats of a screen capture, other than PNG.
import { encode as encodeBmp } from "bmp-ts";
import { encode as encodeJpeg } from "jpeg-js";
import type { Bitmap } from "../picture/picture.ts";

const JPEG_QUALITY = 92;

function jpegOf({ width, height, data }: Bitmap): Uint8Array {
  return encodeJpeg({ width, height, data }, JPEG_QUALITY).data;
}

/** The library wants each pixel's bytes in the opposite order. */
function bmpOf({ width, height, data }: Bitmap): Uint8Array {
  return encodeBmp({ width, height, data: Buffer.from(data).swap32(), bitPP: 24 }).data;
}

export function encodeBitmap(bitmap: Bitmap, format: "jpeg" | "bmp"): Uint8Array {
  return format === "jpeg" ? jpegOf(bitmap) : bmpOf(bitmap);
}
