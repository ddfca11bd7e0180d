// The windows that a screen would show. The workspace knows which documents have any, and which is active.

import { AutomationObject, Facet, Session } from "#catia/automation/model/automation-object.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { fail, type ValueOf, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import { closeSparingWindows, isLinkedTo } from "#model/closing.ts";
import type { ModelDocument } from "#model/document.ts";
import { Workspace } from "#model/workspace.ts";
import type { CatArrangeStyle, CatSpecsAndGeomWindowLayout, CatWindowState } from "./enumerations.ts";

/** The room that windows share, in pixels. */
const DESKTOP = { width: 1600, height: 900 };
const CASCADE_STEP = 25;

export class DocumentWindow extends AutomationObject {
  readonly kept = {
    caption: undefined as string | undefined,
    state: "catWindowStateMaximized" as ValueOf<typeof CatWindowState>,
    layout: "catWindowSpecsAndGeom" as ValueOf<typeof CatSpecsAndGeomWindowLayout>,
    left: 0,
    top: 0,
    ...DESKTOP,
  };

  constructor(readonly document: ModelDocument) {
    super();
  }

  get environment(): Environment {
    return this.document.environment;
  }

  get parent(): ModelDocument {
    return this.document;
  }

  /** As in CATIA, it has no suffix until the document has a file, and a number if the document has several windows. */
  get name(): string {
    const { name, path } = this.document;
    const { all } = DocumentWindows.of(this.document);
    const title = path === undefined ? name.slice(0, name.lastIndexOf(".")) : name;
    return all.length > 1 ? `${title}:${all.indexOf(this) + 1}` : title;
  }

  activate(): void {
    this.environment.journal.set(DocumentWindows.of(this.document), "front", this);
    this.document.workspace.activate(this.document);
  }

  /** Activates the window that is so many places further on, going round at the ends. */
  activateNeighbour(step: 1 | -1): void {
    const { items } = WindowList.of(this.environment.service(Session));
    items.at((items.indexOf(this) + step) % items.length)?.activate();
  }

  [whyGone](): string | undefined {
    const isOpen = this.document.hasWindow && DocumentWindows.of(this.document).all.includes(this);
    return isOpen ? undefined : "was closed";
  }
}

/** The windows of one document. They count only while the workspace says that it has a window. */
export class DocumentWindows extends Facet<ModelDocument> {
  readonly name = "Windows";
  /** The one that was active last. */
  front = new DocumentWindow(this.owner);
  all: readonly DocumentWindow[] = [this.front];

  /** Opens one more, and makes it active. */
  open(): DocumentWindow {
    const window = this.owner.hasWindow ? new DocumentWindow(this.owner) : this.front;
    if (window !== this.front) this.#replace([...this.all, window]);
    window.activate();
    return window;
  }

  /** The last one closes the document, unless a lock or another document's link holds it. */
  close(window: DocumentWindow): void {
    const { owner: document } = this;
    const others = this.all.filter((other) => other !== window);
    this.#replace(others.length > 0 ? others : [new DocumentWindow(document)]);
    if (others.length > 0) return;
    document.workspace.closeWindowsOf(document);
    if (!isLinkedTo(document)) closeSparingWindows(document);
  }

  #replace(windows: readonly DocumentWindow[]): void {
    const { journal } = this.environment;
    journal.set(this, "all", windows);
    if (!windows.includes(this.front)) journal.set(this, "front", windows.at(-1) as DocumentWindow);
  }
}

export class WindowList extends ItemCollection<Session, DocumentWindow> {
  readonly name = "Windows";

  get items(): readonly DocumentWindow[] {
    const { withWindows } = this.environment.service(Workspace);
    return withWindows.flatMap((document) => DocumentWindows.of(document).all);
  }

  /** By its name, or else by its caption or its document's name. */
  override find(name: string): DocumentWindow | undefined {
    return (
      super.find(name) ??
      this.items.find(({ kept, document }) => kept.caption === name || document.name === name)
    );
  }

  arrange(style: ValueOf<typeof CatArrangeStyle>): void {
    const { items } = this;
    for (const [position, { kept }] of items.entries()) {
      const { journal } = this.environment;
      const place = placeOf(style, position, items.length);
      journal.set(kept, "state", "catWindowStateNormal");
      for (const key of ["left", "top", "width", "height"] as const) journal.set(kept, key, place[key]);
    }
  }
}

type Place = Record<"left" | "top" | "width" | "height", number>;

function placeOf(style: ValueOf<typeof CatArrangeStyle>, position: number, count: number): Place {
  if (style === "catArrangeCascade") {
    const offset = position * CASCADE_STEP;
    return { left: offset, top: offset, width: DESKTOP.width * 0.75, height: DESKTOP.height * 0.75 };
  }
  if (style === "catArrangeTiledHorizontal") {
    const height = Math.floor(DESKTOP.height / count);
    return { left: 0, top: position * height, width: DESKTOP.width, height };
  }
  const width = Math.floor(DESKTOP.width / count);
  return { left: position * width, top: 0, width, height: DESKTOP.height };
}

export function activeWindowOf({ environment }: Session): DocumentWindow {
  const document =
    environment.service(Workspace).active ?? fail("no window is active; add or open a document first");
  return DocumentWindows.of(document).front;
}
