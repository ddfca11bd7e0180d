import { readFileSync } from "node:fs";
import { packageFile } from "./package-files.ts";
import { exportingTable } from "./wasm-table.ts";

let compiled: WebAssembly.Module | undefined;

/** QuickJS as WebAssembly. The build copies it from quickjs-emscripten, so that it matches the bundled glue. */
export function engineModule(): WebAssembly.Module {
  compiled ??= new WebAssembly.Module(exportingTable(readFileSync(packageFile("dist/quickjs.wasm"))));
  return compiled;
}
