/**
 * Why a file cannot be read. The caller knows the file's name and puts it in front,
 * so the message goes on from there: "is truncated: it ends at line 12".
 */
export class FormatError extends Error {
  override readonly name = "FormatError";
}

export function damaged(fault: string): never {
  throw new FormatError(`is damaged: ${fault}`);
}

export function truncated(fault: string): never {
  throw new FormatError(`is truncated: ${fault}`);
}

/** What a function gives, or `undefined` if it throws a `FormatError`. */
export function ifUnderstood<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
