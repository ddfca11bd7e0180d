// Works out what is joined to what: by the order within each run, by its `Connection`, and last by position.

import type { XmlElement } from "#formats/xml/elements.ts";
import { boxAround } from "#geometry/plane/box.ts";
import { outwardFrom } from "#geometry/plane/fitting.ts";
import { squareLine } from "#geometry/plane/orthogonal.ts";
import { distance, type Point } from "#geometry/plane/point.ts";
import { describePoint } from "#geometry/plane/polyline.ts";
import { originOf } from "#geometry/plane/transform.ts";
import { quote } from "#text/wording.ts";
import { addPort, type Holder, type Items } from "./items.ts";
import {
  boxOfItem,
  type End,
  freePortsOf,
  gapTo,
  gapToLine,
  isWithin,
  joinToItem,
  joinToLine,
  joinToPort,
  least,
  NEAR,
  Nearby,
  openEndsOf,
  pointOf,
  portFor,
  type Target,
  TOUCH,
} from "./joints.ts";
import { type Item, isPort, type Line, type Port, type Run } from "./plant.ts";
import { isLine, type Sequence } from "./runs.ts";
import { attributeOf, childOf, type Source } from "./source.ts";

const SIDES = [
  { side: 0, id: "FromID", node: "FromNode", association: "has logical start" },
  { side: 1, id: "ToID", node: "ToNode", association: "has logical end" },
] as const;

type Side = (typeof SIDES)[number];

/** Two items that follow each other with no line between them. */
interface Link {
  readonly sequence: Sequence;
  readonly from: Target;
  readonly to: Target;
}

function nameOf({ tag, className }: Item): string {
  return tag || `a ${className}`;
}

export class Network {
  readonly lines: Line[];
  readonly contacts: [Port, Port][] = [];
  readonly #neighbours = new Map<Item, Set<Item>>();
  readonly #links: Link[] = [];
  readonly #branches: { readonly line: Line; readonly onto: readonly Line[] }[] = [];
  readonly #byElement: ReadonlyMap<XmlElement | undefined, Sequence>;

  constructor(
    private readonly source: Source,
    private readonly items: Items,
    private readonly nearby: Nearby<Item>,
    private readonly sequences: readonly Sequence[],
  ) {
    this.lines = sequences.flatMap(({ lines }) => lines);
    this.#byElement = new Map(sequences.map((sequence) => [sequence.element, sequence]));
  }

  /** Pipes go first, so that no signal takes a nozzle that a pipe needs. */
  join(): void {
    const drawnLines = new Nearby(this.lines, ({ points }) => boxAround(points));
    for (const isPipe of [true, false]) {
      const sequences = this.sequences.filter(({ run }) => (run.kind === "pipe") === isPipe);
      const openEnds = (): End[] => sequences.flatMap(({ lines }) => lines.flatMap(openEndsOf));
      for (const sequence of sequences) this.#joinInOrder(sequence);
      for (const sequence of sequences) this.#joinAsStated(sequence);
      for (const end of openEnds()) this.#joinToItemThere(end);
      for (const link of this.#links.splice(0)) this.#link(link);
      for (const { line, onto } of this.#branches.splice(0)) this.#branch(line, onto);
      for (const end of openEnds()) this.#joinToLineThere(end, drawnLines);
      if (isPipe) this.#joinTouchingPorts();
    }
  }

  /** Joins an actuator to its valve, so that the two move as one. */
  mount(actuator: Item, valve: Item): void {
    const point = originOf(valve.placement);
    this.#contact(addPort(actuator, "stem", point, "Stem"), addPort(valve, "stem", point, "Stem"));
  }

  /** Some programs list a segment's members out of order, so a line must also end near its neighbour. */
  #joinInOrder(sequence: Sequence): void {
    const { members } = sequence;
    for (const [at, holder] of members.entries()) {
      if (isLine(holder)) continue;
      const [before, after] = [members[at - 1], members[at + 1]];
      if (isLine(before)) this.#joinIfNear(before, 1, holder);
      if (isLine(after)) this.#joinIfNear(after, 0, holder);
      else if (after) this.#links.push({ sequence, from: { holder }, to: { holder: after } });
    }
  }

  #joinIfNear(line: Line, side: 0 | 1, holder: Holder): void {
    const end = this.#endFor(line, side, holder);
    if (!end) return;
    const point = pointOf(end);
    const { item } = holder;
    if (!item.isPlaced || gapTo(holder, point) <= NEAR || isWithin(item, point)) joinToItem(end, { holder });
  }

  /** A line may be drawn against the flow, so its nearer end is the one that is meant. */
  #endFor(line: Line, side: 0 | 1, holder: Holder): End | undefined {
    const ends = side === 0 ? openEndsOf(line) : openEndsOf(line).reverse();
    return holder.item.isPlaced ? least(ends, (end) => gapTo(holder, pointOf(end))) : ends[0];
  }

  #joinAsStated(sequence: Sequence): void {
    const { element, members, lines } = sequence;
    const [from, to] = SIDES.map((side) => this.#stated(element, side));
    if (members.length === 0) {
      if (from?.target && to?.target) this.#links.push({ sequence, from: from.target, to: to.target });
      else this.source.skip("lines with no points and an open end");
      return;
    }
    for (const side of [0, 1] as const) {
      const { target, named } = (side === 0 ? from : to) ?? {};
      const member = members.at(-side);
      const onto = this.#byElement.get(named)?.lines.filter((line) => !lines.includes(line));
      if (onto && isLine(member)) this.#branches.push({ line: member, onto });
      // A segment that starts or ends with a component of its own names that one.
      if (!target || !member || members.includes(target.holder)) continue;
      if (isLine(member)) this.#joinToTarget(sequence, member, side, target);
      else if (side === 0) this.#links.push({ sequence, from: target, to: { holder: member } });
      else this.#links.push({ sequence, from: { holder: member }, to: target });
    }
  }

  /** What one end of a run is said to be at. Without a `Connection`, an information flow may have an association. */
  #stated(element: XmlElement, { id, node, association }: Side): { named?: XmlElement; target?: Target } {
    const { source } = this;
    const connection = childOf(element, "Connection");
    const name = attributeOf(connection, id);
    const logical = source.associated(element, association)[0];
    const named = name ? source.withId(name) : (source.associated(logical, "is located in")[0] ?? logical);
    if (name && !named)
      source.assumptions.push(`${source.describe(element)} names ${quote(name)}, which is not in the file`);
    // A function is part of its instrument, but stands for something elsewhere.
    const holder = named?.name.match(/^(Actuating|ProcessSignalGenerating)Function$/)
      ? undefined
      : this.items.holderOf(named);
    return { named, target: holder && { holder, node: source.number(connection, node, 0) } };
  }

  #joinToTarget({ element }: Sequence, line: Line, side: 0 | 1, target: Target): void {
    const { source } = this;
    const { holder } = target;
    const end = this.#endFor(line, side, holder);
    if (!end) {
      source.skip("connections of lines that have no free end");
      return;
    }
    const point = pointOf(end);
    const gap = gapTo(holder, point);
    if (holder.item.isPlaced && gap > NEAR && !isWithin(holder.item, point)) {
      // A signal may name a valve, and end at that valve's actuator.
      const isAtActuator = this.nearby
        .at(point)
        .some((item) => item.kind === "actuator" && gapTo({ item }, point) <= TOUCH);
      if (isAtActuator && line.run.kind !== "pipe") return;
      const apart = `though it ends ${Math.round(gap)} mm away`;
      source.assumptions.push(
        `${source.describe(element)} is joined to ${nameOf(holder.item)} as the file says, ${apart}`,
      );
    }
    joinToItem(end, target);
  }

  #joinToItemThere(end: End): void {
    const point = pointOf(end);
    const { kind } = end.line.run;
    const hasPortThere = (item: Item): boolean =>
      freePortsOf({ item }, kind).some(({ position }) => distance(position, point) <= TOUCH);
    const takesLine = (item: Item): boolean =>
      (kind !== "pipe" || (item.kind !== "instrument" && item.kind !== "actuator")) &&
      gapTo({ item }, point) <= TOUCH;
    const there = this.nearby.at(point);
    const item = there.find(hasPortThere) ?? there.find(takesLine);
    if (!item) return;
    joinToItem(end, { holder: { item, nodes: [] } });
    this.#noteTouching(`a line and ${nameOf(item)}`, point);
  }

  #joinToLineThere(end: End, drawn: Nearby<Line>): void {
    const { line, side } = end;
    if (line.ends[side]) return;
    const point = pointOf(end);
    const takesLine = (other: Line): boolean =>
      other !== line &&
      (line.run.kind !== "pipe" || other.run.kind === "pipe") &&
      gapToLine(other.points, point) <= TOUCH;
    const other = drawn.at(point).find(takesLine);
    if (!other) return;
    this.#joinToLine(end, other);
    this.#noteTouching("two lines", point);
  }

  #branch(line: Line, onto: readonly Line[]): void {
    const pairs = openEndsOf(line).flatMap((end) =>
      onto.map((other) => ({ end, other, gap: gapToLine(other.points, pointOf(end)) })),
    );
    const pair = least(pairs, ({ gap }) => gap);
    if (pair && pair.gap <= NEAR) this.#joinToLine(pair.end, pair.other);
    else if (pair) this.source.skip("connections to lines that are drawn elsewhere");
  }

  #joinToLine(end: End, other: Line): void {
    const joint = joinToLine(end, other);
    if (joint) this.items.all.push(joint);
  }

  #joinTouchingPorts(): void {
    for (const port of this.items.all.flatMap((item) => (item.isPlaced ? item.ports : []))) {
      if (port.isJoined || port.kind !== "pipe") continue;
      const other = this.nearby
        .at(port.position)
        .flatMap((item) =>
          item === port.item || this.#areJoined(item, port.item) ? [] : freePortsOf({ item }, "pipe"),
        )
        .find(({ position }) => distance(position, port.position) <= TOUCH);
      if (!other) continue;
      this.#contact(port, other);
      this.#noteTouching(`${nameOf(port.item)} and ${nameOf(other.item)}`, port.position);
    }
  }

  /** Items that touch are joined directly. Others get a line, which the file does not draw. */
  #link({ sequence: { run, element, lines }, from, to }: Link): void {
    const [one, other] = [from.holder, to.holder];
    if (one.item === other.item && !(one.nozzle && other.nozzle)) return;
    const arePlaced = one.item.isPlaced && other.item.isPlaced;
    const [ours = [], theirs = []] = [one, other].map((holder) => freePortsOf(holder, run.kind));
    const gapOf = ({ position }: Port): number => gapTo(other, position);
    const nearest = least(ours, gapOf);
    const point = nearest?.position ?? originOf(one.item.placement);
    const touch =
      arePlaced && run.kind === "pipe" && one.item !== other.item && gapTo(other, point) <= 2 * TOUCH;
    if (touch) {
      this.#contact(portFor(from, "pipe", point), portFor(to, "pipe", point));
      return;
    }
    const isOnLine = (item: Item): boolean =>
      lines.some(({ ends }) => ends.some((end) => end && isPort(end) && end.item === item));
    if (arePlaced && run.kind === "pipe" && (ours.length === 0 || theirs.length === 0)) {
      if (!isOnLine(one.item) || !isOnLine(other.item))
        this.source.skip("connections of items that have no free port");
      return;
    }
    const start = portFor(from, run.kind, originOf(other.item.placement));
    start.isJoined = true;
    this.#drawLine(run, start, portFor(to, run.kind, start.position));
    if (arePlaced) {
      const items = `${nameOf(one.item)} to ${nameOf(other.item)}`;
      this.source.assumptions.push(
        `${this.source.describe(element)} joins ${items} with no line, so its route is hidden`,
      );
    }
  }

  #drawLine(run: Run, start: Port, end: Port): void {
    if (distance(start.position, end.position) <= TOUCH)
      end.position = [start.position[0] + 2 * TOUCH, start.position[1]];
    const [from, to] = [start, end].map(({ item, position }) => ({
      point: position,
      direction: outwardFrom(boxOfItem(item), position),
    }));
    const points = from && to ? squareLine(from, to) : [];
    const line: Line = { run, points, hasGaps: false, marks: [], ends: [undefined, undefined] };
    joinToPort({ line, side: 0 }, start);
    joinToPort({ line, side: 1 }, end);
    this.lines.push(line);
  }

  #areJoined(one: Item, other: Item): boolean {
    return [this.#neighbours.get(one)?.has(other), this.#neighbours.get(other)?.has(one)].includes(true);
  }

  #contact(one: Port, other: Port): void {
    Object.assign(other, { position: one.position, isJoined: true });
    one.isJoined = true;
    this.contacts.push([one, other]);
    this.#neighbours.set(one.item, (this.#neighbours.get(one.item) ?? new Set<Item>()).add(other.item));
  }

  #noteTouching(pair: string, point: Point): void {
    this.source.assumptions.push(`${pair} are joined because they touch at ${describePoint(point)}`);
  }
}
