// What a feature is called in a list of changes: a path such as `Sheet.1\Front view\Table.1\row 2\cell 3`.

import { unlessFailed } from "#com";
import type { Attribute } from "../attributes.ts";
import type { Feature } from "../feature.ts";
import { topsOf } from "../tree.ts";
import { topicInWords } from "../unread.ts";

/** A feature for which this is true is only a container, and its name is not a step of any path. */
export const isLeftOutOfPaths = Symbol("isLeftOutOfPaths");

const MAX_STEPS = 12;
/** A name that would be hard to make out in a sentence. */
const NEEDS_QUOTES = /^$|^\s|\s$|["\p{Cc}\p{Cs}]/u;

/** Ids are never shown, since they change with the order in which a script makes things. */
export function chosenName(feature: Feature): string | undefined {
  // A name may come from a reference in another document, whose link may be broken.
  const name = unlessFailed(() => feature.name) ?? feature.ownName;
  const isMadeUp = feature.ownName === undefined && name === `${feature.type.name}.${feature.id}`;
  return isMadeUp ? undefined : name;
}

export function showName(name: string): string {
  return NEEDS_QUOTES.test(name) ? JSON.stringify(name) : name;
}

/** `partNumber` gives "part number", and `isLocked` "locked flag". An added attribute keeps its spelling. */
export function nounOf({ name, kind, definition, wording }: Attribute): string {
  if (definition) return showName(definition.name);
  return wording?.noun ?? topicInWords(name) + (kind === "boolean" ? " flag" : "");
}

/** Gives labels that tell features apart. It remembers them, so the documents must not change meanwhile. */
export class Labels {
  readonly #steps = new Map<Feature, string | undefined>();

  of(feature: Feature): string {
    const steps: string[] = [];
    for (let above: Feature | null = feature; above; above = above.father) {
      if (steps.length === MAX_STEPS) return ["…", ...steps].join("\\");
      const step = this.stepOf(above);
      if (step !== undefined) steps.unshift(step);
      // What the root lists, such as an assembly's instances, is known without the root's name.
      if (steps.length > 0 && above.father === above.document.root && above.heldIn?.isList) break;
    }
    return steps.join("\\") || showName(feature.document.name);
  }

  /** The last step of a feature's path. One with no name has none, unless it must be told from its siblings. */
  stepOf(feature: Feature): string | undefined {
    if (!this.#steps.has(feature)) {
      const { father, heldIn, document } = feature;
      this.#number(father && heldIn ? father.componentsIn(heldIn) : topsOf(document));
    }
    return this.#steps.get(feature);
  }

  #number(siblings: readonly Feature[]): void {
    const names = siblings.map(chosenName);
    const unnamedCount = names.filter((name) => name === undefined).length;
    const uses = new Map<string | undefined, number>();
    for (const [position, sibling] of siblings.entries()) {
      const name = names[position];
      const use = (uses.get(name) ?? 0) + 1;
      uses.set(name, use);
      if (isLeftOutOfPaths in sibling) this.#steps.set(sibling, undefined);
      else if (name !== undefined) this.#steps.set(sibling, showName(name) + (use > 1 ? ` [${use}]` : ""));
      else this.#steps.set(sibling, unnamedCount > 1 ? `${kindOf(sibling)} ${use}` : undefined);
    }
  }
}

/** One of `rows` is a "row". */
function kindOf({ heldIn, type }: Feature): string {
  return heldIn ? nounOf(heldIn).replace(/(?<=[^s])s$/, "") : type.name;
}
