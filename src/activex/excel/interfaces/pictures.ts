import {
  type Accessors,
  comInterface,
  type Extension,
  enumerator,
  gap,
  implement,
  method,
  notImplemented,
  property,
  settable,
  t,
} from "#com";
import { itemOf } from "../model/errors.ts";
import { type Frame, Picture } from "../model/pictures.ts";
import { pointsBefore } from "../model/sizes.ts";
import { xl } from "./constants.ts";
import { SheetAspect } from "./page-setup.ts";
import { between, excelClass, ignored, KEPT, keptBy, ONLY_IN_EXCEL } from "./shared.ts";

const MAX_POINTS = 2e7;
const MIN_SIZE = 0.01;

export class SheetShapes extends SheetAspect {
  declare private readonly brand: never;
}

export class SheetPictures extends SheetAspect {
  declare private readonly brand: never;
}

declare module "#com" {
  interface NamedInterfaces {
    ExcelShape: typeof ExcelShape;
  }
}

export class ExcelShape extends comInterface({
  ...excelClass("Shape"),
  backedBy: Picture,
  doc: "A picture that a script has added.",
}) {
  Name = settable("By which `Shapes` finds it.", t.string);
  Left = settable("In points.", t.double);
  Top = settable("In points.", t.double);
  Width = settable("In points.", t.double);
  Height = settable("In points.", t.double);
  LockAspectRatio = settable("Whether its width and height change together.", t.boolean);
  ShapeRange = property("Itself.", t.named("ExcelShape"));
  Placement = settable(KEPT, t.long);
  PrintObject = settable(KEPT, t.boolean);
  Delete = method("Removes it.");
  Others = gap(
    ONLY_IN_EXCEL,
    `AlternativeText BottomRightCell Copy Fill IncrementLeft IncrementTop Line PictureFormat Rotation
    ScaleHeight ScaleWidth Select TopLeftCell Type Visible`,
  );
}

export class ExcelShapes extends comInterface({
  ...excelClass("Shapes"),
  backedBy: SheetShapes,
  doc: "The pictures that scripts have added to a sheet.",
}) {
  Count = property("How many there are.", t.long);
  Item = method("One by its place from 1, or by its name.", { index: t.index }, ExcelShape);
  _NewEnum = enumerator(ExcelShape);
  AddPicture = method(
    "Adds a copy of a PNG, JPEG or GIF file. A width or height of -1 is the picture's own.",
    {
      filename: t.string,
      linkToFile: ignored,
      saveWithDocument: ignored,
      left: t.double,
      top: t.double,
      width: t.double,
      height: t.double,
    },
    ExcelShape,
  );
  Drawing = gap("only pictures can be added", "AddShape AddTextbox AddLine AddChart AddChart2");
}

export class ExcelPictures extends comInterface({
  ...excelClass("Pictures"),
  backedBy: SheetPictures,
  doc: "The older way to add a picture.",
}) {
  Insert = method(
    "Adds a copy of a PNG, JPEG or GIF file at the selection.",
    { filename: t.string },
    ExcelShape,
  );
}

function coordinate(side: keyof Frame): Accessors<Picture, number> {
  return {
    get: ({ frame }) => frame[side],
    set(picture, points) {
      if (side === "width" || side === "height") picture.resize(side, between(points, MIN_SIZE, MAX_POINTS));
      else picture.place({ [side]: Math.max(0, points) });
    },
  };
}

function added({ sheet }: SheetShapes): readonly Picture[] {
  const { images = [], textBoxes = [] } = sheet.settings;
  if (images.length + textBoxes.length > 0)
    notImplemented("the shapes that a file came with cannot be listed");
  return sheet.pictures;
}

const kept = keptBy((picture: Picture) => picture);

export const pictureExtensions: Extension[] = [
  implement(ExcelShape, Picture, {
    Name: {
      get: ({ name }) => name,
      set: (picture, name) => picture.sheet.journal.set(picture, "name", name),
    },
    Left: coordinate("left"),
    Top: coordinate("top"),
    Width: coordinate("width"),
    Height: coordinate("height"),
    LockAspectRatio: {
      get: ({ keepsShape }) => keepsShape,
      set: (picture, isLocked) => picture.sheet.journal.set(picture, "keepsShape", isLocked),
    },
    ShapeRange: (picture) => picture,
    Placement: kept(xl.xlMoveAndSize),
    PrintObject: kept(true),
    Delete: (picture) => picture.delete(),
  }),
  implement(ExcelShapes, SheetShapes, {
    Count: (shapes) => added(shapes).length,
    Item: (shapes, { index }) => itemOf(added(shapes), index, "shape", ({ name }) => [name]),
    _NewEnum: added,
    AddPicture({ sheet }, { filename, left, top, width, height }) {
      const picture = Picture.add(sheet, filename, { left: Math.max(0, left), top: Math.max(0, top) });
      picture.place({ ...(width > 0 && { width }), ...(height > 0 && { height }) });
      return picture;
    },
  }),
  implement(ExcelPictures, SheetPictures, {
    Insert({ sheet }, { filename }) {
      const { left, top } = sheet.selection;
      return Picture.add(sheet, filename, {
        left: pointsBefore(sheet, "columns", left),
        top: pointsBefore(sheet, "rows", top),
      });
    },
  }),
];
