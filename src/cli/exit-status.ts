import type { RunResult } from "#host/result.ts";

export const EXIT = { success: 0, failed: 1, usage: 2, limit: 3, interrupted: 130 } as const;

/** Wrong usage or unreadable input. Its message is printed, and the command ends with status 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

export function exitStatusOf({ error }: RunResult): number {
  switch (error?.kind) {
    case undefined:
      return EXIT.success;
    case "syntax":
    case "script":
      return EXIT.failed;
    case "io":
      return error.stage === "commit" ? EXIT.failed : EXIT.usage;
    case "aborted":
      return EXIT.interrupted;
    default:
      return EXIT.limit;
  }
}
