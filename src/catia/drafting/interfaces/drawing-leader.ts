// Leaders and arrows, whose paths are edited alike.
import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection } from "#catia/automation/interfaces/collection.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  gap,
  implement,
  invalidArgument,
  method,
  out,
  property,
  settable,
  t,
} from "#com";
import type { Point } from "#geometry/plane/point.ts";
import { CatSymbolType } from "../model/enumerations.ts";
import { LEFT_OUT } from "../model/left-out.ts";
import { ArrowFeature, LeaderFeature } from "../model/pointer.ts";
import { pathInView } from "../model/rendering/view-shapes.ts";
import type { TextFeature } from "../model/text.ts";
import type { ToleranceFrameFeature } from "../model/tolerance-frame.ts";
import { ViewFeature } from "../model/view.ts";
import { PartlyReadList, parentIsList, removableItems, viewElement } from "./members.ts";

const point = { x: t.double, y: t.double };

/** The members that both interfaces have. */
const PATH = {
  HeadSymbol: () => settable("What its head ends in; at first an open arrow.", CatSymbolType),
  HeadTarget: () => settable("What its head moves with, if anything.", t.nullable(viewElement)),
  NbPoint: () => property("How many points it has. The head is the first.", t.long),
  GetPoint: () =>
    method("One of its points, in the view.", { index: t.long, x: out(t.double), y: out(t.double) }),
  GetPoints: () =>
    method("The x and y of each point. It gives their number.", { points: out(t.array(t.double)) }, t.long),
  AddPoint: () => method("Adds a point after the one at an index.", { index: t.long, ...point }),
  ModifyPoint: () => method("Moves a point.", { index: t.long, ...point }),
  RemovePoint: () => method("Removes a point.", { index: t.long }),
  NbInterruption: () => property("How many gaps it has.", t.long),
  AddInterruption: () =>
    method("Leaves out the part between two points.", {
      x1: t.double,
      y1: t.double,
      x2: t.double,
      y2: t.double,
    }),
  GetInterruptions: () =>
    method(
      "The two points of each gap. It gives the number of gaps.",
      { points: out(t.array(t.double)) },
      t.long,
    ),
  RemoveInterruption: () => method("Closes a gap, or with 0 all of them.", { index: t.long }),
};

export class DrawingLeader extends comInterface({
  name: "DrawingLeader",
  base: AnyObject,
  iid: "59fe66e1-2c53-11d6-be91-000347c379c9",
  backedBy: LeaderFeature,
  doc: "A line from a text or a tolerance frame to what it refers to. Its last point stays at the nearer side of that.",
}) {
  HeadSymbol = PATH.HeadSymbol();
  HeadTarget = PATH.HeadTarget();
  NbPoint = PATH.NbPoint();
  GetPoint = PATH.GetPoint();
  GetPoints = PATH.GetPoints();
  AddPoint = PATH.AddPoint();
  ModifyPoint = PATH.ModifyPoint();
  RemovePoint = PATH.RemovePoint();
  NbInterruption = PATH.NbInterruption();
  AddInterruption = PATH.AddInterruption();
  GetInterruptions = PATH.GetInterruptions();
  RemoveInterruption = PATH.RemoveInterruption();
  AllAround = settable("Whether it has a circle at its last corner.", t.boolean);

  anchoring = gap(
    "a leader is one line from the nearer side of its text",
    "AnchorPoint AnchorSymbol Leaders",
  );
}

export class LeaderList extends PartlyReadList<TextFeature | ToleranceFrameFeature, LeaderFeature> {
  readonly name = "Leaders";
  protected readonly topic = LEFT_OUT.leaders;
  protected readonly known = () => this.owner.leaders;

  add(head: Point): LeaderFeature {
    const { owner } = this;
    const leader = owner.document.create(LeaderFeature, { name: owner.document.nextName("Leader"), head });
    owner.insert(owner.attributeNamed("leaders"), leader);
    return leader;
  }
}

export class DrawingLeaders extends comInterface({
  name: "DrawingLeaders",
  base: Collection,
  iid: "59fe66e3-2c53-11d6-be91-000347c379c9",
  backedBy: LeaderList,
  doc: "The leaders of a text or a tolerance frame.",
}) {
  Item = method("A leader by position or by name.", { index: t.index }, DrawingLeader);
  _NewEnum = enumerator(DrawingLeader);
  Add = method("Adds a leader to a point of the view.", point, DrawingLeader);
  Remove = method("Deletes a leader.", { index: t.index });
}

export class DrawingArrow extends comInterface({
  name: "DrawingArrow",
  base: AnyObject,
  iid: "896efce1-26b0-11d6-be8f-000347c379c9",
  backedBy: ArrowFeature,
  doc: "An arrow in a view.",
}) {
  HeadSymbol = PATH.HeadSymbol();
  HeadTarget = PATH.HeadTarget();
  NbPoint = PATH.NbPoint();
  GetPoint = PATH.GetPoint();
  GetPoints = PATH.GetPoints();
  AddPoint = PATH.AddPoint();
  ModifyPoint = PATH.ModifyPoint();
  RemovePoint = PATH.RemovePoint();
  NbInterruption = PATH.NbInterruption();
  AddInterruption = PATH.AddInterruption();
  GetInterruptions = PATH.GetInterruptions();
  RemoveInterruption = PATH.RemoveInterruption();
  TailSymbol = settable("What its tail ends in; at first nothing.", CatSymbolType);
  TailTarget = settable("What its tail moves with, if anything.", t.nullable(viewElement));
  ScaleOnExtremities = settable("Whether its two symbols grow with the view's scale.", t.boolean);
}

export class ArrowList extends PartlyReadList<ViewFeature, ArrowFeature> {
  readonly name = "Arrows";
  protected readonly topic = LEFT_OUT.annotations;
  protected readonly known = () => this.owner.arrows;
}

export class DrawingArrows extends comInterface({
  name: "DrawingArrows",
  base: Collection,
  iid: "6b0a1bc0-26c8-11d6-be8f-000347c379c9",
  backedBy: ArrowList,
  doc: "The arrows of a view.",
}) {
  Item = method("An arrow by position or by name.", { index: t.index }, DrawingArrow);
  _NewEnum = enumerator(DrawingArrow);
  Add = method(
    "Adds an arrow.",
    { headX: t.double, headY: t.double, tailX: t.double, tailY: t.double },
    DrawingArrow,
  );
  Remove = method("Deletes an arrow.", { index: t.index });
}

type At = { index: number };
type Coordinates = { x: number; y: number };

/** Puts some points in the place of one. */
function replacePoint(line: LeaderFeature, index: number, replace: (old: Point) => Point[]): void {
  const { points } = line;
  if (index === points.length + 1 && !(line instanceof ArrowFeature)) {
    invalidArgument(`the last point of ${line.name} stays at its text`);
  }
  line.points = points.toSpliced(index - 1, 1, ...replace(itemAt(points, index)));
}

const pathBodies = {
  HeadSymbol: "headSymbol",
  HeadTarget: {
    get: (line: LeaderFeature) => line.headTarget,
    set: (line: LeaderFeature, target: LeaderFeature["headTarget"]) => line.attachHead(target),
  },
  NbPoint: (line: LeaderFeature) => pathInView(line).length,
  GetPoint(line: LeaderFeature, { index }: At): Coordinates {
    const [x, y] = itemAt(pathInView(line), index);
    return { x, y };
  },
  GetPoints(line: LeaderFeature) {
    const path = pathInView(line);
    return { points: path.flat(), result: path.length };
  },
  AddPoint(line: LeaderFeature, { index, x, y }: At & Coordinates): void {
    if (index === 0) line.points = [[x, y], ...line.points];
    else replacePoint(line, index, (old) => [old, [x, y]]);
  },
  ModifyPoint: (line: LeaderFeature, { index, x, y }: At & Coordinates) =>
    replacePoint(line, index, () => [[x, y]]),
  RemovePoint: (line: LeaderFeature, { index }: At) => replacePoint(line, index, () => []),
  NbInterruption: ({ interruptions }: LeaderFeature) => interruptions.length,
  AddInterruption(line: LeaderFeature, { x1, y1, x2, y2 }: Record<"x1" | "y1" | "x2" | "y2", number>): void {
    line.interruptions = [
      ...line.interruptions,
      [
        [x1, y1],
        [x2, y2],
      ],
    ];
  },
  GetInterruptions: ({ interruptions }: LeaderFeature) => ({
    points: interruptions.flat(2),
    result: interruptions.length,
  }),
  RemoveInterruption(line: LeaderFeature, { index }: At): void {
    if (index !== 0) itemAt(line.interruptions, index);
    line.interruptions = index === 0 ? [] : line.interruptions.toSpliced(index - 1, 1);
  },
} as const;

export const leaderExtensions: Extension[] = [
  implement(DrawingLeader, LeaderFeature, { ...pathBodies, AllAround: "isAllAround" }),
  implement(DrawingLeaders, LeaderList, { ...removableItems, Add: (list, { x, y }) => list.add([x, y]) }),

  implement(DrawingArrow, ArrowFeature, {
    ...pathBodies,
    TailSymbol: "tailSymbol",
    TailTarget: { get: (arrow) => arrow.tailTarget, set: (arrow, target) => arrow.attachTail(target) },
    ScaleOnExtremities: "scalesSymbols",
  }),
  parentIsList(ArrowFeature, ViewFeature, ArrowList),
  implement(DrawingArrows, ArrowList, {
    ...removableItems,
    Add: ({ owner }, { headX, headY, tailX, tailY }) =>
      owner.add("arrows", owner.make(ArrowFeature, "Arrow", { head: [headX, headY], tail: [tailX, tailY] })),
  }),
];
