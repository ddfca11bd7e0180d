// The lines of a scene that the eye can see: edges, and the silhouettes of curved faces.
import type { Point } from "../plane/point.ts";
import { along, minus, type Vector } from "../space/vector.ts";
import type { DepthBuffer } from "./depth-buffer.ts";
import { eachTriangle, type Scene, type SeenFace } from "./scene.ts";

/** A face that is seen edge on has no silhouette beside its edges, whatever the rounding. */
const EDGE_ON = 1e-6;
/** In pixels. A hidden edge shows for about this far where it leaves a visible one. */
const MIN_PIECE = 7;

/** Where a face turns away from the eye, between the corners of its triangles. */
function silhouettesOf({ points, normals, triangles }: SeenFace): Vector[][] {
  const facing = normals.map((normal) => normal[2] - EDGE_ON);
  const lines: Vector[][] = [];
  function turningPoint(from: number, to: number): Vector[] {
    const [before, after] = [facing[from], facing[to]] as [number, number];
    if (before > 0 === after > 0) return [];
    const [start, end] = [points[from], points[to]] as [Vector, Vector];
    return [along(start, minus(end, start), before / (before - after))];
  }
  eachTriangle(triangles, (a, b, c) => {
    const line = [...turningPoint(a, b), ...turningPoint(b, c), ...turningPoint(c, a)];
    if (line.length > 0) lines.push(line);
  });
  return lines;
}

function visiblePieces(line: readonly Vector[], depths: DepthBuffer): Point[][] {
  const pieces: { points: Point[]; pixels: number }[] = [];
  let piece: (typeof pieces)[number] | undefined;
  let isWhole = true;
  for (const [index, end] of line.slice(1).entries()) {
    const start = line[index] as Vector;
    const span = minus(end, start);
    const length = Math.hypot(span[0], span[1]);
    const steps = Math.ceil(length);
    const at = (step: number): Point => [
      start[0] + (span[0] * step) / steps,
      start[1] + (span[1] * step) / steps,
    ];
    for (let step = 0; step < steps; step++) {
      if (!depths.shows(along(start, span, (step + 0.5) / steps))) {
        piece = undefined;
        isWhole = false;
        continue;
      }
      if (!piece) {
        piece = { points: [at(step)], pixels: 0 };
        pieces.push(piece);
      } else if (step > 0) piece.points.pop();
      piece.points.push(at(step + 1));
      piece.pixels += length / steps;
    }
  }
  return pieces.filter(({ pixels }) => pixels >= (isWhole ? 0.1 : MIN_PIECE)).map(({ points }) => points);
}

/** In pixels. */
export function visibleLines({ faces, edges }: Scene, depths: DepthBuffer): Point[][] {
  return [...edges, ...faces.flatMap(silhouettesOf)].flatMap((line) => visiblePieces(line, depths));
}
