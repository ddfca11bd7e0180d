// Lines that point at something: the leaders of texts and tolerance frames, and arrows that stand alone.
import { invalidArgument, type ValueOf } from "#com";
import { listOf } from "#files/shapes.ts";
import { minus, type Point, plus } from "#geometry/plane/point.ts";
import type { Segment } from "#geometry/plane/polyline.ts";
import { type Attribute, attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { isPoint, pointAttribute } from "#model/lengths.ts";
import { placeToFollow, shiftOf } from "./attachment.ts";
import { CatSymbolType } from "./enumerations.ts";

const NEW = { since: 2 } as const;

/** A line from a text to what it refers to. All its points are in the view's coordinates. */
export class LeaderFeature extends GraphicFeature {
  declare head: Point;
  declare headSymbol: ValueOf<typeof CatSymbolType>;
  /** Its corners, starting from the head. */
  declare bends: readonly Point[];
  /** Each leaves out the part of the line between two points. */
  declare interruptions: readonly Segment[];
  /** Whether it has a circle at its last corner, which means "all around". */
  declare isAllAround: boolean;
  /** What its head moves with, and where that was at first. */
  declare headTarget: Feature | null;
  declare headTargetStart: Point;

  static {
    defineFeature(LeaderFeature, "DrawingLeader", {
      head: pointAttribute(),
      headSymbol: attr.choice(CatSymbolType.names, "catOpenArrow"),
      bends: attr.data(listOf<readonly Point[]>(isPoint), [], NEW),
      interruptions: attr.data(listOf<readonly Segment[]>(listOf<Segment>(isPoint, 2)), [], NEW),
      isAllAround: attr.boolean(false, NEW),
      headTarget: attr.link("Feature", NEW),
      headTargetStart: { ...pointAttribute(), ...NEW },
    });
  }

  /** From the head, without a leader's last point, which its text decides. */
  get points(): readonly Point[] {
    return [plus(this.head, shiftOf(this.headTarget, this.headTargetStart)), ...this.bends];
  }

  set points([head, ...bends]: readonly Point[]) {
    if (!head) invalidArgument(`${this.name} needs at least two points`);
    this.head = minus(head, shiftOf(this.headTarget, this.headTargetStart));
    if (bends.length > 0 || this.bends.length > 0) this.bends = bends;
  }

  attachHead(target: Feature | null): void {
    const { points } = this;
    this.headTargetStart = placeToFollow(this, target);
    this.headTarget = target;
    this.points = points;
  }

  /** It stays where it is when its target is deleted. */
  override extract(attribute: Attribute, item: Feature): void {
    if (attribute.name === "headTarget") this.attachHead(null);
    else super.extract(attribute, item);
  }
}

export class ArrowFeature extends LeaderFeature {
  static override readonly since = 2;
  static override arrivesAs = "DrawingArrow";

  declare tail: Point;
  declare tailSymbol: ValueOf<typeof CatSymbolType>;
  declare tailTarget: Feature | null;
  declare tailTargetStart: Point;
  /** Whether its two symbols grow with the view's scale. */
  declare scalesSymbols: boolean;

  static {
    defineFeature(ArrowFeature, "DrawingArrow", {
      tail: pointAttribute(),
      tailSymbol: attr.choice(CatSymbolType.names, "catNotUsed"),
      tailTarget: attr.link("Feature"),
      tailTargetStart: pointAttribute(),
      scalesSymbols: attr.boolean(),
    });
  }

  override get points(): readonly Point[] {
    return [...super.points, plus(this.tail, shiftOf(this.tailTarget, this.tailTargetStart))];
  }

  override set points(points: readonly Point[]) {
    super.points = points.slice(0, -1);
    this.tail = minus(points.at(-1) ?? this.tail, shiftOf(this.tailTarget, this.tailTargetStart));
  }

  attachTail(target: Feature | null): void {
    const { points } = this;
    this.tailTargetStart = placeToFollow(this, target);
    this.tailTarget = target;
    this.points = points;
  }

  override extract(attribute: Attribute, item: Feature): void {
    if (attribute.name === "tailTarget") this.attachTail(null);
    else super.extract(attribute, item);
  }
}
