import { type Interface, invalidArgument, type Operation, type ScriptValue } from "#com";
import { type BoundCall, bindCall, type CallScopes, invoke } from "#com/runtime/binder.ts";
import type { HeldPointer, ScriptReferences } from "#com/runtime/script-references.ts";
import type { Conversion } from "#com/types/value-type.ts";
import { hostFunctionId } from "../boot.ts";
import type { Cell, EngineHooks } from "../engine/instance.ts";
import type { Governor } from "../limits/governor.ts";
import { toComError } from "./call-errors.ts";
import type { HostCall } from "./call-trace.ts";
import { type GuestCalls, GuestException } from "./guest-calls.ts";
import type { HostPromises } from "./host-promises.ts";
import type { Marshaller } from "./marshaller.ts";
import { Rejections } from "./rejections.ts";
import { isTripwire, Tripwires } from "./tripwires.ts";

/** A host function for the guest runtime. It gives a cell to hand over, or 0 for `undefined`. */
export type Service = (args: readonly ScriptValue[]) => Cell;

/** One operation of one interface, as a function in the guest. */
export interface Binding {
  readonly type: Interface;
  readonly operation: Operation;
  /** What errors and traces call it. */
  readonly label: string;
  readonly conversion: Conversion;
  /** Lets a language with other calling rules rearrange the results. */
  readonly reshape?: (results: ScriptValue, call: BoundCall) => ScriptValue;
}

export interface DispatcherParts {
  readonly guest: GuestCalls;
  readonly values: Marshaller;
  readonly references: ScriptReferences;
  readonly governor: Governor;
  readonly scopes: CallScopes;
  readonly promises: HostPromises;
  readonly fixedTime: number | undefined;
  readonly onCall: ((call: HostCall) => void) | undefined;
}

const CALLS_BETWEEN_POLLS = 32;

/** Answers the engine: runs host calls, collects dropped pointers and keeps the limits. */
export class Dispatcher implements EngineHooks {
  readonly fixedTime: number | undefined;
  readonly rejections: Rejections;
  readonly tripwires: Tripwires;
  readonly #functions: (Service | Binding)[] = [];
  readonly #dropped: HeldPointer[] = [];
  #callsUntilPoll = CALLS_BETWEEN_POLLS;
  #depth = 0;

  constructor(private readonly parts: DispatcherParts) {
    this.rejections = new Rejections(parts.guest);
    this.tripwires = new Tripwires(parts.guest);
    this.fixedTime = parts.fixedTime;
  }

  /** Gives the id of a new host function. */
  register(target: Service | Binding): number {
    return hostFunctionId(this.#functions.push(target) - 1);
  }

  bindingWithId(id: number): Binding | undefined {
    const target = this.#functions[hostFunctionId(id)];
    return typeof target === "object" ? target : undefined;
  }

  call(id: number, self: Cell, count: number, firstArgument: Cell): Cell {
    const { governor, values } = this.parts;
    const target = this.#functions[hostFunctionId(id)];
    try {
      if (--this.#callsUntilPoll === 0) {
        this.#callsUntilPoll = CALLS_BETWEEN_POLLS;
        governor.poll();
      }
      if (governor.stopped) throw governor.stopped;
      if (this.#dropped.length > 0) this.releaseDropped();
      if (typeof target !== "object") return target?.(values.readArguments(count, firstArgument)) ?? 0;

      const pointer = values.pointerIn(self);
      if (pointer?.type !== target.type) {
        invalidArgument(`it must be called on its object, as in object.${target.operation.member.name}`);
      }
      const args = values.readArguments(count, firstArgument);
      const promise = target.operation.mayPromise ? this.#beginIfAsync(pointer, target, args) : undefined;
      if (promise !== undefined) return promise;
      const results = this.parts.onCall
        ? this.#invokeTraced(pointer, target, args)
        : this.#invoke(pointer, target, args);
      if (governor.stopped) throw governor.stopped;
      return values.writeResult(results, self);
    } catch (error) {
      return this.#throwInGuest(error, typeof target === "object" ? target.label : undefined);
    }
  }

  collected(id: number): void {
    if (isTripwire(id)) this.tripwires.trip(id);
    else this.#pointerCollected(id);
  }

  #pointerCollected(id: number): void {
    const pointer = this.parts.references.find(id);
    if (!pointer) return;
    this.parts.values.forget(pointer);
    // Releasing may run a destructor, which must wait until the engine is out of its collector.
    this.#dropped.push(pointer);
  }

  releaseDropped(): void {
    for (let pointer = this.#dropped.pop(); pointer; pointer = this.#dropped.pop()) {
      this.parts.references.drop(pointer);
    }
  }

  trackRejection(promise: Cell, reason: Cell, isHandled: boolean): void {
    this.rejections.track(promise, reason, isHandled);
  }

  shouldInterrupt(): boolean {
    const { governor } = this.parts;
    // The engine's own way of stopping tells where the script was, but a promise can swallow it.
    if (governor.stopped) throw governor.stopped;
    return governor.poll() !== undefined;
  }

  growing(heapBytes: number): number {
    return this.parts.governor.allowGuestHeap(heapBytes);
  }

  #invoke(
    pointer: HeldPointer,
    { operation, conversion, reshape }: Binding,
    args: ScriptValue[],
    onResults?: (results: ScriptValue) => void,
  ): ScriptValue {
    const call = bindCall(pointer, operation, args, conversion);
    const results = invoke(pointer, operation, call, this.parts.scopes, conversion);
    onResults?.(results);
    return reshape ? reshape(results, call) : results;
  }

  /** VBScript's calls go the usual way, and are refused there. */
  #beginIfAsync(pointer: HeldPointer, binding: Binding, values: ScriptValue[]): Cell | undefined {
    const { operation, conversion, label } = binding;
    if (conversion.loose) return undefined;
    const { signature, args } = bindCall(pointer, operation, values, conversion);
    const { promised } = signature;
    if (!promised) return undefined;
    const handler = pointer.resolver.handlerFor(pointer.object, operation, signature);
    const start = (): unknown => handler(pointer.object, args);
    const promise = this.parts.promises.begin({
      label,
      promised,
      conversion,
      start,
      values: [pointer, ...values],
    });
    this.#trace(pointer, binding, values, { value: undefined }, this.#depth);
    return promise;
  }

  #trace(
    pointer: HeldPointer,
    { label, operation: { member, role } }: Binding,
    args: ScriptValue[],
    outcome: HostCall["outcome"],
    depth: number,
  ): void {
    const declaredAs = `${member.owner.info.name}.${member.name}`;
    const stack = (): string => this.parts.guest.captureStack();
    this.parts.onCall?.({ pointer, label, declaredAs, role, args, outcome, depth, stack });
  }

  #invokeTraced(pointer: HeldPointer, binding: Binding, args: ScriptValue[]): ScriptValue {
    const depth = this.#depth++;
    const report = (outcome: HostCall["outcome"]): void => {
      this.#depth = depth;
      this.#trace(pointer, binding, args, outcome, depth);
    };
    try {
      return this.#invoke(pointer, binding, args, (value) => report({ value }));
    } catch (error) {
      if (!this.parts.governor.stopIfFatal(error)) report({ error: toComError(error, undefined) });
      throw error;
    }
  }

  #throwInGuest(error: unknown, label: string | undefined): Cell {
    const { governor, guest, values } = this.parts;
    const stopped = governor.stopIfFatal(error);
    if (stopped) throw stopped;

    let thrown: Cell;
    if (error instanceof GuestException && error.origin === guest && error.cell !== undefined) {
      thrown = error.cell;
      error.cell = undefined;
    } else {
      const { hresult, message, code } = toComError(error, label);
      thrown = guest.createError([hresult, message, code].map((value) => values.write(value)));
    }
    const exception = guest.engine.newException(thrown);
    guest.engine.free(thrown);
    return exception;
  }
}
