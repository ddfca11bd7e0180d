// The functions of VBA's library that VBScript lacks, by their names in lower case. The names that start with `#`
// are statements: see `syntax/intrinsics.ts`.

import { setValue } from "../access.ts";
import { cannotCreate, Fault, raise, VbError } from "../errors.ts";
import type { Host } from "../macro.ts";
import { err } from "../objects/err.ts";
import { type Callable, constant } from "../objects/procedure.ts";
import { toArray } from "../values/arrays.ts";
import { isTrue, toLong, toNumber, toScalar, toText } from "../values/convert.ts";
import { EMPTY, MISSING, NULL, type Value, type VbObject, valueIn } from "../values/variant.ts";
import { type Builtin, type Builtins, takes, unary, within } from "./builtin.ts";
import { format } from "./format/format.ts";
import { numberedFileFunctions } from "./numbered-files.ts";

const FILE_SYSTEM = "VBA.FileSystem";
/** From an ASCII character to its full-width form. */
const WIDE_OFFSET = 0xfee0;
const ANY = Number.POSITIVE_INFINITY;

const CONSTANTS = {
  ...{ vbnormal: 0, vbreadonly: 1, vbhidden: 2, vbsystem: 4, vbvolume: 8, vbdirectory: 16, vbarchive: 32 },
  ...{
    vbuppercase: 1,
    vblowercase: 2,
    vbpropercase: 3,
    vbwide: 4,
    vbnarrow: 8,
    vbunicode: 64,
    vbfromunicode: 128,
  },
  ...{ vbmethod: 1, vbget: 2, vblet: 4, vbset: 8, vbmodeless: 0, vbmodal: 1, vbback: "\b" },
  ...{ vbhide: 0, vbnormalfocus: 1, vbminimizedfocus: 2, vbmaximizedfocus: 3, vbnormalnofocus: 4 },
};

function convertString(value: Value, conversion: Value): Value {
  if (toScalar(value) === NULL) return NULL;
  const text = toText(value);
  const kind = within(conversion, 0);
  if ((kind === CONSTANTS.vbwide || kind === CONSTANTS.vbnarrow) && /[\u3001-\u30ff\uff61-\uff9f]/.test(text))
    raise(Fault.NotSupported, "StrConv does not change the width of kana");
  switch (kind) {
    case CONSTANTS.vbuppercase:
      return text.toUpperCase();
    case CONSTANTS.vblowercase:
      return text.toLowerCase();
    case CONSTANTS.vbpropercase:
      return text.toLowerCase().replace(/(?<![^\0\t\n\v\f\r ])./gu, (letter) => letter.toUpperCase());
    case CONSTANTS.vbwide:
      return text
        .replace(/[!-~]/g, (narrow) => String.fromCharCode(narrow.charCodeAt(0) + WIDE_OFFSET))
        .replaceAll(" ", "\u3000");
    case CONSTANTS.vbnarrow:
      return text
        .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - WIDE_OFFSET))
        .replaceAll("\u3000", " ");
    default:
      return raise(Fault.NotSupported, "StrConv changes only letter case and width");
  }
}

function callByName(target: Value, name: Value, how: Value, ...args: Value[]): Value {
  const [object, member, kind] = [setValue(target), toText(name), within(how, 1, 8)];
  if (kind < CONSTANTS.vblet) return object.get(member, args);
  if (args.length === 0) raise(Fault.ArgumentNotOptional);
  object.put(member, args.slice(0, -1), valueIn(args.at(-1)), kind === CONSTANTS.vbset);
  return EMPTY;
}

function firstThatHolds(...pairs: Value[]): Value {
  if (pairs.length % 2 !== 0) raise(Fault.InvalidCall, "Switch takes pairs of a condition and a value");
  const place = pairs.findIndex((condition, at) => at % 2 === 0 && isTrue(condition));
  return place < 0 ? NULL : (pairs[place + 1] ?? EMPTY);
}

function gap(reason: string): Builtin {
  return takes(1, ANY, () => raise(Fault.NotSupported, reason));
}

const NO_REGISTRY = gap("there is no registry");
const ONE_FOLDER = gap("the current folder cannot be changed; use whole paths");

const PLAIN_FUNCTIONS: Builtins = {
  format: takes(1, 4, format),
  strconv: takes(2, 3, convertString),
  choose: takes(2, ANY, (index, ...choices) => choices[Math.trunc(toNumber(index)) - 1] ?? NULL),
  switch: takes(2, ANY, firstThatHolds),
  callbyname: takes(3, ANY, callByName),
  iserror: unary((value) => value === MISSING),
  error: takes(0, 1, (number?: Value) => {
    if (number === undefined) return err.get("Description", []);
    return toLong(number) === 0 ? "" : new VbError(toLong(number)).state.description;
  }),
  beep: takes(0, 0, () => EMPTY),
  shell: gap("a script cannot start a process"),
  sendkeys: gap("there is no window to send keys to"),
  appactivate: gap("there is no window to activate"),
  setattr: gap("the attributes of files cannot be changed"),
  ...{ chdir: ONE_FOLDER, chdrive: ONE_FOLDER },
  ...{ getsetting: NO_REGISTRY, savesetting: NO_REGISTRY, deletesetting: NO_REGISTRY },
};

function fileFunctions(system: () => VbObject): Builtins {
  const member = (name: string, min: number, max = min): Builtin =>
    takes(min, max, (...args) => system().get(name, args));
  /** What `Dir` has yet to give, last first. */
  let found: Value[] | undefined;
  return {
    dir: takes(0, 2, (pattern?: Value, attributes?: Value) => {
      if (pattern !== undefined) found = toArray(system().get("Dir", [pattern, attributes])).items.reverse();
      const name = (
        found ?? raise(Fault.InvalidCall, "Dir needs a path at first, and after its last name")
      ).pop();
      if (name === undefined) found = undefined;
      return name ?? "";
    }),
    kill: member("Kill", 1),
    mkdir: member("MkDir", 1),
    rmdir: member("RmDir", 1),
    filecopy: member("FileCopy", 2),
    filelen: member("FileLen", 1),
    filedatetime: member("FileDateTime", 1),
    getattr: member("GetAttr", 1),
    curdir: member("CurDir", 0, 1),
    environ: member("Environ", 1),
    "#name": member("Name", 2),
  };
}

/** Making the table must not use the host, because the compiler makes one to learn the names. */
export function vbaFunctions(host: Host): Record<string, Callable> {
  let made: VbObject | undefined;
  const system = (): VbObject => {
    made ??= host.createObject(FILE_SYSTEM) ?? cannotCreate(FILE_SYSTEM);
    return made;
  };
  const constants = Object.entries(CONSTANTS).map(([name, value]) => [name, constant(value)]);
  return {
    ...Object.fromEntries(constants),
    ...PLAIN_FUNCTIONS,
    ...fileFunctions(system),
    ...numberedFileFunctions(system),
  };
}
