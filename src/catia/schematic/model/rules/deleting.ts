// Deleting objects, and taking them out of a schematic.
import { fail, invalidArgument } from "#com";
import type { Feature } from "#model/feature.ts";
import { instancesOf } from "#model/pointing.ts";
import { deleteFeature, detach } from "#model/tree.ts";
import { ComponentFeature } from "../component.ts";
import { ConnectableFeature } from "../connectable.ts";
import { Connection } from "../connector.ts";
import { ImageFeature, PathFeature } from "../drawn.ts";
import { disconnect } from "../editing/connections.ts";
import { removeImage } from "../editing/graphics.ts";
import { ask, callHook, vetoOf } from "../hooks.ts";
import { RouteFeature } from "../route.ts";
import { ZoneFeature } from "../zone.ts";
import { removePaths } from "./route-actions.ts";

/** Asks the hooks of an object that has them. */
function checkDeletion(object: ConnectableFeature | ZoneFeature): void {
  if (!ask(object, "AppOkToDelete", {})) fail(`${object.name} cannot be deleted: ${vetoOf("AppOkToDelete")}`);
  if (callHook(object, "AppOkToDeleteWithoutWarning", {})) return;
  const { caption, message } = callHook(object, "AppGetDeleteWarning", {});
  object.environment.run.warn(`${caption}: ${message}`);
}

export function deleteObject(object: Feature | Connection): void {
  if (object instanceof ConnectableFeature || object instanceof ZoneFeature) checkDeletion(object);
  if (object instanceof Connection) {
    const [connector, other] = object.connectors;
    if (!connector || !other) fail("the connection connects nothing yet");
    disconnect(connector);
  } else if (object instanceof ImageFeature) removeImage(object);
  else if (object instanceof PathFeature && object.father instanceof RouteFeature)
    removePaths(object.father, [object]);
  else deleteFeature(object);
}

export function removeExtension(object: ComponentFeature | RouteFeature | ZoneFeature): void {
  if (!object.father) fail(`${object.name} has no such extension`);
  const [instance] = instancesOf(object);
  if (instance) fail(`${instance.name} is an instance of ${object.name}`);
  if (object instanceof RouteFeature && object.paths.length > 0) removePaths(object, [...object.paths]);
  if (object instanceof ComponentFeature) {
    if (object.isInstance) fail(`${object.name} is an instance; use DeleteObject`);
    object.symbols = [];
  }
  for (const outline of object instanceof ZoneFeature ? [...object.outlines] : []) deleteFeature(outline);
  detach(object);
}

/** `noun` is what messages call the part, with its article. */
export function deletePart(owner: Feature, part: Feature, noun: string): void {
  if (part.father !== owner) invalidArgument(`${part.name} is not ${noun} of ${owner.name}`);
  deleteFeature(part);
}

export function removeEllipses({ ellipses }: RouteFeature): void {
  for (const ellipse of [...ellipses]) deleteFeature(ellipse);
}
