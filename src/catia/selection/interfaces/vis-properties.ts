import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { DocumentSelection } from "#catia/documents/model/extension-points.ts";
import { BoundaryFeature } from "#catia/part/model/boundaries/boundary.ts";
import type { Place } from "#catia/product/model/places.ts";
import { comInterface, type Extension, enumeration, implement, method, out, t, type ValueOf } from "#com";
import type { ModelDocument } from "#model/document.ts";
import { GraphicFeature, type Graphics, hasUnreadLooks, packColor, unpackColor } from "#model/graphics.ts";
import { defaultColor, type Look, visibleGraphics, withLookKnown } from "../model/looks.ts";
import { SelectedSet } from "../model/selected-set.ts";

const status = enumeration("CatVisPropertyStatus", ["catVisPropertyDefined", "catVisPropertyUnDefined"]);
const show = enumeration("CatVisPropertyShow", ["catVisPropertyShowAttr", "catVisPropertyNoShowAttr"]);
const pick = enumeration("CatVisPropertyPick", ["catVisPropertyPickAttr", "catVisPropertyNoPickAttr"]);
const layerType = enumeration("CatVisLayerType", ["catVisLayerBasic", "catVisLayerNone"]);
const propertyType = enumeration("CatVisPropertyType", [
  "catVisPropertyLineType",
  "catVisPropertyWidth",
  "catVisPropertyColor",
  "catVisPropertyOpacity",
]);

export const visEnumerations = [status, show, pick, layerType, propertyType];

const IMPOSES = {
  catVisPropertyLineType: ["lineType", "imposesLineType"],
  catVisPropertyWidth: ["width", "imposesWidth"],
  catVisPropertyColor: ["color", "imposesColor"],
  catVisPropertyOpacity: ["opacity", "imposesOpacity"],
} as const;

const byte = t.integer(0, 255);
const styleNumber = t.integer(1, 63);
/** Macros pass 255 too, which counts as 1. */
const inheritance = t.integer(0, 255);
const takesColor = { red: byte, green: byte, blue: byte, inheritance };
const givesColor = { red: out(t.long), green: out(t.long), blue: out(t.long) };
const givesNumber = { value: out(t.long) };

export class SelectionLooks extends Facet<ModelDocument> {
  readonly name = "VisProperties";

  override get parent(): object {
    return DocumentSelection.of(this.owner);
  }

  restyle(changes: Graphics): void {
    for (const feature of this.#toRestyle()) feature.restyle(changes);
  }

  /** A default is left out of the document. Where looks were not read it is kept, to say that it is known. */
  setLook<Name extends Look>(look: Name, wanted: Graphics[Name], byDefault: Graphics[Name]): void {
    for (const feature of this.#toRestyle()) {
      const isKept = wanted !== byDefault || hasUnreadLooks(feature);
      feature.restyle({ [look]: isKept ? wanted : undefined });
    }
  }

  #toRestyle(): GraphicFeature[] {
    const selected = SelectedSet.of(this.owner).elements.map(({ value }) => value);
    if (selected.some((value) => value instanceof BoundaryFeature))
      this.environment.run.warn(
        "faces, edges and vertices keep their looks; select the body or the feature instead",
      );
    return selected.filter((value) => value instanceof GraphicFeature);
  }

  /** A property of the first selected feature, and whether all the others agree. */
  common<Value>(
    side: "real" | "visible",
    look: Look,
    read: (graphics: Graphics, place?: Place) => Value,
  ): { result: ValueOf<typeof status>; value: Value } {
    const values = SelectedSet.of(this.owner)
      .places.filter(({ feature }) => feature instanceof GraphicFeature || hasUnreadLooks(feature))
      .map((place) => {
        const visible = side === "visible" ? visibleGraphics(place) : undefined;
        return read(withLookKnown(place.feature, look, visible), place);
      });
    const agree = new Set(values).size === 1;
    return {
      result: agree ? "catVisPropertyDefined" : "catVisPropertyUnDefined",
      value: values[0] ?? read({}),
    };
  }
}

export class VisPropertySet extends comInterface({
  name: "VisPropertySet",
  base: AnyObject,
  iid: "69274990-9dbe-11d4-a74b-0004ac37ae57",
  backedBy: SelectionLooks,
  doc:
    "How the selected features look. A real property is a feature's own, and a visible one counts what holds the " +
    "feature too. An inheritance of 1 imposes a property on all below. A getter gives `catVisPropertyDefined` when " +
    "all selected features agree.",
}) {
  SetShow = method("Shows or hides.", { show });
  GetShow = method("Whether they are hidden.", { value: out(show) }, status);
  SetPick = method("Sets whether a user can pick them.", { pick });
  GetPick = method("Whether a user can pick them.", { value: out(pick) }, status);
  SetLayer = method("Puts them on a layer from 0 to 1000, or on none.", { layerType, layer: t.long });
  GetLayer = method("Their layer.", { layerType: out(layerType), value: out(t.long) }, status);
  SetSymbolType = method("Sets the marker of points.", { symbol: styleNumber });
  GetSymbolType = method("The marker of points.", givesNumber, status);

  SetRealColor = method("Colours them.", takesColor);
  SetRealOpacity = method("Sets their opacity, from 0 (clear) to 255.", { opacity: byte, inheritance });
  SetRealWidth = method("Sets the number of their line width.", { width: styleNumber, inheritance });
  SetRealLineType = method("Sets the number of their line type.", { lineType: styleNumber, inheritance });
  GetRealColor = method("Their own colour.", givesColor, status);
  GetRealOpacity = method("Their own opacity.", givesNumber, status);
  GetRealWidth = method("Their own line width.", givesNumber, status);
  GetRealLineType = method("Their own line type.", givesNumber, status);
  GetRealInheritance = method("1 if they impose a property.", { propertyType, ...givesNumber }, status);

  SetVisibleColor = method("As `SetRealColor`.", takesColor);
  SetVisibleOpacity = method("As `SetRealOpacity`.", { opacity: byte, inheritance });
  SetVisibleWidth = method("As `SetRealWidth`.", { width: styleNumber, inheritance });
  SetVisibleLineType = method("As `SetRealLineType`.", { lineType: styleNumber, inheritance });
  GetVisibleColor = method("The colour that they are shown in.", givesColor, status);
  GetVisibleOpacity = method("The opacity that they are shown with.", givesNumber, status);
  GetVisibleWidth = method("The line width that they are shown with.", givesNumber, status);
  GetVisibleLineType = method("The line type that they are shown with.", givesNumber, status);
  GetVisibleInheritance = method(
    "1 if they, or something above them, impose a property.",
    { propertyType, ...givesNumber },
    status,
  );
}

/** A flag that is off is left out of the document. */
const flag = (isOn: number): true | undefined => (isOn ? true : undefined);

function getters(side: "real" | "visible") {
  return {
    color(looks: SelectionLooks) {
      const { result, value } = looks.common(
        side,
        "color",
        ({ color }, place) => color ?? (place ? defaultColor(place.feature) : 0),
      );
      return { result, ...unpackColor(value) };
    },
    opacity: (looks: SelectionLooks) => looks.common(side, "opacity", ({ opacity = 255 }) => opacity),
    width: (looks: SelectionLooks) => looks.common(side, "width", ({ width = 1 }) => width),
    lineType: (looks: SelectionLooks) => looks.common(side, "lineType", ({ lineType = 1 }) => lineType),
    inheritance: (looks: SelectionLooks, args: { propertyType: keyof typeof IMPOSES }) => {
      const [look, imposes] = IMPOSES[args.propertyType];
      return looks.common(side, look, (graphics) => Number(graphics[imposes] ?? false));
    },
  };
}

const real = getters("real");
const visible = getters("visible");

type Setter<Name extends string> = (
  looks: SelectionLooks,
  args: Record<Name | "inheritance", number>,
) => void;

const setColor: Setter<"red" | "green" | "blue"> = (looks, { red, green, blue, inheritance }) =>
  looks.restyle({ color: packColor(red, green, blue), imposesColor: flag(inheritance) });
const setOpacity: Setter<"opacity"> = (looks, { opacity, inheritance }) =>
  looks.restyle({ opacity, imposesOpacity: flag(inheritance) });
const setWidth: Setter<"width"> = (looks, { width, inheritance }) =>
  looks.restyle({ width, imposesWidth: flag(inheritance) });
const setLineType: Setter<"lineType"> = (looks, { lineType, inheritance }) =>
  looks.restyle({ lineType, imposesLineType: flag(inheritance) });

export const visPropertiesExtension: Extension = implement(VisPropertySet, SelectionLooks, {
  SetShow: (looks, args) => looks.setLook("hidden", args.show === "catVisPropertyNoShowAttr", false),
  GetShow: (looks) =>
    looks.common("real", "hidden", ({ hidden }) =>
      hidden ? "catVisPropertyNoShowAttr" : "catVisPropertyShowAttr",
    ),
  SetPick: (looks, args) => looks.setLook("unpickable", args.pick === "catVisPropertyNoPickAttr", false),
  GetPick: (looks) =>
    looks.common("real", "unpickable", ({ unpickable }) =>
      unpickable ? "catVisPropertyNoPickAttr" : "catVisPropertyPickAttr",
    ),
  SetLayer: (looks, args) =>
    looks.setLook("layer", args.layerType === "catVisLayerBasic" ? args.layer : "none", "none"),
  GetLayer(looks) {
    const { result, value } = looks.common("real", "layer", ({ layer = "none" }) => layer);
    return {
      result,
      layerType: value === "none" ? "catVisLayerNone" : "catVisLayerBasic",
      value: value === "none" ? 0 : value,
    };
  },
  SetSymbolType: (looks, { symbol }) => looks.restyle({ symbol }),
  GetSymbolType: (looks) => looks.common("real", "symbol", ({ symbol = 1 }) => symbol),

  SetRealColor: setColor,
  SetRealOpacity: setOpacity,
  SetRealWidth: setWidth,
  SetRealLineType: setLineType,
  GetRealColor: real.color,
  GetRealOpacity: real.opacity,
  GetRealWidth: real.width,
  GetRealLineType: real.lineType,
  GetRealInheritance: real.inheritance,

  SetVisibleColor: setColor,
  SetVisibleOpacity: setOpacity,
  SetVisibleWidth: setWidth,
  SetVisibleLineType: setLineType,
  GetVisibleColor: visible.color,
  GetVisibleOpacity: visible.opacity,
  GetVisibleWidth: visible.width,
  GetVisibleLineType: visible.lineType,
  GetVisibleInheritance: visible.inheritance,
});
