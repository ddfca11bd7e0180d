// The language's own functions and constants, by their names in lower case.
import { Fault, raise } from "../errors.ts";
import { long } from "../values/numbers.ts";
import type { Value } from "../values/variant.ts";
import { arrayFunctions } from "./arrays.ts";
import { type Builtins, takes } from "./builtin.ts";
import { characterFunctions } from "./characters.ts";
import { conversionFunctions } from "./conversion.ts";
import { dateFunctions } from "./dates.ts";
import { formattingFunctions } from "./formatting.ts";
import { mathFunctions } from "./math.ts";
import { stringFunctions } from "./strings.ts";

/** The built-in functions that need nothing but their arguments. */
export const FUNCTIONS: Builtins = {
  ...arrayFunctions,
  ...characterFunctions,
  ...conversionFunctions,
  ...dateFunctions,
  ...formattingFunctions,
  ...mathFunctions,
  ...stringFunctions,
  loadpicture: takes(1, 1, () => raise(Fault.NotSupported, "LoadPicture needs a screen, and there is none")),
  scriptengine: takes(0, 0, () => "VBScript"),
  scriptenginemajorversion: takes(0, 0, () => long(5)),
  scriptengineminorversion: takes(0, 0, () => long(8)),
  scriptenginebuildversion: takes(0, 0, () => long(16384)),
};

/** Names for the numbers that count up from `first`. */
function counting(first: number, names: string, step = 1): Record<string, number> {
  return Object.fromEntries(names.split(" ").map((name, place) => [`vb${name}`, first + place * step]));
}

export const CONSTANTS: Record<string, Value> = {
  ...counting(0, "empty null integer long single double currency date string object error boolean variant"),
  ...counting(13, "dataobject decimal"),
  vbbyte: 17,
  vbarray: 8192,
  ...counting(-2, "usedefault true false"),
  ...counting(0, "binarycompare textcompare databasecompare"),
  ...counting(0, "usesystemdayofweek sunday monday tuesday wednesday thursday friday saturday"),
  ...counting(0, "usesystem firstjan1 firstfourdays firstfullweek"),
  ...counting(0, "generaldate longdate shortdate longtime shorttime"),
  ...counting(0, "okonly okcancel abortretryignore yesnocancel yesno retrycancel"),
  ...counting(1, "ok cancel abort retry ignore yes no"),
  ...counting(16, "critical question exclamation information", 16),
  ...counting(0, "defaultbutton1 defaultbutton2 defaultbutton3 defaultbutton4", 256),
  ...counting(0, "applicationmodal systemmodal", 4096),
  vbmsgboxhelpbutton: long(0x4000),
  vbmsgboxsetforeground: 0x10000,
  vbmsgboxright: 0x80000,
  vbmsgboxrtlreading: 0x100000,
  vbobjecterror: 0x80040000 | 0,
  vbblack: long(0),
  vbred: long(0xff),
  vbgreen: 0xff00,
  vbyellow: 0xffff,
  vbblue: 0xff0000,
  vbmagenta: 0xff00ff,
  vbcyan: 0xffff00,
  vbwhite: 0xffffff,
  vbcr: "\r",
  vblf: "\n",
  vbcrlf: "\r\n",
  vbnewline: "\r\n",
  vbformfeed: "\f",
  vbtab: "\t",
  vbverticaltab: "\v",
  vbnullchar: "\0",
  vbnullstring: "",
};

/** Exported modules get these from the Scripting library. VBScript lacks them, so their names stay free. */
export const SCRIPTING_CONSTANTS: Record<string, Value> = {
  forreading: 1,
  forwriting: 2,
  forappending: 8,
  tristatefalse: 0,
  tristatetrue: -1,
  tristateusedefault: -2,
  binarycompare: 0,
  textcompare: 1,
};
