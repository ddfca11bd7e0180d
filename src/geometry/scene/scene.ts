// Things in space as an eye sees them: in parallel projection, and fitted into a frame of pixels.
import type { FaceMesh, Mesh } from "../kernel/opencascade/queries/mesh.ts";
import { type AxisSystem, compose, transformPoint } from "../space/axis-system.ts";
import { planeWithNormal } from "../space/figures.ts";
import { along, cross, dot, lengthOf, minus, ORIGIN, times, unit, type Vector } from "../space/vector.ts";

export interface SceneItem {
  readonly mesh: Mesh;
  readonly placement: AxisSystem;
  /** As 0xRRGGBB. */
  readonly color: number;
}

export interface Eye {
  readonly sight: Vector;
  readonly up: Vector;
}

export interface Frame {
  readonly width: number;
  readonly height: number;
}

/** In pixels: x runs to the right, y upwards, and z towards the eye. */
export interface SeenFace {
  readonly points: readonly Vector[];
  readonly normals: readonly Vector[];
  readonly triangles: Uint32Array;
  readonly color: number;
}

export interface Scene extends Frame {
  readonly faces: readonly SeenFace[];
  readonly edges: readonly (readonly Vector[])[];
}

/** How much of the frame the things may take up. */
const FILLED_SHARE = 0.9;

export function pointsIn(coordinates: Float64Array, placement: AxisSystem): Vector[] {
  return Array.from({ length: coordinates.length / 3 }, (_, index) => {
    const [x = 0, y = 0, z = 0] = coordinates.subarray(3 * index, 3 * index + 3);
    return transformPoint(placement, [x, y, z]);
  });
}

/** Calls `visit` with the indexes of each triangle's corners. */
export function eachTriangle(triangles: Uint32Array, visit: (a: number, b: number, c: number) => void): void {
  for (let at = 0; at < triangles.length; at += 3) {
    visit(triangles[at] as number, triangles[at + 1] as number, triangles[at + 2] as number);
  }
}

/** The mean of the triangles' normals at each point, by their angles. The two sides of a seam share theirs. */
function normalsOf(points: readonly Vector[], { triangles }: FaceMesh): Vector[] {
  const keys = points.map((point) => point.map((coordinate) => Math.round(coordinate * 1e3)).join());
  const sums = new Map<string | undefined, Vector>();
  function addCorner(corner: number, next: number, last: number): void {
    const [a, b, c] = [points[corner], points[next], points[last]] as [Vector, Vector, Vector];
    const normal = cross(minus(b, a), minus(c, a));
    const size = lengthOf(normal);
    if (size < 1e-6) return;
    const angle = Math.atan2(size, dot(minus(b, a), minus(c, a)));
    sums.set(keys[corner], along(sums.get(keys[corner]) ?? ORIGIN, normal, angle / size));
  }
  eachTriangle(triangles, (a, b, c) => {
    addCorner(a, b, c);
    addCorner(b, c, a);
    addCorner(c, a, b);
  });
  return keys.map((key) => unit(sums.get(key) ?? ORIGIN) ?? [0, 0, 1]);
}

function turningFor({ sight, up }: Eye): AxisSystem {
  const { x, y, normal: z } = planeWithNormal(ORIGIN, times(sight, -1), cross(sight, up));
  return [x[0], y[0], z[0], x[1], y[1], z[1], x[2], y[2], z[2], 0, 0, 0];
}

function fitting(items: readonly SceneItem[], turning: AxisSystem, { width, height }: Frame): AxisSystem {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { mesh, placement } of items) {
    const toEye = compose(turning, placement);
    for (const coordinates of [...mesh.faces.map(({ points }) => points), ...mesh.edges]) {
      for (const [x, y] of pointsIn(coordinates, toEye)) {
        [left, right, bottom, top] = [
          Math.min(left, x),
          Math.max(right, x),
          Math.min(bottom, y),
          Math.max(top, y),
        ];
      }
    }
  }
  const scale = FILLED_SHARE / Math.max((right - left) / width, (top - bottom) / height, 1e-9);
  const [x, y] = [(width - scale * (left + right)) / 2, (height - scale * (bottom + top)) / 2];
  return compose([scale, 0, 0, 0, scale, 0, 0, 0, scale, x, y, 0], turning);
}

export function sceneOf(items: readonly SceneItem[], eye: Eye, { width, height }: Frame): Scene {
  const toPixels = fitting(items, turningFor(eye), { width, height });
  const faces = items.flatMap(({ mesh, placement, color }) =>
    mesh.faces.map((face) => {
      const points = pointsIn(face.points, compose(toPixels, placement));
      return { points, normals: normalsOf(points, face), triangles: face.triangles, color };
    }),
  );
  const edges = items.flatMap(({ mesh, placement }) =>
    mesh.edges.map((edge) => pointsIn(edge, compose(toPixels, placement))),
  );
  return { width, height, faces, edges };
}
