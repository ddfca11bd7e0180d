// The document file format. docs/file-format.md describes it for users.
import type { AttributeDefinition } from "../attributes.ts";
import type { BuildRecord } from "../update.ts";

export const FORMAT_NAME = "macrohost";
/** The newest version. A file states the lowest one that can hold it. */
export const FORMAT_VERSION = 2;
/** This release of macrohost. */
export const RELEASE = "0.2.0";
/** The first release that read each version of the format, from version 1. */
const FIRST_RELEASES = ["0.1.0", "0.2.0"];

export function firstReleaseToRead({ version, savedBy }: Header): string {
  return FIRST_RELEASES[version - 1] ?? savedBy;
}

export interface LinkRecord {
  readonly id: number;
  /** From the folder of the file, with forward slashes. */
  readonly path: string;
  /** Absent from a link to a whole file or to a foreign file's root, which any file at that path satisfies. */
  readonly uuid?: string;
}

export interface Header {
  readonly format: typeof FORMAT_NAME;
  readonly version: number;
  readonly type: string;
  readonly uuid: string;
  /** The release of macrohost that wrote the file. */
  readonly savedBy: string;
  readonly educational?: true;
}

/** A feature's id; or the id of a link, with that of a feature in its document unless the whole file is meant. */
export type LinkValue = number | readonly [link: number, feature?: number];

export interface FeatureRecord {
  readonly id: number;
  readonly type: string;
  readonly name?: string;
  /** The father's id and the attribute that holds this feature. Components are in the order of their lines. */
  readonly in?: readonly [father: number, attribute: string];
  /** The reference that this feature is an instance of. */
  readonly of?: LinkValue;
  /** Those that scripts have added. */
  readonly attributes?: readonly AttributeDefinition[];
  readonly values?: Readonly<Record<string, unknown>>;
  readonly built?: BuildRecord;
  /** From version 2: what an importer did not read. */
  readonly unread?: readonly string[];
}
