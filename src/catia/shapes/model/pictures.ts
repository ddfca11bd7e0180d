// Parts and assemblies as triangles, and the files that are made from those.

import { withKernel } from "#catia/part/model/kernel.ts";
import { type Bitmap, type Picture, plainPen, WHITE } from "#formats/picture/picture.ts";
import { type Triangle, writeStl } from "#formats/stl/write.ts";
import type { Mesh } from "#geometry/kernel/opencascade/queries/mesh.ts";
import { times } from "#geometry/plane/point.ts";
import { DepthBuffer } from "#geometry/scene/depth-buffer.ts";
import { visibleLines } from "#geometry/scene/outlines.ts";
import {
  type Eye,
  eachTriangle,
  type Frame,
  pointsIn,
  type SceneItem,
  sceneOf,
} from "#geometry/scene/scene.ts";
import { type Style, shadedPixels } from "#geometry/scene/shading.ts";
import { isMirrored } from "#geometry/space/axis-system.ts";
import type { Vector } from "#geometry/space/vector.ts";
import type { Feature } from "#model/feature.ts";
import { graphicsOf, type Kind, type PlacedPiece, shownContentsOf } from "./contents.ts";

const ISOMETRIC: Eye = { sight: [-1, -1, -1], up: [0, 0, 1] };
const PNG_FRAME: Frame = { width: 1200, height: 900 };
const ON_WHITE: Style = { background: WHITE, hasEdges: true };
/** Hidden lines are found among this many pixels, and drawn on paper at ten to the millimetre. */
const LINES_FRAME: Frame = { width: 2400, height: 1800 };
const MM_PER_PIXEL = 0.1;
const ALL_KINDS: readonly Kind[] = ["solid", "surface", "curve"];
const COLORS: Readonly<Record<Kind, number>> = { solid: 0xd2d8ea, surface: 0xf2dc9b, curve: 0 };

/** How far a triangle may be from its face, as a share of its piece's diagonal. */
const SAG = 1 / 2000;
/** In radians, from one triangle to the next. */
const ANGLE = 0.35;

/** Macros capture one model from several sides, and each fresh start of the kernel is slow. */
const lastMeshes = new WeakMap<Feature, Map<string, Mesh>>();

/** By the digests of their shapes. */
function meshesOf(top: Feature, pieces: readonly PlacedPiece[], fromScratch: boolean): Map<string, Mesh> {
  const shapes = [...new Map(pieces.map(({ shape }) => [shape.digest, shape])).values()];
  const last = lastMeshes.get(top);
  if (last && [...last.keys()].join() === shapes.map(({ digest }) => digest).join()) return last;
  const args = { shapes, relativeSag: SAG, angle: ANGLE };
  const found = withKernel(top, (kernel) => kernel.ask("meshes", args, { fromScratch }), "drawn");
  const meshes = new Map(shapes.map(({ digest }, index) => [digest, found[index] as Mesh]));
  if (fromScratch) lastMeshes.set(top, meshes);
  return meshes;
}

/** Unless they are `repeatable`, the triangles may depend on what the kernel did before. */
function itemsOf(top: Feature, kinds: readonly Kind[], repeatable = true): SceneItem[] {
  const pieces = shownContentsOf(top, kinds);
  const meshes = meshesOf(top, pieces, repeatable);
  return pieces.map(({ feature, kind, shape, placement, products }) => ({
    mesh: meshes.get(shape.digest) as Mesh,
    placement,
    color: graphicsOf(feature, products).color ?? COLORS[kind],
  }));
}

export function stlOf(top: Feature): Uint8Array {
  const triangles: Triangle[] = [];
  for (const { mesh, placement } of itemsOf(top, ["solid", "surface"])) {
    const isInsideOut = isMirrored(placement);
    for (const face of mesh.faces) {
      const points = pointsIn(face.points, placement);
      const at = (index: number): Vector => points[index] as Vector;
      eachTriangle(face.triangles, (a, b, c) =>
        triangles.push(isInsideOut ? [at(a), at(c), at(b)] : [at(a), at(b), at(c)]),
      );
    }
  }
  return writeStl(triangles);
}

export function shadedPictureOf(top: Feature, eye = ISOMETRIC, frame = PNG_FRAME, style = ON_WHITE): Bitmap {
  const { width, height } = frame;
  return { width, height, data: shadedPixels(itemsOf(top, ALL_KINDS), eye, frame, style) };
}

/** The edges and silhouettes that can be seen. It is not to scale. */
export function linePictureOf(top: Feature, eye = ISOMETRIC, { repeatable = true } = {}): Picture {
  const scene = sceneOf(itemsOf(top, ALL_KINDS, repeatable), eye, LINES_FRAME);
  const pen = plainPen("Edges");
  const lines = visibleLines(scene, new DepthBuffer(scene));
  const shapes = lines.map((line) => ({
    kind: "path" as const,
    pen,
    points: line.map((point) => times(point, MM_PER_PIXEL)),
  }));
  return { title: top.name, shapes };
}
