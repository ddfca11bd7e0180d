// A face, an edge or a vertex as a feature, so that references and links can point at it. It holds only a name and
// the feature in whose shape to look, and is found again after each change.

import { fail, invalidArgument, quote } from "#com";
import type { Shape } from "#geometry/kernel/shape.ts";
import { attr } from "#model/attributes.ts";
import { Feature, findNamed } from "#model/feature.ts";
import { defineFeature, type FeatureClass } from "#model/feature-type.ts";
import { requireRead } from "#model/unread.ts";
import { update } from "#model/update.ts";
import { requireSameDocument } from "../construction.ts";
import { type Figure, figureOf } from "../figure.ts";
import { OPEN_STEP } from "../imported.ts";
import { withKernel } from "../kernel.ts";
import { type PartFeature, partOf } from "../part-feature.ts";
import { SolidFeature } from "../solids/solid.ts";
import { BodyFeature } from "../tree/bodies.ts";
import { figureInShape, figureInWireframe } from "./figures.ts";
import { FeatureNames, internalNameOf } from "./internal-names.ts";
import { type CellName, describeCell, formatCell, formatName, parseCell, parseName } from "./names.ts";

/** The shape in which a feature's boundaries are. An inactive solid feature hands on the one before it. */
export function shapeAfter(context: Feature): Shape | undefined {
  return context instanceof SolidFeature ? context.bodyShape() : figureOf(context).shape;
}

function locate(context: Feature, name: CellName): Figure {
  const whole = name.kind === "wire" ? undefined : shapeAfter(context);
  return withKernel(
    context,
    (kernel) => (whole ? figureInShape(kernel, whole, name) : figureInWireframe(context, name)),
    "referred to",
  );
}

export class BoundaryFeature extends Feature {
  static override readonly since: number = 2;

  declare context: Feature | null;
  /** As `formatCell` writes it. */
  declare cell: string;
  /** Whether it stands for the axis of its face. */
  declare isAxis: boolean;

  static {
    defineFeature(BoundaryFeature, "NamedCell", {
      context: attr.link("Feature"),
      cell: attr.string(),
      isAxis: attr.boolean(),
    });
  }

  get cellName(): CellName {
    return parseCell(this.cell);
  }

  figure(): Figure {
    const { cellName } = this;
    const context = this.context ?? fail(`the feature that had ${describeCell(cellName)} was deleted`);
    const figure = locate(context, cellName);
    if (!this.isAxis) return figure;
    return { kind: "curve", line: figure.axis ?? fail(`${describeCell(cellName)} has no axis`) };
  }

  /** So that what is built on it is stale when its feature is. */
  override build(): void {}
}

/** An object's automation type follows from its class. */
function boundaryClass(name: string, base: typeof BoundaryFeature = BoundaryFeature): typeof BoundaryFeature {
  const subclass = class extends base {};
  defineFeature(subclass, name, {});
  return subclass;
}

export const FaceFeature = boundaryClass("Face");
export const PlanarFaceFeature = boundaryClass("PlanarFace", FaceFeature);
export const CylindricalFaceFeature = boundaryClass("CylindricalFace", FaceFeature);
export const EdgeFeature = boundaryClass("Edge");
export const StraightEdgeFeature = boundaryClass("StraightEdge", EdgeFeature);
export const VertexFeature = boundaryClass("Vertex");

function classFor({ kind, plane, line, shape }: Figure, context: Feature): FeatureClass<BoundaryFeature> {
  if (kind === "point") return VertexFeature;
  if (kind === "curve") return line ? StraightEdgeFeature : EdgeFeature;
  if (plane) return PlanarFaceFeature;
  const face = shape && withKernel(context, (kernel) => kernel.topology(shape).faces[0]);
  return face?.surface.kind === "cylinder" ? CylindricalFaceFeature : FaceFeature;
}

/** The part keeps one for each name. Looking at a boundary is no reason to save a document. */
export function boundaryOf(context: Feature, cellName: CellName, isAxis = false): BoundaryFeature {
  const part = partOf(context);
  const { document } = part;
  const suffix = context instanceof SolidFeature ? "_ResultOUT" : "";
  const name = formatName(cellName, internalNameOf(context) + suffix, isAxis);
  const figure = locate(context, cellName);
  if (isAxis && !figure.axis) fail(`${describeCell(cellName)} has no axis`);
  const known = findNamed(part.boundaries, name);
  if (known instanceof BoundaryFeature && known.context === context) return known;
  const kind = isAxis ? StraightEdgeFeature : classFor(figure, context);
  const values = { name, context, cell: formatCell(cellName), ...(isAxis && { isAxis }) };
  return document.addDefaults(() => part.add("boundaries", document.create(kind, values)));
}

/** Recorded macros give `CreateReferenceFromName("")` to a factory, and fill in the geometry afterwards. */
export class Placeholder extends Feature {
  static override readonly since: number = 2;

  static {
    defineFeature(Placeholder, "EmptyReference", {});
  }
}

export function placeholderOf(part: PartFeature): Feature {
  const { document, boundaries } = part;
  const known = boundaries.find((boundary) => boundary instanceof Placeholder);
  return (
    known ??
    document.addDefaults(() =>
      part.add("boundaries", document.create(Placeholder, { name: "the empty reference" })),
    )
  );
}

/** A body stands for its last feature. A fillet that is still waiting for its edges stands for the one before it. */
function featureToLookIn(feature: Feature): Feature {
  const isWaiting = (solid: Feature): boolean =>
    solid.isA("DressUp") && solid.buildCount === undefined && !solid.hasOwnValue("elements");
  const body = feature instanceof BodyFeature ? feature : feature.father;
  if (!(body instanceof BodyFeature) || !(feature === body || feature instanceof SolidFeature))
    return feature;
  const { solids } = body;
  const upToIt = feature instanceof SolidFeature ? solids.slice(0, solids.indexOf(feature) + 1) : solids;
  return upToIt.findLast((solid) => !isWaiting(solid)) ?? fail(`${body.name} is empty`);
}

/** The boundary that a recorded name means. `given` is the feature after which to look, if the name has none. */
export function boundaryNamed(part: PartFeature, text: string, given?: Feature): BoundaryFeature {
  requireRead(part, "geometry", OPEN_STEP);
  if (given) requireSameDocument(given, part);
  const features = new FeatureNames(part);
  const named: Feature[] = [];
  function featureCalled(name: string): Feature {
    const feature =
      features.find(name) ?? invalidArgument(`${part.name} has no feature called ${quote(name)}`);
    named.push(feature);
    return feature;
  }
  const { cell, isAxis, context } = parseName(text, (name) => internalNameOf(featureCalled(name)));
  const [maker = part] = named;
  const stated = given && given !== part ? given : context && featureCalled(context);
  const isInBody = maker instanceof SolidFeature && cell.kind !== "wire";
  const fallback = isInBody ? (maker.father ?? maker) : maker;
  const owner = featureToLookIn(cell.kind === "wire" ? maker : stated || fallback);
  update(owner);
  return boundaryOf(owner, cell, isAxis);
}
