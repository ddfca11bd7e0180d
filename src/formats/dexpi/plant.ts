// What a DEXPI file holds, as plain data. Lengths are in millimetres on the sheet, and angles in radians.
import type {
  Alignment,
  ArcShape,
  DotShape,
  PathShape,
  Pen,
  TriangleShape,
} from "#formats/picture/picture.ts";
import type { Point } from "#geometry/plane/point.ts";
import type { Polyline } from "#geometry/plane/polyline.ts";
import type { Transform } from "#geometry/plane/transform.ts";

export type Stroke = PathShape | ArcShape | DotShape | TriangleShape;

/** Values by name, as text. A unit follows its number. */
export type Properties = Map<string, string>;

export interface Label {
  readonly text: string;
  readonly position: Point;
  readonly angle: number;
  readonly font: string;
  /** The size of the font, which is more than the height of a capital. */
  readonly height: number;
  readonly alignment: Alignment;
  readonly level: "top" | "middle" | "bottom";
  readonly color: number;
  /** The item that it is about. */
  readonly item?: Item;
  /** Whether it stands in a frame or a table, rather than by its item. */
  readonly isFramed?: boolean;
}

/** An impulse line carries what an instrument measures. */
export type LineKind = "pipe" | "impulse" | "signal";

/** A nozzle or a node. A `stem` joins an actuator to its valve. */
export interface Port {
  readonly item: Item;
  readonly name: string;
  kind: LineKind | "stem";
  position: Point;
  /** Away from the item. */
  direction?: Point;
  isJoined: boolean;
}

/** A `joint` is not in the file. It stands where lines meet end to end. */
export type ItemKind = "equipment" | "piping" | "instrument" | "actuator" | "offPage" | "joint";

export interface Item {
  readonly kind: ItemKind;
  /** Such as `CentrifugalPump`. */
  readonly className: string;
  /** Empty if it has none. Tags may repeat. */
  tag: string;
  readonly properties: Properties;
  /** Its axes, which may be turned and mirrored but are never scaled. */
  placement: Transform;
  /** False if the file gives it no place. */
  isPlaced: boolean;
  /** With those of its nozzles and other parts. */
  readonly strokes: Stroke[];
  readonly ports: Port[];
}

/** A piping segment or an information flow. Its components cut it into lines. */
export interface Run {
  readonly kind: LineKind;
  readonly lineNumber: string;
  readonly properties: Properties;
}

export interface Line {
  readonly run: Run;
  points: Polyline;
  /** None if the file does not draw it. */
  readonly pen?: Pen;
  /** Whether the file breaks it where it crosses another. */
  hasGaps: boolean;
  /** Flow arrows, slopes and the like. */
  readonly marks: (readonly Stroke[])[];
  /** What its start and its end are joined to: a port, or another line that they branch from. */
  readonly ends: [start: Port | Line | undefined, end: Port | Line | undefined];
}

export interface Plant {
  readonly schemaVersion: string;
  readonly writtenBy: string;
  readonly name: string;
  readonly properties: Properties;
  readonly paper: Point | undefined;
  /** Whether the file draws any of its items or lines. */
  readonly isDrawn: boolean;
  readonly items: readonly Item[];
  readonly lines: readonly Line[];
  /** The ports that are joined with no line between them. */
  readonly contacts: readonly (readonly [Port, Port])[];
  /** The border, tables and frames. */
  readonly strokes: readonly Stroke[];
  readonly labels: readonly Label[];
  /** How many of each kind of thing were not read. */
  readonly skipped: ReadonlyMap<string, number>;
  /** What was decided where the file is silent or at odds with itself. */
  readonly assumptions: readonly string[];
}

export function isPort(target: Port | Line): target is Port {
  return "item" in target;
}
