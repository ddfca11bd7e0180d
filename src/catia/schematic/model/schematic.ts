import { DrawingFeature } from "#catia/drafting/model/drawing.ts";
import type { SheetFeature } from "#catia/drafting/model/sheet.ts";
import type { ViewFeature } from "#catia/drafting/model/view.ts";
import { ProductFeature, ProductModel } from "#catia/product/model/product-feature.ts";
import { fail, invalidArgument } from "#com";
import { isString, recordOf } from "#files/shapes.ts";
import { attr } from "#model/attributes.ts";
import type { ModelDocument } from "#model/document.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { isBeingDeleted } from "#model/tree.ts";
import { type Classified, type ClassKind, loadedApplicationOf } from "./applications/application.ts";
import { ComponentFeature, type GroupFeature } from "./component.ts";
import { RouteFeature } from "./route.ts";
import { SpatialIndex } from "./spatial-index.ts";
import type { ZoneFeature } from "./zone.ts";

/** The codes that a frame macro keeps with the document, to letter the grid of its border. */
export interface FrameCodes {
  readonly originCorner?: string;
  readonly horizontalSpacing?: string;
  readonly verticalSpacing?: string;
  readonly horizontalLabel?: string;
  readonly verticalLabel?: string;
}

const isFrameCodes = recordOf<FrameCodes>({
  originCorner: isString,
  horizontalSpacing: isString,
  verticalSpacing: isString,
  horizontalLabel: isString,
  verticalLabel: isString,
});

/** The schematic of a product document. What is placed on its sheets is among the root product's children. */
export class SchematicFeature extends Feature {
  static override arrivesAs = "SchematicRoot";

  declare ownDrawing: DrawingFeature | null;
  declare references: readonly ComponentFeature[];
  declare routeReferences: readonly RouteFeature[];
  declare groups: readonly GroupFeature[];
  declare zones: readonly ZoneFeature[];
  /** Views of its sheets that were copied from other drawings. */
  declare dropOffViews: readonly ViewFeature[];
  declare frameCodes: FrameCodes;
  /** The applications whose `AppInit` has run for it. */
  declare applicationNames: readonly string[];
  declare hasFrame: boolean;
  declare showsTerminalNumbers: boolean;
  /** Whether SVG and DXF keep each component's tag with its shapes. */
  declare exportsTags: boolean;

  static {
    defineFeature(SchematicFeature, "Schematic", {
      ownDrawing: attr.component("Drawing"),
      references: attr.components("SchComponent"),
      routeReferences: attr.components("SchRoute"),
      groups: attr.components("SchGroup"),
      zones: attr.components("SchZone"),
      dropOffViews: attr.links("DrawingView"),
      frameCodes: attr.data(isFrameCodes, {}),
      applicationNames: attr.strings(),
      hasFrame: attr.boolean(false, { since: 2 }),
      showsTerminalNumbers: attr.boolean(false, { since: 2 }),
      exportsTags: attr.boolean(false, { since: 2 }),
    });
  }

  get drawing(): DrawingFeature {
    return this.ownDrawing ?? fail(`the schematic of ${this.document.name} has no drawing`);
  }

  /** Where placing and routing draw. */
  get sheet(): SheetFeature {
    return this.drawing.workingSheet;
  }

  get product(): ProductFeature {
    return this.closest(ProductFeature) ?? fail(`${this.name} belongs to no product`);
  }

  /** The placed components, oldest first. */
  get instances(): ComponentFeature[] {
    return this.product.children.filter((child) => child instanceof ComponentFeature);
  }

  get routes(): RouteFeature[] {
    return this.product.children.filter((child) => child instanceof RouteFeature);
  }

  override beforeDelete(): void {
    if (this.father && !isBeingDeleted(this.father)) fail("a schematic is part of its document, and stays");
  }
}

/** A document's schematic, if it has one. */
export function findSchematic(document: ModelDocument): SchematicFeature | undefined {
  if (!(document instanceof ProductModel)) return undefined;
  return document.root.applicationData.find((data) => data instanceof SchematicFeature);
}

/** A product document gets its schematic, with one sheet, when that is first asked for. */
export function schematicOf(document: ModelDocument): SchematicFeature {
  const existing = findSchematic(document);
  if (existing) return existing;
  if (!(document instanceof ProductModel)) {
    return invalidArgument(`${document.name} is not a product document, and so cannot hold a schematic`);
  }
  const ownDrawing = document.create(DrawingFeature).initialize();
  const schematic = document.create(SchematicFeature, { name: "Schematic", ownDrawing });
  return document.root.add("applicationData", schematic);
}

/** A document's schematic, for a script to work on. Its index is made now, so that no later edit has to wait. */
export function openSchematic(document: ModelDocument): SchematicFeature {
  SpatialIndex.of(document).update();
  return schematicOf(document);
}

export function obsoleteIn({
  references,
  instances,
  routeReferences,
  routes,
  zones,
}: SchematicFeature): Feature[] {
  const lacking = (kind: ClassKind, objects: readonly Classified[]): Classified[] =>
    objects.filter((object) => loadedApplicationOf(object)?.has(kind, object.className) === false);
  const components = [...references, ...instances];
  const allRoutes = [...routeReferences, ...routes];
  const connectors = [...components, ...allRoutes].flatMap((owner) => owner.connectors);
  return [
    ...lacking("component", components),
    ...lacking("route", allRoutes),
    ...lacking("connector", connectors),
    ...lacking("zone", zones),
  ].sort((a, b) => a.id - b.id);
}
