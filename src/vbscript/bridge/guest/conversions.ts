// The values that go to the host and come from it.
import {
  dateParts,
  SECONDS_PER_DAY,
  secondsAt,
  secondsToSerial,
  serialToSeconds,
  UNIX_EPOCH,
} from "../../calendar/serial.ts";
import { index } from "../../runtime/access.ts";
import { withFullErrors } from "../../runtime/errors.ts";
import { ProcedureObject } from "../../runtime/objects/procedure.ts";
import { parts } from "../../runtime/parts.ts";
import { redim, vector } from "../../runtime/values/arrays.ts";
import { resolved, toNumber, toText } from "../../runtime/values/convert.ts";
import { byte, date, double, long } from "../../runtime/values/numbers.ts";
import {
  type Argument,
  type Bounds,
  DEFAULT_MEMBER,
  EMPTY,
  isArray,
  NOTHING,
  NULL,
  Type,
  type Value,
  VbObject,
  valueIn,
} from "../../runtime/values/variant.ts";
import { Given, Wanted } from "../protocol.ts";
import type * as hostObjects from "./host-object.ts";
import { kit } from "./requests.ts";

/** Host objects convert their arguments and results here, so this file cannot import theirs. */
let HostObject: typeof hostObjects.HostObject;
let hostObject: typeof hostObjects.hostObject;

export function useHostObjects(given: Pick<typeof hostObjects, "HostObject" | "hostObject">): void {
  ({ HostObject, hostObject } = given);
}

/** The macro's object that each stand-in represents, so that it comes back as itself. */
const represented = new WeakMap<object, VbObject>();

function localDate(serial: number): Date {
  const { year, month, day, hour, minute, second } = dateParts(serial);
  return new Date(year, month - 1, day, hour, minute, second);
}

/** Several dimensions become nested lists, so that `a(i, j)` is `a[i][j]`. */
function nested(items: readonly unknown[], [first, ...rest]: readonly Bounds[]): readonly unknown[] {
  if (!first || rest.length === 0) return items;
  const slices = Array.from({ length: first.count }, (): unknown[] => []);
  for (const [place, item] of items.entries()) slices[place % first.count]?.push(item);
  return slices.map((slice) => nested(slice, rest));
}

function cellsToHost(value: Value): unknown {
  const content = resolved(value);
  if (isArray(content)) return nested(content.items.map(cellsToHost), content.bounds);
  if (content.type !== Type.Date) return toHost(content, Wanted.Variant);
  return new Date((serialToSeconds(content.number) - UNIX_EPOCH * SECONDS_PER_DAY) * 1000);
}

function cellsFromHost(value: unknown): Value {
  if (value instanceof Date)
    return date(secondsToSerial(Math.round(value.getTime() / 1000) + UNIX_EPOCH * SECONDS_PER_DAY));
  if (!Array.isArray(value)) return fromHost(value, Given.Real);
  const [height, width] = [value.length, value[0]?.length ?? 0];
  const table = redim(
    EMPTY,
    [
      [1, height],
      [1, width],
    ],
    false,
  );
  table.items = table.items.map((_, place) =>
    cellsFromHost(value[place % height][Math.floor(place / height)]),
  );
  return table;
}

export function toHost(value: Value, wanted: Wanted): unknown {
  if (wanted === Wanted.Cells) return cellsToHost(value);
  switch (value.type) {
    case undefined:
      if (wanted === Wanted.Text) return toText(value);
      return wanted === Wanted.Number ? toNumber(value) : value;
    case Type.Empty:
    case Type.Missing:
      return undefined;
    case Type.Null:
      return null;
    case Type.Array: {
      const ofItems = wanted === Wanted.Variant ? wanted : Wanted.Data;
      return nested(
        value.items.map((item) => toHost(value.element && item === NOTHING ? EMPTY : item, ofItems)),
        value.bounds,
      );
    }
    case Type.Object:
      return objectToHost(value, wanted);
    case Type.Date:
      if (wanted === Wanted.Variant) return localDate(value.number);
      return wanted === Wanted.Number ? value.number : toText(value);
    default:
      return wanted === Wanted.Text ? toText(value) : toNumber(value);
  }
}

export function fromHost(value: unknown, given: Given): Value {
  if (given === Given.Cells) return cellsFromHost(value);
  switch (typeof value) {
    case "object":
    case "function":
      if (value !== null) return objectFromHost(value, given);
      return given === Given.Other ? NOTHING : NULL;
    case "string":
    case "boolean":
      return value;
    case "number":
      if (given === Given.Status) return long(value | 0);
      return given === Given.Real || (value | 0) !== value ? double(value) : long(value);
    case "bigint":
      return double(Number(value));
    default:
      return EMPTY;
  }
}

/** A JavaScript function that runs VBScript. */
export function exported(call: (args: Value[]) => Value, wanted: Wanted): (...args: unknown[]) => unknown {
  return (...args) =>
    withFullErrors(() => toHost(call(args.map((each) => fromHost(each, Given.Other))), wanted));
}

function objectToHost(object: VbObject, wanted: Wanted): unknown {
  if (object === NOTHING) return null;
  const needsValue = wanted === Wanted.Text || wanted === Wanted.Number;
  if (needsValue) return wanted === Wanted.Text ? toText(object) : toNumber(object);
  if (object instanceof HostObject) return object.pointer;
  if (object instanceof ForeignObject) return object.target;

  const entries = wanted === Wanted.Data ? parts.dictionary().entriesOf(object) : undefined;
  if (entries) return Object.fromEntries(entries.map(([key, item]) => [toText(key), toHost(item, wanted)]));
  const standIn = standInFor(object);
  represented.set(standIn, object);
  return standIn;
}

/** What the host calls back: a function for `GetRef`, and otherwise an object with the same methods. */
function standInFor(object: VbObject): object {
  const method = (name: string): unknown => exported((args) => object.get(name, args), Wanted.Data);
  if (object instanceof ProcedureObject) return Object(method(DEFAULT_MEMBER));
  const has = (name: string | symbol): name is string => typeof name === "string" && object.has(name);
  return new Proxy(
    { toJSON: () => `[${object.typeName}]` },
    {
      has: (base, name) => has(name) || name in base,
      get: (base, name) => (has(name) ? method(name) : Reflect.get(base, name)),
    },
  );
}

function objectFromHost(value: object, given: Given): Value {
  if (kit.isHostObject(value)) return hostObject(value);
  if (Array.isArray(value)) return vector(value.map((item) => fromHost(item, given)));
  if (value instanceof Date) return date(secondsToSerial(Math.round(secondsAt(value))));
  if (value instanceof Uint8Array) return vector(Array.from(value, byte));
  if (value instanceof Set || (ArrayBuffer.isView(value) && Symbol.iterator in value)) {
    return objectFromHost([...(value as Iterable<unknown>)], given);
  }
  if (value instanceof Map) return dictionaryOf(value, given);
  return represented.get(value) ?? new ForeignObject(value, given);
}

function dictionaryOf(map: ReadonlyMap<unknown, unknown>, given: Given): VbObject {
  const dictionary = parts.dictionary().createDictionary();
  for (const [key, item] of map) dictionary.get("Add", [fromHost(key, Given.Other), fromHost(item, given)]);
  return dictionary;
}

/** A record from the host, or a JavaScript object or function that was passed to a macro. */
class ForeignObject extends VbObject {
  readonly typeName = "Object";

  constructor(
    readonly target: object,
    private readonly given: Given,
  ) {
    super();
  }

  override get(name: string, args: readonly Argument[]): Value {
    const { target } = this;
    const isItself = name === DEFAULT_MEMBER && typeof target === "function";
    const found: unknown = isItself ? target : Reflect.get(target, this.keyFor(name));
    if (typeof found !== "function") {
      const value = fromHost(found, this.given);
      return args.length === 0 ? value : index(value, args, name);
    }
    const passed = args.map((each) => toHost(valueIn(each), Wanted.Variant));
    return fromHost(Reflect.apply(found, target, passed), Given.Other);
  }

  private keyFor(name: string): string {
    if (name in this.target) return name;
    const folded = name.toLowerCase();
    return Object.keys(this.target).find((key) => key.toLowerCase() === folded) ?? this.noSuchMember(name);
  }
}
