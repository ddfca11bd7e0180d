import type { Glyph, Subset } from "fontkit";
import type { Face } from "../fonts/font-book.ts";
import { dictionary, hexCode, hexText, numbers, type PdfFile } from "./file.ts";

/** PDF measures glyphs in thousandths of an em. */
export const UNITS_PER_EM = 1000;
const SYMBOLIC = 4;
const MAX_MAPPINGS_PER_BLOCK = 100;

export interface EmbeddedGlyph {
  readonly code: number;
  readonly width: number;
  /** What a search finds for it. */
  readonly text: string;
}

/** The glyphs of one font that a file uses, with the characters that they stand for. */
export class EmbeddedFont {
  readonly #subset: Subset;
  readonly #glyphs = new Map<number, EmbeddedGlyph>();

  constructor(
    private readonly face: Face,
    /** What pages call it. */
    readonly name: string,
  ) {
    this.#subset = face.createSubset();
    this.include(face.getGlyph(0));
  }

  include(glyph: Glyph): EmbeddedGlyph {
    const embedded = this.#glyphs.get(glyph.id) ?? {
      code: this.#subset.includeGlyph(glyph),
      width: Math.round((glyph.advanceWidth * UNITS_PER_EM) / this.face.unitsPerEm),
      text: glyph.id === 0 ? "\ufffd" : String.fromCodePoint(...glyph.codePoints),
    };
    this.#glyphs.set(glyph.id, embedded);
    return embedded;
  }

  /** Gives the reference to the font. */
  writeTo(file: PdfFile): string {
    const { face } = this;
    const glyphs = [...this.#glyphs.values()];
    const scaled = (...values: number[]): string =>
      numbers(
        values.map((value) => (value * UNITS_PER_EM) / face.unitsPerEm),
        0,
      );
    const isCff = face.getGlyph(0).type === "CFF";
    const program = this.#subset.encode();
    const BaseFont = `/${subsetTag(program)}+${(face.postscriptName ?? "Font").replace(/[^\w-]/g, "")}`;
    const descriptor = file.add({
      Type: "/FontDescriptor",
      FontName: BaseFont,
      Flags: SYMBOLIC,
      FontBBox: `[${scaled(face.bbox.minX, face.bbox.minY, face.bbox.maxX, face.bbox.maxY)}]`,
      ItalicAngle: numbers([face.italicAngle]),
      Ascent: scaled(face.ascent),
      Descent: scaled(face.descent),
      CapHeight: scaled(face.capHeight || face.ascent),
      StemV: 80,
      ...(isCff
        ? { FontFile3: file.addStream(program, { Subtype: "/CIDFontType0C" }) }
        : { FontFile2: file.addStream(program, { Length1: program.length }) }),
    });
    const descendant = file.add({
      Type: "/Font",
      Subtype: isCff ? "/CIDFontType0" : "/CIDFontType2",
      BaseFont,
      CIDSystemInfo: dictionary({ Registry: "(Adobe)", Ordering: "(Identity)", Supplement: 0 }),
      FontDescriptor: descriptor,
      W: `[${glyphs.map(({ code, width }) => `${code} [${width}]`).join(" ")}]`,
      CIDToGIDMap: isCff ? undefined : "/Identity",
    });
    return file.add({
      Type: "/Font",
      Subtype: "/Type0",
      BaseFont,
      Encoding: "/Identity-H",
      DescendantFonts: `[${descendant}]`,
      ToUnicode: file.addStream(unicodeMap(glyphs)),
    });
  }
}

/** Six capitals that tell one subset of a font from another, which matters when files are merged. */
function subsetTag(program: Uint8Array): string {
  const hash = program.reduce((sum, byte) => (sum * 31 + byte) % 26 ** 6, 0);
  const letterAt = (place: number): number => 65 + (Math.floor(hash / 26 ** place) % 26);
  return String.fromCharCode(...[0, 1, 2, 3, 4, 5].map(letterAt));
}

function unicodeMap(glyphs: readonly EmbeddedGlyph[]): string {
  const mappings = glyphs
    .filter(({ text }) => text !== "")
    .map(({ code, text }) => `<${hexCode(code)}> <${hexText(text)}>`);
  const blocks: string[] = [];
  for (let start = 0; start < mappings.length; start += MAX_MAPPINGS_PER_BLOCK) {
    const block = mappings.slice(start, start + MAX_MAPPINGS_PER_BLOCK);
    blocks.push(`${block.length} beginbfchar`, ...block, "endbfchar");
  }
  return [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000> <ffff> endcodespacerange",
    ...blocks,
    "endcmap CMapName currentdict /CMap defineresource pop end end",
  ].join("\n");
}
