// Shapes without a history. Their geometry is all that they are, so it is saved.

import { invalidArgument, unlessFailed, whyUnavailable } from "#com";
import { either, isNumber, listOf, oneOf, recordOf, where } from "#files/shapes.ts";
import type { Kernel } from "#geometry/kernel/kernel.ts";
import { shape } from "#geometry/kernel/shape.ts";
import { FULL_TURN } from "#geometry/scalars.ts";
import { type AxisSystem, IDENTITY } from "#geometry/space/axis-system.ts";
import type { Chain, Coil, Cubic, Straight } from "#geometry/space/curves.ts";
import type { Vector } from "#geometry/space/vector.ts";
import { attr, UNTOLD } from "#model/attributes.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { update } from "#model/update.ts";
import { withArticle } from "#text/wording.ts";
import { internalNameOf } from "../boundaries/internal-names.ts";
import { built, type ConstructionClass, construct, type Link } from "../construction.ts";
import { chainsIn, curveFigure, type Figure, figureOf, hasFaces } from "../figure.ts";
import { withKernel } from "../kernel.ts";
import { MAX_HELIX_TURNS } from "./curves.ts";
import { figureFromNumbers, NewerShape, numbersOf } from "./hybrid-shape.ts";
import { shapeOfFigure, skinOf, surfaceFigure } from "./kernel-figures.ts";
import { placedFigure } from "./transformations.ts";

const isVector = listOf<Vector>(isNumber, 3);
const allOf = <Value extends object>(fields: Parameters<typeof recordOf<Value>>[0]) =>
  recordOf<Value>(fields, { required: Object.keys(fields) as (keyof Value & string)[] });

const isSpan = either(
  allOf<Straight>({ kind: oneOf(["straight"]), start: isVector, end: isVector }),
  either(
    allOf<Cubic>({ kind: oneOf(["cubic"]), poles: listOf(isVector, 4) }),
    where(
      allOf<Coil>({
        kind: oneOf(["coil"]),
        center: isVector,
        u: isVector,
        v: isVector,
        rise: isVector,
        growth: isNumber,
        from: isNumber,
        to: isNumber,
      }),
      `a curve of at most ${MAX_HELIX_TURNS} turns`,
      ({ from, to }) => Math.abs(to - from) <= MAX_HELIX_TURNS * FULL_TURN,
    ),
  ),
);
const isChain = where(listOf<Chain>(isSpan), "a list that is not empty", (chain) => chain.length > 0);

export abstract class Datum extends NewerShape {
  /** One of these three holds its geometry. See `numbersOf`. */
  declare numbers: readonly number[];
  declare chains: readonly Chain[];
  /** In OpenCascade's BREP format. */
  declare faces: string;
  /** What it follows instead, if it was pasted with a link. That may be in another part. */
  declare source: Link;
  /** Where the source's part was in this one's axes, when it was pasted within an assembly. */
  declare placement: AxisSystem;

  static {
    defineFeature(
      Datum,
      "ShapeDatum",
      {
        numbers: attr.doubles<readonly number[]>([]),
        chains: attr.data(listOf<readonly Chain[]>(isChain), []),
        faces: attr.string(),
        source: built.maybeFrom("shape", "source"),
        placement: attr.doubles<AxisSystem>(IDENTITY),
      },
      { chains: UNTOLD, faces: UNTOLD },
    );
  }

  /** Takes on the geometry of a figure. */
  keep(figure: Figure): void {
    const numbers = numbersOf(figure);
    if (numbers.length > 0) this.numbers = numbers;
    else if (figure.kind === "curve") this.chains = chainsIn(figure);
    else {
      const write = (kernel: Kernel): string =>
        kernel.ask("brep", { shape: skinOf(kernel, shapeOfFigure(figure)) }, { fromScratch: true });
      this.faces = withKernel(this, write);
    }
  }

  protected construct(): Figure {
    if (this.source) return placedFigure(this, this.inputFigure("source"), this.placement);
    if (this.chains.length > 0) return curveFigure(this.chains);
    if (this.faces === "")
      return figureFromNumbers(this.numbers) ?? this.refuse("it is damaged, and has no geometry");
    return withKernel(this, (kernel) =>
      surfaceFigure(kernel, shape("fromBrep", { text: this.faces, name: internalNameOf(this) })),
    );
  }
}

export class PointDatum extends Datum {
  static readonly stem = "Point";

  readonly nature = "point";

  static {
    defineFeature(PointDatum, "PointDatum", {});
  }
}

export class LineDatum extends Datum {
  static readonly stem = "Line";

  readonly nature = "line";

  static {
    defineFeature(LineDatum, "LineDatum", {});
  }
}

export class PlaneDatum extends Datum {
  static readonly stem = "Plane";

  readonly nature = "plane";

  static {
    defineFeature(PlaneDatum, "PlaneDatum", {});
  }
}

export class CircleDatum extends Datum {
  static readonly stem = "Circle";

  readonly nature = "curve";

  static {
    defineFeature(CircleDatum, "CircleDatum", {});
  }

  [whyUnavailable](): string {
    return `${this.name} is a datum, which keeps a circle's shape but not how it was defined`;
  }
}

export class CurveDatum extends Datum {
  static readonly stem = "Curve";

  readonly nature = "curve";

  static {
    defineFeature(CurveDatum, "CurveDatum", {});
  }
}

export class SurfaceDatum extends Datum {
  static readonly stem = "Surface";

  readonly nature = "surface";

  static {
    defineFeature(SurfaceDatum, "SurfaceDatum", {});
  }
}

/** The class of datum that suits a figure. */
export function datumClassFor(owner: Feature, figure: Figure): ConstructionClass<Datum> {
  if (figure.point) return PointDatum;
  if (figure.kind === "plane") return PlaneDatum;
  if (hasFaces(figure)) return SurfaceDatum;
  if (figure.kind !== "curve")
    return invalidArgument(`${owner.name} is not one point, a curve, a plane or a surface`);
  if (figure.line) return LineDatum;
  return figure.arc ? CircleDatum : CurveDatum;
}

export function createDatum(document: ModelDocument, kind: ConstructionClass<Datum>, figure: Figure): Datum {
  const datum = construct(document, kind);
  datum.keep(figure);
  return datum;
}

/** A datum of a class, from a feature as it is now. */
export function datumOf<Made extends Datum>(
  document: ModelDocument,
  kind: ConstructionClass<Made>,
  feature: Feature,
): Made {
  // Macros that isolate a whole set delete a shape's inputs before they come to it.
  unlessFailed(() => update(feature));
  const figure = figureOf(feature);
  const fitting: unknown = datumClassFor(feature, figure);
  const wanted: unknown = kind;
  const isSuited = fitting === kind || (wanted === CurveDatum && figure.kind === "curve");
  if (!isSuited) invalidArgument(`${feature.name} is not ${withArticle(kind.stem.toLowerCase())}`);
  return createDatum(document, kind, figure) as Made;
}
