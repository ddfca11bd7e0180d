// What a file says of the program that saved it, without being opened as a document.
import { notImplemented } from "#com";
import { summaryOf } from "#formats/v5/container/file.ts";
import { parseDocumentFile, startsLikeDocument } from "#model/format/parse.ts";
import { firstReleaseToRead } from "#model/format/schema.ts";
import { namingFile, recognize } from "#model/importing.ts";
import type { Workspace } from "#model/workspace.ts";

interface Stamps {
  readonly release: string;
  readonly oldestReader: string;
  readonly isEducational: boolean;
}

const IN_WORDS: Readonly<Record<keyof Stamps, string>> = {
  release: "which release of CATIA saved it",
  oldestReader: "which releases can open it",
  isEducational: "whether it is marked as educational",
};

const TAGS = ["Version", "Release", "ServicePack"];

/** A release in CATIA's notation, which has these odd closing tags. */
function versionText(numbers: readonly (string | number)[]): string {
  return numbers.map((number, position) => `<${TAGS[position]}>${number}/<${TAGS[position]}>`).join("");
}

function ownStamps(bytes: Uint8Array, label: string): Stamps {
  const { header } = parseDocumentFile(bytes, label);
  return {
    release: versionText(header.savedBy.split(/\D/, 3)),
    oldestReader: versionText(firstReleaseToRead(header).split(/\D/, 2)),
    isEducational: header.educational === true,
  };
}

function catiaStamps(bytes: Uint8Array): Partial<Stamps> | undefined {
  const summary = summaryOf(bytes);
  if (!summary) return undefined;
  const { release, oldestReader } = summary;
  return {
    release: release && versionText([5, release.number, release.servicePack]),
    oldestReader: oldestReader === undefined ? undefined : versionText([5, oldestReader]),
  };
}

export function stampOf<Name extends keyof Stamps>(
  workspace: Workspace,
  userPath: string,
  name: Name,
): Stamps[Name] {
  const { files } = workspace.environment.run;
  const path = files.resolve(userPath);
  const label = files.access.display(path);
  const bytes = files.read(path);
  const isImported = (): boolean =>
    !startsLikeDocument(bytes) && recognize(workspace, path, bytes) !== undefined;
  const stamps: Partial<Stamps> =
    namingFile(label, () => catiaStamps(bytes)) ?? (isImported() ? {} : ownStamps(bytes, label));
  return stamps[name] ?? notImplemented(`macrohost cannot tell from "${label}" ${IN_WORDS[name]}`);
}
