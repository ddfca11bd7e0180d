// The views of parameters that scripts see as `Parameters`.

import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { quote } from "#com";
import { type Feature, findNamed } from "#model/feature.ts";
import { isUnread, quotedFileOf, refuseUnread } from "#model/unread.ts";
import { contentsOf, knowledgeComponentsOf } from "./contents.ts";
import {
  contextOf,
  isKnowledgeOwner,
  nearestSet,
  OTHER_PARAMETERS,
  ParameterSetFeature,
  type PropertyOwner,
  userPropertiesOf,
} from "./owners.ts";
import { ParameterFeature } from "./parameter-features.ts";
import { findParameter, matchesPath } from "./paths.ts";

export function directParametersOf(feature: Feature): readonly ParameterFeature[] {
  if (feature instanceof ParameterSetFeature) return feature.parameters;
  if (isKnowledgeOwner(feature)) return feature.knowledge?.parameters ?? [];
  return knowledgeComponentsOf(feature).filter((component) => component instanceof ParameterFeature);
}

/** Every parameter below a feature. An owner's `Parameters` is `ParameterList.of(owner)`. */
export class ParameterList<Owner extends Feature = Feature> extends ItemCollection<Owner, ParameterFeature> {
  readonly name = "Parameters";

  get items(): readonly ParameterFeature[] {
    return contentsOf(this.owner).parameters;
  }

  override get parent(): object {
    return contextOf(this.owner);
  }

  /** The set that takes new parameters. */
  get home(): ParameterSetFeature {
    return nearestSet(this.owner);
  }

  override find(name: string): ParameterFeature | undefined {
    return findParameter(this.owner, name);
  }

  /** A feature whose file holds parameters that belong in this list, and were not read. */
  protected get lacking(): Feature | undefined {
    return contentsOf(this.owner).lacksParameters;
  }

  /** For counting and looping. A partial list gives a warning. An empty one throws, since it would look complete. */
  get listed(): readonly ParameterFeature[] {
    const { items, lacking } = this;
    if (!lacking) return items;
    if (items.length === 0) refuseUnread(lacking, "parameters");
    const file = quotedFileOf(lacking);
    lacking.environment.run.warn(`a list of parameters lacks those that macrohost did not read from ${file}`);
    return items;
  }

  protected override requireWhole(name: string): void {
    const { lacking } = this;
    if (lacking) refuseUnread(lacking, OTHER_PARAMETERS, `${quote(name)} is not among those that it read`);
  }
}

export class DirectParameterList<Owner extends Feature = Feature> extends ParameterList<Owner> {
  override get items(): readonly ParameterFeature[] {
    return directParametersOf(this.owner);
  }

  protected override get lacking(): Feature | undefined {
    const holder = isKnowledgeOwner(this.owner) ? this.owner.knowledge : this.owner;
    return holder && isUnread(holder, OTHER_PARAMETERS) ? holder : undefined;
  }

  override find(name: string): ParameterFeature | undefined {
    const { items } = this;
    const isPath = name.includes("\\");
    return findNamed(items, name) ?? (isPath ? items.find((item) => matchesPath(item, name)) : undefined);
  }
}

/** A product's `UserRefProperties` is `UserPropertyList.of(reference)`. */
export class UserPropertyList extends DirectParameterList<PropertyOwner> {
  override get items(): readonly ParameterFeature[] {
    return this.owner.userProperties?.parameters ?? [];
  }

  protected override get lacking(): Feature | undefined {
    const set = this.owner.userProperties;
    return set && isUnread(set, OTHER_PARAMETERS) ? set : undefined;
  }

  override get parent(): object {
    return this.owner;
  }

  override get home(): ParameterSetFeature {
    return userPropertiesOf(this.owner);
  }
}
