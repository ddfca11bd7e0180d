import { penWith, readable } from "#catia/drafting/model/rendering/strokes.ts";
import { WHOLE_TEXT } from "#catia/drafting/model/text-runs.ts";
import { widthOf } from "#formats/picture/lettering.ts";
import { boxOfShape, boxOfShapes, type Pen, plainPen, type Shape } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { type Box, boxAround, isEmpty, overlaps, sizeOf } from "#geometry/plane/box.ts";
import { angleOf, ORIGIN, type Point } from "#geometry/plane/point.ts";
import {
  inverse,
  originOf,
  placement,
  scaleOf,
  transformPoint,
  transformVector,
} from "#geometry/plane/transform.ts";
import { stripTerminalOf } from "../circuits/devices.ts";
import { ownPropertiesOf, propertyNamed } from "../circuits/properties.ts";
import { type ComponentFeature, poseOn } from "../component.ts";
import type { ImageFeature } from "../drawn.ts";
import { crossReferencesOf, pinsOn, TERMINAL_PEN, terminalNumbers } from "./circuit-marks.ts";
import type { Draft, PaintedSymbol } from "./draft.ts";
import {
  boxesCovering,
  centredLines,
  isSteep,
  LABEL_FONT,
  NAME_PLACEHOLDER,
  NOTE_FONT,
  oneLine,
  SIDES_IN_CIRCUIT,
  SIDES_OF_LEVEL,
  SIDES_OF_STEEP,
} from "./labels.ts";
import { labelStrips, type StripTerminal } from "./strips.ts";

export const NAME_PEN = plainPen("Names");

/** An image that has been drawn, and is yet to be labelled. */
interface Placed extends PaintedSymbol {
  readonly component: ComponentFeature;
  readonly image: ImageFeature;
  readonly tag: string;
  readonly namePen: Pen;
  readonly numberPen: Pen;
}

/** Draws the components' images on the sheet, each with its tag, or with its name unless a text there says that already. */
export function drawComponents(draft: Draft, written: ReadonlySet<string>): void {
  const { instances, showsTerminalNumbers } = draft.schematic;
  const crossReferences = crossReferencesOf(draft.schematic);
  const strips: StripTerminal[] = [];
  for (const component of instances) {
    for (const placed of component.images.flatMap((image) => drawImage(draft, component, image) ?? [])) {
      const { image, tag, numberPen } = placed;
      const terminal = showsTerminalNumbers && stripTerminalOf(component);
      if (terminal) {
        strips.push({ ...placed, ...terminal, isUpright: isUpright(placed) });
        continue;
      }
      const numbers = showsTerminalNumbers ? terminalNumbers(component, image, numberPen) : [];
      for (const number of numbers) draft.addNames([number]);

      const rating = propertyNamed(ownPropertiesOf(component), "Rating");
      const notes = [...(rating ? [oneLine(rating)] : []), ...(crossReferences.get(component) ?? [])];
      // A legend may list a tag that was set, and does not say which parts have it.
      const isOnSheet = component.ownTag === "" && written.has(tag);
      const isWritten = tag === "" || isOnSheet || tag === oneLine(component.labelledAs);
      labelBeside(draft, placed, isWritten || writeInside(draft, placed) ? undefined : tag, notes);
    }
  }
  labelStrips(draft, strips);
}

function drawImage(draft: Draft, component: ComponentFeature, image: ImageFeature): Placed | undefined {
  const { sheet, symbol, placement } = image;
  const graphics = draft.graphicsOf(component, image);
  if (sheet !== draft.sheet || !symbol || graphics.hidden) return undefined;
  const tag = oneLine(component.ownTag || component.name);
  const item = { tag, symbol: { name: symbol.name, placement } };
  const { shapes, box } = draft.addSymbol(symbol, placement, graphics, item);
  const namePen = draft.penFor(penWith(NAME_PEN, graphics), item, "tag");
  const numberPen = draft.penFor(penWith(TERMINAL_PEN, graphics), item);
  return { shapes, box, component, image, tag, namePen, numberPen };
}

/** Whether all its wires leave it upwards or downwards. */
function isUpright({ component, image }: Placed): boolean {
  const pins = pinsOn(component, image);
  return pins.length > 0 && pins.every((pin) => isSteep(poseOn(image, pin).direction));
}

/** Says whether the symbol had room for the tag. */
function writeInside(draft: Draft, { component, image, shapes, tag, namePen }: Placed): boolean {
  const name = { text: tag, pen: namePen, isTag: component.className === "Instrument" };
  const inside = innerName(image, shapes, name);
  if (inside) draft.addNames(inside);
  return inside !== undefined;
}

function sidesFor({ schematic }: Draft, placed: Placed): readonly Point[] {
  const isInCircuit = schematic.showsTerminalNumbers || placed.component.ownTag !== "";
  if (isInCircuit && isUpright(placed)) return SIDES_IN_CIRCUIT;
  return isSteep(transformVector(placed.image.placement, [1, 0])) ? SIDES_OF_STEEP : SIDES_OF_LEVEL;
}

function labelBeside(draft: Draft, placed: Placed, tag: string | undefined, notes: readonly string[]): void {
  const [text, ...below] = tag === undefined ? notes : [tag, ...notes];
  if (text === undefined) return;
  const label = { text, font: tag === undefined ? NOTE_FONT : LABEL_FONT, pen: placed.namePen, notes: below };
  const box = isEmpty(placed.box) ? boxAround([originOf(placed.image.placement)]) : placed.box;
  const sides = sidesFor(draft, placed);
  draft.labels.push((placer) => placer.placeNear(label, box, sides));
}

interface Name {
  readonly text: string;
  readonly pen: Pen;
  /** An instrument's tag, such as `FIC-101`, is usually written on two lines. */
  readonly isTag: boolean;
}

/** The name in the place that its symbol keeps for it: level, or else turned. Nothing if it would touch a line. */
function innerName(image: ImageFeature, drawn: readonly Shape[], name: Name): Shape[] | undefined {
  const place = image.symbol?.texts.find(({ text }) => text === NAME_PLACEHOLDER);
  if (!place) return undefined;
  const scale = scaleOf(image.placement);
  const ownFont = place.fontIn(WHOLE_TEXT);
  const font = { ...ownFont, size: ownFont.size * scale };
  const room = place.wrappingWidth * scale || Math.max(...sizeOf(boxOfShapes(drawn)));
  const layouts = waysToBreak(name).filter((lines) => lines.every((text) => widthOf({ text, font }) <= room));

  const center = transformPoint(image.placement, place.position);
  const angles = new Set([0, readable(angleOf(transformVector(image.placement, [1, 0])))]);
  for (const lines of layouts) {
    const lettering = centredLines(lines, font, name.pen, ORIGIN);
    for (const angle of angles) {
      const toLettering = inverse(placement(center, angle));
      const ink = drawn.flatMap((shape) => boxesCovering(transformShape(toLettering, shape)));
      if (isClearOf(ink, lettering)) return centredLines(lines, font, name.pen, center, angle);
    }
  }
  return undefined;
}

/** On one line and on two, the better first. */
function waysToBreak({ text, isTag }: Name): string[][] {
  const [, first, second] = /^(.+?)(?:[- ]|(?<=^[A-Z]+)(?=\d))(.+)$/.exec(text) ?? [];
  const broken = first && second ? [[first, second]] : [];
  return isTag ? [...broken, [text]] : [[text], ...broken];
}

function isClearOf(ink: readonly Box[], lines: readonly Shape[]): boolean {
  return lines.map(boxOfShape).every((line) => !ink.some((box) => overlaps(box, line)));
}
