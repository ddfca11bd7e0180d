// The users' parameters of a drawing, and its relations. They are kept as a part's are.

import type { FeatureRecord } from "../container/record.ts";
import { isParameter } from "../parameters.ts";
import {
  isKnowledgeSet,
  readParameterSets,
  readRelations,
  type V5ParameterSets,
  type V5Relation,
} from "../part/knowledge.ts";
import { hasOtherLinks, ownedIn, wordsIn } from "./records.ts";

export interface V5DrawingKnowledge extends V5ParameterSets {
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
  const relations = readRelations(sets);
  const isWhole = relations !== undefined && members.isWhole && sets.length === members.items.length;
  return {
    ...readParameterSets(sets),
    relations: relations ?? [],
    mayHaveOtherRelations:
      !isWhole ||
      hasOtherLinks(drawing, DRAWING_LINKS) ||
      drawing.block.records.some((record) => isOutOfPlace(record, drawing)),
  };
}
