/** Why XML could not be read or written. A parse error's message gives the file, line and column. */
export class XmlError extends Error {
  override readonly name = "XmlError";

  constructor(
    readonly kind: "parse" | "illegalCharacter" | "tooLong",
    message: string,
  ) {
    super(message);
  }
}

/** Refuses to write what XML cannot express. */
export function unwritable(cause: string): never {
  throw new XmlError("illegalCharacter", cause);
}

export const LIMITS = {
  /** Of a document that is read or written, and of one node's text. Bytes, for a file. */
  characters: 64_000_000,
  /** Made by one parse or copy, attributes included. */
  nodes: 4_000_000,
  elementDepth: 10_000,
  entityDepth: 32,
  /** What entities may add to one document. */
  expandedCharacters: 10_000_000,
  expandedNodes: 200_000,
} as const;

const UNITS: Record<keyof typeof LIMITS, string> = {
  characters: "characters",
  nodes: "nodes",
  elementDepth: "levels of nested elements",
  entityDepth: "levels of nested entities",
  expandedCharacters: "characters from entity expansion",
  expandedNodes: "nodes from entity expansion",
};

/** The cause to give when a limit is passed. */
export function overLimit(limit: keyof typeof LIMITS): string {
  return `the limit of ${LIMITS[limit].toLocaleString("en-US")} ${UNITS[limit]} is exceeded`;
}

/** A fault in XML text. `readXml` turns it into an `XmlError` with a line and column. */
export class Malformed extends Error {
  constructor(
    cause: string,
    /** In the document. Without one, the fault is at the start of the piece being read. */
    public offset?: number,
  ) {
    super(cause);
  }
}

export function malformed(cause: string, offset?: number): never {
  throw new Malformed(cause, offset);
}

/** Places any fault in an entity's text at the reference to it, since that text is not in the document. */
export function withinEntity<Result>(reference: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const namesEntity = error.message.includes(", in the entity ");
    return malformed(namesEntity ? error.message : `${error.message}, in the entity ${reference}`);
  }
}

/** Places any fault in the work at one offset. */
export function atOffset<Result>(offset: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Malformed) error.offset ??= offset;
    throw error;
  }
}
