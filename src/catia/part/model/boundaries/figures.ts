// What a named face, edge or vertex is in space.

import type { Kernel } from "#geometry/kernel/kernel.ts";
import { KernelError } from "#geometry/kernel/protocol.ts";
import { type Shape, shape } from "#geometry/kernel/shape.ts";
import type { Face, Topology } from "#geometry/kernel/topology.ts";
import { type AxisSystem, vectorsOf } from "#geometry/space/axis-system.ts";
import { joinChains } from "#geometry/space/curve-making.ts";
import { endOf, startOf } from "#geometry/space/curves.ts";
import { perpendicularPart, planeWithAxes, planeWithNormal } from "#geometry/space/figures.ts";
import { along, dot, minus, plus, type Vector } from "#geometry/space/vector.ts";
import type { Feature } from "#model/feature.ts";
import { chainsIn, curveFigure, type Figure, figureOf } from "../figure.ts";
import { axisWithin } from "../hybrid-shapes/kernel-figures.ts";
import { DrawnSketch } from "../sketches/drawn-sketch.ts";
import { findCell } from "./matching.ts";
import { type CellName, describeCell } from "./names.ts";

/** A flat face has its origin at its centre, and the axes that a sketch on it starts with. */
function faceFigure({ surface, center, edges }: Face, topology: Topology): Figure {
  if (surface.kind === "plane") {
    const x = perpendicularPart([1, 0, 0], surface.normal) ?? [0, 1, 0];
    const origin = along(center, surface.normal, dot(minus(surface.origin, center), surface.normal));
    return { kind: "surface", plane: planeWithNormal(origin, surface.normal, x) };
  }
  if (!("axis" in surface)) return { kind: "surface" };
  const corners = edges
    .flatMap((edge) => topology.edges[edge] ?? [])
    .flatMap(({ start, end }) => [start, end]);
  return { kind: "surface", axis: axisWithin(surface.axis, [center, ...corners]) };
}

export function figureInShape(kernel: Kernel, whole: Shape, name: CellName): Figure {
  const topology = kernel.topology(whole);
  const indexes = findCell(topology, name);
  const [first = 0] = indexes;
  if (name.kind === "vertex") return { kind: "point", point: topology.vertices[first]?.point };
  const cell = shape("pick", { shape: whole, kind: name.kind === "face" ? "face" : "edge", indexes });
  if (name.kind === "face") return { ...faceFigure(topology.faces[first] as Face, topology), shape: cell };
  const chains = kernel.ask("curves", { shape: whole, edges: indexes });
  return { ...curveFigure(joinChains(chains)), shape: cell };
}

function numberOf(label = ""): number {
  return Number(/;(\d+)$/.exec(label)?.[1]);
}

/** The planes of an axis system count as its faces: 1 is xy, 2 is yz and 3 is zx. */
function figureInAxes(axes: AxisSystem, { kind, faces }: CellName): Figure | undefined {
  const [x, y, z, origin] = vectorsOf(axes);
  const planes: [Vector, Vector][] = [
    [x, y],
    [y, z],
    [z, x],
  ];
  const [first, second] = faces.map(({ labels }) => planes[numberOf(labels[0]) - 1]);
  if (kind === "vertex") return { kind: "point", point: origin };
  if (kind === "face") return first && { kind: "plane", plane: planeWithAxes(origin, ...first) };
  const direction = first?.find((axis) => first !== second && second?.includes(axis));
  return direction && { kind: "curve", line: { start: origin, end: plus(origin, direction), direction } };
}

function figureInSketch(sketch: DrawnSketch, { kind, faces }: CellName): Figure | undefined {
  const number = numberOf(faces[0]?.labels[0]);
  const elements = [
    ...sketch.geometry,
    sketch.absoluteAxis.own("horizontal"),
    sketch.absoluteAxis.own("vertical"),
  ];
  const [element, other] = elements.filter(({ reportName }) => reportName === number);
  return kind === "wire" && element && !other ? sketch.figureOf(element) : undefined;
}

/** In a feature that is plain geometry, and not a shape of the kernel. */
export function figureInWireframe(owner: Feature, name: CellName): Figure {
  const figure = figureOf(owner);
  const isWhole = name.faces.length === 1 && (figure.kind === "plane") === (name.kind === "face");
  let found: Figure | undefined = isWhole ? figure : undefined;
  if (figure.axes) found = figureInAxes(figure.axes, name);
  if (owner instanceof DrawnSketch) found = figureInSketch(owner, name);
  if (!found) throw new KernelError(`${describeCell(name)} does not exist`);
  if (!name.end || found.kind === "point") return found;
  const [chain, other] = chainsIn(found);
  // The name of a corner between two pieces has a number that only CATIA knows.
  const hasCorners =
    !(owner instanceof DrawnSketch) && chain?.length !== 1 && numberOf(name.faces[0]?.labels[0]) > 0;
  if (!chain || other || hasCorners)
    throw new KernelError(`${describeCell(name)} does not say which vertex is meant`);
  return { kind: "point", point: name.end === "+1" ? startOf(chain) : endOf(chain) };
}
