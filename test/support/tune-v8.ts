// Spares the processes that the test files share from optimizing WebAssembly, which took half the time of the kernel's
// tests. The isolated files and the programs that tests start keep V8's defaults, as an embedder has them.
import { setFlagsFromString } from "node:v8";
import { useStoredEngine } from "#platform/v8-tuning.ts";

// This file is evaluated again for each test file.
const IS_TUNED = Symbol.for("macrohost.tests.isTuned");

if (!process[IS_TUNED]) {
  process[IS_TUNED] = true;
  // Stored code loads only under the flags that it was made with, so this comes first.
  if (useStoredEngine()) setFlagsFromString("--wasm-tiering-budget=200000000");
}
