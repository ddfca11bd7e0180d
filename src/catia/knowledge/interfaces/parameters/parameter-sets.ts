import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { comInterface, type Extension, enumerator, implement, method, property, t } from "#com";
import { ParameterSetFeature } from "../../model/parameters/owners.ts";
import { DirectParameterList, ParameterList } from "../../model/parameters/parameter-lists.ts";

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
  DirectParameters = property("Its own parameters. New ones go into this set.", t.named("Parameters"));
  AllParameters = property("Its parameters and those of all sets below it.", t.named("Parameters"));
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

export const parameterSetExtensions: Extension[] = [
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
