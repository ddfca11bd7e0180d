import type { ValueOf } from "#com";
import { isBoolean, oneOf, recordOf } from "#files/shapes.ts";
import { isCoordinate, isSize } from "#model/lengths.ts";
import { CatImageRotation, CatPaperOrientation, CatPaperSize } from "./enumerations.ts";

export type PaperSize = ValueOf<typeof CatPaperSize>;

interface Paper {
  readonly name: string;
  /** In millimetres. */
  readonly long: number;
  readonly short: number;
}

export const STANDARD_PAPERS: Readonly<Record<Exclude<PaperSize, "catPaperUser">, Paper>> = {
  catPaperLetter: { name: "Letter", long: 279.4, short: 215.9 },
  catPaperLegal: { name: "Legal", long: 355.6, short: 215.9 },
  catPaperA0: { name: "A0 ISO", long: 1189, short: 841 },
  catPaperA1: { name: "A1 ISO", long: 841, short: 594 },
  catPaperA2: { name: "A2 ISO", long: 594, short: 420 },
  catPaperA3: { name: "A3 ISO", long: 420, short: 297 },
  catPaperA4: { name: "A4 ISO", long: 297, short: 210 },
  catPaperA: { name: "A ANSI", long: 279.4, short: 215.9 },
  catPaperB: { name: "B ANSI", long: 431.8, short: 279.4 },
  catPaperC: { name: "C ANSI", long: 558.8, short: 431.8 },
  catPaperD: { name: "D ANSI", long: 863.6, short: 558.8 },
  catPaperE: { name: "E ANSI", long: 1117.6, short: 863.6 },
  catPaperF: { name: "F ANSI", long: 1016, short: 711.2 },
};

export function paperNameOf(size: PaperSize): string {
  return size === "catPaperUser" ? "User" : STANDARD_PAPERS[size].name;
}

/** The standard's name may be left out, as in `A3`. */
export function paperNamed(name: string): PaperSize | undefined {
  const shortName = (text: string): string => text.toUpperCase().replace(/ (ISO|ANSI|JIS)$/, "");
  return CatPaperSize.names.find((size) => shortName(paperNameOf(size)) === shortName(name.trim()));
}

/** What a script has set of a sheet's page setup. The last five are its print area. */
export interface PrintSettings {
  readonly paperSize?: PaperSize;
  readonly paperWidth?: number;
  readonly paperHeight?: number;
  readonly orientation?: ValueOf<typeof CatPaperOrientation>;
  readonly rotation?: ValueOf<typeof CatImageRotation>;
  readonly leftMargin?: number;
  readonly rightMargin?: number;
  readonly topMargin?: number;
  readonly bottomMargin?: number;
  readonly left?: number;
  readonly bottom?: number;
  readonly zoom?: number;
  readonly fillsPaper?: boolean;
  readonly turnsToFit?: boolean;
  readonly fitsPrinter?: boolean;
  readonly fitsSheet?: boolean;
  readonly x?: number;
  readonly y?: number;
  readonly width?: number;
  readonly height?: number;
  readonly isActive?: boolean;
}

export const isPrintSettings = recordOf<PrintSettings>({
  paperSize: oneOf(CatPaperSize.names),
  paperWidth: isSize,
  paperHeight: isSize,
  orientation: oneOf(CatPaperOrientation.names),
  rotation: oneOf(CatImageRotation.names),
  leftMargin: isCoordinate,
  rightMargin: isCoordinate,
  topMargin: isCoordinate,
  bottomMargin: isCoordinate,
  left: isCoordinate,
  bottom: isCoordinate,
  zoom: isSize,
  fillsPaper: isBoolean,
  turnsToFit: isBoolean,
  fitsPrinter: isBoolean,
  fitsSheet: isBoolean,
  x: isCoordinate,
  y: isCoordinate,
  width: isSize,
  height: isSize,
  isActive: isBoolean,
});
