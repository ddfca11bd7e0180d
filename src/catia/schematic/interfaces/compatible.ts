import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { ViewFeature } from "#catia/drafting/model/view.ts";
import {
  comInterface,
  type Extension,
  implement,
  inout,
  invalidArgument,
  method,
  out,
  t,
  type ValueType,
} from "#com";
import { ConnectableFeature } from "../model/connectable.ts";
import { type DrawnFeature, ImageFeature } from "../model/drawn.ts";
import { type Graphic, isShownOn, requireGraphicOf } from "../model/editing/graphics.ts";
import { requireConnectorOf } from "../model/editing/references.ts";
import { ConnectAbility } from "../model/rules/infos.ts";
import {
  bestInsertion,
  InsertCompatibility,
  InsertInfo,
  insertCompatibility,
} from "../model/rules/insert-rule.ts";
import { bestPlace, PlaceCompatibility, PlaceInfo, placeCompatibility } from "../model/rules/place-rule.ts";
import { bestForRoute, routeCompatibility } from "../model/rules/route-rule.ts";
import { aTarget } from "./connector.ts";
import { doubleList } from "./lists.ts";
import { aGraphic, aPoint, connectors, objectType } from "./value-types.ts";

export const anAbility = objectType("AnyObject", [ConnectAbility], "the info from QueryConnectAbility");
export const aPlaceInfo = objectType("AnyObject", [PlaceInfo], "the info from GetBestFitPlaceInfo");
export const anInsertInfo = objectType("AnyObject", [InsertInfo], "the info from GetBestFitInsertInfo");
const placeable = objectType("AnyObject", [PlaceCompatibility], "the info from IsTargetOKForPlace");
const insertable = objectType("AnyObject", [InsertCompatibility], "the info from IsTargetOKForInsert");

/** An info that is `null` when the answer is no. The typings let it be passed on, to fail there. */
function infoOrNull<Info extends object>(info: ValueType<Info>): ValueType<Info | null> {
  return t.typed(t.nullable(info), { output: "AnyObject" });
}

export class SchCompatible extends comInterface({
  name: "SchCompatible",
  base: AnyObject,
  iid: "4ca1a2c5-a07b-4cdd-91a9-802dc2319c65",
  backedBy: ConnectableFeature,
  doc: "The connection rules, asked of the target: a component or a route. Where the answer is no, the info is `null`.",
}) {
  IsTargetOKForRoute = method(
    "Its free connectors that mate with a route's end, and whether such a route can end on it. On a route that can be by a branch.",
    { endClass: t.string, graphic: t.optional(aGraphic), connectors: out(connectors), yes: out(t.boolean) },
  );
  GetBestCntrForRoute = method(
    "The connector nearest a pick, among those from `IsTargetOKForRoute`. On a route it is a new branch, which is made when it is connected.",
    {
      pick: aPoint,
      graphic: t.optional(aGraphic),
      connectors,
      point: out(doubleList),
      connector: out(aTarget),
    },
  );
  IsTargetOKForPlace = method("Whether a reference can be placed on a free connector of this object.", {
    graphic: t.optional(aGraphic),
    ability: anAbility,
    compatibility: out(infoOrNull(placeable)),
    yes: out(t.boolean),
  });
  GetBestFitPlaceInfo = method(
    "Pairs the free connector nearest a pick with the reference's that is nearest its origin. With `cycle`, passing the info back gives the reference's next.",
    {
      pick: aPoint,
      compatibility: placeable,
      info: inout(infoOrNull(aPlaceInfo)),
      cycle: t.optional(t.boolean, false),
    },
  );
  IsTargetOKForInsert = method(
    "Whether a reference has an internal flow by which it can go into this route.",
    { ability: anAbility, compatibility: out(infoOrNull(insertable)), yes: out(t.boolean) },
  );
  GetBestFitInsertInfo = method(
    "Chooses the flow to put at a pick: linear along x, linear along y, corner, then others. With `cycle`, passing the info back with the same pick gives the next.",
    {
      pick: aPoint,
      compatibility: insertable,
      info: inout(infoOrNull(anInsertInfo)),
      cycle: t.optional(t.boolean, false),
    },
  );
}

/** The image or path that a graphic means. A symbol means the first image of it. */
function drawnFor(target: ConnectableFeature, graphic: Graphic | undefined): DrawnFeature | undefined {
  requireGraphicOf(target, graphic);
  if (!(graphic instanceof ViewFeature)) return graphic;
  return target.drawn.find((image) => image instanceof ImageFeature && image.symbol === graphic);
}

function requireMadeFor(asked: ConnectableFeature, { target }: { target: ConnectableFeature }): void {
  if (target !== asked) invalidArgument(`the info was made for ${target.name}, and not for ${asked.name}`);
}

export const compatibleExtension: Extension = implement(SchCompatible, ConnectableFeature, {
  IsTargetOKForRoute(target, { endClass, graphic }) {
    const answer = routeCompatibility(target, endClass, drawnFor(target, graphic));
    if (!(graphic instanceof ViewFeature)) return answer;
    const onSymbol = answer.connectors.filter((connector) => isShownOn(connector, graphic));
    return { connectors: onSymbol, yes: onSymbol.length > 0 };
  },
  GetBestCntrForRoute(target, { pick, graphic, connectors: candidates }) {
    for (const connector of candidates) requireConnectorOf(target, connector);
    return bestForRoute(target, pick, candidates, drawnFor(target, graphic));
  },
  IsTargetOKForPlace(target, { graphic, ability }) {
    const compatibility = placeCompatibility(ability.source, target, drawnFor(target, graphic)) ?? null;
    return { compatibility, yes: compatibility !== null };
  },
  GetBestFitPlaceInfo(target, { pick, compatibility, info, cycle }) {
    requireMadeFor(target, compatibility);
    const best = bestPlace(compatibility, pick);
    return info?.refill(best, cycle) ?? best;
  },
  IsTargetOKForInsert(target, { ability }) {
    const compatibility = insertCompatibility(ability.source, target) ?? null;
    return { compatibility, yes: compatibility !== null };
  },
  GetBestFitInsertInfo(target, { pick, compatibility, info, cycle }) {
    requireMadeFor(target, compatibility);
    const best = bestInsertion(compatibility, pick);
    return info?.refill(best, cycle) ?? best;
  },
});
