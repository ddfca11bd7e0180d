import { abandonPromises, atOnce } from "./at-once.ts";

/** A method that runs exactly once, when the last reference to its object is released. */
export const onDestroy: unique symbol = Symbol("onDestroy");

/** A method that says why its object is gone (such as "was deleted"), or gives `undefined` while it lives. */
export const whyGone: unique symbol = Symbol("whyGone");

/** A method that gives the names, most specific first, under which scripts can extend its object. */
export const lateTypes: unique symbol = Symbol("lateTypes");

/** A method that gives another object, which is then referenced for as long as this one is. */
export const keepsAlive: unique symbol = Symbol("keepsAlive");

/** A method that says why its object lacks the members that it has no implementation of, in place of the general reason. */
export const whyUnavailable: unique symbol = Symbol("whyUnavailable");

/** Any object can be handed to scripts. These optional methods let it take part in the object system. */
export interface ObjectHooks {
  [onDestroy]?(): void;
  [whyGone]?(): string | undefined;
  [whyUnavailable]?(): string | undefined;
  [lateTypes]?(): readonly string[];
  [keepsAlive]?(): object;
}

interface Count {
  references: number;
  destroyed: boolean;
  kept: Claim | undefined;
  hostClaim: Claim | undefined;
}

const counts = new WeakMap<object, Count>();
let allReferences = 0;

function countOf(object: object): Count {
  let count = counts.get(object);
  if (!count) {
    count = { references: 0, destroyed: false, kept: undefined, hostClaim: undefined };
    counts.set(object, count);
  }
  return count;
}

/**
 * The references that one owner holds on one object. A hard timeout lands only at a call or in a loop,
 * so the owner's number and the object's change with neither between them.
 */
export class Claim {
  references = 0;
  readonly #count: Count;

  constructor(readonly object: ObjectHooks) {
    this.#count = countOf(object);
  }

  /** Gives the object's new count. */
  add(): number {
    const count = this.#count;
    const kept = count.references === 0 ? this.object[keepsAlive]?.() : undefined;
    if (kept) count.kept = new Claim(kept);
    this.references++;
    allReferences++;
    count.references++;
    if (kept) count.kept?.add();
    return count.references;
  }

  /** Destroys the object if no reference is left. Gives its new count. */
  remove(references: number): number {
    const count = this.#count;
    if (this.references < references) throw new RangeError("released a reference that was not held");
    if (count.kept && count.references === references) count.kept.remove(count.kept.references);
    this.references -= references;
    allReferences -= references;
    count.references -= references;

    // An object with nothing to destroy needs no owner: it can be handed out again at any time.
    if (count.references === 0 && !count.destroyed && this.object[onDestroy]) {
      count.destroyed = true;
      abandonPromises(this.object[onDestroy]());
    }
    return count.references;
  }
}

function hostClaimOn(object: object): Claim {
  const count = countOf(object);
  count.hostClaim ??= new Claim(object);
  return count.hostClaim;
}

/** Keeps an object from being destroyed until a matching `release`. Returns the new count. */
export function addRef(object: object): number {
  return hostClaimOn(object).add();
}

/** Gives up a reference that `addRef` took, and destroys the object if it was the last. Returns the new count. */
export function release(object: object): number {
  return hostClaimOn(object).remove(1);
}

/** The references held on all objects together, by which a leak shows. */
export function outstandingReferences(): number {
  return allReferences;
}

/** Why calls on an object must fail with `RPC_E_DISCONNECTED`, if they must. */
export function whyDisconnected(object: ObjectHooks): string | undefined {
  if (object[onDestroy] && counts.get(object)?.destroyed) return "was destroyed";
  return atOnce(object[whyGone]?.(), "whyGone");
}
