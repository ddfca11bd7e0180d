// The objects of a PDF file, and its table of where they are.
import { zlibSync } from "fflate";
import { rounded } from "../picture/picture.ts";

/** Entries whose values are in PDF's syntax already. */
export type Entries = Readonly<Record<string, string | number | undefined>>;

export function dictionary(entries: Entries): string {
  const given = Object.entries(entries).filter(([, value]) => value !== undefined);
  return `<< ${given.map(([key, value]) => `/${key} ${value}`).join(" ")} >>`;
}

export function numbers(values: readonly number[], decimals = 4): string {
  return values.map((value) => rounded(value, decimals)).join(" ");
}

export function hexCode(code: number): string {
  return code.toString(16).padStart(4, "0");
}

/** As UTF-16, in hexadecimal, so that no character needs an escape. */
export function hexText(text: string): string {
  return Array.from({ length: text.length }, (_, index) => hexCode(text.charCodeAt(index))).join("");
}

export function textString(text: string): string {
  return `<feff${hexText(text)}>`;
}

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** The second line tells programs that the file is binary. */
const HEADER = "%PDF-1.7\n%µ¶\n";

/** It holds no date and no random id, and fflate compresses alike on every machine, so the same input gives the same bytes. */
export class PdfFile {
  readonly #objects = new Map<string, Uint8Array[]>();

  /** A reference to an object that is given later. */
  reserve(): string {
    const reference = `${this.#objects.size + 1} 0 R`;
    this.#objects.set(reference, []);
    return reference;
  }

  add(entries: Entries, reference = this.reserve()): string {
    this.#objects.set(reference, [encode(dictionary(entries))]);
    return reference;
  }

  addStream(content: string | Uint8Array, entries: Entries = {}): string {
    const packed = zlibSync(typeof content === "string" ? encode(content) : content);
    const head = dictionary({ ...entries, Filter: "/FlateDecode", Length: packed.length });
    const reference = this.reserve();
    this.#objects.set(reference, [encode(`${head}\nstream\n`), packed, encode("\nendstream")]);
    return reference;
  }

  toBytes(trailer: Entries): Uint8Array {
    const parts: Uint8Array[] = [];
    let length = 0;
    const append = (part: Uint8Array): void => {
      parts.push(part);
      length += part.length;
    };
    append(encode(HEADER));
    const table = ["0000000000 65535 f \n"];
    for (const [reference, body] of this.#objects) {
      table.push(`${String(length).padStart(10, "0")} 00000 n \n`);
      [encode(reference.replace("R", "obj\n")), ...body, encode("\nendobj\n")].forEach(append);
    }
    const end = `trailer\n${dictionary({ Size: table.length, ...trailer })}\nstartxref\n${length}\n%%EOF\n`;
    append(encode(`xref\n0 ${table.length}\n${table.join("")}${end}`));

    const bytes = new Uint8Array(length);
    let offset = 0;
    for (const part of parts) {
      bytes.set(part, offset);
      offset += part.length;
    }
    return bytes;
  }
}
