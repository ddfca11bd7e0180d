import { angleOf, direction, type Point } from "#geometry/plane/point.ts";
import {
  compose,
  scaleOf,
  type Transform,
  transformPoint,
  transformVector,
} from "#geometry/plane/transform.ts";
import type { Shape } from "./picture.ts";

/** A shape in other coordinates. Text is moved, turned and scaled, but its letters are never mirrored. */
export function transformShape(transform: Transform, shape: Shape): Shape {
  const moved = (point: Point): Point => transformPoint(transform, point);
  switch (shape.kind) {
    case "image":
      return { ...shape, frame: compose(transform, shape.frame) };
    case "path":
    case "blank":
      return { ...shape, points: shape.points.map(moved) };
    case "triangle": {
      const [a, b, c] = shape.points;
      return { ...shape, points: [moved(a), moved(b), moved(c)] };
    }
    case "arc": {
      const [u, v] = [transformVector(transform, shape.u), transformVector(transform, shape.v)];
      return { ...shape, center: moved(shape.center), u, v };
    }
    case "dot":
      return { ...shape, center: moved(shape.center), radius: shape.radius * scaleOf(transform) };
    case "text": {
      const scale = scaleOf(transform);
      return {
        ...shape,
        position: moved(shape.position),
        angle: angleOf(transformVector(transform, direction(shape.angle))),
        spans: shape.spans.map(({ text, font }) => ({ text, font: { ...font, size: font.size * scale } })),
      };
    }
  }
}
