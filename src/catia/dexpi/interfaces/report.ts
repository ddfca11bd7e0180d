import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, property, t } from "#com";
import { ReportFeature } from "../model/report.ts";

export class DexpiReport extends comInterface({
  name: "DexpiReport",
  base: AnyObject,
  backedBy: ReportFeature,
  doc: 'How a DEXPI file was read, from `Product.GetTechnologicalObject("DexpiReport")`. Edits do not change it.',
}) {
  Skipped = property("Each kind of thing that was not read, with how many the file has.", t.array(t.string));
  OpenEnds = property(
    "The ends of routes that were joined to nothing, with their places.",
    t.array(t.string),
  );
  Assumptions = property(
    "What was decided where the file is silent or at odds with itself.",
    t.array(t.string),
  );
}

export const reportExtension: Extension = implement(DexpiReport, ReportFeature, {
  Skipped: ({ skipped }) => [...skipped],
  OpenEnds: ({ openEnds }) => [...openEnds],
  Assumptions: ({ assumptions }) => [...assumptions],
});
