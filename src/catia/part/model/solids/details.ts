// The settings of solid features, and the pieces that hold some of their parameters.

import { type ConstantOf, constantsOf, type EnumerationName } from "#catia/constants/model/enumerations.ts";
import type {
  AngleParameter,
  LengthParameter,
} from "#catia/knowledge/model/parameters/parameter-features.ts";
import { type AttributeShape, attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { refuseDeletionAlone } from "#model/tree.ts";
import { Construction, LOST_INPUTS, type Owned } from "../construction.ts";

export const INPUT = { role: "input" } as const;

/** An attribute that holds a constant of one of CATIA's enumerations, by default its first. */
export function choiceOf<Name extends EnumerationName>(
  name: Name,
  fallback?: ConstantOf<Name>,
): AttributeShape<ConstantOf<Name>> {
  const constants = constantsOf(name);
  return attr.choice(constants, fallback ?? (constants[0] as ConstantOf<Name>));
}

/** A part of a solid feature that the tree shows below it, with parameters of its own. */
export abstract class Detail extends Construction {
  static override readonly since: number = 2;

  readonly nature = "detail";

  static {
    defineFeature(Detail, "SolidDetail", { lostInputs: LOST_INPUTS });
  }

  override beforeDelete(): void {
    refuseDeletionAlone(this);
  }
}

/** Such as `CstEdgeRibbon.1`, which is a step in the path of a fillet's radius. Each kind has some of the three. */
export class Dimensions extends Detail {
  declare length: Owned<LengthParameter>;
  declare secondLength: Owned<LengthParameter>;
  declare angle: Owned<AngleParameter>;

  static {
    defineFeature(Dimensions, "SolidDimensions", {
      length: attr.component("LengthParameter", INPUT),
      secondLength: attr.component("LengthParameter", INPUT),
      angle: attr.component("AngleParameter", INPUT),
    });
  }
}
