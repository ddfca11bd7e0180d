import { defineConfig } from "vitest/config";
import { suffixesForVite } from "./tools/import-suffixes.js";

export default defineConfig({
  plugins: [suffixesForVite],
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: ["test/support/build-first.ts"],
    setupFiles: ["test/support/no-leaks.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
