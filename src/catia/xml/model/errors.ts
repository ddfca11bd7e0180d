import { ComError } from "#com";
import { LIMITS, overLimit, XmlError } from "#formats/xml/errors.ts";

const DOM_CODES = {
  INDEX_SIZE_ERR: 1,
  DOMSTRING_SIZE_ERR: 2,
  HIERARCHY_REQUEST_ERR: 3,
  WRONG_DOCUMENT_ERR: 4,
  INVALID_CHARACTER_ERR: 5,
  NO_MODIFICATION_ALLOWED_ERR: 7,
  NOT_FOUND_ERR: 8,
  NOT_SUPPORTED_ERR: 9,
  INUSE_ATTRIBUTE_ERR: 10,
  INVALID_STATE_ERR: 11,
  NAMESPACE_ERR: 14,
} as const;

const OPTION_IDS = { unpaired: 2100, unsupported: 2101, illegalValue: 2102 } as const;

function errorId(id: number): string {
  return `XMLParserERR_${id}`;
}

/** Raises a DOMException. */
export function domError(name: keyof typeof DOM_CODES, cause: string): never {
  throw new ComError("E_FAIL", `${cause} (${name})`, errorId(2200 + DOM_CODES[name]));
}

export function checkTextLength(length: number): void {
  if (length > LIMITS.characters) domError("DOMSTRING_SIZE_ERR", overLimit("characters"));
}

/** Runs the reader or the writer, and gives its errors CATIA's ids. */
export function withComErrors<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    if (error.kind === "parse") throw new ComError("E_FAIL", error.message, errorId(2000));
    return domError(error.kind === "tooLong" ? "DOMSTRING_SIZE_ERR" : "INVALID_CHARACTER_ERR", error.message);
  }
}

/** A file that cannot be read keeps its HRESULT, and takes the parser's id for that. */
export function readingInput<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof ComError ? new ComError(error.hresult, error.message, errorId(2001)) : error;
  }
}

export function optionError(kind: keyof typeof OPTION_IDS, cause: string): never {
  throw new ComError("E_INVALIDARG", cause, errorId(OPTION_IDS[kind]));
}
