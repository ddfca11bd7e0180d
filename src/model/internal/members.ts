// The members of a group, such as the thousands of shapes in a set, and which of them an update must look at.
import type { Feature } from "../feature.ts";

/** More than any list is added to, so that each list's ranks come after those of the list before. */
const RANKS_PER_LIST = 2 ** 40;

export class Members {
  /** They rise in the order of the lists, with gaps. */
  readonly #ranks = new Map<Feature, number>();
  #added = 0;
  /** Those that are not known to be up to date, with their ranks. */
  #unsettled = new Map<Feature, number>();
  /** Whether those are in the order of their ranks, and the highest rank that has been among them. */
  #isSorted = true;
  #highest = -1;
  /** Only the first place of a feature that is listed twice is kept, so such lists cannot be followed. */
  #hasRepeats = false;
  #isOutdated = false;

  constructor(private readonly lists: readonly (readonly Feature[])[]) {
    for (const list of lists) {
      for (const member of list) this.#add(list, member.actual);
    }
  }

  get areSettled(): boolean {
    return this.#unsettled.size === 0;
  }

  /** Whether it is in step with these very lists. */
  follows(lists: readonly (readonly Feature[])[]): boolean {
    if (this.#isOutdated || lists.length !== this.lists.length) return false;
    return lists.every((list, position) => list === this.lists[position]);
  }

  noteAppended(list: readonly unknown[], member: Feature): void {
    if (this.#canFollow(list) && !this.#ranks.has(member)) this.#add(list, member);
    else this.#isOutdated = true;
  }

  noteRemoved(list: readonly unknown[], member: Feature): void {
    if (this.#canFollow(list)) {
      this.#ranks.delete(member);
      this.#unsettled.delete(member);
    } else this.#isOutdated = true;
  }

  noteSettled(member: Feature): void {
    this.#unsettled.delete(member);
  }

  noteUnsettled(member: Feature): void {
    const rank = this.#ranks.get(member);
    if (rank === undefined || this.#unsettled.has(member)) return;
    if (rank < this.#highest) this.#isSorted = false;
    else this.#highest = rank;
    this.#unsettled.set(member, rank);
  }

  /** The unsettled ones in the order of the lists, with those further on that a build unsettles meanwhile. */
  *unsettled(): Generator<Feature, void> {
    let reached = -1;
    for (let sorted: ReadonlyMap<Feature, number> | undefined; sorted !== this.#sort(); ) {
      sorted = this.#unsettled;
      for (const [member, rank] of sorted) {
        if (rank <= reached) continue;
        reached = rank;
        yield member;
        if (!this.#isSorted || sorted !== this.#unsettled) break;
      }
    }
  }

  #sort(): ReadonlyMap<Feature, number> {
    if (!this.#isSorted) {
      const entries = [...this.#unsettled].sort(([, a], [, b]) => a - b);
      this.#unsettled = new Map(entries);
      this.#highest = entries.at(-1)?.[1] ?? -1;
      this.#isSorted = true;
    }
    return this.#unsettled;
  }

  #canFollow(list: readonly unknown[]): boolean {
    return !this.#hasRepeats && this.lists.some((own) => own === list);
  }

  #add(list: readonly unknown[], member: Feature): void {
    if (this.#ranks.has(member)) this.#hasRepeats = true;
    else this.#ranks.set(member, this.lists.indexOf(list as Feature[]) * RANKS_PER_LIST + this.#added++);
    this.noteUnsettled(member);
  }
}
