// Fonts and the space that text takes. All text is measured, and written, as Arial.

/** How characters look. */
export interface Font {
  readonly name: string;
  /** The height of a capital, in millimetres. */
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly overline: boolean;
  readonly strikethrough: boolean;
  readonly subscript: boolean;
  readonly superscript: boolean;
  /** As 0xRRGGBB. Without one, the text has its graphic colour. */
  readonly color?: number;
  /** The space added after each letter, as a percentage of the size. */
  readonly spacing?: number;
  /** The width of letters, as a percentage of their usual width. */
  readonly ratio?: number;
  /** Whether pairs such as AV move closer together. */
  readonly kerning?: boolean;
}

export const DEFAULT_FONT: Font = {
  name: "SSS4",
  size: 3.5,
  bold: false,
  italic: false,
  underline: false,
  overline: false,
  strikethrough: false,
  subscript: false,
  superscript: false,
};

export interface Span {
  readonly text: string;
  readonly font: Font;
}

/** The height of a capital, as a share of the em. */
export const CAP_HEIGHT = 0.716;

/** As shares of the height of a capital. */
export const DESCENT = 0.3;
export const LINE_PITCH = 1.6;

/** In thousandths of an em, from the space to the tilde. */
const ASCII_WIDTHS = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556,
  556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278,
  500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469,
  556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500,
  278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
];
const FIRST_FULL_WIDTH = 0x1100;
const BOLD_WIDENING = 1.07;

/** The height that a font is written at, and how far above the baseline. */
export function sizeAndRise({ size, subscript, superscript }: Font): { size: number; rise: number } {
  if (superscript) return { size: size * 0.65, rise: size * 0.45 };
  return subscript ? { size: size * 0.65, rise: size * -0.25 } : { size, rise: 0 };
}

/** In millimetres. */
export function spacingOf(font: Font): number {
  return ((font.spacing ?? 0) / 100) * sizeAndRise(font).size;
}

export function stretchOf({ ratio = 100 }: Font): number {
  return ratio / 100;
}

/** Beyond ASCII it is a guess, which errs on the wide side. */
function guessedWidth(character: string, code: number): number {
  if (code >= FIRST_FULL_WIDTH) return 1000;
  return character === character.toLowerCase() ? 611 : 778;
}

export function widthOf({ text, font }: Span): number {
  let [thousandths, count] = [0, 0];
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    thousandths += ASCII_WIDTHS[code - 0x20] ?? guessedWidth(character, code);
    count++;
  }
  const usual =
    ((thousandths / 1000) * sizeAndRise(font).size * (font.bold ? BOLD_WIDENING : 1)) / CAP_HEIGHT;
  return usual * stretchOf(font) + count * spacingOf(font);
}

export function widthOfSpans(spans: readonly Span[]): number {
  return spans.reduce((sum, span) => sum + widthOf(span), 0);
}

export function isSameFont(a: Font, b: Font): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof Font)[];
  return keys.every((key) => a[key] === b[key]);
}
