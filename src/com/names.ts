import { lazyPackage } from "#platform/lazy-package.ts";

const levenshtein = lazyPackage<typeof import("fastest-levenshtein")>("fastest-levenshtein");

/** `IsTargetOKForRoute` gives `is_target_ok_for_route`, and `Factory2D` gives `factory_2d`. */
export function snakeCase(name: string): string {
  return name
    .replace(/([a-z])([23])D(?![a-z])/g, "$1_$2d")
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .replace(/([A-Z])([A-Z][a-z])/g, "$1_$2")
    .toLowerCase();
}

const MAX_NAME_LENGTH = 100;

/** The candidate that a misspelt name most likely meant, if any is near enough. */
function closestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > MAX_NAME_LENGTH) return undefined;
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    // Among names that differ only in case or underscores, prefer the spelling that was being used.
    const distance =
      levenshtein().distance(wanted, candidate.toLowerCase()) + (candidate[0] === name[0] ? 0 : 0.25);
    if (distance < bestDistance && distance < name.length) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}

/** `; did you mean "X"?` for the end of a message, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const closest = closestName(name, candidates);
  return closest === undefined ? "" : `; did you mean "${closest}"?`;
}
