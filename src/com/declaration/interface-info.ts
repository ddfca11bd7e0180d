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
  /** The class of every object that has this interface. Implementations then take and give that class. */
  readonly backedBy?: Class;
  /** The members whose second spelling is not their name in plain snake case. */
  readonly pycatia?: Readonly<Record<string, string>>;
  /** A script that implements this interface is not given the object as each method's first argument. */
  readonly withoutReceiver?: boolean;
  /** What VBScript's `TypeName` gives, where that is not the name. */
  readonly typeName?: string;
  /** The member that VBScript uses when none is named. Without this it is `Item`. */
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

/** The host's class for objects that have an interface. */
export type Backing<I> = I extends { info: { backedBy: Class<infer Instance> } } ? Instance : object;

export function isUnknown(type: Interface): boolean {
  return type.info.name === "IUnknown";
}

export function derivesFrom(type: Interface, ancestor: Interface): boolean {
  for (let current: Interface | undefined = type; current; current = current.info.base) {
    if (current === ancestor) return true;
  }
  return isUnknown(ancestor);
}
