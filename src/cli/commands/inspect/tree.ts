// An outline's features as a tree, in which the first instance of each reference shows what the reference holds.

import { basename } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { toOneLine } from "#com/printable.ts";
import { descendantsOf, type Outline, type OutlineFeature } from "#model/outline/outline.ts";
import { widthOf } from "#sandbox/display/terminal-text.ts";
import type { Colors } from "../../terminal.ts";
import type { NotRead } from "./not-read.ts";
import { counted, factsOf, valueText } from "./words.ts";

/** How many features of one type, or instances of one reference, are listed under one father. */
const MAX_PER_KIND = 50;
/** A linked document is there for its structure, which a supplier's long list of properties would bury. */
const MAX_LINKED_VALUES = 5;
/** References below this level get trees of their own. */
const MAX_DEPTH = 100;
const LINE_WIDTH = 110;

export interface TreeOptions {
  readonly colors: Colors;
  /** Shortens nothing, but still shows each reference once. */
  readonly showsAll: boolean;
}

/** A feature, with its document's place in the outline. */
interface Placed {
  readonly feature: OutlineFeature;
  readonly document: number;
}

interface Target extends Placed {
  /** A reference that has a father is shown there, and not under its instances. */
  readonly hasFather: boolean;
}

function targetsIn(features: readonly OutlineFeature[], document: number): Map<number, Target> {
  const targets = new Map<number, Target>();
  for (const top of features) {
    targets.set(top.id, { feature: top, document, hasFather: false });
    for (const feature of descendantsOf(top)) targets.set(feature.id, { feature, document, hasFather: true });
  }
  return targets;
}

export class Tree {
  readonly lines: string[] = [];
  /** Whether something was left out that `showsAll` would show. */
  isShortened = false;
  readonly #targets: readonly ReadonlyMap<number, Target>[];
  readonly #shown = new Set<OutlineFeature>();
  /** The features that get a tree of their own, unless an instance shows them first. */
  readonly #tops: Placed[];

  constructor(
    private readonly outline: Outline,
    private readonly notRead: NotRead,
    private readonly options: TreeOptions,
  ) {
    this.#targets = outline.map(({ features }, document) => targetsIn(features, document));
    this.#tops = (outline[0]?.features ?? []).map((feature) => ({ feature, document: 0 }));
    for (const top of this.#tops) {
      if (this.#shown.has(top.feature)) continue;
      this.#shown.add(top.feature);
      this.#add(top, "", "", 0);
    }
  }

  #referenceOf({ reference }: OutlineFeature): Target | undefined {
    return reference && "id" in reference ? this.#targets[reference.document]?.get(reference.id) : undefined;
  }

  /** `lead` goes before the feature's own line, and `indent` before those below it. */
  #add(placed: Placed, lead: string, indent: string, depth: number): void {
    const { colors, showsAll } = this.options;
    const reference = this.#referenceOf(placed.feature);
    const opens = reference !== undefined && this.#open(reference, depth);
    const parts = opens ? [reference, placed] : [placed];
    const all = parts.flatMap(({ feature, document }) =>
      feature.children.map((child) => ({ feature: child, document })),
    );
    const isFolded = ({ feature, document }: Placed): boolean =>
      feature.isDetail && document > 0 && !showsAll;
    const children = all.filter((child) => !isFolded(child));

    const note = opens ? this.#foldedNote(all.filter(isFolded)) : this.#repeatNote(reference);
    const properties = Object.assign({}, ...parts.map(({ feature }) => feature.properties));
    const notRead = new Set(parts.flatMap(({ feature }) => this.notRead.beside(feature)));
    const facts = factsOf(properties, [...notRead], showsAll);
    const factIndent = indent + (children.length > 0 ? "│    " : "     ");
    this.#write(lead, this.#title(placed) + colors.dim(note), facts, factIndent);
    this.#addChildren(children, indent, depth + 1);
  }

  #foldedNote(folded: readonly Placed[]): string {
    const count = folded.flatMap(({ feature }) => [...descendantsOf(feature)]).length;
    this.isShortened ||= count > 0;
    return count > 0 ? ` … ${counted(count, "feature")}` : "";
  }

  /** Says where the contents are of a reference that is not opened here. */
  #repeatNote(reference: Target | undefined): string {
    if (!reference || reference.hasFather || reference.feature.children.length === 0) return "";
    return this.#shown.has(reference.feature) ? ", see above" : ", see below";
  }

  /** Whether this is the place to show what a reference holds. */
  #open(reference: Target, depth: number): boolean {
    if (reference.hasFather || this.#shown.has(reference.feature)) return false;
    if (depth < MAX_DEPTH) this.#shown.add(reference.feature);
    else this.#tops.push(reference);
    return depth < MAX_DEPTH;
  }

  #addChildren(children: readonly Placed[], indent: string, depth: number): void {
    const { listed, rest } = this.#shorten(children);
    for (const [place, child] of listed.entries()) {
      const isLast = place === listed.length - 1 && rest.length === 0;
      this.#add(child, indent + (isLast ? "└─ " : "├─ "), indent + (isLast ? "   " : "│  "), depth);
    }
    for (const [place, text] of rest.entries()) {
      this.isShortened = true;
      const lead = indent + (place === rest.length - 1 ? "└─ " : "├─ ");
      this.#write(lead, this.options.colors.dim(toOneLine(text)), [], "");
    }
  }

  /** The children to list, and a line for each kind of which there are too many. */
  #shorten(children: readonly Placed[]): { listed: readonly Placed[]; rest: string[] } {
    const areLinkedValues = children.every(
      ({ feature, document }) => document > 0 && feature.value !== undefined,
    );
    const limit = areLinkedValues ? MAX_LINKED_VALUES : MAX_PER_KIND;
    if (this.options.showsAll || children.length <= 2 * limit) return { listed: children, rest: [] };

    const counts = new Map<string, number>();
    const listed = children.filter((child) => {
      const target = this.#targetText(child);
      const kind = target === undefined ? `of type ${child.feature.type}` : `of ${target}`;
      const count = (counts.get(kind) ?? 0) + 1;
      counts.set(kind, count);
      return count <= limit;
    });
    const rest = [...counts]
      .filter(([, count]) => count > limit)
      .map(([kind, count]) => `… ${(count - limit).toLocaleString("en-US")} more ${kind}`);
    return { listed, rest };
  }

  /** What a feature is an instance of, such as `Wheel in Wheel.CATPart`. */
  #targetText({ feature, document }: Placed): string | undefined {
    const { reference } = feature;
    if (reference && "broken" in reference) return basename(reference.path);
    const target = this.#referenceOf(feature);
    const file = target && this.outline[target.document]?.path;
    if (file === undefined || file === this.outline[document]?.path) return target?.feature.name;
    return `${target?.feature.name} in ${basename(file)}`;
  }

  /** Such as `Span = 20mm (Length)` or `Wheel.1 (Product) → Wheel in Wheel.CATPart`. */
  #title(placed: Placed): string {
    const { colors, showsAll } = this.options;
    const { name, isUnnamed, type, value, unit = "", reference } = placed.feature;
    const target = this.#targetText(placed);
    const words = [
      isUnnamed ? "" : colors.bold(toOneLine(name)),
      value === undefined ? "" : toOneLine(`${isUnnamed ? "" : "= "}${valueText(value, showsAll)}${unit}`),
      colors.cyan(toOneLine(`(${type})`)),
      target === undefined || (isUnnamed && this.#referenceOf(placed.feature)?.feature.isUnnamed)
        ? ""
        : toOneLine(`→ ${target}`),
      reference && "broken" in reference ? colors.red("(broken link)") : "",
    ];
    return words.filter((word) => word !== "").join(" ");
  }

  /** The facts go on the feature's line if they fit, and else each on a line below it. */
  #write(lead: string, title: string, facts: readonly string[], factIndent: string): void {
    const { dim } = this.options.colors;
    const texts = facts.map(toOneLine);
    const joined = texts.length > 0 ? `  ${texts.join("; ")}` : "";
    if (widthOf(lead + stripVTControlCharacters(title) + joined) <= LINE_WIDTH) {
      this.lines.push(dim(lead) + title + joined);
      return;
    }
    this.lines.push(dim(lead) + title);
    for (const text of texts) this.lines.push(dim(factIndent) + text);
  }
}
