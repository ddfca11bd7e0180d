import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection } from "#catia/automation/interfaces/collection.ts";
import { comInterface, type Extension, enumerator, gap, implement, method, settable, t } from "#com";
import { CatSymbolType } from "../model/enumerations.ts";
import { LEFT_OUT } from "../model/left-out.ts";
import { LeaderFeature, type TextFeature } from "../model/text.ts";
import { NO_CONSTRAINTS, PartlyReadList, removableItems } from "./members.ts";

const IS_STRAIGHT = "a leader is one straight line from the nearer side of its text";

export class DrawingLeader extends comInterface({
  name: "DrawingLeader",
  base: AnyObject,
  backedBy: LeaderFeature,
  doc: "A line from a text to what it refers to.",
}) {
  HeadSymbol = settable("What it ends in; at first an open arrow.", CatSymbolType);

  HeadTarget = gap(NO_CONSTRAINTS);
  bends = gap(
    IS_STRAIGHT,
    `AllAround AnchorPoint AnchorSymbol Leaders NbPoint AddPoint GetPoint GetPoints ModifyPoint RemovePoint
    NbInterruption AddInterruption GetInterruptions RemoveInterruption`,
  );
}

export class LeaderList extends PartlyReadList<TextFeature, LeaderFeature> {
  readonly name = "Leaders";
  protected readonly topic = LEFT_OUT.leaders;
  protected readonly known = () => this.owner.leaders;
}

export class DrawingLeaders extends comInterface({
  name: "DrawingLeaders",
  base: Collection,
  backedBy: LeaderList,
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
      const name = document.nextName("Leader");
      return owner.add("leaders", document.create(LeaderFeature, { name, head: [x, y] }));
    },
  }),
];
