import { ComError } from "#com/errors.ts";

const REASONS: Record<string, string> = {
  EACCES: "the system denies permission",
  EBUSY: "another program is using it",
  EDQUOT: "the disk quota is used up",
  EEXIST: "it already exists",
  EFBIG: "it is too large for the disk",
  EFTYPE: "it is not a regular file",
  EIO: "the disk reported a fault",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links go round in a circle",
  EMFILE: "too many files are open",
  ENAMETOOLONG: "its name is too long",
  ENOENT: "it does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "it is not a folder",
  ENOTEMPTY: "the folder is not empty",
  EPERM: "the system denies permission",
  EROFS: "the disk is read-only",
  EXDEV: "a link cannot be moved to another drive",
};

/** An error as a `Disk` throws it. It lacks the action and the path, which `explainingErrors` adds. */
class DiskError extends Error {
  constructor(
    readonly code: string,
    reason: string,
  ) {
    super(reason);
  }
}

export function diskError(code: string, reason: string = REASONS[code] ?? code): Error {
  return new DiskError(code, reason);
}

/** The POSIX code of a disk's failure. Other errors, which must be let through, have none. */
export function codeOf(error: unknown): string | undefined {
  if (error instanceof ComError || typeof error !== "object" || error === null) return undefined;
  if (!("code" in error) || typeof error.code !== "string") return undefined;
  return error.code.startsWith("ERR_") ? undefined : error.code;
}

/** Runs `work`, and words a disk's failure as `cannot <verb> "<path>": <reason>`. */
export function explainingErrors<Result>(verb: string, shownPath: () => string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    const reason =
      error instanceof DiskError ? error.message : (REASONS[code] ?? `the disk reported ${code}`);
    throw new ComError("E_FAIL", `cannot ${verb} "${shownPath()}": ${reason}`, code);
  }
}

/** For work whose failure does no harm. Gives `undefined` when the disk refuses. */
export function ignoringDiskErrors<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
}
