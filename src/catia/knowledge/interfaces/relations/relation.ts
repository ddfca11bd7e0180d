import { AnyObject, someObject } from "#catia/automation/interfaces/any-object.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import { comInterface, type Extension, fail, gap, implement, method, property, settable, t } from "#com";
import { requireRead } from "#model/unread.ts";
import { contextOf, ownerOf } from "../../model/parameters/owners.ts";
import { setActive } from "../../model/relations/dependencies.ts";
import {
  CheckFeature,
  FormulaFeature,
  RelationFeature,
  RuleFeature,
  SEVERITIES,
  WrittenRelation,
} from "../../model/relations/relation-features.ts";
import { currentBody, writeBody } from "../../model/relations/writing.ts";

export class KnowledgeObject extends comInterface({
  name: "KnowledgeObject",
  base: AnyObject,
  backedBy: RelationFeature,
  doc: "What every relation has.",
}) {
  Hidden = settable("Whether it is hidden in the tree.", t.boolean);
  IsConst = gap("a relation cannot be frozen; deactivate it instead");
}

export class KnowledgeActivateObject extends comInterface({
  name: "KnowledgeActivateObject",
  base: KnowledgeObject,
  backedBy: RelationFeature,
  doc: "A relation that can be activated and deactivated.",
}) {
  Activated = property("Whether it is evaluated when its inputs change.", t.boolean);
  Activate = method("Evaluates it, now and whenever its inputs change.");
  Deactivate = method("Stops evaluating it, so that its outputs can be set by hand.");
}

export class Relation extends comInterface({
  name: "Relation",
  base: KnowledgeActivateObject,
  iid: "0dbe5a92-5466-11d1-a272-0000f87546fd",
  backedBy: RelationFeature,
  doc: "A formula, a rule, a check or a design table.",
}) {
  Value = property("Its body, with the parameters' current names; empty for a design table.", t.string);
  Comment = settable("What it is for.", t.string);
  Context = property("The part, product or drawing that holds it.", someObject);
  NbInParameters = property("How many parameters it reads.", t.long);
  NbOutParameters = property("How many parameters it sets.", t.long);
  Rename = method("Changes its name.", { name: t.string });
  Modify = method("Replaces its body, and evaluates it.", { body: t.string });
  GetInParameter = method("A parameter that it reads, from 1.", { index: t.long }, t.named("Parameter"));
  GetOutParameter = method("A parameter that it sets, from 1.", { index: t.long }, t.named("Parameter"));
}

export class Formula extends comInterface({
  name: "Formula",
  base: Relation,
  iid: "13a1a882-5467-11d1-a272-0000f87546fd",
  backedBy: FormulaFeature,
  doc: "An expression that sets one parameter.",
}) {}

export class Rule extends comInterface({
  name: "Rule",
  base: Relation,
  backedBy: RuleFeature,
  doc: "Assignments to parameters, with `if` and `else`.",
}) {}

export class Check extends comInterface({
  name: "Check",
  base: Relation,
  backedBy: CheckFeature,
  doc: "A condition that parameters should meet.",
}) {
  Diagnosis = property("Whether the condition holds.", t.boolean);
  Severity = settable("1 to be silent; 2 or 3 to warn when the condition stops holding.", t.integer(1, 3));
}

function withKnownBody(relation: RelationFeature): RelationFeature {
  requireRead(relation, "body");
  return relation;
}

export const relationExtensions: Extension[] = [
  implement(Formula, FormulaFeature, {}),
  implement(Rule, RuleFeature, {}),
  implement(Check, CheckFeature, {
    Diagnosis: "isMet",
    Severity: {
      get: ({ severity }) => SEVERITIES.indexOf(severity) + 1,
      set(check, severity) {
        check.severity = itemAt(SEVERITIES, severity);
      },
    },
  }),
  implement(Relation, RelationFeature, {
    Value(relation) {
      const known = withKnownBody(relation);
      return known instanceof WrittenRelation ? currentBody(known) : "";
    },
    Comment: "comment",
    Context: (relation) => contextOf(ownerOf(relation)),
    NbInParameters: (relation) => withKnownBody(relation).inputs.length,
    NbOutParameters: (relation) => withKnownBody(relation).outputs.length,
    Rename(relation, { name }) {
      relation.name = name;
    },
    Modify: (relation, { body }) =>
      relation instanceof WrittenRelation
        ? writeBody(relation, body)
        : fail(`${withKnownBody(relation).name} has no body`),
    GetInParameter: (relation, { index }) => itemAt(withKnownBody(relation).inputs, index),
    GetOutParameter: (relation, { index }) => itemAt(withKnownBody(relation).outputs, index),
  }),
  implement(KnowledgeActivateObject, RelationFeature, {
    Activated(relation) {
      requireRead(relation, "activity");
      return relation.isActive;
    },
    Activate: (relation) => setActive(relation, true),
    Deactivate: (relation) => setActive(relation, false),
  }),
  implement(KnowledgeObject, RelationFeature, { Hidden: "isHidden" }),
];
