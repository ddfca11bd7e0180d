// The parts of the typings that are the same for every host.

/** The types that the declarations' typings are written in. They stand inside the namespace. */
export const HELPER_TYPES = `
/** An argument is queried for the interface that it needs, so any interface of the right object will do. */
type Queryable<Needed> = Needed | IUnknown;

/** An array, a set, or a list of the host's. */
type ListOf<Item> = readonly Item[] | ReadonlySet<Item> | (IUnknown & Iterable<Item>);

/** Stands where VB would pass a variable for a result. Its value is ignored. */
type Placeholder = unknown;

/** Any name of an interface, or its IID. */
type InterfaceName = keyof Interfaces | (string & {});

/** The interface that has this name, alias or IID, or \`Otherwise\` if the name is not known until the script runs. */
type Named<Name extends string, Otherwise = IUnknown> = string extends Name ? Otherwise : NotInferred<Find<Name>>;

/** TypeScript 5.4's \`NoInfer\`. Without it the compiler spends seconds looking for a name that gives the type wanted. */
type NotInferred<Type> = [Type][Type extends unknown ? 0 : never];

/** It accepts what names an interface, and strings that are not known until the script runs. */
type KnownName<Name extends string> = string extends Name ? Name : [Find<Name>] extends [never] ? keyof Interfaces : Name;

type Find<Name extends string> = Name extends keyof Interfaces ? Interfaces[Name] : FindKey<LookupKey<Lowercase<Name>>>;
type LookupKey<Name> = Name extends \`iid_\${infer Key}\` ? Key : Name extends \`{\${infer Key}}\` ? Key : Name;
type Prefixed<Prefix extends string> = { [Name in keyof Interfaces as \`\${Prefix}\${Lowercase<Name>}\`]: Interfaces[Name] };
type FindKey<Key> = Key extends keyof InterfaceAliases ? InterfaceAliases[Key]
  : Key extends keyof Prefixed<""> ? Prefixed<"">[Key]
  : Key extends keyof Prefixed<"cati" | "catia"> ? Prefixed<"cati" | "catia">[Key]
  : never;

/** A script's own implementation of an interface, or a host object that has it. */
type Implementation<Name extends keyof Implementations> = Implementations[Name];

/** What \`CATImplementClass\` takes for an interface. */
type Extension<Name extends string> = Name extends keyof Extensions
  ? Extensions[Name] & ThisType<any>
  : Record<string, (...args: any[]) => unknown> | object;

/** Nothing if another library, such as the DOM, has a global of this name. The name then stays theirs. */
type UnlessTaken<Name extends string, Type> = typeof globalThis extends { [Key in Name]: unknown } ? {} : Type;
`;

/** What the sandbox itself defines. \`Console\` is declared so as to merge with the DOM's and with Node's. */
export const BUILT_INS = `
interface Console {
  /** Adds one entry to the script's output. */
  log(...values: any[]): void;
  info(...values: any[]): void;
  debug(...values: any[]): void;
  /** Like \`log\`, but the command line prints it on standard error. */
  warn(...values: any[]): void;
  /** Like \`log\`, but the command line prints it on standard error. */
  error(...values: any[]): void;
  /** Prints a host object with its values, and a collection with its first items. \`depth\` opens the objects below it too. */
  dir(value?: any, options?: { depth?: number | null }): void;
  /** Prints an array, an object, a Map, a Set or a host collection as a table. \`columns\` chooses the properties. */
  table(data?: any, columns?: readonly string[]): void;
}
declare var console: Console;

declare function queueMicrotask(task: () => void): void;

/** A failed host call. Its message names the interface, the member and the cause. */
declare class ComError extends Error {
  constructor(hresult: number, message?: string, code?: string);
  /** The status code, unsigned, such as \`E_INVALIDARG\`. */
  readonly hresult: number;
  /** A finer id than the status code, where there is one. */
  readonly code?: string;
}

/** Throws unless the value is truthy. */
declare function assert(value: unknown, message?: string): asserts value;
declare namespace assert {
  /** Throws unless the value is truthy. */
  function ok(value: unknown, message?: string): asserts value;
  /** Throws unless the two are \`===\`, or both \`NaN\`. */
  function equal(actual: unknown, expected: unknown, message?: string): void;
  function strictEqual(actual: unknown, expected: unknown, message?: string): void;
  /** Throws if the two are \`===\`, or both \`NaN\`. */
  function notEqual(actual: unknown, unwanted: unknown, message?: string): void;
  function notStrictEqual(actual: unknown, unwanted: unknown, message?: string): void;
  /** Throws unless the two have the same structure. Host objects are compared by identity. */
  function deepEqual(actual: unknown, expected: unknown, message?: string): void;
  function deepStrictEqual(actual: unknown, expected: unknown, message?: string): void;
  /** Throws unless two numbers differ by at most the tolerance, which is 1e-6 by default. */
  function near(actual: number, expected: number, tolerance?: number, message?: string): void;
  /** Throws unless the text matches the pattern. */
  function match(text: string, pattern: RegExp, message?: string): void;
  /** Gives what \`work\` throws, which must fit an HRESULT, a pattern, a class or an object of properties. */
  function throws(work: () => unknown, expected?: number | string | object, message?: string): ComError;
  /** Always throws. */
  function fail(message?: string): never;
}
`;

/** Global types of TypeScript's own that no interface can merge with. */
export const LANGUAGE_TYPES: ReadonlySet<string> = new Set(
  `Array Awaited Console Disposable Exclude Extract Generator Iterable Iterator Map NodeFilter Omit Parameters
  Partial Pick Promise Readonly Record Required ReturnType Set Transferable`.split(/\s+/),
);
