// Features that move, turn or mirror all that a body holds so far. As in CATIA, a hybrid shape of theirs says how.

import { shape } from "#geometry/kernel/shape.ts";
import { attr } from "#model/attributes.ts";
import type { FeatureClass } from "#model/feature-type.ts";
import { defineFeature } from "#model/feature-type.ts";
import type { ConstructionClass, Owned, Values } from "../construction.ts";
import type {
  RotateFeature,
  SymmetryFeature,
  Transformation,
  TranslateFeature,
} from "../hybrid-shapes/transformations.ts";
import type { PartFeature } from "../part-feature.ts";
import { addSolid, ComputedSolid, type Outcome } from "./computed-solid.ts";

export abstract class BodyMove extends ComputedSolid {
  declare transformation: Owned<Transformation>;

  static {
    defineFeature(BodyMove, "BodyMove", {
      transformation: attr.component("Transformation", { role: "input" }),
    });
  }

  protected compute(before: Outcome): Outcome {
    const by = this.own(this.transformation).transform();
    return { ...before, body: shape("transform", { shape: this.requireBody(before), by }) };
  }
}

export class BodyTranslation extends BodyMove {
  static readonly stem = "Translate";

  declare transformation: Owned<TranslateFeature>;

  static {
    defineFeature(BodyTranslation, "BodyTranslation", {});
  }
}

export class BodyRotation extends BodyMove {
  static readonly stem = "Rotate";

  declare transformation: Owned<RotateFeature>;

  static {
    defineFeature(BodyRotation, "BodyRotation", {});
  }
}

export class BodySymmetry extends BodyMove {
  static readonly stem = "Symmetry";

  declare transformation: Owned<SymmetryFeature>;

  static {
    defineFeature(BodySymmetry, "BodySymmetry", {});
  }
}

export function addMove<Made extends BodyMove, How extends Transformation>(
  part: PartFeature,
  kind: ConstructionClass<Made>,
  how: FeatureClass<How>,
  values: NoInfer<Values<How>>,
): Made {
  const move = addSolid(part, kind);
  const transformation = part.document.create(how);
  transformation.name = move.name;
  move.transformation = transformation.setUp(values);
  return move;
}
