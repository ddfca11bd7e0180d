import type { Registry } from "#com/runtime/registry.ts";
import type { FileAccess } from "#files/file-access.ts";
import { pathFrom, readTextFile } from "#files/find-files.ts";
import { excerptAt } from "#host/compile/script.ts";
import { Members } from "#vbscript/check/members.ts";
import type { Fault } from "./fault.ts";
import { refusalOf } from "./grants.ts";
import { COMPILER_OPTIONS, type Compilation, type Diagnostic, runCompiler } from "./tsc.ts";

/** JavaScript has no annotations to be strict about. */
const JAVASCRIPT_OPTIONS = { ...COMPILER_OPTIONS, strict: false, checkJs: true };

/** A package without typings runs as well as any. */
const UNTYPED_PACKAGE = 7016;
const NO_SUCH_PROPERTY = /^Property '(\w+)' does not exist on type '(?:\w+\.)?(\w+)/;
const NO_SUCH_TYPE = [
  /^Cannot find name '(\w+)'/,
  /^(?:Namespace )?'CATIA' has no exported member (?:named )?'(\w+)'/,
  /^Argument of type '"(\w+)"' is not assignable to parameter of type '(?:InterfaceName|keyof)/,
];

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

function missingInterface(message: string, registry: Registry): Fault | undefined {
  const [name] = NO_SUCH_TYPE.flatMap((pattern) => pattern.exec(message)?.[1] ?? []);
  if (name === undefined || registry.findInterface(name)) return undefined;
  const { vendorNames } = registry;
  const real = vendorNames?.interfaceNamed(name);
  // A variable that is not declared may differ from an interface in letter case alone.
  if (!vendorNames || !real || !name.endsWith(real.name)) return undefined;
  const reason = vendorNames.whyMissing(real);
  return {
    kind: "not-implemented",
    message: `the interface ${real.name} is not implemented: ${reason}`,
    member: real.name,
  };
}

/** A gap is absent from the typings, so the compiler reports it as an unknown member. */
function meaningOf(diagnostic: Diagnostic, registry: Registry, members: Members): Fault {
  const { message } = diagnostic;
  const [, name = "", typeName = ""] = NO_SUCH_PROPERTY.exec(message) ?? [];
  const type = registry.findInterface(typeName);
  if (!type)
    return (
      missingInterface(message, registry) ?? { kind: isSyntactic(diagnostic) ? "syntax" : "type", message }
    );
  const problem = members.problemWith([type], name);
  if (problem?.kind === "gap")
    return { kind: "not-implemented", message: problem.message, member: problem.missing };
  return { kind: "unknown-member", message, member: `${type.info.name}.${name}` };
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

  const members = new Members(registry);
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
      { ...meaningOf(diagnostic, registry, members), ...excerptAt({ name, text }, line, column) },
    ]);
  }
  return [...faults.values()];
}
