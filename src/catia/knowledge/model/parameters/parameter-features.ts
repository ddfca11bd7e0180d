import { fail, invalidArgument } from "#com";
import { either, isNumber, isString, listOf } from "#files/shapes.ts";
import { attr, UNTOLD, type Wording } from "#model/attributes.ts";
import { showValue } from "#model/differences/values.ts";
import type { ModelDocument } from "#model/document.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature, type FeatureClass } from "#model/feature-type.ts";
import { isBeingDeleted } from "#model/tree.ts";
import type { ExposedType } from "../attributes/exposed-types.ts";
import { driverOf, relationsSetting } from "../relations/dependencies.ts";
import {
  areEqual,
  compare,
  hasUnit,
  KIND_NAMES,
  KINDS,
  type Kind,
  type KindName,
  type Scalar,
  type TypedValue,
} from "../values/kinds.ts";
import { formatValue } from "../values/text.ts";

/** For attributes that no result depends on. */
export const NEUTRAL = { role: "neutral" } as const;

export abstract class ParameterFeature extends Feature {
  declare comment: string;
  declare isHidden: boolean;
  /** A renamed parameter's `Name` has no path. */
  declare isRenamed: boolean;

  static {
    defineFeature(
      ParameterFeature,
      "Parameter",
      {
        comment: attr.string("", NEUTRAL),
        isHidden: attr.boolean(false, NEUTRAL),
        isRenamed: attr.boolean(false, NEUTRAL),
      },
      { isRenamed: UNTOLD },
    );
  }

  /** False for one that is found only by its name, and never counted. */
  get isListed(): boolean {
    return true;
  }

  /** Runs when a relation comes to name or set it. */
  noteUse(): void {}

  /** Whether a user made it. The others, such as a point's X, are part of a feature. */
  get isUserParameter(): boolean {
    return this.father?.isA("ParameterSet") ?? true;
  }
}

export class ListParameterFeature extends ParameterFeature {
  declare items: readonly Feature[];

  static {
    defineFeature(ListParameterFeature, "ListParameter", { items: attr.links("Feature") });
  }
}

const isScalarList = listOf<readonly Scalar[]>(either(isString, isNumber));

/** A parameter with one value. Scripts change that through `assign`, so that relations follow. */
export abstract class ScalarParameter extends ParameterFeature implements TypedValue {
  declare value: Scalar;
  /** The only values that it may take, if there are any. */
  declare choices: readonly Scalar[];
  abstract readonly kind: Kind;

  static {
    defineFeature(ScalarParameter, "ScalarParameter", { choices: attr.data(isScalarList, [], NEUTRAL) });
  }

  /** Stores a value of its kind, if its choices and bounds allow it. */
  store(value: Scalar): void {
    const requirement = this.unmetRequirement(value);
    if (requirement) invalidArgument(`${this.name} cannot be ${this.show(value)}: it must be ${requirement}`);
    this.value = value;
  }

  show(value: Scalar = this.value): string {
    return formatValue({ kind: this.kind, value });
  }

  packagedTypes(): ExposedType[] {
    return [{ package: "Knowledgeware", name: this.kind.name }];
  }

  /** What a value must be, such as "at least 2mm", if it is not. */
  protected unmetRequirement(value: Scalar): string | undefined {
    const { choices } = this;
    if (choices.length === 0 || choices.some((choice) => areEqual(choice, value))) return undefined;
    return `one of ${choices.map((choice) => this.show(choice)).join(", ")}`;
  }

  override upstream(): Feature[] {
    const driver = driverOf(this);
    return driver ? [driver] : [];
  }

  override beforeDelete(): void {
    const { father } = this;
    if (father && !this.isUserParameter && !isBeingDeleted(father)) {
      fail(`${this.name} is part of ${father.name}, and cannot be removed`);
    }
    for (const relation of relationsSetting(this)) relation.release(this);
  }
}

const VALUE_WORDING: Wording<ScalarParameter, Scalar> = {
  isAlwaysTold: true,
  show: (value, parameter) => (typeof value === "string" ? showValue(value) : parameter.show(value)),
  tell: ({ label, fromTo }) => `changed ${label} ${fromTo}`,
};

/** For a bound or a tolerance, which has the parameter's unit. */
const WITH_UNIT: Wording<ScalarParameter, number> = { show: (value, parameter) => parameter.show(value) };

export class StringParameter extends ScalarParameter {
  declare value: string;
  readonly kind = KINDS.String;

  static {
    defineFeature(StringParameter, "StringParameter", { value: attr.string() }, { value: VALUE_WORDING });
  }
}

export class BooleanParameter extends ScalarParameter {
  declare value: boolean;
  readonly kind = KINDS.Boolean;

  static {
    defineFeature(BooleanParameter, "BooleanParameter", { value: attr.boolean() }, { value: VALUE_WORDING });
  }
}

/** In the order of their automation numbers. */
export const BOUND_TYPES = ["none", "included", "excluded"] as const;
type BoundType = (typeof BOUND_TYPES)[number];

export abstract class NumericParameter extends ScalarParameter {
  declare value: number;
  declare minimum: number;
  declare maximum: number;
  declare minimumType: BoundType;
  declare maximumType: BoundType;

  static {
    defineFeature(
      NumericParameter,
      "NumericParameter",
      {
        minimum: attr.double(0, NEUTRAL),
        maximum: attr.double(0, NEUTRAL),
        minimumType: attr.choice(BOUND_TYPES, "none", NEUTRAL),
        maximumType: attr.choice(BOUND_TYPES, "none", NEUTRAL),
      },
      { minimum: WITH_UNIT, maximum: WITH_UNIT },
    );
  }

  protected override unmetRequirement(value: Scalar): string | undefined {
    const { minimum, maximum, minimumType, maximumType } = this;
    if (minimumType === "included" && compare(value, "<", minimum)) return `at least ${this.show(minimum)}`;
    if (minimumType === "excluded" && compare(value, "<=", minimum)) return `more than ${this.show(minimum)}`;
    if (maximumType === "included" && compare(value, ">", maximum)) return `at most ${this.show(maximum)}`;
    if (maximumType === "excluded" && compare(value, ">=", maximum)) return `less than ${this.show(maximum)}`;
    return super.unmetRequirement(value);
  }
}

export class IntegerParameter extends NumericParameter {
  readonly kind = KINDS.Integer;

  static {
    defineFeature(IntegerParameter, "IntegerParameter", { value: attr.integer() }, { value: VALUE_WORDING });
  }

  protected override unmetRequirement(value: Scalar): string | undefined {
    return value === (Number(value) | 0) ? super.unmetRequirement(value) : "a 32-bit integer";
  }
}

export class RealParameter extends NumericParameter {
  declare lowerTolerance: number;
  declare upperTolerance: number;

  static {
    defineFeature(
      RealParameter,
      "RealParameter",
      {
        value: attr.double(),
        lowerTolerance: attr.double(0, NEUTRAL),
        upperTolerance: attr.double(0, NEUTRAL),
      },
      { value: VALUE_WORDING, lowerTolerance: WITH_UNIT, upperTolerance: WITH_UNIT },
    );
  }

  get kind(): Kind {
    return KINDS.Real;
  }
}

/** A real with a unit. */
export abstract class DimensionParameter extends RealParameter {
  static {
    defineFeature(DimensionParameter, "DimensionParameter", {});
  }
}

export class LengthParameter extends DimensionParameter {
  static {
    defineFeature(LengthParameter, "LengthParameter", {});
  }

  override get kind(): Kind {
    return KINDS.Length;
  }
}

export class AngleParameter extends DimensionParameter {
  static {
    defineFeature(AngleParameter, "AngleParameter", {});
  }

  override get kind(): Kind {
    return KINDS.Angle;
  }
}

/** A dimension that is neither a length nor an angle. */
export class QuantityParameter extends DimensionParameter {
  declare magnitude: KindName;

  static {
    const magnitudes = KIND_NAMES.filter((name) => hasUnit(KINDS[name]));
    defineFeature(QuantityParameter, "QuantityParameter", { magnitude: attr.choice(magnitudes, "Mass") });
  }

  override get kind(): Kind {
    return KINDS[this.magnitude];
  }
}

const CLASSES = new Map<Kind, FeatureClass<ScalarParameter>>([
  [KINDS.String, StringParameter],
  [KINDS.Boolean, BooleanParameter],
  [KINDS.Integer, IntegerParameter],
  [KINDS.Real, RealParameter],
  [KINDS.Length, LengthParameter],
  [KINDS.Angle, AngleParameter],
]);

/** Makes a parameter that has no father yet. Without a name it gets one such as `Length.1`. */
export function createParameter(
  document: ModelDocument,
  name: string,
  { kind, value }: { readonly kind: Kind; readonly value: Scalar | undefined },
): ScalarParameter {
  const featureClass = CLASSES.get(kind);
  const parameter = featureClass
    ? document.create(featureClass)
    : document.create(QuantityParameter, { magnitude: kind.name as KindName });
  parameter.name = name || document.nextName(kind.name);
  if (value !== undefined) parameter.store(value);
  return parameter;
}
