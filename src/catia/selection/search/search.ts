import { quote } from "../../../com/script-value.ts";
import type { ModelDocument } from "../../../model/document.ts";
import { missingFromSearch } from "../../drafting/model/left-out.ts";
import type { Place } from "../../product/places.ts";
import { Criteria } from "./criteria.ts";
import { type Group, parseQuery } from "./parse.ts";
import { placesIn } from "./scopes.ts";
import type { FeatureTest } from "./types.ts";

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

/** What a query finds in a document, in the order of its tree. */
export function search(document: ModelDocument, text: string): Place[] {
  const { run } = document.environment;
  const { group, scope } = parseQuery(text);
  const criteria = new Criteria(run);
  const matches = compileGroup(group, criteria);
  const found: Place[] = [];
  const missing = new Set<string>();
  for (const place of placesIn(document, scope)) {
    for (const topic of missingFromSearch(place.feature)) missing.add(topic);
    if (matches(place.feature)) found.push(place);
  }
  for (const warning of criteria.warnings) run.warn(warning);
  if (missing.size > 0) {
    const file = quote(document.origin?.file ?? document.name);
    run.warn(`a search passes over what was not read from ${file}: ${[...missing].join(", ")}`);
  }
  return found;
}
