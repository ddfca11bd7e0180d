// The panes of a window: one for the geometry, and one for the specification tree.

import { AutomationObject, Facet } from "#catia/automation/model/automation-object.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { type ValueOf, whyDisconnected, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { Vector } from "#geometry/space/vector.ts";
import type {
  CatClippingMode,
  CatLightingMode,
  CatNavigationStyle,
  CatRenderingMode,
  CatSpecsLayout,
} from "./enumerations.ts";
import { FLAT_VIEW, ISOMETRIC_VIEW, isFlat, type View, type ViewHolder } from "./viewpoints.ts";
import type { DocumentWindow } from "./windows.ts";

export const ZOOM_STEP = 1.25;

export abstract class WindowViewer extends Facet<DocumentWindow> implements ViewHolder {
  readonly kept = {
    view: undefined as View | undefined,
    isFullScreen: false,
    background: [0.2, 0.2, 0.4] as Vector,
    treeLayout: "catSpecsViewerHorizontalIndented" as ValueOf<typeof CatSpecsLayout>,
    rendering: "catRenderShadingWithEdges" as ValueOf<typeof CatRenderingMode>,
    navigation: "catNavigationExamine" as ValueOf<typeof CatNavigationStyle>,
    lighting: "catInfiniteLightSource" as ValueOf<typeof CatLightingMode>,
    lightingIntensity: 1,
    clipping: "catClippingModeClear" as ValueOf<typeof CatClippingMode>,
    nearLimit: 0,
    farLimit: 0,
    isFoggy: false,
    hasGround: false,
  };

  get view(): View {
    return this.kept.view ?? (this instanceof FlatViewer ? FLAT_VIEW : ISOMETRIC_VIEW);
  }

  set view(view: View) {
    this.environment.journal.set(this.kept, "view", view);
  }

  zoomBy(factor: number): void {
    this.view = { ...this.view, zoom: this.view.zoom * factor };
  }
}

export class SpatialViewer extends WindowViewer {
  readonly name = "Viewer3D";
}

export class FlatViewer extends WindowViewer {
  readonly name: string = "Viewer2D";
}

export class TreeViewer extends FlatViewer {
  override readonly name = "SpecsViewer";
}

export function geometryViewerOf(window: DocumentWindow): WindowViewer {
  return isFlat(window.document) ? FlatViewer.of(window) : SpatialViewer.of(window);
}

export class ViewerList extends ItemCollection<DocumentWindow, WindowViewer> {
  readonly name = "Viewers";
  readonly kept = { active: geometryViewerOf(this.owner) };

  get items(): readonly WindowViewer[] {
    return [geometryViewerOf(this.owner), TreeViewer.of(this.owner)];
  }
}

export class Light extends AutomationObject {
  readonly name = "LightSource";
  readonly kept = { direction: [0, 0, -1] as Vector };

  constructor(readonly parent: LightList) {
    super();
  }

  get environment(): Environment {
    return this.parent.environment;
  }

  [whyGone](): string | undefined {
    return this.parent.items.includes(this) ? whyDisconnected(this.parent) : "was removed";
  }
}

export class LightList extends ItemCollection<SpatialViewer, Light> {
  readonly name = "LightSources";
  readonly kept: { lights: readonly Light[] } = { lights: [new Light(this)] };

  get items(): readonly Light[] {
    return this.kept.lights;
  }
}
