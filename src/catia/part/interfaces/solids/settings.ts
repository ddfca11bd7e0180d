// What the interfaces of solid features have in common.

import { fail, notImplemented, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { Placeholder } from "../../model/boundaries/boundary.ts";
import type { Construction, Link } from "../../model/construction.ts";
import { referenced } from "../reference.ts";

export const coordinates = t.doubles("x", "y", "z");

/** A reference that may be the empty one, which recorded macros give for what they fill in later. */
export const maybeReferenced = t.converted(
  t.nullable(referenced),
  (feature): Link => (feature instanceof Placeholder ? null : feature),
  (feature) => feature,
);

interface Access<Owner, Value> {
  get(owner: Owner): Value;
  set(owner: Owner, value: Value): void;
}

/** The body of a property for a feature that another is built from. */
export function inputAccess<Name extends string>(
  name: Name,
): Access<Construction & Record<Name, Link>, Link> {
  return { get: (owner) => owner[name], set: (owner, input) => owner.connect(name, input) };
}

/** The body of a property of which only CATIA's default works. `what` is what another value would make. */
export function onlyDefault<const Value>(
  fallback: Value,
  what: string,
): {
  get(): Value;
  set(owner: Feature, value: unknown): void;
} {
  return {
    get: () => fallback,
    set(_, value) {
      if (value !== fallback) notImplemented(`macrohost cannot make ${what}`);
    },
  };
}

/** The body of a property for a parameter that a feature has only with some settings. */
export function present<Held>(owner: Feature, held: Held | null, condition: string): Held {
  return held ?? fail(`${owner.name} has that only if it is ${condition}`);
}
