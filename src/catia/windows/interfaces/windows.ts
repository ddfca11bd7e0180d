import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { NEEDS_PRINTER } from "#catia/automation/interfaces/gap-reasons.ts";
import { keep, kept, onlyKept } from "#catia/automation/model/kept-values.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  gap,
  implement,
  method,
  property,
  settable,
  t,
} from "#com";
import { CatArrangeStyle, CatSpecsAndGeomWindowLayout, CatWindowState } from "../model/enumerations.ts";
import { TreeViewer, ViewerList } from "../model/viewers.ts";
import { DocumentWindow, DocumentWindows, WindowList } from "../model/windows.ts";
import { anyViewer, SpecsViewer, Viewers } from "./viewers.ts";

const size = t.integer(0, 2 ** 31 - 1);

export class Window extends comInterface({
  name: "Window",
  base: AnyObject,
  iid: "7fbd9ab0-6840-0000-0280-030ba6000000",
  backedBy: DocumentWindow,
  doc: "A window of a document, which is its `Parent`. It keeps the document open when an assembly that links to it closes.",
}) {
  ActiveViewer = property("The viewer that was last activated; at first, that of the geometry.", anyViewer);
  Viewers = property("The viewer of the geometry, then that of the specification tree.", Viewers);
  WindowState = settable(onlyKept("Maximized, minimized or normal."), CatWindowState);
  Caption = settable(onlyKept("Its title; at first, its name."), t.string);
  Width = settable(onlyKept("In pixels."), size);
  Height = settable(onlyKept("In pixels."), size);
  Left = settable(onlyKept("In pixels."), t.long);
  Top = settable(onlyKept("In pixels."), t.long);
  NewWindow = method("Opens another window of its document, and makes that active.", {}, Window);
  Activate = method("Makes it the active window, and its document the active document.");
  ActivateNext = method("Activates the window after it in `Windows`, or else the first.");
  ActivatePrevious = method("Activates the window before it in `Windows`, or else the last.");
  Close = method("Closes it. A document's last window closes the document too, unless another links to it.");

  printing = gap(NEEDS_PRINTER, "PageSetup PrintOut PrintToFile");
}

export class SpecsAndGeomWindow extends comInterface({
  name: "SpecsAndGeomWindow",
  base: Window,
  iid: "80eca576-04f4-0000-0280-030ba6000000",
  backedBy: DocumentWindow,
  doc: "A window with geometry and a specification tree. Every window is one.",
}) {
  SpecsViewer = property("The viewer of the specification tree.", SpecsViewer);
  Layout = settable(
    onlyKept("Whether it shows the tree, the geometry or both."),
    CatSpecsAndGeomWindowLayout,
  );
}

export class Windows extends comInterface({
  name: "Windows",
  base: Collection,
  iid: "7fbd96b9-3fa0-0000-0280-030ba6000000",
  backedBy: WindowList,
  doc: "The windows of the documents that were added, opened or activated, oldest first.",
}) {
  Item = method(
    "A window by position, by name or by its document's name.",
    { index: t.index },
    SpecsAndGeomWindow,
  );
  _NewEnum = enumerator(SpecsAndGeomWindow);
  Arrange = method("Gives each window the place and size that it has when they are cascaded or tiled.", {
    style: CatArrangeStyle,
  });
}

export const windowExtensions: Extension[] = [
  implement(SpecsAndGeomWindow, DocumentWindow, {
    SpecsViewer: (window) => TreeViewer.of(window),
    Layout: kept("layout"),
  }),
  implement(Window, DocumentWindow, {
    ActiveViewer: (window) => ViewerList.of(window).kept.active,
    Viewers: (window) => ViewerList.of(window),
    WindowState: kept("state"),
    Caption: {
      get: (window) => window.kept.caption ?? window.name,
      set: (window, caption) => keep(window, "caption", caption),
    },
    Width: kept("width"),
    Height: kept("height"),
    Left: kept("left"),
    Top: kept("top"),
    NewWindow: ({ document }) => DocumentWindows.of(document).open(),
    Activate: (window) => window.activate(),
    ActivateNext: (window) => window.activateNeighbour(1),
    ActivatePrevious: (window) => window.activateNeighbour(-1),
    Close: (window) => DocumentWindows.of(window.document).close(window),
  }),
  implement(Windows, WindowList, { ...itemAccess, Arrange: (list, { style }) => list.arrange(style) }),
];

declare module "#com" {
  interface NamedInterfaces {
    Window: typeof Window;
    SpecsAndGeomWindow: typeof SpecsAndGeomWindow;
    Windows: typeof Windows;
  }
}
