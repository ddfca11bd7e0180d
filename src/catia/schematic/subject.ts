import { workbenches } from "#catia/documents/model/extension-points.ts";
import { technologicalObjects } from "#catia/product/model/product-feature.ts";
import type { Subject } from "#environment/environment.ts";
import { appearanceOf } from "#model/outline/appearance.ts";
import { applicationFactoryExtensions } from "./interfaces/application-factory.ts";
import { baseFactoryExtension } from "./interfaces/base-factory.ts";
import { compatibleExtension } from "./interfaces/compatible.ts";
import { componentExtensions } from "./interfaces/component.ts";
import { componentGraphicsExtensions } from "./interfaces/component-graphics.ts";
import { connectableExtensions } from "./interfaces/connectable.ts";
import { connectorExtensions } from "./interfaces/connector.ts";
import { connectorDataExtensions } from "./interfaces/connector-data.ts";
import { documentLinkExtensions } from "./interfaces/document-links.ts";
import { electricalExtensions } from "./interfaces/electrical.ts";
import { graphicExtensions } from "./interfaces/graphic.ts";
import { hookContribution, hookExtensions } from "./interfaces/hooks.ts";
import { ListGlobals, listExtensions } from "./interfaces/lists.ts";
import { movableExtensions } from "./interfaces/movable.ts";
import { pathExtensions } from "./interfaces/path.ts";
import { rootExtensions } from "./interfaces/root.ts";
import { rootServiceExtensions } from "./interfaces/root-services.ts";
import { routeExtensions } from "./interfaces/route.ts";
import { routeDisplayExtensions } from "./interfaces/route-display.ts";
import { sessionExtensions } from "./interfaces/session.ts";
import { SchApp2DZoneFrom3DZone, zoneExtensions } from "./interfaces/zone.ts";
import { schematicApplications } from "./model/applications/application.ts";
import { ELECTRICAL, electricalApplication, pidApplication } from "./model/applications/built-in.ts";
import { schematicOptions } from "./model/applications/read.ts";
import { ConnectableFeature } from "./model/connectable.ts";
import { ConnectorFeature } from "./model/connector.ts";
import { schematicExporters } from "./model/drawing/exporters.ts";
import * as enumerations from "./model/enumerations.ts";
import { openSchematic } from "./model/schematic.ts";
import { SchematicWorkbench } from "./model/session.ts";

export const subject: Subject = {
  name: "Schematics",
  extensions: [
    ...rootExtensions,
    baseFactoryExtension,
    ...applicationFactoryExtensions,
    ...sessionExtensions,
    ...componentExtensions,
    ...componentGraphicsExtensions,
    ...routeExtensions,
    ...pathExtensions,
    ...routeDisplayExtensions,
    ...connectableExtensions,
    ...connectorExtensions,
    ...connectorDataExtensions,
    ...documentLinkExtensions,
    compatibleExtension,
    ...movableExtensions,
    ...zoneExtensions,
    ...graphicExtensions,
    ...electricalExtensions,
    ...rootServiceExtensions,
    ...hookExtensions,
    ...listExtensions,
  ],
  interfaces: [SchApp2DZoneFrom3DZone],
  enumerations: Object.values(enumerations),
  constants: Object.fromEntries(
    Object.entries(ELECTRICAL).map(([name, value]) => [`SCHELEClass_${name}`, value]),
  ),
  globals: [ListGlobals],
  options: schematicOptions,
  contributions: [
    appearanceOf(ConnectableFeature, { omit: ["origin", "labelledAs"] }),
    appearanceOf(ConnectorFeature, {
      properties: { connectedTo: ({ mate }) => mate?.label },
      omit: ["mate"],
    }),
    schematicApplications.contribute(electricalApplication),
    schematicApplications.contribute(pidApplication),
    hookContribution,
    ...schematicExporters,
    technologicalObjects.contribute({ name: "SchematicRoot", of: ({ document }) => openSchematic(document) }),
    workbenches.contribute({ name: "SchWorkbench", of: (document) => SchematicWorkbench.of(document) }),
  ],
};
