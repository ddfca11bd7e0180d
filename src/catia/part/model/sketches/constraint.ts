import { fail, invalidArgument, notImplemented } from "#com";
import { tidy } from "#geometry/plane/point.ts";
import type { Equation } from "#geometry/plane/solver/equations.ts";
import { attr, UNTOLD } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import {
  type AngleSector,
  ConstraintFeature,
  ConstraintList,
  type ConstraintStatus,
  type ConstraintType,
  namesOf,
} from "../constraints/constraint.ts";
import { requireSameDocument } from "../construction.ts";
import type { Placed } from "../publications.ts";
import { type Meaning, RULES } from "./constraint-rules.ts";
import type { DrawnSketch } from "./drawn-sketch.ts";
import { Unknowns } from "./unknowns.ts";

/** In degrees. */
const MAX_RECORDED_ERROR = 1e-3;

const turnsBack = (sector: AngleSector): boolean => /[23]$/.test(sector);
const startsBehind = (sector: AngleSector): boolean => /[12]$/.test(sector);

export class SketchConstraint extends ConstraintFeature {
  /** One that is deleted drops out, and leaves the constraint broken. */
  declare elements: readonly Feature[];
  declare elementCount: number;
  /** Which way an angle turns from its first line to its second. */
  declare isClockwise: boolean;
  /** Whether an angle starts from the opposite of its first line's direction. */
  declare isFromBehind: boolean;
  /** Whether a script has chosen its sector, and the sketch has not been solved since. */
  declare isSectorNew: boolean;

  static {
    defineFeature(
      SketchConstraint,
      "SketchConstraint",
      {
        elements: attr.links("Feature"),
        elementCount: attr.integer(1),
        isClockwise: attr.boolean(),
        isFromBehind: attr.boolean(),
        isSectorNew: attr.boolean(),
      },
      { elementCount: UNTOLD, isClockwise: UNTOLD, isFromBehind: UNTOLD, isSectorNew: UNTOLD },
    );
  }

  get sketch(): DrawnSketch {
    return this.father?.isA("DrawnSketch")
      ? (this.father as DrawnSketch)
      : fail(`${this.name} is in no sketch`);
  }

  /** Nothing if it does not apply to its elements. */
  meaningIn(unknowns: Unknowns): Meaning | undefined {
    const rule = RULES[this.constraintType];
    const items = this.elements.flatMap((element) => unknowns.itemOf(element) ?? []);
    const isComplete = items.length === this.elementCount && rule?.counts.includes(items.length);
    return isComplete ? rule?.meaning(unknowns.system, this, ...items) : undefined;
  }

  equationsIn(unknowns: Unknowns): Equation[] | undefined {
    const meaning = this.meaningIn(unknowns);
    return Array.isArray(meaning) ? meaning : meaning?.equations(this.dimension?.value ?? meaning.value);
  }

  get status(): ConstraintStatus {
    if (this.isBroken) return "catCstStatusKOBroken";
    const unknowns = new Unknowns(this.sketch);
    const equations = this.equationsIn(unknowns);
    if (!equations) return "catCstStatusKOWrongGeomEltType";
    if (this.isDriven || equations.every((equation) => unknowns.system.holds(equation)))
      return "catCstStatusOK";
    return this.dimension ? "catCstStatusKOWrongValue" : "catCstStatusKOStronglyNotSatisfied";
  }

  measure(): number | undefined {
    const unknowns = new Unknowns(this.sketch);
    const meaning = this.meaningIn(unknowns);
    if (meaning) return Array.isArray(meaning) ? undefined : tidy(meaning.value);
    const subject = `${this.constraintType} of ${namesOf(this.elements)}`;
    const kinds = this.elements.map((element) => unknowns.itemOf(element)?.kind);
    if (kinds.includes("spline") || kinds.includes("ellipse"))
      notImplemented(`the solver cannot do ${subject}`);
    return invalidArgument(`a sketch cannot have ${subject}`);
  }

  get isBroken(): boolean {
    return this.elements.length < this.elementCount;
  }

  get placedElements(): readonly Placed[] {
    if (this.isBroken) fail(`an element of ${this.name} was deleted`);
    return this.elements.map((feature) => ({ feature }));
  }

  setElements(placed: readonly Placed[]): void {
    const elements = placed.map(({ feature }) => feature);
    if (new Set(elements).size < elements.length)
      invalidArgument("an element cannot be constrained to itself");
    for (const element of elements) requireSameDocument(element, this);
    this.elements = elements;
    this.elementCount = elements.length;
  }

  override setAngleSector(sector: AngleSector): void {
    if (turnsBack(sector) !== turnsBack(this.angleSector)) this.isClockwise = !this.isClockwise;
    if (startsBehind(sector) !== startsBehind(this.angleSector)) this.isFromBehind = !this.isFromBehind;
    this.isSectorNew = this.constraintType === "catCstTypeAngle";
    super.setAngleSector(sector);
  }

  /**
   * A recording draws two lines in their final places, and then gives a sector and a value. The sector depends on
   * directions that it does not record, so the angle that already has that value is the one that is meant.
   */
  settleSector(): void {
    if (!this.isSectorNew) return;
    this.isSectorNew = false;
    const { isClockwise, isFromBehind } = this;
    const wanted = this.dimension?.value ?? 0;
    for (const [turns, starts] of [
      [false, false],
      [true, false],
      [false, true],
      [true, true],
    ]) {
      Object.assign(this, { isClockwise: isClockwise !== turns, isFromBehind: isFromBehind !== starts });
      if (Math.abs((this.measure() ?? 0) - wanted) < MAX_RECORDED_ERROR) return;
    }
    Object.assign(this, { isClockwise, isFromBehind });
  }

  /** What the sketch must have up to date before it solves this. */
  get inputs(): Feature[] {
    if (!this.isActive) return [];
    const { sketch, dimension } = this;
    const outside = this.elements.filter((element) => !sketch.owns(element));
    return dimension && !this.isDriven ? [dimension, ...outside] : outside;
  }

  override downstream(): readonly Feature[] {
    return this.father ? [this.father] : [];
  }
}

export class SketchConstraintList extends ConstraintList<DrawnSketch> {
  get items(): readonly SketchConstraint[] {
    return this.owner.constraints;
  }

  add(type: ConstraintType, elements: readonly Placed[]): SketchConstraint {
    const sketch = this.owner;
    const { stem, counts } = RULES[type] ?? notImplemented(`${type} is not solved in sketches`);
    if (!counts.includes(elements.length)) {
      invalidArgument(
        `${type} takes ${counts.join(" or ")} of the sketch's elements, but got ${elements.length}`,
      );
    }
    const constraint = sketch.add("constraints", this.create(SketchConstraint, type, stem));
    constraint.setElements(elements);
    // A new angle is the smaller of the two between the lines' directions.
    if (type === "catCstTypeAngle" && (constraint.measure() ?? 0) > 180) constraint.isClockwise = true;
    this.addDimension(constraint, stem);
    const canMove = elements.some(({ feature }) => sketch.owns(feature) && !feature.isFixed);
    if (constraint.dimension && !canMove) constraint.mode = "catCstModeDrivenDimension";
    return constraint;
  }
}
