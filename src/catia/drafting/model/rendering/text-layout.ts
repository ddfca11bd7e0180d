import {
  DESCENT,
  isSameFont,
  LINE_PITCH,
  type Span,
  widthOf,
  widthOfSpans,
} from "#formats/picture/lettering.ts";
import { type Alignment, type Pen, SHARE_BEFORE, type TextShape } from "#formats/picture/picture.ts";
import type { Box } from "#geometry/plane/box.ts";
import type { TextFeature } from "../text.ts";
import { fontOf } from "../text-runs.ts";

const ALIGNMENTS = { catLeft: "left", catCenter: "center", catRight: "right" } as const;

/** The space around the letters, as a share of the height of a capital. */
const PADDING = DESCENT;

interface Line {
  readonly spans: Span[];
  size: number;
}

/** A text's lines, with its anchor at the origin. */
export interface TextLayout {
  readonly lines: readonly TextShape[];
  /** Around the letters, with a little space above and below. */
  readonly box: Box;
}

/** Where a name such as `catTopRight` or `CatTableMiddleLeft` lies in a box, as shares from the top left. */
export function sharesOf(anchor: string): { across: number; down: number } {
  const share = (middle: RegExp, far: RegExp): number =>
    middle.test(anchor) ? 0.5 : Number(far.test(anchor));
  return { across: share(/Center/, /Right/), down: share(/Middle|Half/, /Bottom|Base/) };
}

export function layOutText(text: TextFeature, pen: Pen): TextLayout {
  const lines = breakIntoLines(text);
  const widest = lines.reduce((max, { spans }) => Math.max(max, widthOfSpans(spans)), 0);
  const width = Math.max(widest, text.wrappingWidth);
  const firstSize = lines[0]?.size ?? 0;
  const height = lines.reduce((sum, { size }) => sum + size * LINE_PITCH, firstSize * (1 - LINE_PITCH));
  const padding = firstSize * PADDING;

  // Cap, Half and Base lie on the letters themselves; Top, Middle and Bottom on the box around them.
  const { across, down } = sharesOf(text.anchor);
  const outset = /Cap|Half|Base/.test(text.anchor) ? 0 : padding;
  const left = -width * across;
  const top = (height + 2 * outset) * down - outset;

  // A single line is aligned on its anchor, so that it stays there in another font.
  const isSingleLine = lines.length === 1 && width === widest;
  const alignment: Alignment = isSingleLine
    ? ((["left", "center", "right"] as const)[across * 2] ?? "left")
    : ALIGNMENTS[text.justification];
  const x = left + width * SHARE_BEFORE[alignment];
  let y = top + firstSize * (LINE_PITCH - 1);
  const shapes = lines.flatMap(({ spans, size }): TextShape[] => {
    y -= size * LINE_PITCH;
    return spans.length === 0 ? [] : [{ kind: "text", pen, spans, position: [x, y], alignment, angle: 0 }];
  });
  return {
    lines: shapes,
    box: { minX: left, maxX: left + width, minY: top - height - padding, maxY: top + padding },
  };
}

function breakIntoLines({ shownRuns, wrappingWidth }: TextFeature): Line[] {
  let line: Line = { spans: [], size: fontOf(shownRuns[0]).size };
  const lines = [line];
  let width = 0;
  for (const run of shownRuns) {
    const font = fontOf(run);
    const pieces = run.text.match(
      wrappingWidth > 0 ? /\r\n|[\r\n]|[^\s]+[^\S\r\n]*|[^\S\r\n]+/g : /\r\n|[\r\n]|[^\r\n]+/g,
    );
    for (const piece of pieces ?? []) {
      const isLineEnd = /^[\r\n]/.test(piece);
      const overflows =
        wrappingWidth > 0 && width > 0 && width + widthOf({ text: piece.trimEnd(), font }) > wrappingWidth;
      if (isLineEnd || overflows) {
        if (!isLineEnd) trimEnd(line);
        line = { spans: [], size: font.size };
        lines.push(line);
        width = 0;
      }
      if (isLineEnd) continue;
      append(line, { text: piece, font });
      width += widthOf({ text: piece, font });
    }
  }
  return lines;
}

/** A field's run and its neighbour may look alike, and are then one span. */
function append(line: Line, span: Span): void {
  const last = line.spans.at(-1);
  line.size = last ? Math.max(line.size, span.font.size) : span.font.size;
  if (last && isSameFont(last.font, span.font))
    line.spans.splice(-1, 1, { ...last, text: last.text + span.text });
  else line.spans.push(span);
}

function trimEnd({ spans }: Line): void {
  const last = spans.pop();
  if (last) spans.push({ ...last, text: last.text.trimEnd() });
}
