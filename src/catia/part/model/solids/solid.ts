import { attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { defineImported, ImportedTypes, warnOfChange, withImportedState } from "../imported.ts";

/** What a body is built from, such as a pad. */
export abstract class SolidFeature extends GraphicFeature {
  declare isActive: boolean;

  static override readonly since: number = 2;

  static {
    defineFeature(SolidFeature, "SolidShape", { isActive: attr.boolean(true) });
  }
}

export class ImportedSolid extends withImportedState(SolidFeature) {
  static {
    defineImported(ImportedSolid, "ImportedShape");
  }

  override build(): void {
    warnOfChange(this);
  }
}

export const importedSolids = new ImportedTypes(ImportedSolid, {
  Pad: "Pad",
  Pocket: "Pocket",
  Shaft: "Shaft",
  Groove: "Groove",
  Hole: "Hole",
  Rib: "Rib",
  EdgeFillet: "EdgeFillet",
  ConstRadEdgeFillet: "ConstRadEdgeFillet",
  Chamfer: "Chamfer",
  Thread: "Thread",
  Mirror: "Mirror",
  RectPattern: "RectPattern",
  CircPattern: "CircPattern",
  Add: "Add",
  Remove: "Remove",
  Assemble: "Assemble",
  Solid: "Solid",
});
