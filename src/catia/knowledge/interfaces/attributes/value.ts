import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { comInterface, type Extension, implement, method, property, t, type ValueType } from "#com";
import { Environment } from "#environment/environment.ts";
import { areCompatible, areEqual, KINDS, type Kind, type Scalar } from "../../model/values/kinds.ts";
import { convertValue, LooseValue } from "../../model/values/loose-value.ts";

export class CATIValue extends comInterface({
  name: "CATIValue",
  backedBy: LooseValue,
  doc: "An attribute's value as it was when it was read. A length is in mm, and an angle in degrees.",
}) {
  AsReal = method("The number; 0 if unset. Throws for another kind of value.", {}, t.double);
  AsInteger = method("The number without its fraction.", {}, t.double);
  AsBoolean = method("The boolean; false if unset. Throws for another kind of value.", {}, t.boolean);
  AsString = method("The value as text.", {}, t.string);
  AsObject = method("The feature that a link points at, or `null`.", {}, t.nullable(someObject));
  Show = method("The value as users see it, such as `12mm`.", {}, t.string);
  Compare = method("Whether another value is equal.", { other: CATIValue }, t.boolean);
  GetIsSet = method("Whether there is a value.", {}, t.boolean);
  Unset = method("Leaves this object without a value. The attribute keeps its own.");
  GetReadOnly = method("Whether it cannot be changed, as for a computed attribute.", {}, t.boolean);
  SetReadOnly = method("Refuses or allows changes to this object.", { isReadOnly: t.boolean });
  GetConst = method("Whether it is marked as a constant.", {}, t.boolean);
  SetConst = method("Marks this object as a constant, which refuses changes.", { isConstant: t.boolean });
}

/** What a script may give as an attribute's value. */
export const givenValue = t.oneOf(t.double, t.string, t.boolean, CATIValue);

class VolatileFactory {
  static arrivesAs = "CATICkeParmFactory";

  create(kind: Kind, { name, value }: { name: string; value: Scalar }): LooseValue {
    return new LooseValue(name, kind, value);
  }
}

export class CATICkeParm extends comInterface({
  name: "CATICkeParm",
  base: CATIValue,
  backedBy: LooseValue,
  doc: "A named value that belongs to no document.",
}) {
  Name = method("Its name.", {}, t.string);
  Value = method("The same object as a `CATIValue`.", {}, CATIValue);
  Valuate = method("Changes it: to a plain value, to text such as `2cm`, or to another value.", {
    value: givenValue,
  });
}

const creates = <Value>(what: string, type: ValueType<Value>) =>
  method(`Makes ${what}.`, { name: t.string, value: type }, CATICkeParm);

export class CATICkeParmFactory extends comInterface({
  name: "CATICkeParmFactory",
  backedBy: VolatileFactory,
  doc: "Makes values that belong to no document, such as the results of computed attributes.",
}) {
  CreateLength = creates("a length, in mm", t.double);
  CreateAngle = creates("an angle, in degrees", t.double);
  CreateReal = creates("a number", t.double);
  CreateInteger = creates("an integer", t.long);
  CreateString = creates("a string", t.string);
  CreateBoolean = creates("a boolean", t.boolean);
}

class CATCkeGlobalFunctions extends comInterface({
  name: "CATCkeGlobalFunctions",
  backedBy: VolatileFactory,
  doc: "Gives the factory of values that belong to no document.",
}) {
  GetVolatileFactory = method("The factory of values that belong to no document.", {}, CATICkeParmFactory);
}

export class ValueGlobals extends comInterface({
  name: "ValueGlobals",
  backedBy: Environment,
  doc: "Values that belong to no document.",
}) {
  CATCkeGlobalFunctions = property(
    "Gives the factory of values that belong to no document.",
    CATCkeGlobalFunctions,
  );
}

export const valueExtensions: Extension[] = [
  implement(CATIValue, LooseValue, {
    AsReal: (value) => value.as<number>(KINDS.Real, 0),
    AsInteger: (value) => Math.trunc(value.as<number>(KINDS.Integer, 0)),
    AsBoolean: (value) => value.as<boolean>(KINDS.Boolean, false),
    AsString: ({ text }) => text,
    AsObject: ({ target }) => target ?? null,
    Show: ({ text }) => text,
    Compare({ kind, value, target }, { other }) {
      if (value === undefined || other.value === undefined) return value === other.value;
      return areCompatible(kind, other.kind) && areEqual(value, other.value) && target === other.target;
    },
    GetIsSet: ({ value }) => value !== undefined,
    Unset: (value) => value.change(undefined),
    GetReadOnly: ({ isReadOnly }) => isReadOnly,
    SetReadOnly(value, { isReadOnly }) {
      value.isReadOnly = isReadOnly;
    },
    GetConst: ({ isConstant }) => isConstant,
    SetConst(value, { isConstant }) {
      value.isConstant = isConstant;
    },
  }),
  implement(CATICkeParm, LooseValue, {
    Name: ({ name }) => name,
    Value: (value) => value,
    Valuate: (loose, { value }) => loose.change(convertValue(value, loose.kind, loose.name)),
  }),
  implement(CATICkeParmFactory, VolatileFactory, {
    CreateLength: (factory, args) => factory.create(KINDS.Length, args),
    CreateAngle: (factory, args) => factory.create(KINDS.Angle, args),
    CreateReal: (factory, args) => factory.create(KINDS.Real, args),
    CreateInteger: (factory, args) => factory.create(KINDS.Integer, args),
    CreateString: (factory, args) => factory.create(KINDS.String, args),
    CreateBoolean: (factory, args) => factory.create(KINDS.Boolean, args),
  }),
  implement(CATCkeGlobalFunctions, VolatileFactory, { GetVolatileFactory: (factory) => factory }),
  implement(ValueGlobals, Environment, {
    CATCkeGlobalFunctions: (environment) => environment.service(VolatileFactory),
  }),
];
