import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, fail, implement, membersByName, method, t } from "#com";
import { Feature } from "#model/feature.ts";
import { CustomFeature } from "../model/custom-feature.ts";

export function displayNameOf(feature: Feature): string {
  return feature.environment.run.resolver.clientOf(feature, AnyObject).Name;
}

/** Assigns `AnyObject.Name`, so that a class's own rules for names hold here too. */
export function rename(feature: Feature, { name }: { name: string }): void {
  const assignment = membersByName(AnyObject).get("Name")?.operations.set;
  const [signature] = assignment?.signatures ?? [];
  if (!assignment || !signature) throw new TypeError("AnyObject.Name cannot be assigned");
  feature.environment.run.resolver.handlerFor(feature, assignment, signature)(feature, { value: name });
}

export function nameAfter(feature: Feature, father: Feature): void {
  if (feature instanceof CustomFeature && feature.name === feature.autoName)
    feature.nameAutomatically(displayNameOf(father));
  else fail(`${feature.name} has a name that was chosen for it, and not an automatic one`);
}

export class CATIAlias extends comInterface({
  name: "CATIAlias",
  backedBy: Feature,
  doc: "The name that a feature shows.",
}) {
  GetAlias = method("The name, which is also `AnyObject.Name`.", {}, t.string);
  SetAlias = method("Renames the feature.", { name: t.string });
}

export const aliasExtension: Extension = implement(CATIAlias, Feature, {
  GetAlias: displayNameOf,
  SetAlias: rename,
});
