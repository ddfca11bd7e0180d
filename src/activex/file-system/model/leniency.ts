// What Windows would refuse and macrohost allows. A macro that relies on it would fail in CATIA, so it is told.
import { quote } from "#com";
import type { Environment } from "#environment/environment.ts";
import { splitPath } from "#files/paths.ts";
import { isForbiddenOnWindows } from "#files/user-paths.ts";

/** Of a path that is about to be made. Only the names that are new count. */
export function warnOfForbiddenName({ run }: Environment, path: string): void {
  const { files } = run;
  const real = files.resolve(path);
  const grant = files.access.writeGrantFor(real);
  if (grant === undefined) return;
  const name = splitPath(files.access.paths, real.slice(grant.length)).names.find(isForbiddenOnWindows);
  if (name !== undefined && files.kindOf(real) === undefined)
    run.warn(`Windows would refuse the name ${quote(name)}`);
}

/** Whether the folder that would hold a path is missing. A granted folder counts as there. */
export function lacksFolder({ run: { files } }: Environment, path: string): boolean {
  const { access } = files;
  const folder = access.paths.dirname(files.resolve(path));
  return (
    access.canRead(folder) && !access.writableFolders.includes(folder) && files.kindOf(folder) === undefined
  );
}

/** Of a path that a `FileSystemObject` is about to make. */
export function warnOfNewPath(environment: Environment, path: string): void {
  warnOfForbiddenName(environment, path);
  if (!lacksFolder(environment, path)) return;
  const { files } = environment.run;
  const folder = files.access.display(files.access.paths.dirname(files.resolve(path)));
  environment.run.warn(
    `the folder ${quote(folder)} is missing; macrohost makes it, but Windows would refuse`,
  );
}
