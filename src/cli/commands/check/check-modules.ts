import type { Registry } from "#com/runtime/registry.ts";
import { membersByName } from "#com/unknown.ts";
import type { FileAccess } from "#files/file-access.ts";
import { pathFrom, readTextFile } from "#files/find-files.ts";
import { excerptAt } from "#host/compile/script.ts";
import type { Fault } from "./fault.ts";
import { refusalOf } from "./grants.ts";
import { COMPILER_OPTIONS, type Compilation, type Diagnostic, runCompiler } from "./tsc.ts";

/** JavaScript has no annotations to be strict about. */
const JAVASCRIPT_OPTIONS = { ...COMPILER_OPTIONS, strict: false, checkJs: true };

/** A package without typings runs as well as any. */
const UNTYPED_PACKAGE = 7016;
const NO_SUCH_PROPERTY = /^Property '(\w+)' does not exist on type '(?:\w+\.)?(\w+)/;

/** The compiler's own ranges: the grammar, TypeScript in JavaScript files, and later additions to the grammar. */
function isSyntactic({ code }: Diagnostic): boolean {
  return code < 2000 || (code >= 8000 && code < 9000) || (code >= 17_000 && code < 18_040);
}

type Diagnosis = [script: string, Diagnostic | Fault];

/**
 * One syntax error keeps the compiler from checking any types, so the other scripts are checked again without
 * it. If it is in an imported module, bisection finds the scripts that import it. Bisection also finds those that read
 * outside the grants. Nothing more is reported for them, since a message might quote what was read there.
 */
async function diagnose(
  scripts: readonly string[],
  run: (scripts: readonly string[]) => Promise<Compilation>,
  access: FileAccess,
): Promise<Diagnosis[]> {
  const [first] = scripts;
  if (first === undefined) return [];
  const inTwoParts = async (some: readonly string[], split = some.length >> 1): Promise<Diagnosis[]> => [
    ...(await diagnose(some.slice(0, split), run, access)),
    ...(await diagnose(some.slice(split), run, access)),
  ];

  const { diagnostics, files } = await run(scripts);
  const [refusal] = files.flatMap((file) => refusalOf(file, access) ?? []);
  if (refusal) return scripts.length === 1 ? [[first, refusal]] : inTwoParts(scripts);

  const isCutShort = diagnostics.length > 0 && diagnostics.every(isSyntactic);
  if (!isCutShort) return diagnostics.map((diagnostic) => [diagnostic.file, diagnostic]);
  if (scripts.length === 1) return diagnostics.map((diagnostic) => [first, diagnostic]);

  const own = diagnostics.filter(({ file }) => scripts.includes(file));
  const broken = new Set(own.map(({ file }) => file));
  const rest = scripts.filter((script) => !broken.has(script));
  return [
    ...own.map((diagnostic): Diagnosis => [diagnostic.file, diagnostic]),
    ...(await inTwoParts(rest, broken.size > 0 ? rest.length : undefined)),
  ];
}

/** A gap is absent from the typings, so the compiler reports it as an unknown member. */
function meaningOf(diagnostic: Diagnostic, registry: Registry): Fault {
  const { message } = diagnostic;
  const [, name = "", typeName = ""] = NO_SUCH_PROPERTY.exec(message) ?? [];
  const type = registry.findInterface(typeName);
  if (!type) return { kind: isSyntactic(diagnostic) ? "syntax" : "type", message };
  const declared = membersByName(type).get(name);
  if (declared?.gap === undefined)
    return { kind: "unknown-member", message, member: `${type.info.name}.${name}` };
  const member = `${declared.owner.info.name}.${declared.name}`;
  return { kind: "not-implemented", message: `${member} is not implemented: ${declared.gap}`, member };
}

/** Type-checks JavaScript and TypeScript. Gives each fault with the absolute path of the script that it is reported for. */
export async function checkModules(
  scripts: readonly string[],
  typings: readonly string[],
  registry: Registry,
  access: FileAccess,
): Promise<[script: string, Fault][]> {
  const diagnoseWith = (pattern: RegExp, options: object): Promise<Diagnosis[]> =>
    diagnose(
      scripts.filter((script) => pattern.test(script)),
      (some) => runCompiler([...typings, ...some], options),
      access,
    );
  const found = await Promise.all([
    diagnoseWith(/ts$/i, COMPILER_OPTIONS),
    diagnoseWith(/js$/i, JAVASCRIPT_OPTIONS),
  ]);

  const texts = new Map<string, string>();
  const faults = new Map<string, [string, Fault]>();
  for (const [script, diagnostic] of found.flat()) {
    if ("kind" in diagnostic) {
      faults.set(script, [script, diagnostic]);
      continue;
    }
    const { file, line, column, code } = diagnostic;
    if (code === UNTYPED_PACKAGE) continue;
    const name = pathFrom(".", file);
    const text = texts.get(file) ?? readTextFile(file, name);
    texts.set(file, text);
    // A module that both languages import is checked twice.
    const key = [script, file, line, column, code].join();
    faults.set(key, [
      script,
      { ...meaningOf(diagnostic, registry), ...excerptAt({ name, text }, line, column) },
    ]);
  }
  return [...faults.values()];
}
