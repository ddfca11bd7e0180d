import { invalidArgument } from "#com";
import { isStringList, listOf, recordOf, wholeNumber } from "#files/shapes.ts";
import type { Font } from "#formats/picture/lettering.ts";
import type { Point } from "#geometry/plane/point.ts";
import { attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { pointAttribute } from "#model/lengths.ts";
import type { LeaderFeature } from "./pointer.ts";
import { fontOf, isRun, type Range, type Run, requireFont } from "./text-runs.ts";

/** In the order of CATIA's numbers, from 1. */
export const CHARACTERISTICS = [
  "straightness",
  "flatness",
  "circularity",
  "cylindricity",
  "lineProfile",
  "surfaceProfile",
  "angularity",
  "perpendicularity",
  "parallelism",
  "position",
  "concentricity",
  "symmetry",
  "circularRunout",
  "totalRunout",
] as const;

export const MAX_DATUMS = 3;

export interface ToleranceRow {
  /** Counts from 1 among the characteristics. */
  readonly symbol: number;
  /** The tolerance, and then the datums. An empty datum is not drawn. */
  readonly cells: readonly string[];
}

const isRow = recordOf<ToleranceRow>(
  { symbol: wholeNumber(1, CHARACTERISTICS.length), cells: isStringList },
  { required: ["symbol", "cells"] },
);

/** A geometrical tolerance, or feature control frame, as in ISO 1101. */
export class ToleranceFrameFeature extends GraphicFeature {
  static override readonly since = 2;

  /** The middle of its first row's left side. */
  declare position: Point;
  declare angle: number;
  declare rows: readonly ToleranceRow[];
  declare upperText: string;
  declare lowerText: string;
  /** An empty run, which gives the font. */
  declare lettering: Run;
  declare leaders: readonly LeaderFeature[];

  static {
    defineFeature(ToleranceFrameFeature, "DrawingGDT", {
      position: pointAttribute(),
      angle: attr.double(),
      rows: attr.data(listOf<readonly ToleranceRow[]>(isRow), []),
      upperText: attr.string(),
      lowerText: attr.string(),
      lettering: attr.data(isRun, { text: "" }),
      leaders: attr.components("DrawingLeader"),
    });
  }

  /** All its characters have one font. */
  fontIn(_range?: Range): Font {
    return fontOf(this.lettering);
  }

  format(_range: Range, changes: Partial<Font>): void {
    requireFont(changes);
    this.lettering = { ...this.lettering, ...changes };
  }

  /** Rows count from 1. The one after the last is added, and the symbol 0 removes a row. */
  setSymbol(row: number, symbol: number): void {
    const { rows } = this;
    if (row < 1 || row > rows.length + 1) {
      invalidArgument(`the row must be from 1 to ${rows.length + 1}, but is ${row}`);
    }
    const changed = symbol === 0 ? [] : [{ symbol, cells: rows[row - 1]?.cells ?? [""] }];
    this.rows = rows.toSpliced(row - 1, 1, ...changed);
  }

  /** Row 0 holds the text above the frame and the text below it. */
  textAt(row: number, cell: number): string | undefined {
    if (row === 0) return [this.upperText, this.lowerText][cell];
    const cells = cell >= 0 && cell <= MAX_DATUMS ? this.rows[row - 1]?.cells : undefined;
    return cells && (cells[cell] ?? "");
  }

  setTextAt(row: number, cell: number, text: string): void {
    const old = this.rows[row - 1];
    if (!old) {
      this[cell === 0 ? "upperText" : "lowerText"] = text;
      return;
    }
    const length = Math.max(old.cells.length, cell + 1);
    const cells = Array.from({ length }, (_, index) => (index === cell ? text : (old.cells[index] ?? "")));
    this.rows = this.rows.with(row - 1, { ...old, cells });
  }
}
