// Writes a `.catvba` file with as little as [MS-OVBA] lets a reader find its modules by.
import CFB from "cfb";
import iconv from "iconv-lite";

const ROOT = "/apc/The VBA Project/_VBA_Project";
/** With a flag byte for every eight, this many literal bytes fit in a chunk. */
const LITERALS_PER_CHUNK = 3640;
const CACHE = Buffer.from("compiled code, which a reader skips");

function number(value: number, size: number) {
  const bytes = Buffer.alloc(size);
  bytes.writeUIntLE(value, 0, size);
  return bytes;
}

function piecesOf(bytes: Buffer, size: number) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
    bytes.subarray(n * size, (n + 1) * size),
  );
}

function compress(bytes: Buffer) {
  const chunks = piecesOf(bytes, LITERALS_PER_CHUNK).map((chunk) => {
    const data = Buffer.concat(piecesOf(chunk, 8).flatMap((eight) => [number(0, 1), eight]));
    return Buffer.concat([number(0xb000 | (data.length - 1), 2), data]);
  });
  return Buffer.concat([number(1, 1), ...chunks]);
}

const record = (id: number, data: Buffer = Buffer.alloc(0)) =>
  Buffer.concat([number(id, 2), number(data.length, 4), data]);

export function catvbaOf(modules: { name: string; kind: string; text: string }[], codePage = 1252) {
  const encode = (text: string) => iconv.encode(text, `cp${codePage}`);
  const file = CFB.utils.cfb_new();
  const records = [record(0x03, number(codePage, 2)), record(0x09, number(1, 4)), number(0, 2)];
  for (const { name, kind, text } of modules) {
    records.push(
      record(0x19, encode(name)),
      record(0x1a, encode(name)),
      record(0x31, number(CACHE.length, 4)),
    );
    records.push(record(kind === "standard" ? 0x21 : 0x22), record(0x2b));
    CFB.utils.cfb_add(file, `${ROOT}/VBA/${name}`, Buffer.concat([CACHE, compress(encode(text))]));
  }
  const forms = modules.filter(({ kind }) => kind === "form").map(({ name }) => `BaseClass=${name}\r\n`);
  CFB.utils.cfb_add(file, `${ROOT}/PROJECT`, encode(`Name="Project"\r\n${forms.join("")}`));
  CFB.utils.cfb_add(file, `${ROOT}/VBA/dir`, compress(Buffer.concat([...records, record(0x10)])));
  return new Uint8Array(CFB.write(file, { type: "buffer" }));
}
