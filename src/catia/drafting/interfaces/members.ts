// Bodies that several drafting interfaces share.

import { itemAccess } from "#catia/automation/interfaces/collection.ts";
import type { Hosted } from "#catia/automation/model/automation-object.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { updateRelations } from "#catia/knowledge/model/relations/relation-lists.ts";
import { type Class, invalidArgument } from "#com";
import type { Point } from "#geometry/plane/point.ts";
import { type Feature, findNamed } from "#model/feature.ts";
import { deleteFeature } from "#model/tree.ts";
import { isUnread, refuseUnread, requireRead } from "#model/unread.ts";
import { DrawingFeature } from "../model/drawing.ts";
import { LEFT_OUT } from "../model/left-out.ts";

interface Positioned {
  position: Point;
}

/** The properties `x` and `y`. */
export const coordinates = {
  x: {
    get: ({ position }: Positioned): number => position[0],
    set(self: Positioned, x: number): void {
      self.position = [x, self.position[1]];
    },
  },
  y: {
    get: ({ position }: Positioned): number => position[1],
    set(self: Positioned, y: number): void {
      self.position = [self.position[0], y];
    },
  },
};

/** `Item`, `_NewEnum` and `Remove`, for a collection of features. */
export const removableItems = {
  ...itemAccess,
  Remove: (collection: ItemCollection<Hosted, Feature>, { index }: { index: number | string }): void =>
    deleteFeature(collection.item(index)),
} as const;

/** A list of which an importer may have read only a part. What was read can still be found by its name. */
export abstract class PartlyReadList<Owner extends Feature, Item extends Feature> extends ItemCollection<
  Owner,
  Item
> {
  /** What the owner is marked with if the list is not whole. */
  protected abstract readonly topic: string;
  protected abstract get known(): readonly Item[];

  get items(): readonly Item[] {
    requireRead(this.owner, this.topic, "those that were read can be found by name");
    return this.known;
  }

  override find(name: string): Item | undefined {
    return findNamed(this.known, name);
  }
}

function generatedViewIn(top: Feature): Feature | undefined {
  if (!top.document.origin) return undefined;
  const views = [top, ...top.components, ...top.components.flatMap(({ components }) => components)];
  return views.find((view) => isUnread(view, LEFT_OUT.generatedCurves));
}

/** The body of `Isolate`. Only views from CATIA's own files are linked to 3D, and their curves are not known. */
export function isolate(top: Feature): void {
  const view = generatedViewIn(top);
  if (view) refuseUnread(view, LEFT_OUT.generatedCurves);
}

/** The body of `Update`, for a drawing or a sheet. */
export function updateDrawing(top: Feature): void {
  updateRelations(top.closest(DrawingFeature) ?? top);
  if (generatedViewIn(top)) {
    top.environment.run.warn(`the generated views of ${top.document.name} are not updated from 3D`);
  }
}

export function requirePermutation(ordered: readonly Feature[], all: readonly Feature[], noun: string): void {
  const listed = new Set(ordered);
  if (ordered.length !== all.length || !all.every((item) => listed.has(item))) {
    invalidArgument(`the list must hold each of the ${all.length} ${noun} once`);
  }
}

/** As in CATIA, the `Parent` of an item is its collection, where its father has one. */
export function parentCollection<Owner extends Feature>(
  ownerClass: Class<Owner>,
  collectionOf: (owner: Owner) => object,
): { Parent(item: Feature): object } {
  return {
    Parent: ({ father, document }) =>
      father instanceof ownerClass ? collectionOf(father) : (father ?? document),
  };
}
