import { exporterOf } from "#catia/documents/model/export.ts";
import { quote } from "#com";
import type { Contribution } from "#environment/extension-point.ts";
import { writeDxf } from "#formats/dxf/write.ts";
import { picturesToPdf, pictureToPng } from "#formats/picture/binary-files.ts";
import { isOnPaper, type Picture, type Rendered } from "#formats/picture/picture.ts";
import { writeSvg } from "#formats/svg/write.ts";
import type { ModelDocument } from "#model/document.ts";
import { isUnread } from "#model/unread.ts";
import { listFirst } from "#text/wording.ts";
import type { DrawingFeature } from "./drawing.ts";
import { LEFT_OUT, missingFromPicture } from "./left-out.ts";
import { shapesOnSheet } from "./rendering/view-shapes.ts";
import type { SheetFeature } from "./sheet.ts";

const MAX_LETTERS_NAMED = 10;

/** A drawing, and how its sheets look. */
export interface Drawable {
  readonly drawing: DrawingFeature;
  draw(sheet: SheetFeature): Picture;
}

/** Offers every picture format for the documents in which `find` finds something to draw. */
export function pictureExporters(find: (document: ModelDocument) => Drawable | undefined): Contribution[] {
  const workingPicture = ({ drawing, draw }: Drawable): Picture => draw(drawing.workingSheet);
  const writers: Record<string, (source: Drawable) => string | Uint8Array> = {
    svg: (source) => writeSvg(workingPicture(source)),
    dxf: (source) => writeDxf(workingPicture(source)),
    pdf: pdfOf,
    png: (source) => bytesOf(pictureToPng(workingPicture(source)), source.drawing.document),
  };
  return Object.entries(writers).map(([format, write]) => exporterOf({ format }, find, write));
}

function pdfOf({ drawing, draw }: Drawable): Uint8Array {
  const { document } = drawing;
  if (isUnread(drawing, LEFT_OUT.sheets)) warnOfMissing(drawing, "the PDF", [LEFT_OUT.sheets]);
  const pageOf = (sheet: SheetFeature): Picture => {
    const picture = draw(sheet);
    // A drawing's sheet has a paper even if nobody chose it. A schematic is laid out without regard to one.
    const isOnOwnPaper = drawing === document.root && isOnPaper(picture.shapes, sheet.paper);
    return isOnOwnPaper ? { ...picture, paper: sheet.paper } : picture;
  };
  const pages = drawing.sheets.filter(({ isDetail }) => !isDetail).map(pageOf);
  return bytesOf(picturesToPdf(document.name.replace(/\.CAT\w+$/i, ""), pages), document);
}

/** Gives a rendered file, with a warning if it has letters that could not be drawn. */
export function bytesOf({ bytes, missingLetters }: Rendered, document: ModelDocument): Uint8Array {
  if (missingLetters.length === 0) return bytes;
  const named = missingLetters.map((letter) => {
    const code = (letter.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return `${quote(letter)} (U+${code})`;
  });
  const letters = listFirst(named, MAX_LETTERS_NAMED);
  document.environment.run.warn(`no installed font has ${letters}, so ${document.name} shows a box for each`);
  return bytes;
}

function warnOfMissing({ document }: DrawingFeature | SheetFeature, what: string, missing: string[]): void {
  if (!document.origin || missing.length === 0) return;
  const cause = `was not read from ${quote(document.origin.file)}: ${missing.join(", ")}`;
  document.environment.run.warn(`${what} lacks what ${cause}`);
}

export function pictureOfSheet(sheet: SheetFeature): Picture {
  if (sheet.document.origin) warnOfMissing(sheet, `the picture of ${sheet.name}`, missingFromPicture(sheet));
  return {
    title: sheet.name,
    shapes: sheet.views.flatMap((view) => shapesOnSheet(view, sheet)),
    paper: sheet.hasChosenPaper ? sheet.paper : undefined,
  };
}
