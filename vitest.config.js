import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";
import { suffixesForVite } from "./tools/import-suffixes.js";
import { sourceFromBundle } from "./tools/source-for-tests.js";

/** These change the watchdog, define a feature type or measure the heap, so each needs a process of its own. */
const ISOLATED = [
  "test/faults/hard-timeouts.test.ts",
  "test/faults/many-runs.test.ts",
  "test/host/chunks.test.ts",
  "test/model/copy.test.ts",
];

/** Without the times of an earlier run, Vitest takes small files last. One of these would then keep a core to itself. */
const SLOWEST = [
  "test/faults/hostile-arguments.test.ts",
  ...ISOLATED,
  "test/features/update.test.ts",
  "test/typegen/surface.test.ts",
  "test/sandbox/limits.test.ts",
  "test/corpus/scripts.test.ts",
];

class SlowestFirst extends BaseSequencer {
  async sort(files) {
    const rankOf = ({ moduleId }) => {
      const rank = SLOWEST.findIndex((path) => moduleId.endsWith(path));
      return rank < 0 ? SLOWEST.length : rank;
    };
    return (await super.sort(files)).toSorted((a, b) => rankOf(a) - rankOf(b));
  }
}

const project = ({ setupFiles = [], ...test }) => ({
  plugins: [sourceFromBundle(), suffixesForVite],
  test: {
    setupFiles: ["test/support/no-leaks.ts", ...setupFiles],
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
    sequence: { sequencer: SlowestFirst },
    projects: [
      // Loading the source and warming it up anew for each file would take longer than most files' tests.
      project({
        name: "shared",
        isolate: false,
        include: ["test/**/*.test.ts"],
        exclude: ISOLATED,
        setupFiles: ["test/support/tune-v8.ts"],
      }),
      project({ name: "isolated", include: ISOLATED }),
    ],
  },
});
