// How an embedder's members take part in the transaction that is calling them.
import type { AsyncLocalStorage } from "node:async_hooks";
import type { Undo } from "#environment/journal.ts";
import { lazyPackage } from "#platform/lazy-package.ts";
import type { AsyncWork } from "#sandbox/bridge/host-promises.ts";
import type { Transaction } from "./transaction.ts";

const asyncHooks = lazyPackage<typeof import("node:async_hooks")>("node:async_hooks");

/** A call of an asynchronous member. Other calls run while it waits, so it keeps its own list of undos. */
class AsyncCall {
  readonly #undos: Undo[] = [];
  #hasFailed = false;

  constructor(readonly transaction: Transaction) {}

  get isOpen(): boolean {
    return this.transaction.isOpen && !this.#hasFailed;
  }

  ifRolledBack(undo: Undo): void {
    let isDone = false;
    const once: Undo = () => {
      if (isDone) return;
      isDone = true;
      return undo();
    };
    this.#undos.push(once);
    this.transaction.ifRolledBack(once);
  }

  afterCommit(action: () => void): void {
    this.transaction.afterCommit(() => (this.#hasFailed ? undefined : action()));
  }

  undo(): void {
    this.#hasFailed = true;
    for (const undo of this.#undos.toReversed()) this.transaction.runUndo(undo);
  }
}

/**
 * The transaction whose work is innermost on the call stack. It is set only while `workingFor` runs, which is
 * synchronous, so hosts never see each other's. A host that runs inside another's member restores it afterwards.
 */
let innermost: Transaction | undefined;

/** Follows a member past its `await`s. It slows every promise of the process, so it is made on first need. */
let asyncCalls: AsyncLocalStorage<AsyncCall> | undefined;

/** Does a stretch of a transaction's work. Call it outside the watchdog, which would skip the `finally`. */
export function workingFor<Value>(transaction: Transaction | undefined, work: () => Value): Value {
  const outer = innermost;
  innermost = transaction;
  try {
    return work();
  } finally {
    innermost = outer;
  }
}

export function startAsyncMember(start: () => unknown): AsyncWork {
  if (!innermost) throw new Error("no script is running");
  const call = new AsyncCall(innermost);
  asyncCalls ??= new (asyncHooks().AsyncLocalStorage)();
  return { result: asyncCalls.run(call, start), undo: () => call.undo() };
}

function callUnderWay(caller: string): Transaction | AsyncCall {
  const asyncCall = asyncCalls?.getStore();
  const isInAsyncCall = asyncCall && (innermost === undefined || innermost === asyncCall.transaction);
  const call = isInAsyncCall ? asyncCall : innermost;
  if (call?.isOpen) return call;
  throw new Error(`${caller} can be called only from a member that a script is calling`);
}

/** From one of your members, before it changes something: `undo` runs if the call or the whole run fails. */
export function onRollback(undo: Undo): void {
  callUnderWay("onRollback").ifRolledBack(undo);
}

/** From one of your members: `action` runs once the run has succeeded and its files are written. */
export function onCommit(action: () => void): void {
  callUnderWay("onCommit").afterCommit(action);
}
