// The host's global objects, functions and constants, by names in any letter case.

import type { GlobalMember } from "#sandbox/protocol.ts";
import { assignIndex, setValue } from "../../runtime/access.ts";
import { NameTable } from "../../runtime/names.ts";
import { type Callable, constant } from "../../runtime/objects/procedure.ts";
import { long } from "../../runtime/values/numbers.ts";
import { isObject, type Value, type VbObject } from "../../runtime/values/variant.ts";
import { type HostObject, hostObject } from "./host-object.ts";
import { ask, kit } from "./requests.ts";

let members: NameTable<GlobalMember> | undefined;
const used = new NameTable<Callable>();

function declaration(name: string): GlobalMember | string | number | undefined {
  members ??= new NameTable(Object.fromEntries(kit.manifest.members.map((each) => [each.name, each])));
  return members.get(name) ?? ask("constant", name);
}

function objectAt(place: number): HostObject {
  return hostObject(kit.host.globalsPointer(place));
}

function callableFor({ name, place, kind, statics = [] }: GlobalMember): Callable {
  const owner = objectAt(place);
  if (kind === "property") {
    const value = owner.get(name, []);
    // A global object is received once, so that naming it does not move its reference count.
    if (isObject(value)) return { ...constant(value), put: (...how) => assignIndex(value, ...how) };
  }
  const [someStatic] = statics;
  return {
    call: (args) => owner.get(name, args),
    put: (...how) => owner.put(name, ...how),
    // A class's bare name stands for its static members.
    ...(someStatic && { read: (): Value => objectAt(someStatic.place) }),
  };
}

function hostConstant(value: string | number): Callable {
  // Status codes are signed, as `&H80004005` is.
  const isWhole = typeof value === "number" && value === value >>> 0;
  return { ...constant(isWhole ? long(value | 0) : value), isHostConstant: true };
}

export function hostGlobal(name: string): Callable | undefined {
  const known = used.get(name);
  if (known) return known;
  const found = declaration(name);
  if (found === undefined) return undefined;

  const callable = typeof found === "object" ? callableFor(found) : hostConstant(found);
  used.set(name, callable);
  return callable;
}

export function construct(className: string): VbObject | undefined {
  const found = declaration(className);
  const isClass = typeof found === "object" && found.kind === "class";
  return isClass ? setValue(callableFor(found).call([])) : undefined;
}
