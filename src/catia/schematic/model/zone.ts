import { SheetFeature } from "#catia/drafting/model/sheet.ts";
import { ViewFeature } from "#catia/drafting/model/view.ts";
import { type CurveFeature, LineFeature } from "#catia/sketcher/model/geometry.ts";
import { lateTypes } from "#com";
import { tidyPoint } from "#geometry/plane/point.ts";
import { type Polyline, ringOf } from "#geometry/plane/polyline.ts";
import { transformPoint } from "#geometry/plane/transform.ts";
import { attr } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { classAttributes } from "./applications/application.ts";
import type { ConnectableFeature } from "./connectable.ts";

const CHORDS_PER_CURVE = 64;

/** A curve of a view as points on its sheet. */
export function boundaryPointsOf(element: CurveFeature): Polyline {
  const { curve } = element;
  const chords = element instanceof LineFeature ? 1 : CHORDS_PER_CURVE;
  const toSheet = element.closest(ViewFeature)?.transform;
  return Array.from({ length: chords + 1 }, (_, step) => {
    const [point] = curve.at(
      step === chords ? curve.end : curve.start + ((curve.end - curve.start) * step) / chords,
    );
    return tidyPoint(toSheet ? transformPoint(toSheet, point) : point);
  });
}

/** The boundary of a zone. Its elements are curves of a view, which that view draws. */
export class OutlineFeature extends GraphicFeature {
  static override arrivesAs = "SchGRRZone";

  declare elements: readonly CurveFeature[];

  static {
    defineFeature(OutlineFeature, "SchOutline", { elements: attr.links("Curve2D") });
  }

  get sheet(): SheetFeature | undefined {
    return this.elements[0]?.closest(SheetFeature);
  }

  /** Its points on the sheet, if its elements make one closed line. */
  get ring(): Polyline | undefined {
    return ringOf(this.elements.map(boundaryPointsOf));
  }
}

/** An area of the diagram, such as a room or a skid, and the objects in it. */
export class ZoneFeature extends Feature {
  static override arrivesAs = "SchZone";

  declare applicationName: string;
  declare className: string;
  declare outlines: readonly OutlineFeature[];
  declare members: readonly ConnectableFeature[];

  static {
    defineFeature(ZoneFeature, "SchZone", {
      ...classAttributes(),
      outlines: attr.components("SchOutline"),
      members: attr.links("SchConnectable"),
    });
  }

  override [lateTypes](): readonly string[] {
    return [this.className, ...this.type.lineage];
  }
}
