// A host object as a macro sees it.
import { assignIndex, index } from "../../runtime/access.ts";
import { Fault, raise } from "../../runtime/errors.ts";
import { type Link, newLinks, type Use } from "../../runtime/links.ts";
import { NameTable } from "../../runtime/names.ts";
import { fill } from "../../runtime/values/arrays.ts";
import {
  type Argument,
  EMPTY,
  type Inheriting,
  isArray,
  isRef,
  type Ref,
  type Value,
  VbObject,
  valueIn,
} from "../../runtime/values/variant.ts";
import { type Delivery, Given, INDEXED, RETURNED, Wanted } from "../protocol.ts";
import { fromHost, toHost } from "./conversions.ts";
import { ask, kit, translated } from "./requests.ts";

interface BoundMember {
  readonly run: (this: object, ...args: unknown[]) => unknown;
  readonly isProperty: boolean;
  readonly parameters: readonly Wanted[];
  readonly given: Given | undefined;
  readonly assignsResult: boolean;
}

/** The members of one interface that have been used so far. */
interface HostInterface {
  readonly name: string;
  typeName?: string;
  readonly read: NameTable<BoundMember>;
  readonly assigned: NameTable<BoundMember>;
}

/** Each interface's pointers have, under this key, what its objects inherit. They have only their pointers. */
const MODEL = Symbol("model");

interface Pointer {
  readonly [MODEL]?: HostObject;
  readonly [Symbol.toStringTag]?: string;
}

function addModel(pointer: Pointer): HostObject {
  const name = pointer[Symbol.toStringTag] ?? "";
  const model = new HostObject({ name, read: new NameTable(), assigned: new NameTable() });
  Object.defineProperty(Object.getPrototypeOf(pointer), MODEL, { value: model });
  return model;
}

export function hostObject(pointer: Pointer): HostObject {
  return { __proto__: pointer[MODEL] ?? addModel(pointer), pointer } as Inheriting as HostObject;
}

/** An out parameter fills the caller's array if it fits, and otherwise replaces the variable's value. */
function assignOut(variable: Ref, value: Value): void {
  const isFilled = isArray(value) && isArray(variable.value) && fill(variable.value, value.items);
  if (!isFilled) variable.value = value;
}

export class HostObject extends VbObject {
  declare readonly pointer: object;
  declare private readonly interface: HostInterface;

  constructor(known: HostInterface) {
    super(newLinks());
    this.interface = known;
  }

  /** Most uses read a property, assign one, or call with one argument. */
  override link({ name, count, role }: Use): Link<HostObject> | undefined {
    const isAssigned = role !== "get";
    const known = (isAssigned ? this.interface.assigned : this.interface.read).get(name);
    const { run, isProperty, parameters, given, assignsResult } = known ?? this.bind(name, isAssigned);
    const passedCount = isAssigned ? count + 1 : count;
    if (given === undefined || assignsResult || passedCount > 1 || (isProperty && count > 0))
      return undefined;
    const wanted = parameters[0] ?? Wanted.Data;
    const source = this.interface.name;
    const isScalar = given === Given.Scalar;
    const receive = (result: unknown): Value => {
      const model = given === Given.Other ? (result as Pointer | null)?.[MODEL] : undefined;
      return model
        ? ({ __proto__: model, pointer: result } as Inheriting as HostObject)
        : fromHost(result, given);
    };
    if (passedCount === 0) {
      return (object) => {
        try {
          const result = run.call(object.pointer) as Value | undefined;
          return isScalar && result?.trim ? result : receive(result);
        } catch (error) {
          throw translated(error, source);
        }
      };
    }
    return (object, argument) => {
      const value = argument.value ?? (argument as Value);
      const isReady = wanted === Wanted.Text ? value.trim : value.toFixed;
      const passed = isReady ? value : toHost(value, wanted);
      try {
        const result = run.call(object.pointer, passed);
        return result === undefined ? EMPTY : receive(result);
      } catch (error) {
        throw translated(error, source);
      }
    };
  }

  get typeName(): string {
    this.interface.typeName ??= ask("typeName", this.pointer);
    return this.interface.typeName;
  }

  override get(name: string, args: readonly Argument[]): Value {
    const key = name || (args.length > 0 ? INDEXED : name);
    const member = this.interface.read.get(key) ?? this.bind(key, false);
    // `doc.Sheets(1)` indexes what the property gives.
    if (member.isProperty && args.length > 0) return index(this.invoke(member, []), args, name);
    return this.invoke(member, args);
  }

  override put(name: string, args: readonly Argument[], value: Value, isSet: boolean): void {
    const key = name || (args.length > 0 ? INDEXED : name);
    const member = this.interface.assigned.get(key) ?? this.bind(key, true);
    if (member.isProperty && args.length > 0) assignIndex(this.get(name, []), args, value, isSet);
    else if (member.assignsResult && !isSet) assignIndex(this.get(name, args), [], value, false);
    else if (args.length === 0) this.invoke(member, [value]);
    else raise(Fault.ArgumentCount, `${this.typeName}.${name || "Item"} cannot be assigned`);
  }

  override parametersOf(name: string, written: readonly string[]): readonly string[] {
    return ask("parameters", this.pointer, name, ...written);
  }

  override items(): Iterable<Value> {
    return Symbol.iterator in this.pointer ? this.walk(this.get("_NewEnum", [])) : super.items();
  }

  /** It is a bigint, so that it cannot be mistaken for one among a Dictionary's keys. */
  override identity(): bigint {
    return BigInt(ask("identity", this.pointer));
  }

  override as(typeName: string): VbObject | undefined {
    const pointer = ask("query", this.pointer, typeName);
    return pointer ? hostObject(pointer) : undefined;
  }

  private *walk(enumerator: Value): Generator<Value> {
    while (enumerator instanceof HostObject) {
      const next = enumerator.get("Next", []);
      if (!isArray(next) || next.items.length === 0) return;
      yield next.items[0] ?? EMPTY;
    }
  }

  private bind(name: string, isAssigned: boolean): BoundMember {
    const [id, isProperty, parameters, given, assignsResult] = ask("member", this.pointer, name, isAssigned);
    const member = { run: kit.host.bind(id), isProperty, parameters, given, assignsResult };
    (isAssigned ? this.interface.assigned : this.interface.read).set(name, member);
    return member;
  }

  private invoke({ run, parameters, given }: BoundMember, args: readonly Argument[]): Value {
    const passed: unknown[] = [];
    for (let place = 0; place < args.length; place++) {
      passed[place] = toHost(valueIn(args[place]), parameters[place] ?? Wanted.Data);
    }
    let results: unknown;
    try {
      results = run.apply(this.pointer, passed);
    } catch (error) {
      throw translated(error, this.interface.name);
    }
    return given === undefined ? deliver(results as Delivery<unknown>[], args) : fromHost(results, given);
  }
}

function deliver(deliveries: readonly Delivery<unknown>[], args: readonly Argument[]): Value {
  let returned: Value = EMPTY;
  for (const [place, given, result] of deliveries) {
    const value = fromHost(result, given);
    const argument = args[place];
    if (place === RETURNED) returned = value;
    else if (isRef(argument)) assignOut(argument, value);
  }
  return returned;
}
