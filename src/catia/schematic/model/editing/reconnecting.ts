// Handing a component's connections to other connectors: its own, or those of the component that replaces it.
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { fail } from "#com";
import { motionBetween } from "#geometry/plane/fitting.ts";
import { byDistance, type Pose } from "#geometry/plane/polyline.ts";
import type { Transform } from "#geometry/plane/transform.ts";
import type { Feature } from "#model/feature.ts";
import { pointersTo } from "#model/pointing.ts";
import { deleteFeature } from "#model/tree.ts";
import { terminalsOf } from "../circuits/devices.ts";
import { type ComponentFeature, componentOf, poseOn } from "../component.ts";
import type { ConnectorFeature } from "../connector.ts";
import { ImageFeature } from "../drawn.ts";
import { routeEndingAt } from "../route.ts";
import { classesMate, connectorForWire, join, pinTo, separate } from "./connections.ts";
import { linkedPlacesOf, moveLinks } from "./document-links.ts";
import { bringToMate } from "./following.ts";
import { type Ends, type Inline, inlineOf, passageOf } from "./inline.ts";
import { addImage, newInstance } from "./instances.ts";
import { connectorsOn, move } from "./moving.ts";
import { motionOnto } from "./seating.ts";

/** Other connectors for an image's connections, and the motion that brings them to where those are. */
interface Handover {
  readonly pairs: readonly { readonly from: ConnectorFeature; readonly to: ConnectorFeature }[];
  readonly motion: Transform;
}

/** The items after a position, wrapping around to those before it. */
function after<Item>(items: readonly Item[], position: number): Item[] {
  return [...items.slice(position + 1), ...items.slice(0, Math.max(0, position))];
}

/** Each way through an image, forwards and backwards, that could take the place of the one in a route. */
function waysFor({ mates, passage }: Inline, image: ImageFeature): Ends[] {
  const fits = (own: ConnectorFeature, side: number): boolean =>
    own.isOn(image.symbol) && (!own.mate || mates.includes(own.mate)) && classesMate(own, mates[side] ?? own);
  const turnsAlike = (way: Ends): boolean =>
    (passageOf(way, image.symbol, image.placement).kind === "corner") === (passage.kind === "corner");
  return componentOf(image)
    .flows.flatMap(({ ends: [a, b] }): Ends[] => [
      [a, b],
      [b, a],
    ])
    .filter((way) => way.every(fits) && turnsAlike(way));
}

function handoverTo(way: Ends, image: ImageFeature, { ends, passage }: Inline): Handover {
  const pairs = ([0, 1] as const).map((side) => ({ from: ends[side], to: way[side] }));
  return { pairs, motion: motionOnto(passageOf(way, image.symbol, image.placement), passage) };
}

/** The next way in which an image can have its connections: by the next flow, or by the next connector. */
export function nextConfiguration(image: ImageFeature): Handover | undefined {
  const inline = inlineOf(image);
  if (inline) {
    const ways = waysFor(inline, image);
    const current = ways.findIndex(([a, b]) => a === inline.ends[0] && b === inline.ends[1]);
    const [next] = after(ways, current);
    return next && handoverTo(next, image, inline);
  }
  const [from, ...others] = connectorsOn(image).filter(({ mate }) => mate);
  const mate = from?.mate;
  if (!mate || others.length > 0) return undefined;
  const { connectors } = componentOf(image);
  const to = after(connectors, connectors.indexOf(from)).find(
    (own) => !own.mate && own.isOn(image.symbol) && classesMate(own, mate),
  );
  return to && { pairs: [{ from, to }], motion: motionBetween(poseOn(image, to), from.pose) };
}

/** Connects a connector to a former mate of another. A route follows. */
function takeOver(own: ConnectorFeature, image: ImageFeature, mate: ConnectorFeature): void {
  pinTo(own, image);
  join(own, mate);
  if (routeEndingAt(mate)) bringToMate(mate, own.pose.direction);
}

export function reconfigure(image: ImageFeature, { pairs, motion }: Handover): void {
  const handed = pairs.map(({ from, to }) => ({
    to,
    mate: separate(from),
    secondMate: from.secondConnector && separate(from.secondConnector),
  }));
  for (const { from } of pairs) if (from.secondConnector) deleteFeature(from.secondConnector);
  move([image], motion);
  for (const { to, mate, secondMate } of handed) {
    if (mate) takeOver(to, image, mate);
    if (secondMate) takeOver(connectorForWire(to), image, secondMate);
  }
}

/**
 * How a new image takes an old one's place in a route, with its flow running the same way. It takes the flow that
 * has the same place among its flows if it can, so that the second pole of a switch stays the second.
 */
function handoverBetween(old: ImageFeature, image: ImageFeature): Handover | undefined {
  const inline = inlineOf(old);
  if (!inline) return undefined;
  const ways = waysFor(inline, image).filter((way) => isForwards(way) === isForwards(inline.ends));
  const way = ways.find((each) => flowIndexOf(each) === flowIndexOf(inline.ends)) ?? ways[0];
  return way && handoverTo(way, image, inline);
}

function flowIndexOf([inlet, outlet]: Ends): number {
  return componentOf(inlet).flows.findIndex(({ ends }) => ends.includes(inlet) && ends.includes(outlet));
}

/** The connector of a new image that is nearest an old one. Of those that are equally near, its namesake. */
function nearestTo(
  old: ConnectorFeature,
  candidates: readonly ConnectorFeature[],
  image: ImageFeature,
): ConnectorFeature | undefined {
  const isNamesake = ({ name }: ConnectorFeature): number => Number(name === old.name);
  const namesakeFirst = candidates.toSorted((a, b) => isNamesake(b) - isNamesake(a));
  return byDistance(namesakeFirst, old.pose.point, (each) => poseOn(image, each).point)[0];
}

function isForwards([inlet, outlet]: Ends): boolean {
  return componentOf(inlet).flows.some(({ ends }) => ends[0] === inlet && ends[1] === outlet);
}

/** Places a reference where an instance is, and gives it the instance's connections. The caller deletes that. */
export function placeReplacement(
  old: ComponentFeature,
  reference: ComponentFeature,
  symbol: ViewFeature,
): ComponentFeature {
  const component = newInstance(reference);
  for (const oldImage of old.images) {
    const image = addImage(component, symbol, oldImage.placement, oldImage.sheet);
    const matesOfPins = new Map(connectorsOn(oldImage).map((from) => [from, from.sharedPin?.mate]));
    const inRoute = handoverBetween(oldImage, image);
    if (inRoute) reconfigure(image, inRoute);

    for (const from of connectorsOn(oldImage)) {
      const { mate, pose } = from;
      if (!mate) continue;
      const fitting = component.connectors.filter(
        (own) => !own.mate && own.isOn(symbol) && classesMate(own, mate),
      );
      const shared = matesOfPins.get(from)?.mate;
      const own = shared ? connectorForWire(shared) : nearestTo(from, fitting, image);
      if (!own)
        fail(
          `${reference.name} has no free connector for ${mate.label}, which is of the class ${mate.className}`,
        );
      separate(from);
      if (mate.drawnOn instanceof ImageFeature) meet(image, own, mate, pose);
      takeOver(own, image, mate);
    }
    takeOverLinks(oldImage, image);
  }
  return component;
}

function takeOverLinks(old: ImageFeature, image: ImageFeature): void {
  const component = componentOf(image);
  for (const from of connectorsOn(old).filter((each) => linkedPlacesOf(each).length > 0)) {
    const alike = terminalsOf(component).filter(
      (own) => own.className === from.className && own.isOn(image.symbol),
    );
    const own = nearestTo(from, alike, image);
    if (own) moveLinks(from, own);
    else
      image.environment.run.warn(
        `${component.name} has no connector for the off-sheet link of ${from.label}`,
      );
  }
}

/** Joins a new image to a component that the old one touched. The image moves, unless it is already connected. */
function meet(image: ImageFeature, own: ConnectorFeature, mate: ConnectorFeature, former: Pose): void {
  const isFree = connectorsOn(image).every((connector) => !connector.mate);
  if (isFree) move([image], motionBetween(poseOn(image, own), former));
  else if (mate.drawnOn) move([mate.drawnOn], motionBetween(former, poseOn(image, own)), new Set([image]));
}

/** Makes some of the links that point at one feature point at another. */
export function redirectLinks(from: Feature, to: Feature, isMeant: (source: Feature) => boolean): void {
  for (const { source, attribute } of pointersTo(from).filter(({ source }) => isMeant(source))) {
    const value = source.read(attribute);
    source.write(attribute, Array.isArray(value) ? value.map((item) => (item === from ? to : item)) : to);
  }
}
