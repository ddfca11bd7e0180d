// It stands alone because the build keeps `import()` only in the chunks that workers load.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

/** A package that is installed beside macrohost, and is an ES module. Only a worker can wait for one. */
export function importPackage<Exports>(name: string): Promise<Exports> {
  // A worker that was started from text would look for it from the current folder.
  return import(pathToFileURL(createRequire(import.meta.url).resolve(name)).href);
}
