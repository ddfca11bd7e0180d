export type Class<Instance = object> = abstract new (...args: never[]) => Instance;

export interface InterfaceInfo {
  readonly name: string;
  /** One or two sentences for the typings and the reference. */
  readonly doc: string;
  /** The interface that this one extends. Every interface extends `IUnknown` in the end. */
  readonly base?: Interface;
  readonly iid?: string;
  /** More names to answer to, beside the name itself with and without `CATI` or `CATIA` in front. */
  readonly aliases?: readonly string[];
  /**
   * The class, or the classes, of all objects that have this interface. Implementations take and give only those.
   * Write it as a getter if a class is defined later, or in a file that imports this one.
   */
  readonly backedBy?: Class | readonly Class[];
  /** The members whose second spelling is not their name in plain snake case. */
  readonly pycatia?: Readonly<Record<string, string>>;
  /** A script that implements this interface is not given the object as each method's first argument. */
  readonly withoutReceiver?: boolean;
  /** What VBScript's `TypeName` gives, where that is not the name. */
  readonly typeName?: string;
  /**
   * The member that VBScript reads or assigns when none is named: `x = cell`, `sheet.Cell(1, 2) = x`.
   * Without this it is `Item`, as it also is for a call with arguments if this names a property.
   */
  readonly defaultMember?: string;
  /** For the typings of an interface that scripts implement: the type of that first argument. */
  readonly receiver?: string;
  /** For the typings of a generic list, such as `T = AnyObject`. */
  readonly typeParameter?: string;
}

/** A class made with `comInterface`. Its fields declare its own members. */
export interface Interface {
  readonly info: InterfaceInfo;
  new (): object;
}

/**
 * Declares an interface: extend the result, and give the class one field for each member.
 * Fields are evaluated when a script first touches the interface, so they can refer to each other freely
 * and cost nothing at start-up.
 */
export function comInterface<const Info extends InterfaceInfo>(
  info: Info,
): { readonly info: Info; new (): object } {
  // biome-ignore lint/complexity/noStaticOnlyClass: it exists to be extended
  return class {
    static readonly info = info;
  };
}

/** An object of any class, but not a date, an array or a promise, which have no interfaces. */
export type HostObject = object & {
  [Symbol.toPrimitive]?: never;
  [Symbol.unscopables]?: never;
  then?: never;
};

type InstanceOf<Classes> = Classes extends readonly (infer Each)[]
  ? InstanceOf<Each>
  : Classes extends Class<infer Instance>
    ? Instance
    : never;

/** The host's type for objects that have an interface. */
export type Backing<I> = I extends { info: { backedBy: infer Classes } }
  ? InstanceOf<Classes>
  : I extends { info: { name: "IUnknown" } }
    ? HostObject
    : object;

export function isBackedBy({ info: { backedBy } }: Interface, object: object): boolean {
  if (typeof backedBy === "function") return object instanceof backedBy;
  return backedBy?.some((hostClass) => object instanceof hostClass) ?? true;
}

export function isUnknown(type: Interface): boolean {
  return type.info.name === "IUnknown";
}

export function derivesFrom(type: Interface, ancestor: Interface): boolean {
  for (let current: Interface | undefined = type; current; current = current.info.base) {
    if (current === ancestor) return true;
  }
  return isUnknown(ancestor);
}
