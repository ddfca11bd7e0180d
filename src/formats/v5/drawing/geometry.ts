// The points, lines and circles that were drawn in a view. What CATIA generated from 3D is elsewhere.
import type { Point } from "#geometry/plane/point.ts";
import { damaged } from "../../format-error.ts";
import type { FeatureRecord } from "../container/record.ts";
import type { PlainLooks, V5Look } from "./looks.ts";
import {
  filterByType,
  measure,
  nameOf,
  ownedIn,
  positiveMeasure,
  readEach,
  type V5List,
  type V5Named,
  wordsIn,
} from "./records.ts";

type Shape =
  | { readonly kind: "Point"; readonly position: Point }
  | { readonly kind: "Line"; readonly from: Point; readonly to: Point }
  | {
      readonly kind: "Circle";
      readonly center: Point;
      readonly radius: number;
      /** In radians. It runs anticlockwise from the first to the second. */
      readonly angles: readonly [number, number];
      /** Whether its start point is at the second angle. */
      readonly isReversed: boolean;
    };

export interface V5Element extends V5Named {
  readonly id: number;
  readonly shape: Shape;
  readonly look: V5Look | undefined;
  /** Whether it has flags, which may make it construction geometry. */
  readonly hasFlags: boolean;
  readonly reportName: number | undefined;
  /** The ids of the points that it is tied to. */
  readonly start: number | undefined;
  readonly end: number | undefined;
  readonly center: number | undefined;
}

/** A view lists these among its geometry. */
const NOT_GEOMETRY = wordsIn("SolveManager SketchSupport DrwConnector ConstraintDRW ConstraintDYS");
const POINT_LENGTH = 2;
const CURVE_LENGTH = 7;

/** A point of the line, its direction, and how far along that it starts and ends. */
function lineOf([x = 0, y = 0, dx = 0, dy = 0, start = 0, end = 0]: readonly number[]): Shape {
  const at = (distance: number): Point => [measure(x + dx * distance), measure(y + dy * distance)];
  return { kind: "Line", from: at(start), to: at(end) };
}

function circleOf([x = 0, y = 0, turn, radius, start = 0, end = 0, sense]: readonly number[]): Shape {
  if (turn !== 0) damaged("a circle has a turned axis");
  const isReversed = sense === -1;
  const angles = isReversed ? ([end, start] as const) : ([start, end] as const);
  return { kind: "Circle", center: [x, y], radius: positiveMeasure(radius), angles, isReversed };
}

function shapeOf(record: FeatureRecord): Shape | undefined {
  const numbers = record.numbers("DataBloc")?.map(measure) ?? [];
  const [x = 0, y = 0] = numbers;
  if (record.type === "2DPoint" && numbers.length === POINT_LENGTH)
    return { kind: "Point", position: [x, y] };
  if (numbers.length !== CURVE_LENGTH) return undefined;
  if (record.type === "2DLine" && numbers.at(-1) === 1) return lineOf(numbers);
  return record.type === "2DCircle" ? circleOf(numbers) : undefined;
}

function readElement(record: FeatureRecord, looks: PlainLooks): V5Element | undefined {
  const shape = shapeOf(record);
  const reportName = record.numbers("ReportName")?.[0];
  return (
    shape && {
      ...nameOf(record),
      id: record.id,
      shape,
      look: looks.get(record),
      hasFlags: record.attributes.get("MngFlgs")?.value !== undefined,
      reportName: Number.isSafeInteger(reportName) ? reportName : undefined,
      start: record.linked("StartPoint")[0]?.id,
      end: record.linked("EndPoint")[0]?.id,
      center: record.linked("Center")[0]?.id,
    }
  );
}

export function readGeometry(view: FeatureRecord, looks: PlainLooks): V5List<V5Element> {
  const records = filterByType(ownedIn(view, "_FtrList"), (type) => !NOT_GEOMETRY.has(type));
  return readEach(records, (record) => readElement(record, looks));
}
