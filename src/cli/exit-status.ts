import { ComError } from "#com/errors.ts";
import type { RunResult } from "#host/result.ts";
import { printError } from "./report.ts";

export const EXIT = { success: 0, failed: 1, usage: 2, limit: 3, interrupted: 130 } as const;

/** Wrong usage or unreadable input. Its message is printed, and the command ends with status 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** Prints wrong usage and gives its exit status. Any other kind of error is thrown again. */
export function reportWrongUsage(error: unknown): number {
  // Outside a run, a ComError is about a file or a folder that an option named.
  if (!(error instanceof UsageError || error instanceof ComError)) throw error;
  printError({ kind: "io", message: error.message });
  return EXIT.usage;
}

/** A command's action, from a function that gives the exit status. */
export function settingExitStatus<Args extends unknown[]>(
  command: (...args: Args) => Promise<number>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    process.exitCode = await command(...args);
  };
}

export function exitStatusOf({ error }: Pick<RunResult, "error">): number {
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
