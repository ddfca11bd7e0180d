import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection } from "#catia/automation/interfaces/collection.ts";
import { Factory2D } from "#catia/sketcher/interfaces/factory-2d.ts";
import { GeometricElements } from "#catia/sketcher/interfaces/geometry-2d.ts";
import { GeometryFactory, GeometryList } from "#catia/sketcher/model/holder.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  fail,
  gap,
  implement,
  inout,
  invalidArgument,
  method,
  out,
  property,
  settable,
  t,
} from "#com";
import { boxOfShapes } from "#formats/picture/picture.ts";
import { boxAround, isEmpty } from "#geometry/plane/box.ts";
import { isUnread } from "#model/unread.ts";
import { CatDrawingViewType } from "../model/enumerations.ts";
import { align } from "../model/generation.ts";
import { LEFT_OUT, requireContents } from "../model/left-out.ts";
import { shapesOnSheet } from "../model/rendering/view-shapes.ts";
import { SheetFeature } from "../model/sheet.ts";
import type { TextFeature } from "../model/text.ts";
import { ViewFeature, ViewFieldFeature } from "../model/view.ts";
import { DimensionList, DrawingDimensions } from "./dimensions/dimension.ts";
import { ComponentList, DrawingComponents } from "./drawing-component.ts";
import { DrawingGDTs, ToleranceFrameList } from "./drawing-gdt.ts";
import { ArrowList, DrawingArrows } from "./drawing-leader.ts";
import { DrawingPictures, ImageList } from "./drawing-picture.ts";
import { DrawingTables, TableList } from "./drawing-table.ts";
import { DrawingText, DrawingTexts, rangeToReplace, TextList } from "./drawing-text.ts";
import { DrawingThreads, DrawingWeldings, ThreadList, WeldingList } from "./drawing-thread.ts";
import {
  DrawingViewGenerativeBehavior,
  DrawingViewGenerativeLinks,
  GenerativeBehavior,
  GenerativeLinks,
} from "./generative.ts";
import {
  coordinateOf,
  coordinates,
  isolate,
  PartlyReadList,
  parentIsList,
  removableItems,
} from "./members.ts";

export class DrawingView extends comInterface({
  name: "DrawingView",
  base: AnyObject,
  iid: "d11eb5c8-340d-11d1-a264-0000f87546a1",
  backedBy: ViewFeature,
  pycatia: { Factory2D: "factory_2d", GDTs: "gdts" },
  doc: "An axis system on a sheet, with what is drawn in it. On a detail sheet it is a symbol.",
}) {
  Factory2D = property("Makes its points and curves.", Factory2D);
  GeometricElements = property("Its points and curves.", GeometricElements);
  Texts = property("Its texts.", DrawingTexts);
  Tables = property("Its tables.", DrawingTables);
  Components = property("The symbols that are placed in it.", DrawingComponents);
  Dimensions = property("Its dimensions.", DrawingDimensions);
  GDTs = property("Its geometrical tolerance frames.", DrawingGDTs);
  Arrows = property("Its arrows.", DrawingArrows);
  Pictures = property("Its pictures.", DrawingPictures);
  Threads = property("Its threads.", DrawingThreads);
  Weldings = property("Its welding symbols.", DrawingWeldings);
  x = settable("Where it is on the sheet, in mm: its origin, or the middle of a generated view.", t.double);
  y = settable("Where it is on the sheet, in mm: its origin, or the middle of a generated view.", t.double);
  xAxisData = settable("Where its origin is on the sheet, in mm.", t.double);
  yAxisData = settable("Where its origin is on the sheet, in mm.", t.double);
  Angle = settable("How far it is turned on the sheet, in radians anticlockwise.", t.double);
  Scale = settable("The scale of its geometry. Texts keep their size.", t.double);
  Scale2 = settable("The same as `Scale`.", t.double);
  Size = method("The box around all that it shows, on the sheet.", {
    box: out(t.doubles("minX", "maxX", "minY", "maxY")),
  });
  ViewType = property("Whether it is the main view, the background view or another.", CatDrawingViewType);
  LockStatus = settable("Nothing can be added to a locked view.", t.boolean);
  FrameVisualization = settable("Whether an editor would show its frame. Exports never do.", t.boolean);
  ReferenceView = settable("The view that it was derived from.", t.nullable(DrawingView));
  Activate = method("Makes it the active view of its sheet.");
  GetViewName = method("The three parts of its caption. The first is its `Name`.", {
    prefix: out(t.string),
    ident: out(t.string),
    suffix: out(t.string),
  });
  SetViewName = method("Sets the three parts of its caption.", {
    prefix: t.string,
    ident: t.string,
    suffix: t.string,
  });
  InsertViewScale = method("Makes a text show this view's scale, before a character counted from 1.", {
    first: t.long,
    text: inout(DrawingText),
  });
  InsertViewAngle = method("Makes a text show this view's angle, before a character counted from 1.", {
    first: t.long,
    text: inout(DrawingText),
  });
  GenerativeBehavior = property("Generates it from 3D.", DrawingViewGenerativeBehavior);
  GenerativeLinks = property("What it is generated from.", DrawingViewGenerativeLinks);
  AlignedWithReferenceView = method(
    "Keeps it level with its `ReferenceView`, or straight above or below that.",
  );
  UnAlignedWithReferenceView = method("Lets it move freely again.");
  IsGenerative = method("Whether it is generated from 3D.", {}, t.boolean);
  Isolate = method("Cuts its links to 3D, and keeps its curves. It throws for a view that CATIA generated.");
  SaveEdition = method("Ends the editing of its geometry. Every change is kept without it.");

  CoordDims = gap("coordinate dimensions are not drawn");
}

export class ViewList extends PartlyReadList<SheetFeature, ViewFeature> {
  readonly name = "Views";
  protected readonly topic = LEFT_OUT.views;
  protected readonly known = () => this.owner.views;
}

export class DrawingViews extends comInterface({
  name: "DrawingViews",
  base: Collection,
  iid: "84071960-3348-11d1-ac6f-0060975414db",
  backedBy: ViewList,
  doc: "The views of a sheet. The first is `Main View`, and the second `Background View`.",
}) {
  Item = method("A view by position or by name.", { index: t.index }, DrawingView);
  _NewEnum = enumerator(DrawingView);
  ActiveView = property("The view that was last added or activated; at first the main view.", DrawingView);
  Add = method("Adds a view and makes it active.", { name: t.string }, DrawingView);
  Remove = method("Deletes a view that was added, unless it is in use as a symbol.", { index: t.index });
}

function showing(shows: ViewFieldFeature["shows"]) {
  return (source: ViewFeature, { first, text }: { first: number; text: TextFeature }): TextFeature => {
    const range = rangeToReplace(text, first, 0);
    text.insertField(range, text.document.create(ViewFieldFeature, { source, shows }));
    return text;
  };
}

export const viewExtensions: Extension[] = [
  implement(DrawingView, ViewFeature, {
    Factory2D: (view) => GeometryFactory.of(view),
    GeometricElements: (view) => GeometryList.of(view),
    Texts: (view) => TextList.of(view),
    Tables: (view) => TableList.of(view),
    Components: (view) => ComponentList.of(view),
    Dimensions: (view) => DimensionList.of(view),
    GDTs: (view) => ToleranceFrameList.of(view),
    Arrows: (view) => ArrowList.of(view),
    Pictures: (view) => ImageList.of(view),
    Threads: (view) => ThreadList.of(view),
    Weldings: (view) => WeldingList.of(view),
    ...coordinates,
    xAxisData: coordinateOf("origin", "x"),
    yAxisData: coordinateOf("origin", "y"),
    Angle: "angle",
    Scale: "scale",
    Scale2: "scale",
    Size(view) {
      requireContents(view);
      const content = boxOfShapes(shapesOnSheet(view));
      const { minX, maxX, minY, maxY } = isEmpty(content) ? boxAround([view.position]) : content;
      return [minX, maxX, minY, maxY];
    },
    ViewType: "viewType",
    LockStatus: "isLocked",
    FrameVisualization: "showsFrame",
    ReferenceView: {
      get: (view) => view.referenceView,
      set(view, other) {
        if (other === view) invalidArgument(`${view.name} cannot be its own reference view`);
        if (other !== view.referenceView && view.alignment !== "free") view.alignment = "free";
        view.referenceView = other;
      },
    },
    Activate(view) {
      const sheet = view.closest(SheetFeature) ?? fail(`${view.name} is on no sheet`);
      sheet.lastActiveView = view;
    },
    GetViewName: ({ name, ident, suffix }) => ({ prefix: name, ident, suffix }),
    SetViewName(view, { prefix, ident, suffix }) {
      Object.assign(view, { name: prefix, ident, suffix });
    },
    InsertViewScale: showing("scale"),
    InsertViewAngle: showing("angle"),
    GenerativeBehavior: (view) => GenerativeBehavior.of(view),
    GenerativeLinks: (view) => GenerativeLinks.of(view),
    AlignedWithReferenceView: align,
    UnAlignedWithReferenceView(view) {
      view.alignment = "free";
    },
    IsGenerative: (view) =>
      isUnread(view, LEFT_OUT.generatedCurves) || Boolean(view.generation?.shownSources.length),
    Isolate: isolate,
    SaveEdition() {},
  }),
  parentIsList(ViewFeature, SheetFeature, ViewList),

  implement(DrawingViews, ViewList, {
    ...removableItems,
    ActiveView: ({ owner }) => owner.activeView,
    Add: ({ owner }, { name }) => owner.addView(name),
  }),
];

declare module "#com" {
  interface NamedInterfaces {
    DrawingView: typeof DrawingView;
  }
}
