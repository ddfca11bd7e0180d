// The order of an update: each feature after all that it needs, skipping what is known to be up to date.
import { isGroup, isJudgedByScript } from "../builders.ts";
import type { Feature } from "../feature.ts";
import { digestOf, upstreamListsOf, upstreamOf } from "../inputs.ts";
import { ExternalLink } from "../links.ts";
import type { Members } from "./members.ts";
import { type Progress, Status } from "./progress.ts";

/** A feature that the walk has reached. At the bottom of its path is a step without one, which holds the tops. */
interface Step {
  readonly status: Status;
  /** All that it needs, unless it is a group. */
  readonly upstream: readonly Feature[];
  readonly members: Members | undefined;
  readonly toVisit: Iterator<Feature, void>;
}

export interface Visit {
  readonly feature: Feature;
  /** The digests of those upstream, as one text. */
  upstreamText(): string;
  /** Says that the feature is now up to date. `wasBuilt` if that may have changed it. */
  settle(wasBuilt: boolean): void;
}

export class Walk {
  readonly #isFinished = new Map<Status, boolean>();
  readonly #path: Step[] = [];

  constructor(
    private readonly progress: Progress,
    private readonly onCycle: (cycle: Feature[]) => void,
  ) {}

  /** The features to check, upstream first. It is lazy, so a build may change later inputs. */
  *visits(tops: readonly Feature[], isKept = false): Generator<Visit> {
    const path = this.#path;
    if (isKept) this.#enterGroup(this.progress.statusOfList(tops), [tops]);
    else
      this.#enterPlain(
        new Status(),
        tops.map(({ actual }) => actual),
      );
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.toVisit.next();
      if (!next.done) {
        this.#reach(next.value, step);
        continue;
      }
      path.pop();
      const { feature } = step.status;
      if (!feature) return;
      this.#isFinished.set(step.status, true);
      yield this.#visitOf(feature, step);
      this.#join(feature, path.at(-1) as Step);
    }
  }

  #reach(feature: Feature, from: Step): void {
    const status = this.progress.statusOf(feature);
    const { document = feature.document } = from.status.feature ?? {};
    if (document !== feature.document) this.progress.crossesDocuments = true;

    const isFinished = status.isSettled || this.#isFinished.get(status);
    if (isFinished) this.#join(feature, from);
    else if (isFinished === undefined) this.#enter(feature, status);
    else {
      const features = this.#path.flatMap((step) => step.status.feature ?? []);
      this.onCycle(features.slice(features.indexOf(feature)));
    }
  }

  #enter(feature: Feature, status: Status): void {
    this.#isFinished.set(status, false);
    if (isGroup(feature)) this.#enterGroup(status, upstreamListsOf(feature));
    else this.#enterPlain(status, upstreamOf(feature));
  }

  #enterPlain(status: Status, upstream: readonly Feature[]): void {
    status.members = undefined;
    this.#path.push({ status, upstream, members: undefined, toVisit: upstream.values() });
  }

  #enterGroup(status: Status, lists: readonly (readonly Feature[])[]): void {
    const members = this.progress.membersOf(status, lists);
    this.#path.push({ status, upstream: [], members, toVisit: members.unsettled() });
  }

  /** A group need not look at a settled member again until that tells it of a change. */
  #join(member: Feature, { status: group, members }: Step): void {
    const status = this.progress.statusOf(member);
    if (!members || !status.isSettled) return;
    status.addDependant(group);
    members.noteSettled(member);
  }

  #visitOf(feature: Feature, step: Step): Visit {
    const { status, upstream, members } = step;
    let text: string | undefined;
    const upstreamText = (): string => (text ??= this.#textOf(members ? upstreamOf(feature) : upstream));
    const settle = (wasBuilt: boolean): void => {
      status.digest = members ? undefined : digestOf(feature, upstreamText());
      // A script's build may have changed an input, and updated that.
      const isOvertaken = wasBuilt && upstreamText() !== this.#textOf(upstream);
      status.isSettled = members ? isWhole(feature, step) : !isOvertaken && this.#watch(feature, step);
    };
    return { feature, upstreamText, settle };
  }

  /** Subscribes a feature to changes of what it depends on. False if there has been one since it was reached. */
  #watch(feature: Feature, { status, upstream }: Step): boolean {
    const { progress } = this;
    if (isJudgedByScript(feature) || !feature.isAlive) return false;
    if (!upstream.every((input) => progress.statusOf(input).isSettled)) return false;
    if (!stillNeeds(feature, upstream)) return false;

    for (const input of upstream) progress.statusOf(input).addDependant(status);
    for (const reference of loadedReferencesOf(feature)) {
      if (reference.document !== feature.document) progress.crossesDocuments = true;
      progress.statusOf(reference).addDependant(status);
    }
    return true;
  }

  #textOf(features: readonly Feature[]): string {
    return features.map((feature) => this.#digestOf(feature)).join();
  }

  /** Groups may lie within groups to any depth, so this does not recurse. */
  #digestOf(top: Feature): string {
    const { progress } = this;
    const status = progress.statusOf(top);
    if (status.digest !== undefined) return status.digest;

    const entered = new Set<Feature>();
    const pending = [top];
    for (let group = pending.at(-1); group; group = pending.at(-1)) {
      const upstream = upstreamOf(group);
      const isFirstTime = !entered.has(group);
      entered.add(group);
      if (isFirstTime) {
        for (const member of upstream) {
          if (progress.statusOf(member).digest === undefined && !entered.has(member)) pending.push(member);
        }
        continue;
      }
      const text = upstream.map((member) => progress.statusOf(member).digest).join();
      progress.statusOf(group).digest = digestOf(group, text);
      pending.pop();
    }
    return progress.statusOf(top).digest ?? "";
  }
}

/** Whether a group is as it was when it was reached, and all its members are settled. */
function isWhole(group: Feature, { status, members }: Step): boolean {
  if (!members || members !== status.members || !members.areSettled) return false;
  return isGroup(group) && members.follows(upstreamListsOf(group));
}

function stillNeeds(feature: Feature, upstream: readonly Feature[]): boolean {
  const now = upstreamOf(feature);
  return now.length === upstream.length && now.every((input, position) => input === upstream[position]);
}

/** The features that one inherits from. Whatever its digest took from them has been loaded. */
function loadedReferencesOf(feature: Feature): Set<Feature> {
  const chain = new Set([feature]);
  for (const { storedReference: link } of chain) {
    const reference = link instanceof ExternalLink ? (link.loaded ?? link.via.loaded?.root) : link;
    if (reference) chain.add(reference);
  }
  chain.delete(feature);
  return chain;
}
