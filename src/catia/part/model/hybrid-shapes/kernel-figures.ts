// Between figures and the kernel's shapes. Curves are plain data until a surface needs them.

import type { Kernel } from "#geometry/kernel/kernel.ts";
import { KernelError } from "#geometry/kernel/protocol.ts";
import { compoundOf, type Shape, shape, wireOf } from "#geometry/kernel/shape.ts";
import type { Axis, Surface, Topology } from "#geometry/kernel/topology.ts";
import { joinChains } from "#geometry/space/curve-making.ts";
import type { Chain } from "#geometry/space/curves.ts";
import { type Plane, planeWithNormal, projectOntoPlane, type Segment } from "#geometry/space/figures.ts";
import { along, distance, dot, MIN_DISTANCE, midpoint, minus, type Vector } from "#geometry/space/vector.ts";
import type { Feature } from "#model/feature.ts";
import { chainsIn, curveFigure, type Figure, isPlane, pointFigure, pointsIn, reachOf } from "../figure.ts";
import { withKernel } from "../kernel.ts";

/** A piece of a plane that is wider than a shape. */
export function patchAround(kernel: Kernel, plane: Plane, other: Shape): Shape {
  const { min, max } = kernel.ask("box", { shape: other, isRough: true });
  const origin = projectOntoPlane(plane, midpoint(min, max));
  return shape("planePatch", {
    plane: { origin, normal: plane.normal },
    reach: distance(min, max) + 1,
    label: "Plane",
  });
}

/** Any figure but a plane, which has no end. */
export function shapeOfFigure(figure: Figure): Shape {
  const isWireframe = figure.kind === "point" || figure.kind === "curve";
  if (figure.shape && !isWireframe) return figure.shape;
  const points = pointsIn(figure).map((at) => shape("point", { at }));
  const pieces = [...points, ...reachOf(figure).map((chain) => wireOf(chain))];
  if (pieces.length === 0) throw new KernelError("it needs a point, a curve, a surface or a solid");
  return compoundOf(pieces);
}

/** Two figures, of which one at most is a plane. */
export function shapesOfPair(kernel: Kernel, first: Figure, second: Figure): [Shape, Shape] {
  const shapeBeside = (figure: Figure, other: Figure): Shape =>
    isPlane(figure) ? patchAround(kernel, figure.plane, shapeOfFigure(other)) : shapeOfFigure(figure);
  return [shapeBeside(first, second), shapeBeside(second, first)];
}

/** The surface that all the faces of a shape are part of, if there is one. */
export function commonSurface({ faces }: Topology): Surface | undefined {
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === "number" ? Math.round(value * 1e6) + 0 : value;
  const kinds = new Set(faces.map(({ surface }) => JSON.stringify(surface, rounded)));
  return kinds.size === 1 ? faces[0]?.surface : undefined;
}

/** The stretch of an axis that some points cover. If they are all at one level, it is 1 mm long. */
export function axisWithin({ origin, direction }: Axis, points: readonly Vector[]): Segment {
  const levels = points.map((point) => dot(minus(point, origin), direction));
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const start = along(origin, direction, low);
  return { start, end: along(start, direction, high - low < MIN_DISTANCE ? 1 : high - low), direction };
}

/** It builds the shape, and so checks it. */
export function surfaceFigure(kernel: Kernel, surface: Shape): Figure {
  const topology = kernel.topology(surface);
  if (topology.faces.length === 0) throw new KernelError("nothing is left of it");
  if (topology.faces.some(({ area }) => area < MIN_DISTANCE ** 2))
    throw new KernelError("one of its faces has no area");
  const common = commonSurface(topology);
  const points = [
    ...topology.vertices.map(({ point }) => point),
    ...topology.edges.map(({ middle }) => middle),
  ];
  return {
    kind: "surface",
    shape: surface,
    plane: common?.kind === "plane" ? planeWithNormal(common.origin, common.normal) : undefined,
    axis: common && "axis" in common ? axisWithin(common.axis, points) : undefined,
  };
}

/** The faces of a shape, without what they may enclose. */
export function skinOf(kernel: Kernel, whole: Shape): Shape {
  const { solids, faces } = kernel.topology(whole);
  return solids.length === 0
    ? whole
    : shape("pick", { shape: whole, kind: "face", indexes: [...faces.keys()] });
}

export function chainsOfEdges(kernel: Kernel, whole: Shape): Chain[] {
  return joinChains(kernel.ask("curves", { shape: whole }));
}

/** The edges that have a face on one side only, each by itself. */
export function freeEdgesOf(kernel: Kernel, surface: Shape): Chain[] {
  const edges = kernel
    .topology(surface)
    .edges.flatMap(({ faces }, index) => (faces.length === 1 ? index : []));
  return kernel.ask("curves", { shape: surface, edges });
}

/** The nearest point of a shape's faces, with their normal there. */
export function normalNear(kernel: Kernel, whole: Shape, target: Vector): { point: Vector; normal: Vector } {
  return kernel.ask("nearestNormal", { shape: whole, near: target });
}

/** The faces of a shape, in groups that hang together by their edges. */
function facePatches({ faces, edges }: Topology): number[][] {
  const left = new Set(faces.keys());
  const patches: number[][] = [];
  for (const first of left) {
    const patch = new Set([first]);
    for (const face of patch) {
      left.delete(face);
      for (const edge of faces[face]?.edges ?? [])
        for (const next of edges[edge]?.faces ?? []) patch.add(next);
    }
    patches.push([...patch]);
  }
  return patches;
}

/** The separate pieces of a figure. */
export function domainsOf(user: Feature, figure: Figure): Figure[] {
  const whole = figure.shape;
  if (figure.kind === "point") return pointsIn(figure).map((point) => pointFigure([point]));
  if (figure.kind === "curve") return chainsIn(figure).map((chain) => curveFigure([chain]));
  if (!whole) return [figure];
  return withKernel(user, (kernel) =>
    facePatches(kernel.topology(whole)).map((indexes) =>
      surfaceFigure(kernel, shape("pick", { shape: whole, kind: "face", indexes })),
    ),
  );
}
