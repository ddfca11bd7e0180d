import { comInterface, type Extension, implement, method, property, t, type ValueType } from "#com";
import { Environment } from "#environment/environment.ts";
import { KINDS, type Kind, type Scalar } from "../../model/values/kinds.ts";
import { CATIValue, convertValue, givenValue, LooseValue } from "./value.ts";

// biome-ignore lint/complexity/noStaticOnlyClass: its one object has interfaces, and no state
class VolatileFactory {
  static arrivesAs = "CATICkeParmFactory";
}

export class CATICkeParm extends comInterface({
  name: "CATICkeParm",
  base: CATIValue,
  backedBy: LooseValue,
  doc: "A named value that belongs to no document.",
}) {
  Name = method("Its name.", {}, t.string);
  Value = method("It as a `CATIValue`.", {}, CATIValue);
  Valuate = method("Changes it: to a plain value, to text such as `2cm`, or to another value.", {
    value: givenValue,
  });
}

const creates = <Value>(what: string, type: ValueType<Value>) =>
  method(`Makes ${what}.`, { name: t.string, value: type }, CATICkeParm);

export class CATICkeParmFactory extends comInterface({
  name: "CATICkeParmFactory",
  doc: "Makes values that belong to no document, such as the results of computed attributes.",
}) {
  CreateLength = creates("a length, in mm", t.double);
  CreateAngle = creates("an angle, in degrees", t.double);
  CreateReal = creates("a number", t.double);
  CreateInteger = creates("an integer", t.long);
  CreateString = creates("a text", t.string);
  CreateBoolean = creates("a truth value", t.boolean);
}

class CATCkeGlobalFunctions extends comInterface({
  name: "CATCkeGlobalFunctions",
  doc: "The way to loose values.",
}) {
  GetVolatileFactory = method("The factory of values that belong to no document.", {}, CATICkeParmFactory);
}

export class ValueGlobals extends comInterface({ name: "ValueGlobals", doc: "Loose values." }) {
  CATCkeGlobalFunctions = property("The way to loose values.", CATCkeGlobalFunctions);
}

const create =
  (kind: Kind) =>
  (_: VolatileFactory, { name, value }: { name: string; value: Scalar }): LooseValue =>
    new LooseValue(name, kind, value);

export const volatileFactoryExtensions: Extension[] = [
  implement(CATICkeParm, LooseValue, {
    Name: ({ name }) => name,
    Value: (value) => value,
    Valuate: (loose, { value }) => loose.change(convertValue(value, loose.kind, loose.name)),
  }),
  implement(CATICkeParmFactory, VolatileFactory, {
    CreateLength: create(KINDS.Length),
    CreateAngle: create(KINDS.Angle),
    CreateReal: create(KINDS.Real),
    CreateInteger: create(KINDS.Integer),
    CreateString: create(KINDS.String),
    CreateBoolean: create(KINDS.Boolean),
  }),
  implement(CATCkeGlobalFunctions, VolatileFactory, { GetVolatileFactory: (factory) => factory }),
  implement(ValueGlobals, Environment, {
    CATCkeGlobalFunctions: (environment) => environment.service(VolatileFactory),
  }),
];
