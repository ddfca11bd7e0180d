// Chooses a font for each letter: the built-in one where it can, so that most files are the same on every machine.
import { create, type Font as Face } from "fontkit";
import { builtInFont, type FontFile, installedFonts } from "#platform/font-files.ts";

export type { Face };

/** A letter with its accents and joiners, which must all come from one font. */
const LETTER = /.[\p{M}\u200c\u200d]*/gsu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

export function lettersOf(text: string): string[] {
  return text.match(LETTER) ?? [];
}

function covers(face: Face, letter: string): boolean {
  const characters = [...letter.replace(INVISIBLE, "")];
  return characters.every((character) => face.hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
}

/** Plain sans-serif fonts are tried first, since they look most like the built-in one. */
function rankOf({ path }: FontFile): number {
  const name = path.split(/[\\/]/).at(-1) ?? "";
  const isStyled = /bold|bd\.|italic|oblique|light|thin|black|medium|condensed|narrow|mono/i.test(name);
  const isSans = /sans|arial|gothic|hei|segoe|msyh|malgun|nirmala/i.test(name);
  return 2 * Number(isStyled) + Number(!isSans);
}

/** Whether it has outlines, and its licence lets a part of it be embedded. */
function isUsable(face: Face): boolean {
  const { noEmbedding, noSubsetting, bitmapOnly } = face["OS/2"]?.fsType ?? {};
  const glyph = face.getGlyph(0);
  const hasOutlines = ["TTF", "CFF"].includes(glyph?.type) && !("CFF2" in face);
  const isPlaceholder = /LastResort/i.test(face.postscriptName ?? "");
  return hasOutlines && !isPlaceholder && !noEmbedding && !noSubsetting && !bitmapOnly;
}

/** The first font of a file and the letters that it has, or nothing if the file cannot be used. */
function search(file: FontFile, letters: Iterable<string>): { face: Face; found: string[] } | undefined {
  try {
    const opened = create(file.read() as Buffer);
    const face = "fonts" in opened ? opened.fonts[0] : opened;
    if (!face || !isUsable(face)) return undefined;
    return { face, found: [...letters].filter((letter) => covers(face, letter)) };
  } catch {
    // One damaged font on the machine must not stop every export.
    return undefined;
  }
}

/** The fonts for one file's texts. Installed fonts are read only if the built-in one lacks a letter. */
export class FontBook {
  /** The letters that no font has. They are drawn as boxes. */
  readonly missingLetters: readonly string[];
  readonly #regular = create(builtInFont("regular") as Buffer) as Face;
  #bold: Face | undefined;
  readonly #borrowed = new Map<string, Face>();

  constructor(texts: readonly string[], fontFiles: () => FontFile[] = installedFonts) {
    const letters = new Set([...new Set(texts)].flatMap(lettersOf));
    const wanted = new Set([...letters].filter((letter) => !covers(this.#regular, letter)));
    const files = wanted.size > 0 ? fontFiles().toSorted((a, b) => rankOf(a) - rankOf(b)) : [];
    for (const file of files) {
      const result = search(file, wanted);
      if (!result) continue;
      for (const letter of result.found) {
        this.#borrowed.set(letter, result.face);
        wanted.delete(letter);
      }
      if (wanted.size === 0) break;
    }
    this.missingLetters = [...wanted];
  }

  faceFor(letter: string, isBold: boolean): Face {
    const borrowed = this.#borrowed.get(letter);
    if (borrowed || !isBold) return borrowed ?? this.#regular;
    this.#bold ??= create(builtInFont("bold") as Buffer) as Face;
    return this.#bold;
  }

  isBold(face: Face): boolean {
    return face === this.#bold;
  }
}
