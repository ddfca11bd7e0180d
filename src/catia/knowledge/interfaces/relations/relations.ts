import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { comInterface, type Extension, enumerator, gap, implement, method, refine, t } from "#com";
import type { Feature } from "#model/feature.ts";
import type { FeatureClass } from "#model/feature-type.ts";
import { deleteFeature } from "#model/tree.ts";
import { append } from "../../model/parameters/contents.ts";
import {
  nearestRelationSet,
  ownerBehind,
  ownerOf,
  RelationSetFeature,
} from "../../model/parameters/owners.ts";
import { driverOf } from "../../model/relations/dependencies.ts";
import { DesignTableFeature } from "../../model/relations/design-table-feature.ts";
import {
  CheckFeature,
  FormulaFeature,
  RelationFeature,
  RuleFeature,
  type WrittenRelation,
} from "../../model/relations/relation-features.ts";
import { DirectRelations, RelationList, RelationsBelow } from "../../model/relations/relation-lists.ts";
import { writeBody } from "../../model/relations/writing.ts";
import { scalarParameter, someFeature } from "../parameters/parameter.ts";
import { DesignTable } from "./design-table.ts";
import { Check, Formula, Relation, Rule } from "./relation.ts";

const NO_SOLVER = "macrohost has no equation solver or optimizer";
const NO_EXPERT_RULES = "macrohost has no expert rule bases; use CreateProgram and CreateCheck";

const heading = { name: t.string, comment: t.string };
const tableParameters = { ...heading, copyMode: t.boolean, path: t.string };

export class Relations extends comInterface({
  name: "Relations",
  base: Collection,
  iid: "bfb06ff8-5478-11d1-a272-0000f87546fd",
  backedBy: RelationList,
  pycatia: { GenerateXMLReportForChecks: "generate_xml_report_for_checks" },
  doc: "The relations of a part, a product or a drawing. An empty name gives a default one, such as `Formula.1`.",
}) {
  Item = method("A relation by position or by name.", { index: t.index }, Relation);
  _NewEnum = enumerator(Relation);
  Remove = method("Deletes a relation. Its outputs keep their values.", { index: t.index });
  CreateFormula = method(
    "Makes an expression set a parameter. Its units must agree with the parameter's. It is inactive if another relation sets that.",
    { ...heading, output: scalarParameter, body: t.string },
    Formula,
  );
  CreateProgram = method("Makes a rule.", { ...heading, body: t.string }, Rule);
  CreateCheck = method("Makes a check of a condition.", { ...heading, body: t.string }, Check);
  CreateDesignTable = method(
    "Reads a text or CSV file with a configuration in each row. The document always keeps a copy of it.",
    tableParameters,
    DesignTable,
  );
  CreateHorizontalDesignTable = method(
    "The same, with a configuration in each column.",
    tableParameters,
    DesignTable,
  );
  CreateSetOfRelations = method(
    "Adds a set, such as `Relations.1`, to an owner or a set. `GetItem` gives it as a `Relations`.",
    { parent: t.oneOf(someFeature, Relations) },
  );
  SubList = method(
    "The relations that set a feature's parameters, or those of all that it holds.",
    { feature: someFeature, recursively: t.boolean },
    Relations,
  );

  CreateLaw = gap("macrohost has no laws for surfaces to follow");
  noExpertRules = gap(NO_EXPERT_RULES, "CreateRuleBase GenerateXMLReportForChecks FeatureGenerator");
  noSolver = gap(NO_SOLVER, "Optimizations CreateSetOfEquations CreateConstraintsSatisfaction");
}

interface Heading {
  readonly name: string;
  readonly comment: string;
}

function addRelation<Made extends RelationFeature>(
  place: Feature,
  featureClass: FeatureClass<Made>,
  { name, comment }: Heading,
): Made {
  const set = nearestRelationSet(place);
  const relation = place.document.create(featureClass);
  relation.name = name || place.document.nextName(relation.type.name);
  relation.comment = comment;
  return append(set, "relations", () => relation);
}

function written<Made extends WrittenRelation>(relation: Made, body: string, { owner }: RelationList): Made {
  writeBody(relation, body, ownerOf(owner));
  return relation;
}

function addTable(
  { owner }: RelationList,
  args: Heading & { path: string },
  isHorizontal: boolean,
): DesignTableFeature {
  const table = addRelation(owner, DesignTableFeature, args);
  table.filePath = args.path;
  table.isHorizontal = isHorizontal;
  table.readFile();
  return table;
}

export const relationsExtensions: Extension[] = [
  implement(Relations, RelationList, {
    ...itemAccess,
    Remove: (list, { index }) => deleteFeature(list.item(index)),
    CreateFormula(list, { output, body, ...heading }) {
      // An assembly's formula for a part's parameter is kept in the part.
      const place = output.document === list.owner.document ? list.owner : output;
      const formula = addRelation(place, FormulaFeature, heading);
      const driver = driverOf(output);
      if (driver) {
        formula.isActive = false;
        list.environment.run.warn(
          `${formula.name} is inactive, since ${driver.name} already sets ${output.name}`,
        );
      }
      formula.outputs = [output];
      return written(formula, body, list);
    },
    CreateProgram: (list, args) => written(addRelation(list.owner, RuleFeature, args), args.body, list),
    CreateCheck: (list, args) => written(addRelation(list.owner, CheckFeature, args), args.body, list),
    CreateDesignTable: (list, args) => addTable(list, args, false),
    CreateHorizontalDesignTable: (list, args) => addTable(list, args, true),
    CreateSetOfRelations(_, { parent }) {
      const holder = nearestRelationSet(parent instanceof RelationList ? parent.owner : parent);
      const { document } = holder;
      const set = document.create(RelationSetFeature, { name: document.nextName("Relations") });
      holder.insert(holder.attributeNamed("relationSets"), set);
    },
    SubList: (_, { feature, recursively }) =>
      (recursively ? RelationsBelow : DirectRelations).of(ownerBehind(feature)),
  }),
  refine(Collection, RelationList, {
    GetItem: (list, { name }) => list.find(name) ?? list.findSet(name) ?? list.item(name),
  }),
  refine(AnyObject, RelationFeature, {
    Parent: (relation) => RelationList.of(relation.closest(RelationSetFeature) ?? ownerOf(relation)),
  }),
];
