// Making the instances of a reference, and the routes between them.
import type { SheetFeature } from "#catia/drafting/model/sheet.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { addInstance, nextInstanceName } from "#catia/product/model/assembly.ts";
import { fail, invalidArgument } from "#com";
import type { Polyline } from "#geometry/plane/polyline.ts";
import { type Transform, tidyTransform } from "#geometry/plane/transform.ts";
import { copySubtree } from "#model/copy.ts";
import type { Feature } from "#model/feature.ts";
import { applicationOf, titleOf } from "../applications/application.ts";
import { ComponentFeature, FlowFeature } from "../component.ts";
import type { ConnectableFeature } from "../connectable.ts";
import { ConnectorFeature } from "../connector.ts";
import { ImageFeature, PathFeature } from "../drawn.ts";
import { RouteFeature } from "../route.ts";
import { type SchematicFeature, schematicOf } from "../schematic.ts";
import { requireSameDocument } from "./references.ts";

/** An instance, with its connectors and flows, that is not drawn yet. */
export function newInstance(reference: ComponentFeature): ComponentFeature {
  const { document } = reference;
  if (!reference.father) fail(`${reference.name} is not a schematic component yet; call CreateSchComponent`);
  const instance = addInstance(schematicOf(document).product, document.create(ComponentFeature), reference);
  addMissingParts(instance);
  return instance;
}

/** Gives an instance those connectors and flows of its reference that it does not have. */
export function addMissingParts(instance: ComponentFeature): void {
  const { document, referenceProduct } = instance;
  const missing = <Part extends Feature>(all: readonly Part[], own: readonly Part[]): Part[] => {
    const known = new Set(own.map(({ reference }) => reference));
    return all.filter((part) => !known.has(part));
  };
  // A list that is assigned whole takes a third of the room of one that is added to.
  const connectors = missing(referenceProduct.connectors, instance.connectors).map((reference) =>
    document.create(ConnectorFeature, { reference }),
  );
  if (connectors.length > 0) instance.connectors = [...instance.connectors, ...connectors];
  const flows = missing(referenceProduct.flows, instance.flows)
    .filter(({ joins }) => instance.hasCounterparts(joins))
    .map((reference) => document.create(FlowFeature, { reference }));
  if (flows.length > 0) instance.flows = [...instance.flows, ...flows];
}

export function addImage(
  instance: ComponentFeature,
  symbol: ViewFeature,
  placement: Transform,
  sheet: SheetFeature | null = null,
): ImageFeature {
  const image = instance.document.create(ImageFeature, {
    symbol,
    placement: tidyTransform(placement),
    sheet: sheet ?? schematicOf(instance.document).sheet,
  });
  instance.images = [...instance.images, image];
  return image;
}

/** A route of the same kind as another, with no path yet. */
export function newRouteLike(model: RouteFeature): RouteFeature {
  const { reference, applicationName, className, partNumber } = model;
  const route = model.document.create(
    RouteFeature,
    reference ? { reference } : { applicationName, className },
  );
  if (!reference && partNumber) route.partNumber = partNumber;
  if (model.lineId) route.lineId = model.lineId;
  if (model.labelledAs) route.labelledAs = model.labelledAs;
  if (model.showsGaps) route.showsGaps = true;
  return route;
}

/** Gives a new component or route the look and the user properties that another has of its own. */
export function copyOwnProperties(from: ConnectableFeature, to: ConnectableFeature): void {
  if (from.hasOwnValue("graphics")) to.graphics = from.graphics;
  if (from.userProperties)
    to.userProperties = copySubtree(from.userProperties, to.document, { outside: () => null });
}

/** A path that belongs to no route yet. */
export function newPath(
  schematic: SchematicFeature,
  points: Polyline,
  sheet: SheetFeature | null = null,
): PathFeature {
  return schematic.document.create(PathFeature, { points, sheet: sheet ?? schematic.sheet });
}

/**
 * Gives a route its first paths and its two ends, and makes it part of the diagram.
 * `handedOver` is an end and branches that it takes from a route that was cut.
 */
export function drawRoute(
  route: RouteFeature,
  paths: readonly PathFeature[],
  handedOver: readonly ConnectorFeature[] = [],
): RouteFeature {
  const { document } = route;
  const { product } = schematicOf(document);
  if (route.paths.length > 0) fail(`${route.name} is drawn already`);
  if (route.father && route.father !== product)
    fail(`${route.name} is a reference; use AppCreateRouteFromRef`);
  if (paths.length === 0) invalidArgument("a route needs at least one path");

  const className = applicationOf(route).routeClass(route.className).ends;
  for (const path of paths) requireSameDocument(path, route);
  route.paths = paths;
  const newEnd = (): ConnectorFeature => document.create(ConnectorFeature, { className });
  route.connectors = handedOver.length > 0 ? [newEnd(), ...handedOver] : [newEnd(), newEnd()];
  if (route.father) return route;

  // Setting a part number names the product too, so only a name that differs from it was chosen.
  const chosenName = route.ownName === route.partNumber ? undefined : route.ownName;
  route.partNumber ||= titleOf(route);
  route.name = chosenName ?? nextInstanceName(product, route.partNumber);
  return product.add("children", route);
}
