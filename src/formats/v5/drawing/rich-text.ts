// A drawing's texts are kept in a dialect of RTF: it has no header, and its font sizes are in micrometres.

import { damaged } from "../../format-error.ts";
import type { Font } from "../../picture/lettering.ts";
import type { Alignment } from "../../picture/picture.ts";

/** Only what the text states. Black is left out. */
type V5Font = Partial<Font>;

export interface V5Run {
  readonly text: string;
  readonly font: V5Font;
  /** Which of the text's variables it shows, counted from 1. */
  readonly variable: number | undefined;
}

export interface V5RichText {
  readonly runs: readonly V5Run[];
  readonly alignment: Alignment;
  /** Whether it is formatted in some way that was not read. */
  readonly hasOtherFormats: boolean;
}

/** What holds until the end of a pair of braces. */
interface Group {
  font: V5Font;
  holds: "text" | "fonts" | "colors" | "nothing";
  variable: number | undefined;
}

const MAX_DEPTH = 32;
const MAX_ASCII = 0x7f;
const MICROMETRES = 1000;
/** A control word, a byte in hexadecimal, an escaped character, a brace, or plain text. */
const TOKEN = /\\([a-z]+)(-?\d{1,9})? ?|\\'([\da-f]{2})|\\(.)|([{}])|([^\\{}]+)/gisy;

const CHARACTERS = new Map(Object.entries({ par: "\n", line: "\n", tab: "\t" }));
const ALIGNMENTS = new Map(Object.entries({ ql: "left", qc: "center", qr: "right" } as const));
const SWITCHES = new Map(Object.entries({ b: "bold", i: "italic", ul: "underline" } as const));
const COLOR_SHIFTS = new Map(Object.entries({ red: 16, green: 8, blue: 0 }));

class RichTextReader implements V5RichText {
  readonly runs: V5Run[] = [];
  alignment: Alignment = "left";
  hasOtherFormats = false;
  #group: Group = { font: {}, holds: "text", variable: undefined };
  readonly #outerGroups: Group[] = [];
  readonly #fontNames = new Map<number, string>();
  #fontBeingNamed = 0;
  readonly #colors: number[] = [];
  #color = 0;
  #lastFont: V5Font = {};
  /** A character that is given by its number is followed by a plain one, for readers that lack it. */
  #expectsFallback = false;

  constructor(source: string) {
    let length = 0;
    for (const [token, word, number, byte, escaped, brace, text = ""] of source.matchAll(TOKEN)) {
      length += token.length;
      if (word) this.#controlWord(word, number === undefined ? undefined : Number(number));
      else if (byte) this.#writeByte(Number.parseInt(byte, 16));
      else if (escaped) this.#escape(escaped);
      else if (brace) this.#nest(brace);
      else this.#write(text);
    }
    if (length < source.length || this.#outerGroups.length > 0) damaged("a text is cut short");
  }

  #nest(brace: string): void {
    this.#expectsFallback = false;
    if (brace === "}") this.#closeGroup();
    else if (this.#outerGroups.push(this.#group) > MAX_DEPTH) damaged("a text is nested too deeply");
    else this.#group = { ...this.#group };
  }

  #closeGroup(): void {
    const { variable } = this.#group;
    this.#group = this.#outerGroups.pop() ?? damaged("a text has a brace too many");
    // A field that shows nothing yet, as in a blank title block, keeps its place and its font.
    const endsField = variable !== undefined && variable !== this.#group.variable;
    if (endsField && this.runs.at(-1)?.variable !== variable) {
      this.runs.push({ text: "", font: this.#lastFont, variable });
    }
  }

  #escape(character: string): void {
    if (character === "*") this.#group.holds = "nothing";
    else if ("\\{}".includes(character)) this.#write(character);
    else damaged("a text has an unknown escape");
  }

  /** No code page is stated, so a byte beyond ASCII is known only where it stands in for another character. */
  #writeByte(code: number): void {
    if (code > MAX_ASCII && !this.#expectsFallback) damaged("a text has a letter of an unknown code page");
    this.#write(String.fromCharCode(code));
  }

  #write(written: string): void {
    const text = this.#expectsFallback ? written.slice(1) : written;
    this.#expectsFallback = false;
    const { holds, font, variable } = this.#group;
    if (holds === "fonts") this.#fontNames.set(this.#fontBeingNamed, text.replace(/;$/, ""));
    else if (holds === "colors") this.#colors.push(this.#color);
    else if (holds === "text") {
      const last = this.runs.at(-1);
      const continues = last !== undefined && last.font === font && last.variable === variable;
      if (continues) this.runs.pop();
      this.runs.push({ text: continues ? last.text + text : text, font, variable });
    }
  }

  #controlWord(word: string, number: number | undefined): void {
    const group = this.#group;
    const character = CHARACTERS.get(word);
    const shift = COLOR_SHIFTS.get(word);
    if (character) this.#write(character);
    else if (word === "u" && number !== undefined) {
      this.#write(String.fromCharCode(number));
      this.#expectsFallback = true;
    } else if (word === "fonttbl") group.holds = "fonts";
    else if (word === "colortbl") group.holds = "colors";
    else if (word === "f" && group.holds === "fonts") this.#fontBeingNamed = number ?? 0;
    else if (shift !== undefined)
      this.#color = (this.#color & ~(0xff << shift)) | (((number ?? 0) & 0xff) << shift);
    else if (word === "dsindex") this.#numberField(number);
    else if (word !== "field" && word !== "fldrslt") this.#format(word, number);
  }

  /** A field's number has braces of its own, within those of the field. */
  #numberField(number: number | undefined): void {
    const field = this.#outerGroups.at(-1);
    if (field) field.variable = number;
  }

  #format(word: string, number = 1): void {
    const alignment = ALIGNMENTS.get(word);
    const key = SWITCHES.get(word);
    if (alignment) this.alignment = alignment;
    else if (key) this.#changeFont({ [key]: number !== 0 });
    else if (word === "fs" && number > 0) this.#changeFont({ size: number / MICROMETRES });
    else if (word === "f" && this.#fontNames.has(number))
      this.#changeFont({ name: this.#fontNames.get(number) });
    else if (word === "cf") this.#changeFont({ color: this.#colors[number - 1] || undefined });
    else if (word !== "expnd" || number !== 0) this.hasOtherFormats = true;
    this.#lastFont = this.#group.font;
  }

  #changeFont(changes: V5Font): void {
    const entries = Object.entries({ ...this.#group.font, ...changes });
    this.#group.font = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  /** An empty text has a font too, which it keeps when it is filled in. */
  get runsOrEmptyRun(): readonly V5Run[] {
    return this.runs.length > 0 ? this.runs : [{ text: "", font: this.#lastFont, variable: undefined }];
  }
}

export function readRichText(source: string): V5RichText {
  const { runsOrEmptyRun: runs, alignment, hasOtherFormats } = new RichTextReader(source);
  return { runs, alignment, hasOtherFormats };
}
