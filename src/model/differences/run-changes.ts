// What a dry run reports about the documents that it changed and the files that it would write.

import { unlessFailed } from "#com";
import { REPLACED_DOCUMENT } from "#environment/environment.ts";
import type { ModelDocument } from "../document.ts";
import { startsLikeDocument } from "../format/parse.ts";
import type { Workspace } from "../workspace.ts";
import type { Original, Originals } from "./originals.ts";
import { phrasesFor } from "./phrases.ts";

/** A document that a dry run made or changed, and then left open or saved. */
export interface ChangedDocument {
  name: string;
  /** Absolute. Absent if it has no file. */
  path?: string;
  action: "created" | "changed";
  /** The absolute path of the file that it was opened or copied from, if that is not `path`. */
  from?: string;
  /** Whether the run saved all its changes. */
  saved: boolean;
  /** How it differs from what the run found, or from what a new document starts with. */
  changes: string[];
}

function readSaved(workspace: Workspace, path: string, bytes?: Uint8Array): ModelDocument | undefined {
  return bytes && startsLikeDocument(bytes) ? unlessFailed(() => workspace.peek(path, bytes)) : undefined;
}

/** What is left of a document at the end: the open one at its place, or else what was saved there. */
function finalState(document: ModelDocument): ModelDocument | undefined {
  if (document.isOpen) return document;
  const { workspace, environment, path, uuid } = document;
  if (path === undefined) return undefined;
  const final =
    workspace.findByPath(path) ?? readSaved(workspace, path, environment.run.files.contentOf(path));
  return final?.uuid === uuid ? final : undefined;
}

function describeDocument(now: ModelDocument, original: Original): ChangedDocument {
  const { name, path, isModified, environment } = now;
  return {
    name,
    ...(path !== undefined && { path }),
    action: original.isNew ? "created" : "changed",
    ...(original.path !== undefined && original.path !== path && { from: original.path }),
    saved: !isModified && path !== undefined && environment.run.files.isStaged(path),
    changes: phrasesFor(now, original.copy),
  };
}

/** Each with its final state. */
export function describeDocuments({ byDocument }: Originals): Map<ChangedDocument, ModelDocument> {
  // A document that was saved, closed and opened again is reported once, from its first state to its last.
  const firstStates = new Map<string, [now: ModelDocument, original: Original]>();
  for (const [document, original] of byDocument) {
    const key = `${document.uuid} ${document.storageName}`;
    const now = firstStates.has(key) ? undefined : finalState(document);
    if (now) firstStates.set(key, [now, original]);
  }
  const described = [...firstStates.values()].map(
    ([now, original]) => [describeDocument(now, original), now] as const,
  );
  return new Map(
    described.filter(
      ([{ action, from, changes }]) => action === "created" || from !== undefined || changes.length > 0,
    ),
  );
}

/**
 * What differs between a file's old and new bytes, or `undefined` if the new ones are not a document.
 * A saved copy of another program's file is compared with that file.
 */
export function describeFile(
  workspace: Workspace,
  path: string,
  oldBytes: Uint8Array | undefined,
  newBytes: Uint8Array,
): string[] | undefined {
  const now = readSaved(workspace, path, newBytes);
  if (!now) return undefined;
  for (const [document, { copy }] of now.origin ? (workspace.originals?.byDocument ?? []) : []) {
    if (copy.isForeign && document.path === path && copy.uuid === now.uuid) return phrasesFor(now, copy);
  }
  const before = oldBytes && unlessFailed(() => workspace.peek(path, oldBytes));
  if (oldBytes && before?.uuid !== now.uuid) return [REPLACED_DOCUMENT];
  return phrasesFor(now, before);
}
