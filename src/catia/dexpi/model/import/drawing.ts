// A P&ID's strokes and labels as the ordinary geometry and texts of a view.

import { DotFeature, TriangleFeature } from "#catia/drafting/model/fills.ts";
import { graphicsOfPen } from "#catia/drafting/model/rendering/strokes.ts";
import { JUSTIFICATIONS, type TextFeature } from "#catia/drafting/model/text.ts";
import { WHOLE_TEXT } from "#catia/drafting/model/text-runs.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import type { Geometry2DFeature } from "#catia/sketcher/model/geometry.ts";
import { GeometryFactory } from "#catia/sketcher/model/holder.ts";
import type { Label, Stroke } from "#formats/dexpi/plant.ts";
import { CAP_HEIGHT } from "#formats/picture/lettering.ts";
import { pointsOfPath } from "#formats/picture/picture.ts";
import { transformShape } from "#formats/picture/transform-shape.ts";
import { type Arc, isCircular, isWhole, onPrincipalAxes } from "#geometry/plane/curves.ts";
import { angleOf, coincide, lengthOf, MAX_GAP, tidy, tidyPoint, unit } from "#geometry/plane/point.ts";
import { segmentsOf } from "#geometry/plane/polyline.ts";
import { IDENTITY, inverse, type Transform } from "#geometry/plane/transform.ts";

const ANCHORS = {
  top: { left: "catCapLeft", center: "catCapCenter", right: "catCapRight" },
  middle: { left: "catHalfLeft", center: "catHalfCenter", right: "catHalfRight" },
  bottom: { left: "catBaseLeft", center: "catBaseCenter", right: "catBaseRight" },
} as const;

/** All text is drawn in Arial. In place of these narrower fonts it is condensed, to stay inside its frames. */
const NARROW_FONTS = /^(Calibri|Arial Narrow|Intergraph ISO)$/i;
const NARROW_RATIO = 88;

/** Draws strokes of the sheet in a view whose axes lie at `placement`. */
export function drawStrokes(
  view: ViewFeature,
  strokes: readonly Stroke[],
  placement: Transform = IDENTITY,
): void {
  const factory = GeometryFactory.of(view);
  const toView = inverse(placement);
  for (const stroke of strokes) {
    const graphics = graphicsOfPen(stroke.pen);
    for (const element of draw(factory, transformShape(toView, stroke) as Stroke))
      element.graphics = graphics;
  }
}

function draw(factory: GeometryFactory, stroke: Stroke): Geometry2DFeature[] {
  switch (stroke.kind) {
    case "path":
      return segmentsOf(pointsOfPath(stroke).map(tidyPoint)).flatMap(([from, to]) =>
        coincide(from, to) ? [] : factory.line(from, to),
      );
    case "arc":
      return drawArc(factory, stroke);
    case "dot":
      return stroke.radius < MAX_GAP
        ? []
        : [
            factory.draw(DotFeature, "Dot", {
              center: tidyPoint(stroke.center),
              radius: tidy(stroke.radius),
            }),
          ];
    case "triangle":
      return [factory.draw(TriangleFeature, "Triangle", { corners: stroke.points.flat().map(tidy) })];
  }
}

function drawArc(factory: GeometryFactory, given: Arc): Geometry2DFeature[] {
  const arc = onPrincipalAxes(given);
  const [radius, minorRadius] = [tidy(lengthOf(arc.u)), tidy(lengthOf(arc.v))];
  if (!(Math.min(radius, minorRadius) >= MAX_GAP)) return [];
  const center = tidyPoint(arc.center);
  const isRound = isCircular(arc);
  const whole = isRound
    ? factory.circle(center, radius)
    : factory.ellipse({ center, radius, minorRadius, majorAxis: unit(arc.u) });
  const turn = isRound ? angleOf(arc.u) : 0;
  return [isWhole(arc) ? whole : whole.trim(arc.start + turn, arc.end + turn)];
}

export function addLabel(view: ViewFeature, label: Label): TextFeature {
  const text = view.addText(label.text, tidyPoint(label.position));
  text.anchor = ANCHORS[label.level][label.alignment];
  text.justification = JUSTIFICATIONS[label.alignment];
  if (tidy(label.angle) !== 0) text.angle = label.angle;
  if (label.color !== 0) text.restyle({ color: label.color });
  const size = Math.max(tidy(label.height * CAP_HEIGHT), MAX_GAP);
  text.format(WHOLE_TEXT, NARROW_FONTS.test(label.font) ? { size, ratio: NARROW_RATIO } : { size });
  return text;
}
