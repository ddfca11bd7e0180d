// The users' parameters of a drawing, and its relations. They are kept as a part's are.

import type { FeatureRecord } from "../container/record.ts";
import { isParameter, type V5ParameterSet } from "../parameters.ts";
import { isKnowledgeSet, readParameterSet, readRelations, type V5Relation } from "../part/knowledge.ts";
import { hasOtherLinks, ownedIn, wordsIn } from "./records.ts";

export interface V5DrawingKnowledge {
  readonly userParameters: V5ParameterSet | undefined;
  /** The sets beside that of the users' parameters, such as the one for external parameters. */
  readonly otherSets: readonly V5ParameterSet[];
  readonly relations: readonly V5Relation[];
  readonly mayHaveOtherRelations: boolean;
}

const DRAWING_LINKS = wordsIn("SheetList FormatList TechnoFeatures _FtrList");

/** CATIA's own parameters all belong to a paper, a view or something in one, and users' to the drawing's sets. */
function isOutOfPlace(record: FeatureRecord, drawing: FeatureRecord): boolean {
  const { owner } = record;
  if (isKnowledgeSet(record)) return owner !== drawing && !(owner && isKnowledgeSet(owner));
  return isParameter(record) && (!owner?.owner || owner.type === "Sheet");
}

export function readKnowledge(drawing: FeatureRecord): V5DrawingKnowledge {
  const members = ownedIn(drawing, "_FtrList");
  const sets = members.items.filter(isKnowledgeSet);
  const parameterSets = sets.filter(({ type }) => type === "ParameterSet");
  const userSet = parameterSets.find(({ name }) => name !== "ExternalParameterSet");
  const relations = readRelations(sets);
  const isWhole = relations !== undefined && members.isWhole && sets.length === members.items.length;
  return {
    userParameters: userSet && readParameterSet(userSet),
    otherSets: parameterSets.filter((set) => set !== userSet).map((set) => readParameterSet(set)),
    relations: relations ?? [],
    mayHaveOtherRelations:
      !isWhole ||
      hasOtherLinks(drawing, DRAWING_LINKS) ||
      drawing.block.records.some((record) => isOutOfPlace(record, drawing)),
  };
}
