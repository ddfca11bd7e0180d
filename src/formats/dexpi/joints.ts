// Joining the ends of lines to ports and to other lines. The picture stays as it is: a port moves to its line's end.

import RBush from "rbush";
import { FormatError } from "#formats/format-error.ts";
import { boxOfShapes } from "#formats/picture/picture.ts";
import { type Box, boxAround, grown, overlaps, union } from "#geometry/plane/box.ts";
import { distance, type Point } from "#geometry/plane/point.ts";
import {
  departureOf,
  describePoint,
  firstOf,
  lastOf,
  nearestSpot,
  type Polyline,
  withoutRepeats,
} from "#geometry/plane/polyline.ts";
import { originOf } from "#geometry/plane/transform.ts";
import { pointsOfArc, pointsOfPath } from "../picture/picture.ts";
import { addPort, type Holder, newItem } from "./items.ts";
import { type Item, isPort, type Line, type LineKind, type Port, type Stroke } from "./plant.ts";

/** In millimetres: things this near each other touch. */
export const TOUCH = 0.5;
/** A port this near a line's end is taken to be the one that is meant. */
export const NEAR = 3;

const PIECES_PER_ARC = 32;
const MAX_AT_ONE_POINT = 500;

export interface End {
  readonly line: Line;
  readonly side: 0 | 1;
}

/** What a line is said to reach: an item or its part, and perhaps one of its nodes. */
export interface Target {
  readonly holder: Holder;
  readonly node?: number;
}

export function pointOf({ line, side }: End): Point {
  return side === 0 ? firstOf(line.points) : lastOf(line.points);
}

export function openEndsOf(line: Line): End[] {
  return ([0, 1] as const).filter((side) => !line.ends[side]).map((side) => ({ line, side }));
}

/** The first of those with the least measure. */
export function least<Value>(values: readonly Value[], measure: (value: Value) => number): Value | undefined {
  let [best, lowest]: [Value | undefined, number] = [undefined, Infinity];
  for (const value of values) {
    const measured = measure(value);
    if (measured < lowest) [best, lowest] = [value, measured];
  }
  return best;
}

export function gapToLine(points: Polyline, point: Point): number {
  return distance(nearestSpot(points, point).point, point);
}

function outlineOf(stroke: Stroke): Polyline[] {
  if (stroke.kind === "path") return [pointsOfPath(stroke)];
  return stroke.kind === "arc" ? [pointsOfArc(stroke, PIECES_PER_ARC)] : [];
}

/** How far a point is from a nozzle, or from the nearest port or stroke of an item. */
export function gapTo({ item, nozzle }: Pick<Holder, "item" | "nozzle">, point: Point): number {
  if (nozzle) return distance(nozzle.position, point);
  const spots =
    item.strokes.length + item.ports.length > 0
      ? item.ports.map(({ position }) => position)
      : [originOf(item.placement)];
  const gaps = [
    ...spots.map((spot) => distance(spot, point)),
    ...item.strokes.flatMap(outlineOf).map((outline) => gapToLine(outline, point)),
  ];
  return least(gaps, (gap) => gap) ?? Infinity;
}

export function boxOfItem({ strokes, ports, placement }: Item): Box {
  return union(
    boxOfShapes(strokes),
    boxAround([originOf(placement), ...ports.map(({ position }) => position)]),
  );
}

export function isWithin(item: Item, point: Point): boolean {
  return overlaps(boxOfItem(item), grown(boxAround([point]), TOUCH));
}

/** A pipe cannot take a port for signals, but a signal may take a nozzle. */
export function freePortsOf({ item, nozzle }: Pick<Holder, "item" | "nozzle">, kind: LineKind): Port[] {
  return (nozzle ? [nozzle] : item.ports).filter(
    (port) => !port.isJoined && (kind !== "pipe" || port.kind === "pipe"),
  );
}

/** The numbers of nodes are often wrong, so a port at the very point comes first. If none is free, one is added. */
export function portFor({ holder, node = 0 }: Target, kind: LineKind, point: Point): Port {
  const { item, nodes, nozzle } = holder;
  const free = freePortsOf(holder, kind);
  const gap = ({ position }: Port): number => distance(position, point);
  const numbered = free.find((port) => port === (nozzle ?? nodes[node]));
  const touching = free.filter((port) => gap(port) <= TOUCH);
  const alike = free.filter((port) => (port.kind === "pipe") === (kind === "pipe"));
  return (
    touching.find((port) => port === numbered) ??
    least(touching, gap) ??
    numbered ??
    least(item.isPlaced ? alike.filter((port) => gap(port) <= NEAR) : alike, gap) ??
    addPort(item, kind, nozzle?.position ?? nearestOn(item, point), nozzle?.name)
  );
}

function nearestOn(item: Item, point: Point): Point {
  const spots = item.strokes.flatMap(outlineOf).map((outline) => nearestSpot(outline, point).point);
  return least(spots, (spot) => distance(spot, point)) ?? originOf(item.placement);
}

export function joinToPort(end: End, port: Port): void {
  const { line, side } = end;
  const { point, direction } = departureOf(side === 0 ? line.points : line.points.toReversed());
  Object.assign(port, { kind: line.run.kind, position: point, direction, isJoined: true });
  line.ends[side] = port;
}

export function joinToItem(end: End, target: Target): void {
  joinToPort(end, portFor(target, end.line.run.kind, pointOf(end)));
}

/** Makes an end a branch of another line, or joins it to that line's end. It gives the joint, if it had to make one. */
export function joinToLine(end: End, other: Line): Item | undefined {
  const { line, side } = end;
  const point = pointOf(end);
  const meeting = openEndsOf(other).find((otherEnd) => distance(pointOf(otherEnd), point) <= TOUCH);
  if (meeting) {
    const joint = newItem("joint", "Joint", point);
    for (const each of [meeting, end]) joinToPort(each, addPort(joint, line.run.kind, point));
    return joint;
  }
  const joint = other.ends.find(
    (port) => port && isPort(port) && port.item.kind === "joint" && distance(port.position, point) <= TOUCH,
  );
  if (joint && isPort(joint)) {
    joinToPort(end, addPort(joint.item, line.run.kind, point));
    return undefined;
  }
  const spot = nearestSpot(other.points, point).point;
  line.points = withoutRepeats(side === 0 ? [spot, ...line.points] : [...line.points, spot]);
  line.ends[side] = other;
  return undefined;
}

/** Finds things by where they are. */
export class Nearby<Value> {
  readonly #tree = new RBush<Box & { readonly value: Value; readonly order: number }>();

  constructor(values: readonly Value[], boxOf: (value: Value) => Box) {
    this.#tree.load(values.map((value, order) => ({ ...boxOf(value), value, order })));
  }

  /** Those whose boxes touch a point, in the order of the file. */
  at(point: Point): Value[] {
    const found = this.#tree.search(grown(boxAround([point]), TOUCH));
    if (found.length > MAX_AT_ONE_POINT) {
      throw new FormatError(`has more than ${MAX_AT_ONE_POINT} items or lines at ${describePoint(point)}`);
    }
    return found.sort((a, b) => a.order - b.order).map(({ value }) => value);
  }
}
