// Features that are built from other geometry and from parameters of their own, as wireframe and axis systems are.

import {
  AngleParameter,
  IntegerParameter,
  LengthParameter,
  type NumericParameter,
  RealParameter,
} from "#catia/knowledge/model/parameters/parameter-features.ts";
import { fail, invalidArgument, notImplemented } from "#com";
import { radians } from "#geometry/scalars.ts";
import { MIN_DISTANCE } from "#geometry/space/vector.ts";
import { type Attribute, type AttributeShape, attr } from "#model/attributes.ts";
import { copySubtree } from "#model/copy.ts";
import type { ModelDocument } from "#model/document.ts";
import type { Feature } from "#model/feature.ts";
import type { FeatureClass } from "#model/feature-type.ts";
import { GraphicFeature } from "#model/graphics.ts";
import { deleteFeature } from "#model/tree.ts";
import { withArticle } from "#text/wording.ts";
import {
  type Figure,
  figureOf,
  inputGeometry,
  isGeometric,
  refuseBuild,
  requireInput,
  type View,
  type Viewed,
} from "./figure.ts";

export type Link = Feature | null;
export type Owned<Held> = Held | null;

/** The kinds of geometry that an input may be, by the word for what is wanted. */
const FITTING = {
  point: ["point"],
  line: ["line", "curve", "surface"],
  curve: ["line", "curve"],
  plane: ["plane", "surface"],
  surface: ["plane", "surface"],
  "axis system": ["axis system"],
  "line or plane": ["line", "curve", "plane", "surface"],
  shape: ["point", "line", "curve", "plane", "surface", "solid", "axis system"],
} as const;

interface InputShape<Value> extends AttributeShape<Value> {
  readonly wanted: keyof typeof FITTING;
  /** What it is to its feature, in messages. */
  readonly noun: string;
  readonly isOptional?: boolean;
}

interface ParameterShape extends AttributeShape<null> {
  create(document: ModelDocument, value?: number): NumericParameter;
}

type Wanted = InputShape<null>["wanted"];

function parameterOf(
  kind: FeatureClass<NumericParameter>,
): (name: string, fallback?: number) => ParameterShape {
  return (name, fallback = 0) => ({
    ...attr.component(kind.prototype.type.name, { role: "input" }),
    create: (document, value = fallback) => document.create(kind, { name, value }),
  });
}

/** The attributes for what a feature is built from. */
export const built = {
  from: (wanted: Wanted, noun: string = wanted): InputShape<null> => ({
    ...attr.link("Feature"),
    wanted,
    noun,
  }),
  maybeFrom: (wanted: Wanted, noun: string = wanted): InputShape<null> => ({
    ...attr.link("Feature", { since: 2 }),
    wanted,
    noun,
    isOptional: true,
  }),
  fromAll: (wanted: Wanted, noun: string = wanted): InputShape<readonly never[]> => ({
    ...attr.links("Feature"),
    wanted,
    noun,
    isOptional: true,
  }),
  /** A feature owns its direction. */
  along: (): InputShape<null> => ({
    ...attr.component("Direction", { role: "input" }),
    wanted: "shape",
    noun: "direction",
    isOptional: true,
  }),
  length: parameterOf(LengthParameter),
  angle: parameterOf(AngleParameter),
  real: parameterOf(RealParameter),
  integer: parameterOf(IntegerParameter),
};

export function requireSameDocument(feature: Feature, user: Feature): void {
  if (feature.document === user.document) return;
  invalidArgument(
    `${feature.name} is in ${feature.document.name}, and cannot be used in ${user.document.name}`,
  );
}

/** Its subclasses define `lostInputs` with this. */
export const LOST_INPUTS = attr.strings({ since: 2 });

export abstract class Construction extends GraphicFeature {
  /** The optional inputs that were deleted. Without this it would quietly become another shape. */
  declare lostInputs: readonly string[];
  /** What it is, if that is known before it is built. */
  abstract readonly nature: string | undefined;

  override extract(attribute: Attribute, item: Feature): void {
    super.extract(attribute, item);
    const { isOptional, kind, name } = attribute as Attribute & InputShape<unknown>;
    if (isOptional && kind === "link") this.lostInputs = [...new Set([...this.lostInputs, name])];
  }

  /** Gives an input a feature, a list of them, or nothing. */
  connect(name: string, value: Link | readonly Feature[]): void {
    const attribute = this.#input(name);
    if (value === null && !attribute.isOptional) fail(`${this.name} needs its ${attribute.noun}`);
    if (attribute.kind === "component") {
      this.#adopt(attribute, value as Link);
      return;
    }
    for (const feature of [value ?? []].flat()) this.#requireFitting(feature, attribute.wanted);
    this.write(attribute, value);
    if (this.lostInputs.includes(name)) this.lostInputs = this.lostInputs.filter((lost) => lost !== name);
  }

  /** Adds a feature to a list of inputs, at the end by default. */
  connectAnother(name: string, feature: Feature, position?: number): void {
    const attribute = this.#input(name);
    this.#requireFitting(feature, attribute.wanted);
    this.insert(attribute, feature, position);
  }

  /** Makes its parameters, and sets its other attributes. */
  setUp(values: Readonly<Record<string, unknown>>): this {
    for (const attribute of this.attributes.values()) {
      const value = values[attribute.name];
      if ("create" in attribute) {
        this.write(
          attribute,
          (attribute as Attribute & ParameterShape).create(this.document, value as number),
        );
      } else if (value === undefined || value === null) continue;
      else if ("wanted" in attribute) this.connect(attribute.name, value as Feature);
      else this.write(attribute, value);
    }
    return this;
  }

  /** One of its own parameters. Only a file that was edited by hand can lack one. */
  own<Held extends Feature>(parameter: Held | null): Held {
    return parameter ?? fail(`${this.name} is damaged: one of its parameters is missing`);
  }

  /** In mm, or in degrees. */
  number(parameter: Owned<NumericParameter>): number {
    return this.own(parameter).value;
  }

  radians(parameter: Owned<AngleParameter>): number {
    return radians(this.number(parameter));
  }

  positive(parameter: Owned<RealParameter>, noun: string): number {
    const value = this.number(parameter);
    return value >= MIN_DISTANCE ? value : this.refuse(`its ${noun} is ${value}, and must be more than 0`);
  }

  refuse(cause: string): never {
    return refuseBuild(this, cause);
  }

  /** For what CATIA could build, and macrohost cannot. */
  giveUp(what: string): never {
    return notImplemented(`${this.name} cannot be built: macrohost cannot make ${what}`);
  }

  /** The feature that is an input. It throws if that is missing or inactive. */
  input(name: keyof this & string): Feature {
    const { noun, isOptional } = this.#input(name);
    const feature = this[name] as Link;
    if (!feature && isOptional) this.refuse(`it has no ${noun}`);
    return requireInput(this, feature, noun);
  }

  inputs(name: keyof this & string, atLeast: number): readonly Feature[] {
    const { noun } = this.#input(name);
    const features = this[name] as readonly Feature[];
    if (features.length < atLeast)
      this.refuse(`it needs ${atLeast} or more ${noun}s, and has ${features.length}`);
    return features.map((feature) => requireInput(this, feature, noun));
  }

  /** An input as a point, a line, a plane and so on. */
  geometry<Name extends View>(name: keyof this & string, view: Name): Viewed<Name> {
    return inputGeometry(this, this.input(name), this.#input(name).noun, view);
  }

  geometries<Name extends View>(name: keyof this & string, view: Name, atLeast: number): Viewed<Name>[] {
    const { noun } = this.#input(name);
    return this.inputs(name, atLeast).map((feature) => inputGeometry(this, feature, noun, view));
  }

  inputFigure(name: keyof this & string): Figure {
    return figureOf(this.input(name));
  }

  protected requireNothingLost(): void {
    const lost = this.lostInputs.find((name) => this.attributes.has(name));
    if (lost === undefined) return;
    const { noun, isList } = this.#input(lost);
    this.refuse(isList ? `one of its ${noun}s was deleted` : `its ${noun} was deleted`);
  }

  #input(name: string): Attribute & InputShape<unknown> {
    return this.attributeNamed(name) as Attribute & InputShape<unknown>;
  }

  #requireFitting(feature: Feature, wanted: Wanted): void {
    const nature = feature instanceof Construction ? feature.nature : undefined;
    const kinds: readonly string[] = FITTING[wanted];
    const isKnownToDiffer = nature ? !kinds.includes(nature) : !isGeometric(feature) && !feature.isPartlyRead;
    if (isKnownToDiffer) invalidArgument(`${feature.name} is not ${withArticle(wanted)}`);
    requireSameDocument(feature, this);
  }

  /** A direction that another feature has already is copied. */
  #adopt(attribute: Attribute, direction: Link): void {
    const former = this.read(attribute) as Link;
    if (former === direction) return;
    if (direction) requireSameDocument(direction, this);
    this.write(attribute, direction?.father ? copySubtree(direction) : direction);
    if (former) deleteFeature(former);
  }
}

/** Holds some of its father's inputs, as a spline's point does. The father does the work, and errors name that. */
export abstract class InputHolder extends Construction {
  static override readonly since: number = 2;
  readonly nature = undefined;

  /** Having a build makes its links inputs. */
  override build(): void {
    this.requireNothingLost();
  }

  override refuse(cause: string): never {
    return refuseBuild(this.father ?? this, cause);
  }
}

export type Values<Made> = {
  readonly [Name in keyof Made]?: NonNullable<Made[Name]> extends NumericParameter ? number : Made[Name];
};

export type ConstructionClass<Made extends Construction> = FeatureClass<Made> & {
  /** What its automatic names start with. */
  readonly stem: string;
};

/** Makes a feature that is not in the tree yet. Its parameters are given as numbers. */
export function construct<Made extends Construction>(
  document: ModelDocument,
  kind: ConstructionClass<Made>,
  values: NoInfer<Values<Made>> = {},
): Made {
  const made = document.create(kind);
  made.name = document.nextName(kind.stem);
  // Points and lines have no faces to name, and so can still be saved in the first format.
  const internalName =
    made.nature === "point" || made.nature === "line" ? undefined : made.attributes.get("internalName");
  if (internalName) made.write(internalName, made.name);
  return made.setUp(values);
}
