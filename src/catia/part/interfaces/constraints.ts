import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { Dimension } from "#catia/knowledge/interfaces/parameters/scalar-parameters.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  fail,
  gap,
  implement,
  method,
  property,
  settable,
  t,
} from "#com";
import type { Feature } from "#model/feature.ts";
import { deleteFeature } from "#model/tree.ts";
import {
  CatConstraintAngleSector,
  CatConstraintDistDirection,
  CatConstraintMode,
  CatConstraintOrientation,
  CatConstraintRefType,
  CatConstraintSide,
  CatConstraintStatus,
  CatConstraintType,
  ConstraintFeature,
  ConstraintList,
} from "../model/constraints/constraint.ts";
import { placedReference } from "./reference.ts";

export class Constraint extends comInterface({
  name: "Constraint",
  base: AnyObject,
  iid: "cac0042a-6bd0-11d1-a280-0000f87546fd",
  backedBy: ConstraintFeature,
  doc: "A constraint of a sketch or of an assembly.",
}) {
  Type = property("What it asks for.", CatConstraintType);
  Status = property("Whether it holds, as the geometry is now.", CatConstraintStatus);
  Dimension = property("Its length or angle. At first that is what the geometry has.", Dimension);
  Mode = settable("Whether its dimension drives the geometry, or only reports on it.", CatConstraintMode);
  Side = settable(
    "In an assembly, the side of the first element that the second is on. A sketch keeps the side that was drawn.",
    CatConstraintSide,
  );
  Orientation = settable(
    "In an assembly, whether the two elements point the same way. A sketch keeps them as they were drawn.",
    CatConstraintOrientation,
  );
  AngleSector = settable(
    "Which of the four angles between two elements it measures.",
    CatConstraintAngleSector,
  );
  DistanceDirection = settable(
    "In a sketch, 1 measures horizontally between two points, and 2 vertically.",
    CatConstraintDistDirection,
  );
  ReferenceType = settable(
    "Whether a fixed component goes back to where it is now, once it has been moved.",
    CatConstraintRefType,
  );
  GetConstraintElement = method(
    "One of its elements, counted from 1.",
    { position: t.long },
    placedReference,
  );
  SetConstraintElement = method("Replaces one of its elements.", {
    position: t.long,
    element: placedReference,
  });
  Deactivate = method("Makes updates ignore it.");
  Activate = method("Undoes `Deactivate`.");
  IsInactive = method("Whether updates ignore it.", {}, t.boolean);
  SetConstraintVisuLocation = method("Keeps where a screen would show it. Nothing else follows.", {
    x: t.double,
    y: t.double,
    z: t.double,
  });

  GetConstraintVisuLocation = gap("constraints are not laid out for a screen");
  inSpace = gap("it serves types of constraint that are not solved", "DistanceConfig ReferenceAxis");
}

const one = { type: CatConstraintType, first: placedReference };
const two = { ...one, second: placedReference };

export class Constraints extends comInterface({
  name: "Constraints",
  base: Collection,
  iid: "6b70f3b3-6bcf-11d1-a280-0000f87546fd",
  backedBy: ConstraintList<Feature>,
  doc: "The constraints of a sketch or of an assembly.",
}) {
  Item = method("A constraint by position or by name.", { index: t.index }, Constraint);
  _NewEnum = enumerator(Constraint);
  Remove = method("Deletes a constraint.", { index: t.index });
  AddMonoEltCst = method("Constrains one element.", one, Constraint);
  AddBiEltCst = method("Constrains two elements.", two, Constraint);
  AddTriEltCst = method("Constrains three elements.", { ...two, third: placedReference }, Constraint);
  BrokenConstraintsCount = property("How many have lost an element.", t.long);
  UnUpdatedConstraintsCount = property("How many of the others are active and do not hold.", t.long);
}

declare module "#com" {
  interface NamedInterfaces {
    Constraints: typeof Constraints;
  }
}

const isBroken = ({ status }: ConstraintFeature): boolean => status === "catCstStatusKOBroken";

export const constraintExtensions: Extension[] = [
  implement(Constraint, ConstraintFeature, {
    Type: "constraintType",
    Status: "status",
    Dimension: ({ dimension, name }) => dimension ?? fail(`${name} has no dimension`),
    Mode: {
      get: ({ mode }) => mode,
      set(constraint, mode) {
        constraint.mode = mode;
        if (constraint.isDriven) constraint.takeMeasure();
      },
    },
    Side: "side",
    Orientation: "orientation",
    AngleSector: {
      get: ({ angleSector }) => angleSector,
      set: (constraint, sector) => constraint.setAngleSector(sector),
    },
    DistanceDirection: {
      get: ({ distanceDirection }) => distanceDirection,
      set(constraint, direction) {
        if (direction === constraint.distanceDirection) return;
        constraint.distanceDirection = direction;
        constraint.takeMeasure();
      },
    },
    ReferenceType: {
      get: ({ referenceType }) => referenceType,
      set: (constraint, type) => constraint.setReferenceType(type),
    },
    GetConstraintElement: (constraint, { position }) => constraint.elementAt(position),
    SetConstraintElement(constraint, { position, element }) {
      constraint.elementAt(position);
      constraint.setElements(constraint.placedElements.with(position - 1, element));
      constraint.measure();
    },
    Deactivate(constraint) {
      constraint.isActive = false;
    },
    Activate(constraint) {
      constraint.isActive = true;
    },
    IsInactive: ({ isActive }) => !isActive,
    SetConstraintVisuLocation(constraint, { x, y, z }) {
      constraint.anchor = [x, y, z];
    },
  }),

  implement(Constraints, ConstraintList<Feature>, {
    ...itemAccess,
    Remove: (list, { index }) => deleteFeature(list.item(index)),
    AddMonoEltCst: (list, { type, first }) => list.add(type, [first]),
    AddBiEltCst: (list, { type, first, second }) => list.add(type, [first, second]),
    AddTriEltCst: (list, { type, first, second, third }) => list.add(type, [first, second, third]),
    BrokenConstraintsCount: ({ items }) => items.filter(isBroken).length,
    UnUpdatedConstraintsCount: ({ items }) =>
      items.filter((each) => each.isActive && each.status !== "catCstStatusOK" && !isBroken(each)).length,
  }),
];
