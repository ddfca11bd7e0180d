// A component's graphics: finding and changing its images, and where its connectors are on them.
import { ViewFeature } from "#catia/drafting/model/view.ts";
import { fail, invalidArgument } from "#com";
import { transformPose } from "#geometry/plane/fitting.ts";
import type { Pose } from "#geometry/plane/polyline.ts";
import { inverse } from "#geometry/plane/transform.ts";
import { instancesOf } from "#model/pointing.ts";
import { ComponentFeature, componentOf, poseOn } from "../component.ts";
import type { ConnectableFeature } from "../connectable.ts";
import { type ConnectorFeature, ConnectorVariantFeature } from "../connector.ts";
import { type DrawnFeature, ImageFeature } from "../drawn.ts";
import { callHook } from "../hooks.ts";
import { routeOf } from "../route.ts";
import { disconnect } from "./connections.ts";
import { dragEnd, settle } from "./following.ts";
import { inlineOf } from "./inline.ts";
import { connectorsOn, keepingConnections } from "./moving.ts";

/** A symbol of a component, an image of one, or a path of a route. */
export type Graphic = ViewFeature | DrawnFeature;

export type SymbolOrImage = ViewFeature | ImageFeature;

export function requireGraphicOf<Given extends Graphic | undefined>(
  owner: ConnectableFeature,
  graphic: Given,
): Given {
  const own: readonly Graphic[] =
    owner instanceof ComponentFeature ? [...owner.images, ...owner.symbols] : owner.drawn;
  return !graphic || own.includes(graphic)
    ? graphic
    : invalidArgument(`${graphic.name} is not a graphic of ${owner.name}`);
}

export function symbolOf(graphic: SymbolOrImage): ViewFeature {
  return graphic instanceof ViewFeature ? graphic : (graphic.symbol ?? fail(`${graphic.name} has no symbol`));
}

export function isShownOn(connector: ConnectorFeature, graphic: Graphic): boolean {
  return graphic instanceof ViewFeature ? connector.isOn(graphic) : connector.owner.shows(connector, graphic);
}

/** On a symbol it is in the symbol's coordinates, and otherwise in the sheet's. */
export function poseOf(connector: ConnectorFeature, graphic?: Graphic): Pose {
  requireGraphicOf(connector.owner, graphic);
  if (graphic instanceof ViewFeature) return connector.poseIn(graphic);
  return graphic instanceof ImageFeature ? poseOn(graphic, connector) : connector.pose;
}

/** On a reference's other symbols, a connector has a pose of its own for each. */
function holderOfPose(
  connector: ConnectorFeature,
  symbol: ViewFeature | null,
): Pick<ConnectorFeature, "position" | "alignment"> {
  const { owner, variants, document } = connector;
  const isOwnForSymbol =
    owner instanceof ComponentFeature && !owner.isInstance && symbol && symbol !== owner.symbols[0];
  if (!isOwnForSymbol || connector.onlyOn.length === 1) return connector;
  const known = variants.find((variant) => variant.symbol === symbol);
  return known ?? connector.add("variants", document.create(ConnectorVariantFeature, { symbol }));
}

function setPoseOnComponent(
  connector: ConnectorFeature,
  owner: ComponentFeature,
  pose: Pose,
  graphic?: Graphic,
): void {
  const on = graphic ?? connector.drawnOn;
  const { point, direction } = on instanceof ImageFeature ? transformPose(inverse(on.placement), pose) : pose;
  keepingConnections([owner, ...instancesOf(owner)], () => {
    const holder = holderOfPose(connector, on instanceof ViewFeature ? on : null);
    Object.assign(holder, { position: point, alignment: direction });
  });
}

function setPoseOnRoute(connector: ConnectorFeature, { point, direction }: Partial<Pose>): void {
  const route = routeOf(connector);
  if (!route.hasEnd(connector))
    Object.assign(connector, point ? { position: point } : { alignment: direction });
  else if (point) dragEnd(connector, { point });
  else fail(`${connector.label} is the end of a route, and so faces the way that the route runs`);
  settle(route);
}

/** Moves or turns a connector. What is connected to it, or to its instances, follows. */
export function setPose(connector: ConnectorFeature, change: Partial<Pose>, graphic?: Graphic): void {
  const { owner } = connector;
  const pose = { ...poseOf(connector, graphic), ...change };
  if (owner instanceof ComponentFeature)
    setPoseOnComponent(connector.sharedPin ?? connector, owner, pose, graphic);
  else setPoseOnRoute(connector, change);
}

/** The image meant: the one given, the first of a symbol, or else the first that is in a route, or the first. */
export function findImage(component: ComponentFeature, graphic?: SymbolOrImage): ImageFeature | undefined {
  const { images } = component;
  if (requireGraphicOf(component, graphic) instanceof ImageFeature)
    return images.find((image) => image === graphic);
  const candidates = graphic ? images.filter(({ symbol }) => symbol === graphic) : images;
  return candidates.length > 1 ? (candidates.find(inlineOf) ?? candidates[0]) : candidates[0];
}

/** A connection stays on the image that it is on, whichever image comes to show its connector first. */
function pinConnections({ connections, images }: ComponentFeature): void {
  for (const { own } of images.length > 1 ? connections : []) own.shownOn ??= own.drawnOn ?? null;
}

export function switchSymbol(image: ImageFeature, symbol: ViewFeature): ImageFeature {
  const component = componentOf(image);
  const lost = connectorsOn(image).find((connector) => connector.mate && !connector.isOn(symbol));
  if (lost) fail(`${lost.label} is connected, and the symbol ${symbol.name} does not have it`);
  pinConnections(component);
  keepingConnections([component], () => {
    image.symbol = symbol;
  });
  callHook(component, "AppPostSwitchGraphicProcess", { image });
  return image;
}

/** The routes that were connected on the image are left open. */
export function removeImage(image: ImageFeature): void {
  for (const connector of connectorsOn(image)) disconnect(connector);
  image.erase();
}
