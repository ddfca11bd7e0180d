import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { NEEDS_3D_LAYOUT } from "#catia/automation/interfaces/gap-reasons.ts";
import { Product } from "#catia/product/interfaces/product.ts";
import { comInterface, type Extension, fail, gap, implement, method, property, t } from "#com";
import { showColor } from "#model/graphics.ts";
import { titleOf } from "../model/applications/application.ts";
import { ELECTRICAL } from "../model/applications/built-in.ts";
import { ConnectableFeature } from "../model/connectable.ts";
import type { ConnectorFeature } from "../model/connector.ts";
import { RouteFeature } from "../model/route.ts";
import { objectList } from "./lists.ts";
import { objectType } from "./value-types.ts";

const anElectricalObject = objectType("ElecSchematicObject", [ConnectableFeature]);

export class ElecSchematicObject extends comInterface({
  name: "ElecSchematicObject",
  base: Product,
  iid: "c6c21cc2-29fa-11d6-be35-0002b33e3a92",
  backedBy: ConnectableFeature,
  doc: "A component or a route of the electrical application.",
}) {
  Type = property("Its kind, such as `Plug` or `Cable`.", t.string);
  RootType = property("`Equipment` for a component, `Wire` for a wire and `Bundle` for a cable.", t.string);
  ElecSchematicParent = property(
    "What it is mounted on, by a child connector or by an assembly connector.",
    t.nullable(anElectricalObject),
  );
  ElecSchematicChildren = property("What is mounted on it.", objectList(anElectricalObject));
  ConnectedElecSchObjects = property(
    "What it is connected to in any other way.",
    objectList(anElectricalObject),
  );
  GetPinAttribute = method(
    "The name, class or data of its connector that leads to an object.",
    { connected: anElectricalObject, attribute: t.choice("Name", "Class", "Data") },
    t.string,
  );
  IsSpaceReserved = gap(NEEDS_3D_LAYOUT);
}

export class ElecSchWire extends comInterface({
  name: "ElecSchWire",
  base: AnyObject,
  iid: "5c949880-dc06-4516-8819-0932ce761fc2",
  backedBy: RouteFeature,
  doc: "A wire.",
}) {
  Color = property(
    "The colour that it was given through `VisProperties`, as `#RRGGBB`, or else empty.",
    t.string,
  );
}

const MOUNTINGS: readonly string[] = [ELECTRICAL.AssemblyCtr, ELECTRICAL.ParentCtr, ELECTRICAL.ChildCtr];
const FITTINGS: readonly string[] = [ELECTRICAL.Socket, ELECTRICAL.Plug];

/** Assembly connectors have no direction, so a socket or a plug is the child, and otherwise the newer one is. */
function isChildAt(own: ConnectorFeature, mate: ConnectorFeature): boolean {
  if (own.className !== ELECTRICAL.AssemblyCtr) return own.className === ELECTRICAL.ChildCtr;
  const isFitting = ({ owner }: ConnectorFeature): boolean => FITTINGS.includes(owner.className);
  return isFitting(own) === isFitting(mate) ? own.owner.id > mate.owner.id : isFitting(own);
}

function neighbours(
  object: ConnectableFeature,
  isMeant: (own: ConnectorFeature, mate: ConnectorFeature) => boolean,
): ConnectableFeature[] {
  const found = object.connections.filter(({ own, mate }) => isMeant(own, mate));
  return [...new Set(found.map(({ mate }) => mate.owner))];
}

function rootTypeOf(object: ConnectableFeature): string {
  if (!(object instanceof RouteFeature)) return "Equipment";
  return object.className === ELECTRICAL.Wire ? "Wire" : "Bundle";
}

export const electricalExtensions: Extension[] = [
  implement(
    ElecSchematicObject,
    ConnectableFeature,
    {
      Type: titleOf,
      RootType: rootTypeOf,
      ElecSchematicParent: (object) => neighbours(object, isChildAt)[0] ?? null,
      ElecSchematicChildren: (object) => neighbours(object, (own, mate) => isChildAt(mate, own)),
      ConnectedElecSchObjects: (object) =>
        neighbours(object, ({ className }) => !MOUNTINGS.includes(className)),
      GetPinAttribute(object, { connected, attribute }) {
        const { own } =
          object.connections.find(({ mate }) => mate.owner === connected) ??
          fail(`${object.name} is not connected to ${connected.name}`);
        return { Name: own.name, Class: own.className, Data: own.data.join(", ") }[attribute];
      },
    },
    { when: ({ applicationName }) => applicationName === ELECTRICAL.Application },
  ),
  implement(
    ElecSchWire,
    RouteFeature,
    {
      Color({ graphics, paths }) {
        const color = graphics.color ?? paths[0]?.graphics.color;
        return color === undefined ? "" : showColor(color).toUpperCase();
      },
    },
    { when: ({ className }) => className === ELECTRICAL.Wire },
  ),
];
