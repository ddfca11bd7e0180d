// The views of relations that scripts see as `Relations`.
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { findBelow } from "#catia/automation/model/names.ts";
import { type Feature, findNamed } from "#model/feature.ts";
import { refuseUnread } from "#model/unread.ts";
import { updateAll } from "#model/update.ts";
import { contentsOf } from "../parameters/contents.ts";
import { contextOf, isKnowledgeOwner, OTHER_RELATIONS, RelationSetFeature } from "../parameters/owners.ts";
import { directParametersOf } from "../parameters/parameter-lists.ts";
import { relationsSetting } from "./dependencies.ts";
import type { RelationFeature } from "./relation-features.ts";

/** An owner's `Relations`: `RelationList.of(owner)`. */
export class RelationList extends ItemCollection<Feature, RelationFeature> {
  get name(): string {
    return this.owner instanceof RelationSetFeature ? this.owner.name : "Relations";
  }

  get items(): readonly RelationFeature[] {
    const { relations, lacksRelations } = contentsOf(this.owner);
    return lacksRelations ? refuseUnread(lacksRelations, OTHER_RELATIONS) : relations;
  }

  /** Mostly they are all in one set, whose own list has an index. */
  override find(name: string): RelationFeature | undefined {
    const { items, owner } = this;
    const own = isKnowledgeOwner(owner) ? owner.knowledge?.relations : undefined;
    const areAllOwn = own?.length === items.length && items === contentsOf(owner).relations;
    return findNamed(areAllOwn ? own : items, name);
  }

  /** A set below the owner, as the list of its own relations. */
  findSet(name: string): RelationList | undefined {
    const { owner } = this;
    const holder = isKnowledgeOwner(owner) ? owner.knowledge : owner;
    const set = holder && findBelow(holder, name);
    return set instanceof RelationSetFeature ? RelationList.of(set) : undefined;
  }

  override get parent(): object {
    return contextOf(this.owner);
  }
}

/** Those that a feature holds, and those that set its parameters. */
export class RelationsBelow extends RelationList {
  override get items(): readonly RelationFeature[] {
    const { relations, parameters } = contentsOf(this.owner);
    return [...new Set([...relations, ...parameters.flatMap(relationsSetting)])];
  }
}

export class DirectRelations extends RelationList {
  override get items(): readonly RelationFeature[] {
    if (this.owner instanceof RelationSetFeature) return this.owner.relations;
    return [...new Set(directParametersOf(this.owner).flatMap(relationsSetting))];
  }
}

/** Evaluates the relations below an owner that are out of date, and fails if one cannot be. */
export function updateRelations(owner: Feature): void {
  updateAll(contentsOf(owner).relations, { isKept: true });
}
