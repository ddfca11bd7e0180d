import { Facet } from "#catia/automation/model/automation-object.ts";
import { invalidArgument } from "#com";
import { coincide, type Point } from "#geometry/plane/point.ts";
import type { FeatureClass } from "#model/feature-type.ts";
import { CircleFeature, EllipseFeature, type Geometry2DFeature, LineFeature } from "./geometry.ts";
import type { ViewFeature } from "./view.ts";

/** Draws points and curves in a view. */
export class ViewFactory extends Facet<ViewFeature> {
  readonly name = "Factory2D";

  draw<Made extends Geometry2DFeature>(
    kind: FeatureClass<Made>,
    stem: string,
    values: NoInfer<Partial<Made>>,
  ): Made {
    return this.owner.add("geometry", this.owner.make(kind, stem, values));
  }

  line(from: Point, to: Point): LineFeature {
    if (coincide(from, to)) invalidArgument("a line's two ends must differ");
    return this.draw(LineFeature, "Line", { from, to });
  }

  circle(center: Point, radius: number): CircleFeature {
    if (radius <= 0) invalidArgument(`the radius must be more than 0, but is ${radius}`);
    return this.draw(CircleFeature, "Circle", { center, radius });
  }

  ellipse(values: Partial<EllipseFeature>): EllipseFeature {
    return this.draw(EllipseFeature, "Ellipse", values);
  }
}
