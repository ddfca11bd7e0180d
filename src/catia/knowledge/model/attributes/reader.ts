import type { Feature } from "#model/feature.ts";
import type { TypedValue } from "../values/kinds.ts";
import { ComputedAttributes } from "./computed.ts";
import { mappedSlot } from "./mapped.ts";
import type { Slot } from "./slot.ts";
import { builtInSlot, userSlot } from "./stored.ts";

/**
 * Reads any feature's attributes by name, whether they are stored, computed or mapped. Spaces and letter case
 * in a name do not matter. Make one for each call, search or report.
 */
export class AttributeReader {
  readonly computed = new ComputedAttributes();

  slot({ actual: feature }: Feature, name: string): Slot | undefined {
    return (
      userSlot(feature, name) ??
      this.computed.slot(feature, name) ??
      mappedSlot(feature, name) ??
      builtInSlot(feature, name)
    );
  }

  /** Gives `undefined` if the feature has no such attribute, or that has no value. */
  read(feature: Feature, name: string): TypedValue | undefined {
    const slot = this.slot(feature, name);
    const value = slot?.read();
    return slot && value !== undefined ? { kind: slot.kind, value } : undefined;
  }
}
