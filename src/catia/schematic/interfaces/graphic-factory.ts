import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Geometry2DFeature } from "#catia/drafting/model/geometry.ts";
import { TextFeature } from "#catia/drafting/model/text.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { comInterface, type Extension, implement, invalidArgument, method, out, t } from "#com";
import { copyFeatures } from "#model/copy.ts";
import { MarkerFeature } from "../model/connector.ts";
import { EllipseMarkFeature } from "../model/drawn.ts";
import { symbolSheetOf } from "../model/editing/importing.ts";
import { newPath } from "../model/editing/instances.ts";
import { requireLine } from "../model/rules/route-actions.ts";
import { SchematicFeature } from "../model/schematic.ts";
import { OutlineFeature } from "../model/zone.ts";
import { objectList } from "./lists/automation-lists.ts";
import { anEllipse } from "./route-display.ts";
import { aMarker, aPath, aPoint, aSymbol, somePoints } from "./value-types.ts";
import { aBoundaryElement, addBoundaryElement, anOutline } from "./zone.ts";

export class SchGRRFactory extends comInterface({
  name: "SchGRRFactory",
  base: AnyObject,
  iid: "c3132f99-9bed-444c-9ef6-9c979381da3f",
  doc: "Makes graphics that belong to no object yet. A `SchematicRoot` has this interface.",
}) {
  CreateGRRRoute = method("A path through points, on the working sheet.", {
    points: somePoints,
    path: out(aPath),
  });
  CreateGRRCntr = method("A marker for a connector.", {}, aMarker);
  CreateGRRGroup = method(
    "A new symbol with the geometry and texts of several.",
    { symbols: objectList(aSymbol) },
    aSymbol,
  );
  CreateGRRZone = method(
    "A boundary made of lines and curves.",
    { elements: objectList(aBoundaryElement) },
    anOutline,
  );
  CreateGRRRouteEllipse = method("An ellipse for a route.", {
    seed: t.optional(aPoint),
    ellipse: out(anEllipse),
  });
}

function combinedSymbol(schematic: SchematicFeature, symbols: readonly ViewFeature[]): ViewFeature {
  if (symbols.length === 0) invalidArgument("the list holds no symbol");
  const view = symbolSheetOf(schematic).addView("");
  const originals = symbols.flatMap(({ geometry, texts }) => [...geometry, ...texts]);
  const copies = copyFeatures(originals, schematic.document, { outside: () => null });
  for (const copy of copies.values()) {
    if (copy instanceof Geometry2DFeature && !copy.father) view.add("geometry", copy);
    else if (copy instanceof TextFeature) view.add("texts", copy);
  }
  return view;
}

export const graphicFactoryExtension: Extension = implement(SchGRRFactory, SchematicFeature, {
  CreateGRRRoute: (schematic, { points }) => newPath(schematic, requireLine(points)),
  CreateGRRCntr: ({ document }) => document.create(MarkerFeature),
  CreateGRRGroup: (schematic, { symbols }) => combinedSymbol(schematic, symbols),
  CreateGRRZone({ document }, { elements }) {
    const outline = document.create(OutlineFeature);
    for (const element of elements) addBoundaryElement(outline, element);
    return outline;
  },
  CreateGRRRouteEllipse: ({ document }, { seed }) =>
    document.create(EllipseMarkFeature, { seed: seed ?? null }),
});
