// The stream CATPropertySets, which says what saved a file.
import { Cursor, utf8 } from "./cursor.ts";

export interface Release {
  /** As in V5 R21. V5-6R2012 is 22. */
  readonly number: number;
  readonly servicePack: number;
}

export interface Summary {
  readonly release: Release | undefined;
  /** The oldest release that can open the file. */
  readonly oldestReader: number | undefined;
}

const TEXT = 0x0e;
const LENGTH_OF_KIND: Readonly<Record<number, number>> = { 2: 2, 3: 4 };
const RELEASE = /<Version>5\/<Version><Release>(\d{1,3})\/<Release><ServicePack>(\d{1,3})/;

function releaseIn(text: string): Release | undefined {
  const [, number, servicePack] = RELEASE.exec(text) ?? [];
  return number === undefined ? undefined : { number: Number(number), servicePack: Number(servicePack) };
}

/** The texts of the first set, up to a value of a kind whose length is not known. */
function readTexts(cursor: Cursor): Map<string, string> {
  const texts = new Map<string, string>();
  cursor.skip(7);
  cursor.skip(cursor.uint16());
  for (let left = cursor.uint32(); left > 0; left--) {
    const name = utf8(cursor.take(cursor.uint16()));
    const kind = cursor.uint32();
    const length = kind === TEXT ? cursor.uint32() : LENGTH_OF_KIND[kind];
    if (length === undefined) break;
    const value = cursor.take(length);
    if (kind === TEXT) texts.set(name, utf8(value));
  }
  return texts;
}

export function readSummary(stream: Uint8Array): Summary {
  const texts = readTexts(new Cursor(stream, "the summary"));
  const oldestReader = /^CATIAV5R(\d{1,3})/.exec(texts.get("MinimalVersionToRead") ?? "")?.[1];
  return {
    release: releaseIn(texts.get("LastSaveVersion") ?? ""),
    oldestReader: oldestReader === undefined ? undefined : Number(oldestReader),
  };
}

/** The oldest files have another kind of directory. To refuse one by its release, the text is enough. */
export function searchForRelease(bytes: Uint8Array): Release | undefined {
  const text = new TextDecoder("latin1").decode(bytes);
  const start = text.indexOf("LastSaveVersion");
  return start < 0 ? undefined : releaseIn(text.slice(start, start + 200));
}

/** Releases after R21 are named by a year. */
export function releaseName({ number, servicePack }: Release): string {
  const name = number > 21 ? `V5-6R${1990 + number} (R${number})` : `V5 R${number}`;
  return `CATIA ${name} SP${servicePack}`;
}
