import { NEEDS_3D } from "#catia/automation/interfaces/gap-reasons.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import { Length } from "#catia/knowledge/interfaces/parameters/scalar-parameters.ts";
import { comInterface, type Extension, fail, gap, implement, method, out, property, settable, t } from "#com";
import { directionBetween } from "#geometry/space/vector.ts";
import { built, HybridShapeFeature } from "../../model/hybrid-shapes/hybrid-shape.ts";
import { ImportedHybridShape, importedHybridShapes } from "../../model/hybrid-shapes/imported.ts";
import { EXTENTS, LineBetweenPoints } from "../../model/hybrid-shapes/lines.ts";
import { HybridShape, pointAccess, shapeLink, vector } from "./hybrid-shape.ts";

export class Line extends comInterface({
  name: "Line",
  base: HybridShape,
  aliases: ["CATIAHybridShapeLine"],
  iid: "89640411-a336-0000-0280-020e60000000",
  backedBy: HybridShapeFeature,
  doc: "A straight line in space.",
}) {
  GetOrigin = method("Where it started at its last update, in mm.", { origin: out(vector) });
  GetDirection = method("The unit vector along it at its last update.", { direction: out(vector) });
  PutDirection = gap("a line's direction follows from its points");
  needs3d = gap(NEEDS_3D, "FirstUptoElem SecondUptoElem");
}

export class HybridShapeLinePtPt extends comInterface({
  name: "HybridShapeLinePtPt",
  base: Line,
  iid: "89d765ff-83d5-0000-0280-020e60000000",
  backedBy: [LineBetweenPoints, ImportedHybridShape],
  pycatia: { PtOrigine: "pt_origin" },
  doc: "A line from one point to another.",
}) {
  PtOrigine = settable("The first point.", shapeLink);
  PtExtremity = settable("The second point.", shapeLink);
  BeginOffset = property(
    "How far along the line it starts from the first point; negative to lengthen it.",
    Length,
  );
  EndOffset = property("How far beyond the second point it ends.", Length);
  GetLengthType = method(
    "0 if it is limited; 1, 2 or 3 if it is infinite at both ends, the start or the end.",
    {},
    t.long,
  );
  SetLengthType = method("Limits it, or makes it infinite.", { type: t.integer(0, 3) });
  GetSymmetricalExtension = method("Whether `EndOffset` lengthens it at both ends.", {}, t.boolean);
  SetSymmetricalExtension = method("Applies `EndOffset` to both ends, or only to the second.", {
    isSymmetrical: t.boolean,
  });
  needs3d = gap(NEEDS_3D, "Support RemoveSupport");
}

export const lineExtensions: Extension[] = [
  implement(HybridShapeLinePtPt, LineBetweenPoints, {
    PtOrigine: pointAccess("first"),
    PtExtremity: pointAccess("second"),
    BeginOffset: (line) => line.own(line.beginOffset),
    EndOffset: (line) => line.own(line.endOffset),
    GetLengthType: ({ extent }) => EXTENTS.indexOf(extent),
    SetLengthType(line, { type }) {
      line.extent = itemAt(EXTENTS, type, 0);
    },
    GetSymmetricalExtension: ({ isSymmetrical }) => isSymmetrical,
    SetSymmetricalExtension(line, { isSymmetrical }) {
      line.isSymmetrical = isSymmetrical;
    },
  }),
  implement(
    Line,
    HybridShapeFeature,
    {
      GetOrigin: (line) => built(line).start,
      GetDirection: (line) =>
        directionBetween(built(line).start, line.end) ?? fail(`${line.name} has no length`),
    },
    { when: ({ nature }) => nature === "line" },
  ),
  ...importedHybridShapes.implement(Line, HybridShapeLinePtPt),
];
