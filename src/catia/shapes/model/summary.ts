// What a snapshot records of a part's shape.

import { withKernel } from "#catia/part/model/kernel.ts";
import type { PartModel } from "#catia/part/model/part-feature.ts";
import { ComError, RunStopped, unlessFailed } from "#com";
import { writeSvg } from "#formats/svg/write.ts";
import type { ShapeSummary } from "#model/differences/shapes.ts";
import { showCoordinates } from "#model/differences/values.ts";
import { isUnread } from "#model/unread.ts";
import { contentsOf, type PlacedPiece, wholeShapeOf } from "./contents.ts";
import { linePictureOf } from "./pictures.ts";
import { sizesOf } from "./weighing.ts";

/** Few enough that another build of the kernel gives the same. */
const DIGITS = 6;
const DECIMALS = 3;

/** Sizes in designs often end in a 5, which noise would round either way. So the noise is removed first. */
function rounded(size: number): number {
  return Number(Number(size.toPrecision(DIGITS + 3)).toPrecision(DIGITS));
}

function linesOf({ root }: PartModel, pieces: readonly PlacedPiece[]): string[] {
  const sizes = pieces.map(sizesOf);
  const volume = sizes.reduce((sum, { of, size }) => sum + (of === "solid" ? size : 0), 0);
  const area = sizes.reduce((sum, each) => sum + each.area, 0);
  const { min, max } = withKernel(
    root,
    (kernel) => kernel.ask("box", { shape: wholeShapeOf(pieces) }),
    "measured",
  );
  const [from, to] = [min, max].map((corner) =>
    showCoordinates(corner.map((value) => Number(Number(value.toFixed(DECIMALS + 2)).toFixed(DECIMALS)) + 0)),
  );
  return [
    ...(volume > 0 ? [`volume ${rounded(volume)} mm³`] : []),
    `area ${rounded(area)} mm²`,
    `bounding box from ${from} to ${to}`,
  ];
}

/** Of its solids or, if it has none, of its surfaces. */
export function summaryOf(document: PartModel): ShapeSummary | undefined {
  const { root, part } = document;
  if (isUnread(part, "geometry")) return undefined;
  try {
    const solids = contentsOf(root, ["solid"]);
    const pieces = solids.length > 0 ? solids : contentsOf(root, ["surface"]);
    if (pieces.length === 0) return undefined;
    const lines = linesOf(document, pieces);
    return {
      lines,
      svg: unlessFailed(() => writeSvg(linePictureOf(root, undefined, { repeatable: false }))),
    };
  } catch (error) {
    if (error instanceof RunStopped) return { lines: ["its shape cannot be measured within the limits"] };
    if (!(error instanceof ComError)) throw error;
    return { lines: ["its shape cannot be built"] };
  }
}
