import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import {
  type Accessors,
  comInterface,
  type Enumeration,
  type Extension,
  implement,
  invalidArgument,
  method,
  notImplemented,
  quote,
  settable,
  t,
  type ValueOf,
} from "#com";
import type { Font } from "#formats/picture/lettering.ts";
import {
  CatBlankingMode,
  CatJustification,
  CatTextAnchorPosition,
  CatTextFlipMode,
  CatTextFrameType,
  type CatTextProperty,
} from "../model/enumerations.ts";
import { TextFeature } from "../model/text.ts";
import { type Range, WHOLE_TEXT } from "../model/text-runs.ts";
import type { ToleranceFrameFeature } from "../model/tolerance-frame.ts";
import { withOpacity, withoutOpacity } from "./members.ts";

type Lettered = TextFeature | ToleranceFrameFeature;

function asText(owner: Lettered): TextFeature {
  return owner instanceof TextFeature
    ? owner
    : notImplemented("only the font of a tolerance frame can be changed");
}

/** A property of some characters, in the form of a number. */
interface NumberedProperty {
  get(text: Lettered, range: Range): number;
  set(text: Lettered, value: number, range: Range): void;
}

const SWITCHES = [
  "bold",
  "italic",
  "underline",
  "overline",
  "strikethrough",
  "subscript",
  "superscript",
] as const;

function fontProperty(
  read: (font: Font) => number,
  changes: (value: number) => Partial<Font>,
): NumberedProperty {
  return {
    get: (text, range) => read(text.fontIn(range)),
    set: (text, value, range) => text.format(range, changes(value)),
  };
}

function fontSwitch(key: (typeof SWITCHES)[number]): NumberedProperty {
  return fontProperty(
    (font) => Number(font[key]),
    (value) => ({ [key]: value !== 0 }),
  );
}

function choiceProperty<Key extends "frame" | "justification">(
  key: Key,
  { names, name }: Enumeration<TextFeature[Key]>,
): NumberedProperty {
  return {
    get: (text) => names.indexOf(asText(text)[key]),
    set(text, value) {
      asText(text)[key] = names[value] ?? invalidArgument(`${value} is not a ${name} constant`);
    },
  };
}

type PropertyName = ValueOf<typeof CatTextProperty>;

function refuseParagraph(): never {
  return notImplemented("catParagraph is not kept; a line feed starts a new paragraph");
}

const NUMBERED_PROPERTIES: Record<Exclude<PropertyName, "catFontName">, NumberedProperty> = {
  catBold: fontSwitch("bold"),
  catItalic: fontSwitch("italic"),
  catUnderline: fontSwitch("underline"),
  catOverline: fontSwitch("overline"),
  catStrikethrough: fontSwitch("strikethrough"),
  catSubscript: fontSwitch("subscript"),
  catSuperscript: fontSwitch("superscript"),
  catPlain: fontProperty(
    (font) => Number(!SWITCHES.some((key) => font[key])),
    (value) => Object.fromEntries(value === 0 ? [] : SWITCHES.map((key) => [key, false])),
  ),
  catFontSize: fontProperty(
    ({ size }) => Math.round(size),
    (size) => ({ size }),
  ),
  catColor: fontProperty(
    ({ color = 0 }) => withOpacity(color),
    (packed) => ({ color: withoutOpacity(packed) }),
  ),
  catCharSpacing: fontProperty(
    ({ spacing = 0 }) => spacing,
    (spacing) => ({ spacing }),
  ),
  catCharRatio: fontProperty(
    ({ ratio = 100 }) => ratio,
    (ratio) => ({ ratio }),
  ),
  catKerning: fontProperty(
    ({ kerning = false }) => Number(kerning),
    (value) => ({ kerning: value !== 0 }),
  ),
  catParagraph: {
    get: refuseParagraph,
    set(_, value) {
      if (value !== 0) refuseParagraph();
    },
  },
  catBorder: choiceProperty("frame", CatTextFrameType),
  catAlignment: choiceProperty("justification", CatJustification),
};

export function numberedProperty(name: PropertyName): NumberedProperty {
  if (name === "catFontName")
    invalidArgument("a font's name is not a number; use SetFontName and GetFontName");
  return NUMBERED_PROPERTIES[name];
}

/** A frame's name is that of its constant, without `cat`. */
export const frameName = {
  get: ({ frame }: TextFeature): string => frame.slice("cat".length),
  set(text: TextFeature, name: string): void {
    const wanted = `cat${name.replaceAll(" ", "")}`.toLowerCase();
    text.frame =
      CatTextFrameType.names.find((frame) => frame.toLowerCase() === wanted) ??
      notImplemented(`the frame ${quote(name)} is not built in, and standards files are not read`);
  },
};

export class TextProperties extends Facet<Lettered> {
  readonly name = "TextProperties";
}

/** 0 or 1. `true` and `false` are accepted too. */
const onOrOff = t.converted(
  t.typed(t.oneOf(t.long, t.boolean), { output: "number" }),
  Number,
  (value) => value,
);

export class DrawingTextProperties extends comInterface({
  name: "DrawingTextProperties",
  base: AnyObject,
  backedBy: TextProperties,
  doc: "The look of a whole text. A change takes effect at once.",
}) {
  FontName = settable("The font's name. Exports use Arial whatever it is.", t.string);
  FontSize = settable("The height of capitals, in mm.", t.double);
  Color = settable(
    "Red, green, blue and opacity, a byte each from the top.",
    t.integer(-(2 ** 31), 2 ** 32 - 1),
  );
  Bold = settable("1 for bold.", onOrOff);
  Italic = settable("1 for italic.", onOrOff);
  Underline = settable("1 for a line below.", onOrOff);
  Overline = settable("1 for a line above.", onOrOff);
  StrikeThru = settable("1 for a line through it.", onOrOff);
  Subscript = settable("1 for small and lowered.", onOrOff);
  Superscript = settable("1 for small and raised.", onOrOff);
  Justification = settable("How its lines are aligned.", CatJustification);
  AnchorPoint = settable("The point of it that lies at its position.", CatTextAnchorPosition);
  FrameType = settable("The frame around it.", CatTextFrameType);
  ActivateFrame = method("Sets the frame around it.", { type: CatTextFrameType });
  Update = method("Does nothing: changes take effect at once.");
  FrameName = settable("Its frame by name, such as `Rectangle`.", t.string);
  Blanking = settable("Whether it hides what lies behind it.", CatBlankingMode);
  Kerning = settable("1 to move pairs such as AV closer together in PDF and PNG.", onOrOff);
  Mirror = settable("How it is flipped within its box.", CatTextFlipMode);
}

function numbered(name: PropertyName): Accessors<TextProperties, number> {
  return {
    get: ({ owner }) => numberedProperty(name).get(owner, WHOLE_TEXT),
    set: ({ owner }, value) => numberedProperty(name).set(owner, value, WHOLE_TEXT),
  };
}

function ofFont<Key extends keyof Font>(key: Key): Accessors<TextProperties, Font[Key]> {
  return {
    get: ({ owner }) => owner.fontIn(WHOLE_TEXT)[key],
    set: ({ owner }, value) => owner.format(WHOLE_TEXT, { [key]: value }),
  };
}

function ofText<Key extends keyof TextFeature>(key: Key): Accessors<TextProperties, TextFeature[Key]> {
  return {
    get: ({ owner }) => asText(owner)[key],
    set({ owner }, value) {
      asText(owner)[key] = value;
    },
  };
}

export const textPropertiesExtension: Extension = implement(DrawingTextProperties, TextProperties, {
  FontName: ofFont("name"),
  FontSize: ofFont("size"),
  Color: numbered("catColor"),
  Bold: numbered("catBold"),
  Italic: numbered("catItalic"),
  Underline: numbered("catUnderline"),
  Overline: numbered("catOverline"),
  StrikeThru: numbered("catStrikethrough"),
  Subscript: numbered("catSubscript"),
  Superscript: numbered("catSuperscript"),
  Justification: ofText("justification"),
  AnchorPoint: ofText("anchor"),
  FrameType: ofText("frame"),
  ActivateFrame({ owner }, { type }) {
    asText(owner).frame = type;
  },
  Update() {},
  FrameName: {
    get: ({ owner }) => frameName.get(asText(owner)),
    set: ({ owner }, name) => frameName.set(asText(owner), name),
  },
  Blanking: ofText("blanking"),
  Kerning: numbered("catKerning"),
  Mirror: ofText("flip"),
});
