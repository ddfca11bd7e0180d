// The names of the functions that VBA has and VBScript has not. Any that the library does not implement is a gap,
// and not a name that the macro forgot to declare.
import { Fault, raise } from "../errors.ts";
import { takes } from "../library/builtin.ts";
import type { Callable } from "../objects/procedure.ts";

const MAX_ARGUMENTS = 60;

const NEED_ARGUMENTS = `
  AppActivate CallByName CDec ChDir ChDrive Choose CLngLng CLngPtr CVDate CVErr DDB DeleteSetting Environ EOF
  FileAttr FileCopy FileDateTime FileLen Format FV GetAllSettings GetAttr GetSetting Input InputB IPmt IRR IsError Kill
  Loc LOF MIRR MkDir NPer NPV ObjPtr Partition Pmt PPmt PV QBColor Rate RmDir SaveSetting Seek SendKeys SetAttr Shell
  SLN StrConv StrPtr Switch SYD VarPtr`;

/** Their bare names are calls. */
const NEED_NONE = "Beep CurDir Dir Erl FreeFile IMEStatus";

function gapsFor(names: string, min: number): [string, Callable][] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => [
      name.toLowerCase(),
      takes(min, MAX_ARGUMENTS, () => raise(Fault.NotSupported, `VBA has ${name}, but macrohost does not`)),
    ]);
}

export function missingFunctions(): Record<string, Callable> {
  return Object.fromEntries([...gapsFor(NEED_ARGUMENTS, 1), ...gapsFor(NEED_NONE, 0)]);
}
