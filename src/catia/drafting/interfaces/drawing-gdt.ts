import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection } from "#catia/automation/interfaces/collection.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  fail,
  implement,
  invalidArgument,
  method,
  property,
  settable,
  t,
} from "#com";
import { LEFT_OUT } from "../model/left-out.ts";
import { type Range, WHOLE_TEXT } from "../model/text-runs.ts";
import { CHARACTERISTICS, MAX_DATUMS, ToleranceFrameFeature } from "../model/tolerance-frame.ts";
import { ViewFeature } from "../model/view.ts";
import { DrawingLeaders, LeaderList } from "./drawing-leader.ts";
import { coordinates, PartlyReadList, parentIsList, removableItems } from "./members.ts";
import { DrawingTextProperties, TextProperties } from "./text-properties.ts";

/** Some characters of one of a frame's texts. */
class TextRange extends Facet<ToleranceFrameFeature> {
  readonly name = "TextRange";

  constructor(
    frame: ToleranceFrameFeature,
    readonly cell: readonly [row: number, cell: number],
    public range: Range = WHOLE_TEXT,
  ) {
    super(frame);
  }

  get #whole(): string {
    return this.owner.textAt(...this.cell) ?? fail(`${this.owner.name} no longer has a row ${this.cell[0]}`);
  }

  get text(): string {
    return this.#whole.slice(this.range.start, this.range.end);
  }

  set text(text: string) {
    const { start, end } = this.range;
    this.owner.setTextAt(...this.cell, this.#whole.slice(0, start) + text + this.#whole.slice(end));
    if (end !== WHOLE_TEXT.end) this.range = { start, end: start + text.length };
  }
}

export class DrawingTextRange extends comInterface({
  name: "DrawingTextRange",
  base: AnyObject,
  iid: "2fad86fa-293f-11d3-ad44-006094eb80b5",
  backedBy: TextRange,
  doc: "Some characters of a text in a tolerance frame. They count from 1.",
}) {
  Text = settable("The characters.", t.string);
  Start = property("Where the first is in the whole text.", t.long);
  Length = property("How many there are.", t.long);
  InsertBefore = method("Adds characters at its start.", { text: t.string });
  InsertAfter = method("Adds characters at its end.", { text: t.string });
  GetTextRange = method(
    "A part of it, from one character to another.",
    { first: t.long, last: t.long },
    t.named("DrawingTextRange"),
  );
  TextProperties = property("The look of the whole frame.", DrawingTextProperties);
}

const SYMBOLS = CHARACTERISTICS.map(
  (name, index) => `${index + 1} ${name.replace(/[A-Z]/, " $&").toLowerCase()}`,
);

export class DrawingGDT extends comInterface({
  name: "DrawingGDT",
  base: AnyObject,
  iid: "e2fcd0b5-d181-4ffc-9793-6a53c4e0384c",
  backedBy: ToleranceFrameFeature,
  doc: "A geometrical tolerance frame. Its rows count from 1.",
}) {
  x = settable("Where the middle of its first row's left side is in the view, in mm.", t.double);
  y = settable("Where the middle of its first row's left side is in the view, in mm.", t.double);
  Angle = settable("How far it is turned, in radians anticlockwise.", t.double);
  RowNumber = property("How many rows it has.", t.long);
  GetReferenceNumber = method("How many datums a row has.", { row: t.long }, t.long);
  GetToleranceType = method(`The symbol of a row: ${SYMBOLS.join(", ")}.`, { row: t.long }, t.long);
  SetToleranceType = method("Sets the symbol of a row, or of a new last one. The symbol 0 removes the row.", {
    row: t.long,
    symbol: t.integer(0, CHARACTERISTICS.length),
  });
  GetTextRange = method(
    "A row's tolerance (0) or one of its datums (1 to 3). Row 0 has the texts above (0) and below (1).",
    { row: t.long, cell: t.long },
    t.nullable(DrawingTextRange),
  );
  TextProperties = property("Its font.", DrawingTextProperties);
  Leaders = property("The lines from it to what it refers to.", DrawingLeaders);
}

export class ToleranceFrameList extends PartlyReadList<ViewFeature, ToleranceFrameFeature> {
  readonly name = "GDTs";
  protected readonly topic = LEFT_OUT.annotations;
  protected readonly known = () => this.owner.toleranceFrames;
}

export class DrawingGDTs extends comInterface({
  name: "DrawingGDTs",
  base: Collection,
  iid: "cd240cdd-c660-4cc1-a496-65a7685f3709",
  backedBy: ToleranceFrameList,
  doc: "The geometrical tolerance frames of a view.",
}) {
  Item = method("A frame by position or by name.", { index: t.index }, DrawingGDT);
  _NewEnum = enumerator(DrawingGDT);
  Add = method(
    "Adds a frame with a leader. In its text, a vertical bar comes before each datum.",
    {
      leaderX: t.double,
      leaderY: t.double,
      x: t.double,
      y: t.double,
      symbol: t.integer(1, CHARACTERISTICS.length),
      text: t.string,
    },
    DrawingGDT,
  );
  Remove = method("Deletes a frame.", { index: t.index });
}

export const toleranceFrameExtensions: Extension[] = [
  implement(DrawingGDT, ToleranceFrameFeature, {
    ...coordinates,
    Angle: "angle",
    RowNumber: ({ rows }) => rows.length,
    GetReferenceNumber: ({ rows }, { row }) => itemAt(rows, row).cells.slice(1).filter(Boolean).length,
    GetToleranceType: ({ rows }, { row }) => itemAt(rows, row).symbol,
    SetToleranceType: (frame, { row, symbol }) => frame.setSymbol(row, symbol),
    GetTextRange: (frame, { row, cell }) =>
      frame.textAt(row, cell) === undefined ? null : new TextRange(frame, [row, cell]),
    TextProperties: (frame) => TextProperties.of(frame),
    Leaders: (frame) => LeaderList.of(frame),
  }),
  parentIsList(ToleranceFrameFeature, ViewFeature, ToleranceFrameList),

  implement(DrawingGDTs, ToleranceFrameList, {
    ...removableItems,
    Add({ owner }, { leaderX, leaderY, x, y, symbol, text }) {
      const cells = text.split("|");
      if (cells.length > MAX_DATUMS + 1) invalidArgument(`a row has at most ${MAX_DATUMS} datums`);
      const values = { position: [x, y] as const, rows: [{ symbol, cells }] };
      const frame = owner.add(
        "toleranceFrames",
        owner.make(ToleranceFrameFeature, "Geometrical Tolerance", values),
      );
      LeaderList.of(frame).add([leaderX, leaderY]);
      return frame;
    },
  }),

  implement(DrawingTextRange, TextRange, {
    Text: "text",
    Start: ({ range }) => range.start + 1,
    Length: ({ text }) => text.length,
    InsertBefore(self, { text }) {
      self.text = text + self.text;
    },
    InsertAfter(self, { text }) {
      self.text += text;
    },
    GetTextRange({ owner, cell, range: { start }, text }, { first, last }) {
      if (first < 1 || last < first || last > text.length) {
        invalidArgument(`the characters ${first} to ${last} are not in a text of ${text.length}`);
      }
      return new TextRange(owner, cell, { start: start + first - 1, end: start + last });
    },
    TextProperties: ({ owner }) => TextProperties.of(owner),
  }),
];

declare module "#com" {
  interface NamedInterfaces {
    DrawingTextRange: typeof DrawingTextRange;
  }
}
