// Changing one image of a placed component.
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { fail } from "#com";
import { type ComponentFeature, componentOf } from "../component.ts";
import { ImageFeature } from "../drawn.ts";
import { callHook } from "../hooks.ts";
import { disconnect } from "./connections.ts";
import { requireGraphicOf, type SymbolOrImage } from "./connector-poses.ts";
import { inlineOf } from "./inline.ts";
import { connectorsOn, keepingConnections } from "./moving.ts";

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
