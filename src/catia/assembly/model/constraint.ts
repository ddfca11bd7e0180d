import {
  ConstraintFeature,
  type ConstraintStatus,
  type ConstraintType,
  namesOf,
} from "#catia/part/model/constraints/constraint.ts";
import { type Figure, figureOf, isGeometric } from "#catia/part/model/figure.ts";
import type { Placed } from "#catia/part/model/publications.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import { fail, invalidArgument, notImplemented, unlessFailed } from "#com";
import { tidy } from "#geometry/plane/point.ts";
import { degrees, radians } from "#geometry/scalars.ts";
import { type AxisSystem, compose, IDENTITY, vectorsOf } from "#geometry/space/axis-system.ts";
import {
  angleBetween,
  areSmall,
  type Condition,
  type Datum,
  directionErrors,
  distanceBetween,
  holds,
  MAX_DIRECTION_ERROR,
  MAX_DISTANCE_ERROR,
  moveDatum,
  pointDatum,
  type Relation,
} from "#geometry/space/mating/mates.ts";
import type { End, Mate } from "#geometry/space/mating/placing.ts";
import { attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { deleteFeature } from "#model/tree.ts";
import { type ConstraintEnd, createEnd } from "./constraint-end.ts";

export interface ConstraintMate extends Mate<ProductFeature> {
  readonly constraint: AssemblyConstraint;
}

const SENSES = { catCstOrientSame: 1, catCstOrientOpposite: -1, catCstOrientUndefined: 0 } as const;

/** A face of revolution stands for its axis, and an axis system for two of its axes. */
function datumsOf({ kind, point, line, plane, axis, axes }: Figure): Datum[] {
  if (axes) {
    const [x, y, , origin] = vectorsOf(axes);
    return [x, y].map((direction) => ({ kind: "line", origin, direction }));
  }
  if (point) return [pointDatum(point)];
  if (plane && (kind === "plane" || kind === "surface"))
    return [{ kind: "plane", origin: plane.origin, direction: plane.normal }];
  const straight = line ?? axis;
  return straight ? [{ kind: "line", origin: straight.start, direction: straight.direction }] : [];
}

/** In the axes of the assembly's own component. */
function endsOf(end: ConstraintEnd): End<ProductFeature>[] {
  const { feature } = end.placed;
  const within = end.path
    .slice(1)
    .reduce<AxisSystem>((outer, { axisSystem }) => compose(outer, axisSystem), IDENTITY);
  const datums = isGeometric(feature) ? datumsOf(figureOf(feature)) : [];
  return datums.map((datum) => ({ body: end.component, datum: moveDatum(within, datum) }));
}

function datumsNow({ ends: [a, b] }: ConstraintMate): [Datum, Datum] {
  return [moveDatum(a.body.axisSystem, a.datum), moveDatum(b.body.axisSystem, b.datum)];
}

export class AssemblyConstraint extends ConstraintFeature {
  declare ends: readonly ConstraintEnd[];
  /** Where a component that is fixed in space goes back to. */
  declare fixedPosition: AxisSystem;

  static {
    defineFeature(AssemblyConstraint, "AssemblyConstraint", {
      ends: attr.components("ConstraintEnd"),
      fixedPosition: attr.doubles<AxisSystem>(IDENTITY),
    });
  }

  get isFix(): boolean {
    return this.constraintType === "catCstTypeReference";
  }

  get placedElements(): readonly Placed[] {
    return this.ends.map(({ placed }) => placed);
  }

  /** The component that it holds still, if it is a fix. */
  get fixedComponent(): ProductFeature | undefined {
    return this.isFix ? this.ends[0]?.component : undefined;
  }

  setElements(elements: readonly Placed[]): void {
    const assembly = this.closest(ProductFeature) ?? fail(`${this.name} is in no assembly`);
    const former = [...this.ends];
    this.ends = elements.map((element) => createEnd(assembly, element));
    for (const end of former) deleteFeature(end);
    const [first, second] = this.ends;
    if (first && first.component === second?.component) {
      invalidArgument(`both elements are in ${first.component.name}, which moves as a whole`);
    }
    if (this.isFix && first && first.depth > 1) {
      invalidArgument(
        `${first.placed.instance.name} is inside ${first.component.name}; fix it in its own assembly`,
      );
    }
    this.setReferenceType(this.referenceType);
  }

  override setReferenceType(referenceType: ConstraintFeature["referenceType"]): void {
    super.setReferenceType(referenceType);
    const { fixedComponent } = this;
    if (fixedComponent && referenceType === "catCstRefTypeFixInSpace")
      this.fixedPosition = fixedComponent.axisSystem;
  }

  /** What it asks of two components. Nothing if it does not apply to its elements. It throws if one is missing. */
  get mates(): ConstraintMate[] | undefined {
    if (this.isFix) return this.fixedComponent && [];
    const [firsts = [], seconds = []] = this.ends.map(endsOf);
    const areAxisSystems = firsts.length > 1 && seconds.length > 1 && this.constraintType === "catCstTypeOn";
    if (!areAxisSystems && (firsts.length !== 1 || seconds.length !== 1)) return undefined;
    const mates = firsts.flatMap((first, at): ConstraintMate[] => {
      const second = seconds[at];
      const condition = second && this.#conditionFor(first.datum, second.datum);
      return condition
        ? [{ ...condition, ...(areAxisSystems && { sense: 1 }), ends: [first, second], constraint: this }]
        : [];
    });
    return mates.length > 0 ? mates : undefined;
  }

  get status(): ConstraintStatus {
    const found = unlessFailed(() => ({ mates: this.mates }));
    if (!found) return "catCstStatusKOBroken";
    if (!found.mates) return "catCstStatusKOWrongGeomEltType";
    if (this.#hasLeftItsPlace()) return "catCstStatusKOStronglyNotSatisfied";
    const unmet = this.isDriven ? undefined : found.mates.find((mate) => !holds(mate, ...datumsNow(mate)));
    return unmet ? this.#whyUnmet(unmet) : "catCstStatusOK";
  }

  measure(): number | undefined {
    const { constraintType, mates } = this;
    if (!mates) {
      const names = namesOf(this.placedElements.map(({ feature }) => feature));
      notImplemented(`${constraintType} is not solved for ${names}`);
    }
    const [mate] = mates;
    if (!mate || (constraintType !== "catCstTypeDistance" && constraintType !== "catCstTypeAngle"))
      return undefined;
    const datums = datumsNow(mate);
    if (constraintType === "catCstTypeDistance") {
      return tidy(distanceBetween(...datums) * (this.side === "catCstSideOppositeToValue" ? -1 : 1));
    }
    const angle = degrees(angleBetween(...datums));
    return tidy([angle, angle + 180, 180 - angle, 360 - angle][Number(this.angleSector.at(-1))] ?? angle);
  }

  #conditionFor(a: Datum, b: Datum): Condition | undefined {
    const sense = SENSES[this.orientation];
    const haveDirections = a.kind !== "point" && b.kind !== "point";
    const conditions: Partial<Record<ConstraintType, Condition | false>> = {
      catCstTypeOn: { relation: { kind: "distance", value: 0 }, sense },
      catCstTypeSurfContact: a.kind === "plane" &&
        b.kind === "plane" && { relation: { kind: "distance", value: 0 }, sense: -1 },
      catCstTypeDistance: { relation: this.#offset(), sense },
      catCstTypeParallelism: haveDirections && { relation: { kind: "parallel" }, sense },
      catCstTypePerpendicularity: haveDirections && {
        relation: { kind: "angle", value: Math.PI / 2 },
        sense,
      },
      catCstTypeAngle: haveDirections && { relation: this.#angle(), sense },
    };
    return conditions[this.constraintType] || undefined;
  }

  #offset(): Relation {
    const given = this.dimension?.value ?? 0;
    const value = {
      catCstSidePositive: Math.abs(given),
      catCstSideNegative: -Math.abs(given),
      catCstSideSameAsValue: given,
      catCstSideOppositeToValue: -given,
      catCstSideUndefined: given,
    }[this.side];
    return { kind: "distance", value, eitherSide: this.side === "catCstSideUndefined" };
  }

  /** Sectors 1 and 2 measure from the opposite of a direction. */
  #angle(): Relation {
    const given = (this.dimension?.value ?? 0) + (/[12]$/.test(this.angleSector) ? 180 : 0);
    return { kind: "angle", value: radians(Math.abs(given - 360 * Math.round(given / 360))) };
  }

  #hasLeftItsPlace(): boolean {
    const position =
      this.referenceType === "catCstRefTypeFixInSpace" ? this.fixedComponent?.axisSystem : undefined;
    return !areSmall(
      position?.map((value, at) => value - (this.fixedPosition[at] ?? 0)) ?? [],
      MAX_DISTANCE_ERROR,
    );
  }

  #whyUnmet(mate: ConstraintMate): ConstraintStatus {
    const { relation } = mate;
    const datums = datumsNow(mate);
    if (this.constraintType === "catCstTypeAngle") return "catCstStatusKOWrongValue";
    if (!areSmall(directionErrors({ relation, sense: 0 }, ...datums), MAX_DIRECTION_ERROR)) {
      return "catCstStatusKOStronglyNotSatisfied";
    }
    const loose = { relation: { ...relation, eitherSide: true }, sense: 0 } as const;
    return holds(loose, ...datums) ? "catCstStatusKOWrongOrientOrSide" : "catCstStatusKOWrongValue";
  }
}
