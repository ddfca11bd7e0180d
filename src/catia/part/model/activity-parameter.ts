// The `Activity` of a sketch or a hybrid shape as a parameter. It is made when it is first asked for.

import { BooleanParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { type Attribute, attr, UNTOLD } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";

interface Switched extends Feature {
  isActive: boolean;
  activity: ActivityParameter | null;
}

export class ActivityParameter extends BooleanParameter {
  static override readonly since = 2;

  /** Set when a relation first names it, so that its document is saved with it. */
  declare isUsed: boolean;

  static {
    defineFeature(
      ActivityParameter,
      "ActivityParameter",
      { isUsed: attr.boolean(false, { role: "neutral" }) },
      { isUsed: UNTOLD },
    );
  }

  override get isListed(): boolean {
    return false;
  }

  override write(attribute: Attribute, value: unknown): void {
    super.write(attribute, value);
    const owner = this.father as Switched | null;
    if (owner && attribute.name === "value") owner.isActive = this.value;
  }

  override noteUse(): void {
    this.isUsed = true;
  }
}

/** A feature that has the parameter defines `activity` with this. */
export const ACTIVITY = attr.component("ActivityParameter", { since: 2 });

export function activityNamed(owner: Switched, name: string): ActivityParameter | undefined {
  if (name !== "Activity" || owner.isPartlyRead) return undefined;
  const { document } = owner;
  return document.addDefaults(() => {
    owner.activity ??= document.create(ActivityParameter, { name, value: owner.isActive });
    return owner.activity;
  });
}
