// A hole is its outline, turned about its axis. A sketch with one point says where it is.

import type { ConstantOf } from "#catia/constants/model/enumerations.ts";
import { AngleParameter, LengthParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { assign } from "#catia/knowledge/model/relations/dependencies.ts";
import { PointFeature } from "#catia/sketcher/model/geometry.ts";
import { fail, notImplemented } from "#com";
import type { Kernel } from "#geometry/kernel/kernel.ts";
import { endLabel, sideLabel } from "#geometry/kernel/labels.ts";
import { type Shape, shape } from "#geometry/kernel/shape.ts";
import { FULL_TURN, signOf } from "#geometry/scalars.ts";
import { straight } from "#geometry/space/curves.ts";
import { areParallel, type Plane, planeWithNormal, pointInPlane } from "#geometry/space/figures.ts";
import { along, dot, MIN_DISTANCE, times, type Vector } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { deleteFeature, detach } from "#model/tree.ts";
import { built, type Link, type Owned } from "../construction.ts";
import { figureOf } from "../figure.ts";
import type { PartFeature } from "../part-feature.ts";
import { createSketch, DrawnSketch } from "../sketches/drawn-sketch.ts";
import { pointInFrame } from "../sketches/frame.ts";
import { addSolid, type Outcome } from "./computed-solid.ts";
import { choiceOf, Dimensions, INPUT } from "./details.ts";
import { createLimit, type LimitFeature, sweepToLimit } from "./limits.ts";
import { ProfileSolid } from "./profiles.ts";
import { nearestThread, ThreadDescription } from "./threads.ts";

/** Below this cosine of its angle to its support's normal, a hole runs along its support. */
const MIN_COSINE = 1e-6;

type HoleType = ConstantOf<"CatHoleType">;

/** A corner of the outline. */
type Corner = readonly [radius: number, depth: number];

interface HeadDefaults {
  readonly stem: string;
  readonly diameter?: number;
  readonly depth?: number;
  readonly angle?: number;
}

const HEADS: Readonly<Partial<Record<HoleType, HeadDefaults>>> = {
  catTaperedHole: { stem: "HoleTaperedType", angle: 5 },
  catCounterboredHole: { stem: "HoleCounterBoredType", diameter: 15, depth: 5 },
  catCountersunkHole: { stem: "HoleCounterSunkType", diameter: 15, depth: 2.5, angle: 90 },
  catCounterdrilledHole: { stem: "HoleCounterDrilledType", diameter: 15, depth: 5, angle: 90 },
};

export class HoleFeature extends ProfileSolid {
  static readonly stem = "Hole";

  declare holeType: HoleType;
  declare diameter: Owned<LengthParameter>;
  /** Its diameter, depth and angle, as far as the type has them. */
  declare head: Owned<Dimensions>;
  declare counterSunkMode: ConstantOf<"CatCSHoleMode">;
  declare anchorMode: ConstantOf<"CatHoleAnchorMode">;
  declare limit: Owned<LimitFeature>;
  declare bottomType: ConstantOf<"CatHoleBottomType">;
  declare bottomAngle: Owned<AngleParameter>;
  /** As in CATIA, a thread is data, and has no geometry. */
  declare threadingMode: ConstantOf<"CatHoleThreadingMode">;
  declare threadSide: ConstantOf<"CatHoleThreadSide">;
  declare threadDiameter: Owned<LengthParameter>;
  declare threadDepth: Owned<LengthParameter>;
  declare threadPitch: Owned<LengthParameter>;
  declare threadDescription: Owned<ThreadDescription>;
  declare direction: Link;
  declare isReversed: boolean;

  static {
    defineFeature(HoleFeature, "Hole", {
      holeType: choiceOf("CatHoleType"),
      diameter: built.length("Diameter", 10),
      head: attr.component("SolidDimensions", INPUT),
      counterSunkMode: choiceOf("CatCSHoleMode"),
      anchorMode: choiceOf("CatHoleAnchorMode"),
      limit: attr.component("Limit", INPUT),
      bottomType: choiceOf("CatHoleBottomType"),
      bottomAngle: built.angle("BottomAngle", 120),
      threadingMode: choiceOf("CatHoleThreadingMode", "catSmoothHoleThreading"),
      threadSide: choiceOf("CatHoleThreadSide"),
      threadDiameter: attr.component("LengthParameter"),
      threadDepth: attr.component("LengthParameter"),
      threadPitch: attr.component("LengthParameter"),
      threadDescription: attr.component("ThreadDescription"),
      direction: built.maybeFrom("line or plane", "direction"),
      isReversed: attr.boolean(),
    });
  }

  /** The sketch, and the point in it. */
  get position(): { sketch: DrawnSketch; point: PointFeature } {
    const sketch = this.input("profile");
    if (!(sketch instanceof DrawnSketch)) return this.refuse(`${sketch.name} is not a sketch`);
    const all = sketch.geometry.filter((element) => element instanceof PointFeature);
    const [point, other] = all.length === 1 ? all : all.filter(({ isConstruction }) => !isConstruction);
    return point && !other ? { sketch, point } : this.refuse(`${sketch.name} must have exactly one point`);
  }

  /** The plane at its top, whose normal points into the hole. */
  get top(): Plane {
    const { sketch, point } = this.position;
    const direction = this.direction
      ? this.geometry("direction", "direction")
      : times(sketch.frame.normal, -1);
    return planeWithNormal(
      pointInPlane(sketch.frame, ...point.position),
      times(direction, signOf(this.isReversed)),
    );
  }

  moveTo(origin: Vector): void {
    const { sketch, point } = this.position;
    point.moveTo(pointInFrame(sketch.frame, origin));
  }

  changeType(type: HoleType): void {
    if (type === this.holeType) return;
    const { document, head: former } = this;
    if (former) {
      detach(former);
      deleteFeature(former);
    }
    this.holeType = type;
    const defaults = HEADS[type];
    if (!defaults) return;
    const { stem, diameter, depth, angle } = defaults;
    const head = document.create(Dimensions, { name: document.nextName(stem) });
    if (diameter) head.length = document.create(LengthParameter, { name: "Diameter", value: diameter });
    if (depth) head.secondLength = document.create(LengthParameter, { name: "Depth", value: depth });
    if (angle) head.angle = document.create(AngleParameter, { name: "Angle", value: angle });
    this.head = head;
  }

  changeThreading(mode: HoleFeature["threadingMode"]): void {
    this.threadingMode = mode;
    if (mode === "catSmoothHoleThreading" || this.threadDiameter) return;
    const length = (name: string, value: number) => this.document.create(LengthParameter, { name, value });
    this.threadDiameter = length("ThreadDiameter", this.number(this.diameter));
    this.threadDepth = length("ThreadDepth", this.number(this.own(this.limit).dimension));
    this.threadPitch = length("Pitch", 1);
  }

  /** Gives it the metric thread that is nearest to the one it has. */
  standardizeThread(isFine: boolean): void {
    if (this.threadingMode === "catSmoothHoleThreading")
      fail(`${this.name} has no thread; set its ThreadingMode first`);
    this.threadDescription ??= this.document.create(ThreadDescription, { name: "ThreadDescription" });
    assign(this.threadDescription, nearestThread(this.number(this.threadDiameter), isFine));
  }

  headParameter<Name extends "length" | "secondLength" | "angle">(name: Name): NonNullable<Dimensions[Name]> {
    return (
      this.head?.[name] ?? fail(`${this.name} is a ${this.holeType}, which does not have that dimension`)
    );
  }

  protected compute(before: Outcome, kernel: Kernel): Outcome {
    const { top: plane } = this;
    const limit = this.own(this.limit);
    const sweep = (depth: number): Shape => this.#tool(plane, this.#outline(depth, limit.isOffset));
    const radius = this.positive(this.diameter, "diameter") / 2;
    const rim = [-1, 1].flatMap((h) =>
      [-1, 1].map((v) => shape("point", { at: pointInPlane(plane, h * radius, v * radius) })),
    );
    const section = shape("compound", { shapes: rim });
    const isCut = this.cuts(before, true);
    const reach = {
      solid: this,
      limit,
      plane,
      direction: plane.normal,
      body: before.body,
      isCut,
      sweep,
      section,
    };
    return this.withMaterial(before, { tools: sweepToLimit(kernel, reach), isRemoved: true }, kernel);
  }

  /** The slope of a cone's side, from its whole angle. */
  #slopeOf(angle: Owned<AngleParameter>): number {
    const half = this.radians(angle) / 2;
    return half > 0 && half < Math.PI / 2
      ? Math.tan(half)
      : this.refuse("its angles must be between 0° and 180°");
  }

  /** From the top down to where the bore itself starts. */
  #headOutline(radius: number): Corner[] {
    const { holeType, counterSunkMode, head } = this;
    if (!head?.length) return [[radius, 0]];
    let [wide, depth] = [this.number(head.length) / 2, this.number(head.secondLength)];
    const isSunk = holeType === "catCountersunkHole";
    if (isSunk && counterSunkMode === "catCSModeDepthAngle")
      wide = radius + depth * this.#slopeOf(head.angle);
    if (isSunk && counterSunkMode === "catCSModeAngleDiameter")
      depth = (wide - radius) / this.#slopeOf(head.angle);
    if (wide - radius < MIN_DISTANCE) this.refuse("its head must be wider than its bore");
    if (depth < MIN_DISTANCE) this.refuse("its head has no depth");
    if (isSunk)
      return [
        [wide, 0],
        [radius, depth],
      ];
    const top = this.anchorMode === "catMiddlePointHoleAnchor" ? -depth : 0;
    const cone = head.angle ? (wide - radius) / this.#slopeOf(head.angle) : 0;
    return [
      [wide, top],
      [wide, top + depth],
      [radius, top + depth + cone],
    ];
  }

  #outline(depth: number, isBlind: boolean): Corner[] {
    const radius = this.number(this.diameter) / 2;
    const head = this.#headOutline(radius);
    if (depth - Math.max(...head.map(([, level]) => level)) < MIN_DISTANCE) {
      this.refuse(this.head?.length ? "it must be deeper than its head" : "it has no depth");
    }
    const taper = this.holeType === "catTaperedHole" ? depth * this.#slopeOf(this.own(this.head).angle) : 0;
    if (radius - taper < MIN_DISTANCE) this.refuse("it tapers to a point before it ends");
    const isPointed = isBlind && this.bottomType === "catVHoleBottom";
    const tip = isPointed ? (radius - taper) / this.#slopeOf(this.bottomAngle) : 0;
    return [[0, head[0]?.[1] ?? 0], ...head, [radius - taper, depth], [0, depth + tip]];
  }

  /** A hole that slants is made longer at its top and then cut off at its support, so that its mouth is open. */
  #tool(top: Plane, outline: readonly Corner[]): Shape {
    const { normal } = this.position.sketch.frame;
    const cosine = dot(top.normal, normal);
    const [, ...corners] = outline;
    const [radius = 0, level = 0] = corners[0] ?? [];
    const slants = !areParallel(top.normal, normal) && Math.abs(cosine) > MIN_COSINE;
    if (!slants || level < 0) return this.#turned(top, outline);

    const lift = radius / Math.abs(cosine);
    const longer = this.#turned(top, [[0, -lift], [radius, -lift], ...corners]);
    const { internalName: name } = this;
    const reach = lift + 2 * Math.max(...corners.flat());
    const profile = shape("planePatch", { plane: { origin: top.origin, normal }, reach, label: name });
    const below = shape("prism", { profile, vector: times(normal, Math.sign(cosine) * reach), name });
    return shape("common", { shape: longer, tools: [below] });
  }

  /** The lines of the outline are numbered from the bottom up, so the bore is the first whatever the head. */
  #turned({ origin, x, y, normal }: Plane, outline: readonly Corner[]): Shape {
    const { internalName: name } = this;
    const points = outline.map(([radius, depth]) => along(along(origin, x, radius), normal, depth)).reverse();
    const spans = points.map((from, index) => ({
      ...straight(from, points[index + 1] ?? (points[0] as Vector)),
      label: `${name};${index}`,
    }));
    const regions = [{ outer: shape("wire", { spans }), holes: [] }];
    const profile = shape("planarFaces", { plane: { origin, normal: y }, regions });
    const turned = shape("revolve", { profile, axis: { origin, direction: normal }, angle: FULL_TURN, name });
    return shape("relabel", { shape: turned, labels: [[sideLabel(name, `${name};0`), endLabel(name)]] });
  }
}

export function addHoleAtSketch(part: PartFeature, sketch: Feature, depth: number): HoleFeature {
  const { document } = part;
  const hole = addSolid(part, HoleFeature);
  hole.limit = createLimit(document, document.nextName("HoleLimit"), "Depth", depth);
  return hole.takeProfile(sketch);
}

/** Without an origin, it is at the centre of its face. */
export function addHole(part: PartFeature, support: Feature, depth: number, origin?: Vector): HoleFeature {
  const { kind, plane } = figureOf(support);
  if (kind === "surface" && !plane)
    notImplemented(`macrohost makes holes only in flat faces, and ${support.name} is curved`);
  const sketch = createSketch(part, support);
  const position = pointInFrame(sketch.frame, origin ?? plane?.origin ?? sketch.frame.origin);
  const point = sketch.add("geometry", sketch.make(PointFeature, "Point", { position }));
  point.isConstruction = false;
  const hole = addHoleAtSketch(part, sketch, depth);
  hole.absorb(sketch);
  return hole;
}
