// Calls with `name:=value`, to a callee that is known only as the macro runs.
import { Fault, raise } from "../errors.ts";
import { NameTable } from "../names.ts";
import type { Scope } from "../scope.ts";
import { type Argument, isObject, type Value, type VbObject } from "../values/variant.ts";

/** The parameters of the runtime's own functions and methods, as VBA names them. */
const PARAMETERS = new NameTable({
  MsgBox: "Prompt Buttons Title HelpFile Context",
  InputBox: "Prompt Title Default XPos YPos HelpFile Context",
  CreateObject: "Class ServerName",
  GetObject: "PathName Class",
  DateAdd: "Interval Number Date",
  DateDiff: "Interval Date1 Date2 FirstDayOfWeek FirstWeekOfYear",
  DatePart: "Interval Date FirstDayOfWeek FirstWeekOfYear",
  DateSerial: "Year Month Day",
  TimeSerial: "Hour Minute Second",
  Dir: "PathName Attributes",
  FileCopy: "Source Destination",
  Kill: "PathName",
  MkDir: "Path",
  RmDir: "Path",
  Filter: "SourceArray Match Include Compare",
  Format: "Expression Format FirstDayOfWeek FirstWeekOfYear",
  FormatNumber:
    "Expression NumDigitsAfterDecimal IncludeLeadingDigit UseParensForNegativeNumbers GroupDigits",
  IIf: "Expression TruePart FalsePart",
  InStrRev: "StringCheck StringMatch Start Compare",
  Join: "SourceArray Delimiter",
  Left: "String Length",
  Mid: "String Start Length",
  Right: "String Length",
  Replace: "Expression Find Replace Start Count Compare",
  RGB: "Red Green Blue",
  Round: "Number NumDigitsAfterDecimal",
  Shell: "PathName WindowStyle",
  Split: "Expression Delimiter Limit Compare",
  StrComp: "String1 String2 Compare",
  StrConv: "String Conversion LocaleID",
  "Collection.Add": "Item Key Before After",
  "Collection.": "Index",
  "Collection.Item": "Index",
  "Collection.Remove": "Index",
  "Dictionary.Add": "Key Item",
  "Dictionary.Exists": "Key",
  "Dictionary.": "Key",
  "Dictionary.Item": "Key",
  "Dictionary.Remove": "Key",
  // Err calls itself an Object.
  "Object.Raise": "Number Source Description HelpFile HelpContext",
});

/** CATIA's parameters start with `i`, `o` or `io`, which a host's declarations may leave out. */
function placeOf(name: string, parameters: readonly string[]): number {
  const key = name.toLowerCase();
  const keys = parameters.map((each) => each.toLowerCase());
  const spellings = [key, key.replace(/^io/, ""), key.replace(/^[io]/, "")];
  return spellings.map((each) => keys.indexOf(each)).find((place) => place >= 0) ?? -1;
}

/** `names` belong to the last of `args`. */
function inOrder(
  callee: string,
  known: readonly string[] | undefined,
  args: readonly Argument[],
  names: readonly string[],
): Argument[] {
  const parameters = known ?? PARAMETERS.get(callee)?.split(" ");
  if (!parameters)
    return raise(Fault.NotSupported, `${callee} takes no named arguments here: pass them in order`);
  const ordered = args.slice(0, -names.length);
  for (const [position, name] of names.entries()) {
    const place = placeOf(name, parameters);
    if (place < 0) raise(Fault.NoSuchArgument, `${callee} has no '${name}', only (${parameters.join(", ")})`);
    if (ordered[place] !== undefined) raise(Fault.ArgumentCount, `'${name}' is given twice`);
    ordered[place] = args.at(position - names.length);
  }
  return Array.from(ordered);
}

export function getNamed(
  object: Value,
  member: string,
  args: readonly Argument[],
  names: readonly string[],
): Value {
  if (!isObject(object)) return raise(Fault.NoSuchArgument, "only a procedure takes named arguments");
  return object.get(member, orderedFor(object, member, args, names));
}

export function putNamed(
  object: VbObject,
  member: string,
  args: readonly Argument[],
  names: readonly string[],
  value: Value,
  isSet: boolean,
): void {
  object.put(member, orderedFor(object, member, args, names), value, isSet);
}

function orderedFor(
  object: VbObject,
  member: string,
  args: readonly Argument[],
  names: readonly string[],
): Argument[] {
  return inOrder(`${object.typeName}.${member}`, object.parametersOf(member, names), args, names);
}

export function callNamed(
  scope: Scope,
  name: string,
  args: readonly Argument[],
  names: readonly string[],
): Value {
  const callee = scope.bind(name, true);
  if ("value" in callee) return getNamed(callee.value, "", args, names);
  const bare = name.slice(name.lastIndexOf(".") + 1);
  return callee.call(inOrder(bare, callee.parameters?.(), args, names));
}
