// Turns lines of text into glyphs with their places, for the formats that have no text layout of their own.
import createBidi from "bidi-js";
import type { Glyph, GlyphRun } from "fontkit";
import { cornersOf } from "#geometry/plane/box.ts";
import type { Point } from "#geometry/plane/point.ts";
import { compose, type Transform, transformPoint } from "#geometry/plane/transform.ts";
import { CAP_HEIGHT, type Font, sizeAndRise, spacingOf, stretchOf } from "../picture/lettering.ts";
import { frameOfText, type Picture, SHARE_BEFORE, type TextShape } from "../picture/picture.ts";
import { type Face, FontBook, lettersOf } from "./font-book.ts";

/** As shares of the em. */
const ITALIC_SLANT = 0.21;
const RULE_THICKNESS = 0.07;
const RULE_LEVELS = { underline: -0.14, strikethrough: 0.26, overline: 0.88 } as const;
const BOLD_OUTLINE = 0.035;

/** Hebrew, Arabic and the other scripts that run from right to left, and the marks that ask for it. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f\u202b\u202e\u2067]/;

/** Letters that share a font and a direction. */
interface Piece {
  text: string;
  readonly font: Font;
  readonly face: Face;
  readonly level: number;
}

export interface SetRun {
  readonly text: string;
  readonly face: Face;
  /** From left to right, each with its origin in ems. */
  readonly glyphs: readonly { readonly glyph: Glyph; readonly origin: Point }[];
  /** From ems to the sheet. */
  readonly transform: Transform;
  readonly color: number;
  /** The width of a line around each glyph, in millimetres, which makes a regular font look bold. */
  readonly outlineWidth: number;
  readonly isRightToLeft: boolean;
  readonly isSpaced: boolean;
  /** The corners of the lines under, over and through it, on the sheet. */
  readonly rules: readonly (readonly Point[])[];
}

const printable = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]/gu, " ");

/** Sets the texts of some pictures. */
export class Typesetter {
  readonly #fonts: FontBook;
  readonly #layouts = new Map<Face, Map<string, GlyphRun>>();
  #bidi: ReturnType<typeof createBidi> | undefined;

  constructor(pictures: readonly Picture[]) {
    const shapes = pictures.flatMap((picture) => picture.shapes);
    const spans = shapes.flatMap((shape) => (shape.kind === "text" ? shape.spans : []));
    this.#fonts = new FontBook(spans.map(({ text }) => printable(text)));
  }

  get missingLetters(): readonly string[] {
    return this.#fonts.missingLetters;
  }

  set(shape: TextShape): SetRun[] {
    const pieces = inVisualOrder(this.#piecesOf(shape)).map((piece) => ({ ...piece, ...this.#place(piece) }));
    const total = pieces.reduce((sum, { width }) => sum + width, 0);
    const frame = frameOfText(shape);
    let left = -total * SHARE_BEFORE[shape.alignment];

    return pieces.map(({ text, font, face, level, glyphs, width }) => {
      const { size, rise } = sizeAndRise(font);
      const em = size / CAP_HEIGHT;
      const start = left;
      left += width;
      const rules = Object.entries(RULE_LEVELS)
        .filter(([name]) => font[name as keyof typeof RULE_LEVELS])
        .map(([, height]) => rise + (height - RULE_THICKNESS / 2) * em)
        .map((minY) => cornersOf({ minX: start, maxX: left, minY, maxY: minY + RULE_THICKNESS * em }));
      const slant = font.italic ? ITALIC_SLANT * em : 0;
      return {
        text,
        face,
        glyphs,
        transform: compose(frame, [em * stretchOf(font), 0, slant, em, start, rise]),
        color: font.color ?? shape.pen.color,
        outlineWidth: font.bold && !this.#fonts.isBold(face) ? BOLD_OUTLINE * em : 0,
        isRightToLeft: level % 2 === 1,
        isSpaced: spacingOf(font) !== 0,
        rules: rules.map((corners) => corners.map((corner) => transformPoint(frame, corner))),
      };
    });
  }

  #piecesOf({ spans }: TextShape): Piece[] {
    const levels = this.#levelsOf(spans.map(({ text }) => printable(text)).join(""));
    const pieces: Piece[] = [];
    let offset = 0;
    for (const { text, font } of spans) {
      for (const letter of lettersOf(printable(text))) {
        const face = this.#fonts.faceFor(letter, font.bold);
        const level = levels?.[offset] ?? 0;
        const shown = (level % 2 === 1 && this.#bidi?.getMirroredCharacter(letter)) || letter;
        const last = pieces.at(-1);
        if (last?.font === font && last.face === face && last.level === level) last.text += shown;
        else pieces.push({ text: shown, font, face, level });
        offset += letter.length;
      }
    }
    return pieces;
  }

  #levelsOf(line: string): Uint8Array | undefined {
    if (!RIGHT_TO_LEFT.test(line)) return undefined;
    this.#bidi ??= createBidi();
    return this.#bidi.getEmbeddingLevels(line, "ltr").levels;
  }

  /** A piece's glyphs, and its width in millimetres. */
  #place(piece: Piece): Pick<SetRun, "glyphs"> & { width: number } {
    const { face, font } = piece;
    const emWidth = (sizeAndRise(font).size / CAP_HEIGHT) * stretchOf(font);
    const { glyphs, positions } = this.#layOut(piece);
    let x = 0;
    const placed = glyphs.map((glyph, index) => {
      const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
      const origin: Point = [x + xOffset / face.unitsPerEm, yOffset / face.unitsPerEm];
      if (xAdvance !== 0) x += xAdvance / face.unitsPerEm + spacingOf(font) / emWidth;
      return { glyph, origin };
    });
    return { glyphs: placed, width: x * emWidth };
  }

  /** Shaping is slow, and drawings repeat their texts. */
  #layOut({ text, face, font, level }: Piece): GlyphRun {
    const layouts = this.#layouts.get(face) ?? new Map<string, GlyphRun>();
    this.#layouts.set(face, layouts);
    const direction = level % 2 === 1 ? "rtl" : "ltr";
    const kern = font.kerning ?? false;
    const key = `${direction} ${kern} ${text}`;
    const layout = layouts.get(key) ?? face.layout(text, { kern, liga: false }, null, null, direction);
    layouts.set(key, layout);
    return layout;
  }
}

/** Unicode's rule L2: from the highest level down, each stretch at that level or above is reversed. */
function inVisualOrder(pieces: Piece[]): Piece[] {
  let ordered = pieces;
  for (let level = pieces.reduce((max, piece) => Math.max(max, piece.level), 0); level > 0; level--) {
    const stretches: Piece[][] = [[]];
    for (const piece of ordered) {
      if (piece.level >= level) stretches.at(-1)?.unshift(piece);
      else stretches.push([piece], []);
    }
    ordered = stretches.flat();
  }
  return ordered;
}
