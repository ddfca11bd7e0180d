// The connectors of components and routes, and the internal flows between them.
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, invalidArgument, method, out, t } from "#com";
import { between, ORIGIN, type Point, tidyPoint } from "#geometry/plane/point.ts";
import { segmentOf } from "#geometry/plane/polyline.ts";
import { IDENTITY, inverse, transformPoint } from "#geometry/plane/transform.ts";
import { deleteFeature } from "#model/tree.ts";
import { applicationOf, matchesFilter } from "../model/applications/application.ts";
import { connectorNamed } from "../model/circuits/devices.ts";
import { ComponentFeature, componentOf, FlowFeature } from "../model/component.ts";
import { ConnectableFeature } from "../model/connectable.ts";
import type { ConnectorFeature } from "../model/connector.ts";
import { ImageFeature } from "../model/drawn.ts";
import { addBranchConnector, pinTo } from "../model/editing/connections.ts";
import { isShownOn, requireGraphicOf, type SymbolOrImage, symbolOf } from "../model/editing/graphics.ts";
import { passageOf } from "../model/editing/inline.ts";
import { addConnector, addFlow, removeConnector, requireConnectorOf } from "../model/editing/references.ts";
import { CatSchIDLInternalFlowStatus, CatSchIDLInternalFlowType } from "../model/enumerations.ts";
import { RouteFeature } from "../model/route.ts";
import { deletePart } from "../model/rules/deleting.ts";
import { objectList, stringList } from "./lists.ts";
import {
  aConnector,
  aGraphic,
  aPoint,
  aSymbolOrImage,
  connectables,
  connectors,
  objectType,
} from "./value-types.ts";

const aFlow = objectType("SchInternalFlow", [FlowFeature]);

const newConnector = {
  className: t.string,
  graphic: t.optional(aSymbolOrImage),
  position: t.optional(aPoint),
  connector: out(aConnector),
};

export class SchCompConnector extends comInterface({
  name: "SchCompConnector",
  base: AnyObject,
  iid: "22b17b4e-fea2-48e5-8aec-5e3f7cc354eb",
  backedBy: ComponentFeature,
  doc: "Adds and removes a component's connectors. A `null` graphic means all of its symbols.",
}) {
  AddConnector = method(
    "Adds a connector: in the symbol's coordinates on a reference, in the sheet's on an instance.",
    newConnector,
  );
  AddDynamicConnector = method("Adds a connector that is deleted when its connection ends.", newConnector);
  RemoveConnector = method(
    "Takes a connector off one symbol, or deletes it with its instances and connections.",
    { graphic: t.optional(aSymbolOrImage), connector: aConnector },
  );
}

export class SchCompFlow extends comInterface({
  name: "SchCompFlow",
  base: AnyObject,
  iid: "9d4d9ceb-f5d0-48be-8474-09a1a6c20212",
  backedBy: ComponentFeature,
  doc: "A component's internal flows, by which it can be inserted into a route.",
}) {
  AddInternalFlow = method("Adds a flow from one of its connectors to another.", { connectors }, aFlow);
  AddInternalFlowSpecifyGRR = method(
    "Adds a flow, naming the symbol or image that each connector is on.",
    { connectors, graphics: objectList(aSymbolOrImage) },
    aFlow,
  );
  RemoveInternalFlow = method("Deletes a flow.", { flow: aFlow });
  ListInternalFlows = method("Its flows.", {}, objectList(aFlow));
}

export class SchInternalFlow extends comInterface({
  name: "SchInternalFlow",
  base: AnyObject,
  iid: "8af35108-f302-4414-b630-23140fd3940e",
  backedBy: FlowFeature,
  doc: "A way through a component, between two of its connectors.",
}) {
  GetInsertionType = method("Linear or corner, as its connectors lie and face, or else undefined.", {
    type: out(CatSchIDLInternalFlowType),
  });
  GetStatus = method("Whether it is open, as it is at first.", { status: out(CatSchIDLInternalFlowStatus) });
  SetStatus = method("Opens or closes it.", { status: CatSchIDLInternalFlowStatus });
  ListSchConnectors = method("Its two connectors.", {}, connectors);
}

const FLOW_TYPES = {
  linear: "catSchIDLInternFlowType_Linear",
  corner: "catSchIDLInternFlowType_Corner",
  other: "catSchIDLInternFlowType_Undefined",
} as const;

interface NewConnector {
  readonly className: string;
  readonly graphic: SymbolOrImage | undefined;
  readonly position: Point | undefined;
}

function addTo(
  component: ComponentFeature,
  { className, graphic, position }: NewConnector,
): ConnectorFeature {
  const on = requireGraphicOf(component, graphic) ?? component.images[0];
  const toSymbol = on instanceof ImageFeature ? inverse(on.placement) : IDENTITY;
  const inSymbol = position ? tidyPoint(transformPoint(toSymbol, position)) : ORIGIN;
  const connector = addConnector(component, className, inSymbol, { onlyOn: graphic && symbolOf(graphic) });
  if (graphic instanceof ImageFeature) pinTo(connector, graphic);
  return connector;
}

export class SchAppConnectable extends comInterface({
  name: "SchAppConnectable",
  base: AnyObject,
  iid: "a42ef407-bb58-4ddd-aa87-1f564276a1d5",
  backedBy: ConnectableFeature,
  doc: "A component or a route: its connectors, and what they are connected to. A filter lists class names, and an empty one lets all through.",
}) {
  AppListConnectors = method(
    "Its connectors. A route's are its start, its end, then its branches.",
    { classes: stringList },
    connectors,
  );
  GetConnector = method("Its connector of that name.", { name: t.string }, aConnector);
  AppListConnectables = method(
    "For each connection: the other object, this one's connector, and the other's.",
    {
      classes: stringList,
      objects: out(connectables),
      ownConnectors: out(connectors),
      theirConnectors: out(connectors),
    },
  );
  AppAddConnector = method(
    "Adds a connector, at a symbol's origin or halfway along a route's first segment.",
    { className: t.string, connector: out(aConnector) },
  );
  AppRemoveConnector = method("Deletes a connector, and its connection.", { connector: aConnector });
  AppListValidCntrTypes = method("The connector classes that can be added to it.", {}, stringList);
  AppGetReferenceName = method("The name of its reference, as catalogs show it.", { name: out(t.string) });
  AppSetReferenceName = method("Names its reference, whose part number that is.", { name: t.string });
}

export class SchConnectable extends comInterface({
  name: "SchConnectable",
  base: AnyObject,
  iid: "ca497a5f-0b68-4d4c-8142-0c3375734c07",
  backedBy: ConnectableFeature,
  doc: "The connectors of one graphic of a component or a route.",
}) {
  ListConnectors = method(
    "The connectors of some classes, or of all, that a symbol, an image or a path has.",
    { classes: stringList, graphic: t.optional(aGraphic) },
    connectors,
  );
}

function validConnectorClasses(object: ConnectableFeature): readonly string[] {
  const application = applicationOf(object);
  return object instanceof RouteFeature
    ? application.branchClassesOf(object.className)
    : application.classesOf("connector");
}

function addAlong(route: RouteFeature, className: string): ConnectorFeature {
  const valid = validConnectorClasses(route);
  if (!valid.includes(className)) {
    invalidArgument(
      `${route.name} takes connectors of the classes ${valid.join(", ") || "(none)"}, and not ${className}`,
    );
  }
  const path = route.pathOf(route.start);
  return addBranchConnector(path, className, between(...segmentOf(path.points, 0)));
}

export const connectableExtensions: Extension[] = [
  implement(SchCompConnector, ComponentFeature, {
    AddConnector: addTo,
    AddDynamicConnector: (component, args) => Object.assign(addTo(component, args), { isDynamic: true }),
    RemoveConnector(component, { graphic, connector }) {
      requireGraphicOf(component, graphic);
      const isOnOneSymbol = graphic && !component.isInstance;
      removeConnector(requireConnectorOf(component, connector), isOnOneSymbol ? symbolOf(graphic) : null);
    },
  }),
  implement(SchCompFlow, ComponentFeature, {
    AddInternalFlow: (component, args) => addFlow(component, args.connectors),
    AddInternalFlowSpecifyGRR(component, args) {
      const flow = addFlow(component, args.connectors);
      for (const [at, connector] of flow.ends.entries()) {
        const graphic = requireGraphicOf(component, args.graphics[at] ?? args.graphics[0]);
        if (graphic && !isShownOn(connector, graphic))
          invalidArgument(`${connector.label} is not on ${graphic.name}`);
        if (graphic instanceof ImageFeature) pinTo(connector, graphic);
      }
      return flow;
    },
    RemoveInternalFlow: (component, { flow }) => deletePart(component, flow, "a flow"),
    ListInternalFlows: ({ flows }) => flows,
  }),
  implement(SchInternalFlow, FlowFeature, {
    GetInsertionType(flow) {
      const { ends } = flow;
      const symbol = componentOf(flow).symbols.find((each) => ends.every((end) => end.isOn(each)));
      return FLOW_TYPES[passageOf(ends, symbol ?? null, IDENTITY).kind];
    },
    GetStatus: ({ status }) => status,
    SetStatus(flow, { status }) {
      flow.status = status;
    },
    ListSchConnectors: ({ ends }) => ends,
  }),
  implement(SchAppConnectable, ConnectableFeature, {
    AppListConnectors: (object, { classes }) =>
      object.connectors.filter((each) => matchesFilter(classes, each)),
    GetConnector: (object, { name }) => connectorNamed([object], object.name, name),
    AppListConnectables(object, { classes }) {
      const found = object.connections.filter(({ mate }) => matchesFilter(classes, mate.owner));
      return {
        objects: found.map(({ mate }) => mate.owner),
        ownConnectors: found.map(({ own }) => own),
        theirConnectors: found.map(({ mate }) => mate),
      };
    },
    AppAddConnector: (object, { className }) =>
      object instanceof RouteFeature
        ? addAlong(object, className)
        : addConnector(componentOf(object), className, ORIGIN),
    AppRemoveConnector: (object, { connector }) => deleteFeature(requireConnectorOf(object, connector)),
    AppListValidCntrTypes: validConnectorClasses,
    AppGetReferenceName: ({ partNumber }) => partNumber,
    AppSetReferenceName(object, { name }) {
      object.partNumber = name;
    },
  }),
  implement(SchConnectable, ConnectableFeature, {
    ListConnectors(object, { classes, graphic }) {
      requireGraphicOf(object, graphic);
      return object.connectors.filter(
        (each) => matchesFilter(classes, each) && (!graphic || isShownOn(each, graphic)),
      );
    },
  }),
];
