import { ComError } from "#com";
import { LIMITS, overLimit } from "./limits.ts";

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

/** A file that could not be read keeps its HRESULT, and takes the parser's id for that. */
export function inputError({ hresult, message }: ComError): never {
  throw new ComError(hresult, message, errorId(2001));
}

export function parseError(cause: string): never {
  throw new ComError("E_FAIL", cause, errorId(2000));
}

export function optionError(kind: keyof typeof OPTION_IDS, cause: string): never {
  throw new ComError("E_INVALIDARG", cause, errorId(OPTION_IDS[kind]));
}
