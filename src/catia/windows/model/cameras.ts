// A document's named views. Those that a script makes are saved with it; the standard ones are not.

import { AutomationObject } from "#catia/automation/model/automation-object.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { fail, notImplemented, quote, whyDisconnected, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { Vector } from "#geometry/space/vector.ts";
import { attr } from "#model/attributes.ts";
import type { ModelDocument } from "#model/document.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { deleteFeature, topsOf } from "#model/tree.ts";
import { CatProjectionMode } from "./enumerations.ts";
import { FLAT_VIEW, isFlat, STANDARD_VIEWS, type View, type ViewHolder } from "./viewpoints.ts";

/** It has no father: it belongs to the document, and not to its tree. */
export abstract class CameraFeature extends Feature implements ViewHolder {
  static override readonly since = 2;

  declare origin: Vector;
  declare sight: Vector;
  declare up: Vector;
  declare focusDistance: number;
  declare zoom: number;
  declare fieldOfView: number;
  declare projection: View["projection"];

  static {
    defineFeature(CameraFeature, "Camera", {
      origin: attr.doubles<Vector>(FLAT_VIEW.origin),
      sight: attr.doubles<Vector>(FLAT_VIEW.sight),
      up: attr.doubles<Vector>(FLAT_VIEW.up),
      focusDistance: attr.double(FLAT_VIEW.focusDistance),
      zoom: attr.double(FLAT_VIEW.zoom),
      fieldOfView: attr.double(FLAT_VIEW.fieldOfView),
      projection: attr.choice(CatProjectionMode.names, FLAT_VIEW.projection),
    });
  }

  get view(): View {
    const { origin, sight, up, focusDistance, zoom, fieldOfView, projection } = this;
    return { origin, sight, up, focusDistance, zoom, fieldOfView, projection };
  }

  set view(view: View) {
    Object.assign(this, view);
  }
}

export class SpatialCamera extends CameraFeature {
  static {
    defineFeature(SpatialCamera, "Camera3D", {});
  }
}

export class FlatCamera extends CameraFeature {
  static {
    defineFeature(FlatCamera, "Camera2D", {});
  }
}

export class StandardCamera extends AutomationObject implements ViewHolder {
  readonly #kept: { view: View };

  constructor(
    readonly parent: CameraList,
    readonly name: string,
    view: View,
  ) {
    super();
    this.#kept = { view };
  }

  get environment(): Environment {
    return this.parent.environment;
  }

  get view(): View {
    return this.#kept.view;
  }

  set view(view: View) {
    this.environment.journal.set(this.#kept, "view", view);
  }

  [whyGone](): string | undefined {
    return whyDisconnected(this.parent);
  }
}

export type AnyCamera = CameraFeature | StandardCamera;

export class CameraList extends ItemCollection<ModelDocument, AnyCamera> {
  readonly name = "Cameras";
  readonly #standard = isFlat(this.owner)
    ? []
    : [...STANDARD_VIEWS].map(([name, view]) => new StandardCamera(this, name, view));

  get items(): readonly AnyCamera[] {
    return [...this.#standard, ...topsOf(this.owner).filter((top) => top instanceof CameraFeature)];
  }

  /** For counting and looping. As with parameters, a partial list gives a warning, and an empty one throws. */
  get listed(): readonly AnyCamera[] {
    const { items, unread } = this;
    if (unread && items.length === 0) notImplemented(unread);
    if (unread) this.environment.run.warn(`${unread}, so the list may lack some`);
    return items;
  }

  private get unread(): string | undefined {
    const { origin } = this.owner;
    return origin?.format === "CATIA V5"
      ? `macrohost did not read the cameras of ${quote(origin.file)}`
      : undefined;
  }

  protected override requireWhole(name: string): void {
    if (this.unread) notImplemented(`${this.unread}, and ${quote(name)} is not a standard one`);
  }

  add(view: View, isFlat: boolean): CameraFeature {
    const name = this.owner.nextName("Camera").replace(".", " ");
    return this.owner.create(isFlat ? FlatCamera : SpatialCamera, { name, view });
  }

  remove(camera: AnyCamera): void {
    if (camera instanceof StandardCamera) fail(`${camera.name} is a standard camera, and cannot be removed`);
    deleteFeature(camera);
  }
}
