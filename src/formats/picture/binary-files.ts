// PDF, PNG and other image files. Their libraries are large, so each is loaded when it is first needed.
import loadDecoder from "../bitmap/decode.ts?lazy";
import loadEncoder from "../bitmap/encode.ts?lazy";
import loadPngEncoder from "../bitmap/encode-png.ts?lazy";
import loadPdfWriter from "../pdf/write.ts?lazy";
import loadPngWriter from "../png/write.ts?lazy";
import type { Bitmap, Picture, Rendered } from "./picture.ts";

/** One page at true size for each picture. */
export function picturesToPdf(title: string, pictures: readonly Picture[]): Rendered {
  return loadPdfWriter<typeof import("../pdf/write.ts")>().writePdf(title, pictures);
}

export function pictureToPng(picture: Picture): Rendered {
  return loadPngWriter<typeof import("../png/write.ts")>().writePng(picture);
}

export function bitmapToPng(bitmap: Bitmap): Uint8Array {
  return loadPngEncoder<typeof import("../bitmap/encode-png.ts")>().encodePng(bitmap);
}

export function bitmapToFile(bitmap: Bitmap, format: "png" | "jpeg" | "bmp"): Uint8Array {
  if (format === "png") return bitmapToPng(bitmap);
  return loadEncoder<typeof import("../bitmap/encode.ts")>().encodeBitmap(bitmap, format);
}

/** The pixels of a PNG, JPEG or BMP file. Any other throws a `FormatError`. */
export function readBitmap(bytes: Uint8Array): Bitmap {
  return loadDecoder<typeof import("../bitmap/decode.ts")>().decodeBitmap(bytes);
}
