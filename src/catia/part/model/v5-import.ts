import { v5Importer } from "#catia/documents/model/v5-importer.ts";
import {
  nearestKnowledge,
  OTHER_PARAMETERS,
  OTHER_RELATIONS,
  ParameterSetFeature,
} from "#catia/knowledge/model/parameters/owners.ts";
import { ImportedParameters, importParameters } from "#catia/knowledge/model/parameters/v5-import.ts";
import { importRelations } from "#catia/knowledge/model/relations/v5-import.ts";
import { MATERIALS } from "#catia/product/model/density.ts";
import { importRootProduct } from "#catia/product/model/v5-import.ts";
import { unlessFailed } from "#com";
import type { Contribution } from "#environment/extension-point.ts";
import type { V5File } from "#formats/v5/container/file.ts";
import type { V5ParameterSet } from "#formats/v5/parameters.ts";
import { readPart, type V5Part } from "#formats/v5/part/part.ts";
import { markUnread } from "#model/unread.ts";
import { update } from "#model/update.ts";
import { HybridShapeFeature } from "./hybrid-shapes/hybrid-shape.ts";
import { FEATURES, type PartModel, partDocumentType } from "./part-feature.ts";
import { BodyFeature } from "./tree/bodies.ts";
import { TreeImport, WITHOUT_GEOMETRY } from "./v5-tree.ts";

function importSets({ root, part }: PartModel, data: V5Part, { create }: ImportedParameters): void {
  const fill = (set: ParameterSetFeature, { parameters, sets, isPartial }: V5ParameterSet): void => {
    importParameters(set, parameters, sets, create);
    if (isPartial) markUnread(set, [OTHER_PARAMETERS]);
  };
  if (data.userParameters) fill(nearestKnowledge(root), data.userParameters);
  for (const set of data.otherSets) {
    fill(part.add("members", part.document.create(ParameterSetFeature, { name: set.name })), set);
  }
}

function importTree(document: PartModel, data: V5Part, parameters: ImportedParameters): void {
  const { part } = document;
  const tree = new TreeImport(document, parameters, data.planes);
  tree.fill(part, data.parameters, data.features);
  const mainBody = tree.withId(data.mainBody);
  if (mainBody instanceof BodyFeature) part.mainBody = mainBody;
  part.planes = data.planes
    .map((id) => tree.withId(id))
    .filter((plane) => plane instanceof HybridShapeFeature);
  const inWork = tree.withId(data.inWork);
  if (inWork) part.inWork = inWork;
  else markUnread(part, ["object in work"]);
}

/** Returns what was left out. */
function importPart(document: PartModel, file: V5File): string[] {
  const { part, root } = document;
  const data = readPart(file);
  markUnread(part, [...WITHOUT_GEOMETRY, "user features"]);
  if (!data) {
    markUnread(part, [FEATURES, OTHER_RELATIONS]);
    return ["geometry"];
  }

  const parameters = new ImportedParameters(data.relations?.map(({ id }) => id) ?? []);
  importTree(document, data, parameters);
  importSets(document, data, parameters);
  const unreadRelations = importRelations(root, data.relations ?? [], parameters);
  if (!data.relations) markUnread(part, [OTHER_RELATIONS]);
  if (data.mayHaveAnnotations) markUnread(part, ["annotations"]);
  // The next update can then tell what a script has changed. A cycle of formulas is left for that one to report.
  unlessFailed(() => update(part));

  return [
    "geometry",
    "some parameters",
    ...(unreadRelations > 0 || !data.relations ? ["some relations"] : []),
    ...(data.mayHaveAnnotations ? ["any annotations"] : []),
  ];
}

export const partImporter: Contribution = v5Importer(partDocumentType, (document: PartModel, file, links) => {
  const ofProduct = importRootProduct(document, file, links);
  const hasMaterials = file.containers.some(({ className }) => className === "CATMaterialCont");
  return [...importPart(document, file), ...(hasMaterials ? [MATERIALS] : []), ...ofProduct];
});
