// Objects that the runtime itself provides, each described by a table of members.

import { index, letValue } from "../access.ts";
import { Fault, raise } from "../errors.ts";
import { type Link, newLinks, type Use } from "../links.ts";
import { NameTable } from "../names.ts";
import { toLong } from "../values/convert.ts";
import { long } from "../values/numbers.ts";
import {
  type Argument,
  DEFAULT_MEMBER,
  EMPTY,
  type Inheriting,
  type Value,
  VbObject,
  valueIn,
} from "../values/variant.ts";

export interface NativeMember<Self> {
  /** The minimum and maximum number of arguments, without the value that is assigned. None by default. */
  readonly takes?: readonly [number, number];
  // biome-ignore lint/suspicious/noConfusingVoidType: a method may give nothing
  get?(self: Self, ...args: Value[]): Value | void;
  put?(self: Self, value: Value, ...args: Value[]): void;
}

export class NativeObject<State> extends VbObject {
  declare readonly state: State;
  override readonly takesValues = true;
  /** The default member, for one argument. */
  private readonly item: NativeMember<State>["get"];

  constructor(
    readonly typeName: string,
    private readonly members: NameTable<NativeMember<State>>,
    private readonly itemsIn?: (state: State) => Iterable<Value>,
  ) {
    super(newLinks());
    const member = members.get(DEFAULT_MEMBER);
    this.item = member?.takes?.[0] === 1 ? member.get : undefined;
  }

  /** An object of the same class. */
  with(state: State): this {
    return { __proto__: this, state } as Inheriting as this;
  }

  override items(): Iterable<Value> {
    return this.itemsIn?.(this.state) ?? super.items();
  }

  override link({ name, count, role }: Use): Link<NativeObject<State>> | undefined {
    const { get, put, takes: [min, max] = [0, 0] } = this.members.get(name) ?? {};
    if (count < min || count > max) return undefined;
    if (role !== "get" && put && count === 1) {
      return (self, a, given) => {
        const value = given as Value;
        put(self.state, value.type && role === "let" ? letValue(value) : value, a.value ?? (a as Value));
        return undefined;
      };
    }
    if (role !== "get" || !get) return undefined;
    if (count === 0) return (self) => get(self.state) ?? EMPTY;
    if (count === 1) return (self, a) => get(self.state, a.value ?? (a as Value)) ?? EMPTY;
    if (count === 2)
      return (self, a, b) => get(self.state, a.value ?? (a as Value), b.value ?? (b as Value)) ?? EMPTY;
    return count === 3
      ? (self, a, b, c) => get(self.state, valueIn(a), valueIn(b), valueIn(c)) ?? EMPTY
      : undefined;
  }

  override get(name: string, args: readonly Argument[]): Value {
    const member = this.members.get(name);
    if (!member?.get) return this.noSuchMember(name);
    // `WScript.Arguments(0)` indexes what the property gives.
    if (!member.takes && args.length > 0) return index(member.get(this.state) ?? EMPTY, args, name);
    this.checkCount(name, member, args);
    return (
      (args.length === 0 ? member.get(this.state) : member.get(this.state, ...args.map(valueIn))) ?? EMPTY
    );
  }

  override getItem(value: Value): Value {
    return this.item ? (this.item(this.state, value) ?? EMPTY) : super.getItem(value);
  }

  override has(name: string): boolean {
    return this.members.get(name) !== undefined;
  }

  override put(name: string, args: readonly Argument[], value: Value, isSet: boolean): void {
    const member = this.members.get(name) ?? this.noSuchMember(name);
    if (!member.put) raise(Fault.ArgumentCount, `${this.typeName}.${name} cannot be assigned`);
    this.checkCount(name, member, args);
    const stored = isSet ? value : letValue(value);
    if (args.length === 1) member.put(this.state, stored, valueIn(args[0]));
    else member.put(this.state, stored);
  }

  private checkCount(name: string, { takes }: NativeMember<State>, { length }: readonly Argument[]): void {
    const fits = takes ? length >= takes[0] && length <= takes[1] : length === 0;
    if (!fits) raise(Fault.ArgumentCount, name ? `${this.typeName}.${name}` : this.typeName);
  }
}

/** Gives what the objects of a class inherit. The member named with an empty string is the default. */
export function nativeClass<State>(
  typeName: string,
  members: Record<string, NativeMember<State>>,
  items?: (state: State) => Iterable<Value>,
): NativeClass<State> {
  return new NativeObject(typeName, new NameTable(members), items);
}

export type NativeClass<State> = Pick<NativeObject<State>, "with">;

export function noSuchItem(position: Value): never {
  return raise(Fault.Subscript, `no item ${toLong(position)}`);
}

/** A read-only list that counts from 0. Its items are made only as they are read. */
export function listClass<Item>(
  typeName: string,
  valueFor: (item: Item) => Value,
): NativeClass<readonly Item[]> {
  const item: NativeMember<readonly Item[]> = {
    takes: [1, 1],
    get: (items, at) => valueFor((at.toFixed && items[at]) || (items[toLong(at)] ?? noSuchItem(at))),
  };
  const count: NativeMember<readonly Item[]> = { get: (items) => long(items.length) };
  return nativeClass(typeName, { "": item, item, count, length: count }, (items) => items.map(valueFor));
}
