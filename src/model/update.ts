// A feature is stale when its inputs differ from those of its last build. Digests of them are compared rather
// than times, so the answer holds through saving, rollback and changes made to other documents in other sessions.

import { fail, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import { isString, oneOf, recordOf, wholeNumber } from "#files/shapes.ts";
import { builderOf, isInactive, scriptedStatus } from "./builders.ts";
import type { Feature } from "./feature.ts";
import { inputDigest } from "./inputs.ts";
import { replaceField } from "./internal/changes.ts";
import { progressFor } from "./internal/progress.ts";
import { stateOf } from "./internal/state.ts";
import { type Visit, Walk } from "./internal/walk.ts";

export interface BuildRecord {
  /** How often the feature has been brought up to date. */
  readonly count: number;
  /** The digest of its inputs then; absent once it is marked as stale. */
  readonly inputs?: string;
  /** Nothing implemented its build, so it is stale as soon as something does. */
  readonly idle?: true;
}

export const isBuildRecord = recordOf<BuildRecord>(
  { count: wholeNumber(), inputs: isString, idle: oneOf([true]) },
  { required: ["count"] },
);

const MAX_MEMBERS_LISTED = 50;

function refuseCycle(cycle: readonly Feature[]): never {
  const names = cycle.slice(0, MAX_MEMBERS_LISTED).map(({ name }) => name);
  if (cycle.length > names.length) names.push(`(${cycle.length - names.length} more)`);
  return fail(
    `the update has a cycle, in which each feature needs the next: ${[...names, names[0]].join(" -> ")}`,
  );
}

function isStale({ feature, upstreamText }: Visit): boolean {
  const { lastBuild } = stateOf(feature);
  if (isInactive(feature)) return false;
  const verdict = scriptedStatus(feature);
  if (verdict !== undefined) return !verdict;
  if (!lastBuild) return builderOf(feature) !== undefined || feature.awaitsBuild;
  return (
    (lastBuild.idle === true && builderOf(feature) !== undefined) ||
    lastBuild.inputs !== inputDigest(feature, upstreamText())
  );
}

/** The builds under way, outermost first. A build may update other features, but not come back to its own. */
class Builds {
  running: readonly Feature[] = [];

  constructor(readonly environment: Environment) {}

  run(feature: Feature, build: () => void): void {
    const { running } = this;
    if (running.includes(feature)) refuseCycle(running.slice(running.indexOf(feature)));
    const finish = (): void => {
      this.running = running;
    };
    this.environment.journal.recordForCall(finish);
    this.running = [...running, feature];
    build();
    finish();
  }
}

function rebuild({ feature, upstreamText }: Visit): void {
  // The build may change what it was built from.
  const upstream = upstreamText();
  const { lastBuild } = stateOf(feature);
  const build = builderOf(feature);
  if (build) feature.environment.service(Builds).run(feature, build);
  else if (lastBuild && !lastBuild.idle) {
    fail(`${feature.name} must be built again, but no script implements CATIBuild for its type`);
  }
  if (feature[whyGone]() !== undefined) return;
  const record = { count: (lastBuild?.count ?? 0) + 1, inputs: inputDigest(feature, upstream) };
  replaceField(feature, "lastBuild", build ? record : { ...record, idle: true });
}

/**
 * Builds what is stale among some features and all that they need, upstream first. Gives how many were built.
 * `isKept` if the very same list will come again, so that it pays to follow which of its features change.
 */
export function updateAll(tops: readonly Feature[], { isKept = false } = {}): number {
  const [first] = tops;
  if (!first) return 0;
  const walk = new Walk(progressFor(first), refuseCycle);
  let built = 0;
  for (const visit of walk.visits(tops, isKept)) {
    const { feature } = visit;
    // An earlier build may have deleted it.
    if (feature[whyGone]() !== undefined) continue;
    const mustBuild = isStale(visit);
    if (mustBuild) {
      feature.environment.journal.atomically(() => rebuild(visit));
      built++;
    }
    visit.settle(mustBuild);
  }
  return built;
}

export function update(feature: Feature): number {
  return updateAll([feature]);
}

/** Whether an update would have nothing to do. A feature that needs a cycle is never up to date. */
export function isUpToDate(feature: Feature): boolean {
  let hasCycle = false;
  const onCycle = (): void => {
    hasCycle = true;
  };
  const walk = new Walk(progressFor(feature), onCycle);
  for (const visit of walk.visits([feature])) {
    if (hasCycle || isStale(visit)) return false;
    visit.settle(false);
  }
  return true;
}

/** Makes the next update build a feature, whatever its inputs. */
export function markStale(feature: Feature): void {
  const { count, idle }: BuildRecord = stateOf(feature).lastBuild ?? { count: 0, idle: true };
  replaceField(feature, "lastBuild", idle ? { count, idle } : { count });
}

/** Adds a feature to a list that is given to `updateAll` with `isKept`, so that the list is not read again. */
export function appendToKeptList(tops: Feature[], feature: Feature): void {
  tops.push(feature);
  feature.document.workspace.progress?.noteListChanged(tops, (members) =>
    members.noteAppended(tops, feature),
  );
}
