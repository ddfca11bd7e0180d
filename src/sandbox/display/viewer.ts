import { type CallScopes, ComError, HRESULT, type Member, notImplemented, type Resolver } from "#com";
import { addRef, onDestroy, release, whyDisconnected } from "#com/lifetime.ts";
import { isList, Pointer, type ScriptValue } from "#com/script-value.ts";
import type { Enumeration } from "#com/types/enumeration.ts";
import { membersByName } from "#com/unknown.ts";
import { describePointer } from "../bridge/call-trace.ts";
import type { Governor } from "../limits/governor.ts";

/** The members by which collections and lists tell their size. */
const SIZE_MEMBERS = ["Count", "GetSize", "GetLength"];
const MAX_REASON_LENGTH = 100;

/** Stands for a value that could not be read. */
export class Unreadable {
  constructor(readonly reason: string) {}

  toString(): string {
    const { reason } = this;
    return `<${reason.length > MAX_REASON_LENGTH ? `${reason.slice(0, MAX_REASON_LENGTH)}…` : reason}>`;
  }
}

/** A value of an enumeration, which is shown by its name. */
export class Constant {
  constructor(readonly name: string) {}

  toString(): string {
    return this.name;
  }
}

export type Seen = ScriptValue | Unreadable | Constant;

export interface Contents {
  readonly count: number;
  /** The position of the first item. Automation collections count from 1, and C++ lists from 0. */
  readonly first: 0 | 1;
  readonly items: readonly Seen[];
}

export interface ViewerParts {
  readonly resolver: Resolver;
  readonly scopes: CallScopes;
  readonly governor: Governor;
}

export function readablePropertiesOf({ type }: Pointer): Member[] {
  const members = [...new Set(membersByName(type).values())];
  return members.filter(({ name, operations }) => operations.get && name !== "_NewEnum");
}

const isEnumeration = (type: object | undefined): type is Enumeration =>
  type !== undefined && "names" in type;

function reasonFor(error: unknown): string {
  if (error instanceof ComError && error.hresult === HRESULT.E_NOTIMPL) return error.message;
  return `failed: ${error instanceof Error ? error.message : String(error)}`;
}

/** Reads host objects for display. The script never receives what is read, so its reference counts stay. */
export class Viewer {
  readonly #held: object[] = [];

  private constructor(private readonly parts: ViewerParts) {}

  /** Does the work, and then undoes whatever the getters changed, such as documents that they opened. */
  static look<Value>(parts: ViewerParts, work: (viewer: Viewer) => Value): Value {
    const viewer = new Viewer(parts);
    const mark = parts.scopes.beginCall();
    try {
      return work(viewer);
    } finally {
      for (const object of viewer.#held) release(object);
      parts.scopes.rollBackCall(mark);
    }
  }

  /** Such as `[Product "Cart"]`. */
  label(pointer: Pointer): string {
    const described = this.#attempt(() => describePointer(pointer));
    return `[${described instanceof Unreadable ? pointer.type.info.name : described}]`;
  }

  /** Why nothing can be read from an object, if so. */
  whyGone(pointer: Pointer): Unreadable | undefined {
    const reason = pointer.whyUnusable() ?? whyDisconnected(pointer.object);
    return reason === undefined ? undefined : new Unreadable(`the object ${reason}`);
  }

  property(pointer: Pointer, member: Member): Seen {
    const value = this.whyGone(pointer) ?? this.#attempt(() => this.#call(pointer, member));
    const type = member.operations.get?.signatures[0]?.results[0]?.type;
    const name = isEnumeration(type)
      ? type.names.find((constant) => type.values[constant] === value)
      : undefined;
    return name === undefined ? value : new Constant(name);
  }

  /** A collection's size and first items. An iterator has no size and gives nothing, since walking it would move it. */
  contents(pointer: Pointer, maxItems: number): Contents | Unreadable | undefined {
    const members = membersByName(pointer.type);
    const enumerator = members.get("_NewEnum");
    const size = SIZE_MEMBERS.map((name) => members.get(name)).find((member) => member !== undefined);
    if (!enumerator || !size) return undefined;

    const read = (): Contents => ({
      count: Number(this.#call(pointer, size)),
      first: size.operations.get ? 1 : 0,
      items: this.#walk(this.#call(pointer, enumerator), maxItems),
    });
    return this.whyGone(pointer) ?? this.#attempt(read);
  }

  #walk(cursor: ScriptValue, maxItems: number): Seen[] {
    const items: Seen[] = [];
    if (!(cursor instanceof Pointer)) return items;
    const next = membersByName(cursor.type).get("Next");
    while (next && items.length < maxItems) {
      const step = this.#call(cursor, next);
      if (!isList(step) || step.length === 0) break;
      items.push(step[0]);
    }
    return items;
  }

  #call({ object }: Pointer, member: Member): ScriptValue {
    const { resolver } = this.parts;
    const operation = member.operations.get ?? member.operations.call;
    const signature = operation?.signatures[0];
    if (!operation || !signature) notImplemented(member.gap ?? `${member.name} cannot be read`);
    const handler = resolver.handlerFor(object, operation, signature);
    const value = signature.writeResults(handler(object, {}), resolver.strict);
    this.#hold(value);
    return value;
  }

  /** An object that a getter made for us is destroyed when we let go of it, as it would be for a script. */
  #hold(value: ScriptValue): void {
    if (isList(value)) for (const item of value) this.#hold(item);
    if (!(value instanceof Pointer && onDestroy in value.object)) return;
    this.#held.push(value.object);
    addRef(value.object);
  }

  #attempt<Value>(read: () => Value): Value | Unreadable {
    const { scopes, governor } = this.parts;
    try {
      return scopes.atomically(read);
    } catch (error) {
      const stopped = governor.stopIfFatal(error);
      if (stopped) throw stopped;
      return new Unreadable(reasonFor(error));
    }
  }
}
