// Curves, dashes and glyphs as straight pieces.

import type { Glyph } from "fontkit";
import type { Arc } from "#geometry/plane/curves.ts";
import { between, distance, lengthOf, type Point } from "#geometry/plane/point.ts";
import { type Polyline, pointsOf, segmentsOf } from "#geometry/plane/polyline.ts";
import { pointOnBezier } from "#geometry/plane/spline.ts";
import { pointsOfArc } from "../picture/picture.ts";

const PIECES_PER_GLYPH_CURVE = 8;

/** `tolerance` is how far a piece may lie from the arc. */
export function pointsAlong(arc: Arc, tolerance: number): Point[] {
  const radius = Math.max(lengthOf(arc.u), lengthOf(arc.v));
  const sweep = arc.end - arc.start;
  const count = Math.max(4, Math.ceil(Math.abs(sweep) * Math.sqrt(radius / (8 * tolerance))));
  return pointsOfArc(arc, count);
}

/** `pattern` has the lengths of dashes and gaps, in turn. */
export function dashesAlong(line: Polyline, pattern: readonly number[]): Polyline[] {
  const dashes: Polyline[] = [];
  let [step, left] = [0, pattern[0] ?? Infinity];
  for (const [from, to] of segmentsOf(line)) {
    const length = distance(from, to);
    for (let done = 0; done < length; ) {
      const end = Math.min(done + left, length);
      if (step % 2 === 0) dashes.push([between(from, to, done / length), between(from, to, end / length)]);
      if (end < length) left = pattern[++step % pattern.length] ?? Infinity;
      else left -= end - done;
      done = end;
    }
  }
  return dashes;
}

/** Closed rings, in the font's own units. */
export function ringsOf(glyph: Glyph): Polyline[] {
  const rings: Point[][] = [];
  for (const { command, args } of glyph.path.commands) {
    if (command === "moveTo") rings.push([]);
    const ring = rings.at(-1) ?? [];
    const points = pointsOf(args);
    if (command === "closePath") ring.push(...ring.slice(0, 1));
    else if (points.length === 1) ring.push(...points);
    else {
      const controls = [...ring.slice(-1), ...points];
      for (let piece = 1; piece <= PIECES_PER_GLYPH_CURVE; piece++) {
        ring.push(pointOnBezier(controls, piece / PIECES_PER_GLYPH_CURVE));
      }
    }
  }
  return rings;
}
