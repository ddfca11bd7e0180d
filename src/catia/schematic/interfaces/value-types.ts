// The types of the parameters and results that the schematic interfaces share. They name their interfaces
// rather than import them, since those all refer to each other.
import { ViewFeature } from "#catia/drafting/model/view.ts";
import {
  type Class,
  type Directed,
  invalidArgument,
  type Method,
  method,
  mismatch,
  out,
  type ParameterList,
  t,
  type ValueType,
} from "#com";
import { lengthOf, type Point, TOLERANCE, unit } from "#geometry/plane/point.ts";
import { type Polyline, pointsOf } from "#geometry/plane/polyline.ts";
import type { Transform } from "#geometry/plane/transform.ts";
import { ModelDocument } from "#model/document.ts";
import { isCoordinate, isSize, MAX_LENGTH } from "#model/lengths.ts";
import { ComponentFeature, GroupFeature } from "../model/component.ts";
import { ConnectableFeature } from "../model/connectable.ts";
import { ConnectorFeature, MarkerFeature } from "../model/connector.ts";
import { DrawnFeature, ImageFeature, isPlacement, PathFeature } from "../model/drawn.ts";
import { RouteFeature } from "../model/route.ts";
import { OutlineFeature, ZoneFeature } from "../model/zone.ts";
import { objectList } from "./lists.ts";

/** An object that has the interface named, and is of one of these classes. */
export function objectType<Classes extends readonly Class[]>(
  interfaceName: string,
  classes: readonly [...Classes],
  expected?: string,
): ValueType<InstanceType<Classes[number]>> {
  type Instance = InstanceType<Classes[number]>;
  const named = t.named(interfaceName);
  return {
    ...named,
    expected: expected ?? named.expected,
    read(value, conversion) {
      const object = named.read(value, conversion);
      const fits = classes.some((hostClass) => object instanceof hostClass);
      return fits ? (object as Instance) : mismatch(expected ?? named.expected, value);
    },
  };
}

export const aDocument = objectType("Document", [ModelDocument]);
export const aConnectable = objectType("SchAppConnectable", [ConnectableFeature]);
export const aComponent = objectType("SchComponent", [ComponentFeature]);
export const aRoute = objectType("SchRoute", [RouteFeature]);
export const anAppRoute = objectType("SchAppRoute", [RouteFeature]);
export const aGroup = objectType("SchCompGroupExt", [GroupFeature]);
export const aZone = objectType("SchZone", [ZoneFeature]);
export const anAppZone = objectType("SchAppZone", [ZoneFeature]);
export const anOutline = objectType("SchGRRZone", [OutlineFeature]);
export const aConnector = objectType(
  "SchAppConnector",
  [ConnectorFeature],
  "a connector of a component or a route",
);
export const aMarker = objectType("SchGRRCntr", [MarkerFeature]);
export const aPath = objectType("SchGRRRoute", [PathFeature]);
export const anImage = objectType("SchGRRComp", [ImageFeature], "an image of a placed component");
export const aSymbol = objectType("SchGRRComp", [ViewFeature], "a symbol, which is a view on a detail sheet");
export const aSymbolOrImage = objectType("SchGRRComp", [ViewFeature, ImageFeature]);
export const aGraphic = objectType("SchGRR", [ViewFeature, DrawnFeature], "a symbol, an image or a path");

export const connectables = objectList(aConnectable);
export const connectors = objectList(aConnector);

function requireCoordinates<Numbers extends readonly number[]>(numbers: Numbers): Numbers {
  const invalid = numbers.find((number) => !isCoordinate(number));
  return invalid === undefined
    ? numbers
    : invalidArgument(`${invalid} is beyond the limit of ±${MAX_LENGTH} mm`);
}

/** A type whose values are checked when they come from a script. */
function checked<Value>(type: ValueType<Value>, check: (value: Value) => Value): ValueType<Value> {
  return t.converted(type, check, (value) => value);
}

export const aPoint: ValueType<Point> = checked(t.doubles("x", "y"), requireCoordinates);

export const aDirection: ValueType<Point> = checked(aPoint, (vector) =>
  lengthOf(vector) < TOLERANCE ? invalidArgument("a direction cannot be zero") : unit(vector),
);

export const anAxisSystem: ValueType<Transform> = checked(
  t.doubles("xx", "xy", "yx", "yy", "x", "y"),
  (axes) =>
    isPlacement(requireCoordinates(axes)) ? axes : invalidArgument("the two axes are zero or parallel"),
);

export const aScale: ValueType<number> = checked(t.double, (factor) =>
  isSize(factor) ? factor : invalidArgument(`a scale must be more than zero, but got ${factor}`),
);

/** The x and y of each point in turn. */
export const somePoints: ValueType<Polyline> = t.converted(
  t.array(t.double),
  (numbers) =>
    numbers.length % 2 === 0
      ? pointsOf(requireCoordinates(numbers))
      : invalidArgument(`points come as pairs of x and y, but got ${numbers.length} numbers`),
  (points) => points.flat(),
);

/** A member that answers yes or no, after any parameters that it takes. */
export function question<Given extends ParameterList = Record<never, never>>(
  doc: string,
  parameters?: Given,
): Method<Given & { yes: Directed<"out", typeof t.boolean> }, undefined> {
  return method(doc, { ...(parameters as Given), yes: out(t.boolean) });
}
