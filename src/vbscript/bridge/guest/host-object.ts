// A host object as a macro sees it, and the conversion of the values that go to it and come from it.
import { assignIndex, index } from "../../runtime/access.ts";
import { Fault, raise } from "../../runtime/errors.ts";
import { NameTable } from "../../runtime/names.ts";
import { fill } from "../../runtime/values/arrays.ts";
import {
  type Argument,
  EMPTY,
  isArray,
  isRef,
  type Ref,
  type Value,
  VbObject,
  valueIn,
} from "../../runtime/values/variant.ts";
import { type Delivery, type Given, RETURNED, Wanted } from "../protocol.ts";
import { Crossing } from "./crossing.ts";
import { ask, kit, translated } from "./kit.ts";

interface BoundMember {
  readonly run: (this: object, ...args: unknown[]) => unknown;
  readonly isProperty: boolean;
  readonly parameters: readonly Wanted[];
  readonly given: Given | undefined;
}

/** The members of one interface that have been used so far. */
interface HostInterface {
  readonly name: string;
  typeName?: string;
  readonly read: NameTable<BoundMember>;
  readonly assigned: NameTable<BoundMember>;
}

const interfaces = new Map<string, HostInterface>();

function interfaceOf(pointer: object): HostInterface {
  const name: string = Reflect.get(pointer, Symbol.toStringTag);
  let found = interfaces.get(name);
  if (!found) {
    found = { name, read: new NameTable(), assigned: new NameTable() };
    interfaces.set(name, found);
  }
  return found;
}

/** An out parameter fills the caller's array if it fits, and otherwise replaces the variable's value. */
function assignOut(variable: Ref, value: Value): void {
  const isFilled = isArray(value) && isArray(variable.value) && fill(variable.value, value.items);
  if (!isFilled) variable.value = value;
}

export class HostObject extends VbObject {
  private readonly interface: HostInterface;

  constructor(readonly pointer: object) {
    super();
    this.interface = interfaceOf(pointer);
  }

  get typeName(): string {
    this.interface.typeName ??= ask("typeName", this.pointer);
    return this.interface.typeName;
  }

  override get(name: string, args: readonly Argument[]): Value {
    const member = this.interface.read.get(name) ?? this.bind(name, false);
    // `doc.Sheets(1)` indexes what the property gives.
    if (member.isProperty && args.length > 0) return index(this.invoke(member, []), args, name);
    return this.invoke(member, args);
  }

  override put(name: string, args: readonly Argument[], value: Value, isSet: boolean): void {
    if (args.length === 0) this.invoke(this.interface.assigned.get(name) ?? this.bind(name, true), [value]);
    else if ((this.interface.read.get(name) ?? this.bind(name, false)).isProperty) {
      assignIndex(this.get(name, []), args, value, isSet);
    } else raise(Fault.ArgumentCount, `${this.typeName}.${name || "Item"} cannot be assigned`);
  }

  override items(): Iterable<Value> {
    return Symbol.iterator in this.pointer ? this.walk(this.get("_NewEnum", [])) : super.items();
  }

  /** It is no number, so that it cannot be mistaken for one among a Dictionary's keys. */
  override identity(): bigint {
    return BigInt(ask("identity", this.pointer));
  }

  override as(typeName: string): VbObject | undefined {
    const pointer = ask("query", this.pointer, typeName);
    return pointer ? new HostObject(pointer) : undefined;
  }

  private *walk(enumerator: Value): Generator<Value> {
    while (enumerator instanceof HostObject) {
      const next = enumerator.get("Next", []);
      if (!isArray(next) || next.items.length === 0) return;
      yield next.items[0] ?? EMPTY;
    }
  }

  private bind(name: string, isAssigned: boolean): BoundMember {
    const [id, isProperty, parameters, given] = ask("member", this.pointer, name, isAssigned);
    const member = { run: kit.host.bind(id), isProperty, parameters, given };
    (isAssigned ? this.interface.assigned : this.interface.read).set(name, member);
    return member;
  }

  private invoke({ run, parameters, given }: BoundMember, args: readonly Argument[]): Value {
    const passed: unknown[] = [];
    for (let place = 0; place < args.length; place++) {
      passed[place] = crossing.toHost(valueIn(args[place]), parameters[place] ?? Wanted.Data);
    }
    let results: unknown;
    try {
      results = run.apply(this.pointer, passed);
    } catch (error) {
      throw translated(error, this.interface.name);
    }
    return given === undefined
      ? deliver(results as Delivery<unknown>[], args)
      : crossing.fromHost(results, given);
  }
}

function deliver(deliveries: readonly Delivery<unknown>[], args: readonly Argument[]): Value {
  let returned: Value = EMPTY;
  for (const [place, given, result] of deliveries) {
    const value = crossing.fromHost(result, given);
    const argument = args[place];
    if (place === RETURNED) returned = value;
    else if (isRef(argument)) assignOut(argument, value);
  }
  return returned;
}

export const crossing: Crossing = new Crossing(HostObject);
