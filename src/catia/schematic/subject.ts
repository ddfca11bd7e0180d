import { workbenches } from "#catia/documents/model/extension-points.ts";
import { technologicalObjects } from "#catia/product/model/product-feature.ts";
import type { Subject } from "#environment/environment.ts";
import { appearanceOf } from "#model/outline/appearance.ts";
import { applicationFactoryExtensions } from "./interfaces/application-factory.ts";
import { baseFactoryExtension } from "./interfaces/base-factory.ts";
import { catalogExtensions } from "./interfaces/catalog.ts";
import { compatibleExtension } from "./interfaces/compatible.ts";
import { componentExtensions } from "./interfaces/component.ts";
import { componentGraphicsExtensions } from "./interfaces/component-graphics.ts";
import { componentPartsExtensions } from "./interfaces/component-parts.ts";
import { connectableExtensions } from "./interfaces/connectable.ts";
import { connectorExtensions } from "./interfaces/connector.ts";
import { connectorDataExtensions } from "./interfaces/connector-data.ts";
import { connectorGraphicsExtensions } from "./interfaces/connector-graphics.ts";
import { connectorLocationExtensions } from "./interfaces/connector-location.ts";
import { electricalExtensions } from "./interfaces/electrical.ts";
import { graphicExtensions } from "./interfaces/graphic.ts";
import { graphicFactoryExtension } from "./interfaces/graphic-factory.ts";
import { groupExtensions } from "./interfaces/group.ts";
import { applicationHooksExtensions } from "./interfaces/hooks/application-hooks.ts";
import { compatibleHooksExtension } from "./interfaces/hooks/compatible-hooks.ts";
import { componentHooksExtension } from "./interfaces/hooks/component-hooks.ts";
import { objectHooksExtensions } from "./interfaces/hooks/object-hooks.ts";
import { routeHooksExtensions } from "./interfaces/hooks/route-hooks.ts";
import { automationListExtensions } from "./interfaces/lists/automation-lists.ts";
import { cppListExtensions, ListGlobals } from "./interfaces/lists/cpp-lists.ts";
import { movableExtensions } from "./interfaces/movable.ts";
import { multiImageExtensions } from "./interfaces/multi-image.ts";
import { networkExtension } from "./interfaces/network.ts";
import { offSheetLinkExtensions } from "./interfaces/off-sheet-links.ts";
import { pathExtensions } from "./interfaces/path.ts";
import { rootExtension } from "./interfaces/root.ts";
import { routeExtensions } from "./interfaces/route.ts";
import { routeDisplayExtensions } from "./interfaces/route-display.ts";
import { SchematicWorkbench, sessionExtensions } from "./interfaces/session.ts";
import { sheetFurnitureExtensions } from "./interfaces/sheet-furniture.ts";
import { upkeepExtensions } from "./interfaces/upkeep.ts";
import { SchApp2DZoneFrom3DZone, zoneExtensions } from "./interfaces/zone.ts";
import { schematicApplications } from "./model/applications/application.ts";
import { ELECTRICAL, electricalApplication } from "./model/applications/electrical.ts";
import { pidApplication } from "./model/applications/pid.ts";
import { ConnectableFeature } from "./model/connectable.ts";
import { ConnectorFeature } from "./model/connector.ts";
import { schematicExporters } from "./model/drawing/exporters.ts";
import * as enumerations from "./model/enumerations.ts";
import { schematicOptions } from "./model/options.ts";
import { openSchematic } from "./model/schematic.ts";

export const subject: Subject = {
  name: "Schematics",
  extensions: [
    rootExtension,
    baseFactoryExtension,
    graphicFactoryExtension,
    ...applicationFactoryExtensions,
    ...sessionExtensions,
    ...componentExtensions,
    ...componentPartsExtensions,
    ...componentGraphicsExtensions,
    ...routeExtensions,
    ...pathExtensions,
    ...routeDisplayExtensions,
    ...connectableExtensions,
    ...connectorExtensions,
    ...connectorLocationExtensions,
    ...connectorDataExtensions,
    ...connectorGraphicsExtensions,
    ...offSheetLinkExtensions,
    compatibleExtension,
    networkExtension,
    ...movableExtensions,
    ...groupExtensions,
    ...zoneExtensions,
    ...graphicExtensions,
    ...catalogExtensions,
    ...multiImageExtensions,
    ...electricalExtensions,
    ...upkeepExtensions,
    ...sheetFurnitureExtensions,
    componentHooksExtension,
    compatibleHooksExtension,
    ...routeHooksExtensions,
    ...objectHooksExtensions,
    ...applicationHooksExtensions,
    ...automationListExtensions,
    ...cppListExtensions,
  ],
  interfaces: [SchApp2DZoneFrom3DZone],
  enumerations: Object.values(enumerations),
  constants: Object.fromEntries(
    Object.entries(ELECTRICAL).map(([name, value]) => [`SCHELEClass_${name}`, value]),
  ),
  globals: [ListGlobals],
  options: schematicOptions,
  contributions: [
    appearanceOf(ConnectableFeature, { omit: ["origin"] }),
    appearanceOf(ConnectorFeature, {
      properties: { connectedTo: ({ mate }) => mate?.label },
      omit: ["mate"],
    }),
    schematicApplications.contribute(electricalApplication),
    schematicApplications.contribute(pidApplication),
    ...schematicExporters,
    technologicalObjects.contribute({ name: "SchematicRoot", of: ({ document }) => openSchematic(document) }),
    workbenches.contribute({ name: "SchWorkbench", of: (document) => SchematicWorkbench.of(document) }),
  ],
};
