import type { BuildOptions, CommonOptions, Message, OutputFile } from "esbuild";
import { lazyPackage } from "../../platform/lazy-package.ts";
import { RunFailure } from "../result.ts";
import { REFUSALS, refusingComputedNames } from "./computed-imports.ts";
import { EXPORTS_SLOT, ModuleGraph } from "./imports.ts";
import { type CompileContext, type CompiledScript, excerptAt, type Source, syntaxError } from "./script.ts";
import { type Origins, traceThrough } from "./source-map.ts";

const esbuild = lazyPackage<typeof import("esbuild")>("esbuild");

const COMMON = {
  target: "es2023",
  logLevel: "silent",
  sourcemap: "external",
  sourcesContent: false,
  legalComments: "none",
  // No tsconfig.json on the disk may change what a script means.
  tsconfigRaw: {},
} satisfies CommonOptions;

const AS_ONE_MODULE = {
  outfile: "bundle.js",
  bundle: true,
  write: false,
  format: "esm",
  platform: "browser",
  define: { "import.meta": "{}" },
} satisfies BuildOptions;

/** A bundle lists all its exports in its last statement. */
const CLOSING_EXPORTS = /\nexport \{[^}]*\};\n$/;

/** An expression that gives a promise of the exports, also for a script in the style of CommonJS. */
const AS_ASYNC_FUNCTION = {
  banner: { js: `(async () => { "use strict"; let ${EXPORTS_SLOT}; ${REFUSALS}` },
  footer: { js: `return ${EXPORTS_SLOT}; })()` },
};

function textOf(outputFiles: readonly OutputFile[], suffix: string): string {
  return outputFiles.find(({ path }) => path.endsWith(suffix))?.text ?? "";
}

function rethrowLocated(error: unknown, origins: Origins): never {
  const [first]: Message[] = Reflect.get(Object(error), "errors") ?? [];
  if (!first) throw error;
  const { location, text, detail } = first;
  const source = location && origins(location.file);
  // esbuild counts columns in bytes.
  const before = location && new TextEncoder().encode(location.lineText).subarray(0, location.column);
  const excerpt =
    source && before && excerptAt(source, location.line, new TextDecoder().decode(before).length + 1);
  if (detail instanceof RunFailure) throw new RunFailure({ ...detail.report, ...excerpt });
  throw syntaxError(text, excerpt ?? undefined);
}

/** Ctrl-C at a terminal reaches esbuild's process too. If that is why the work fails, this starts another. */
export async function outlivingCtrlC<Value>(work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    if (!/^Error: The service (was stopped|is no longer running)/.test(String(error))) throw error;
    await esbuild().stop();
    return work();
  }
}

/** For a TypeScript module that stands alone. */
export async function stripTypes(source: Source, { frameName }: CompileContext): Promise<CompiledScript> {
  const origins: Origins = () => source;
  const { code, map } = await esbuild()
    .transform(source.text, { ...COMMON, loader: "ts" })
    .catch((error: unknown) => rethrowLocated(error, origins));
  return { program: { code, form: "module", frameName }, locate: traceThrough(map, origins) };
}

/** For a REPL: what the entry declares at its top level becomes a global `var`, which can be declared again. */
export async function asGlobalScript(source: Source, { frameName }: CompileContext): Promise<CompiledScript> {
  const origins: Origins = () => source;
  const contents = await refusingComputedNames(source.text, "ts", esbuild().transform);
  const { outputFiles } = await esbuild()
    .build({
      ...COMMON,
      ...AS_ONE_MODULE,
      banner: { js: contents === source.text ? "" : REFUSALS },
      stdin: { contents, loader: "ts" },
      external: ["*"],
      treeShaking: false,
    })
    .catch((error: unknown) => rethrowLocated(error, origins));
  const code = textOf(outputFiles, ".js").replace(CLOSING_EXPORTS, "");
  return {
    program: { code, form: "entry", frameName },
    locate: traceThrough(textOf(outputFiles, ".map"), origins),
  };
}

/** Joins a module with its imports. */
export async function bundle(source: Source, context: CompileContext): Promise<CompiledScript> {
  const graph = new ModuleGraph(source, context);
  const origins: Origins = (id) => graph.sourceWithId(id);
  const { outputFiles } = await esbuild()
    .build({
      ...COMMON,
      ...AS_ONE_MODULE,
      ...AS_ASYNC_FUNCTION,
      entryPoints: ["entry"],
      plugins: [graph.plugin],
    })
    .catch((error: unknown) => rethrowLocated(error, origins));
  const code = textOf(outputFiles, ".js");
  return {
    program: { code, form: "expression", frameName: context.frameName },
    locate: traceThrough(textOf(outputFiles, ".map"), origins),
  };
}
