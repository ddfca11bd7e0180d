// Starts OpenCascade. The package is used as it is installed, so that a user can replace it, as its licence asks.
import type { OpenCascadeInstance } from "replicad-opencascadejs";
import { lazily, lazyPackage } from "#platform/lazy-package.ts";
import { readInstalledFile } from "#platform/package-files.ts";

export type OpenCascade = OpenCascadeInstance & { readonly wasmMemory: WebAssembly.Memory };

type Start = (options: object) => Promise<OpenCascade>;
type Imports = Record<string, Record<string, (size: number) => unknown>>;

const loader = lazyPackage<Start>("replicad-opencascadejs");
const compiled = lazily(() => new WebAssembly.Module(readInstalledFile("replicad-opencascadejs/wasm")));

/** Only refusing to grow leaves OpenCascade running on with null pointers, so `onGrowth` stops it by throwing. */
function watchGrowth(imports: Imports, onGrowth: (bytes: number) => void): void {
  for (const functions of Object.values(imports)) {
    for (const [name, original] of Object.entries(functions)) {
      // The names are minified.
      if (!String(original).includes(".grow(")) continue;
      functions[name] = (size) => {
        onGrowth(size >>> 0);
        return original(size);
      };
      return;
    }
  }
  throw new Error("this build of OpenCascade has no function that grows its memory");
}

/** An instance with a memory of its own. `onGrowth` is told the size that the memory is about to take. */
export function startOpenCascade(onGrowth: (bytes: number) => void): Promise<OpenCascade> {
  const silent = (): void => {};
  return loader()({
    print: silent,
    printErr: silent,
    instantiateWasm(imports: Imports, receive: (instance: WebAssembly.Instance) => void) {
      watchGrowth(imports, onGrowth);
      receive(new WebAssembly.Instance(compiled(), imports));
    },
  });
}
