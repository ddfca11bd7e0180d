// How parameters and relations look in `macrohost inspect`.

import type { Contribution } from "#environment/extension-point.ts";
import { appearanceOf } from "#model/outline/appearance.ts";
import { KnowledgeFeature } from "./parameters/owners.ts";
import {
  ListParameterFeature,
  NumericParameter,
  ParameterFeature,
  QuantityParameter,
  ScalarParameter,
} from "./parameters/parameter-features.ts";
import { pathOf } from "./parameters/paths.ts";
import { DesignTableFeature } from "./relations/design-table-feature.ts";
import {
  CheckFeature,
  RelationFeature,
  UnreadRelation,
  WrittenRelation,
} from "./relations/relation-features.ts";
import { storageSymbol } from "./values/units.ts";

export const knowledgeAppearances: Contribution[] = [
  appearanceOf(KnowledgeFeature, { type: () => "ParameterSet" }),
  appearanceOf(ParameterFeature, { omit: ["isRenamed"] }),
  appearanceOf(ListParameterFeature, { type: () => "List" }),
  appearanceOf(ScalarParameter, {
    type: ({ kind }) => kind.name,
    value: ({ value }) => value,
    unit: ({ kind }) => storageSymbol(kind),
    omit: ["value"],
  }),
  appearanceOf(QuantityParameter, { omit: ["magnitude"] }),
  appearanceOf(NumericParameter, {
    properties: {
      minimum: ({ minimumType, minimum }) => (minimumType === "none" ? undefined : minimum),
      maximum: ({ maximumType, maximum }) => (maximumType === "none" ? undefined : maximum),
    },
  }),
  appearanceOf(RelationFeature, {
    properties: {
      sets: ({ outputs }) => (outputs.length > 0 ? outputs.map((output) => pathOf(output)) : undefined),
    },
    omit: ["operands", "outputs"],
  }),
  appearanceOf(WrittenRelation, { value: ({ body }) => body, omit: ["body", "spellings"] }),
  appearanceOf(UnreadRelation, { type: () => "Relation", omit: ["builtFrom"] }),
  appearanceOf(CheckFeature, { properties: { isMet: ({ isMet }) => isMet } }),
  appearanceOf(DesignTableFeature, { properties: { configuration: ({ configuration }) => configuration } }),
];
