// The language's own functions and constants, by their names in lower case.
import { Fault, raise } from "../errors.ts";
import { parts } from "../parts.ts";
import { long } from "../values/numbers.ts";
import type { Value } from "../values/variant.ts";
import { type Builtin, type Builtins, takes } from "./builtin.ts";

const HOST_FACTS: Builtins = {
  loadpicture: takes(1, 1, () => raise(Fault.NotSupported, "LoadPicture needs a screen, and there is none")),
  scriptengine: takes(0, 0, () => "VBScript"),
  scriptenginemajorversion: takes(0, 0, () => long(5)),
  scriptengineminorversion: takes(0, 0, () => long(8)),
  scriptenginebuildversion: takes(0, 0, () => long(16384)),
};

/** The functions that need nothing but their arguments. A family is loaded when one of its names is used. */
export const FAMILIES: readonly (readonly [load: () => Builtins, names: string])[] = [
  [() => parts.arrays().arrayFunctions, `array lbound ubound join filter`],
  [
    () => parts.characters().characterFunctions,
    `chr asc chrw ascw string escape unescape chrb ascb lenb leftb rightb midb instrb`,
  ],
  [
    () => parts.conversion().conversionFunctions,
    `cbool cbyte cint clng csng cdbl ccur cdate cstr hex oct isarray isobject isempty isnull
      isnumeric isdate vartype typename`,
  ],
  [
    () => parts.dates().dateFunctions,
    `now date time timer year month day hour minute second weekday monthname weekdayname dateserial
      timeserial datevalue timevalue dateadd datediff datepart`,
  ],
  [
    () => parts.formatting().formattingFunctions,
    `formatnumber formatcurrency formatpercent formatdatetime getlocale setlocale`,
  ],
  [() => parts.math().mathFunctions, `abs int fix sgn round sqr log exp sin cos tan atn rnd randomize rgb`],
  [
    () => parts.strings().stringFunctions,
    `len mid left right instr instrrev lcase ucase ltrim rtrim trim space strreverse strcomp replace
      split`,
  ],
  [() => HOST_FACTS, Object.keys(HOST_FACTS).join(" ")],
];

const FAMILY_NAMES = FAMILIES.map(([, names]) => ` ${names.replaceAll("\n", " ")} `);

export function functionNamed(key: string): Builtin | undefined {
  const place = FAMILY_NAMES.findIndex((names) => names.includes(` ${key} `));
  const family = FAMILIES[place]?.[0]();
  return family && Object.hasOwn(family, key) ? family[key] : undefined;
}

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
