// Scripts pass the same few names over and over, and comparing one is quicker than decoding it again.

const SLOTS = 256;
const MAX_KEPT_LENGTH = 40;

const recent: string[] = Array(SLOTS).fill("");

function matchesAt(text: string, bytes: Buffer, start: number): boolean {
  for (let position = 0; position < text.length; position++) {
    if (text.charCodeAt(position) !== bytes[start + position]) return false;
  }
  return true;
}

export function readLatin1(bytes: Buffer, start: number, length: number): string {
  const slot = (start >> 3) % SLOTS;
  const known = recent[slot];
  if (known?.length === length && matchesAt(known, bytes, start)) return known;
  const text = bytes.toString("latin1", start, start + length);
  if (length <= MAX_KEPT_LENGTH) recent[slot] = text;
  return text;
}
