// What the host and the guest runtime agree on.
import type { Table } from "./display/protocol.ts";

/** A member as the guest needs it: ids to give to `bind`, or 0 for what the member does not offer. */
export type MemberIds = readonly [call: number, get: number, set: number];

/** The host functions that the guest runtime is given. Scripts never see them. */
export interface Services {
  print(stream: "out" | "err", text: string): void;
  /** Throws if there is no such member, with advice that depends on the pointer. */
  findMember(interfaceId: number, name: string, pointer: unknown): MemberIds;
  hasMember(interfaceId: number, name: string): boolean;
  /** The function for one of a member's ids. Its `this` must be the pointer. */
  bind(id: number): (this: object, ...args: unknown[]) => unknown;
  /** The pointer whose members are globals, by its place in the manifest. */
  globalsPointer(place: number): object;
  /** Such as `SchComponent "Plug.1"`. */
  describe(pointer: object): string;
  /** Evaluates `guest/display.ts`, and gives its exports. */
  loadDisplay(): unknown;
  /** A host object with its values, and with those of the objects that are up to `depth` levels below it. */
  showObject(pointer: object, depth: number): string;
  showObjectAsTable(pointer: object, columns: Table["columns"]): string;
  showTable(table: Table): string;
  randomSeed(): number;
  /** Its item is the number of a tripwire that has been freed, or `SEVERAL_TRIPPED`. The guest sets it back to 0. */
  tripwireAlarm(): [number];
  /** A batch of objects whose freeing the host notices. The last has this positive number, the one before it the next. */
  tripwires(first: number): unknown[];
  /** The numbers of the tripwires that have been freed, highest first, where there are several. */
  takeTripped(): number[];
  /** For a language runtime: whatever its own host half offers. */
  language(request: string, ...args: unknown[]): unknown;
}

export const SEVERAL_TRIPPED = -1;

export const SERVICE_NAMES = [
  "print",
  "findMember",
  "hasMember",
  "bind",
  "globalsPointer",
  "describe",
  "loadDisplay",
  "showObject",
  "showObjectAsTable",
  "showTable",
  "randomSeed",
  "tripwireAlarm",
  "tripwires",
  "takeTripped",
  "language",
] as const satisfies readonly (keyof Services)[];

/** A global name that is a member of the pointer at `place`. */
export interface GlobalMember {
  readonly name: string;
  readonly place: number;
  readonly kind: "property" | "function" | "class";
  readonly statics?: readonly GlobalMember[];
}

export interface GlobalsManifest {
  readonly members: readonly GlobalMember[];
}

/** A value that the host cannot read in place, as the guest breaks it down. */
export type Flattened =
  | readonly ["text", string]
  | readonly ["bigint", string]
  | readonly ["date", number]
  | readonly ["list", unknown[]]
  | readonly ["record", [string, unknown][]]
  | readonly ["map", [unknown, unknown][]]
  | readonly ["script", id: number, isFunction: boolean]
  | readonly ["refused", what: string];

export type Thrown = readonly [
  kind: "script" | "stack" | "memory",
  message: string,
  stack: string,
  hresult: number | undefined,
];

export type Outcome =
  readonly ["returned", unknown] | readonly ["threw", Thrown] | readonly ["pending"] | readonly ["missing"];

/** The guest functions that the host calls. */
export const GUEST_FUNCTIONS = [
  "createPrototype",
  "setPrototype",
  "createComError",
  "createRecord",
  "createDate",
  "createBigInt",
  "createBytes",
  "createTypedArray",
  "createMap",
  "createSet",
  "createPromise",
  "settlePromise",
  "flatten",
  "scriptObject",
  "useScriptObject",
  "describeThrown",
  "captureStack",
  "defineConstants",
  "adoptExports",
  "callExport",
  "takeOutcome",
] as const;

export type GuestFunction = (typeof GUEST_FUNCTIONS)[number];

/** The longest list that can be passed to the host. */
export const MAX_LIST_LENGTH = 2 ** 24;

/** The global that holds the guest's half of a REPL. */
export const REPL_HELPER = "macrohost$repl";

/** A step in a chain such as `CATIA.Documents.Item(1)`: a property's name, or a call's arguments. */
export type ReplStep<Value = unknown> = string | readonly Value[];

/** A variable, with its value if that is small data, or its source text if it is a function. */
export type ReplVariable<Value = unknown> = readonly [
  name: string,
  kind: "data" | "code" | "other",
  content: Value,
];
