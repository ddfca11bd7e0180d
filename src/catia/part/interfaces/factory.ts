import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { comInterface } from "#com";
import type { Feature } from "#model/feature.ts";

/** The base of the factories of wireframe, solids, user features and annotations. */
export class Factory extends comInterface({
  name: "Factory",
  base: AnyObject,
  iid: "8ef79ffe-e43c-11d1-98ca-00805f852731",
  backedBy: Facet<Feature>,
  doc: "Something that makes features.",
}) {}
