// The parameters and relations below a feature.

import type { Feature } from "#model/feature.ts";
import { isUnread } from "#model/unread.ts";
import { appendToKeptList } from "#model/update.ts";
import { RelationFeature } from "../relations/relation-features.ts";
import { type KnowledgeHooks, OTHER_PARAMETERS, OTHER_RELATIONS } from "./owners.ts";
import { ParameterFeature } from "./parameter-features.ts";

interface Contents {
  /** Only `append` changes these lists. */
  readonly parameters: ParameterFeature[];
  readonly relations: RelationFeature[];
  /** The first feature whose file holds more parameters than were read, and the first with more relations. */
  readonly lacksParameters: Feature | undefined;
  readonly lacksRelations: Feature | undefined;
}

export function knowledgeComponentsOf(feature: KnowledgeHooks): readonly Feature[] {
  return feature.knowledgeComponents?.() ?? feature.components;
}

function collect(top: Feature): Contents {
  const parameters: ParameterFeature[] = [];
  const relations: RelationFeature[] = [];
  const seen = new Set<Feature>();
  const pending = [top];
  for (let feature = pending.pop(); feature; feature = pending.pop()) {
    if (seen.has(feature)) continue;
    seen.add(feature);
    if (feature instanceof ParameterFeature) parameters.push(feature);
    else if (feature instanceof RelationFeature) relations.push(feature);
    else for (const component of knowledgeComponentsOf(feature).toReversed()) pending.push(component);
  }
  // Macros expect `Item(Count)` to be the one that they have just made.
  const ranks = new Map([top, ...seen].map(({ document }, rank) => [document, rank]));
  const oldestFirst = (a: Feature, b: Feature): number =>
    (ranks.get(a.document) ?? 0) - (ranks.get(b.document) ?? 0) || a.id - b.id;
  const marked = [...seen].filter(({ isPartlyRead }) => isPartlyRead);
  return {
    parameters: parameters.sort(oldestFirst),
    relations: relations.sort(oldestFirst),
    lacksParameters: marked.find((feature) => isUnread(feature, OTHER_PARAMETERS)),
    lacksRelations: marked.find((feature) => isUnread(feature, OTHER_RELATIONS)),
  };
}

const known = new WeakMap<Feature, { readonly layout: number; readonly contents: Contents }>();

/** It is cached until the tree of some document changes, so that a loop over `Item(i)` is linear. */
export function contentsOf(top: Feature): Contents {
  const { workspace } = top.document;
  const last = known.get(top);
  if (last?.layout === workspace.layout) return last.contents;
  const contents = collect(top);
  known.set(top, { layout: workspace.layout, contents });
  return contents;
}

/** Adds a new feature to a holder and to the cached lists, so that a loop of adding and listing is linear. */
export function append<Made extends Feature>(
  holder: Feature,
  list: "parameters" | "relations",
  create: () => Made,
): Made {
  const { document } = holder;
  const { workspace } = document;
  const before = workspace.layout;
  const made = create();
  holder.insert(holder.attributeNamed(list), made);
  for (let top: Feature | null = holder; top; top = top.father) {
    const last = known.get(top);
    if (last?.layout !== before) continue;
    const items: Feature[] = last.contents[list];
    // An assembly lists its own before those of its components.
    if ((items.at(-1) ?? made).document !== document) continue;
    appendToKeptList(items, made);
    known.set(top, { layout: workspace.layout, contents: last.contents });
  }
  return made;
}
