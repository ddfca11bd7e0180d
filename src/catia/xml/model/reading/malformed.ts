/** A fault in XML text. It becomes a located parse error on its way out of the parser. */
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
    const isAttributed = error.message.includes(", in the entity ");
    return malformed(isAttributed ? error.message : `${error.message}, in the entity ${reference}`);
  }
}

/** Places any fault in the work at one offset. */
export function at<Result>(offset: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Malformed) error.offset ??= offset;
    throw error;
  }
}
