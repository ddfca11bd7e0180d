// The compression of [MS-OVBA] 2.4.1: chunks of at most 4096 bytes, each a run of literal bytes and copies.
import { damaged, FormatError, truncated } from "../format-error.ts";

const SIGNATURE = 1;
const CHUNK_SIZE = 4096;
const HEADER_SIZE = 2;
const MIN_COPY_LENGTH = 3;
const MIN_OFFSET_BITS = 4;

/** `what` names the data in errors. */
export function decompress(bytes: Uint8Array, what: string, maxBytes: number): Uint8Array {
  if (bytes[0] !== SIGNATURE) damaged(`${what} is not compressed as VBA does it`);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let at = 1; at + HEADER_SIZE <= bytes.length; ) {
    const header = wordAt(bytes, at);
    if (((header >> 12) & 0b111) !== 0b011) damaged(`${what} has a bad chunk at byte ${at}`);
    const end = at + (header & 0xfff) + 3;
    if (end > bytes.length) truncated(`${what} ends inside a chunk`);
    const data = bytes.subarray(at + HEADER_SIZE, end);
    const chunk = header & 0x8000 ? expand(data, what) : data;
    chunks.push(chunk);
    size += chunk.length;
    if (size > maxBytes)
      throw new FormatError(`is too large: it has more code than a project may have, in ${what}`);
    at = end;
  }
  const whole = new Uint8Array(size);
  let start = 0;
  for (const chunk of chunks) {
    whole.set(chunk, start);
    start += chunk.length;
  }
  return whole;
}

function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8);
}

function expand(data: Uint8Array, what: string): Uint8Array {
  const chunk: number[] = [];
  for (let at = 0; at < data.length; ) {
    const flags = data[at++] ?? 0;
    for (let bit = 0; bit < 8 && at < data.length; bit++) {
      if (flags & (1 << bit)) {
        copy(chunk, wordAt(data, at), what);
        at += 2;
      } else chunk.push(data[at++] ?? 0);
    }
    if (chunk.length > CHUNK_SIZE) damaged(`${what} has a chunk of more than ${CHUNK_SIZE} bytes`);
  }
  return Uint8Array.from(chunk);
}

/** The further into the chunk, the more of a token's bits are its offset. A copy may overlap what it makes. */
function copy(chunk: number[], token: number, what: string): void {
  const offsetBits = Math.max(MIN_OFFSET_BITS, Math.ceil(Math.log2(chunk.length)));
  const length = (token & (0xffff >> offsetBits)) + MIN_COPY_LENGTH;
  const from = chunk.length - (token >> (16 - offsetBits)) - 1;
  if (from < 0) damaged(`${what} copies from before its start`);
  for (let step = 0; step < length; step++) chunk.push(chunk[from + step] ?? 0);
}
