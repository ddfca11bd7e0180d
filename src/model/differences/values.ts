// Values as a list of changes shows them: in full, and the same on every machine.
import { ComError, HRESULT, unlessFailed } from "#com";
import { type Attribute, NOT_READ, type ShownValues } from "../attributes.ts";
import type { Feature } from "../feature.ts";
import { holderOf } from "../inheritance.ts";
import { ExternalLink, linksIn, ROOT_ID, type StoredLink } from "../links.ts";
import { type Labels, nounOf, showName } from "./labels.ts";

const DECIMALS = 9;
const MAX_WHOLE_LENGTH = 200;
const CONTEXT_LENGTH = 30;

/** A computed coordinate, without the noise in its last digits. */
function showNumber(number: number): string {
  return String(Number(number.toFixed(DECIMALS)) + 0);
}

export function showCoordinates(numbers: readonly number[]): string {
  return `(${numbers.map(showNumber).join(", ")})`;
}

/** Any plain value. The order of a record's keys is not a difference, so they are sorted. */
export function showValue(value: unknown): string {
  if (value === null) return "none";
  if (Array.isArray(value)) return `[${value.map(showValue).join(", ")}]`;
  if (typeof value !== "object") return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, item]) => `${showName(key)}: ${showValue(item)}`);
  return `{ ${entries.sort().join(", ")} }`;
}

function showFile({ via }: ExternalLink): string {
  const { paths, cwd } = via.owner.environment.run.files.access;
  const path = paths.isAbsolute(via.lastPath) ? paths.relative(cwd, via.lastPath) : via.lastPath;
  return showName(path.split(paths.sep).join("/"));
}

/** It may open the document that a link leads into. */
export function showLink(link: StoredLink | null, labels: Labels): string {
  if (!(link instanceof ExternalLink)) return link ? labels.of(link) : "none";
  if (link.id === undefined || link.id === ROOT_ID) return showFile(link);
  const target = unlessFailed(() => link.resolve("Feature"));
  return `${target ? labels.of(target) : `feature ${link.id}`} in ${showFile(link)}`;
}

function showByKind({ kind, isList, definition }: Attribute, value: unknown, labels: Labels): string {
  if (kind === "link") {
    const targets = linksIn(value).map((link) => showLink(link, labels));
    return isList ? `[${targets.join(", ")}]` : (targets[0] ?? "none");
  }
  if (kind !== "double" || definition) return showValue(value);
  return isList ? showCoordinates(value as number[]) : showNumber(value as number);
}

/** What an attribute of a feature would show if it held `value`. */
export function showAs(feature: Feature, attribute: Attribute, value: unknown, labels: Labels): ShownValues {
  const shown = attribute.wording?.show?.(value, feature) ?? showByKind(attribute, value, labels);
  return typeof shown === "string" ? { [nounOf(attribute)]: shown } : shown;
}

/** What an attribute holds, own or inherited; or, as a string, why that is not known. */
export function showAttribute(
  feature: Feature,
  attribute: Attribute,
  labels: Labels,
  versionOf?: (reference: Feature) => Feature,
): ShownValues | string {
  try {
    const holder = holderOf(feature, attribute, versionOf);
    return showAs(feature, attribute, holder ? holder.ownValue(attribute.name) : attribute.fallback, labels);
  } catch (error) {
    if (!(error instanceof ComError)) throw error;
    return error.hresult === HRESULT.E_NOTIMPL ? NOT_READ : "(unknown)";
  }
}

/** Such as `from 1 to 2`. Of long values it leaves out the start and the end that they share. */
export function showFromTo(from: string, to: string): string {
  if (Math.max(from.length, to.length) <= MAX_WHOLE_LENGTH) return `from ${from} to ${to}`;
  const shortest = Math.min(from.length, to.length);
  let head = 0;
  while (head < shortest && from[head] === to[head]) head++;
  let tail = 0;
  while (head + tail < shortest && from.at(-1 - tail) === to.at(-1 - tail)) tail++;

  const start = Math.max(0, head - CONTEXT_LENGTH);
  const dropped = Math.max(0, tail - CONTEXT_LENGTH);
  const middle = (text: string): string =>
    (start > 0 ? "…" : "") + text.slice(start, text.length - dropped) + (dropped > 0 ? "…" : "");
  return `from ${middle(from)} to ${middle(to)}${start > 0 ? ` (after ${head} equal characters)` : ""}`;
}
