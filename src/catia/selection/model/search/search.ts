import { missingFromSearch } from "#catia/drafting/model/left-out.ts";
import { PartFeature } from "#catia/part/model/part-feature.ts";
import { mainBodyOf, originPlanesOf } from "#catia/part/model/tree/origin.ts";
import type { Place } from "#catia/product/model/places.ts";
import { quote } from "#com";
import type { Run } from "#environment/environment.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { isUnread, quotedFileOf, refuseUnread } from "#model/unread.ts";
import { Criteria } from "./criteria.ts";
import { type Group, parseQuery } from "./parse.ts";
import { placesIn } from "./scopes.ts";
import { withTopology } from "./topology.ts";
import { type FeatureTest, isCatiaPackage, isKnownType, isReadFromParts } from "./types.ts";
import { type AskedType, requireTypesRead, topicsPassedOver } from "./unread.ts";

/** A term is tested only where it can change the answer, since it may call a script. */
function compileGroup({ steps }: Group, criteria: Criteria): FeatureTest {
  const tests = steps.map(({ operator, term }) => ({
    operator,
    test: "steps" in term ? compileGroup(term, criteria) : criteria.compile(term),
  }));
  return (feature) => {
    let isFound = false;
    for (const { operator, test } of tests) {
      if (operator === "+") isFound ||= test(feature);
      else isFound &&= test(feature) === (operator === "&");
    }
    return isFound;
  };
}

/** A part from a file has more than was read of it, so to find nothing there may be wrong. */
function reportUnread(part: Feature, criteria: Criteria, foundCount: number): void {
  const types = new Set(criteria.types.map(({ name }) => name));
  const { run } = part.environment;
  const unread = [...types].filter((type) => !isReadFromParts(type, run.resolver));
  if (unread.length === 0) return;
  const isOnlyUnread = unread.length === types.size && !types.has("*");
  if (isOnlyUnread && foundCount === 0)
    refuseUnread(part, `elements of the type ${quote(unread.join(", "))}`);
  const file = quotedFileOf(part);
  run.warn(
    `a search for ${quote(unread.join(", "))} finds only what macrohost read from files such as ${file}`,
  );
}

/** Recorded queries list one type under many names, so only a query with no known type is suspect. */
function warnOfUnknownTypes({ types }: Criteria, run: Run): void {
  const isUnknown = ({ workbench, name }: AskedType): boolean =>
    isCatiaPackage(workbench) && !isKnownType(name, run.resolver);
  if (types[0] && types.every(isUnknown))
    run.warn(`the search found nothing, since macrohost has no type ${quote(types[0].name)}`);
}

/** A part's own planes and its main body are made when they are first asked for, as they are by these words. */
function addWhatIsAskedFor(part: PartFeature, query: string): void {
  if (part.isPartlyRead) return;
  if (/plane/i.test(query)) originPlanesOf(part);
  if (/(?<!open_?|hybrid)body/i.test(query)) mainBodyOf(part);
}

/** What a query finds in a document, in the order of its tree. */
export function search(document: ModelDocument, text: string): Place[] {
  const { run } = document.environment;
  const { group, scope } = parseQuery(text);
  const criteria = new Criteria(run);
  const matches = compileGroup(group, criteria);
  const found: Place[] = [];
  const missing = new Set<string>();
  let partlyRead: Feature | undefined;
  let firstGap: [Feature, string] | undefined;
  for (const place of withTopology(placesIn(document, scope), criteria.types)) {
    const { feature } = place;
    if (feature instanceof PartFeature) addWhatIsAskedFor(feature, text);
    requireTypesRead(feature, criteria.types);
    for (const topic of missingFromSearch(feature)) missing.add(topic);
    for (const topic of topicsPassedOver(feature, criteria.types)) {
      firstGap ??= [feature, topic];
      missing.add(topic);
    }
    if (matches(feature)) found.push(place);
    if (!partlyRead && isUnread(feature, "geometry") && feature.closest(PartFeature)) partlyRead = feature;
  }
  const isForAnyType = criteria.types.some(({ name }) => name === "*");
  if (firstGap && found.length === 0 && !isForAnyType) refuseUnread(...firstGap, "a search found no others");
  if (partlyRead) reportUnread(partlyRead, criteria, found.length);
  else if (found.length === 0) warnOfUnknownTypes(criteria, run);
  for (const warning of criteria.warnings) run.warn(warning);
  if (missing.size > 0) {
    const file = quotedFileOf(document.root);
    run.warn(`a search passes over what was not read from ${file}: ${[...missing].join(", ")}`);
  }
  return found;
}
