// The parameters of sheets and views, such as `Drawing\Sheet.1\ViewMakeUp.1\Scale`. They are made when first asked
// for, and hold copies of the values, so that formulas see a change as they do for any parameter.

import { RealParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { assign } from "#catia/knowledge/model/relations/dependencies.ts";
import { KINDS, type Kind } from "#catia/knowledge/model/values/kinds.ts";
import { degrees, radians } from "#geometry/scalars.ts";
import { type Attribute, attr, UNTOLD } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import type { SheetFeature } from "./sheet.ts";
import type { ViewFeature } from "./view.ts";

export const shortened = (value: number): number => Number(value.toPrecision(4));

/** A scale such as `1:2`. */
export function asRatio(scale: number): string {
  return scale < 1 ? `1:${shortened(1 / scale)}` : `${shortened(scale)}:1`;
}

interface Property {
  readonly kind: Kind;
  get(view: ViewFeature, sheet: SheetFeature): number;
  set(view: ViewFeature, sheet: SheetFeature, value: number): void;
}

const PROPERTIES = {
  X: {
    kind: KINDS.Length,
    get: ({ position }) => position[0],
    set(view, _, x) {
      view.position = [x, view.position[1]];
    },
  },
  Y: {
    kind: KINDS.Length,
    get: ({ position }) => position[1],
    set(view, _, y) {
      view.position = [view.position[0], y];
    },
  },
  Angle: {
    kind: KINDS.Angle,
    get: ({ angle }) => degrees(angle),
    set(view, _, angle) {
      view.angle = radians(angle);
    },
  },
  // That of the main view is the sheet's.
  Scale: {
    kind: KINDS.Real,
    get: (view, sheet) => (view.isFixed ? sheet.scale : view.scale),
    set(view, sheet, scale) {
      if (view.isFixed) sheet.rescale(scale);
      else view.scale = scale;
    },
  },
} as const satisfies Record<string, Property>;

type PropertyName = keyof typeof PROPERTIES;

const PROPERTY_NAMES = Object.keys(PROPERTIES) as PropertyName[];

/** How a view lies on its sheet. It holds that view's parameters. */
export class MakeUpFeature extends Feature {
  static override readonly since = 2;

  declare father: SheetFeature | null;
  declare view: ViewFeature | null;
  declare parameters: readonly ViewParameter[];

  static {
    defineFeature(MakeUpFeature, "ViewMakeUp", {
      view: attr.link("DrawingView"),
      parameters: attr.components("ViewParameter"),
    });
  }

  /** Passes the view's changes on to its parameters, and so to the relations that read them. */
  follow(): void {
    for (const parameter of this.parameters) {
      const { current } = parameter;
      if (current !== parameter.value) assign(parameter, current);
    }
  }
}

export class ViewParameter extends RealParameter {
  static override readonly since = 2;

  declare father: MakeUpFeature | null;
  declare property: PropertyName;
  /** Set when a relation first names it, so that its document is saved with it even if nothing else changed. */
  declare isUsed: boolean;

  static {
    defineFeature(
      ViewParameter,
      "ViewParameter",
      { property: attr.choice(PROPERTY_NAMES, "Scale"), isUsed: attr.boolean(false, { role: "neutral" }) },
      { property: UNTOLD, isUsed: UNTOLD },
    );
  }

  override get kind(): Kind {
    return PROPERTIES[this.property].kind;
  }

  override get isListed(): boolean {
    return false;
  }

  /** The view's own value. This one's stands for it if they differ only by the rounding of a change of unit. */
  get current(): number {
    const { view, father: sheet } = this.father ?? {};
    const value = view && sheet ? PROPERTIES[this.property].get(view, sheet) : this.value;
    return Math.abs(value - this.value) <= 1e-12 * Math.abs(value) ? this.value : value;
  }

  override noteUse(): void {
    this.isUsed = true;
  }

  override write(attribute: Attribute, value: unknown): void {
    super.write(attribute, value);
    const { view, father: sheet } = this.father ?? {};
    if (view && sheet && attribute.name === "value" && this.current !== this.value) {
      PROPERTIES[this.property].set(view, sheet, this.value);
    }
  }
}

/** The make-ups of a sheet count as its views do, from the main view. */
export function viewParameterOf(
  sheet: SheetFeature,
  makeUpName: string,
  name: string,
): ViewParameter | undefined {
  const number = Number(/^ViewMakeUp\.(\d+)$/.exec(makeUpName)?.[1]);
  // In CATIA's own files a deleted view leaves a hole, so only the main and the background view's numbers are certain.
  if (sheet.document.origin && number > 2) return undefined;
  const view = sheet.views[number - 1];
  const property = PROPERTY_NAMES.find((each) => each === name);
  if (!view || !property) return undefined;
  const { document } = sheet;
  return document.addDefaults(() => {
    const makeUp = view.makeUp ?? sheet.add("makeUps", document.create(MakeUpFeature, { view }));
    if (makeUp.name !== makeUpName) makeUp.name = makeUpName;
    const value = PROPERTIES[property].get(view, sheet);
    return (
      makeUp.parameters.find((parameter) => parameter.property === property) ??
      makeUp.add("parameters", document.create(ViewParameter, { name, property, value }))
    );
  });
}
