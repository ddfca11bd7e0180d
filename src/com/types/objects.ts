import { withArticle } from "#text/wording.ts";
import { type Backing, type Class, type Interface, isBackedBy } from "../declaration/interface-info.ts";
import { ComError } from "../errors.ts";
import { whyDisconnected } from "../lifetime.ts";
import { Pointer, type ScriptValue } from "../script-value.ts";
import {
  type Conversion,
  Mismatch,
  mismatch,
  type TypeLike,
  type Typing,
  type ValueOf,
  type ValueType,
} from "./value-type.ts";

/** The object behind a pointer that a script passed, unless it can no longer be used. */
export function liveObject(pointer: Pointer): object {
  const reason = pointer.whyUnusable() ?? whyDisconnected(pointer.object);
  if (reason === undefined) return pointer.object;
  throw new Mismatch(`is ${withArticle(pointer.type.info.name)} that ${reason}`, "RPC_E_DISCONNECTED");
}

function readObject(value: ScriptValue, type: Interface, expected: string, { objects }: Conversion): object {
  if (!(value instanceof Pointer)) return mismatch(expected, value);
  const object = liveObject(value);
  const fits = objects.answersTo(object, type) && isBackedBy(type, object);
  return fits ? object : mismatch(expected, value, "E_NOINTERFACE");
}

// An argument is queried for the interface, so any pointer to the right object will do.
function objectTyping(name: string): Typing {
  return { input: `Queryable<${name}>`, output: name };
}

/** A host object that has an interface. */
export function object<I extends Interface>(type: I): ValueType<Backing<I>> {
  const expected = withArticle(type.info.name);
  return {
    expected,
    typing: objectTyping(type.info.name),
    read: (value, conversion) => readObject(value, type, expected, conversion) as Backing<I>,
    write: (value, { objects }) => objects.pointerTo(value as object, type),
  };
}

/** An object of one class, where the interface alone is too wide. `expected` completes "must be …". */
export function instance<Instance extends object>(
  type: Interface,
  hostClass: Class<Instance>,
  expected: string,
): ValueType<Instance> {
  return {
    ...object(type),
    expected,
    read(value, conversion) {
      const found = readObject(value, type, expected, conversion);
      return found instanceof hostClass ? found : mismatch(expected, value);
    },
  };
}

/** The interfaces that `t.named` refers to. The file that declares one adds it here, with `declare module "#com"`. */
// biome-ignore lint/suspicious/noEmptyInterface: other files add the members
export interface NamedInterfaces {}

/** The host's type for objects of such an interface. */
export type NamedBacking<Name> = Name extends keyof NamedInterfaces ? Backing<NamedInterfaces[Name]> : object;

/** An object whose interface is declared in a file that cannot be imported from here. */
export function named<Name extends string>(name: Name): ValueType<NamedBacking<Name>> {
  const expected = withArticle(name);
  return {
    expected,
    typing: objectTyping(name),
    read: (value, conversion) =>
      readObject(value, conversion.objects.interfaceNamed(name), expected, conversion) as NamedBacking<Name>,
    write: (value, { objects }) => objects.pointerTo(value as object, objects.interfaceNamed(name)),
  };
}

/** An interface, given by any of its names or by its IID. */
export const interfaceName: ValueType<Interface> = {
  expected: "the name or IID of an interface",
  typing: { input: "InterfaceName", output: "string" },
  read(value, { objects }) {
    return typeof value === "string" ? objects.interfaceNamed(value) : mismatch(this.expected, value);
  },
  write: (type) => type.info.name,
};

/** An object together with the interface that a script asked for. */
export interface Query {
  readonly object: object;
  readonly type: Interface;
}

/** A result that is an object as the interface that the parameter `namedBy` gives, or `E_NOINTERFACE`. */
export function queried(namedBy: string): ValueType<Query> {
  return {
    expected: "an object",
    typing: { ...objectTyping("IUnknown"), namedBy },
    read: (value) =>
      value instanceof Pointer
        ? { object: liveObject(value), type: value.type }
        : mismatch("an object", value),
    write({ object: target, type }, { objects }) {
      if (objects.answersTo(target, type)) return new Pointer(target, type);
      const own = objects.pointerTo(target).type.info.name;
      throw new ComError("E_NOINTERFACE", `this ${own} does not have the interface ${type.info.name}`);
    },
  };
}

export function toValueType<Type extends TypeLike>(type: Type): ValueType<ValueOf<Type>> {
  const general: TypeLike = type;
  return (typeof general === "function" ? object(general) : general) as ValueType<ValueOf<Type>>;
}
