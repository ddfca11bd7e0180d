// PNG, JPEG and BMP files, as pixels.
import { decode as decodeBmp } from "bmp-ts";
import { type DecodedPng, decode as decodePng, hasPngSignature } from "fast-png";
import { decode as decodeJpeg } from "jpeg-js";
import { damaged, FormatError } from "../format-error.ts";
import type { Bitmap } from "../picture/picture.ts";

const MAX_MEGAPIXELS = 25;
const MILLIMETRES_PER_INCH = 25.4;

export type BitmapFormat = "png" | "jpeg" | "bmp";

/** Which format a file has, by its content. */
function bitmapFormatOf(bytes: Uint8Array): BitmapFormat | undefined {
  if (hasPngSignature(bytes)) return "png";
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return "jpeg";
  return bytes[0] === 0x42 && bytes[1] === 0x4d ? "bmp" : undefined;
}

export function decodeBitmap(bytes: Uint8Array): Bitmap {
  const format = bitmapFormatOf(bytes);
  if (!format) throw new FormatError("is not a PNG, JPEG or BMP file");
  try {
    const bitmap = { png: readPng, jpeg: readJpeg, bmp: readBmp }[format](bytes);
    return bitmap.width > 0 && bitmap.height > 0 ? bitmap : damaged("it has no pixels");
  } catch (error) {
    if (error instanceof FormatError || !(error instanceof Error)) throw error;
    return /maxResolution/.test(error.message) ? refuseSize() : damaged(error.message);
  }
}

function refuseSize(): never {
  throw new FormatError(`has more than ${MAX_MEGAPIXELS} million pixels`);
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function readPng(bytes: Uint8Array): Bitmap {
  const header = viewOf(bytes);
  if (header.getUint32(16) * header.getUint32(20) > MAX_MEGAPIXELS * 1e6) refuseSize();
  const png = decodePng(bytes);
  const { width, height, resolution } = png;
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data.set(pixelOfPng(png, x, y), 4 * (y * width + x));
  }
  const pixelsPerMillimetre = (resolution?.unit === 1 && resolution.x / 1000) || undefined;
  return { width, height, data, pixelsPerMillimetre };
}

function pixelOfPng(png: DecodedPng, x: number, y: number): number[] {
  const { width, data, depth, channels, palette, transparency } = png;
  const max = 2 ** depth - 1;
  const samples: number[] = [];
  if (depth < 8) {
    const byte = data[y * Math.ceil((width * depth) / 8) + ((x * depth) >> 3)] ?? 0;
    samples.push((byte >> (8 - depth - ((x * depth) % 8))) & max);
  } else {
    for (let channel = 0; channel < channels; channel++) {
      samples.push(data[(y * width + x) * channels + channel] ?? 0);
    }
  }
  if (palette && channels === 1) {
    const [red = 0, green = 0, blue = 0, opacity = 255] = palette[samples[0] ?? 0] ?? [];
    return [red, green, blue, opacity];
  }
  const isClear = transparency !== undefined && samples.every((sample, at) => sample === transparency[at]);
  const [first = 0, second, third = 0, fourth] = samples.map((sample) => Math.round((sample * 255) / max));
  const opacity = isClear ? 0 : 255;
  return channels < 3
    ? [first, first, first, second ?? opacity]
    : [first, second ?? 0, third, fourth ?? opacity];
}

function readJpeg(bytes: Uint8Array): Bitmap {
  const { width, height, data } = decodeJpeg(bytes, { useTArray: true, maxResolutionInMP: MAX_MEGAPIXELS });
  // A JFIF header gives the dots in an inch or in a centimetre.
  const isJfif = new TextDecoder().decode(bytes.subarray(6, 10)) === "JFIF";
  const unit = isJfif ? [undefined, MILLIMETRES_PER_INCH, 10][bytes[13] ?? 0] : undefined;
  return {
    width,
    height,
    data,
    pixelsPerMillimetre: (unit && viewOf(bytes).getUint16(14) / unit) || undefined,
  };
}

function readBmp(bytes: Uint8Array): Bitmap {
  const options = { toRGBA: true, maxResolutionInMP: MAX_MEGAPIXELS };
  const { width, height, data, hr } = decodeBmp(Buffer.from(bytes), options);
  // Most files leave the fourth byte of every pixel at zero, and mean it to be opaque.
  if (data.every((byte, index) => index % 4 !== 3 || byte === 0)) {
    for (let index = 3; index < data.length; index += 4) data[index] = 255;
  }
  return { width, height, data, pixelsPerMillimetre: hr / 1000 || undefined };
}
