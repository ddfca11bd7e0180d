import { ScalarParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import type { ValueOf } from "#com";
import type { Font } from "#formats/picture/lettering.ts";
import { minus, type Point, plus } from "#geometry/plane/point.ts";
import { FULL_TURN, radians } from "#geometry/scalars.ts";
import { type Attribute, attr } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { distanceAttribute, pointAttribute } from "#model/lengths.ts";
import { unlessBroken } from "#model/links.ts";
import { instancesOf } from "#model/pointing.ts";
import { deleteFeature } from "#model/tree.ts";
import { requireRead } from "#model/unread.ts";
import { placeToFollow, shiftOf } from "./attachment.ts";
import {
  CatBlankingMode,
  CatJustification,
  CatTextAnchorPosition,
  CatTextFlipMode,
  CatTextFrameType,
} from "./enumerations.ts";
import { LEFT_OUT } from "./left-out.ts";
import { asRatio, ViewParameter } from "./make-up.ts";
import type { LeaderFeature } from "./pointer.ts";
import {
  fontOf,
  isRunList,
  mergeRuns,
  type Range,
  type Run,
  requireFont,
  showRuns,
  splitRuns,
  versionOfRuns,
} from "./text-runs.ts";

/** CATIA's constant for each way of aligning lines. */
export const JUSTIFICATIONS = { left: "catLeft", center: "catCenter", right: "catRight" } as const;

/** Part of a text that shows the value of something else. */
export class TextFieldFeature extends Feature {
  declare source: Feature | null;
  /** How its run refers to it. Unlike an id, it is the same in a copy. */
  declare key: number;

  static {
    defineFeature(TextFieldFeature, "DrawingTextField", {
      source: attr.link("Feature"),
      key: attr.integer(),
    });
  }

  /** A broken link only gives a warning, and the text keeps the value that it last showed. */
  protected get reachableSource(): Feature | null | undefined {
    return unlessBroken(this, () => this.source);
  }

  /** What it shows now, unless its source is gone. */
  get shown(): string | undefined {
    return undefined;
  }
}

/** A text. An instance of one is what a placed symbol says in its place. */
export class TextFeature extends GraphicFeature {
  /** What it says, with each field as it was when the text was last edited. */
  declare runs: readonly Run[];
  declare fields: readonly TextFieldFeature[];
  declare leaders: readonly LeaderFeature[];
  /** Where its anchor is, in the view's coordinates. */
  declare position: Point;
  declare anchor: ValueOf<typeof CatTextAnchorPosition>;
  declare angle: number;
  /** Whether its angle counts from the view's axis, or else from the sheet's. */
  declare turnsWithView: boolean;
  declare justification: ValueOf<typeof CatJustification>;
  /** Zero for a text that breaks only at its own line ends. */
  declare wrappingWidth: number;
  declare frame: ValueOf<typeof CatTextFrameType>;
  /** Whether each placed copy of its symbol can say something else. */
  declare isModifiable: boolean;
  /** Whether it hides what lies behind it. */
  declare blanking: ValueOf<typeof CatBlankingMode>;
  declare flip: ValueOf<typeof CatTextFlipMode>;
  /** What it moves with, and where that was at first. */
  declare target: Feature | null;
  declare targetStart: Point;

  static {
    defineFeature(
      TextFeature,
      "DrawingText",
      {
        runs: { ...attr.data(isRunList, []), versionOf: versionOfRuns },
        fields: attr.components("DrawingTextField"),
        leaders: attr.components("DrawingLeader"),
        position: pointAttribute(),
        anchor: attr.choice(CatTextAnchorPosition.names, "catTopLeft"),
        angle: attr.double(),
        turnsWithView: attr.boolean(true),
        justification: attr.choice(CatJustification.names, "catLeft"),
        wrappingWidth: distanceAttribute(),
        frame: attr.choice(CatTextFrameType.names, "catNone"),
        isModifiable: attr.boolean(),
        blanking: attr.choice(CatBlankingMode.names, "catBlankingInactive", { since: 2 }),
        flip: attr.choice(CatTextFlipMode.names, "catTextNoFlip", { since: 2 }),
        target: attr.link("Feature", { since: 2 }),
        targetStart: { ...pointAttribute(), since: 2 },
      },
      { runs: { show: showRuns } },
    );
  }

  /** Its angle in radians. CATIA documents radians, but its own frame macros give -90 for a quarter turn. */
  get turn(): number {
    return Math.abs(this.angle) > FULL_TURN + 0.01 ? radians(this.angle) : this.angle;
  }

  /** Its position, moved as far as its target has. */
  get place(): Point {
    return this.target ? plus(this.position, shiftOf(this.target, this.targetStart)) : this.position;
  }

  set place(place: Point) {
    this.position = minus(place, shiftOf(this.target, this.targetStart));
  }

  attach(target: Feature | null): void {
    const { place } = this;
    this.targetStart = placeToFollow(this, target);
    this.target = target;
    this.position = place;
  }

  /** It stays where it is when its target is deleted. */
  override extract(attribute: Attribute, item: Feature): void {
    if (attribute.name === "target") this.attach(null);
    else super.extract(attribute, item);
  }

  /** Its runs, with each field's current value. */
  get shownRuns(): readonly Run[] {
    const fields = [...this.fields, ...(this.reference?.fields ?? [])];
    if (fields.length === 0) return this.runs;
    const values = new Map<number | undefined, string | undefined>(
      fields.map((field) => [field.key, field.shown]),
    );
    return this.runs.map((run) => ({ ...run, text: values.get(run.field) ?? run.text }));
  }

  get text(): string {
    return this.shownRuns.map((run) => run.text).join("");
  }

  /** The new text has the font that the old one began with. */
  set text(text: string) {
    const { field: _field, ...font } = this.runs[0] ?? {};
    this.#store([{ ...font, text }]);
  }

  /** What its fields show the values of. */
  get sources(): Feature[] {
    requireRead(this, LEFT_OUT.links);
    return this.fields.flatMap(({ source }) => source ?? []);
  }

  /** The font of a range's first character. */
  fontIn(range: Range): Font {
    requireRead(this, LEFT_OUT.formats);
    const [before, inside] = splitRuns(this.shownRuns, range);
    return fontOf(inside[0] ?? before.at(-1));
  }

  format(range: Range, changes: Partial<Font>): void {
    requireFont(changes);
    const [before, inside, after] = splitRuns(this.shownRuns, range);
    this.#store([...before, ...inside.map((run) => ({ ...run, ...changes })), ...after]);
  }

  /** Puts a field in the place of a range, which may be empty. */
  insertField(range: Range, field: TextFieldFeature): void {
    const [before, inside, after] = splitRuns(this.shownRuns, range);
    const neighbour = inside[0] ?? before.at(-1) ?? after[0];
    field.key = 1 + this.runs.reduce((max, run) => Math.max(max, run.field ?? 0), 0);
    this.add("fields", field);
    this.#store([...before, { ...neighbour, text: field.shown ?? "", field: field.key }, ...after]);
  }

  override beforeDelete(): void {
    for (const instance of instancesOf(this)) deleteFeature(instance);
  }

  #store(runs: readonly Run[]): void {
    const used = new Set(runs.map((run) => run.field));
    for (const field of this.fields.filter(({ key }) => !used.has(key))) deleteFeature(field);
    this.runs = mergeRuns(runs);
  }
}

/** Part of a text that shows a parameter's value. */
export class ParameterFieldFeature extends TextFieldFeature {
  static {
    defineFeature(ParameterFieldFeature, "DrawingParameterField", {});
  }

  override get shown(): string | undefined {
    const source = this.reachableSource;
    if (source instanceof ViewParameter && source.property === "Scale") return asRatio(source.value);
    return source instanceof ScalarParameter ? source.show() : undefined;
  }
}
