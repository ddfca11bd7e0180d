// V8 optimizes for programs that run long, and that took a third of the tests' time. The isolated files, and the programs
// that tests start, keep its defaults, as an embedder has them.
import { setFlagsFromString } from "node:v8";
import { useStoredEngine } from "#platform/v8-tuning.ts";

/** This file is evaluated again for each test file. */
const IS_TUNED = Symbol.for("macrohost.tests.isTuned");

if (!process[IS_TUNED]) {
  process[IS_TUNED] = true;
  // Stored code loads only under the flags that it was made with, so it comes first.
  // With the engine optimized already, only the kernel's hottest functions are worth optimizing.
  if (useStoredEngine()) setFlagsFromString("--wasm-tiering-budget=200000000");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
}
