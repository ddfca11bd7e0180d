import { createRequire } from "node:module";
import { embeddedPackage } from "./package-files.ts";

let isLoading = false;

/** A hard timeout can land inside `require`, which then leaves half-made modules in its cache. */
function forgetHalfLoaded(): void {
  const { cache, main } = createRequire(import.meta.url);
  for (const [path, module] of Object.entries(cache)) {
    if (module !== main && !module?.loaded) delete cache[path];
  }
}

/** Defers a `require` until first use, so that runs which never need it start sooner. One cut short starts afresh. */
export function lazily<Exports>(load: () => Exports): () => Exports {
  let loaded: Exports | undefined;
  return () => {
    if (loaded) return loaded;
    if (isLoading) forgetHalfLoaded();
    isLoading = true;
    loaded = load();
    isLoading = false;
    return loaded;
  };
}

/** One of Node's modules, or a CommonJS package that is installed beside macrohost. */
export function lazyPackage<Exports>(name: string): () => Exports {
  return lazily(() => (embeddedPackage()?.require ?? createRequire(import.meta.url))(name) as Exports);
}
