// Tests get the source from one bundle. Vitest would load its thousand modules one by one in each process, and put a
// getter behind every use of an import, which makes the code much slower than it is when built.
import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { build } from "esbuild";
import { BUNDLING, ROOT } from "./chunks.js";
import { alreadyLoaded, LAZY } from "./import-suffixes.js";

const BUNDLE = join(ROOT, "node_modules/.cache/macrohost/source.cjs");

const fromRoot = (path) => relative(ROOT, path).replaceAll(sep, "/");
const isModule = (path) => /^src\/.*(?<!\.d)\.ts$/.test(path);

/** A test's timeout could cut a late load short, and a bundle cannot start one afresh. */
const withoutLateLoads = {
  name: "without-late-loads",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path, suffix }) =>
      suffix === LAZY ? { contents: alreadyLoaded(path), loader: "js" } : undefined,
    );
  },
};

/** The bundle has a function for each module, which evaluates it and gives its exports. */
export async function bundleSource() {
  const files = readdirSync(join(ROOT, "src"), { recursive: true }).map((path) => join(ROOT, "src", path));
  const modules = files.map(fromRoot).filter(isModule);
  const entries = modules.map((path) => `"${path}": () => require("./${path}")`);
  await build({
    ...BUNDLING,
    stdin: { contents: `module.exports = { ${entries.join(",\n")} };`, resolveDir: ROOT },
    outfile: BUNDLE,
    format: "cjs",
    metafile: false,
    sourcemap: true,
    sourcesContent: false,
    banner: { js: '"use strict";' },
    define: { "import.meta.url": "__filename" },
    plugins: [withoutLateLoads, ...BUNDLING.plugins],
  });
}

async function exportsOf(module) {
  const options = { absWorkingDir: ROOT, entryPoints: [module], format: "esm", write: false, metafile: true };
  const [output] = Object.values((await build({ ...options, logLevel: "error" })).metafile.outputs);
  return output.exports;
}

function standInFor(module, exports) {
  return `import { createRequire } from "node:module";
    export const { ${exports} } = createRequire(import.meta.url)(${JSON.stringify(BUNDLE)})["${module}"]();`;
}

/** In watch mode it stands aside, since the bundle is made only once. */
export function sourceFromBundle() {
  let isWatching = false;
  return {
    name: "source-from-bundle",
    enforce: "pre",
    configureVitest({ vitest, experimental_defineCacheKeyGenerator: defineCacheKey }) {
      isWatching = vitest.config.watch;
      defineCacheKey(() => (isWatching ? "source" : "bundle"));
    },
    async load(id) {
      const module = fromRoot(id);
      if (isWatching || !isModule(module)) return undefined;
      return standInFor(module, await exportsOf(module));
    },
  };
}
