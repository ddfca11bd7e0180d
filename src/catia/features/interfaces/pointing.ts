import { comInterface, type Extension, implement, method, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { foreignPointersTo, pointersTo } from "#model/pointing.ts";
import { isAdded, nameOf } from "../model/attributes.ts";
import { Slot } from "../model/slot.ts";
import { CATISpecAttrKey } from "./spec-attribute.ts";

/** The attributes in the open documents that link to a feature, and the added one that holds it, if any. */
export function pointingAt(feature: Feature): Slot[] {
  const { father, heldIn } = feature;
  const pointers = [...pointersTo(feature), ...foreignPointersTo(feature)];
  if (father && heldIn && isAdded(heldIn)) pointers.push({ source: father, attribute: heldIn });
  return pointers.map(({ source, attribute }) => Slot.of(source, nameOf(attribute)));
}

export class CATSpecPointing extends comInterface({
  name: "CATSpecPointing",
  backedBy: Slot,
  doc: "An attribute that points at a feature.",
}) {
  GetAccess = method("The feature that points.", {}, t.named("CATISpecAttrAccess"));
  GetKey = method("The attribute through which it points.", {}, CATISpecAttrKey);
}

export const pointingExtension: Extension = implement(CATSpecPointing, Slot, {
  GetAccess: ({ feature }) => feature,
  GetKey: (slot) => slot,
});
