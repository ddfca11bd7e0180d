import { Fault, raise } from "../errors.ts";
import { mapNumber } from "../operators/arithmetic.ts";
import { toNumber } from "../values/convert.ts";
import { double, exactSingle, long, roundTo, unboxed } from "../values/numbers.ts";
import { EMPTY, type Value } from "../values/variant.ts";
import { Builtin, type Builtins, numeric, takes, unary, within } from "./builtin.ts";

/** Its argument must be at least `min`. */
function real(compute: (number: number) => number, min = Number.NEGATIVE_INFINITY): Builtin {
  return numeric(double, 1, 1, (value) => {
    const number = value.toFixed ? value : toNumber(value);
    if (number < min) raise(Fault.InvalidCall, `${number} is out of range`);
    const result = compute(number);
    return result - result === 0 ? result : raise(Fault.Overflow);
  });
}

/** A function whose result has the subtype of its argument. */
function keepingSubtype(change: (number: number) => number): Builtin {
  return new Builtin(
    1,
    1,
    (value) => mapNumber(value, change),
    (value) => (value.toFixed ? change(value) || 0 : unboxed(mapNumber(value, change))),
  );
}

function round(value: Value, places: Value = 0): Value {
  const digits = within(places, 0);
  return value === true || value === false ? value : mapNumber(value, (number) => roundTo(number, digits));
}

function roundUnboxed(value: Value, places: Value = 0): Value {
  const isUsual = value.toFixed && places.toFixed && (places & 0xff) === places;
  return isUsual ? roundTo(value, places) : unboxed(round(value, places));
}

// The 24-bit linear congruential generator of Visual Basic, so that a macro gets its usual numbers.
const SEED_MASK = 0xffffff;
const { imul } = Math;
let seed = 0x50000;

function random(argument?: Value): Value {
  const number = argument === undefined ? 1 : toNumber(argument);
  if (number < 0) {
    const [bits = 0] = new Uint32Array(Float32Array.of(number).buffer);
    seed = (bits + (bits >>> 24)) & SEED_MASK;
  }
  if (number !== 0) seed = (imul(seed, 0x43fd43fd) + 0xc39ec3) & SEED_MASK;
  return exactSingle(seed / (SEED_MASK + 1));
}

function randomize(argument: Value = (Date.now() % 86_400_000) / 1000): Value {
  const [, high = 0] = new Uint32Array(Float64Array.of(toNumber(argument)).buffer);
  seed = (seed & 0xff) | (((high ^ (high >>> 16)) & 0xffff) << 8);
  return EMPTY;
}

export const mathFunctions: Builtins = {
  abs: keepingSubtype(Math.abs),
  int: keepingSubtype(Math.floor),
  fix: keepingSubtype(Math.trunc),
  sgn: unary((value) => Math.sign(toNumber(value))),
  round: new Builtin(1, 2, round, roundUnboxed),
  sqr: real(Math.sqrt, 0),
  log: real(Math.log, Number.MIN_VALUE),
  exp: real(Math.exp),
  sin: real(Math.sin),
  cos: real(Math.cos),
  tan: real(Math.tan),
  atn: real(Math.atan),
  rnd: takes(0, 1, random),
  randomize: takes(0, 1, randomize),
  rgb: takes(3, 3, (...channels) =>
    long(
      channels.reduceRight<number>((color, channel) => color * 256 + Math.min(within(channel, 0), 255), 0),
    ),
  ),
};
