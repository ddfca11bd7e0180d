import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { comInterface, type Extension, enumerator, implement, method, property, refine, t } from "#com";
import type { Feature } from "#model/feature.ts";
import { append } from "../../model/parameters/contents.ts";
import {
  nearestKnowledge,
  nearestSet,
  ownerBehind,
  ownerOf,
  ParameterSetFeature,
} from "../../model/parameters/owners.ts";
import {
  createParameter,
  ListParameterFeature,
  type ScalarParameter,
} from "../../model/parameters/parameter-features.ts";
import { DirectParameterList, ParameterList } from "../../model/parameters/parameter-lists.ts";
import { nameForRelations } from "../../model/parameters/paths.ts";
import { deleteParameter } from "../../model/relations/dependencies.ts";
import { KINDS, type Kind, type Scalar } from "../../model/values/kinds.ts";
import { magnitudeNamed } from "../../model/values/text.ts";
import { ListParameter } from "./list-parameter.ts";
import { Parameter, someFeature } from "./parameter.ts";
import { BoolParam, Dimension, IntParam, RealParam, StrParam } from "./scalar-parameters.ts";
import { UnitList, Units } from "./units.ts";

/** A parameter arrives as its own type, so the typings give it the members that those types share. */
export const anyParameter = t.typed(Parameter, { output: "Parameter & { Value: any; value: any }" });

export class Parameters extends comInterface({
  name: "Parameters",
  base: Collection,
  iid: "60ce5a40-5478-11d1-a272-0000f87546fd",
  backedBy: ParameterList<Feature>,
  doc: "Parameters, in the order of the tree. An empty name gives a default one, such as `Length.1`.",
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

class ParameterSetList extends ItemCollection<ParameterSetFeature, ParameterSetFeature> {
  readonly name = "ParameterSets";

  get items(): readonly ParameterSetFeature[] {
    return this.owner.sets;
  }
}

export class ParameterSet extends comInterface({
  name: "ParameterSet",
  base: AnyObject,
  iid: "bb818311-b192-46be-abc4-b55ed69dd092",
  backedBy: ParameterSetFeature,
  doc: "A folder of parameters and further sets.",
}) {
  ParameterSets = property("The sets in it.", ParameterSets);
  DirectParameters = property("Its own parameters. New ones go into this set.", Parameters);
  AllParameters = property("Its parameters and those of all sets below it.", Parameters);
}

export class ParameterSets extends comInterface({
  name: "ParameterSets",
  base: Collection,
  iid: "0aeeb1b5-43a4-44ee-ba13-08a5278f2b0f",
  backedBy: ParameterSetList,
  doc: "The sets in a parameter set.",
}) {
  Item = method("A set by position or by name.", { index: t.index }, ParameterSet);
  _NewEnum = enumerator(ParameterSet);
  CreateSet = method("Adds an empty set.", { name: t.string }, ParameterSet);
}

/** The caller knows the class from the kind. */
function add<Made extends ScalarParameter>(
  { home }: ParameterList,
  kind: Kind,
  { name, value }: { name: string; value: Scalar },
): Made {
  return append(home, "parameters", () => createParameter(home.document, name, { kind, value })) as Made;
}

export const parametersExtensions: Extension[] = [
  implement(Parameters, ParameterList<Feature>, {
    Item: itemAccess.Item,
    _NewEnum: "listed",
    Remove: (list, { index }) => deleteParameter(list.item(index)),
    CreateString: (list, args) => add(list, KINDS.String, args),
    CreateReal: (list, args) => add(list, KINDS.Real, args),
    CreateInteger: (list, args) => add(list, KINDS.Integer, args),
    CreateBoolean: (list, args) => add(list, KINDS.Boolean, args),
    CreateDimension: (list, args) => add(list, magnitudeNamed(args.magnitude), args),
    CreateList({ home }, { name }) {
      const { document } = home;
      const values = { name: name || document.nextName("List"), isRenamed: name !== "" };
      return append(home, "parameters", () => document.create(ListParameterFeature, values));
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
  implement(ParameterSet, ParameterSetFeature, {
    ParameterSets: (set) => ParameterSetList.of(set),
    DirectParameters: (set) => DirectParameterList.of(set),
    AllParameters: (set) => ParameterList.of(set),
  }),
  implement(ParameterSets, ParameterSetList, {
    ...itemAccess,
    CreateSet: ({ owner }, { name }) => owner.addSet(name),
  }),
];

declare module "#com" {
  interface NamedInterfaces {
    Parameters: typeof Parameters;
  }
}
