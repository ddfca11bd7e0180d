import { ComError } from "#com";

/** Makes the error that a script sees when a host call fails. */
export function toComError(error: unknown, label: string | undefined): ComError {
  const prefix = label === undefined ? "" : `${label}: `;
  if (error instanceof ComError) return new ComError(error.hresult, prefix + error.message, error.code);
  const isFault =
    error instanceof TypeError || error instanceof RangeError || error instanceof ReferenceError;
  if (isFault) return new ComError("E_UNEXPECTED", `${prefix}a fault in the host: ${error.message}`);
  return new ComError("E_FAIL", prefix + (error instanceof Error ? error.message : String(error)));
}
