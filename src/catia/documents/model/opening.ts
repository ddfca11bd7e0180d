import { ComError, fail, HRESULT, invalidArgument } from "#com";
import { documentInTheWay } from "#model/closing.ts";
import type { ModelDocument } from "#model/document.ts";
import { relocate } from "#model/saving.ts";
import type { Workspace } from "#model/workspace.ts";

export interface Opened {
  readonly document: ModelDocument;
  readonly hr: number;
}

export interface Copies {
  readonly documents: readonly (ModelDocument | null)[];
  readonly hr: number;
}

function refuseFeatureCatalog(name: string): never {
  return fail(
    `${name} is a feature catalog, not a document; open it with CATCatalogFactoryServices.OpenCatalog`,
  );
}

/** Feature catalogs are refused by their names, as in CATIA, and again by their content. */
function asDocument(path: string, load: () => ModelDocument): ModelDocument {
  if (/\.feat$/i.test(path))
    fail(`"${path}" is one of CATIA's private feature catalogs, which cannot be opened`);
  if (/\.CATfct$/i.test(path)) refuseFeatureCatalog(`"${path}"`);
  const document = load();
  return document.type.managedBy === undefined ? document : refuseFeatureCatalog(`"${path}"`);
}

/** The first open fixes the mode. A later one gives the same document, and `S_FALSE`. */
export function openDocument(workspace: Workspace, path: string, readOnly = false): Opened {
  const { serials } = workspace;
  const document = asDocument(path, () => workspace.open(path));
  if (document.serial <= serials) return { document, hr: HRESULT.S_FALSE };
  if (readOnly) document.makeReadOnly();
  return { document, hr: HRESULT.S_OK };
}

/** A new document from a file, unless that file is open. A name with a folder also says where it is to be saved. */
export function copyOfFile(workspace: Workspace, userPath: string, name?: string): ModelDocument | undefined {
  const { files } = workspace.environment.run;
  const path = files.resolve(userPath);
  if (documentInTheWay(workspace, path)) return undefined;

  const hasFolder = name !== undefined && /[\\/]/.test(name);
  const copy = asDocument(userPath, () =>
    workspace.createFrom(path, hasFolder ? undefined : name || undefined),
  );
  if (hasFolder) relocate(copy, files.resolve(name));
  return copy;
}

/** One step of `NewFrom`, whose failure is an answer. The cause becomes a warning; a missing grant still throws. */
function tryCopy(
  workspace: Workspace,
  path: string,
  name?: string,
): { copy: ModelDocument | null; hr: number } {
  const { journal, run } = workspace.environment;
  try {
    const copy = journal.atomically(() => copyOfFile(workspace, path, name));
    return copy ? { copy, hr: HRESULT.S_OK } : { copy: null, hr: HRESULT.S_FALSE };
  } catch (error) {
    if (!(error instanceof ComError) || error.hresult === HRESULT.E_ACCESSDENIED) throw error;
    run.warn(`NewFrom made no copy: ${error.message}`);
    return { copy: null, hr: HRESULT.E_FAIL };
  }
}

/** Copies files one by one, and stops at the first that is open or cannot be read. */
export function copyEach(workspace: Workspace, paths: readonly string[]): Copies {
  const documents: ModelDocument[] = [];
  for (const path of paths) {
    const { copy, hr } = tryCopy(workspace, path);
    if (!copy) return { documents, hr };
    documents.push(copy);
  }
  return { documents, hr: HRESULT.S_OK };
}

/** Copies files together, so that links among the originals become links among the copies. */
export function copyTogether(
  workspace: Workspace,
  paths: readonly string[],
  names: readonly string[] | null,
): Copies {
  if (names && names.length !== paths.length)
    invalidArgument(`there are ${paths.length} paths, but ${names.length} names`);
  const { files } = workspace.environment.run;
  const attempts = paths.map((path, position) => ({ path, ...tryCopy(workspace, path, names?.[position]) }));
  const copies = new Map(
    attempts.flatMap(({ path, copy }) => (copy ? [[files.resolve(path), copy] as const] : [])),
  );

  // The copies are new, so a failure discards them and their UUIDs need no undo.
  for (const link of attempts.flatMap(({ copy }) => [...(copy?.links.values() ?? [])])) {
    const target = copies.get(link.lastPath);
    if (!target || (link.uuid !== undefined && link.uuid !== target.copiedFrom)) continue;
    link.owner.redirect(link, target.storageName);
    link.uuid &&= target.uuid;
  }
  // E_FAIL outranks S_FALSE, which outranks S_OK.
  const hr = attempts.reduce<number>((worst, attempt) => Math.max(worst, attempt.hr), HRESULT.S_OK);
  return { documents: attempts.map(({ copy }) => copy), hr };
}
