import type { TextFeature } from "#catia/drafting/model/text.ts";
import { WHOLE_TEXT } from "#catia/drafting/model/text-runs.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { GeometryFactory } from "#catia/sketcher/model/holder.ts";
import type { Point } from "#geometry/plane/point.ts";
import { pointsOf, segmentsOf } from "#geometry/plane/polyline.ts";
import { radians } from "#geometry/scalars.ts";
import { LABEL_SIZE, NAME_PLACEHOLDER } from "../drawing/labels.ts";
import type { Stroke } from "./definition.ts";

/** CATIA's numbers for a dashed line, and for those of 1 mm and 1.4 mm. */
const DASHED = 3;
const THICK = 4;
const HEAVY = 5;

/** Draws a stroke as the ordinary geometry and texts that a script could have made, and can change. */
export function drawStroke(view: ViewFeature, stroke: Stroke): void {
  const factory = GeometryFactory.of(view);
  switch (stroke.kind) {
    case "line":
      for (const [from, to] of segmentsOf(pointsOf(stroke.coordinates))) {
        const made = factory.line(from, to);
        if (stroke.isDashed) made.restyle({ lineType: DASHED });
      }
      break;
    case "arc": {
      const { center, radii, from, to } = stroke;
      const [radius, minorRadius] = radii;
      const whole =
        radius === minorRadius
          ? factory.circle(center, radius)
          : factory.ellipse({ center, radius, minorRadius });
      whole.trim(radians(from), radians(to));
      break;
    }
    case "dot":
      // A circle no wider than its line is filled.
      factory.circle(stroke.center, 0.5).restyle({ width: THICK });
      break;
    case "bar":
      factory.line(stroke.from, stroke.to).restyle({ width: HEAVY });
      break;
    case "letters":
      centredText(view, stroke.text, stroke.center, stroke.size);
      break;
    case "name": {
      const text = centredText(view, NAME_PLACEHOLDER, stroke.center, LABEL_SIZE);
      text.wrappingWidth = stroke.width;
      text.justification = "catCenter";
    }
  }
}

function centredText(view: ViewFeature, words: string, center: Point, size: number): TextFeature {
  const text = view.addText(words, center);
  text.anchor = "catHalfCenter";
  text.format(WHOLE_TEXT, { size });
  return text;
}
