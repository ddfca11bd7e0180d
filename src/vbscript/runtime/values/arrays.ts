import { Fault, isUnread, raise } from "../errors.ts";
import { mismatch, resolved, toLong } from "./convert.ts";
import {
  type Argument,
  type Bounds,
  type DeclaredType,
  EMPTY,
  type Inheriting,
  isArray,
  Type,
  type Value,
  type VbArray,
  valueIn,
} from "./variant.ts";

/** The lower and upper bound of each dimension. */
type Limits = readonly (readonly [Value, Value])[];

const MAX_ITEMS = 2 ** 27;

/** What every array inherits. Most differ from it only in their items. */
const ARRAY: VbArray = {
  type: Type.Array,
  items: [],
  isVector: true,
  rows: 0,
  firstRow: 0,
  firstColumn: 0,
  isFixed: false,
  element: undefined,
  get bounds() {
    return this.stated ?? [{ lower: 0, count: this.items.length }];
  },
};

export function vector(items: Value[]): VbArray {
  return { __proto__: ARRAY, items } as Inheriting as VbArray;
}

function setBounds(array: VbArray, bounds: readonly Bounds[]): void {
  const first = bounds[0];
  const isUsual = bounds.length === 1 && first?.lower === 0;
  if (isUsual && !array.stated) return;
  array.stated = isUsual ? undefined : bounds;
  array.isVector = bounds.length === 1;
  array.rows = first && bounds.length === 2 ? first.count : 0;
  array.firstRow = first?.lower ?? 0;
  array.firstColumn = bounds[1]?.lower ?? 0;
}

export function arrayOf(bounds: readonly Bounds[], items: Value[], element?: DeclaredType): VbArray {
  const array = vector(items);
  setBounds(array, bounds);
  if (element) array.element = element;
  return array;
}

export function boundsOf(limits: Limits): Bounds[] {
  const bounds: Bounds[] = [];
  for (let place = 0, limit = limits[0]; limit; limit = limits[++place]) {
    const lower = toLong(limit[0]);
    const count = toLong(limit[1]) - lower + 1;
    bounds[place] = count < 0 ? raise(Fault.Subscript, "an upper bound is too low") : { lower, count };
  }
  return bounds;
}

function sizeOf(bounds: readonly Bounds[]): number {
  let size = bounds.length > 0 ? 1 : 0;
  for (let place = 0, each = bounds[0]; each; each = bounds[++place]) size *= each.count;
  return size;
}

function allowed(size: number): number {
  return size > MAX_ITEMS ? raise(Fault.OutOfMemory, `an array of ${size} elements`) : size;
}

function resize(items: Value[], size: number, element?: DeclaredType): Value[] {
  if (allowed(size) < items.length) items.length = size;
  // Appending keeps the engine's compact layout, which assigning a larger length would lose.
  if (element) for (let place = items.length; place < size; place++) items[place] = element.blank();
  else for (let place = items.length; place < size; place++) items[place] = EMPTY;
  return items;
}

const SOME_EMPTY_ITEMS = new Array<Value>(64).fill(EMPTY);

/** In QuickJS `toSpliced` is several times as quick as `slice` or `fill`, and those as a loop. All keep the layout. */
function emptyItems(size: number): Value[] {
  if (size <= SOME_EMPTY_ITEMS.length) return SOME_EMPTY_ITEMS.toSpliced(size);
  return new Array<Value>(allowed(size)).fill(EMPTY);
}

function blankArray(bounds: readonly Bounds[], element?: DeclaredType): VbArray {
  const size = sizeOf(bounds);
  return arrayOf(bounds, element ? resize([], size, element) : emptyItems(size), element);
}

/** `Dim a(…)`. Without bounds it is `Dim a()`, which `ReDim` can size. */
export function dim(bounds: readonly Bounds[], element?: DeclaredType): VbArray {
  const array = blankArray(bounds, element);
  if (bounds.length > 0) array.isFixed = true;
  return array;
}

/** `Dim a(upper)`, which needs no list of bounds. */
export function dimList(upper: Value, element?: DeclaredType): VbArray {
  if (!upper.toFixed || (upper & 0xffff) !== upper || element) return dim(boundsOf([[0, upper]]), element);
  return { __proto__: ARRAY, items: emptyItems(upper + 1), isFixed: true } as Inheriting as VbArray;
}

/** The same for `ReDim a(upper)`. */
export function redimList(old: Value, upper: Value, preserve: boolean, element?: DeclaredType): VbArray {
  const isArrayAlready = old.type === Type.Array;
  const last = upper.plain ?? upper;
  if (last.toFixed && last >>> 0 === last && !(isArrayAlready && old.isFixed)) {
    if (!preserve && !element) return vector(emptyItems(toLong(last) + 1));
    if (preserve && isArrayAlready && !old.stated) {
      resize(old.items, toLong(last) + 1, old.element);
      return old;
    }
  }
  return redim(old, [[0, upper]], preserve, element);
}

export function redim(old: Value, limits: Limits, preserve: boolean, element?: DeclaredType): VbArray {
  const isFixed = isArray(old) && old.isFixed;
  // With Preserve, a fault in the bounds is found first.
  if (isFixed && !preserve) raise(Fault.FixedArray);
  const bounds = boundsOf(limits);
  if (isFixed) raise(Fault.FixedArray);
  if (!preserve || !isArray(old) || old.bounds.length === 0) return blankArray(bounds, element);

  const keepsLayout = old.bounds.every(({ lower, count }, dimension) => {
    const next = bounds[dimension];
    return lower === next?.lower && (count === next.count || dimension === bounds.length - 1);
  });
  if (!keepsLayout || bounds.length !== old.bounds.length) {
    raise(Fault.Subscript, "ReDim Preserve can change only the last upper bound");
  }
  resize(old.items, sizeOf(bounds), old.element);
  setBounds(old, bounds);
  return old;
}

export function erase(array: Value): void {
  if (!isArray(array)) mismatch("an array", array);
  const { items, element } = array;
  if (array.isFixed) {
    for (let place = 0; place < items.length; place++) items[place] = element ? element.blank() : EMPTY;
  } else {
    array.items = [];
    setBounds(array, []);
  }
}

/** Gives an array the items that a host call returned. One that is large enough keeps its size. */
export function fill(array: VbArray, items: Value[]): boolean {
  if (array.bounds.length !== 1 || array.items.length < items.length) return false;
  array.items = resize(items, array.items.length, array.element);
  return true;
}

/** The value of a variable that will never be read again. An array need not be copied then. */
export function givenUp(value: Value): Value {
  if (value.type === Type.Array) value.isFixed = false;
  return value;
}

/** Arrays and records are values: storing one stores a copy. */
export function copied(value: Value): Value {
  if (value.type !== Type.Array) return value.type === Type.Object && value.copy ? value.copy() : value;
  const { stated, element } = value;
  const items = copiedItems(value.items);
  return stated || element ? arrayOf(value.bounds, items, element) : vector(items);
}

function copiedItems(items: readonly Value[]): Value[] {
  const copies = items.toSpliced(0, 0);
  for (let place = items.length; place--; ) {
    if (items[place]?.type) copies[place] = copied(items[place] as Value);
  }
  return copies;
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
      if (isUnread()) raise(Fault.Subscript);
      raise(Fault.Subscript, `${index} is not within ${lower} to ${lower + count - 1}`);
    }
    place = place * count + index - lower;
  }
  return place;
}
