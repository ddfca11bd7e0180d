import { assign, setActive } from "#catia/knowledge/model/relations/dependencies.ts";
import { RelationFeature } from "#catia/knowledge/model/relations/relation-features.ts";
import { invalidArgument } from "#com";
import type { Feature } from "#model/feature.ts";
import { HybridShapeFeature } from "../hybrid-shapes/hybrid-shape.ts";
import { GeometricalSet } from "../part-feature.ts";
import { SketchFeature } from "../sketches/sketch.ts";
import { SolidFeature } from "../solids/solid.ts";
import { shapesBelow } from "./finding.ts";

const SWITCHABLE = [HybridShapeFeature, SolidFeature, SketchFeature, RelationFeature];

type Switchable = InstanceType<(typeof SWITCHABLE)[number]>;

const isSwitchable = (feature: Feature): feature is Switchable =>
  SWITCHABLE.some((kind) => feature instanceof kind);

function switchablesOf(feature: Feature): readonly Switchable[] {
  if (feature instanceof GeometricalSet) return shapesBelow(feature);
  return isSwitchable(feature) ? [feature] : [];
}

export function setActivity(feature: Feature, isActive: boolean): void {
  const switchables = switchablesOf(feature);
  if (switchables.length === 0 && !(feature instanceof GeometricalSet)) {
    invalidArgument(`${feature.name} is not a shape, a set or a relation`);
  }
  for (const each of switchables) {
    if (each instanceof RelationFeature) setActive(each, isActive);
    else if ("activity" in each && each.activity) assign(each.activity, isActive);
    else each.isActive = isActive;
  }
}

export function isInactive(feature: Feature): boolean {
  const switchables = switchablesOf(feature);
  return switchables.length > 0 && switchables.every(({ isActive }) => !isActive);
}
