import { encode } from "fast-png";
import type { Bitmap } from "../picture/picture.ts";

/** The signature and the first chunk, after which the resolution may stand. */
const HEADER_LENGTH = 33;
const CRC_POLYNOMIAL = 0xedb88320;

/** A PNG file of some pixels. The same pixels give the same bytes on every machine. */
export function encodePng({ width, height, data, pixelsPerMillimetre }: Bitmap): Uint8Array {
  const file = encode({ width, height, data, channels: 4 });
  if (pixelsPerMillimetre === undefined) return file;
  const resolution = resolutionChunk(Math.max(1, Math.round(pixelsPerMillimetre * 1000)));
  const bytes = new Uint8Array(file.length + resolution.length);
  bytes.set(file.subarray(0, HEADER_LENGTH));
  bytes.set(resolution, HEADER_LENGTH);
  bytes.set(file.subarray(HEADER_LENGTH), HEADER_LENGTH + resolution.length);
  return bytes;
}

/** fast-png reads this chunk, but does not write it. */
function resolutionChunk(pixelsPerMetre: number): Uint8Array {
  const word = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
  const content = [...word(pixelsPerMetre), ...word(pixelsPerMetre), 1];
  const named = [...new TextEncoder().encode("pHYs"), ...content];
  return Uint8Array.from([...word(content.length), ...named, ...word(crcOf(named))]);
}

function crcOf(bytes: readonly number[]): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  }
  return ~crc;
}
