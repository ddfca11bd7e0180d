import type { Geometry2DFeature } from "#catia/sketcher/model/geometry.ts";
import { fail, type ValueOf, whyUnavailable } from "#com";
import { direction, dot, minus, type Point, TOLERANCE, times } from "#geometry/plane/point.ts";
import { placement, type Transform, transformPoint, transformVector } from "#geometry/plane/transform.ts";
import { degrees } from "#geometry/scalars.ts";
import { type Attribute, attr } from "#model/attributes.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature, type FeatureClass } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { pointAttribute, sizeAttribute } from "#model/lengths.ts";
import { pointersTo } from "#model/pointing.ts";
import { deleteFeature, isBeingDeleted } from "#model/tree.ts";
import type { ComponentFeature } from "./component.ts";
import type { DimensionFeature } from "./dimensions/dimension.ts";
import { CatDrawingViewType } from "./enumerations.ts";
import type { GenerationFeature } from "./generation.ts";
import type { ImageFeature } from "./image.ts";
import { whyIncomplete } from "./left-out.ts";
import { asRatio, type MakeUpFeature, shortened } from "./make-up.ts";
import type { ArrowFeature } from "./pointer.ts";
import type { SheetFeature } from "./sheet.ts";
import type { TableFeature } from "./table.ts";
import { TextFeature, TextFieldFeature } from "./text.ts";
import type { ThreadFeature } from "./thread.ts";
import type { ToleranceFrameFeature } from "./tolerance-frame.ts";

/** An axis system on a sheet, with what is drawn in it. On a detail sheet it is a symbol. */
export class ViewFeature extends GraphicFeature {
  static override arrivesAs = "DrawingView";

  declare viewType: ValueOf<typeof CatDrawingViewType>;
  /** Where it is on the sheet. It turns and scales about this point. */
  declare position: Point;
  /** From there to its origin, in its own coordinates. Only a view that was generated from 3D has one. */
  declare offset: Point;
  declare angle: number;
  declare scale: number;
  declare geometry: readonly Geometry2DFeature[];
  declare texts: readonly TextFeature[];
  declare tables: readonly TableFeature[];
  /** The symbols that are placed in it. */
  declare dittos: readonly ComponentFeature[];
  /** Not called `dimensions`, which is the topic for those of a file that were not read. */
  declare ownDimensions: readonly DimensionFeature[];
  declare toleranceFrames: readonly ToleranceFrameFeature[];
  declare arrows: readonly ArrowFeature[];
  declare threads: readonly ThreadFeature[];
  declare images: readonly ImageFeature[];
  declare isLocked: boolean;
  declare showsFrame: boolean;
  declare referenceView: ViewFeature | null;
  /** How it is tied to its reference view. Above also stands for below. */
  declare alignment: "free" | "beside" | "above";
  declare generation: GenerationFeature | null;
  /** The parts of its caption that follow its name. */
  declare ident: string;
  declare suffix: string;
  /** What it is called among the symbols of a schematic component, where that is not its name. */
  declare symbolName: string;

  [whyUnavailable](): string | undefined {
    return whyIncomplete(this);
  }

  static {
    defineFeature(ViewFeature, "DrawingView", {
      viewType: attr.choice(CatDrawingViewType.names, "catViewUntyped"),
      position: pointAttribute(),
      offset: { ...pointAttribute(), since: 2 },
      angle: attr.double(),
      scale: sizeAttribute(1),
      geometry: attr.components("Geometry2D"),
      texts: attr.components("DrawingText"),
      tables: attr.components("DrawingTable"),
      dittos: attr.components("DrawingComponent"),
      ownDimensions: attr.components("DrawingDimension", { since: 2 }),
      toleranceFrames: attr.components("DrawingGDT", { since: 2 }),
      arrows: attr.components("DrawingArrow", { since: 2 }),
      threads: attr.components("DrawingThread", { since: 2 }),
      images: attr.components("DrawingPicture", { since: 2 }),
      isLocked: attr.boolean(),
      showsFrame: attr.boolean(true),
      referenceView: attr.link("DrawingView"),
      alignment: attr.choice(["free", "beside", "above"], "free", { since: 2 }),
      generation: attr.component("ViewGeneration", { since: 2 }),
      ident: attr.string(),
      suffix: attr.string(),
      symbolName: attr.string(),
    });
  }

  override write(attribute: Attribute, value: unknown): void {
    super.write(attribute, value);
    if (["position", "angle", "scale"].includes(attribute.name)) this.makeUp?.follow();
    if (attribute.name !== "position") return;
    for (const view of this.siblings ?? []) {
      if (view instanceof ViewFeature && view.alignment !== "free") view.keepAligned();
    }
  }

  /** Moves it onto the line that its alignment allows. */
  keepAligned(): void {
    const { referenceView: reference, position } = this;
    if (!reference || this.alignment === "free") return;
    const across = direction(reference.angle + (this.alignment === "beside" ? Math.PI / 2 : 0));
    const gap = dot(minus(position, reference.position), across);
    if (Math.abs(gap) > TOLERANCE) this.position = minus(position, times(across, gap));
  }

  /** The holder of its parameters, once one has been asked for. */
  get makeUp(): MakeUpFeature | undefined {
    return (this.father as SheetFeature | null)?.makeUps?.find(({ view }) => view === this);
  }

  /** Whether it is the main view or the background view, which are part of their sheet. */
  get isFixed(): boolean {
    return this.viewType === "catViewMain" || this.viewType === "catViewBackground";
  }

  /** From its own coordinates to the sheet's. */
  get transform(): Transform {
    return placement(this.origin, this.angle, this.scale);
  }

  /** Where its origin is on the sheet. */
  get origin(): Point {
    return transformPoint(placement(this.position, this.angle, this.scale), this.offset);
  }

  set origin(origin: Point) {
    this.position = minus(origin, transformVector(this.transform, this.offset));
  }

  get scaleAsRatio(): string {
    return asRatio(this.scale);
  }

  /** Makes a feature for this view to hold, named after a stem such as `Line`. */
  make<Made extends Feature>(kind: FeatureClass<Made>, stem: string, values: NoInfer<Partial<Made>>): Made {
    if (this.isLocked) fail(`${this.name} is locked`);
    return this.document.create(kind, { name: this.document.nextName(stem), ...values });
  }

  addText(text: string, position: Point): TextFeature {
    return this.add("texts", this.make(TextFeature, "Text", { text, position }));
  }

  override beforeDelete(): void {
    if (this.isFixed && this.father && !isBeingDeleted(this.father)) {
      fail(`${this.name} is part of its sheet, and cannot be removed`);
    }
    if (this.makeUp) deleteFeature(this.makeUp);
    refuseWhileInUse(this, "be removed");
  }
}

/** Part of a text that shows a view's scale, such as `1:2`, or its angle. */
export class ViewFieldFeature extends TextFieldFeature {
  declare shows: "scale" | "angle";

  static {
    defineFeature(ViewFieldFeature, "DrawingViewField", { shows: attr.choice(["scale", "angle"], "scale") });
  }

  override get shown(): string | undefined {
    const view = this.reachableSource;
    if (!(view instanceof ViewFeature)) return undefined;
    return this.shows === "angle" ? `${shortened(degrees(view.angle))}°` : view.scaleAsRatio;
  }
}

/** Part of a text that shows a view's name, as the captions that CATIA makes do. */
export class ViewNameFieldFeature extends TextFieldFeature {
  static override readonly since = 2;

  static {
    defineFeature(ViewNameFieldFeature, "DrawingViewNameField", {});
  }

  override get shown(): string | undefined {
    return this.reachableSource?.name;
  }
}

/** Links that only remember a sheet or a view, and that can do without it. */
const WEAK_LINKS = new Set(["activations", "lastActiveView", "referenceView", "parentView", "source"]);

/** Keeps a sheet that has components on it, or a symbol that is placed somewhere. */
export function refuseWhileInUse(feature: Feature, action: string): void {
  const user = pointersTo(feature).find(
    ({ source, attribute }) => !WEAK_LINKS.has(attribute.name) && !isBeingDeleted(source),
  );
  if (user) fail(`${feature.name} cannot ${action} while ${user.source.name} uses it`);
}
