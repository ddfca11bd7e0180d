/** The status codes that scripts see as global constants. All are unsigned. */
export const HRESULT = {
  S_OK: 0,
  S_FALSE: 1,
  E_NOTIMPL: 0x80004001,
  E_NOINTERFACE: 0x80004002,
  E_POINTER: 0x80004003,
  E_ABORT: 0x80004004,
  E_FAIL: 0x80004005,
  E_UNEXPECTED: 0x8000ffff,
  E_ACCESSDENIED: 0x80070005,
  E_HANDLE: 0x80070006,
  E_OUTOFMEMORY: 0x8007000e,
  E_INVALIDARG: 0x80070057,
  RPC_E_DISCONNECTED: 0x80010108,
  DISP_E_UNKNOWNNAME: 0x80020006,
} as const;

export type HResultName = keyof typeof HRESULT;

/** The symbolic name of a status code, or its hexadecimal form if it has none. */
export function hresultName(hresult: number): string {
  const known = Object.entries(HRESULT).find(([, value]) => value === hresult);
  return known?.[0] ?? `0x${hresult.toString(16).toUpperCase().padStart(8, "0")}`;
}

/**
 * A failure that a script can catch. Give the cause alone, in lower case and without a full stop:
 * the interface and member are put in front when it leaves the call.
 */
export class ComError extends Error {
  override readonly name = "ComError";
  readonly hresult: number;
  /** A finer id than the HRESULT, such as `XMLParserERR_2211` or `ENOENT`. */
  readonly code: string | undefined;

  constructor(hresult: HResultName | number, cause: string, code?: string) {
    super(cause);
    this.hresult = typeof hresult === "number" ? hresult >>> 0 : HRESULT[hresult];
    this.code = code;
  }
}

export type StopKind = "timeout" | "memory" | "stack" | "limit" | "aborted";

/** Ends the whole run. A script cannot catch it, and host code must let it pass. */
export class RunStopped extends Error {
  override readonly name = "RunStopped";

  constructor(
    readonly kind: StopKind,
    message: string,
  ) {
    super(message);
  }
}

/** Fails a call because of the current state. */
export function fail(cause: string): never {
  throw new ComError("E_FAIL", cause);
}

/** Fails a call because of an argument. */
export function invalidArgument(cause: string): never {
  throw new ComError("E_INVALIDARG", cause);
}

export function notImplemented(reason: string): never {
  throw new ComError("E_NOTIMPL", `not implemented: ${reason}`);
}

/** What some work gives, or `undefined` if it fails in a way that a script could catch. */
export function unlessFailed<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ComError) return undefined;
    throw error;
  }
}
