import { fail, type ValueOf } from "#com";
import type { Point } from "#geometry/plane/point.ts";
import { type Attribute, attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { sizeAttribute } from "#model/lengths.ts";
import { isBeingDeleted } from "#model/tree.ts";
import {
  CatPaperOrientation,
  CatPaperSize,
  CatSheetGenViewsPosMode,
  CatSheetProjectionMethod,
} from "./enumerations.ts";
import type { MakeUpFeature } from "./make-up.ts";
import { isPrintSettings, type PaperSize, type PrintSettings, STANDARD_PAPERS } from "./paper.ts";
import { refuseWhileInUse, ViewFeature } from "./view.ts";

/** A sheet of paper. The views of a detail sheet are symbols, which are drawn only where they are placed. */
export class SheetFeature extends GraphicFeature {
  declare isDetail: boolean;
  /** The main view and the background view come first. */
  declare views: readonly ViewFeature[];
  declare lastActiveView: ViewFeature | null;
  declare paperSize: PaperSize;
  declare orientation: ValueOf<typeof CatPaperOrientation>;
  /** The size of `catPaperUser`. */
  declare userWidth: number;
  declare userHeight: number;
  /** The scale that new views start with. */
  declare scale: number;
  declare projectionMethod: ValueOf<typeof CatSheetProjectionMethod>;
  declare viewPositioning: ValueOf<typeof CatSheetGenViewsPosMode>;
  /** The holders of those of its views' parameters that have been asked for. */
  declare makeUps: readonly MakeUpFeature[];
  declare printSettings: PrintSettings;

  static {
    defineFeature(SheetFeature, "DrawingSheet", {
      isDetail: attr.boolean(),
      views: attr.components("DrawingView"),
      lastActiveView: attr.link("DrawingView"),
      paperSize: attr.choice(CatPaperSize.names, "catPaperA0"),
      orientation: attr.choice(CatPaperOrientation.names, "catPaperLandscape"),
      userWidth: sizeAttribute(STANDARD_PAPERS.catPaperA0.long),
      userHeight: sizeAttribute(STANDARD_PAPERS.catPaperA0.short),
      scale: sizeAttribute(1),
      projectionMethod: attr.choice(CatSheetProjectionMethod.names, "catFirstAngle"),
      viewPositioning: attr.choice(CatSheetGenViewsPosMode.names, "catFixedCG"),
      makeUps: attr.components("ViewMakeUp", { since: 2 }),
      printSettings: attr.data(isPrintSettings, {}, { since: 2 }),
    });
  }

  override write(attribute: Attribute, value: unknown): void {
    super.write(attribute, value);
    if (attribute.name === "scale") for (const { makeUp } of this.views.slice(0, 2)) makeUp?.follow();
  }

  /** Gives a new sheet the two views that every sheet has. */
  initialize(): this {
    const { document } = this;
    this.views = [
      document.create(ViewFeature, { name: "Main View", viewType: "catViewMain" }),
      document.create(ViewFeature, { name: "Background View", viewType: "catViewBackground" }),
    ];
    return this;
  }

  get mainView(): ViewFeature {
    return this.views[0] ?? fail(`${this.name} has no main view`);
  }

  get activeView(): ViewFeature {
    return this.lastActiveView ?? this.mainView;
  }

  /** The new view becomes the active one. An empty name asks for an automatic one. */
  addView(name: string): ViewFeature {
    const view = this.document.create(ViewFeature, { name: name || this.document.nextName("View") });
    if (this.scale !== 1) view.scale = this.scale;
    this.lastActiveView = this.add("views", view);
    return view;
  }

  /** The paper's width and height in its orientation, in millimetres. */
  get paper(): Point {
    if (this.paperSize === "catPaperUser") return [this.userWidth, this.userHeight];
    const { long, short } = STANDARD_PAPERS[this.paperSize];
    return this.orientation === "catPaperPortrait" ? [short, long] : [long, short];
  }

  /** Until a paper is chosen, an export fits the content instead. */
  get hasChosenPaper(): boolean {
    return this.hasOwnValue("paperSize");
  }

  choosePaper(size: PaperSize): void {
    if (size === "catPaperUser") this.resize(this.paper);
    else this.paperSize = size;
  }

  /** Makes the paper one of the user's own size. */
  resize([width, height]: Point): void {
    this.userWidth = width;
    this.userHeight = height;
    this.paperSize = "catPaperUser";
    this.orientation = width < height ? "catPaperPortrait" : "catPaperLandscape";
  }

  turn(orientation: SheetFeature["orientation"]): void {
    const [width, height] = this.paper;
    const isTurned = width < height !== (orientation === "catPaperPortrait");
    if (isTurned && this.paperSize === "catPaperUser") this.resize([height, width]);
    this.orientation = orientation;
  }

  copyPaperOf(other: SheetFeature): void {
    if (other.paperSize === "catPaperUser") this.resize(other.paper);
    if (other.hasChosenPaper) this.paperSize = other.paperSize;
    if (other.orientation !== this.orientation) this.orientation = other.orientation;
  }

  rescale(scale: number): void {
    const factor = scale / this.scale;
    this.scale = scale;
    for (const view of this.views) if (!view.isFixed) view.scale *= factor;
  }

  makeDetail(): void {
    if (this.isDetail) return;
    this.#requireAnotherMainSheet();
    refuseWhileInUse(this, "become a detail sheet");
    this.isDetail = true;
  }

  override beforeDelete(): void {
    if (!this.father || isBeingDeleted(this.father)) return;
    this.#requireAnotherMainSheet();
    refuseWhileInUse(this, "be removed");
  }

  #requireAnotherMainSheet(): void {
    const isOtherMain = (sheet: unknown): boolean =>
      sheet !== this && sheet instanceof SheetFeature && !sheet.isDetail;
    if (!this.siblings?.some(isOtherMain)) fail(`${this.name} is the only sheet that is not a detail sheet`);
  }
}
