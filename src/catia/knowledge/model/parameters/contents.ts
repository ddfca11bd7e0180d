// The parameters and relations below a feature.

import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import { isUnread } from "#model/unread.ts";
import { appendToKeptList } from "#model/update.ts";
import { RelationFeature } from "../relations/relation-features.ts";
import {
  isKnowledgeOwner,
  type KnowledgeHooks,
  OTHER_PARAMETERS,
  OTHER_RELATIONS,
  ParameterSetFeature,
} from "./owners.ts";
import { ParameterFeature } from "./parameter-features.ts";

interface Contents {
  /** Only `append` changes these lists. */
  readonly parameters: ParameterFeature[];
  readonly relations: RelationFeature[];
  /** The features whose own properties are parameters too, such as products. */
  readonly withProperties: readonly KnowledgeHooks[];
  /** The first feature whose file holds more parameters than were read, and the first with more relations. */
  readonly lacksParameters: Feature | undefined;
  readonly lacksRelations: Feature | undefined;
}

export function knowledgeComponentsOf(feature: KnowledgeHooks): readonly Feature[] {
  return feature.knowledgeComponents?.() ?? feature.components;
}

const oldestFirst = (a: Feature, b: Feature): number => a.id - b.id;

/**
 * A set shows its parameters and sets in the order in which they were made. A feature's own parameters follow those
 * of its parts, so that a pad starts with `FirstLimit\Length`. An owner's properties and root set come last, as if
 * they were one set, since macros expect `Item(Count)` to be the parameter that they have just made.
 */
function inTreeOrder(feature: Feature): readonly Feature[] {
  const components = knowledgeComponentsOf(feature);
  if (feature instanceof ParameterSetFeature) return components.toSorted(oldestFirst);
  const sets = components.filter((component) => component instanceof ParameterSetFeature);
  const own = components.filter((component) => component instanceof ParameterFeature);
  const inner = components.filter(
    (component) => !(component instanceof ParameterSetFeature || component instanceof ParameterFeature),
  );
  return [...inner, ...own, ...sets.flatMap((set) => set.components).sort(oldestFirst), ...sets];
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
    else for (const component of inTreeOrder(feature).toReversed()) pending.push(component);
  }
  const ranks = new Map<ModelDocument, number>();
  for (const { document } of seen) if (!ranks.has(document)) ranks.set(document, ranks.size);
  const byDocument = (a: Feature, b: Feature): number =>
    (ranks.get(a.document) ?? 0) - (ranks.get(b.document) ?? 0);
  const marked = [...seen].filter(({ isPartlyRead }) => isPartlyRead);
  return {
    parameters: parameters.filter(({ isListed }) => isListed).sort(byDocument),
    relations: relations.sort((a, b) => byDocument(a, b) || oldestFirst(a, b)),
    withProperties: [...seen].filter(
      (feature: KnowledgeHooks) => feature.propertyParameterNamed !== undefined,
    ),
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

/** Whether a parameter that is added to a holder comes after all that a feature lists so far. */
function endsList(holder: Feature, top: Feature, last: Feature | undefined): boolean {
  if (!last || (holder.father === top && isKnowledgeOwner(top))) return true;
  for (let above = last.father; above; above = above.father) if (above === holder) return true;
  return false;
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
    if (list === "parameters" && !endsList(holder, top, items.at(-1))) continue;
    appendToKeptList(items, made);
    known.set(top, { layout: workspace.layout, contents: last.contents });
  }
  return made;
}
