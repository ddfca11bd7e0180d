// What is nearest to the eye at each pixel of a scene.
import type { Vector } from "../space/vector.ts";
import { eachTriangle, type Scene, type SeenFace } from "./scene.ts";

/** Told of each pixel at which a face is the nearest so far, with its normal there, which is not of unit length. */
export type Painter = (pixel: number, face: SeenFace, x: number, y: number, z: number) => void;

/** In pixels. Triangles cut across their curved faces, so an edge may seem this far behind them. */
const DEPTH_TOLERANCE = 1.5;
/** The side of the square in which a point is looked for, in pixels. An edge may run just inside the outline of its face's triangles. */
const REACH = 3;

export class DepthBuffer {
  readonly #depths: Float32Array;

  constructor(
    private readonly scene: Scene,
    private readonly paint?: Painter,
  ) {
    this.#depths = new Float32Array(scene.width * scene.height).fill(-Infinity);
    for (const face of scene.faces) eachTriangle(face.triangles, (a, b, c) => this.#fill(face, a, b, c));
  }

  /** Whether a point is the nearest at any corner of a small square around it. */
  shows([x, y, z]: Vector): boolean {
    const { width } = this.scene;
    const first = Math.floor(y - REACH / 2) * width + Math.floor(x - REACH / 2);
    const above = first + REACH * width;
    const isClear = (pixel: number): boolean => (this.#depths[pixel] ?? -Infinity) <= z + DEPTH_TOLERANCE;
    return isClear(first) || isClear(first + REACH) || isClear(above) || isClear(above + REACH);
  }

  #fill(face: SeenFace, a: number, b: number, c: number): void {
    const { points, normals } = face;
    const [[ax, ay, az], [bx, by, bz], [cx, cy, cz]] = [points[a], points[b], points[c]] as [
      Vector,
      Vector,
      Vector,
    ];
    const [na, nb, nc] = [normals[a], normals[b], normals[c]] as [Vector, Vector, Vector];
    const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    if (Math.abs(area) < 1e-9) return;
    const depths = this.#depths;
    const { width } = this.scene;
    const top = Math.max(ay, by, cy);
    for (let row = Math.ceil(Math.min(ay, by, cy) - 0.5); row + 0.5 <= top; row++) {
      const y = row + 0.5;
      const ab = crossing(ax, ay, bx, by, y);
      const bc = crossing(bx, by, cx, cy, y);
      const ca = crossing(cx, cy, ax, ay, y);
      const left = Math.min(ab ?? Infinity, bc ?? Infinity, ca ?? Infinity);
      const right = Math.max(ab ?? 0, bc ?? 0, ca ?? 0) + 1e-7;
      for (let column = Math.ceil(left - 0.5); column + 0.5 <= right; column++) {
        const x = column + 0.5;
        const v = ((x - ax) * (cy - ay) - (cx - ax) * (y - ay)) / area;
        const w = ((bx - ax) * (y - ay) - (x - ax) * (by - ay)) / area;
        const u = 1 - v - w;
        const depth = u * az + v * bz + w * cz;
        const pixel = row * width + column;
        // Of two faces in one plane the first stays, so that rounding does not mix their colours.
        if (depth <= (depths[pixel] as number) + 0.01) continue;
        depths[pixel] = depth;
        this.paint?.(
          pixel,
          face,
          u * na[0] + v * nb[0] + w * nc[0],
          u * na[1] + v * nb[1] + w * nc[1],
          u * na[2] + v * nb[2] + w * nc[2],
        );
      }
    }
  }
}

/** The x at which a side of a triangle meets a row, if it does. */
function crossing(fromX: number, fromY: number, toX: number, toY: number, y: number): number | undefined {
  const share = (y - fromY) / (toY - fromY);
  return share >= 0 && share <= 1 ? fromX + share * (toX - fromX) : undefined;
}
