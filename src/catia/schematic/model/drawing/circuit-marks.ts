// What a circuit diagram has beyond names: terminal numbers, cross-references, wire numbers and shared terminals.

import { type Pen, plainPen, type Shape } from "#formats/picture/picture.ts";
import { boxAround } from "#geometry/plane/box.ts";
import { between, coincide, distance, isSameDirection, type Point, plus } from "#geometry/plane/point.ts";
import { compressed, headingOf, type Polyline, type Segment, segmentsOf } from "#geometry/plane/polyline.ts";
import { originOf } from "#geometry/plane/transform.ts";
import { ELECTRICAL } from "../applications/built-in.ts";
import {
  type Device,
  devicesAmong,
  driverOf,
  isFeedThrough,
  isPhysical,
  terminalsOf,
} from "../circuits/devices.ts";
import { type ComponentFeature, poseOn } from "../component.ts";
import type { ConnectorFeature } from "../connector.ts";
import type { ImageFeature } from "../drawn.ts";
import { lineTowards } from "../editing/following.ts";
import type { RouteFeature } from "../route.ts";
import type { SchematicFeature } from "../schematic.ts";
import type { Draft } from "./draft.ts";
import { placeOn } from "./grid.ts";
import {
  ABOVE,
  BELOW,
  isSteep,
  LABEL_FONT,
  type Label,
  type LabelPlacer,
  LEFT,
  longestFirst,
  NOTE_FONT,
  oneLine,
  RIGHT,
} from "./labels.ts";

export const TERMINAL_PEN = plainPen("Terminal Numbers");
const WIRE_NUMBER_PEN = plainPen("Wire Numbers");
const WIRE_NUMBER_FONT = { ...LABEL_FONT, size: 2, italic: true, bold: true };

/** Between a lead and its number. */
const OFFSET = 0.8;
const MAX_CROSS_REFERENCES = 16;

export function pinsOn(component: ComponentFeature, image: ImageFeature): ConnectorFeature[] {
  return terminalsOf(component).filter(
    (pin) => pin.className === ELECTRICAL.PinCtr && component.shows(pin, image),
  );
}

/** Each number stands by the end of its lead: to the right of a steep one, and above a level one. */
export function terminalNumbers(component: ComponentFeature, image: ImageFeature, pen: Pen): Shape[] {
  if (isFeedThrough(component) || !isPhysical(component)) return [];
  return pinsOn(component, image).map((pin): Shape => {
    const { point, direction } = poseOn(image, pin);
    const text = {
      kind: "text",
      pen,
      spans: [{ text: oneLine(pin.name), font: NOTE_FONT }],
      angle: 0,
    } as const;
    if (!isSteep(direction)) {
      return { ...text, position: plus(point, [0, OFFSET]), alignment: direction[0] < 0 ? "left" : "right" };
    }
    const drop = direction[1] > 0 ? NOTE_FONT.size + OFFSET : -OFFSET;
    return { ...text, position: plus(point, [OFFSET, -drop]), alignment: "left" };
  });
}

/** Such as `13-14`, or `1…6` for many. */
function describePins(part: ComponentFeature): string {
  const names = terminalsOf(part).map(({ name }) => name);
  return names.length > 3 ? `${names[0]}…${names.at(-1)}` : names.join("-");
}

function referencesWithin(schematic: SchematicFeature, device: Device): [ComponentFeature, string[]][] {
  const placeOf = ({ images: [image] }: ComponentFeature): string =>
    image?.sheet ? placeOn(schematic, image.sheet, originOf(image.placement)) : "";
  const driver = driverOf(device);
  const others = device.filter((part) => part !== driver);
  const listed = others
    .slice(0, MAX_CROSS_REFERENCES)
    .map((part) => oneLine(`${describePins(part)} ${placeOf(part)}`));
  if (others.length > listed.length) listed.push(`and ${others.length - listed.length} more`);
  return [[driver, listed], ...others.map((part): [ComponentFeature, string[]] => [part, [placeOf(driver)]])];
}

/** The lines to write under the tags that are shared: a coil lists its contacts, and each points back at it. */
export function crossReferencesOf(schematic: SchematicFeature): Map<ComponentFeature, string[]> {
  const { instances } = schematic;
  // Names are unique, so only a tag that was set can be shared.
  if (instances.every(({ ownTag }) => ownTag === "")) return new Map();
  const shared = devicesAmong(instances).filter((device) => device.length > 1);
  return new Map(shared.flatMap((device) => referencesWithin(schematic, device)));
}

/** Where two lines that start at one point part company. */
function forkOf(one: Polyline, other: Polyline): Point | undefined {
  const others = segmentsOf(compressed(other));
  for (const [index, own] of segmentsOf(compressed(one)).entries()) {
    const beside = others[index];
    if (!beside || !isSameDirection(headingOf(own), headingOf(beside))) return own[0];
    if (!coincide(own[1], beside[1])) return (distance(...own) < distance(...beside) ? own : beside)[1];
  }
  return undefined;
}

/** Where a route leaves the first wire of a terminal on which it is the second. */
export function forksOf({ start, end }: RouteFeature): Point[] {
  return [start, end].flatMap((own) => {
    const first = own.mate?.sharedPin?.mate;
    const fork =
      first?.owner.isA("SchRoute") && forkOf(lineTowards(own).toReversed(), lineTowards(first).toReversed());
    return fork ? [fork] : [];
  });
}

function placeAlongWire(placer: LabelPlacer, label: Label, segments: readonly Segment[]): boolean {
  return segments.some((segment) => {
    const sides = isSteep(headingOf(segment)) ? [LEFT, RIGHT] : [ABOVE, BELOW];
    return [0.5, 0.3, 0.7].some((share) =>
      placer.placeBeside(label, boxAround([between(...segment, share)]), sides),
    );
  });
}

/** Each wire shows its number where there is room. Each number is shown at least once. */
export function numberWiresOn(
  draft: Draft,
  wires: readonly { route: RouteFeature; points: Polyline }[],
): void {
  const byNumber = new Map<string, Segment[][]>();
  for (const { route, points } of wires) {
    const text = oneLine(route.wireNumber);
    if (text === "" || text === oneLine(route.chosenName ?? route.lineId)) continue;
    const lines = byNumber.get(text) ?? [];
    lines.push(longestFirst(segmentsOf(points)));
    byNumber.set(text, lines);
  }
  for (const [text, lines] of byNumber) {
    const label = { text, font: WIRE_NUMBER_FONT, pen: draft.penFor(WIRE_NUMBER_PEN, { tag: text }) };
    draft.labels.push((placer) => {
      const shown = lines.filter((segments) => placeAlongWire(placer, label, segments));
      const [longest] = lines[0] ?? [];
      return shown.length > 0 || (!!longest && placer.placeNear(label, boxAround([between(...longest)])));
    });
  }
}
