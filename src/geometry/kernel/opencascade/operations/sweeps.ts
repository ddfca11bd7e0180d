// Shapes that a profile sweeps. Faces give solids, and wires give surfaces. `name` goes into the new faces' labels.

import type { BRepBuilderAPI_MakeShape, TopoDS_Shape } from "replicad-opencascadejs";
import { endLabel, sideLabel, startLabel } from "#geometry/kernel/labels.ts";
import { KernelError } from "#geometry/kernel/protocol.ts";
import type { Axis } from "#geometry/kernel/topology.ts";
import { FULL_TURN } from "#geometry/scalars.ts";
import { dot, lengthOf, MIN_DISTANCE, type Vector } from "#geometry/space/vector.ts";
import { attempt, Built } from "../built.ts";
import { cellsOf, kindOf, middleOfEdge } from "../cells.ts";
import { fromList, fromXyz, toAxis, toDirection, toVector, toVertex } from "../convert.ts";
import type { OpenCascade } from "../instance.ts";
import { cut } from "./booleans.ts";
import { compound } from "./pieces.ts";
import { overlapsItself } from "./self-overlap.ts";

const MIN_ANGLE = 1e-6;

interface Sweeper extends BRepBuilderAPI_MakeShape {
  FirstShape(): TopoDS_Shape;
  LastShape(): TopoDS_Shape;
}

function labelled(oc: OpenCascade, sweeper: Sweeper, profile: Built, name: string, hasCaps = true): Built {
  const built = new Built(oc, sweeper.Shape());
  for (const edge of cellsOf(oc, profile.shape, "edge")) {
    const labels = profile.labelsOf(edge).map((label) => sideLabel(name, label));
    for (const face of fromList(sweeper.Generated(edge))) built.addLabels(face, labels);
  }
  if (!hasCaps || kindOf(oc, built.shape) !== "solid") return built;
  for (const face of cellsOf(oc, sweeper.FirstShape(), "face")) built.addLabels(face, [startLabel(name)]);
  for (const face of cellsOf(oc, sweeper.LastShape(), "face")) built.addLabels(face, [endLabel(name)]);
  return built;
}

export function prism(oc: OpenCascade, args: { profile: Built; vector: Vector; name: string }): Built {
  const { profile, vector, name } = args;
  if (lengthOf(vector) < MIN_DISTANCE) throw new KernelError("it has no length");
  for (const face of cellsOf(oc, profile.shape, "face")) {
    const surface = new oc.BRepAdaptor_Surface(oc.TopoDS.Face(face), false);
    if (surface.GetType() !== "GeomAbs_Plane") continue;
    const height = dot(fromXyz(surface.Plane().Axis().Direction()), vector);
    if (Math.abs(height) < MIN_DISTANCE)
      throw new KernelError("its direction lies in the plane of its profile");
  }
  return attempt("its profile cannot be extruded in that direction", () => {
    const maker = new oc.BRepPrimAPI_MakePrism(profile.shape, toVector(oc, vector), false, true);
    return labelled(oc, maker, profile, name).labelRest(`${name};0`);
  });
}

/** A full turn has no history for its flat faces. Each is found by the middle of the edge that swept it. */
function labelFlatSides(oc: OpenCascade, built: Built, profile: Built, name: string): void {
  const unlabelled = cellsOf(oc, built.shape, "face").filter((face) => built.labelsOf(face).length === 0);
  if (unlabelled.length === 0) return;
  for (const edge of cellsOf(oc, profile.shape, "edge")) {
    if (new oc.BRepAdaptor_Curve(oc.TopoDS.Edge(edge)).GetType() !== "GeomAbs_Line") continue;
    const distance = new oc.BRepExtrema_DistShapeShape();
    distance.LoadS1(toVertex(oc, middleOfEdge(oc, edge)));
    const labels = profile.labelsOf(edge).map((label) => sideLabel(name, label));
    for (const face of unlabelled) {
      distance.LoadS2(face);
      if (distance.Perform() && distance.Value() < MIN_DISTANCE / 2) built.addLabels(face, labels);
    }
  }
}

/** Turns anticlockwise about the axis. */
export function revolve(
  oc: OpenCascade,
  args: { profile: Built; axis: Axis; angle: number; name: string },
): Built {
  const { profile, axis, angle, name } = args;
  if (angle < MIN_ANGLE) throw new KernelError("it turns through no angle");
  if (angle > FULL_TURN + MIN_ANGLE) throw new KernelError("it turns through more than 360°");
  const isFull = angle > FULL_TURN - MIN_ANGLE;
  const cause = "its profile crosses its axis";
  return attempt(cause, () => {
    const maker = new oc.BRepPrimAPI_MakeRevol(
      profile.shape,
      toAxis(oc, axis),
      isFull ? FULL_TURN : angle,
      false,
    );
    const built = labelled(oc, maker, profile, name, !isFull);
    labelFlatSides(oc, built, profile, name);
    return built.labelRest(`${name};0`).requireValid(cause);
  });
}

interface PipeArguments {
  readonly profile: Built;
  /** A wire. */
  readonly path: Built;
  /** The profile keeps its angle to this direction. Otherwise it turns as little as it can. */
  readonly pulling?: Vector;
  readonly name: string;
}

/** The profile stays where it is, and need not touch the path. */
export function pipe(oc: OpenCascade, { profile, path, pulling, name }: PipeArguments): Built {
  const cause = "its profile cannot follow its centre curve, which may bend too tightly for it";
  const [wire] = cellsOf(oc, path.shape, "wire");
  if (!wire) throw new KernelError("its centre curve is not a curve");
  const spine = oc.TopoDS.Wire(wire);

  function sweep(outline: TopoDS_Shape, isSolid: boolean): Built {
    if (overlapsItself(oc, outline, spine)) {
      throw new KernelError(
        "it would pass through itself, since its centre curve bends too tightly or comes too near to itself",
      );
    }
    const maker = new oc.BRepOffsetAPI_MakePipeShell(spine);
    if (pulling) maker.SetMode(toDirection(oc, pulling));
    maker.SetTransitionMode("BRepBuilderAPI_RightCorner");
    maker.SetTolerance(1e-6, 1e-6, 1e-4);
    maker.SetMaxSegments(500);
    maker.Add(outline, false, false);
    maker.Build();
    if (!maker.IsDone() || (isSolid && !maker.MakeSolid())) throw new KernelError(cause);
    const swept = labelled(oc, maker, new Built(oc, outline).inherit([profile]), name);
    swept.labelRest(`${name};0`).requireValid(cause);
    return isSolid ? swept.requireVolume("its centre curve runs in the plane of its profile") : swept;
  }

  function sweepFace(face: TopoDS_Shape): Built {
    const outer = oc.BRepTools.OuterWire(oc.TopoDS.Face(face));
    const holes = cellsOf(oc, face, "wire").filter((each) => !each.IsSame(outer));
    const solid = sweep(outer, true);
    return holes.length === 0
      ? solid
      : cut(oc, { shape: solid, tools: holes.map((hole) => sweep(hole, true)) });
  }

  return attempt(cause, () => {
    const faces = cellsOf(oc, profile.shape, "face");
    const parts =
      faces.length > 0
        ? faces.map(sweepFace)
        : cellsOf(oc, profile.shape, "wire").map((each) => sweep(each, false));
    return compound(oc, { shapes: parts });
  });
}

interface LoftArguments {
  /** Wires. The first and the last may be points. */
  readonly sections: readonly Built[];
  readonly isSolid: boolean;
  /** Straight from each section to the next. */
  readonly isRuled: boolean;
  /** The sections' starts are joined, even if that twists it. They must have equally many edges. */
  readonly keepsStarts?: boolean;
  readonly name: string;
}

export function loft(oc: OpenCascade, args: LoftArguments): Built {
  const { sections, isSolid, isRuled, keepsStarts, name } = args;
  const [first] = sections;
  if (!first || sections.length < 2) throw new KernelError("it needs at least two sections");
  const cause = "its sections cannot be joined";
  return attempt(cause, () => {
    const maker = new oc.BRepOffsetAPI_ThruSections(isSolid, isRuled, 1e-6);
    maker.SetMutableInput(false);
    if (keepsStarts) maker.CheckCompatibility(false);
    for (const { shape } of sections) {
      const [outline] = cellsOf(oc, shape, "wire");
      if (outline) maker.AddWire(oc.TopoDS.Wire(outline));
      else maker.AddVertex(oc.TopoDS.Vertex(shape));
    }
    maker.Build();
    const built = labelled(oc, maker, first, name).labelRest(`${name};0`).requireValid(cause);
    return isSolid ? built.requireVolume("its sections enclose no volume") : built;
  });
}
