import { attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { ACTIVITY, type ActivityParameter, activityNamed } from "../activity-parameter.ts";
import { defineImported, warnOfChange, withImportedState } from "../imported.ts";

export abstract class SketchFeature extends GraphicFeature {
  declare isActive: boolean;
  declare activity: ActivityParameter | null;

  static override readonly since: number = 2;

  static {
    defineFeature(SketchFeature, "Sketch", { isActive: attr.boolean(true), activity: ACTIVITY });
  }

  propertyParameterNamed(name: string): ActivityParameter | undefined {
    return activityNamed(this, name);
  }
}

export class ImportedSketch extends withImportedState(SketchFeature) {
  static {
    defineImported(ImportedSketch, "ImportedSketch");
  }

  override build(): void {
    warnOfChange(this);
  }
}
