// Placing a reference: in space, on an object, or in the place of an instance.
import { ViewFeature } from "#catia/drafting/model/view.ts";
import { fail, invalidArgument } from "#com";
import { determinant, IDENTITY, originOf, scaleOf, type Transform } from "#geometry/plane/transform.ts";
import type { ModelDocument } from "#model/document.ts";
import { deleteFeature } from "#model/tree.ts";
import { type ComponentFeature, GroupFeature } from "../component.ts";
import type { ConnectableFeature } from "../connectable.ts";
import { type SymbolOrImage, symbolOf } from "../editing/graphics.ts";
import { placeGroup } from "../editing/groups-and-zones.ts";
import { localReference, localSymbol } from "../editing/importing.ts";
import { placeReplacement, redirectLinks } from "../editing/reconnecting.ts";
import { requireSymbolOf, symbolNamed } from "../editing/references.ts";
import { ask, callHook, vetoOf } from "../hooks.ts";
import { place, type Source } from "./infos.ts";
import { bestInsertion, insertCompatibility, insertWith } from "./insert-rule.ts";
import { bestPlace, placeCompatibility, placeWith } from "./place-rule.ts";

/** What a script means by a component and a graphic. An instance means its reference, and no graphic the default. */
export function sourceOf(
  { referenceProduct: reference }: ComponentFeature,
  graphic: SymbolOrImage | undefined,
  base = IDENTITY,
): Source {
  if (!reference.father) fail(`${reference.name} is not a schematic component yet; call CreateSchComponent`);
  const symbol = graphic
    ? symbolOf(graphic)
    : symbolNamed(reference, ask(reference, "AppGetDefaultGRRName", {}));
  requireSymbolOf(reference, symbol);
  return { reference, symbol, base };
}

export function mayPlaceInSpace({ referenceProduct }: ComponentFeature): boolean {
  return ask(referenceProduct, "AppOKToPlaceInSpace", {});
}

/** Places a reference, or a copy of a group's members, without asking any hook. */
export function instantiate(
  component: ComponentFeature,
  graphic: SymbolOrImage | undefined,
  axis: Transform,
  document: ModelDocument,
): ComponentFeature {
  if (component instanceof GroupFeature) return placeGroup(component, axis, document);
  return place(sourceOf(component, graphic), document, axis);
}

export function placeInSpace(
  component: ComponentFeature,
  graphic: SymbolOrImage | undefined,
  axis: Transform,
  document: ModelDocument,
): ComponentFeature {
  if (!mayPlaceInSpace(component))
    fail(`${component.name} cannot be placed in space: ${vetoOf("AppOKToPlaceInSpace")}`);
  const instance = instantiate(component, graphic, axis, document);
  callHook(instance.referenceProduct, "AppPostPlaceProcess", { instance, connectedTo: null });
  return instance;
}

/** Inserts a reference into a route if it can, and otherwise places it on the connector nearest the axis's origin. */
export function placeOnObject(
  component: ComponentFeature,
  graphic: SymbolOrImage | undefined,
  axis: Transform,
  target: ConnectableFeature,
): ComponentFeature {
  // The target decides how it is turned, so only the scale and the mirroring are kept.
  const scale = scaleOf(axis);
  const source = sourceOf(component, graphic, [scale, 0, 0, Math.sign(determinant(axis)) * scale, 0, 0]);
  const insertable = insertCompatibility(source, target);
  if (insertable) return insertWith(bestInsertion(insertable, originOf(axis))).instance;
  const placeable =
    placeCompatibility(source, target) ??
    fail(
      `${target.name} has no free connector for ${source.reference.name}, and is not a route that it can go into`,
    );
  return placeWith(bestPlace(placeable, originOf(axis)));
}

/** The new instance takes the old one's place, connections, groups, zones and tag, and a name that was chosen for it. */
export function replace(
  component: ComponentFeature,
  graphic: SymbolOrImage | undefined,
  old: ComponentFeature,
): ComponentFeature {
  const { reference, symbol } = sourceOf(component, graphic);
  if (old.images.length === 0) invalidArgument(`${old.name} is not on a sheet, and so cannot be replaced`);
  const isAllowed = ask(reference, "AppOKToReplace", { old });
  if (!isAllowed) fail(`${reference.name} cannot replace ${old.name}: ${vetoOf("AppOKToReplace")}`);

  const local = localReference(reference, old.document);
  const successor = placeReplacement(old, local, localSymbol(symbol, reference, local));
  redirectLinks(old, successor, (source) => !source.closest(ViewFeature));
  callHook(old, "PostReplaceText", { successor });
  callHook(successor, "AppPostReplaceProcess", { old });
  const { chosenName, ownTag } = old;
  deleteFeature(old);
  if (chosenName !== undefined) successor.name = chosenName;
  if (ownTag !== "") successor.ownTag = ownTag;
  return successor;
}
