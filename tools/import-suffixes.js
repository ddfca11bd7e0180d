// The two special imports. src/platform/import-suffixes.d.ts gives their types.
import { bundleGuest } from "./guest-bundle.js";

export const GUEST = "?guest";
export const LAZY = "?lazy";

async function bundleAsText(entry) {
  const { expression, inputs } = await bundleGuest(entry);
  return { code: `export default ${JSON.stringify(expression)};`, inputs };
}

/** Outside the built package there are no chunks. A tool's bundle still evaluates the module only when asked. */
const evaluatedOnDemand = (path) => `export default () => require(${JSON.stringify(path)});`;

/** Vite cannot load synchronously, so tests have the module at hand. */
const alreadyLoaded = (path) =>
  `import * as loaded from ${JSON.stringify(path)}; export default () => loaded;`;

export function suffixesForEsbuild() {
  const guestTexts = new Map();
  return {
    name: "import-suffixes",
    setup(bundler) {
      bundler.onLoad({ filter: /\.ts$/ }, async ({ path, suffix }) => {
        if (suffix === LAZY) return { contents: evaluatedOnDemand(path), loader: "js" };
        if (suffix !== GUEST) return undefined;
        if (!guestTexts.has(path)) guestTexts.set(path, bundleAsText(path));
        return { contents: (await guestTexts.get(path)).code, loader: "js" };
      });
    },
  };
}

export const suffixesForVite = {
  name: "import-suffixes",
  enforce: "pre",
  configureVitest({ experimental_defineCacheKeyGenerator: defineCacheKey }) {
    // A guest's text depends on all the files that it bundles, and the cache looks only at the first.
    defineCacheKey(({ id }) => (id.endsWith(GUEST) ? false : undefined));
  },
  async load(id) {
    if (id.endsWith(LAZY)) return alreadyLoaded(id.slice(0, -LAZY.length));
    if (!id.endsWith(GUEST)) return undefined;
    const { code, inputs } = await bundleAsText(id.slice(0, -GUEST.length));
    for (const input of inputs) this.addWatchFile(input);
    return code;
  },
};
