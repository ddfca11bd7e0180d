import type { Shape } from "#geometry/kernel/shape.ts";
import { attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { refuseUnread } from "#model/unread.ts";
import { Construction } from "../construction.ts";
import { defineImported, ImportedTypes, OPEN_STEP, warnOfChange, withImportedState } from "../imported.ts";

/** What a body is built from, such as a pad. */
export abstract class SolidFeature extends Construction {
  declare isActive: boolean;
  readonly nature = "solid";

  static override readonly since: number = 2;

  static {
    defineFeature(SolidFeature, "SolidShape", { isActive: attr.boolean(true) });
  }

  /** The shape of its body up to it, unless that is still empty. */
  bodyShape(): Shape | undefined {
    return refuseUnread(this, "geometry", OPEN_STEP);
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
