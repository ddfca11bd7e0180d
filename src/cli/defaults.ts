// `macrohost.json`: defaults for the options of the commands that run or check scripts.
import type { Command } from "commander";
import { fail, quote } from "#com";
import { type CaseSettings, readDefaults } from "#corpus/settings.ts";
import { FileAccess } from "#files/file-access.ts";
import { nodeDisk } from "#files/node-disk.ts";
import { isWithin } from "#files/paths.ts";

/** A folder may come from anywhere, so its settings must not open the rest of the machine to its scripts. */
function requireBelowHere(file: string, paths: readonly (string | undefined)[]): void {
  const access = new FileAccess({ disk: nodeDisk, cwd: process.cwd() });
  const here = access.resolve(".");
  const outside = paths.find(
    (path) => path !== undefined && !isWithin(access.paths, here, access.resolve(path)),
  );
  if (outside === undefined) return;
  fail(`"${file}" can grant only what is below its own folder; give ${quote(outside)} on the command line`);
}

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

export function readCheckedDefaults(file: string): CaseSettings {
  const defaults = readDefaults(file);
  const { allowRead, allowWrite, apps, open, dico, project } = defaults;
  const paths = [allowRead, allowWrite, apps, open, dico, project].flat();
  requireBelowHere(
    file,
    paths.map((path) => path && withSlashes(path)),
  );
  return defaults;
}

/** What the command line gives adds to the file's grants, maps and variables, and replaces the rest. */
export function applyDefaults(file: string, command: Command): void {
  const { allowRead, allowWrite, apps, map, env, answers, args, open, dico, project, ...plain } =
    readCheckedDefaults(file);
  const lists = { allowRead, allowWrite, app: apps };
  const single = { open, dico, project };

  const given = command.opts();
  const offered = new Set(command.options.map((option) => option.attributeName()));
  const set = (name: string, value: unknown): void => {
    if (offered.has(name) && value !== undefined) command.setOptionValue(name, value);
  };
  for (const [name, list] of Object.entries(lists))
    set(name, list && [...list.map(withSlashes), ...(given[name] ?? [])]);
  for (const [name, table] of Object.entries({ map, env })) set(name, table && { ...table, ...given[name] });
  for (const [name, path] of Object.entries(single)) set(name, given[name] ?? (path && withSlashes(path)));
  for (const [name, value] of Object.entries({ ...plain, answer: answers })) set(name, given[name] ?? value);
  command.setOptionValue("defaultArgs", args);
}
