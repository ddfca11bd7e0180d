// The sizes and the picture of a document's shape, which a test's snapshot keeps beside its changes.

import { ExtensionPoint } from "#environment/extension-point.ts";
import type { ModelDocument } from "../document.ts";

export interface ShapeSummary {
  /** Such as `volume 12000 mm³`. They are rounded, so that they repeat. */
  readonly lines: readonly string[];
  /** For people only: its bytes may differ from run to run. */
  readonly svg?: string | undefined;
}

export interface ShapeSummarizer {
  readonly documentType: string;
  summaryOf(document: ModelDocument): ShapeSummary | undefined;
}

export const shapeSummarizers = new ExtensionPoint<ShapeSummarizer>("shape summary", ({ documentType }) => [
  documentType,
]);

/** It may build what was never updated, so it is the last thing that is asked before a rollback. */
export function shapeSummaryOf(document: ModelDocument): ShapeSummary | undefined {
  const [summarizer] = document.environment.contributionsTo(shapeSummarizers, document.type.name);
  return summarizer?.summaryOf(document);
}
