import { defineConfig } from "vitest/config";
import { suffixesForVite } from "./tools/import-suffixes.js";

/** These replace a module, define a feature type or measure the heap, so each needs a process of its own. */
const ISOLATED = [
  "test/faults/hard-timeouts.test.ts",
  "test/faults/many-runs.test.ts",
  "test/host/chunks.test.ts",
  "test/model/copy.test.ts",
];

const project = (test) => ({
  plugins: [suffixesForVite],
  test: {
    setupFiles: ["test/support/no-leaks.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    experimental: { fsModuleCache: true },
    ...test,
  },
});

export default defineConfig({
  test: {
    globalSetup: ["test/support/build-first.ts"],
    maxWorkers: "100%",
    projects: [
      // Importing the source anew for each file would take longer than most files' tests.
      project({ name: "shared", isolate: false, include: ["test/**/*.test.ts"], exclude: ISOLATED }),
      project({ name: "isolated", include: ISOLATED }),
    ],
  },
});
