import { exporterOf } from "#catia/documents/model/export.ts";
import { quote } from "#com";
import type { Contribution } from "#environment/extension-point.ts";
import { writeDxf } from "#formats/dxf/write.ts";
import type { Picture } from "#formats/picture/picture.ts";
import { writeSvg } from "#formats/svg/write.ts";
import type { ModelDocument } from "#model/document.ts";
import { missingFromPicture } from "./left-out.ts";
import { shapesOnSheet } from "./rendering/view-shapes.ts";
import type { SheetFeature } from "./sheet.ts";

const WRITERS = { svg: writeSvg, dxf: writeDxf };

/** Offers every picture format for the documents in which `find` finds something to draw. */
export function pictureExporters<Source>(
  find: (document: ModelDocument) => Source | undefined,
  draw: (source: Source) => Picture,
): Contribution[] {
  return Object.entries(WRITERS).map(([format, write]) =>
    exporterOf({ format }, find, (source) => write(draw(source))),
  );
}

function warnOfMissing(sheet: SheetFeature): void {
  const { origin } = sheet.document;
  const missing = origin ? missingFromPicture(sheet) : [];
  if (!origin || missing.length === 0) return;
  const cause = `was not read from ${quote(origin.file)}: ${missing.join(", ")}`;
  sheet.environment.run.warn(`the picture of ${sheet.name} lacks what ${cause}`);
}

export function pictureOfSheet(sheet: SheetFeature): Picture {
  warnOfMissing(sheet);
  return {
    title: sheet.name,
    shapes: sheet.views.flatMap((view) => shapesOnSheet(view, sheet)),
    paper: sheet.hasChosenPaper ? sheet.paper : undefined,
  };
}
