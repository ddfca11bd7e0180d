// An assembly's constraints, and how they place its components.

import { ConstraintList, type ConstraintType, namesOf } from "#catia/part/model/constraints/constraint.ts";
import type { Placed } from "#catia/part/model/publications.ts";
import type { ComponentPlacer } from "#catia/product/model/assembly.ts";
import { CONSTRAINTS, type ProductFeature } from "#catia/product/model/product-feature.ts";
import { ComError, fail, HRESULT, invalidArgument, notImplemented } from "#com";
import { placeBodies } from "#geometry/space/mating/placing.ts";
import { attr } from "#model/attributes.ts";
import { Feature, findNamed } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { requireRead } from "#model/unread.ts";
import { AssemblyConstraint, type ConstraintMate } from "./constraint.ts";

/** What CATIA names the constraints of each type, and their dimensions. */
const STEMS: Partial<Record<ConstraintType, string>> = {
  catCstTypeReference: "Fix",
  catCstTypeOn: "Coincidence",
  catCstTypeSurfContact: "Surface contact",
  catCstTypeDistance: "Offset",
  catCstTypeAngle: "Angle",
  catCstTypeParallelism: "Parallelism",
  catCstTypePerpendicularity: "Perpendicularity",
};

/** As in CATIA, a broken constraint does not stop an update. */
function matesOrWarning(constraint: AssemblyConstraint): ConstraintMate[] | undefined {
  try {
    return constraint.mates ?? fail("it no longer applies to its elements");
  } catch (error) {
    if (!(error instanceof ComError) || error.hresult === HRESULT.E_NOTIMPL) throw error;
    constraint.environment.run.warn(`${constraint.name} is broken, and was ignored: ${error.message}`);
    return undefined;
  }
}

export class ConstraintSet extends Feature implements ComponentPlacer {
  static override readonly since: number = 2;

  declare constraints: readonly AssemblyConstraint[];

  static {
    defineFeature(ConstraintSet, "ConstraintSet", { constraints: attr.components("AssemblyConstraint") });
  }

  placeComponents(): void {
    const mates: ConstraintMate[] = [];
    const driven: AssemblyConstraint[] = [];
    const fixed = new Set<ProductFeature>();
    for (const constraint of this.constraints) {
      const own = constraint.isActive ? matesOrWarning(constraint) : undefined;
      if (!own) continue;
      const { fixedComponent, referenceType, fixedPosition, isDriven } = constraint;
      if (fixedComponent) fixed.add(fixedComponent);
      if (fixedComponent && referenceType === "catCstRefTypeFixInSpace")
        fixedComponent.axisSystem = fixedPosition;
      if (isDriven) driven.push(constraint);
      else mates.push(...own);
    }

    const start = new Map(mates.flatMap(({ ends }) => ends).map(({ body }) => [body, body.axisSystem]));
    const result = placeBodies(start, fixed, mates);
    if ("conflict" in result) this.#refuse(result.conflict);
    for (const [component, position] of result.positions) {
      if (position !== start.get(component)) component.axisSystem = position;
    }
    for (const constraint of driven) constraint.takeMeasure();
  }

  #refuse(conflict: readonly ConstraintMate[]): never {
    const constraints = [...new Set(conflict.map(({ constraint }) => constraint))];
    const cause = constraints.length === 1 ? "cannot be met" : "conflict";
    return fail(`${this.father?.name} cannot be updated: ${namesOf(constraints)} ${cause}`);
  }
}

/** Its owner is a reference. */
export class AssemblyConstraintList extends ConstraintList<ProductFeature> {
  get items(): readonly AssemblyConstraint[] {
    requireRead(this.owner, CONSTRAINTS);
    return this.#set?.constraints ?? [];
  }

  override find(name: string): AssemblyConstraint | undefined {
    return findNamed(this.#set?.constraints ?? [], name);
  }

  add(type: ConstraintType, elements: readonly Placed[]): AssemblyConstraint {
    const { owner } = this;
    const stem = STEMS[type] ?? notImplemented(`${type} is not solved in assemblies`);
    const count = type === "catCstTypeReference" ? 1 : 2;
    if (elements.length !== count)
      invalidArgument(`${type} takes ${count} of the components' elements, but got ${elements.length}`);
    if (count > 1) requireRead(owner, CONSTRAINTS, "so a new one could move what they hold");

    const set =
      this.#set ??
      owner.add("applicationData", owner.document.create(ConstraintSet, { name: "Constraints" }));
    const constraint = set.add("constraints", this.create(AssemblyConstraint, type, stem));
    if (type === "catCstTypeDistance") constraint.side = "catCstSideSameAsValue";
    constraint.setElements(elements);
    this.addDimension(constraint, stem);
    return constraint;
  }

  get #set(): ConstraintSet | undefined {
    return this.owner.applicationData.find((data) => data instanceof ConstraintSet);
  }
}
