// A whole dimension: its line, extension lines, end symbols and label.
import { type Pen, plainPen, type Shape } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { type Box, centerOf, sizeOf, transformBox, union } from "#geometry/plane/box.ts";
import {
  angleOf,
  direction,
  distance,
  dot,
  leftOf,
  minus,
  ORIGIN,
  type Point,
  plus,
  times,
  unit,
} from "#geometry/plane/point.ts";
import {
  compose,
  IDENTITY,
  placement,
  scaleOf,
  type Transform,
  transformVector,
} from "#geometry/plane/transform.ts";
import { graphicsWithin, NO_GRAPHICS } from "#model/graphics.ts";
import type { DimensionFeature } from "../dimensions/dimension.ts";
import { DEFAULT_END, type EndStyle } from "../dimensions/styles.ts";
import { labelOf } from "./dimension-label.ts";
import { type Track, trackOf } from "./dimension-tracks.ts";
import { ARROW_LENGTH, dimensionSymbol } from "./end-symbols.ts";
import { penWith, readable, type Setting, THIN_LINE } from "./strokes.ts";

/** How far the line goes on past an end whose arrow is outside. */
const ARROW_TAIL = 2 * ARROW_LENGTH;
const LABEL_GAP = 1;
const TEXT_LIFT = 0.3;
const FRAME_LIFT = 0.8;

/** In the view's coordinates. */
export interface DimensionLayout {
  readonly shapes: readonly Shape[];
  readonly valueBox: Box;
  readonly lineEnds: readonly Point[];
}

/** The angle of the label to the view's axis. `turn` is that of the view on its sheet. */
function angleOfLabel(dimension: DimensionFeature, heading: Point, turn: number): number {
  const { valueOrientation: orientation, valueReference, valueAngle } = dimension;
  const isToLine = orientation === "catParallel" || orientation === "catPerpandicular";
  const bases = {
    catDimLine: isToLine || orientation === "catAngle" ? angleOf(heading) : 0,
    catView: 0,
    catScreen: -turn,
  };
  const quarter = Math.PI / 2;
  const own = {
    catHorizontal: 0,
    catParallel: 0,
    catVertical: quarter,
    catPerpandicular: quarter,
    catAngle: valueAngle,
  };
  return readable(angleOf(direction(bases[valueReference] + own[orientation] + turn))) - turn;
}

/** Places the label at a place of the track: on it if they run alike, and otherwise in a gap of it. */
function placeLabel(dimension: DimensionFeature, track: Track, place: number, turn: number, pen: Pen) {
  const { above, below } = labelOf(dimension, dimension.measure.value, pen);
  const heading = track.headingAt(place);
  const angle = angleOfLabel(dimension, heading, turn);
  const [alongShare, acrossShare] = [
    Math.abs(dot(heading, direction(angle))),
    Math.abs(dot(leftOf(heading), direction(angle))),
  ];
  const breaksLine = dimension.valueReference !== "catDimLine" || acrossShare > 0.01;
  const box = union(above.box, below.box);
  const [width, height] = sizeOf(box);

  // On a line that bends towards the label, the label is lifted clear of it.
  const up = leftOf(direction(angle));
  const rises = [-1, 1].map((side) => dot(minus(track.at(place + (side * width) / 2), track.at(place)), up));
  const lift = Math.max(0, ...rises) + (dimension.frame === "catFraNone" ? TEXT_LIFT : FRAME_LIFT);
  const frameAt = (rise: number): Transform =>
    compose(placement(track.at(place), angle), placement([0, breaksLine ? -centerOf(box)[1] : rise]));
  return {
    shapes: [
      ...above.shapes.map((shape) => transformShape(frameAt(lift), shape)),
      ...below.shapes.map((shape) => transformShape(frameAt(Math.min(0, ...rises)), shape)),
    ],
    box: transformBox(frameAt(lift), box),
    /** How much of the track it takes, on each side of its place. */
    reach:
      Math.min(width / 2 / alongShare, breaksLine ? height / 2 / acrossShare : Infinity) +
      (breaksLine ? LABEL_GAP : 0),
    breaksLine,
  };
}

function extensionLine(origin: Point, foot: Point, style: EndStyle, pen: Pen): Shape[] {
  const { gap, overrun, hasExtensionLine } = { ...DEFAULT_END, ...style };
  if (!hasExtensionLine || distance(origin, foot) <= Math.max(gap, 0.01)) return [];
  const outwards = unit(minus(foot, origin));
  return [
    { kind: "path", pen, points: [plus(origin, times(outwards, gap)), plus(foot, times(outwards, overrun))] },
  ];
}

function layOut(dimension: DimensionFeature, { transform, textScale }: Setting, pen: Pen): DimensionLayout {
  const { measure, lineOffset, valueOffset, symbolsSide } = dimension;
  const scale = scaleOf(transform) / textScale;
  const turn = angleOf(transformVector(transform, [1, 0]));
  const onPaper = (offset: Point | null): Point | undefined =>
    offset ? times(plus(measure.anchor, offset), scale) : undefined;
  const track = trackOf(dimension, scale, onPaper(lineOffset));
  const { length } = track;

  // What does not fit between the ends goes outside: first the arrows, and then the label.
  const centred = placeLabel(dimension, track, length / 2, turn, pen);
  const isRadial = measure.kind === "radius" || measure.kind === "diameter";
  const room = length - 2 * centred.reach - (centred.breaksLine || isRadial ? 2 * ARROW_LENGTH : LABEL_GAP);
  const moved = onPaper(valueOffset);
  const automatic = room > 0 ? length / 2 : length + ARROW_LENGTH + LABEL_GAP + centred.reach;
  const place = moved ? track.placeOf(moved) : automatic;
  const label = place === length / 2 ? centred : placeLabel(dimension, track, place, turn, pen);
  const isTight = length < 3 * ARROW_LENGTH || (isRadial && (place > length || place < 0));

  const linePen = { ...pen, ...dimension.lineStyle };
  const shapes: Shape[] = [];
  let [from, to] = [Math.min(0, place - label.reach), Math.max(length, place + label.reach)];
  for (const [index, style] of [dimension.firstEnd, dimension.secondEnd].entries()) {
    const end = index * length;
    const origin = track.origins[index];
    if (origin)
      shapes.push(...extensionLine(origin, track.at(end), style, { ...pen, ...dimension.extensionStyle }));
    if (index === 0 && measure.kind === "radius") continue;
    const isOutside = [isTight, false, true, index === 1, index === 0][symbolsSide];
    const backwards = (index === 0) === Boolean(isOutside) ? -1 : 1;
    const heading = minus(track.at(end), track.at(end + backwards * ARROW_LENGTH));
    const { symbol, color = linePen.color, width = linePen.width } = { ...DEFAULT_END, ...style };
    shapes.push(...dimensionSymbol(symbol, { ...linePen, color, width }, track.at(end), heading));
    if (isOutside)
      [from, to] = [Math.min(from, end + backwards * ARROW_TAIL), Math.max(to, end + backwards * ARROW_TAIL)];
  }
  const stretches = label.breaksLine
    ? [
        [from, place - label.reach],
        [place + label.reach, to],
      ]
    : [[from, to]];
  for (const [start = 0, end = 0] of stretches)
    if (end > start) shapes.push(track.shapeBetween(start, end, linePen));

  const toView = placement(ORIGIN, 0, 1 / scale);
  return {
    shapes: [...shapes, ...label.shapes].map((shape) => transformShape(toView, shape)),
    valueBox: transformBox(toView, label.box),
    lineEnds: [0, length].map((end) => times(track.at(end), 1 / scale)),
  };
}

export function layOutInView(dimension: DimensionFeature): DimensionLayout {
  const { transform = IDENTITY } = (dimension.father ?? {}) as { transform?: Transform };
  const pen = plainPen("");
  return layOut(dimension, { transform, textScale: 1, graphics: NO_GRAPHICS, pen }, pen);
}

export function dimensionShapes(dimension: DimensionFeature, setting: Setting): Shape[] {
  const graphics = graphicsWithin(setting.graphics, dimension.graphics);
  if (graphics.hidden) return [];
  const { fault } = dimension;
  if (fault) {
    dimension.environment.run.warn(`${dimension.name} is not drawn: ${fault}`);
    return [];
  }
  const { shapes } = layOut(dimension, setting, penWith({ ...setting.pen, width: THIN_LINE }, graphics));
  return shapes.map((shape) => transformShape(setting.transform, shape));
}
