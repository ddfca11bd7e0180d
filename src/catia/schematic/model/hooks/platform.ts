// How the platform calls hooks: a script's override if there is one, and otherwise the default.

import type { Hosted } from "#catia/automation/model/automation-object.ts";
import { type Client, fail, type Interface, type ValueOf } from "#com";
import type { Feature } from "#model/feature.ts";
import { SchAppGapPriority } from "../../interfaces/hooks/route-hooks.ts";
import type { CatSchIDLGapPriority } from "../enumerations.ts";
import type { RouteFeature } from "../route.ts";

export function hooksOf<I extends Interface>(object: Hosted, type: I): Client<I> {
  return object.environment.run.resolver.clientOf(object, type);
}

/** Asks a hook ahead of an edit. The edit holds on to what it concerns, so the hook must leave all of that alive. */
export function ask<I extends Interface, Answer>(
  feature: Feature,
  type: I,
  question: (hooks: Client<I>) => Answer,
): Answer {
  const { document } = feature;
  const { deletions } = document;
  const answer = question(hooksOf(feature, type));
  if (document.isOpen && document.deletions === deletions) return answer;
  return fail(`a hook of ${type.info.name} deleted from or closed ${document.name} while it was being asked`);
}

/** The reason to give when a hook has said no. */
export function vetoOf(hook: string): string {
  return `the application's ${hook} does not allow it`;
}

/** Refuses a call if there is a reason to. */
export function refuseIf(reason: string | undefined, refusal: string): void {
  if (reason !== undefined) fail(`${refusal}: ${reason}`);
}

/** Which of two crossing routes is drawn with the gap. */
export function gapPriority(route: RouteFeature, other: RouteFeature): ValueOf<typeof CatSchIDLGapPriority> {
  return ask(route, SchAppGapPriority, (hooks) => hooks.AppChooseGapPriority({ other }));
}
