// Binary STL. The format has no units; ours are mm, as programs for printing expect.
import { cross, minus, ORIGIN, unit, type Vector } from "#geometry/space/vector.ts";

/** Its corners run anticlockwise as seen from outside. */
export type Triangle = readonly [Vector, Vector, Vector];

/** It must not start with "solid", as the text form does. */
const HEADER = "macrohost, in mm";
const HEADER_BYTES = 80;
const COUNT_BYTES = 4;
/** A normal, three corners, and two bytes that are not used. */
const TRIANGLE_BYTES = 50;

/** Triangles without an area, such as those at the pole of a sphere, are left out. */
export function writeStl(triangles: readonly Triangle[]): Uint8Array {
  const kept = triangles.filter((corners) => new Set(corners.map(keyOf)).size === 3);
  const bytes = new Uint8Array(HEADER_BYTES + COUNT_BYTES + kept.length * TRIANGLE_BYTES);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode(HEADER.padEnd(HEADER_BYTES)));
  view.setUint32(HEADER_BYTES, kept.length, true);
  for (const [index, [a, b, c]] of kept.entries()) {
    const normal = unit(cross(minus(b, a), minus(c, a))) ?? ORIGIN;
    const start = HEADER_BYTES + COUNT_BYTES + index * TRIANGLE_BYTES;
    for (const [place, value] of [...normal, ...a, ...b, ...c].entries()) {
      view.setFloat32(start + 4 * place, snapped(value), true);
    }
  }
  return bytes;
}

/** Neighbouring faces must agree on their corners to the last bit, also where a coordinate is nearly 0. */
function snapped(value: number): number {
  return Math.fround(Math.round(value * 1e7) / 1e7) + 0;
}

function keyOf(point: Vector): string {
  return point.map(snapped).join();
}
