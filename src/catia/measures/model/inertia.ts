// An inertia measure. It lasts for the session, and is not saved.

import { AutomationObject } from "#catia/automation/model/automation-object.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { type Weight, weightOf } from "#catia/product/model/weight.ts";
import { whyDisconnected, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";

/** It weighs anew at each question, so it follows updates. */
export class InertiaMeasure extends AutomationObject {
  readonly kept: { name?: string; density: number; onlyMainBodies: boolean } = {
    density: 0,
    onlyMainBodies: false,
  };

  constructor(
    readonly measured: Feature,
    private readonly list?: InertiaList,
  ) {
    super();
  }

  get environment(): Environment {
    return this.measured.environment;
  }

  get parent(): object {
    return this.list ?? this.measured;
  }

  get name(): string {
    return this.kept.name ?? `Inertia Of ${this.measured.name}`;
  }

  override rename(name: string): void {
    this.environment.journal.set(this.kept, "name", name);
  }

  get weight(): Weight {
    const { density, onlyMainBodies } = this.kept;
    return weightOf(this.measured, { density: density || undefined, onlyMainBodies });
  }

  [whyGone](): string | undefined {
    if (this.list && !this.list.items.includes(this)) return "was removed";
    const reason = whyDisconnected(this.measured);
    return reason && `measures an object that ${reason}`;
  }
}

export class InertiaList extends ItemCollection<ModelDocument, InertiaMeasure> {
  readonly name = "Inertias";
  readonly #kept: { items: readonly InertiaMeasure[] } = { items: [] };

  get items(): readonly InertiaMeasure[] {
    return this.#kept.items;
  }

  add(measured: Feature): InertiaMeasure {
    const measure = new InertiaMeasure(measured, this);
    this.environment.journal.set(this.#kept, "items", [...this.items, measure]);
    return measure;
  }

  remove(measure: InertiaMeasure): void {
    this.environment.journal.set(
      this.#kept,
      "items",
      this.items.filter((item) => item !== measure),
    );
  }
}
