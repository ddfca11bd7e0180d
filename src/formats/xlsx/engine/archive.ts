// The zip archive around a workbook: its limits, and what it holds that the library does not keep.
import { strFromU8, unzipSync, zipSync } from "fflate";
import { damaged, FormatError } from "../../format-error.ts";
import { columnNumber } from "../areas.ts";
import { MAX_CELLS, type Origin } from "../workbook.ts";

export type Parts = Record<string, Uint8Array>;

export const MACROS_PART = "xl/vbaProject.bin";
const MAX_UNPACKED_MB = 100;
const SHEET = /^xl\/worksheets\/[^/]+\.xml$/i;
const DRAWING = /^xl\/drawings\/[^/]+\.xml$/i;

/** Each with the parts to look in, and what shows it there. */
type Signs = Record<string, readonly [path: RegExp, content?: RegExp]>;

const ALWAYS_LOST: Signs = {
  "form controls and embedded objects": [/^xl\/(ctrlProps|activeX|embeddings)\//i],
  "chart, macro and dialog sheets": [/^xl\/(chart|macro|dialog)sheets\//i],
  "data connections": [/^xl\/(connections\.xml|queryTables\/)/i],
  "printer settings": [/^xl\/printerSettings\//i],
  "pictures in headers and footers": [SHEET, /<legacyDrawingHF\b/],
  "newer kinds of conditional formats and validation": [
    SHEET,
    /<x14:(conditionalFormatting|dataValidation)\b/,
  ],
  "the formats of empty rows and columns": [SHEET, /<col [^<>]*style="[1-9]|customFormat="(1|true)"/],
  "protection passwords": [
    /^xl\/(workbook|worksheets\/[^/]+)\.xml$/i,
    /Protection [^<>]*(password|hashValue)=/i,
  ],
  "named cell styles": [
    /^xl\/styles\.xml$/i,
    /<cellStyle [^<>]*customBuiltin|<cellStyle (?![^<>]*builtinId)/,
  ],
  "the looks of drawn shapes": [DRAWING, /<(xdr:)?(sp|cxnSp|grpSp)[ >]/],
  "the places of pictures within their cells": [DRAWING, /Off>[1-9][\s\S]{0,600}<(xdr:)?pic>/],
  "EMF, WMF, BMP and TIFF pictures": [/^xl\/media\/.*\.([ew]mf|bmp|tiff?)$/i],
};

const TIED_TO_SHEETS: Signs = {
  charts: [/^xl\/charts\//i],
  "pivot tables": [/^xl\/pivotTables\//i],
  slicers: [/^xl\/(slicers|timelines)\//i],
  "threaded comments": [/^xl\/threadedComments\//i],
};

export function refuseTooManyCells(count: number): void {
  if (count > MAX_CELLS) throw new FormatError(`is too large: its sheets span more than ${MAX_CELLS} cells`);
}

/** The library makes room for every cell from A1 to the last, so this is worked out before it starts. */
function spanOf(sheet: Uint8Array): number {
  let [rows, columns] = [0, 0];
  for (const [, letters = "", row] of strFromU8(sheet).matchAll(
    /\sr\s*=\s*["']([a-z]{0,9})(\d{1,9})["']/gi,
  )) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnNumber(letters));
  }
  return rows * columns;
}

/** No part grows beyond the size that the archive states for it. */
export function unpack(bytes: Uint8Array): Parts {
  let total = 0;
  const filter = ({ originalSize, size }: { originalSize: number; size: number }): boolean => {
    total += Math.max(originalSize, size);
    if (total <= MAX_UNPACKED_MB * 2 ** 20) return true;
    throw new FormatError(`is too large: it unpacks to more than ${MAX_UNPACKED_MB} MB`);
  };
  let parts: Parts;
  try {
    parts = unzipSync(bytes, { filter });
  } catch (error) {
    if (error instanceof FormatError) throw error;
    damaged("its zip archive cannot be unpacked");
  }
  const sheets = Object.entries(parts).filter(([path]) => /\.xml$/i.test(path));
  refuseTooManyCells(sheets.reduce((sum, [, xml]) => sum + spanOf(xml), 0));
  return parts;
}

/** The same parts give the same bytes, in any time zone and under any Node. */
export function pack(parts: Parts, level: 0 | 6): Uint8Array {
  return zipSync(parts, { level, mtime: new Date(2000, 0, 1) });
}

export function describeOrigin(bytes: Uint8Array, parts: Parts): Origin {
  const shows = ([pathPattern, content]: Signs[string]): boolean =>
    Object.entries(parts).some(
      ([path, part]) => pathPattern.test(path) && (content?.test(strFromU8(part)) ?? true),
    );
  const found = (signs: Signs): string[] =>
    Object.entries(signs).flatMap(([name, sign]) => (shows(sign) ? name : []));
  return {
    bytes,
    alwaysLost: found(ALWAYS_LOST),
    tiedToSheets: found(TIED_TO_SHEETS),
    hasMacros: MACROS_PART in parts,
  };
}
