// What an importer could not read is marked on the feature, so that it is never reported as empty or zero.

import { notImplemented, quote } from "#com";
import type { Feature } from "./feature.ts";
import { noteChanged } from "./internal/progress.ts";
import { stateOf } from "./internal/state.ts";

/**
 * Marks topics of a feature that an importer has just made. A topic is either of these:
 * - The name of an attribute. Reading it throws until a script has given it a value.
 * - Plain words, such as `geometry`. The members that would need it call `requireRead`. This suits a list that
 *   scripts may add to, though they cannot be told all that it holds.
 */
export function markUnread(feature: Feature, topics: readonly string[]): void {
  if (topics.length === 0) return;
  const state = stateOf(feature);
  state.unread = state.unread ? [...new Set([...state.unread, ...topics])] : topics;
  noteChanged(feature);
}

/** The topics that are still unknown: an attribute is known once it has been given a value. */
export function unreadTopics(feature: Feature): string[] {
  const { unread = [], values } = stateOf(feature);
  return unread.filter((topic) => values[topic] === undefined);
}

export function isUnread(feature: Feature, topic: string): boolean {
  const { unread, values } = stateOf(feature);
  return values[topic] === undefined && (unread?.includes(topic) ?? false);
}

/** Whether an importer made it, rather than a script. */
export function isImported({ id, document }: Feature): boolean {
  return id <= (document.origin?.lastId ?? 0);
}

/** `partNumber` gives "part number". */
export function topicInWords(topic: string): string {
  if (topic.includes(" ")) return topic;
  return topic.replace(/^(is|has)(?=[A-Z])/, "").replace(/[A-Z](?=[a-z])/g, (letter, position) => {
    return (position === 0 ? "" : " ") + letter.toLowerCase();
  });
}

/** The file that a feature was read from, for messages. */
export function quotedFileOf({ document }: Feature): string {
  return quote(document.origin?.file ?? document.name);
}

/** Throws `E_NOTIMPL` for something that was not read, naming the file. `advice` says what to do instead. */
export function refuseUnread(feature: Feature, topic: string, advice?: string): never {
  const cause = `macrohost did not read the ${topicInWords(topic)} of ${feature.name} from ${quotedFileOf(feature)}`;
  return notImplemented(advice === undefined ? cause : `${cause}; ${advice}`);
}

export function requireRead(feature: Feature, topic: string, advice?: string): void {
  if (isUnread(feature, topic)) refuseUnread(feature, topic, advice);
}
