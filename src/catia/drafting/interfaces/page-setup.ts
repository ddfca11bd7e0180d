// How a sheet would be printed. The settings are saved with it, and exports pay no attention to them.
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { onlyKept } from "#catia/automation/model/kept-values.ts";
import { comInterface, type Extension, implement, method, out, settable, t } from "#com";
import { CatImageRotation, CatPaperOrientation, CatPaperSize } from "../model/enumerations.ts";
import type { PrintSettings } from "../model/paper.ts";
import type { SheetFeature } from "../model/sheet.ts";

export class SheetPageSetup extends Facet<SheetFeature> {
  readonly name = "PageSetup";
}

export class SheetPrintArea extends Facet<SheetFeature> {
  readonly name = "PrintArea";
}

export class DrawingPageSetup extends comInterface({
  name: "DrawingPageSetup",
  base: AnyObject,
  iid: "2acd6a94-d631-11d2-a84e-006094eb7db1",
  backedBy: SheetPageSetup,
  doc: "How a sheet would be printed. Lengths are in mm.",
}) {
  PaperSize = settable(onlyKept("The printer's paper; at first the sheet's."), CatPaperSize);
  PaperWidth = settable(onlyKept("That paper's width."), t.double);
  PaperHeight = settable(onlyKept("That paper's height."), t.double);
  Orientation = settable(onlyKept("Portrait or landscape."), CatPaperOrientation);
  Rotation = settable(onlyKept("How the sheet is turned on the paper."), CatImageRotation);
  LeftMargin = settable(onlyKept("The margin on the left."), t.double);
  RightMargin = settable(onlyKept("The margin on the right."), t.double);
  TopMargin = settable(onlyKept("The margin at the top."), t.double);
  BottomMargin = settable(onlyKept("The margin at the bottom."), t.double);
  Left = settable(onlyKept("Where the sheet starts, from the left."), t.double);
  Bottom = settable(onlyKept("Where the sheet starts, from the bottom."), t.double);
  Zoom = settable(onlyKept("The scale of the print."), t.double);
  MaximumSize = settable(onlyKept("Whether the sheet fills the paper."), t.boolean);
  ChooseBestOrientation = settable(onlyKept("Whether the sheet is turned to fit."), t.boolean);
  FitToPrinterFormat = settable(onlyKept("Whether the sheet is scaled to the printer's paper."), t.boolean);
  FitToSheetFormat = settable(onlyKept("Whether the paper is that of the sheet."), t.boolean);
}

export class PrintArea extends comInterface({
  name: "PrintArea",
  base: AnyObject,
  iid: "e7395a6e-fc96-49df-a03f-77066ff22789",
  backedBy: SheetPrintArea,
  doc: "The part of a sheet that would be printed, in mm. At first it is all of it.",
}) {
  AreaLowX = settable(onlyKept("Its left edge."), t.double);
  AreaLowY = settable(onlyKept("Its bottom edge."), t.double);
  AreaWidth = settable(onlyKept("Its width."), t.double);
  AreaHeigth = settable(onlyKept("Its height."), t.double);
  ActivationState = settable(onlyKept("Whether only this part would be printed."), t.boolean);
  SetArea = method("Sets its corner and size.", {
    x: t.double,
    y: t.double,
    width: t.double,
    height: t.double,
  });
  GetArea = method("Its corner and size, and whether it is active.", {
    x: out(t.double),
    y: out(t.double),
    width: out(t.double),
    height: out(t.double),
    isActive: out(t.boolean),
  });
}

function settingsOf({ owner: sheet }: Facet<SheetFeature>): Required<PrintSettings> {
  const [width, height] = sheet.paper;
  return {
    paperSize: sheet.paperSize,
    paperWidth: width,
    paperHeight: height,
    orientation: sheet.orientation,
    leftMargin: 0,
    rightMargin: 0,
    topMargin: 0,
    bottomMargin: 0,
    left: 0,
    bottom: 0,
    rotation: "catImageNoRotation",
    zoom: 1,
    fillsPaper: false,
    turnsToFit: true,
    fitsPrinter: false,
    fitsSheet: false,
    x: 0,
    y: 0,
    width,
    height,
    isActive: false,
    ...sheet.printSettings,
  };
}

function change({ owner: sheet }: Facet<SheetFeature>, changes: PrintSettings): void {
  sheet.printSettings = { ...sheet.printSettings, ...changes };
}

function setting<Key extends keyof PrintSettings>(key: Key) {
  return {
    get: (self: Facet<SheetFeature>): Required<PrintSettings>[Key] => settingsOf(self)[key],
    set: (self: Facet<SheetFeature>, value: PrintSettings[Key]): void => change(self, { [key]: value }),
  };
}

export const pageSetupExtensions: Extension[] = [
  implement(DrawingPageSetup, SheetPageSetup, {
    PaperSize: setting("paperSize"),
    PaperWidth: setting("paperWidth"),
    PaperHeight: setting("paperHeight"),
    Orientation: setting("orientation"),
    Rotation: setting("rotation"),
    LeftMargin: setting("leftMargin"),
    RightMargin: setting("rightMargin"),
    TopMargin: setting("topMargin"),
    BottomMargin: setting("bottomMargin"),
    Left: setting("left"),
    Bottom: setting("bottom"),
    Zoom: setting("zoom"),
    MaximumSize: setting("fillsPaper"),
    ChooseBestOrientation: setting("turnsToFit"),
    FitToPrinterFormat: setting("fitsPrinter"),
    FitToSheetFormat: setting("fitsSheet"),
  }),

  implement(PrintArea, SheetPrintArea, {
    AreaLowX: setting("x"),
    AreaLowY: setting("y"),
    AreaWidth: setting("width"),
    AreaHeigth: setting("height"),
    ActivationState: setting("isActive"),
    SetArea: change,
    GetArea: settingsOf,
  }),
];
