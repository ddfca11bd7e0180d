import type { BuildOptions, CommonOptions, Message, OutputFile } from "esbuild";
import { RunFailure } from "../result.ts";
import { REFUSALS, refusingComputedNames } from "./computed-imports.ts";
import { EXPORTS_SLOT, ModuleGraph } from "./imports.ts";
import { type CompileContext, type CompiledScript, excerptAt, type Source, syntaxError } from "./script.ts";
import { type Origins, traceThrough } from "./source-map.ts";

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

/** For a TypeScript module that stands alone. */
export async function stripTypes(
  source: Source,
  { frameName, budget }: CompileContext,
): Promise<CompiledScript> {
  budget.admitModule(source.text);
  const origins: Origins = () => source;
  const { code, map } = await budget
    .runEsbuild((esbuild) => esbuild.transform(source.text, { ...COMMON, loader: "ts" }))
    .catch((error: unknown) => rethrowLocated(error, origins));
  return { program: { code, form: "module", frameName }, locate: traceThrough(map, origins) };
}

/** For a REPL: what the entry declares at its top level becomes a global `var`, which can be declared again. */
export async function asGlobalScript(
  source: Source,
  { frameName, budget }: CompileContext,
): Promise<CompiledScript> {
  budget.admitModule(source.text);
  const origins: Origins = () => source;
  const { outputFiles } = await budget
    .runEsbuild(async (esbuild) => {
      const contents = await refusingComputedNames(source.text, "ts", esbuild.transform);
      return esbuild.build({
        ...COMMON,
        ...AS_ONE_MODULE,
        banner: { js: contents === source.text ? "" : REFUSALS },
        stdin: { contents, loader: "ts" },
        external: ["*"],
        treeShaking: false,
      });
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
  const { budget } = context;
  const graph = new ModuleGraph(source, context);
  const origins: Origins = (id) => graph.sourceWithId(id);
  const { outputFiles } = await budget
    .runEsbuild((esbuild) =>
      esbuild.build({
        ...COMMON,
        ...AS_ONE_MODULE,
        ...AS_ASYNC_FUNCTION,
        entryPoints: ["entry"],
        plugins: [graph.plugin],
      }),
    )
    .catch((error: unknown) => rethrowLocated(error, origins));
  const code = textOf(outputFiles, ".js");
  return {
    program: { code, form: "expression", frameName: context.frameName },
    locate: traceThrough(textOf(outputFiles, ".map"), origins),
  };
}
