import { itemAt } from "#catia/automation/model/item-collection.ts";
import {
  comInterface,
  type Extension,
  implement,
  method,
  out,
  property,
  settable,
  t,
  type ValueType,
} from "#com";
import { requireRead } from "#model/unread.ts";
import {
  AngleParameter,
  BOUND_TYPES,
  BooleanParameter,
  DimensionParameter,
  IntegerParameter,
  LengthParameter,
  type NumericParameter,
  RealParameter,
  type ScalarParameter,
  StringParameter,
} from "../../model/parameters/parameter-features.ts";
import { assign } from "../../model/relations/dependencies.ts";
import { areEqual, type Scalar } from "../../model/values/kinds.ts";
import { parseValue } from "../../model/values/text.ts";
import { storageSymbol } from "../../model/values/units.ts";
import { Parameter } from "./parameter.ts";
import { Unit, UnitList } from "./units.ts";

/** The declarations that several types of parameter share. */
const shared = {
  getChoices: <Item>(item: ValueType<Item>) =>
    method("The only values that it may take.", { values: out(t.array(item)) }),
  setChoices: <Item>(item: ValueType<Item>) =>
    method("Limits it to some values. If its own is not among them, it takes the first.", {
      values: t.array(item),
    }),
  countChoices: () => method("How many values it is limited to; 0 if it is not limited.", {}, t.long),
  dropChoices: () => method("Lets it take any value again."),
  bound: (number: ValueType<number>) =>
    settable("A bound on later values. Assigning it turns it on.", number),
  boundType: () =>
    settable("0 if there is no such bound, 1 if it can be reached, 2 if it cannot.", t.integer(0, 2)),
};

export class StrParam extends comInterface({
  name: "StrParam",
  base: Parameter,
  iid: "a0fb5546-5464-11d1-a272-0000f87546fd",
  backedBy: StringParameter,
  doc: "A parameter that holds text.",
}) {
  Value = settable("The text.", t.string);
  GetEnumerateValues = shared.getChoices(t.string);
  GetEnumerateValuesSize = shared.countChoices();
  SetEnumerateValues = shared.setChoices(t.string);
  SuppressEnumerateValues = shared.dropChoices();
}

export class EnumParam extends comInterface({
  name: "EnumParam",
  base: Parameter,
  backedBy: BooleanParameter,
  doc: "A parameter that holds one of a few words.",
}) {
  ValueEnum = settable("The word.", t.string);
}

export class BoolParam extends comInterface({
  name: "BoolParam",
  base: EnumParam,
  iid: "7e1498cb-5464-11d1-a272-0000f87546fd",
  backedBy: BooleanParameter,
  doc: "A parameter that is true or false.",
}) {
  Value = settable("The value.", t.boolean);
}

export class IntParam extends comInterface({
  name: "IntParam",
  base: Parameter,
  iid: "5f4b2c9d-51cb-11d1-a271-0000f87546fd",
  backedBy: IntegerParameter,
  doc: "A parameter that holds an integer.",
}) {
  Value = settable("The integer.", t.long);
  RangeMin = shared.bound(t.long);
  RangeMax = shared.bound(t.long);
  RangeMinValidity = shared.boundType();
  RangeMaxValidity = shared.boundType();
  GetEnumerateValues = shared.getChoices(t.long);
  GetEnumerateValuesSize = shared.countChoices();
  SetEnumerateValues = shared.setChoices(t.long);
  SuppressEnumerateValues = shared.dropChoices();
}

export class RealParam extends comInterface({
  name: "RealParam",
  base: Parameter,
  iid: "ff4a4b48-51cb-11d1-a271-0000f87546fd",
  backedBy: RealParameter,
  doc: "A parameter that holds a number.",
}) {
  Value = settable(
    "The number: in mm for a length, in degrees for an angle, and otherwise in SI units.",
    t.double,
  );
  IsEqualTo = method(
    "Whether its value differs from another by no more than rounding.",
    { value: t.double },
    t.boolean,
  );
  MinimumTolerance = settable("Its lower tolerance, as a signed number.", t.double);
  MaximumTolerance = settable("Its upper tolerance.", t.double);
  RangeMin = shared.bound(t.double);
  RangeMax = shared.bound(t.double);
  RangeMinValidity = shared.boundType();
  RangeMaxValidity = shared.boundType();
  GetEnumerateValues = shared.getChoices(t.double);
  GetEnumerateValuesSize = shared.countChoices();
  SetEnumerateValues = shared.setChoices(t.double);
  SuppressEnumerateValues = shared.dropChoices();
}

export class Dimension extends comInterface({
  name: "Dimension",
  base: RealParam,
  iid: "87a59b77-3a76-11d1-a26c-0000f87546fd",
  backedBy: DimensionParameter,
  pycatia: { ValueAsString2: "value_as_string2" },
  doc: "A parameter that holds a number with a unit.",
}) {
  Unit = property("The unit of its `Value`.", Unit);
  ValueAsString2 = method(
    "Its value as text, rounded, with its unit.",
    { decimals: t.integer(0, 9), showTrailingZeros: t.boolean },
    t.string,
  );
}

export class Length extends comInterface({
  name: "Length",
  base: Dimension,
  iid: "dc86d83d-6756-11d1-a27f-0000f87546fd",
  backedBy: LengthParameter,
  doc: "A length, whose `Value` is in millimetres.",
}) {}

export class Angle extends comInterface({
  name: "Angle",
  base: Dimension,
  iid: "fa569f97-6756-11d1-a27f-0000f87546fd",
  backedBy: AngleParameter,
  doc: "An angle, whose `Value` is in degrees.",
}) {}

const valueAccess = {
  get: <Value extends Scalar>({ value }: { value: Value }): Value => value,
  set: assign,
};

const choiceAccess = {
  GetEnumerateValues: <Self extends ScalarParameter>({ choices }: Self) =>
    choices as readonly Self["value"][],
  GetEnumerateValuesSize: ({ choices }: ScalarParameter): number => choices.length,
  SetEnumerateValues(parameter: ScalarParameter, { values }: { values: readonly Scalar[] }): void {
    parameter.choices = values;
    const [first] = values;
    if (first !== undefined && !values.some((value) => areEqual(value, parameter.value)))
      assign(parameter, first);
  },
  SuppressEnumerateValues(parameter: ScalarParameter): void {
    parameter.choices = [];
  },
};

interface NumberAccess<Self = NumericParameter> {
  get(parameter: Self): number;
  set(parameter: Self, value: number): void;
}

/** Throws if the bounds and tolerances were not read from the parameter's file. */
function withLimits<Self extends NumericParameter>(parameter: Self): Self {
  requireRead(parameter, "limits");
  return parameter;
}

function toleranceAccess(tolerance: "lowerTolerance" | "upperTolerance"): NumberAccess<RealParameter> {
  return {
    get: (parameter) => withLimits(parameter)[tolerance],
    set(parameter, value) {
      parameter[tolerance] = value;
    },
  };
}

function boundAccess(bound: "minimum" | "maximum"): NumberAccess {
  return {
    get: (parameter) => withLimits(parameter)[bound],
    set(parameter, value) {
      parameter[bound] = value;
      if (parameter[`${bound}Type`] === "none") parameter[`${bound}Type`] = "included";
    },
  };
}

function boundTypeAccess(type: "minimumType" | "maximumType"): NumberAccess {
  return {
    get: (parameter) => BOUND_TYPES.indexOf(withLimits(parameter)[type]),
    set(parameter, number) {
      parameter[type] = itemAt(BOUND_TYPES, number, 0);
    },
  };
}

const numberAccess = {
  ...choiceAccess,
  Value: valueAccess,
  RangeMin: boundAccess("minimum"),
  RangeMax: boundAccess("maximum"),
  RangeMinValidity: boundTypeAccess("minimumType"),
  RangeMaxValidity: boundTypeAccess("maximumType"),
};

export const scalarParameterExtensions: Extension[] = [
  implement(StrParam, StringParameter, { ...choiceAccess, Value: valueAccess }),
  implement(BoolParam, BooleanParameter, { Value: valueAccess }),
  implement(EnumParam, BooleanParameter, {
    ValueEnum: {
      get: (parameter) => parameter.show(),
      set: (parameter, word) => assign(parameter, parseValue(word, parameter.kind)),
    },
  }),
  implement(IntParam, IntegerParameter, numberAccess),
  implement(RealParam, RealParameter, {
    ...numberAccess,
    IsEqualTo: (parameter, { value }) => areEqual(parameter.value, value),
    MinimumTolerance: toleranceAccess("lowerTolerance"),
    MaximumTolerance: toleranceAccess("upperTolerance"),
  }),
  implement(Dimension, DimensionParameter, {
    Unit: (parameter) => UnitList.forHost(parameter).item(storageSymbol(parameter.kind)),
    ValueAsString2({ value, kind }, { decimals, showTrailingZeros }) {
      const rounded = Number(value.toFixed(decimals));
      return `${showTrailingZeros ? rounded.toFixed(decimals) : rounded}${storageSymbol(kind)}`;
    },
  }),
  implement(Length, LengthParameter, {}),
  implement(Angle, AngleParameter, {}),
];
