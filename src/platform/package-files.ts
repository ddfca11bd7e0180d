// macrohost's own files, which are on the disk unless a bundler has embedded them.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { EmbeddedPackage } from "./embedded-package.ts";

let embedded: EmbeddedPackage | undefined;

export function useEmbeddedPackage(given: EmbeddedPackage): void {
  embedded = given;
}

export function embeddedPackage(): EmbeddedPackage | undefined {
  return embedded;
}

let root: string | undefined;

function findRoot(): string {
  // In the built package this is a plain path.
  const here = import.meta.url;
  let folder = dirname(here.startsWith("file:") ? fileURLToPath(here) : here);
  while (!existsSync(join(folder, "package.json")) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

/** Where a file such as `typings/macrohost.d.ts` is on the disk. */
export function packageFile(path: string): string {
  root ??= findRoot();
  return join(root, path);
}

export function readPackageFile(path: string): Buffer {
  return embedded ? embedded.read(path) : readFileSync(packageFile(path));
}

/** What the build makes of a source file called `<name>.worker.ts`. */
export function workerFile(name: string): string {
  return packageFile(`dist/chunks/${name}.worker.cjs`);
}

/** A statement that starts that worker, wherever `require` is defined. */
export function workerCode(name: string): string {
  return embedded?.workerCode(`${name}.worker.cjs`) ?? `require(${JSON.stringify(workerFile(name))});`;
}

/** A file that a package installed beside macrohost exports. */
export function readInstalledFile(specifier: string): Uint8Array {
  return readFileSync(createRequire(import.meta.url).resolve(specifier));
}
