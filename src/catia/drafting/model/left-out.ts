// What a drawing from one of CATIA's own files may hold beyond what was read. These are topics for `markUnread`.
import { OTHER_GEOMETRY } from "#catia/sketcher/model/holder.ts";
import type { Feature } from "#model/feature.ts";
import { isUnread, quotedFileOf, requireRead, unreadTopics } from "#model/unread.ts";

export const LEFT_OUT = {
  sheets: "other sheets",
  sheetSettings: "other sheet settings",
  views: "other views",
  generatedCurves: "generated curves",
  dimensions: "dimensions",
  annotations: "other annotations",
  components: "2D components or pictures",
  geometry: OTHER_GEOMETRY,
  texts: "other texts",
  tables: "other tables",
  leaders: "leader lines",
  links: "links to attributes",
  formats: "character formats",
  look: "colors and visibility",
  cellLayout: "merged cells and borders",
  cellSizes: "sizes of rows and columns",
} as const;

/** What takes up space in a view. */
const CONTENTS: readonly string[] = [
  LEFT_OUT.generatedCurves,
  LEFT_OUT.dimensions,
  LEFT_OUT.annotations,
  LEFT_OUT.components,
  LEFT_OUT.geometry,
  LEFT_OUT.texts,
  LEFT_OUT.tables,
];

/** What a picture would show. */
const VISIBLE = new Set([
  ...CONTENTS,
  LEFT_OUT.views,
  LEFT_OUT.leaders,
  LEFT_OUT.formats,
  LEFT_OUT.look,
  LEFT_OUT.cellLayout,
  "frame",
]);

const UNSEARCHED = new Set([...CONTENTS, LEFT_OUT.sheets, LEFT_OUT.views, LEFT_OUT.leaders]);

/** The topics that are unread in a feature or below it. */
export function topicsWithin(top: Feature): Set<string> {
  const topics = new Set<string>();
  const features = [top];
  for (const feature of features) {
    for (const topic of unreadTopics(feature)) topics.add(topic);
    for (const component of feature.components) features.push(component);
  }
  return topics;
}

export function missingFromPicture(sheet: Feature): string[] {
  return [...topicsWithin(sheet)].filter((topic) => VISIBLE.has(topic));
}

/** What a search of a drawing misses at one of its features. */
export function missingFromSearch(feature: Feature): string[] {
  const isOfDrawing = feature.isPartlyRead && feature.document.root.isA("Drawing");
  return isOfDrawing ? unreadTopics(feature).filter((topic) => UNSEARCHED.has(topic)) : [];
}

/** Why a view from a file lacks members such as `Dimensions`, if some of its contents were not read. */
export function whyIncomplete(view: Feature): string | undefined {
  const topics = CONTENTS.filter((topic) => isUnread(view, topic));
  if (topics.length === 0) return undefined;
  return `macrohost did not read the ${topics.join(", ")} of ${view.name} from ${quotedFileOf(view)}`;
}

export function requireContents(view: Feature): void {
  for (const topic of CONTENTS) requireRead(view, topic);
}

/** For pictures, which draw what is not known in the plainest way, and warn of it. */
export function knownOr<Holder extends Feature, Name extends keyof Holder & string>(
  feature: Holder,
  attribute: Name,
  fallback: Holder[Name],
): Holder[Name] {
  return isUnread(feature.reference ?? feature, attribute) && !feature.hasOwnValue(attribute)
    ? fallback
    : feature[attribute];
}
