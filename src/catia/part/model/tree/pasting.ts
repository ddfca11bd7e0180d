// Copying features within a part, and from one part into another.

import { RelationFeature } from "#catia/knowledge/model/relations/relation-features.ts";
import { fail, notImplemented } from "#com";
import { type AxisSystem, compose, isIdentity } from "#geometry/space/axis-system.ts";
import { copyFeatures } from "#model/copy.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { detach, subtreeOf } from "#model/tree.ts";
import { requireRead } from "#model/unread.ts";
import { update } from "#model/update.ts";
import { AxisSystemFeature, createAxisSystem } from "../axis-system.ts";
import { BoundaryFeature } from "../boundaries/boundary.ts";
import { renewInternalNames } from "../boundaries/internal-names.ts";
import { construct } from "../construction.ts";
import { figureOf, isGeometric } from "../figure.ts";
import { createDatum, type Datum, datumClassFor, datumOf, PlaneDatum } from "../hybrid-shapes/datums.ts";
import { HybridShapeFeature } from "../hybrid-shapes/hybrid-shape.ts";
import { placedFigure } from "../hybrid-shapes/transformations.ts";
import { OPEN_STEP } from "../imported.ts";
import { GeometricalSet, type PartFeature, partOf, SetHolder } from "../part-feature.ts";
import { SketchFeature } from "../sketches/sketch.ts";
import { pasteSolid } from "../solids/pasted.ts";
import { SolidFeature } from "../solids/solid.ts";
import { isInactive } from "./activity.ts";
import { addInWork, addTo, bodyInWork, nextBodyName } from "./adding.ts";
import { BodyFeature, OrderedSet } from "./bodies.ts";
import { mainBodyOf, OriginPlane, originPlanesOf, PLANE_NAMES } from "./origin.ts";

/** Names such as `Point.3` are CATIA's own, and a copy gets the next. A name that a user gave stays. */
function renumber(copy: Feature): void {
  // Each sketch numbers its own elements.
  if (copy.father?.closest(SketchFeature)) return;
  const [, stem] = /^(.+)\.\d+$/.exec(copy.name) ?? [];
  const isNumbered = copy instanceof GraphicFeature || copy instanceof RelationFeature;
  if (copy instanceof BodyFeature && (stem === "Body" || copy.name === "PartBody"))
    copy.name = nextBodyName(partOf(copy));
  else if (stem && isNumbered) copy.name = copy.document.nextName(stem);
}

/** What a copy in another part is built from instead of a feature that was not copied along. */
function counterpartIn(part: PartFeature, target: Feature, user: Feature): Feature {
  const plane = target instanceof OriginPlane && originPlanesOf(part)[PLANE_NAMES.indexOf(target.axes)];
  if (plane) return plane;
  return fail(
    `${user.name} is built from ${target.name}, which was not copied; copy that too, or paste the result`,
  );
}

/** The faces and edges of some features that others among them use, as a fillet does those of its pad. */
function cellsUsedWithin(features: ReadonlySet<Feature>): Feature[] {
  const isOwnCell = (value: unknown): value is Feature =>
    value instanceof BoundaryFeature && value.context !== null && features.has(value.context);
  return [...new Set([...features].flatMap((feature) => feature.ownValues().flat()).filter(isOwnCell))];
}

/** Copies with their history, which have no father yet. */
function copyInto(part: PartFeature, features: readonly Feature[]): Feature[] {
  const originals = new Set(features.flatMap((top) => [...subtreeOf(top)]));
  for (const feature of originals) requireRead(feature, "geometry", OPEN_STEP);
  const cells = cellsUsedWithin(originals);
  const copies = copyFeatures([...features, ...cells], part.document, {
    outside: (target, user, attribute) =>
      target.document === part.document || attribute?.role === "neutral"
        ? target
        : counterpartIn(part, target, user),
  });
  for (const copy of copies.values()) renumber(copy);
  for (const cell of cells) part.add("boundaries", copies.get(cell) as Feature);
  renewInternalNames([...copies.values()]);
  return features.flatMap((feature) => copies.get(feature) ?? []);
}

export function duplicate(shape: HybridShapeFeature): HybridShapeFeature {
  if (shape instanceof OriginPlane) return datumOf(shape.document, PlaneDatum, shape);
  return copyInto(partOf(shape), [shape])[0] as HybridShapeFeature;
}

/** A copy of a feature's geometry alone. With a link, it follows the feature. */
function resultOf(part: PartFeature, feature: Feature, isLinked: boolean, placement: AxisSystem): Feature {
  const { document } = part;
  if (feature instanceof GeometricalSet) {
    const set = document.create(GeometricalSet, { name: feature.name });
    for (const member of [...feature.members.filter(isGeometric), ...feature.shapes, ...feature.sets]) {
      if (!isInactive(member)) addTo(set, resultOf(part, member, isLinked, placement));
    }
    return set;
  }
  update(feature);
  const figure = figureOf(feature);
  if (figure.kind === "solid") return pasteSolid(part, feature, isLinked, placement);
  if (figure.axes && isLinked) notImplemented("macrohost cannot paste an axis system with a link");
  const result = figure.axes
    ? fixedAxisSystem(document, compose(placement, figure.axes))
    : datumFor(document, feature, isLinked, placement);
  if (!/\.\d+$/.test(feature.name)) result.name = feature.name;
  return result;
}

function fixedAxisSystem(document: ModelDocument, axes: AxisSystem): AxisSystemFeature {
  const system = createAxisSystem(document);
  system.fix(axes);
  system.isExplicit = true;
  return system;
}

function datumFor(
  document: ModelDocument,
  feature: Feature,
  isLinked: boolean,
  placement: AxisSystem,
): Datum {
  const figure = figureOf(feature);
  const kind = datumClassFor(feature, figure);
  if (!isLinked) return createDatum(document, kind, placedFigure(feature, figure, placement));
  const datum = construct(document, kind);
  datum.source = feature;
  if (!isIdentity(placement)) datum.placement = placement;
  return datum;
}

/** The holder that takes a pasted feature, when `target` is selected. */
function holderFor(target: Feature, pasted: Feature): SetHolder {
  const part = partOf(target);
  const nearest = target.closest(SetHolder) ?? part;
  if (pasted instanceof BodyFeature) {
    mainBodyOf(part);
    return part;
  }
  if (pasted instanceof SolidFeature) return target.closest(BodyFeature) ?? bodyInWork(part);
  if (nearest !== part || pasted instanceof SetHolder || pasted instanceof AxisSystemFeature) return nearest;
  const inWork = part.inWork?.closest(SetHolder);
  return inWork && inWork !== part ? inWork : mainBodyOf(part);
}

export type PasteFormat = "history" | "result" | "linkedResult";

/** Whether a feature is one of those that a part's tree shows as geometry, a body or a set. */
export function isPasteable(feature: Feature): boolean {
  const kinds = [
    HybridShapeFeature,
    AxisSystemFeature,
    SketchFeature,
    SolidFeature,
    BodyFeature,
    GeometricalSet,
    OrderedSet,
  ];
  return kinds.some((kind) => feature instanceof kind);
}

function place(target: Feature, feature: Feature): Feature {
  const holder = holderFor(target, feature);
  return (holder instanceof BodyFeature || holder instanceof OrderedSet ? addInWork : addTo)(holder, feature);
}

/** Moves features within their part. What is built from them goes on following them. */
export function moveInto(target: Feature, features: readonly Feature[]): Feature[] {
  for (const feature of features) {
    if (feature instanceof OriginPlane)
      fail(`${feature.name} is one of the part's own planes, and cannot be moved`);
    const { father } = feature;
    if (father && !(father instanceof SetHolder) && !(feature instanceof SketchFeature)) {
      fail(`${feature.name} is part of ${father.name}, and cannot be moved`);
    }
    detach(feature);
  }
  return features.map((feature) => place(target, feature));
}

export interface Original {
  readonly feature: Feature;
  /** Where its part is in the axes of the part that takes it. Only a result keeps that place. */
  readonly placement: AxisSystem;
}

/** Pastes features into a part, a body or a set, or beside a feature of one. */
export function pasteInto(target: Feature, originals: readonly Original[], format: PasteFormat): Feature[] {
  const part = partOf(target);
  const features = originals.map(({ feature }) => feature);
  const keepsHistory = (feature: Feature): boolean =>
    format === "history" && !(feature instanceof OriginPlane);
  const copies = copyInto(part, features.filter(keepsHistory)).values();
  return originals.map(({ feature, placement }) => {
    const pasted = keepsHistory(feature)
      ? (copies.next().value as Feature)
      : resultOf(part, feature, format === "linkedResult", placement);
    return pasted.father ? pasted : place(target, pasted);
  });
}
