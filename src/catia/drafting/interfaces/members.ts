// Types and bodies that several drafting interfaces share.

import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { itemAccess } from "#catia/automation/interfaces/collection.ts";
import type { Hosted } from "#catia/automation/model/automation-object.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { updateRelations } from "#catia/knowledge/model/relations/relation-lists.ts";
import { type Class, type Extension, invalidArgument, refine, t } from "#com";
import type { Point } from "#geometry/plane/point.ts";
import { Feature, findNamed } from "#model/feature.ts";
import { deleteFeature } from "#model/tree.ts";
import { isUnread, refuseUnread, requireRead } from "#model/unread.ts";
import { DrawingFeature } from "../model/drawing.ts";
import { generationsIn } from "../model/generation.ts";
import { LEFT_OUT } from "../model/left-out.ts";

/** The accessors for one coordinate of a point that a feature holds. */
export function coordinateOf<Key extends string>(key: Key, axis: "x" | "y") {
  return {
    get: (self: Record<Key, Point>): number => self[key][axis === "x" ? 0 : 1],
    set(self: Record<Key, Point>, value: number): void {
      const [x, y] = self[key];
      self[key] = axis === "x" ? [value, y] : [x, value];
    },
  };
}

export const coordinates = { x: coordinateOf("position", "x"), y: coordinateOf("position", "y") };

/** The accessors of a facet for an attribute of its owner. */
export function ofOwner<Owner, Key extends keyof Owner>(key: Key) {
  return {
    get: ({ owner }: { owner: Owner }): Owner[Key] => owner[key],
    set({ owner }: { owner: Owner }, value: Owner[Key]): void {
      owner[key] = value;
    },
  };
}

/** CATIA packs red, green, blue and opacity into a signed 32-bit number. Host code sees 0xRRGGBB. */
export const withOpacity = (color: number): number => (color << 8) | 0xff;
export const withoutOpacity = (packed: number): number => packed >>> 8;
export const packedColor = t.converted(t.integer(-(2 ** 31), 2 ** 32 - 1), withoutOpacity, withOpacity);

export const viewElement = t.instance(AnyObject, Feature, "an element of a view");

/** `Item`, `_NewEnum` and `Remove`, for a collection of features. */
export const removableItems = {
  ...itemAccess,
  Remove: (collection: ItemCollection<Hosted, Feature>, { index }: { index: number | string }): void =>
    deleteFeature(collection.item(index)),
} as const;

/** A list that an importer may have read only in part. What was read can still be found by its name. */
export abstract class PartlyReadList<Owner extends Feature, Item extends Feature> extends ItemCollection<
  Owner,
  Item
> {
  /** The topic that is marked unread on the owner if the list is incomplete. */
  protected abstract readonly topic: string;
  protected abstract readonly known: () => readonly Item[];

  get items(): readonly Item[] {
    requireRead(this.owner, this.topic, "those that were read can be found by name");
    return this.known();
  }

  override find(name: string): Item | undefined {
    return findNamed(this.known(), name);
  }
}

function generatedViewIn(top: Feature): Feature | undefined {
  if (!top.document.origin) return undefined;
  const views = [top, ...top.components, ...top.components.flatMap(({ components }) => components)];
  return views.find((view) => isUnread(view, LEFT_OUT.generatedCurves));
}

/** The body of `Isolate`. The curves of views from CATIA's own files are not known. */
export function isolate(top: Feature): void {
  const view = generatedViewIn(top);
  if (view) refuseUnread(view, LEFT_OUT.generatedCurves);
  for (const generation of generationsIn(top)) generation.isolate();
}

/** The body of `Update`, for a drawing or a sheet. */
export function updateDrawing(top: Feature): void {
  updateRelations(top.closest(DrawingFeature) ?? top);
  for (const generation of generationsIn(top)) {
    if (generation.isDefined && generation.shownSources.length > 0) generation.update();
  }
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

/** As in CATIA, the `Parent` of an item is its collection, if its father has one. */
export function parentIsList<Owner extends Feature>(
  itemClass: Class<Feature>,
  ownerClass: Class<Owner>,
  list: { of(owner: Owner): object },
): Extension {
  return refine(AnyObject, itemClass, {
    Parent: ({ father, document }) => (father instanceof ownerClass ? list.of(father) : (father ?? document)),
  });
}
