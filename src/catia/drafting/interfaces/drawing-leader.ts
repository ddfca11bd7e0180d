import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection } from "#catia/automation/interfaces/collection.ts";
import { comInterface, type Extension, enumerator, gap, implement, method, settable, t } from "#com";
import { CatSymbolType } from "../model/enumerations.ts";
import { LEFT_OUT } from "../model/left-out.ts";
import { LeaderFeature, type TextFeature } from "../model/text.ts";
import { NO_CONSTRAINTS } from "./gap-reasons.ts";
import { PartlyReadList, removableItems } from "./members.ts";

const IS_STRAIGHT = "a leader is one straight line from the nearer side of its text";

export class DrawingLeader extends comInterface({
  name: "DrawingLeader",
  base: AnyObject,
  backedBy: LeaderFeature,
  doc: "A line from a text to what it speaks of.",
}) {
  HeadSymbol = settable("What it ends in; at first an open arrow.", CatSymbolType);

  HeadTarget = gap(NO_CONSTRAINTS);
  AllAround = gap(IS_STRAIGHT);
  AnchorPoint = gap(IS_STRAIGHT);
  AnchorSymbol = gap(IS_STRAIGHT);
  Leaders = gap(IS_STRAIGHT);
  NbPoint = gap(IS_STRAIGHT);
  AddPoint = gap(IS_STRAIGHT);
  GetPoint = gap(IS_STRAIGHT);
  GetPoints = gap(IS_STRAIGHT);
  ModifyPoint = gap(IS_STRAIGHT);
  RemovePoint = gap(IS_STRAIGHT);
  NbInterruption = gap(IS_STRAIGHT);
  AddInterruption = gap(IS_STRAIGHT);
  GetInterruptions = gap(IS_STRAIGHT);
  RemoveInterruption = gap(IS_STRAIGHT);
}

export class LeaderList extends PartlyReadList<TextFeature, LeaderFeature> {
  readonly name = "Leaders";
  protected readonly topic = LEFT_OUT.leaders;

  protected get known(): readonly LeaderFeature[] {
    return this.owner.leaders;
  }
}

export class DrawingLeaders extends comInterface({
  name: "DrawingLeaders",
  base: Collection,
  doc: "The leaders of a text.",
}) {
  Item = method("A leader by position or by name.", { index: t.index }, DrawingLeader);
  _NewEnum = enumerator(DrawingLeader);
  Add = method("Adds a leader to a point of the view.", { x: t.double, y: t.double }, DrawingLeader);
  Remove = method("Deletes a leader.", { index: t.index });
}

export const leaderExtensions: Extension[] = [
  implement(DrawingLeader, LeaderFeature, { HeadSymbol: "headSymbol" }),

  implement(DrawingLeaders, LeaderList, {
    ...removableItems,
    Add({ owner }, { x, y }) {
      const { document } = owner;
      return owner.add(
        "leaders",
        document.create(LeaderFeature, { name: document.nextName("Leader"), head: [x, y] }),
      );
    },
  }),
];
