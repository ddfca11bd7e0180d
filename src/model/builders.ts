// How scripts take part in an update.

import { type Client, ComError, comInterface, HRESULT, hresultName, method, t, type Variant } from "#com";
import type { Feature } from "./feature.ts";
import { stateOf } from "./internal/state.ts";

const FIRST_FAILURE = 0x80000000;

/** Scripts may answer as in C++, with an HRESULT, or as in JavaScript. */
const outcome = t.typed(t.variant, { input: "unknown", output: "number" });
const answer = t.typed(t.variant, { input: "boolean | number", output: "boolean | number" });

export class CATIBuild extends comInterface({
  name: "CATIBuild",
  doc: "Computes a feature's results. A script implements it for a late type, and `Update` calls it.",
}) {
  Build = method(
    "Computes the outputs from the inputs. To fail, throw or return a failing HRESULT.",
    {},
    outcome,
  );
}

export class CATIOsmUpdate extends comInterface({
  name: "CATIOsmUpdate",
  doc: "Lets a script override parts of the update for a late type. What it leaves out keeps its default.",
}) {
  Update = method("Runs in place of `Build`, once the features upstream are up to date.", {}, outcome);
  IsUpToDate = method(
    "`true` or `S_OK` if the feature itself needs no build, whatever its inputs.",
    {},
    answer,
  );
  SetUpToDate = method("Runs in place of `CATISpecObject.SetUpToDate`.", { flag: t.boolean });
  IsInactive = method("`true` or `S_OK` if updates should skip the feature.", {}, answer);
}

type Overridable = keyof CATIOsmUpdate;

/** A script's `CATIOsmUpdate` for a feature, if it has this member. */
export function overrideOf(feature: Feature, member: Overridable): Client<typeof CATIOsmUpdate> | undefined {
  const { resolver } = feature.environment.run;
  return resolver.isScripted(feature, CATIOsmUpdate, member)
    ? resolver.clientOf(feature, CATIOsmUpdate)
    : undefined;
}

function requireSuccess(feature: Feature, returned: Variant): void {
  if (typeof returned !== "number" || !Number.isInteger(returned)) return;
  const hresult = returned >>> 0;
  if (hresult >= FIRST_FAILURE)
    throw new ComError(hresult, `the build of ${feature.name} gave ${hresultName(hresult)}`);
}

/** What builds a feature, if anything does. A script's `Build` runs after that of the feature's class. */
export function builderOf(feature: Feature): (() => void) | undefined {
  const override = overrideOf(feature, "Update");
  const scripted = feature.environment.run.resolver.query(feature, CATIBuild);
  if (!override && !scripted && !feature.build) return undefined;
  return () => {
    feature.build?.();
    requireSuccess(feature, override ? override.Update({}) : scripted?.Build({}));
  };
}

function isYes(returned: Variant): boolean {
  return returned === true || returned === HRESULT.S_OK;
}

export function isInactive(feature: Feature): boolean {
  return isYes(overrideOf(feature, "IsInactive")?.IsInactive({}));
}

/** Whether a feature is up to date according to a script, if one overrides that. */
export function scriptedStatus(feature: Feature): boolean | undefined {
  const override = overrideOf(feature, "IsUpToDate");
  return override && isYes(override.IsUpToDate({}));
}

/** Whether a script may change its mind about a feature at any time, so that it must be asked at each update. */
export function isJudgedByScript(feature: Feature): boolean {
  return feature.environment.run.resolver.answersTo(feature, CATIOsmUpdate);
}

/** Whether it only gathers other features, as a set does, and so is up to date when they are. */
export function isGroup(feature: Feature): boolean {
  if (feature.build || stateOf(feature).lastBuild || feature.awaitsBuild || feature.isInstance) return false;
  const attributes = [...feature.attributes.values()];
  const gathers = attributes.some(
    ({ kind, isList, role }) => kind === "component" && isList && role === "input",
  );
  return gathers && !builderOf(feature) && !isJudgedByScript(feature);
}
