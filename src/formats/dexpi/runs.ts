// Piping segments and information flows: their lines and components in order, and what they are said to connect.
import type { XmlElement } from "#formats/xml/elements.ts";
import { between, distance, dot, minus, unit } from "#geometry/plane/point.ts";
import { departureOf, firstOf, lastOf, type Polyline, withoutRepeats } from "#geometry/plane/polyline.ts";
import type { Graphics } from "./graphics.ts";
import type { Holder, Items } from "./items.ts";
import { type Nearby, TOUCH } from "./joints.ts";
import type { Item, Line, LineKind, Run } from "./plant.ts";
import { addProperty, propertiesOf } from "./properties.ts";
import { attributeOf, type Source } from "./source.ts";

export const RUNS = ["PipingNetworkSegment", "InformationFlow", "SignalLine", "InstrConn"];

/** In millimetres: the widest break that is taken for a gap at a crossing. */
const MAX_CROSSING_GAP = 10;

/** A run as the file lists it. */
export interface Sequence {
  readonly element: XmlElement;
  readonly run: Run;
  readonly members: readonly (Line | Holder)[];
  readonly lines: readonly Line[];
}

export function isLine(member: Line | Holder | undefined): member is Line {
  return member !== undefined && "run" in member;
}

function kindOf(element: XmlElement): LineKind {
  if (element.name === "PipingNetworkSegment") return "pipe";
  const isMeasuring = /^(MeasuringLine|ProcessSignalGenerating|Leader)/.test(
    attributeOf(element, "ComponentClass"),
  );
  return isMeasuring || element.name === "InstrConn" ? "impulse" : "signal";
}

/** A segment has the properties of its piping system too, unless it has its own of the same name. */
function runOf(source: Source, element: XmlElement): Run {
  const kind = kindOf(element);
  const parent = source.parentOf(element);
  const ofSystem = propertiesOf(kind === "pipe" && parent !== source.root ? parent : undefined);
  const own = propertiesOf(element);
  const properties = new Map([...ofSystem, ...own]);
  const names = [properties.get("LineNumber"), ofSystem.get("TagName"), own.get("TagName")];
  const lineNumber = names.find(Boolean) ?? "";
  addProperty(properties, "LineNumber", lineNumber);
  return { kind, lineNumber, properties };
}

/** A component's number counts within its line, so as a tag it has the line's number in front. */
function putOnLine(item: Item, { lineNumber }: Run): void {
  const { tag, properties } = item;
  addProperty(properties, "LineNumber", lineNumber);
  const isNumber = tag === properties.get("PipingComponentNumber") && !properties.has("TagName");
  if (isNumber && lineNumber) item.tag = `${lineNumber}-${tag}`;
}

/** Whether one piece goes straight on from another, after a gap that no item stands in. */
function continuesAfterGap(before: Polyline, after: Polyline, items: Nearby<Item>): boolean {
  const [from, to] = [lastOf(before), firstOf(after)];
  if (distance(from, to) > MAX_CROSSING_GAP) return false;
  const across = unit(minus(to, from));
  const [back, forth] = [departureOf(before.toReversed()).direction, departureOf(after).direction];
  const isStraight = dot(across, forth) > 0.999 && dot(across, back) < -0.999;
  return isStraight && items.at(between(from, to)).every(({ kind }) => kind === "equipment");
}

export function readSequence(
  element: XmlElement,
  { source, graphics, items }: { source: Source; graphics: Graphics; items: Items },
  nearby: Nearby<Item>,
): Sequence {
  const run = runOf(source, element);
  const members: (Line | Holder)[] = [];
  for (const child of element.children) {
    const holder = items.holderOf(child);
    if (holder) {
      members.push(holder);
      putOnLine(holder.item, run);
    }
    const points = child.name === "CenterLine" ? graphics.pointsOf(child) : [];
    if (points.length < 2) continue;

    const last = members.at(-1);
    const touches = isLine(last) && distance(lastOf(last.points), firstOf(points)) <= TOUCH;
    if (isLine(last) && (touches || continuesAfterGap(last.points, points, nearby))) {
      last.points = withoutRepeats([...last.points, ...points]);
      last.hasGaps ||= !touches;
    } else {
      members.push({
        run,
        points,
        pen: graphics.penOf(child),
        hasGaps: false,
        marks: [],
        ends: [undefined, undefined],
      });
    }
  }
  return { element, run, members, lines: members.filter(isLine) };
}
