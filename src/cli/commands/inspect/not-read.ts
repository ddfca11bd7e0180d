// What was not read, said once where many features or documents lack the same things.
import { descendantsOf, type Outline, type OutlineFeature } from "#model/outline/outline.ts";
import { counted } from "./words.ts";

/** A topic that fewer features lack is printed beside each of them. */
const MIN_SHARING = 5;

function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}

export class NotRead {
  /** By type, the topics that no feature of it has. A missing value is always printed in its place. */
  readonly #shared = new Map<string, readonly string[]>();

  constructor(private readonly outline: Outline) {
    const all = outline.flatMap(({ features }) => features.flatMap((top) => [top, ...descendantsOf(top)]));
    const mentions = groupBy(
      all.flatMap(({ notRead }) => notRead),
      (topic) => topic,
    );
    const isCommon = (topic: string): boolean =>
      topic !== "value" && (mentions.get(topic)?.length ?? 0) >= MIN_SHARING;
    for (const [type, features] of groupBy(all, (feature) => feature.type)) {
      const topics = features[0]?.notRead.filter(
        (topic) => isCommon(topic) && features.every(({ notRead }) => notRead.includes(topic)),
      );
      if (topics?.length) this.#shared.set(type, topics);
    }
  }

  /** What a feature lacks beyond what the summary says of its type. */
  beside({ type, notRead }: OutlineFeature): string[] {
    return notRead.filter((topic) => !this.#shared.get(type)?.includes(topic));
  }

  summary(): string[] {
    // The first document of a file stands for all documents in it.
    const [first, ...linked] = [...groupBy(this.outline, ({ path }) => path).values()].flatMap((inFile) =>
      inFile.slice(0, 1),
    );
    const ofFirst = first && first.notRead.length > 0 ? [`${first.path}: ${first.notRead.join(", ")}`] : [];
    const lacking = linked.filter(({ notRead }) => notRead.length > 0);
    const ofLinked = [...groupBy(lacking, ({ notRead }) => notRead.join(", "))].map(([topics, group]) => {
      const documents = group.length === 1 ? group[0]?.path : counted(group.length, "linked document");
      return `${documents}: ${topics}`;
    });
    const ofTypes = [...groupBy(this.#shared, ([, topics]) => topics.join(", "))].map(
      ([topics, types]) => `every ${types.map(([type]) => type).join(", ")}: ${topics}`,
    );
    return [...ofFirst, ...ofLinked, ...ofTypes];
  }
}
