import { Facet } from "#catia/automation/model/automation-object.ts";
import type { NamedBacking } from "#com";
import { ExtensionPoint } from "#environment/extension-point.ts";
import type { Bitmap, Picture } from "#formats/picture/picture.ts";
import type { Trace } from "#geometry/plane/traces.ts";
import type { Eye, Frame } from "#geometry/scene/scene.ts";
import type { Style } from "#geometry/scene/shading.ts";
import type { Vector } from "#geometry/space/vector.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";

/** A format that `ExportData` and `macrohost export` can write. */
export interface Exporter {
  /** In lower case. It is also the file's usual extension, unless `extension` says otherwise. */
  readonly format: string;
  readonly extension?: string;
  handles(document: ModelDocument): boolean;
  /** Whether the file at a real path must not be replaced, although it is not an open document. */
  mustKeep?(document: ModelDocument, path: string): boolean;
  /** `path` is as the user gave it, for a format whose kind of file follows the suffix. */
  write(document: ModelDocument, path?: string): string | Uint8Array;
}

export const exporters = new ExtensionPoint<Exporter>("exporter", ({ format }) => [format]);

/** What `Document.GetWorkbench` gives for a name. */
export interface Workbench {
  readonly name: string;
  of(document: ModelDocument): object;
}

export const workbenches = new ExtensionPoint<Workbench>("workbench", ({ name }) => [name]);

/** A document's windows and cameras, which another subject keeps. */
export interface DocumentViews {
  camerasOf(document: ModelDocument): NamedBacking<"Cameras">;
  openWindow(document: ModelDocument): NamedBacking<"Window">;
}

export const documentViews = new ExtensionPoint<DocumentViews>("document views");

export interface ProjectionRequest {
  /** Products, parts or bodies. */
  readonly sources: readonly Feature[];
  readonly x: Vector;
  readonly y: Vector;
  readonly withHidden: boolean;
  readonly withSmooth: boolean;
}

export interface Projection {
  /** The same digest means the same traces, which are slow to find. */
  readonly digest: string;
  traces(): Trace[];
}

/** Draws parts and products, for viewers and for the views of drawings. */
export interface ShapeViewer {
  linePictureOf(top: Feature, eye: Eye): Picture;
  shadedPictureOf(top: Feature, eye: Eye, frame: Frame, style: Style): Bitmap;
  projectionOf(view: Feature, request: ProjectionRequest): Projection;
}

export const shapeViewers = new ExtensionPoint<ShapeViewer>("shape viewer");

/** A command of `StartCommand` that needs another subject's model. */
export interface ViewCommand {
  readonly name: string;
  run(activeDocument: ModelDocument): void;
}

export const viewCommands = new ExtensionPoint<ViewCommand>("view command", ({ name }) => [name]);

/** How all of a document's windows would show it. */
export class DocumentDisplay extends Facet<ModelDocument> {
  readonly name = "Display";
  readonly kept = { showsHidden: false, workbench: undefined as string | undefined };
}

/** A document's selection. The selection subject gives it its interface. */
export class DocumentSelection extends Facet<ModelDocument> {
  static arrivesAs = "Selection";

  readonly name = "Selection";
}
