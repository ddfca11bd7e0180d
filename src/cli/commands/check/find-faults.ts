import { dirname, join } from "node:path";
import { DECLARATIONS, isScript, MODULE } from "#corpus/discover.ts";
import { OUT_FOLDER, SNAPSHOT_FOLDER } from "#corpus/layout.ts";
import { FileAccess } from "#files/file-access.ts";
import { findFiles, pathFrom, readTextFile } from "#files/find-files.ts";
import { nodeDisk } from "#files/node-disk.ts";
import type { Source } from "#host/compile/script.ts";
import { readInput, readProject, requireLanguage } from "#host/inputs.ts";
import { RunFailure } from "#host/result.ts";
import { registryOf } from "#host/surface.ts";
import { packageFile } from "#platform/package-files.ts";
import { allSubjects } from "#subjects.ts";
import { isGeneratedTypings } from "#typegen/typings/typings.ts";
import { UsageError } from "../../exit-status.ts";
import { macroChecker } from "./check-macro.ts";
import { checkModules } from "./check-modules.ts";
import type { Fault, Findings } from "./fault.ts";
import { refusalOf, refusedImport } from "./grants.ts";
import { missingNamesIn } from "./missing-names.ts";
import { TYPINGS_FILE } from "./tsc.ts";

export interface ReadingFlags {
  encoding?: string;
  allowRead?: string[];
  project?: string;
}

/**
 * The user's own declarations, with this version's typings. A copy of the typings that lies in a folder may be
 * old, so it counts only when it is named, as an embedder's would be.
 */
function typingsAmong(named: readonly string[], declarations: readonly string[]): string[] {
  const isGenerated = (path: string): boolean => isGeneratedTypings(readTextFile(path, pathFrom(".", path)));
  const chosen = named.filter((path) => DECLARATIONS.test(path));
  const ambient = declarations.filter((path) => !isGenerated(path));
  return [...(chosen.some(isGenerated) ? [] : [packageFile(TYPINGS_FILE)]), ...chosen, ...ambient];
}

function projectOf({ project, encoding }: ReadingFlags, access: FileAccess): Source[] {
  try {
    return project === undefined ? [] : readProject(project, access, { encoding, onInput: undefined });
  } catch (error) {
    throw error instanceof RunFailure ? new UsageError(error.message) : error;
  }
}

/** Checks the scripts at some paths. One that was named must be readable; for the others that is a fault. */
export async function findFaults(paths: readonly string[], flags: ReadingFlags): Promise<Findings> {
  const { encoding, allowRead = [] } = flags;
  const cwd = process.cwd();
  const skips = (name: string, path: string): boolean =>
    name === SNAPSHOT_FOLDER || path === join(cwd, OUT_FOLDER);
  const { named, found, folders } = findFiles(paths, cwd, skips);
  const scripts = [...named.filter((path) => !DECLARATIONS.test(path)), ...found.filter(isScript)].sort();
  if (scripts.length === 0) {
    throw new UsageError(`there is no script to check in ${paths.map((path) => `"${path}"`).join(", ")}`);
  }

  const baseAccess = new FileAccess({ disk: nodeDisk, cwd, allowRead: [".", ...allowRead] });
  const access = baseAccess.withGrants({
    allowRead: [...folders, ...named, ...named.map((path) => dirname(path)), packageFile(TYPINGS_FILE)],
  });
  const registry = registryOf(allSubjects);
  const checkMacro = macroChecker(registry, projectOf(flags, access));
  const findings = new Map<string, Fault[]>();
  const modules: string[] = [];
  for (const path of scripts) {
    const name = pathFrom(cwd, path);
    const refusal = refusalOf(path, access);
    if (refusal) {
      findings.set(name, [refusal]);
      continue;
    }
    try {
      const source = readInput(name, access, { encoding, onInput: undefined });
      requireLanguage(source);
      if (MODULE.test(path)) {
        const refused = await refusedImport(source, baseAccess, encoding);
        findings.set(name, refused ? [refused] : missingNamesIn(source, registry));
        if (!refused) modules.push(path);
      } else findings.set(name, checkMacro(source));
    } catch (error) {
      if (!(error instanceof RunFailure)) throw error;
      if (named.includes(path)) throw new UsageError(error.message);
      findings.set(name, [{ kind: "unreadable", message: error.message }]);
    }
  }
  const typings = typingsAmong(
    named,
    found.filter((path) => DECLARATIONS.test(path) && !refusalOf(path, access)),
  );
  for (const [path, fault] of await checkModules(modules, typings, registry, access)) {
    const name = pathFrom(cwd, path);
    if (!findings.has(name)) findings.set(name, []);
    findings.get(name)?.push(fault);
  }
  return findings;
}
