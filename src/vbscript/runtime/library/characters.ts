// Character codes, and the functions that see a string as its UTF-16 bytes.
import { Fault, raise } from "../errors.ts";
import { toScalar, toText, toWhole } from "../values/convert.ts";
import { byte, long } from "../values/numbers.ts";
import { NULL, type Value } from "../values/variant.ts";
import { type Builtins, passingNull, takes, unary, within } from "./builtin.ts";
import { INSTR, left, mid, right } from "./strings.ts";

/** Where Windows-1252 departs from Unicode: the codes 128 to 159. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const QUESTION_MARK = 63;

function chr(code: Value): string {
  if (code.toFixed && (code & 0x7f) === code) return String.fromCharCode(code);
  const number = within(code, 0, 0xff);
  return (number >= 0x80 ? WINDOWS_1252[number - 0x80] : undefined) ?? String.fromCharCode(number);
}

function firstCharacter(value: Value): string {
  return toText(value)[0] ?? raise(Fault.InvalidCall, "the string is empty");
}

function asc(value: Value): number {
  const code = (value.trim && value !== "" ? value : firstCharacter(value)).charCodeAt(0);
  if (code <= 0xff) return code;
  const character = String.fromCharCode(code);
  return WINDOWS_1252.includes(character) ? 0x80 + WINDOWS_1252.indexOf(character) : QUESTION_MARK;
}

function repeated(count: Value, character: Value): Value {
  if (character.trim && character.length === 1) return character.repeat(within(count, 0));
  const scalar = toScalar(character);
  if (scalar === NULL) return NULL;
  const unit = scalar.trim ? firstCharacter(scalar) : chr(within(scalar, 0) % 256);
  return unit.repeat(within(count, 0));
}

/** One character for each byte. */
function toBytes(value: Value): Value {
  const scalar = toScalar(value);
  if (scalar === NULL) return NULL;
  return toText(scalar).replace(/./gs, (unit) =>
    String.fromCharCode(unit.charCodeAt(0) & 0xff, unit.charCodeAt(0) >> 8),
  );
}

/** A last odd byte becomes a whole character. */
function fromBytes(bytes: Value): Value {
  if (typeof bytes !== "string") return bytes;
  return bytes.replace(/.{1,2}/gs, (pair) =>
    String.fromCharCode(pair.charCodeAt(0) | (pair.charCodeAt(1) << 8)),
  );
}

export const characterFunctions: Builtins = {
  chr: unary(chr),
  asc: unary(asc),
  chrw: unary((code) => String.fromCharCode(within(code, -0x8000, 0xffff))),
  ascw: unary((value) => (firstCharacter(value).charCodeAt(0) << 16) >> 16),
  string: takes(2, 2, repeated),
  escape: unary((value) => escape(toText(value))),
  unescape: unary((value) => unescape(toText(value))),

  chrb: unary((code) => String.fromCharCode(toWhole(code, 0, 0xff))),
  ascb: unary((value) => byte(firstCharacter(value).charCodeAt(0) & 0xff)),
  lenb: passingNull((value) => long(toText(value).length * 2)),
  leftb: takes(2, 2, (value, length) => fromBytes(left(toBytes(value), length))),
  rightb: takes(2, 2, (value, length) => fromBytes(right(toBytes(value), length))),
  midb: takes(2, 3, (value, start, length?: Value) => fromBytes(mid(toBytes(value), start, length))),
  instrb: takes(2, 4, (first, second, third?: Value) =>
    third === undefined
      ? INSTR.run(toBytes(first), toBytes(second))
      : INSTR.run(first, toBytes(second), toBytes(third)),
  ),
};
