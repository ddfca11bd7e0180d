import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import {
  comInterface,
  didYouMean,
  type Extension,
  enumerator,
  fail,
  implement,
  invalidArgument,
  method,
  property,
  quote,
  refine,
  t,
} from "#com";
import type { Feature } from "#model/feature.ts";
import { deleteFeature } from "#model/tree.ts";
import { appendParameter } from "../../model/parameters/contents.ts";
import { nearestKnowledge, nearestSet, ownerBehind, ownerOf } from "../../model/parameters/owners.ts";
import {
  createParameter,
  ListParameterFeature,
  type ParameterFeature,
  type ScalarParameter,
} from "../../model/parameters/parameter-features.ts";
import { DirectParameterList, ParameterList } from "../../model/parameters/parameter-lists.ts";
import { nameForRelations } from "../../model/parameters/paths.ts";
import { relationsNaming } from "../../model/relations/dependencies.ts";
import { hasUnit, KINDS, type Kind, kindNamed, type Scalar } from "../../model/values/kinds.ts";
import { ListParameter } from "./list-parameter.ts";
import { Parameter, someFeature } from "./parameter.ts";
import { ParameterSet } from "./parameter-sets.ts";
import { BoolParam, Dimension, IntParam, RealParam, StrParam } from "./scalar-parameters.ts";
import { UnitList, Units } from "./units.ts";

/** A parameter arrives as its own type, so the typings give it the members that those types share. */
export const anyParameter = t.typed(Parameter, { output: "Parameter & { Value: any; value: any }" });

export class Parameters extends comInterface({
  name: "Parameters",
  base: Collection,
  iid: "60ce5a40-5478-11d1-a272-0000f87546fd",
  backedBy: ParameterList<Feature>,
  doc: "Parameters, oldest first. An empty name gives a default one, such as `Length.1`.",
}) {
  Item = method(
    "A parameter by position, by path, or by the end of its path.",
    { index: t.index },
    anyParameter,
  );
  _NewEnum = enumerator(anyParameter);
  Remove = method("Deletes a user's parameter that no relation names, with its formula.", { index: t.index });
  CreateString = method("Adds a string.", { name: t.string, value: t.string }, StrParam);
  CreateReal = method("Adds a number.", { name: t.string, value: t.double }, RealParam);
  CreateInteger = method("Adds an integer.", { name: t.string, value: t.long }, IntParam);
  CreateBoolean = method("Adds a boolean.", { name: t.string, value: t.boolean }, BoolParam);
  CreateDimension = method(
    "Adds a number of a magnitude such as `LENGTH` (in mm), `ANGLE` (in degrees) or `MASS` (in kg).",
    { name: t.string, magnitude: t.string, value: t.double },
    Dimension,
  );
  CreateList = method("Adds an empty list of features.", { name: t.string }, ListParameter);
  CreateSetOfParameters = method("Adds a set, such as `Parameters.1`, to a set or an owner.", {
    father: someFeature,
  });
  RootParameterSet = property("The set that holds the user's parameters and sets.", ParameterSet);
  SubList = method(
    "A feature's own parameters, or those of all that it holds too.",
    { feature: someFeature, recursively: t.boolean },
    Parameters,
  );
  GetNameToUseInRelation = method(
    "How a formula must spell a parameter.",
    { feature: someFeature },
    t.string,
  );
  Units = property("Every unit of measure.", Units);
}

declare module "#com" {
  interface NamedInterfaces {
    Parameters: typeof Parameters;
  }
}

function magnitudeNamed(name: string): Kind {
  const kind = kindNamed(name);
  if (kind && hasUnit(kind)) return kind;
  const names = Object.values(KINDS)
    .filter(hasUnit)
    .map((known) => known.name.toUpperCase());
  const advice = didYouMean(name, names) || `; the magnitudes are ${names.join(", ")}`;
  return invalidArgument(`there is no magnitude ${quote(name)}${advice}`);
}

/** The caller knows the class from the kind. */
function add<Made extends ScalarParameter>(
  { home }: ParameterList,
  kind: Kind,
  args: { name: string; value: Scalar },
): Made {
  return appendParameter(home, () =>
    createParameter(home.document, args.name, { kind, value: args.value }),
  ) as Made;
}

function remove(parameter: ParameterFeature): void {
  const [relation] = relationsNaming(parameter);
  if (relation) fail(`${parameter.name} is named in ${relation.name}; modify or remove that first`);
  deleteFeature(parameter);
}

export const parametersExtensions: Extension[] = [
  implement(Parameters, ParameterList<Feature>, {
    Item: itemAccess.Item,
    _NewEnum: "listed",
    Remove: (list, { index }) => remove(list.item(index)),
    CreateString: (list, args) => add(list, KINDS.String, args),
    CreateReal: (list, args) => add(list, KINDS.Real, args),
    CreateInteger: (list, args) => add(list, KINDS.Integer, args),
    CreateBoolean: (list, args) => add(list, KINDS.Boolean, args),
    CreateDimension: (list, args) => add(list, magnitudeNamed(args.magnitude), args),
    CreateList({ home }, { name }) {
      const { document } = home;
      const values = { name: name || document.nextName("List"), isRenamed: name !== "" };
      return appendParameter(home, () => document.create(ListParameterFeature, values));
    },
    CreateSetOfParameters(_, { father }) {
      nearestSet(father).addSet();
    },
    RootParameterSet: ({ owner }) => nearestKnowledge(owner),
    SubList: (_, { feature, recursively }) =>
      (recursively ? ParameterList : DirectParameterList).of(ownerBehind(feature)),
    GetNameToUseInRelation: ({ owner }, { feature }) => nameForRelations(ownerOf(owner), feature),
    Units: (list) => UnitList.forHost(list),
  }),
  refine(Collection, ParameterList<Feature>, { Count: ({ listed }) => listed.length, _NewEnum: "listed" }),
];

declare module "#com" {
  interface NamedInterfaces {
    Parameters: typeof Parameters;
  }
}
