// The stream Data lists a document's containers: one for the product, one for the part's features, and so on.
import { Cursor, utf8 } from "./cursor.ts";
import { joined, type Storage } from "./storage.ts";

export interface Container {
  /** Such as `CATProdCont`, `CATPrtCont` or `CATDrwCont`. */
  readonly className: string;
  content(): Uint8Array | undefined;
}

/** Lengths in this stream count words, and include the eight bytes that hold them. */
const WORD = 8;
const CLASS_SECTION = 2;
const UUID_SECTION = 3;
const CONTENT_SECTION = 5;

function readSections(entry: Cursor): Map<number, Cursor[]> {
  const sections = new Map<number, Cursor[]>();
  entry.skip(WORD);
  while (!entry.isAtEnd) {
    const kind = entry.uint16();
    entry.skip(2);
    const section = entry.slice((entry.uint32() - 1) * WORD);
    const ofKind = sections.get(kind) ?? [];
    ofKind.push(section);
    sections.set(kind, ofKind);
  }
  return sections;
}

function streamNameOf(uuid: Cursor): string {
  const word = (): string => uuid.uint32BigEndian().toString(16);
  return `Cont_${word()}_${word()}_${word().padStart(8, "0")}_${word()}`;
}

export function readContainers(storage: Storage): Container[] {
  const data = new Cursor(storage.documentStream("Data") ?? new Uint8Array(), "the list of containers");
  const containers: Container[] = [];
  while (!data.isAtEnd) {
    data.skip(4);
    const sections = readSections(data.slice((data.uint32() - 1) * WORD));
    const [names] = sections.get(CLASS_SECTION) ?? [];
    const [uuid] = sections.get(UUID_SECTION) ?? [];
    if (!names || !uuid) continue;
    // The main container of a product or a drawing is here. Each of the others has a stream of its own.
    const inline = sections.get(CONTENT_SECTION);
    containers.push({
      className: utf8(names.takeRest()).split("\0", 1).join(),
      content: () =>
        inline
          ? joined(inline.map((part) => part.fork().takeRest()))
          : storage.stream(streamNameOf(uuid.fork())),
    });
  }
  return containers;
}
