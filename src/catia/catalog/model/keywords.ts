// Keywords and their values pass down a catalog: to a chapter's descriptions, and through those to its sub-chapters.

import {
  describeKind,
  KIND_NAMES,
  KINDS,
  type Kind,
  type KindName,
  kindNamed,
  type Scalar,
  type TypedValue,
} from "#catia/knowledge/model/values/kinds.ts";
import { parseValue } from "#catia/knowledge/model/values/text.ts";
import { didYouMean, fail, invalidArgument, quote } from "#com";
import { findNamed } from "#model/feature.ts";
import { deleteFeature } from "#model/tree.ts";
import {
  type ChapterFeature,
  type DescriptionFeature,
  KeywordFeature,
  type KeywordValues,
} from "./catalog-features.ts";

/** Unless a chapter has a keyword of this name, it stands for a description's name. */
export const NAME_KEYWORD = "Name";

/** A chapter's own keywords after those that it inherits. One of its own hides an inherited one of that name. */
export function keywordsOf(chapter: ChapterFeature): KeywordFeature[] {
  const all = chapter.withAncestors.reverse().flatMap(({ keywords }) => keywords);
  return [...new Map(all.map((keyword) => [keyword.name, keyword])).values()];
}

function findKeyword(chapter: ChapterFeature, name: string): KeywordFeature | undefined {
  return (
    findNamed(chapter.keywords, name) ??
    chapter.withAncestors.map((above) => findNamed(above.keywords, name)).find(Boolean)
  );
}

export function requireKeyword(chapter: ChapterFeature, name: string): KeywordFeature {
  const found = findKeyword(chapter, name);
  if (found) return found;
  const names = keywordsOf(chapter).map((keyword) => keyword.name);
  return fail(`${chapter.name} has no keyword ${quote(name)}${didYouMean(name, names)}`);
}

export function keywordType(name: string): Kind {
  const advice = (): string => didYouMean(name, KIND_NAMES) || `; the types are ${KIND_NAMES.join(", ")}`;
  return kindNamed(name) ?? invalidArgument(`there is no keyword type ${quote(name)}${advice()}`);
}

function requireFreeName(chapter: ChapterFeature, name: string, kind: Kind): void {
  if (name === "") invalidArgument("a keyword needs a name");
  if (findNamed(chapter.keywords, name)) fail(`${chapter.name} already has the keyword ${quote(name)}`);
  const inherited = findKeyword(chapter, name);
  if (inherited && inherited.kind !== kind)
    fail(`${chapter.name} inherits ${quote(name)} as ${describeKind(inherited.kind)}`);
}

export function addKeyword(chapter: ChapterFeature, name: string, kind: Kind): KeywordFeature {
  requireFreeName(chapter, name, kind);
  const keyword = chapter.document.create(KeywordFeature, { name, valueType: kind.name as KindName });
  return chapter.add("keywords", keyword);
}

/** The values with one set or, without a value, dropped. */
function withValue(values: KeywordValues, name: string, value: Scalar | undefined): KeywordValues {
  if (value !== undefined) return { ...values, [name]: value };
  return Object.hasOwn(values, name)
    ? Object.fromEntries(Object.entries(values).filter(([key]) => key !== name))
    : values;
}

/** Changes the values of a keyword wherever it applies. */
function changeValues(
  chapter: ChapterFeature,
  keyword: KeywordFeature,
  change: (values: KeywordValues) => KeywordValues,
): void {
  if (keyword.father !== chapter)
    fail(`${keyword.name} is a keyword of ${keyword.father?.name}, not of ${chapter.name}`);
  for (const below of chapter.withDescendants.filter((each) => findKeyword(each, keyword.name) === keyword)) {
    if (Object.hasOwn(below.defaults, keyword.name)) below.defaults = change(below.defaults);
    for (const description of below.descriptions) {
      if (Object.hasOwn(description.keywordValues, keyword.name))
        description.keywordValues = change(description.keywordValues);
    }
  }
}

export function removeKeyword(chapter: ChapterFeature, keyword: KeywordFeature): void {
  changeValues(chapter, keyword, (values) => withValue(values, keyword.name, undefined));
  deleteFeature(keyword);
}

export function renameKeyword(chapter: ChapterFeature, keyword: KeywordFeature, name: string): void {
  if (name === keyword.name) return;
  requireFreeName(chapter, name, keyword.kind);
  const taken = chapter.withDescendants.find((below) => findKeyword(below, name));
  if (taken) fail(`${taken.name} already has the keyword ${quote(name)}`);
  changeValues(chapter, keyword, (values) =>
    withValue(withValue(values, keyword.name, undefined), name, values[keyword.name]),
  );
  keyword.name = name;
}

function fits(value: unknown, kind: Kind): value is Scalar {
  if (kind === KINDS.String) return typeof value === "string";
  if (kind === KINDS.Boolean) return typeof value === "boolean";
  return kind === KINDS.Integer ? Number.isSafeInteger(value) : typeof value === "number";
}

/** A value for a keyword. Text is read as a user would type it, such as `8mm`. */
function valueFor({ name, kind }: KeywordFeature, value: Scalar): Scalar {
  if (fits(value, kind)) return value;
  if (typeof value === "string") return parseValue(value, kind);
  return invalidArgument(`the keyword ${name} holds ${describeKind(kind)}, and ${value} is not one`);
}

/** A value left from a keyword of the same name but another type, in a chapter that has moved, does not count. */
function valueIn(values: KeywordValues, { name, kind }: KeywordFeature): Scalar | undefined {
  const value = Object.hasOwn(values, name) ? values[name] : undefined;
  return fits(value, kind) ? value : undefined;
}

/** The nearest value among a chapter's defaults, the descriptions that stand for it, and so on upwards. */
export function defaultOf(chapter: ChapterFeature, keyword: KeywordFeature): Scalar | undefined {
  for (const above of chapter.withAncestors) {
    if (findKeyword(above, keyword.name)?.kind !== keyword.kind) continue;
    const entries = above.entries.filter(
      (entry) => findKeyword(entry.chapter, keyword.name)?.kind === keyword.kind,
    );
    for (const values of [above.defaults, ...entries.map(({ keywordValues }) => keywordValues)]) {
      const value = valueIn(values, keyword);
      if (value !== undefined) return value;
    }
  }
  return undefined;
}

export interface Column {
  readonly kind: Kind;
  read(description: DescriptionFeature): Scalar | undefined;
}

const NAME_COLUMN: Column = { kind: KINDS.String, read: ({ name }) => name };

/** How to read a keyword for any of a chapter's descriptions, if the chapter has it. */
export function columnOf(chapter: ChapterFeature, name: string): Column | undefined {
  const keyword = findKeyword(chapter, name);
  if (!keyword) return name === NAME_KEYWORD ? NAME_COLUMN : undefined;
  const fallback = defaultOf(chapter, keyword);
  return { kind: keyword.kind, read: ({ keywordValues }) => valueIn(keywordValues, keyword) ?? fallback };
}

export function typedValue(description: DescriptionFeature, name: string): TypedValue | undefined {
  const { chapter } = description;
  if (name !== NAME_KEYWORD) requireKeyword(chapter, name);
  const column = columnOf(chapter, name);
  const value = column?.read(description);
  return column && value !== undefined ? { kind: column.kind, value } : undefined;
}

/** Without a value, it unsets the keyword. */
export function setValue(
  description: DescriptionFeature,
  { keyword, value }: { keyword: string; value?: Scalar },
): void {
  const { chapter } = description;
  if (keyword === NAME_KEYWORD && typeof value === "string" && !findKeyword(chapter, keyword))
    description.name = value;
  else {
    const declared = requireKeyword(chapter, keyword);
    const checked = value === undefined ? undefined : valueFor(declared, value);
    description.keywordValues = withValue(description.keywordValues, keyword, checked);
  }
}

export function setDefault(chapter: ChapterFeature, { name, value }: { name: string; value?: Scalar }): void {
  const keyword = requireKeyword(chapter, name);
  const checked = value === undefined ? undefined : valueFor(keyword, value);
  chapter.defaults = withValue(chapter.defaults, name, checked);
}
