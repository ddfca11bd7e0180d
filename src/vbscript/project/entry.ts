// Which procedure a run calls.
import { didYouMean } from "#com/names.ts";
import { listFirst, quote } from "#text/wording.ts";
import type { Statement } from "../syntax/ast.ts";
import { VbSyntaxError } from "../syntax/syntax-error.ts";
import type { Module } from "./modules.ts";

export const MAIN = "CATMain";
const MAX_LISTED = 60;
const DECLARATIONS: Statement["kind"][] = ["procedure", "class", "dim", "const", "type", "stop"];

export interface Entry<Owner> {
  readonly module: Owner;
  /** `Module.Name`. */
  readonly name: string;
  readonly isPrivate: boolean;
}

function entriesOf<Owner extends Module>(module: Owner): Entry<Owner>[] {
  const { program, kind, names } = module;
  const entry = (name: string, isPrivate = false): Entry<Owner> => ({
    module,
    name: `${module.name}.${name}`,
    isPrivate,
  });
  if (kind !== "standard") return [];
  if (program instanceof VbSyntaxError)
    return names.map((key) => entry(key === MAIN.toLowerCase() ? MAIN : key));
  return program.body.flatMap((each) =>
    each.kind === "procedure" && (each.role === "sub" || each.role === "function")
      ? entry(each.name.text, each.isPrivate)
      : [],
  );
}

function listed(entries: readonly Entry<Module>[]): string {
  return listFirst([...new Set(entries.map(({ name }) => name))], MAX_LISTED);
}

/** Whether running its top level does nothing. */
export function onlyDeclares({ program }: Module): boolean {
  return !(program instanceof VbSyntaxError) && program.body.every(({ kind }) => DECLARATIONS.includes(kind));
}

/** The procedure to call, or why there is none. `main` is the script, which a `.catvba` file lacks. */
export function chooseEntry<Owner extends Module>(
  modules: readonly Owner[],
  main: Owner | undefined,
  wanted: string | undefined,
): Entry<Owner> | string {
  const key = (wanted ?? MAIN).toLowerCase();
  const all = (main && wanted === undefined ? [main] : modules).flatMap(entriesOf);
  const found = all.filter(({ name, module, isPrivate }) => {
    const isBare = name.toLowerCase() === `${module.name.toLowerCase()}.${key}`;
    return name.toLowerCase() === key || (isBare && (!isPrivate || module === main));
  });
  const [first] = found;
  const own = found.find(({ module }) => module === main);
  if (first && (own || found.every(({ module }) => module === first.module))) return own ?? first;
  if (first) return `several modules have a ${wanted ?? MAIN}; choose one with --entry: ${listed(found)}`;

  const offered = all.filter(({ module, isPrivate }) => !isPrivate || module === main);
  const choices = offered.length > 0 ? `; --entry can name ${listed(offered)}` : ", and no other procedure";
  if (wanted === undefined)
    return `there is nothing to call: ${main?.name ?? "the project"} has no ${MAIN}${choices}`;
  const spellings = offered.map(({ name, module }) =>
    key.includes(".") ? name : name.slice(module.name.length + 1),
  );
  return `there is no procedure ${quote(wanted)}${didYouMean(wanted, spellings) || choices}`;
}
