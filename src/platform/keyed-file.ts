// V8 takes compiled code from any Node with its own version, and for any source of the same length, and may then crash.
// So such code is stored behind a key: a description of this very Node, and a copy of the source.
import { existsSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";

export function describeNode(): Buffer {
  const { versions, platform, arch, execPath } = process;
  return Buffer.from(`${JSON.stringify([versions, platform, arch, statSync(execPath).size])}\n`);
}

const LENGTH_BYTES = 4;

/** The content, if the file is whole and has this key. */
export function readKeyed(file: string, key: readonly Uint8Array[]): Buffer | undefined {
  if (!existsSync(file)) return undefined;
  let rest = readFileSync(file);
  for (const part of key) {
    if (!rest.subarray(0, part.length).equals(part)) return undefined;
    rest = rest.subarray(part.length);
  }
  const isWhole = rest.length >= LENGTH_BYTES && rest.readUint32LE() === rest.length - LENGTH_BYTES;
  return isWhole ? rest.subarray(LENGTH_BYTES) : undefined;
}

export function writeKeyed(file: string, key: readonly Uint8Array[], content: Uint8Array): void {
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUint32LE(content.length);
  writeFileSync(`${file}.new`, Buffer.concat([...key, length, content]));
  renameSync(`${file}.new`, file);
}
