// `check` has the same grants as `run`, so it neither passes a script that cannot run nor shows other files.
import { dirname } from "node:path";
import { ComError, HRESULT } from "#com/errors.ts";
import type { FileAccess } from "#files/file-access.ts";
import { StagedFiles } from "#files/staged-files.ts";
import { CompileBudget } from "#host/compile/budget.ts";
import { bundle } from "#host/compile/bundle.ts";
import { needsBundling } from "#host/compile/javascript.ts";
import type { Source } from "#host/compile/script.ts";
import { DEFAULT_LIMITS } from "#host/limits.ts";
import { RunFailure } from "#host/result.ts";
import type { Fault } from "./fault.ts";

/** The fault, if the grants do not allow reading a file once its links are followed. */
export function refusalOf(path: string, access: FileAccess): Fault | undefined {
  try {
    access.requireRead(access.resolve(path));
    return undefined;
  } catch (error) {
    if (!(error instanceof ComError)) throw error;
    return { kind: "unreadable", message: error.message };
  }
}

/** The import for which `run` would refuse a module, given these grants and the module's folder. */
export async function refusedImport(
  source: Source,
  access: FileAccess,
  encoding: string | undefined,
): Promise<Fault | undefined> {
  if (!needsBundling(source.text)) return undefined;
  const files = new StagedFiles(access.withGrants({ allowRead: [dirname(source.name)] }));
  const budget = new CompileBudget(DEFAULT_LIMITS);
  try {
    await bundle(source, { frameName: "script", budget, files, encoding, onInput: undefined });
    return undefined;
  } catch (error) {
    if (!(error instanceof RunFailure)) throw error;
    // TypeScript reports any other faults, all at once.
    const { hresult, message, file, line, column, sourceLine } = error.report;
    if (hresult !== HRESULT.E_ACCESSDENIED) return undefined;
    return { kind: "unreadable", message, file, line, column, sourceLine };
  }
}
