// Things in space as an eye sees them: in parallel projection, and fitted into a frame of pixels.
import type { FaceMesh, Mesh } from "../kernel/opencascade/queries/mesh.ts";
import { type AxisSystem, compose } from "../space/axis-system.ts";
import { planeWithNormal } from "../space/figures.ts";
import { along, cross, dot, minus, ORIGIN, times, unit, type Vector } from "../space/vector.ts";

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
  const [xx, xy, xz, yx, yy, yz, zx, zy, zz, dx, dy, dz] = placement;
  const points: Vector[] = [];
  // Written out, since a mesh may have millions of points.
  for (let at = 0; at < coordinates.length; at += 3) {
    const x = coordinates[at] as number;
    const y = coordinates[at + 1] as number;
    const z = coordinates[at + 2] as number;
    points.push([
      xx * x + yx * y + zx * z + dx,
      xy * x + yy * y + zy * z + dy,
      xz * x + yz * y + zz * z + dz,
    ]);
  }
  return points;
}

/** Calls `visit` with the indexes of each triangle's corners. */
export function eachTriangle(triangles: Uint32Array, visit: (a: number, b: number, c: number) => void): void {
  for (let at = 0; at < triangles.length; at += 3) {
    visit(triangles[at] as number, triangles[at + 1] as number, triangles[at + 2] as number);
  }
}

/** The mean of the triangles' normals at each point, by their angles. The two sides of a seam share theirs. */
function normalsOf(points: readonly Vector[], { triangles }: FaceMesh): Vector[] {
  const byPlace = new Map<string, { sum: Vector }>();
  const corners = points.map((point) => {
    const key = `${Math.round(point[0] * 100)} ${Math.round(point[1] * 100)} ${Math.round(point[2] * 100)}`;
    const shared = byPlace.get(key) ?? { sum: ORIGIN };
    byPlace.set(key, shared);
    return shared;
  });
  eachTriangle(triangles, (a, b, c) => {
    const side = (from: number, to: number): Vector => minus(points[to] as Vector, points[from] as Vector);
    const normal = cross(side(a, b), side(a, c));
    const size = Math.sqrt(dot(normal, normal));
    if (size < 1e-6) return;
    function addTo(index: number, next: number, last: number): void {
      const corner = corners[index] as { sum: Vector };
      corner.sum = along(
        corner.sum,
        normal,
        Math.atan2(size, dot(side(index, next), side(index, last))) / size,
      );
    }
    addTo(a, b, c);
    addTo(b, c, a);
    addTo(c, a, b);
  });
  return corners.map(({ sum }) => unit(sum) ?? [0, 0, 1]);
}

function turningFor({ sight, up }: Eye): AxisSystem {
  const { x, y, normal: z } = planeWithNormal(ORIGIN, unit(times(sight, -1)) ?? [0, 0, 1], cross(sight, up));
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
