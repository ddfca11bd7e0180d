import { ArcFeature, type Geometry2DFeature, LineFeature } from "#catia/sketcher/model/geometry.ts";
import { ComError, fail, type ValueOf } from "#com";
import { listOf, wholeNumber } from "#files/shapes.ts";
import { boxAround, centerOf } from "#geometry/plane/box.ts";
import { angleOf, direction, dot, leftOf, minus, type Point, TOLERANCE } from "#geometry/plane/point.ts";
import { type Attribute, attr, UNTOLD } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { isPoint, isPointOrNull } from "#model/lengths.ts";
import { pointersTo } from "#model/pointing.ts";
import { requireInView } from "../attachment.ts";
import { DrawingFeature } from "../drawing.ts";
import {
  type CatDimAnalyse,
  CatDimDualDisplay,
  CatDimFake,
  CatDimFrame,
  CatDimFramedElement,
  CatDimFramedGroup,
  CatDimLineRep,
  CatDimOrientation,
  CatDimReference,
  CatDimScore,
  CatDimType,
} from "../enumerations.ts";
import { layOutInView } from "../rendering/dimension-layout.ts";
import type { ViewFeature } from "../view.ts";
import { type Measure, measure } from "./measure.ts";
import {
  type EndStyle,
  isEndStyle,
  isLineStyle,
  isTolerance,
  isValueStyle,
  type LineStyle,
  NO_TOLERANCE,
  type Tolerance,
  type ValueStyle,
} from "./styles.ts";

export type ValueKey = "mainValue" | "dualValue";
export type EndKey = "firstEnd" | "secondEnd";

/** Enough to tell where the middle of a view is, without making a loop of additions slow. */
const MAX_ELEMENTS_SAMPLED = 200;

/** It stores no value: it measures its geometry whenever it is asked or drawn. */
export class DimensionFeature extends GraphicFeature {
  static override readonly since = 2;

  declare dimensionType: ValueOf<typeof CatDimType>;
  declare elements: readonly Geometry2DFeature[];
  /** One for each element that it was made with. */
  declare picks: readonly Point[];
  declare representation: ValueOf<typeof CatDimLineRep>;
  /** A direction of the user's own counts from this line, or else from the view's x axis. */
  declare referenceLine: LineFeature | null;
  declare followsLine: boolean;
  declare referenceAngle: number;
  /** Whether it lies to the right of what it measures, until it is moved. */
  declare isOnRight: boolean;
  /** From the measure's anchor to a point of the dimension line, and to the value, once they have been moved. */
  declare lineOffset: Point | null;
  declare valueOffset: Point | null;

  declare mainValue: ValueStyle;
  declare dualValue: ValueStyle;
  declare dualDisplay: ValueOf<typeof CatDimDualDisplay>;
  declare tolerance: Tolerance;
  declare fakeType: ValueOf<typeof CatDimFake>;
  declare frame: ValueOf<typeof CatDimFrame>;
  declare framedElement: ValueOf<typeof CatDimFramedElement>;
  declare framedGroup: ValueOf<typeof CatDimFramedGroup>;
  declare scoring: ValueOf<typeof CatDimScore>;
  declare valueOrientation: ValueOf<typeof CatDimOrientation>;
  declare valueReference: ValueOf<typeof CatDimReference>;
  declare valueAngle: number;

  declare lineStyle: LineStyle;
  declare extensionStyle: LineStyle;
  declare firstEnd: EndStyle;
  declare secondEnd: EndStyle;
  /** 0 is automatic, 1 inside, 2 outside, 3 only the second outside, and 4 only the first. */
  declare symbolsSide: number;
  /** Whether a radius stops short of its centre. */
  declare isForeshortened: boolean;

  static {
    defineFeature(
      DimensionFeature,
      "DrawingDimension",
      {
        dimensionType: attr.choice(CatDimType.names, "catDimDistance"),
        elements: attr.links("Geometry2D"),
        picks: attr.data(listOf<readonly Point[]>(isPoint), []),
        representation: attr.choice(CatDimLineRep.names, "catDimAuto"),
        referenceLine: attr.link("Line2D"),
        followsLine: attr.boolean(),
        referenceAngle: attr.double(),
        isOnRight: attr.boolean(),
        lineOffset: attr.data(isPointOrNull, null),
        valueOffset: attr.data(isPointOrNull, null),
        mainValue: attr.data(isValueStyle, {}),
        dualValue: attr.data(isValueStyle, {}),
        dualDisplay: attr.choice(CatDimDualDisplay.names, "catDualNone"),
        tolerance: attr.data(isTolerance, NO_TOLERANCE),
        fakeType: attr.choice(CatDimFake.names, "catDimFakeNone"),
        frame: attr.choice(CatDimFrame.names, "catFraNone"),
        framedElement: attr.choice(CatDimFramedElement.names, "catFraValueTolText"),
        framedGroup: attr.choice(CatDimFramedGroup.names, "catFraMain"),
        scoring: attr.choice(CatDimScore.names, "catDimScoreNone"),
        valueOrientation: attr.choice(CatDimOrientation.names, "catParallel"),
        valueReference: attr.choice(CatDimReference.names, "catDimLine"),
        valueAngle: attr.double(),
        lineStyle: attr.data(isLineStyle, {}),
        extensionStyle: attr.data(isLineStyle, {}),
        firstEnd: attr.data(isEndStyle, {}),
        secondEnd: attr.data(isEndStyle, {}),
        symbolsSide: { ...attr.integer(), accepts: wholeNumber(0, 4) },
        isForeshortened: attr.boolean(),
      },
      { followsLine: UNTOLD },
    );
  }

  /** The direction in which it measures, unless its geometry decides that. */
  get direction(): Point | undefined {
    const { representation, referenceLine: line, referenceAngle } = this;
    if (representation === "catDimHoriz") return [1, 0];
    if (representation === "catDimVert") return [0, 1];
    if (representation !== "catDimUserDefined") return undefined;
    return direction(referenceAngle + (line ? angleOf(minus(line.to, line.from)) : 0));
  }

  get isBroken(): boolean {
    return this.elements.length < this.picks.length || (this.followsLine && !this.referenceLine);
  }

  get measure(): Measure {
    return this.isBroken ? fail(`the geometry that ${this.name} measures was deleted`) : measure(this);
  }

  /** Why it has no value, if its geometry was deleted or no longer suits it. */
  get fault(): string | undefined {
    try {
      void this.measure;
      return undefined;
    } catch (error) {
      if (error instanceof ComError) return error.message;
      throw error;
    }
  }

  get status(): ValueOf<typeof CatDimAnalyse> {
    if (this.fault) return this.isBroken ? "catBrokenDim" : "catUnUpdatableDim";
    return this.fakeType === "catDimFakeNone" ? "catBasic" : "catFakeDim";
  }

  /** The middle of its value, which what is attached to it follows. */
  get place(): Point | undefined {
    return this.fault ? undefined : centerOf(layOutInView(this).valueBox);
  }

  override beforeDelete(): void {
    this.#releaseFollowers();
  }

  /** Some of its geometry is being deleted. */
  override extract(attribute: Attribute, item: Feature): void {
    this.#releaseFollowers();
    super.extract(attribute, item);
  }

  /** Its place depends on its view and its geometry, so what is attached to it lets go while it still has those. */
  #releaseFollowers(): void {
    for (const { source, attribute } of pointersTo(this)) source.extract(attribute, this);
  }

  /** The settings of a value, with the defaults for this type. */
  styleOf(key: ValueKey): Required<ValueStyle> {
    const lengthFormat = key === "mainValue" ? "NUM.DIMM" : "NUM.DINC";
    const sign = /Diameter/.test(this.dimensionType) ? "<DIAMETER>" : "";
    return {
      prefix: /Radius/.test(this.dimensionType) ? "R" : sign,
      suffix: "",
      before: "",
      after: "",
      upper: "",
      lower: "",
      format: this.dimensionType === "catDimAngle" ? "NUM.ADMS" : lengthFormat,
      precision: key === "mainValue" ? 0.01 : 0.001,
      fake: "",
      scoresTexts: false,
      ...this[key],
    };
  }
}

type Definition = Pick<DimensionFeature, "dimensionType" | "elements" | "picks"> & Partial<DimensionFeature>;

export function addDimension(view: ViewFeature, definition: Definition): DimensionFeature {
  const { elements, referenceLine } = definition;
  for (const element of referenceLine ? [...elements, referenceLine] : elements) requireInView(element, view);
  const dimension = view.add("ownDimensions", view.make(DimensionFeature, "Dimension", definition));
  const measured = dimension.measure;
  if (measured.kind === "linear" && facesMiddle(view, measured.anchor, leftOf(measured.along))) {
    dimension.isOnRight = true;
  }
  if (view.closest(DrawingFeature)?.standard === "catANSI") {
    dimension.valueOrientation = "catHorizontal";
    dimension.valueReference = "catScreen";
  }
  return dimension;
}

/** A dimension belongs outside the outline. Where both sides are alike, it goes above or to the left. */
function facesMiddle(view: ViewFeature, from: Point, heading: Point): boolean {
  const points = view.geometry.slice(0, MAX_ELEMENTS_SAMPLED).flatMap((element) => {
    if (element instanceof LineFeature) return [element.from, element.to];
    return element instanceof ArcFeature ? [element.center] : [];
  });
  const towardsMiddle = points.length > 0 ? dot(minus(centerOf(boxAround(points)), from), heading) : 0;
  return Math.abs(towardsMiddle) > TOLERANCE ? towardsMiddle > 0 : dot(heading, [-TOLERANCE, 1]) < 0;
}
