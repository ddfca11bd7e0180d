// A user feature's shapes point at its inputs, which stand for features outside it. So an instance is a plain
// copy of its reference's body, and giving it an input changes one link.

import { itemAt } from "#catia/automation/model/item-collection.ts";
import { NEUTRAL, ScalarParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { takeEffect } from "#catia/knowledge/model/relations/dependencies.ts";
import { RelationFeature } from "#catia/knowledge/model/relations/relation-features.ts";
import { areCompatible, describeKind } from "#catia/knowledge/model/values/kinds.ts";
import { didYouMean, fail, invalidArgument, quote } from "#com";
import { attr } from "#model/attributes.ts";
import { Feature } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { withArticle } from "#text/wording.ts";
import { type Figure, figureOf, requireInput } from "../figure.ts";
import { HybridShapeFeature, NATURES, type Nature, natureOf } from "../hybrid-shapes/hybrid-shape.ts";

/** Its name is its role. In a reference it is inactive, and its source is what the feature was defined on. */
export type Input = ShapeInput | ParameterInput;

function refuseMissing(input: Input): never {
  const instance = input.closest(UserFeatureInstance)?.name;
  return fail(
    `the input ${quote(input.name)} of ${instance} has no value; give it one with SetNewInput or PutInputData`,
  );
}

export class ShapeInput extends HybridShapeFeature {
  declare nature: Nature;
  declare source: Feature | null;

  static {
    defineFeature(ShapeInput, "UserFeatureShapeInput", {
      nature: attr.choice(NATURES, "point"),
      source: attr.link("Feature"),
    });
  }

  get wanted(): string {
    return withArticle(this.nature);
  }

  override get shown(): Feature | null {
    return this.source;
  }

  accepts(feature: Feature): boolean {
    const nature = natureOf(feature);
    return nature === this.nature || (nature === "line" && this.nature === "curve");
  }

  take(source: Feature): void {
    this.source = source;
  }

  protected construct(): Figure {
    return figureOf(requireInput(this, this.source ?? refuseMissing(this), "value"));
  }
}

/** Passes the value of a parameter outside a user feature to the one that its relations name. */
export class ParameterInput extends RelationFeature {
  declare standIn: ScalarParameter | null;

  static {
    defineFeature(ParameterInput, "UserFeatureParameterInput", {
      standIn: attr.component("ScalarParameter"),
    });
  }

  get source(): ScalarParameter | null {
    return this.operands[0] ?? null;
  }

  get wanted(): string {
    return `${describeKind(this.#standIn.kind)} parameter`;
  }

  accepts(feature: Feature): boolean {
    return feature instanceof ScalarParameter && areCompatible(feature.kind, this.#standIn.kind);
  }

  take(source: Feature): void {
    this.operands = [source as ScalarParameter];
    takeEffect(this);
  }

  protected evaluate(): void {
    this.#standIn.store((this.source ?? refuseMissing(this)).value);
  }

  get #standIn(): ScalarParameter {
    return this.standIn ?? fail(`the input ${this.name} is damaged: its parameter is missing`);
  }
}

/** Why a feature cannot be the value of an instance's input, if it cannot. */
export function whyNotInput(input: Input, source: Feature): string | undefined {
  const subject = `the input ${quote(input.name)}`;
  const { name, document } = source;
  if (document !== input.document)
    return `${subject} must be in ${input.document.name}, but ${name} is in ${document.name}`;
  if (source.closest(UserFeatureInstance) === input.closest(UserFeatureInstance))
    return `${subject} cannot be its own instance`;
  return input.accepts(source) ? undefined : `${subject} must be ${input.wanted}, but ${name} is not`;
}

export function giveInput(input: Input, source: Feature): void {
  const problem = whyNotInput(input, source);
  if (problem) invalidArgument(problem);
  input.take(source);
}

/** An input, a published parameter or an output, by its position from 1 or by its role. */
export function byRole<Item extends Feature>(
  items: readonly Item[],
  index: number | string,
  what: string,
): Item {
  if (typeof index === "number") return itemAt(items, index);
  const found = items.find(({ name }) => name === index);
  if (found) return found;
  const names = items.map(({ name }) => name);
  const advice =
    didYouMean(index, names) || (names.length > 0 ? `; there are ${names.map(quote).join(", ")}` : "");
  return invalidArgument(`there is no ${what} ${quote(index)}${advice}`);
}

export class UserFeatureBody extends Feature {
  declare shapeInputs: readonly ShapeInput[];
  declare parameterInputs: readonly ParameterInput[];
  /** The main result comes first. */
  declare shapes: readonly HybridShapeFeature[];
  declare parameters: readonly ScalarParameter[];
  declare relations: readonly RelationFeature[];
  /** The parameters that users see. Their names are their roles. */
  declare published: readonly ScalarParameter[];

  static {
    defineFeature(UserFeatureBody, "UserFeatureBody", {
      shapeInputs: attr.components("UserFeatureShapeInput"),
      parameterInputs: attr.components("UserFeatureParameterInput"),
      shapes: attr.components("HybridShape"),
      parameters: attr.components("ScalarParameter"),
      relations: attr.components("Relation"),
      published: attr.links("ScalarParameter", NEUTRAL),
    });
  }

  get inputs(): Input[] {
    return [...this.shapeInputs, ...this.parameterInputs];
  }

  /** All that an update builds. */
  get buildSteps(): (HybridShapeFeature | RelationFeature)[] {
    return [...this.inputs, ...this.relations, ...this.shapes];
  }

  input(index: number | string): Input {
    return byRole(this.inputs, index, "input");
  }

  output(index: number | string): HybridShapeFeature {
    return byRole(this.shapes, index, "output");
  }

  parameter(index: number | string): ScalarParameter {
    return byRole(this.published, index, "published parameter");
  }

  override downstream(): readonly Feature[] {
    return this.father ? [this.father] : [];
  }
}

/** A user feature's definition. It keeps copies of its components, so later changes to those do not reach it. */
export class UserFeatureReference extends Feature {
  static override arrivesAs = "CATIUdfFeature";

  declare body: UserFeatureBody | null;
  readonly isSealed = true;

  static {
    defineFeature(UserFeatureReference, "UserFeatureReference", { body: attr.component("UserFeatureBody") });
  }

  get inside(): UserFeatureBody {
    return this.body ?? fail(`${this.name} has no components yet; call SetComponents first`);
  }

  knowledgeComponents(): readonly Feature[] {
    return [];
  }
}

export class UserFeatureInstance extends HybridShapeFeature {
  static override arrivesAs = "HybridShapeInstance";

  declare body: UserFeatureBody | null;
  /** The instance works without it, so the reference's document may be missing. */
  declare definition: UserFeatureReference | null;
  readonly isSealed = true;

  static {
    defineFeature(UserFeatureInstance, "UserFeature", {
      body: attr.component("UserFeatureBody"),
      definition: attr.link("UserFeatureReference", NEUTRAL),
    });
  }

  get inside(): UserFeatureBody {
    return this.body ?? fail(`${this.name} is damaged: it has no components`);
  }

  get nature(): Nature | undefined {
    return this.body?.shapes[0]?.nature;
  }

  knowledgeComponents(): readonly Feature[] {
    return this.body?.published ?? [];
  }

  roleOf(parameter: Feature): string {
    const isPublished = this.inside.published.some((published) => published === parameter);
    if (!isPublished) invalidArgument(`${parameter.name} is not a published parameter of ${this.name}`);
    return parameter.name;
  }

  override upstream(): Feature[] {
    return this.isActive ? this.inside.buildSteps : [];
  }

  protected construct(): Figure {
    return figureOf(requireInput(this, this.inside.shapes[0] ?? null, "main result"));
  }
}
