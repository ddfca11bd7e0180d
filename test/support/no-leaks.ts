// Runs round every test: once its hosts are disposed of, no reference may be left.
import { beforeEach, expect, onTestFinished } from "vitest";
import { outstandingReferences } from "#com/lifetime.ts";

beforeEach(() => {
  const before = outstandingReferences();
  // These hooks run last to first, so this one follows the test's own.
  onTestFinished(() => expect(outstandingReferences() - before, "leaked references").toBe(0));
});
