import { invalidArgument } from "#com";
import type { Point } from "#geometry/plane/point.ts";
import { compose, placement, type Transform } from "#geometry/plane/transform.ts";
import { attr } from "#model/attributes.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { pointAttribute, sizeAttribute } from "#model/lengths.ts";
import { SheetFeature } from "./sheet.ts";
import { TextFeature } from "./text.ts";
import type { ViewFeature } from "./view.ts";

/** A 2D component, or ditto: a symbol of a detail sheet, placed in a view. */
export class ComponentFeature extends GraphicFeature {
  declare symbol: ViewFeature | null;
  declare position: Point;
  declare angle: number;
  declare scale: number;
  /** Whether it is mirrored in its own x axis. */
  declare isFlipped: boolean;
  /** Instances of the symbol's modifiable texts, which are drawn in their places. */
  declare texts: readonly TextFeature[];

  static {
    defineFeature(ComponentFeature, "DrawingComponent", {
      symbol: attr.link("DrawingView"),
      position: pointAttribute(),
      angle: attr.double(),
      scale: sizeAttribute(1),
      isFlipped: attr.boolean(),
      texts: attr.components("DrawingText"),
    });
  }

  /** From the symbol's coordinates to those of the view that holds it. */
  get transform(): Transform {
    const flip: Transform = [1, 0, 0, this.isFlipped ? -1 : 1, 0, 0];
    return compose(placement(this.position, this.angle, this.scale), flip);
  }

  get modifiableTexts(): readonly TextFeature[] {
    return this.symbol?.texts.filter((text) => text.isModifiable) ?? [];
  }

  copyOf(original: TextFeature): TextFeature | undefined {
    return this.texts.find((text) => text.reference === original);
  }

  /** Its own copy of a modifiable text, which is made on first use. */
  ownText(original: TextFeature): TextFeature {
    return (
      this.copyOf(original) ??
      this.add("texts", this.document.create(TextFeature, { name: original.name, reference: original }))
    );
  }
}

export function placeSymbol(view: ViewFeature, symbol: ViewFeature, position: Point): ComponentFeature {
  if (!symbol.closest(SheetFeature)?.isDetail || symbol.isFixed) {
    invalidArgument(`${symbol.name} is not a symbol: it must be a view that was added to a detail sheet`);
  }
  const within = new Set([symbol]);
  for (const { dittos } of within) {
    for (const ditto of dittos) if (ditto.symbol) within.add(ditto.symbol);
  }
  if (within.has(view)) invalidArgument(`${symbol.name} cannot be placed inside itself`);
  return view.add("dittos", view.make(ComponentFeature, symbol.name, { symbol, position }));
}
