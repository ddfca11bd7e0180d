import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { ViewFeature } from "#catia/drafting/model/view.ts";
import {
  type Class,
  comInterface,
  type Extension,
  fail,
  implement,
  invalidArgument,
  method,
  out,
  quote,
  refine,
  t,
} from "#com";
import type { Feature } from "#model/feature.ts";
import { passes } from "../model/classified.ts";
import { ComponentFeature, componentOf } from "../model/component.ts";
import { ConnectableFeature } from "../model/connectable.ts";
import { type ConnectorFeature, connectorOf, MarkerFeature } from "../model/connector.ts";
import { DrawnFeature, EllipseMarkFeature, ImageFeature } from "../model/drawn.ts";
import { symbolOf } from "../model/editing/connector-poses.ts";
import { connectorsOn } from "../model/editing/moving.ts";
import { ownerOfSymbol } from "../model/editing/references.ts";
import { nameOfSymbol, PRIMARY } from "../model/symbols.ts";
import { OutlineFeature } from "../model/zone.ts";
import { objectList, stringList } from "./lists/automation-lists.ts";
import { aConnectable, aConnector, aGraphic, connectables, connectors } from "./value-types.ts";

export class SchGRR extends comInterface({
  name: "SchGRR",
  base: AnyObject,
  iid: "dc66af6f-7071-483d-9de6-1730fe6ea410",
  doc: "A graphical representation: a symbol, an image of one, a path, a marker, an ellipse or a boundary.",
}) {
  GetSchObjOwner = method(
    "The component or route that it shows. A symbol's is the reference that has it.",
    {},
    aConnectable,
  );
  GetGRRName = method(
    "Its name. Until it is named, a first symbol is `Primary`, and others go by their views' names.",
    {
      name: out(t.string),
    },
  );
  SetGRRName = method("Names it. An image has its symbol's name.", { name: t.string });
  GetSchCntrOwners = method("A marker's connector, and the graphic that the marker is on.", {
    connector: out(aConnector),
    graphic: out(aGraphic),
  });
  ListConnectedGRRs = method(
    "For each connection on it: the other graphic and object, its own connector, and the other's.",
    {
      owner: t.optional(aConnectable),
      classes: stringList,
      graphics: out(objectList(aGraphic)),
      objects: out(connectables),
      ownConnectors: out(connectors),
      theirConnectors: out(connectors),
    },
  );
}

function ownerOf(graphic: Feature): ConnectableFeature {
  const owner = graphic instanceof ViewFeature ? ownerOfSymbol(graphic) : graphic.closest(ConnectableFeature);
  return owner ?? fail(`${graphic.name} belongs to no component or route`);
}

function connectorsShownBy(graphic: Feature): ConnectorFeature[] {
  if (graphic instanceof MarkerFeature) return [connectorOf(graphic)];
  return graphic instanceof DrawnFeature ? connectorsOn(graphic) : [];
}

function nameSymbol(symbol: ViewFeature, name: string): void {
  const symbols = ownerOfSymbol(symbol)?.symbols ?? [];
  if (name === "") invalidArgument("a symbol needs a name");
  const isTaken = symbols.some((other) => other !== symbol && nameOfSymbol(other, symbols) === name);
  if (isTaken) fail(`another symbol of the same reference is called ${quote(name)}`);
  symbol.symbolName = name;
}

const GRAPHICS: readonly Class<Feature>[] = [
  ViewFeature,
  DrawnFeature,
  MarkerFeature,
  EllipseMarkFeature,
  OutlineFeature,
];

export const graphicExtensions: Extension[] = [
  ...GRAPHICS.map((hostClass) =>
    implement(SchGRR, hostClass, {
      GetSchObjOwner: ownerOf,
      GetGRRName: ({ ownName }) => ownName ?? PRIMARY,
      SetGRRName(graphic, { name }) {
        graphic.name = name;
      },
      GetSchCntrOwners(graphic) {
        const marker =
          graphic instanceof MarkerFeature ? graphic : fail(`${graphic.name} is no marker of a connector`);
        const connector = connectorOf(marker);
        const on =
          marker.shownOn ?? connector.drawnOn ?? connector.onlyOn[0] ?? componentOf(connector).symbols[0];
        return { connector, graphic: on ?? fail(`${connector.owner.name} has no graphic`) };
      },
      ListConnectedGRRs(graphic, { classes }) {
        const found = connectorsShownBy(graphic).flatMap((own) => {
          const { mate } = own;
          return mate?.drawnOn && passes(classes, mate.owner) ? { own, mate, drawn: mate.drawnOn } : [];
        });
        return {
          graphics: found.map(({ drawn }) => drawn),
          objects: found.map(({ mate }) => mate.owner),
          ownConnectors: found.map(({ own }) => own),
          theirConnectors: found.map(({ mate }) => mate),
        };
      },
    }),
  ),
  ...[ViewFeature, ImageFeature].map((hostClass: Class<ViewFeature | ImageFeature>) =>
    refine(SchGRR, hostClass, {
      GetGRRName(graphic) {
        const symbol = symbolOf(graphic);
        return nameOfSymbol(
          symbol,
          (graphic.closest(ComponentFeature) ?? ownerOfSymbol(symbol))?.symbols ?? [],
        );
      },
      SetGRRName: (graphic, { name }) => nameSymbol(symbolOf(graphic), name),
    }),
  ),
];
