// A component's connectors and internal flows.
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, invalidArgument, method, out, t } from "#com";
import { ORIGIN, type Point } from "#geometry/plane/point.ts";
import { tidyPoint } from "#geometry/plane/polyline.ts";
import { IDENTITY, inverse, transformPoint } from "#geometry/plane/transform.ts";
import { deleteFeature } from "#model/tree.ts";
import { ComponentFeature, componentOf, FlowFeature } from "../model/component.ts";
import type { ConnectorFeature } from "../model/connector.ts";
import { ImageFeature } from "../model/drawn.ts";
import { standOn } from "../model/editing/connections.ts";
import {
  isShownOn,
  requireGraphicOf,
  type SymbolOrImage,
  symbolOf,
} from "../model/editing/connector-poses.ts";
import { passageOf } from "../model/editing/inserting.ts";
import { addConnector, addFlow, removeConnector, requireConnectorOf } from "../model/editing/references.ts";
import { CatSchIDLInternalFlowStatus, CatSchIDLInternalFlowType } from "../model/enumerations.ts";
import { objectList } from "./lists.ts";
import { aConnector, aPoint, aSymbolOrImage, connectors, objectType } from "./value-types.ts";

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
    {
      graphic: t.optional(aSymbolOrImage),
      connector: aConnector,
    },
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
  if (graphic instanceof ImageFeature) standOn(connector, graphic);
  return connector;
}

export const componentPartsExtensions: Extension[] = [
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
        if (graphic instanceof ImageFeature) standOn(connector, graphic);
      }
      return flow;
    },
    RemoveInternalFlow(component, { flow }) {
      if (flow.father !== component) invalidArgument(`${flow.name} is no flow of ${component.name}`);
      deleteFeature(flow);
    },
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
];
