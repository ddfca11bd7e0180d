import { Fault, raise } from "../errors.ts";
import { mismatch, resolved, toLong } from "./convert.ts";
import {
  type Argument,
  type Bounds,
  type DeclaredType,
  EMPTY,
  isArray,
  Type,
  type Value,
  type VbArray,
  valueIn,
} from "./variant.ts";

/** The lower and upper bound of each dimension. */
type Limits = readonly (readonly [Value, Value])[];

const MAX_ITEMS = 2 ** 27;

function arrayOf(
  bounds: readonly Bounds[],
  items: Value[],
  isFixed: boolean,
  element?: DeclaredType,
): VbArray {
  return {
    type: Type.Array,
    bounds,
    items,
    isVector: isVector(bounds),
    rows: rowsOf(bounds),
    isFixed,
    element,
  };
}

function isVector(bounds: readonly Bounds[]): boolean {
  return bounds.length === 1 && bounds[0]?.lower === 0;
}

function rowsOf(bounds: readonly Bounds[]): number {
  return bounds.length === 2 && bounds[0]?.lower === 0 && bounds[1]?.lower === 0 ? bounds[0].count : 0;
}

export function vector(items: Value[]): VbArray {
  const bounds = [{ lower: 0, count: items.length }];
  return { type: Type.Array, bounds, items, isVector: true, rows: 0, isFixed: false, element: undefined };
}

function boundsOf(limits: Limits): Bounds[] {
  return limits.map(([from, to]) => {
    const lower = toLong(from);
    const count = toLong(to) - lower + 1;
    return count < 0 ? raise(Fault.Subscript, "an upper bound is too low") : { lower, count };
  });
}

function resize(items: Value[], bounds: readonly Bounds[], element?: DeclaredType): Value[] {
  const size = bounds.reduce((product, { count }) => product * count, Math.sign(bounds.length));
  if (size > MAX_ITEMS) raise(Fault.OutOfMemory, `an array of ${size} elements`);
  if (size < items.length) items.length = size;
  // Appending keeps the engine's compact layout, which assigning a larger length would lose.
  for (let place = items.length; place < size; place++) items[place] = element ? element.blank() : EMPTY;
  return items;
}

/** `Dim a(…)`. Without limits it is `Dim a()`, which `ReDim` can size. */
export function dim(limits: Limits, element?: DeclaredType): VbArray {
  const bounds = boundsOf(limits);
  return arrayOf(bounds, resize([], bounds, element), bounds.length > 0, element);
}

export function redim(old: Value, limits: Limits, preserve: boolean, element?: DeclaredType): VbArray {
  const isFixed = isArray(old) && old.isFixed;
  // With Preserve, a fault in the bounds is found first.
  if (isFixed && !preserve) raise(Fault.FixedArray);
  const bounds = boundsOf(limits);
  if (isFixed) raise(Fault.FixedArray);
  if (!preserve || !isArray(old) || old.bounds.length === 0)
    return arrayOf(bounds, resize([], bounds, element), false, element);

  const keepsLayout = old.bounds.every(({ lower, count }, dimension) => {
    const next = bounds[dimension];
    return lower === next?.lower && (count === next.count || dimension === bounds.length - 1);
  });
  if (!keepsLayout || bounds.length !== old.bounds.length) {
    raise(Fault.Subscript, "ReDim Preserve can change only the last upper bound");
  }
  resize(old.items, bounds, old.element);
  old.bounds = bounds;
  return old;
}

export function erase(array: Value): void {
  if (!isArray(array)) mismatch("an array", array);
  const { items, element } = array;
  if (array.isFixed) for (const place of items.keys()) items[place] = element ? element.blank() : EMPTY;
  else Object.assign(array, { bounds: [], items: [], isVector: false, rows: 0 });
}

/** Gives an array the items that a host call returned. One that is large enough keeps its size. */
export function fill(array: VbArray, items: Value[]): boolean {
  if (array.bounds.length !== 1 || array.items.length < items.length) return false;
  array.items = resize(items, array.bounds, array.element);
  return true;
}

/** Arrays and records are values: storing one stores a copy. */
export function copied(value: Value): Value {
  if (value.type !== Type.Array) return value.type === Type.Object && value.copy ? value.copy() : value;
  return arrayOf(value.bounds, value.items.map(copied), false, value.element);
}

export function toArray(value: Value): VbArray {
  const array = resolved(value);
  return isArray(array) ? array : mismatch("an array", array);
}

/** Where in `items` the element with these indices is. */
export function placeOf({ bounds }: VbArray, indices: readonly Argument[]): number {
  if (bounds.length === 0) raise(Fault.Subscript, "the array has no size yet");
  if (indices.length !== bounds.length) raise(Fault.Subscript, "wrong number of indices");
  let place = 0;
  for (let dimension = bounds.length - 1; dimension >= 0; dimension--) {
    const { lower, count } = bounds[dimension] ?? raise(Fault.Subscript);
    const index = toLong(valueIn(indices[dimension]));
    if (index < lower || index >= lower + count) {
      raise(Fault.Subscript, `${index} is not within ${lower} to ${lower + count - 1}`);
    }
    place = place * count + index - lower;
  }
  return place;
}
