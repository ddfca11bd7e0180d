import type { PlacedPicture } from "./workbook.ts";

interface ImageSize {
  readonly type: PlacedPicture["type"];
  /** In pixels. */
  readonly width: number;
  readonly height: number;
}

const MIN_LENGTH = 24;
/** Among the markers from C0 to CF, these do not start a frame. */
const JPEG_TABLES = [0xc4, 0xc8, 0xcc];

function jpegSize(view: DataView): ImageSize | undefined {
  for (let at = 2; at + 9 <= view.byteLength; at += 2 + view.getUint16(at + 2)) {
    const marker = view.getUint8(at + 1);
    if (marker >> 4 === 0xc && !JPEG_TABLES.includes(marker))
      return { type: "jpeg", width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
  }
  return undefined;
}

function statedSize(view: DataView): ImageSize | undefined {
  const start = view.getUint32(0);
  if (start === 0x89504e47) return { type: "png", width: view.getUint32(16), height: view.getUint32(20) };
  if (start === 0x47494638)
    return { type: "gif", width: view.getUint16(6, true), height: view.getUint16(8, true) };
  return start >>> 16 === 0xffd8 ? jpegSize(view) : undefined;
}

/** From the header of a file that a workbook can hold. Nothing is decoded. */
export function imageSize(bytes: Uint8Array): ImageSize | undefined {
  const size =
    bytes.length < MIN_LENGTH
      ? undefined
      : statedSize(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  return size && size.width > 0 && size.height > 0 ? size : undefined;
}
