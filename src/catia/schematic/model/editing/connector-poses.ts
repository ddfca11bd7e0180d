// Reading and changing where a connector is, as one of its owner's graphics shows it.
import { ViewFeature } from "#catia/drafting/model/view.ts";
import { fail, invalidArgument } from "#com";
import { transformPose } from "#geometry/plane/fitting.ts";
import { withEndAt } from "#geometry/plane/orthogonal.ts";
import type { Pose } from "#geometry/plane/polyline.ts";
import { inverse } from "#geometry/plane/transform.ts";
import { instancesOf } from "#model/pointing.ts";
import { ComponentFeature, poseOn } from "../component.ts";
import type { ConnectableFeature } from "../connectable.ts";
import { type ConnectorFeature, ConnectorVariantFeature } from "../connector.ts";
import { type DrawnFeature, ImageFeature } from "../drawn.ts";
import { routeOf } from "../route.ts";
import { lineTowards, redrawTowards, settle } from "./following.ts";
import { keepingConnections } from "./moving.ts";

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
    : invalidArgument(`${graphic.name} is no graphic of ${owner.name}`);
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

function reposeOnComponent(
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

function reposeOnRoute(connector: ConnectorFeature, { point, direction }: Partial<Pose>): void {
  const route = routeOf(connector);
  if (!route.hasEnd(connector))
    Object.assign(connector, point ? { position: point } : { alignment: direction });
  else if (point)
    redrawTowards(
      connector,
      withEndAt(lineTowards(connector), { point }, route.pathOf(connector).hasFixedShape),
    );
  else fail(`${connector.label} is the end of a route, and so faces the way that the route runs`);
  settle(route);
}

/** Moves or turns a connector. What is connected to it, or to its instances, follows. */
export function repose(connector: ConnectorFeature, change: Partial<Pose>, graphic?: Graphic): void {
  const { owner } = connector;
  const pose = { ...poseOf(connector, graphic), ...change };
  if (owner instanceof ComponentFeature) reposeOnComponent(connector, owner, pose, graphic);
  else reposeOnRoute(connector, change);
}
