import { onDestroy } from "#com";
import type { Environment } from "#environment/environment.ts";
import type { Undo } from "#environment/journal.ts";
import type { Document } from "./document.ts";
import type { Node } from "./node.ts";

export interface RemovalObserver {
  beforeRemoval(node: Node): void;
}

/**
 * What all the nodes of one document share, whether they are in its tree or not. Any part of a document
 * that a script holds keeps its owner alive, and the nodes count towards the script's object limit for that long.
 */
export class Owner {
  /** Null for a document type that no document has taken yet. */
  document: Document | null = null;
  /** Rises whenever an element may have come, gone or been renamed, so that live lists can cache. */
  revision = 0;
  readonly observers = new Set<RemovalObserver>();
  /** Unset while only host code has the document. */
  environment: Environment | undefined;
  #nodeCount = 0;

  /** From now on nodes are counted, and a failed call's changes are undone. */
  handTo(environment: Environment): void {
    this.environment = environment;
    environment.run.countObjects(this.#nodeCount);
  }

  countNodes(change: number): void {
    this.#nodeCount += change;
    this.environment?.run.countObjects(change);
  }

  /** A document ends with its script, so a change need only be remembered while the call lasts. */
  onFailure(undo: Undo): void {
    this.environment?.journal.recordForCall(undo);
  }

  /** Assigns a field, undoably. */
  set<Target, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void {
    const before = target[key];
    this.onFailure(() => {
      target[key] = before;
    });
    target[key] = value;
  }

  [onDestroy](): void {
    this.environment?.currentRun?.countObjects(-this.#nodeCount);
    this.#nodeCount = 0;
  }
}
