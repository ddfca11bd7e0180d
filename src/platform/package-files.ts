import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function packageRoot(): string {
  // In the built package this is a plain path.
  const here = import.meta.url;
  let folder = dirname(here.startsWith("file:") ? fileURLToPath(here) : here);
  while (!existsSync(join(folder, "package.json")) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

/** A file of macrohost's own package, such as `typings/macrohost.d.ts`. */
export function packageFile(path: string): string {
  return join(packageRoot(), path);
}

/** What the build makes of a source file called `<name>.worker.ts`. */
export function workerFile(name: string): string {
  return packageFile(`dist/chunks/${name}.worker.cjs`);
}

/** A file that a package installed beside macrohost exports. */
export function readInstalledFile(specifier: string): Uint8Array {
  return readFileSync(createRequire(import.meta.url).resolve(specifier));
}
