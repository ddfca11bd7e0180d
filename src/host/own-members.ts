// How an embedder's members take part in the transaction that is calling them.
import type { Undo } from "#environment/journal.ts";
import type { Transaction } from "./transaction.ts";

/**
 * The transaction whose work is innermost on the call stack. It is set only while `workingFor` runs, which is
 * synchronous, so hosts never see each other's. A host that runs inside another's member restores it afterwards.
 */
let innermost: Transaction | undefined;

/** Does all of a transaction's work, to its very end. Call it outside the watchdog, which would skip the `finally`. */
export function workingFor<Value>(transaction: Transaction | undefined, work: () => Value): Value {
  const outer = innermost;
  innermost = transaction;
  try {
    return work();
  } finally {
    innermost = outer;
  }
}

function callingTransaction(caller: string): Transaction {
  if (innermost?.isOpen) return innermost;
  throw new Error(`${caller} can be called only from a member that a script is calling`);
}

/** From one of your members, before it changes something: `undo` runs if the call or the whole run fails. */
export function onRollback(undo: Undo): void {
  callingTransaction("onRollback").ifRolledBack(undo);
}

/** From one of your members: `action` runs once the run has succeeded and its files are written. */
export function onCommit(action: () => void): void {
  callingTransaction("onCommit").afterCommit(action);
}
