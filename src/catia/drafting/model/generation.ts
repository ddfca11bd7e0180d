// How a view is generated from 3D, and the curves that its last update gave. As in CATIA the curves are saved, so a
// drawing can be opened and exported without its parts.

import { shapeViewers } from "#catia/documents/model/extension-points.ts";
import { fail, invalidArgument, type ValueOf } from "#com";
import { either, isBoolean, isNumber, listOf, recordOf } from "#files/shapes.ts";
import { centerOf } from "#geometry/plane/box.ts";
import type { Arc } from "#geometry/plane/curves.ts";
import { minus, ORIGIN, type Point } from "#geometry/plane/point.ts";
import { boxOfTraces, type Trace } from "#geometry/plane/traces.ts";
import { perpendicularPart } from "#geometry/space/figures.ts";
import { cross, times, unit, type Vector } from "#geometry/space/vector.ts";
import { attr, UNTOLD } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { linksIn } from "#model/links.ts";
import { pointersTo } from "#model/pointing.ts";
import { isUnread, refuseUnread } from "#model/unread.ts";
import { warnOfDimensionsLeftBehind } from "./dimensions/left-behind.ts";
import type { CatProjViewType } from "./enumerations.ts";
import { LEFT_OUT } from "./left-out.ts";
import { SheetFeature } from "./sheet.ts";
import { ViewFeature } from "./view.ts";

/** The name that CATIA's recorder gives to a view whose type is to name it. */
const AUTOMATIC_NAME = "AutomaticNaming";

/** The x and y axes of a view in space. The eye is on the side of their cross product. */
export type ViewPlane = readonly [...Vector, ...Vector];

interface Side {
  readonly type: ViewFeature["viewType"];
  /** Its axes, from those of its parent and the direction towards that one's eye. */
  axes(x: Vector, y: Vector, z: Vector): ViewPlane;
  /** Whether it lies beside its parent, or else above or below. */
  readonly isBeside: boolean;
}

const opposite = (vector: Vector): Vector => times(vector, -1);

const SIDES: Readonly<Record<ValueOf<typeof CatProjViewType>, Side>> = {
  catRightView: { type: "catViewRight", axes: (_, y, z) => [...opposite(z), ...y], isBeside: true },
  catLeftView: { type: "catViewLeft", axes: (_, y, z) => [...z, ...y], isBeside: true },
  catTopView: { type: "catViewTop", axes: (x, _, z) => [...x, ...opposite(z)], isBeside: false },
  catBottomView: { type: "catViewBottom", axes: (x, _, z) => [...x, ...z], isBeside: false },
  catRearView: { type: "catViewRear", axes: (x, y) => [...opposite(x), ...y], isBeside: true },
};

const isPoint = listOf<Point>(isNumber, 2);
const isArc = recordOf<Arc>(
  { center: isPoint, u: isPoint, v: isPoint, start: isNumber, end: isNumber },
  { required: ["center", "u", "v", "start", "end"] },
);
const isTrace = either(
  recordOf<{ arc: Arc; isHidden: boolean }>(
    { arc: isArc, isHidden: isBoolean },
    { required: ["arc", "isHidden"] },
  ),
  recordOf<{ points: readonly Point[]; isHidden: boolean }>(
    { points: listOf<readonly Point[]>(isPoint), isHidden: isBoolean },
    { required: ["points", "isHidden"] },
  ),
);

export class GenerationFeature extends Feature {
  static override readonly since = 2;

  declare father: ViewFeature | null;
  /** The products, parts or bodies that it shows. */
  declare sources: readonly Feature[];
  /** A projected view has none, and follows its parent. */
  declare ownPlane: ViewPlane;
  declare parentView: ViewFeature | null;
  declare showsHiddenLines: boolean;
  declare showsFillets: boolean;
  declare traces: readonly Trace[];
  /** Of all that the traces were made from. */
  declare digest: string;

  static {
    defineFeature(
      GenerationFeature,
      "ViewGeneration",
      {
        sources: attr.links("Feature"),
        ownPlane: attr.doubles<ViewPlane>([1, 0, 0, 0, 1, 0]),
        parentView: attr.link("DrawingView"),
        showsHiddenLines: attr.boolean(),
        showsFillets: attr.boolean(true),
        traces: attr.data(listOf<readonly Trace[]>(isTrace), []),
        digest: attr.string(),
      },
      {
        traces: { noun: "curves", show: ({ length }) => String(length) },
        digest: UNTOLD,
        ownPlane: { noun: "plane" },
      },
    );
  }

  get view(): ViewFeature {
    return this.father ?? fail(`${this.name} is in no view`);
  }

  get side(): Side | undefined {
    return Object.values(SIDES).find(({ type }) => type === this.view.viewType);
  }

  /** A projected view without links of its own shows what its parent does. */
  get shownSources(): readonly Feature[] {
    return this.#ancestors().find(({ sources }) => sources.length > 0)?.sources ?? [];
  }

  get isDefined(): boolean {
    return this.view.viewType !== "catViewUntyped";
  }

  get axes(): [x: Vector, y: Vector, normal: Vector] {
    const [a, b, c, ...y] = this.ownPlane;
    return [[a, b, c], y, cross([a, b, c], y)];
  }

  /** The second vector need only be roughly at right angles to the first. */
  setPlane(first: Vector, second: Vector): void {
    const x = unit(first);
    const y = x && perpendicularPart(second, x);
    if (!x || !y)
      invalidArgument("the two vectors of a projection plane must not be parallel, or have the length 0");
    this.ownPlane = [...x, ...y];
    this.parentView = null;
  }

  defineAs(type: ViewFeature["viewType"]): void {
    const { view } = this;
    if (view.isFixed) fail(`${view.name} is part of its sheet, and cannot be generated; add a view`);
    view.viewType = type;
    const word = type === "catViewIsom" ? "Isometric" : type.replace("catView", "");
    if (view.name === AUTOMATIC_NAME) view.name = `${word} view`;
  }

  defineProjection(parent: GenerationFeature, side: ValueOf<typeof CatProjViewType>): void {
    if (parent.document !== this.document) invalidArgument(`${parent.view.name} is in another drawing`);
    // Some published macros pass the view itself, which then turns from its own plane.
    const isOwnParent = parent.#ancestors().includes(this);
    this.ownPlane = SIDES[side].axes(...parent.axes);
    this.defineAs(SIDES[side].type);
    if (isOwnParent) return;
    this.parentView = parent.view;
    this.view.referenceView = parent.view;
  }

  update({ isForced = false } = {}): void {
    const { view } = this;
    if (view.isLocked) return;
    if (!this.isDefined)
      fail(`${view.name} has no projection yet; call DefineFrontView or another such member first`);
    for (const generation of this.#ancestors().toReversed()) generation.#followParent();
    const sources = this.shownSources;
    if (sources.length === 0)
      fail(`${view.name} shows nothing yet; set its GenerativeBehavior.Document first`);
    const [x, y] = this.axes;
    const request = { sources, x, y, withHidden: this.showsHiddenLines, withSmooth: this.showsFillets };
    const projection = this.environment.soleContributionTo(shapeViewers).projectionOf(view, request);
    if (isForced || projection.digest !== this.digest) this.#take(projection.traces(), projection.digest);
  }

  /** Its curves stay as they are from now on. */
  isolate(): void {
    this.#handOnSources();
    this.sources = [];
    this.parentView = null;
  }

  override beforeDelete(): void {
    this.#handOnSources();
  }

  /** The views that show its sources through it get links of their own. No part is loaded for that. */
  #handOnSources(): void {
    const storedSourcesOf = (each: GenerationFeature) => linksIn(each.ownValue("sources"));
    const links = this.#ancestors()
      .map(storedSourcesOf)
      .find(({ length }) => length > 0);
    if (!links) return;
    for (const { source: child } of pointersTo(this.view)) {
      if (child instanceof GenerationFeature && storedSourcesOf(child).length === 0)
        child.write(child.attributeNamed("sources"), [...links]);
    }
  }

  /** It and the generations that it is projected from, from the nearest. */
  #ancestors(): GenerationFeature[] {
    const ancestors = new Set<GenerationFeature>([this]);
    for (const { parentView } of ancestors) if (parentView?.generation) ancestors.add(parentView.generation);
    return [...ancestors];
  }

  #followParent(): void {
    const parent = this.parentView?.generation;
    const plane = parent && this.side?.axes(...parent.axes);
    if (plane && plane.join() !== this.ownPlane.join()) this.ownPlane = plane;
  }

  /** A view's position is the middle of its curves, and its origin is that of the 3D model. */
  #take(traces: readonly Trace[], digest: string): void {
    const { view } = this;
    const { origin } = view;
    const keepsOrigin = this.digest !== "" && view.closest(SheetFeature)?.viewPositioning === "catFixedAxis";
    warnOfDimensionsLeftBehind(view, this.traces, traces);
    this.traces = traces;
    this.digest = digest;
    if (traces.length === 0)
      this.environment.run.warn(`${view.name} is empty: what it is linked to shows no solid or surface`);
    else view.offset = minus(ORIGIN, centerOf(boxOfTraces(traces)));
    if (keepsOrigin) view.origin = origin;
  }
}

export function knownGenerationOf(view: ViewFeature): GenerationFeature | null {
  return isUnread(view, LEFT_OUT.generatedCurves) ? refuseUnread(view, "link to 3D") : view.generation;
}

/** It is made when first asked for, and saved once it is used. */
export function generationOf(view: ViewFeature): GenerationFeature {
  const { document } = view;
  return (
    knownGenerationOf(view) ??
    document.addDefaults(() => {
      view.generation = document.create(GenerationFeature, { name: "Generation" });
      return view.generation;
    })
  );
}

/** Those of a drawing, a sheet or a view. */
export function generationsIn(top: Feature): GenerationFeature[] {
  const inSheets = top.components.flatMap((sheet) => (sheet instanceof SheetFeature ? sheet.views : []));
  const views = top instanceof SheetFeature ? top.views : [top, ...inSheets];
  return views.flatMap((view) => (view instanceof ViewFeature && view.generation) || []);
}

/** From now on a view stays level with its reference view, or straight above or below it. */
export function align(view: ViewFeature): void {
  const reference = view.referenceView ?? fail(`${view.name} has no ReferenceView to be aligned with`);
  if (reference.father !== view.father) fail(`${view.name} and ${reference.name} are on different sheets`);
  const above = new Set([reference]);
  for (const { referenceView, alignment } of above)
    if (referenceView && alignment !== "free") above.add(referenceView);
  if (above.has(view)) fail(`${reference.name} is aligned with ${view.name} already`);
  const [across, up] = minus(view.position, reference.position);
  const isBeside = view.generation?.side?.isBeside ?? Math.abs(across) >= Math.abs(up);
  view.alignment = isBeside ? "beside" : "above";
  view.keepAligned();
}
