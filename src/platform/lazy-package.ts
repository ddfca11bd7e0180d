import { createRequire } from "node:module";
import { embeddedPackage } from "./package-files.ts";

/** Runs a load so that no hard stop lands in it. */
type Shield = <Exports>(load: () => Exports) => Exports;

let shield: Shield = (load) => load();
let isLoading = false;

/**
 * For a watchdog. One of Node's own modules that is cut short as it loads stays half made until the thread ends.
 * Call this outside the watched work, since a hard stop would skip the `finally`.
 */
export function shieldingLoads<Value>(own: Shield, work: () => Value): Value {
  const outer = shield;
  shield = (load) => outer(() => own(load));
  try {
    return work();
  } finally {
    shield = outer;
  }
}

/** Ctrl-C or a stop that cannot wait may land inside `require`, which then leaves half-made modules in its cache. */
function forgetHalfLoaded(): void {
  const { cache, main } = createRequire(import.meta.url);
  for (const [path, module] of Object.entries(cache)) {
    if (module !== main && !module?.loaded) delete cache[path];
  }
}

/**
 * Defers a `require` until first use, so that runs which never need it start sooner. One cut short starts afresh.
 * Watched work must also reach through this the globals that Node loads on first use, such as `crypto`.
 */
export function lazily<Exports>(load: () => Exports): () => Exports {
  let loaded: Exports | undefined;
  return () => {
    if (loaded) return loaded;
    if (isLoading) forgetHalfLoaded();
    isLoading = true;
    loaded = shield(load);
    isLoading = false;
    return loaded;
  };
}

/** One of Node's modules, or a CommonJS package that is installed beside macrohost. */
export function lazyPackage<Exports>(name: string): () => Exports {
  return lazily(() => (embeddedPackage()?.require ?? createRequire(import.meta.url))(name) as Exports);
}
