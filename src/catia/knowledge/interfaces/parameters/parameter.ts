import { AnyObject, someObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, fail, implement, method, property, refine, settable, t } from "#com";
import { Feature } from "#model/feature.ts";
import { requireRead } from "#model/unread.ts";
import { contextOf, ownerOf } from "../../model/parameters/owners.ts";
import { ParameterFeature, ScalarParameter } from "../../model/parameters/parameter-features.ts";
import { ParameterList } from "../../model/parameters/parameter-lists.ts";
import { fullName, renameParameter } from "../../model/parameters/paths.ts";
import { assign, driverOf, relationsSetting } from "../../model/relations/dependencies.ts";
import { parseValue } from "../../model/values/text.ts";
import { Relation } from "../relations/relation.ts";

const ACCESS_MODES = { readWrite: 1, user: 2 };

export class Parameter extends comInterface({
  name: "Parameter",
  base: AnyObject,
  iid: "633d122d-51c9-11d1-a271-0000f87546fd",
  backedBy: ParameterFeature,
  doc: "A named value. Its `Name` is a path, such as `Part1\\Width`, until it is renamed.",
}) {
  ValuateFromString = method("Sets it from text, such as `2cm` or `true`.", { text: t.string });
  ValueAsString = method("Its value as text, with its unit.", {}, t.string);
  Rename = method("Renames it. Its `Name` then has no path, unless the new name starts with `Local:`.", {
    name: t.string,
  });
  Renamed = property("Whether it was renamed, so that its `Name` has no path.", t.boolean);
  Comment = settable("What it is for.", t.string);
  Hidden = settable("Whether it is hidden in the tree.", t.boolean);
  OptionalRelation = property("The relation that sets it, or `null`.", t.nullable(Relation));
  ReadOnly = property("Whether an active relation sets it.", t.boolean);
  UserAccessMode = property(
    "2 if a user made it; 1 if it is part of a feature, and cannot be removed.",
    t.long,
  );
  Context = property("The part, product or drawing that holds it.", someObject);
  IsTrueParameter = property("True, since macrohost has no geometric parameters.", t.boolean);
}

export const scalarParameter = t.instance(Parameter, ScalarParameter, "a parameter that is not a list");

/** A view of a feature, such as a component seen through its assembly, stands for the feature. */
export const someFeature = t.converted(
  t.instance(AnyObject, Feature, "a feature of a document"),
  (feature): Feature => feature.actual,
  (feature) => feature,
);

function scalar(parameter: ParameterFeature): ScalarParameter {
  if (parameter instanceof ScalarParameter) return parameter;
  return fail(`${parameter.name} is a list; use ValueList`);
}

export const parameterExtensions: Extension[] = [
  implement(Parameter, ParameterFeature, {
    ValuateFromString: (parameter, { text }) =>
      assign(scalar(parameter), parseValue(text, scalar(parameter).kind)),
    ValueAsString: (parameter) => scalar(parameter).show(),
    Rename: (parameter, { name }) => renameParameter(parameter, name),
    Renamed: "isRenamed",
    Comment: "comment",
    Hidden: "isHidden",
    OptionalRelation(parameter) {
      requireRead(parameter, "relation");
      return driverOf(parameter) ?? relationsSetting(parameter)[0] ?? null;
    },
    ReadOnly(parameter) {
      requireRead(parameter, "relation");
      return driverOf(parameter) !== undefined;
    },
    UserAccessMode: ({ isUserParameter }) => (isUserParameter ? ACCESS_MODES.user : ACCESS_MODES.readWrite),
    Context: (parameter) => contextOf(ownerOf(parameter)),
    IsTrueParameter: () => true,
  }),
  refine(AnyObject, ParameterFeature, {
    Name: { get: fullName, set: renameParameter },
    Parent: (parameter) => ParameterList.of(ownerOf(parameter)),
  }),
];

declare module "#com" {
  interface NamedInterfaces {
    Parameter: typeof Parameter;
  }
}
