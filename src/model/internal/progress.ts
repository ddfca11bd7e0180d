// What updates have found to be up to date, so that the next one looks only at what has changed since.
// It is only a cache: every change and every undo reports here, and a failed transaction drops it whole.
import type { Feature } from "../feature.ts";
import { Members } from "./members.ts";

/** What is known of one feature. */
export class Status {
  /** Whether it and all that it needs are up to date. */
  isSettled = false;
  /** What those downstream take as their input. A group's is worked out only if one of them asks. */
  digest: string | undefined = undefined;
  /** Only for a group, such as a geometrical set. */
  members: Members | undefined = undefined;
  /** Those to notify of its next change. One that no longer depends on it is just checked once more. */
  dependants: Set<Status> | undefined = undefined;

  /** A list that is updated as a whole has no feature. */
  constructor(readonly feature?: Feature) {}

  addDependant(dependant: Status): void {
    this.dependants ??= new Set();
    this.dependants.add(dependant);
  }
}

export class Progress {
  /** Whether something that is known depends on another document, which may be closed. */
  crossesDocuments = false;
  /** It stays set if passing a change on was cut short. Nothing here can then be trusted. */
  isInterrupted = false;
  readonly #statuses = new WeakMap<Feature | readonly Feature[], Status>();
  readonly #groupsByList = new WeakMap<readonly unknown[], Set<Status>>();

  constructor(
    /** Of the resolver, since scripts' extensions say what builds a feature. */
    readonly edition: symbol,
    /** The journal's count of failed transactions. */
    readonly failures: number,
  ) {}

  statusOf(feature: Feature): Status {
    return this.#statuses.get(feature) ?? this.#keep(feature, new Status(feature));
  }

  statusOfList(list: readonly Feature[]): Status {
    return this.#statuses.get(list) ?? this.#keep(list, new Status());
  }

  /** The members of a group that has these lists now. They are read again only if the lists are others. */
  membersOf(group: Status, lists: readonly (readonly Feature[])[]): Members {
    if (group.members?.follows(lists)) return group.members;
    for (const list of lists.filter((each) => !Object.isFrozen(each))) {
      this.#groupsByList.set(list, (this.#groupsByList.get(list) ?? new Set<Status>()).add(group));
    }
    group.members = new Members(lists);
    return group.members;
  }

  noteChanged(feature: Feature): void {
    this.#unsettle(this.#statuses.get(feature));
    for (const other of feature.downstream?.() ?? []) this.#unsettle(this.#statuses.get(other));
  }

  /** Without `follow`, the groups that have the list read it again. */
  noteListChanged(list: readonly unknown[], follow?: (members: Members) => void): void {
    for (const group of this.#groupsByList.get(list) ?? []) {
      if (follow && group.members) follow(group.members);
      else group.members = undefined;
      this.#unsettle(group);
    }
  }

  #keep(key: Feature | readonly Feature[], status: Status): Status {
    this.#statuses.set(key, status);
    return status;
  }

  #unsettle(first: Status | undefined): void {
    if (!first || this.isInterrupted) return;
    this.isInterrupted = true;
    const reached = [first];
    for (let status = reached.pop(); status; status = reached.pop()) {
      const { feature, dependants = [] } = status;
      status.isSettled = false;
      status.dependants = undefined;
      for (const dependant of dependants) {
        if (feature) dependant.members?.noteUnsettled(feature);
        reached.push(dependant);
      }
    }
    this.isInterrupted = false;
  }
}

/** Reports a change to a feature, or its undo, once that has been made. */
export function noteChanged(feature: Feature): void {
  feature.document.workspace.progress?.noteChanged(feature);
}

/** What is still known, for an update of a feature. */
export function progressFor({ document: { workspace }, environment }: Feature): Progress {
  const { edition } = environment.run.resolver;
  const { failures } = environment.journal;
  const kept = workspace.progress;
  if (kept?.edition === edition && kept.failures === failures && !kept.isInterrupted) return kept;
  workspace.progress = new Progress(edition, failures);
  return workspace.progress;
}
