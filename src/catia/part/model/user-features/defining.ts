// Making a user feature's body from components, and publishing its parameters.

import { createParameter, ScalarParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { driverOf } from "#catia/knowledge/model/relations/dependencies.ts";
import { RelationFeature } from "#catia/knowledge/model/relations/relation-features.ts";
import { fail, invalidArgument, quote } from "#com";
import { copyFeatures } from "#model/copy.ts";
import type { Feature } from "#model/feature.ts";
import { deleteFeature, subtreeOf } from "#model/tree.ts";
import { refuseUnread } from "#model/unread.ts";
import { findFreeName } from "#text/free-name.ts";
import { isGeometric } from "../figure.ts";
import { HybridShapeFeature, natureOf } from "../hybrid-shapes/hybrid-shape.ts";
import { GeometricalSet } from "../part-feature.ts";
import { shapesBelow } from "../tree/finding.ts";
import { ParameterInput, ShapeInput, UserFeatureBody, type UserFeatureReference } from "./features.ts";

const subtreesOf = (tops: Iterable<Feature>): Feature[] => [...tops].flatMap((top) => [...subtreeOf(top)]);

function parametersIn(features: Iterable<Feature>): ScalarParameter[] {
  return subtreesOf(features).filter((feature) => feature instanceof ScalarParameter);
}

/** A set stands for its shapes, and the relations that set the components' parameters come along. */
function expandComponents(chosen: readonly Feature[]): Set<Feature> {
  const components = new Set(
    chosen.flatMap((each) => (each instanceof GeometricalSet ? shapesBelow(each) : [each])),
  );
  for (const parameter of parametersIn(components)) {
    const driver = driverOf(parameter);
    if (driver && !driver.closest(UserFeatureBody)) components.add(driver);
  }
  return components;
}

function whyNotComponent(component: Feature, reference: UserFeatureReference): string | undefined {
  const { name, document } = component;
  if (document !== reference.document) return `${name} is in another document than ${reference.name}`;
  if (component.closest(UserFeatureBody)) return `${name} is inside a user feature`;
  if (component instanceof HybridShapeFeature || component instanceof RelationFeature) {
    return component.isActive ? undefined : `${name} is inactive`;
  }
  if (component instanceof ScalarParameter)
    return component.isUserParameter ? undefined : `${name} is part of a shape; choose that`;
  return `${name} is not a shape, a set, a parameter or a relation`;
}

/** Why some features cannot be the components of a user feature, if they cannot. */
export function whyNotComponents(
  reference: UserFeatureReference,
  chosen: readonly Feature[],
): string | undefined {
  const components = [...expandComponents(chosen)];
  const problem = components.map((component) => whyNotComponent(component, reference)).find(Boolean);
  if (problem) return problem;
  if (!components.some((component) => component instanceof HybridShapeFeature))
    return "a user feature needs a point or a line";

  const inside = new Set(parametersIn(components));
  for (const relation of components.filter((component) => component instanceof RelationFeature)) {
    const outsideOutput = relation.outputs.find((output) => !inside.has(output));
    if (outsideOutput)
      return `${relation.name} also sets ${outsideOutput.name}, which is not among the components`;
    const foreign = relation.operands.find(({ document }) => document !== reference.document);
    if (foreign) return `${relation.name} reads ${foreign.name} from another document`;
  }
  return undefined;
}

/** `Point.1`, or else `Point.1 (2)` and so on. */
function freeName(wanted: string, others: readonly Feature[]): string {
  const taken = new Set(others.map(({ name }) => name));
  const numbered = (number: number): string => `${wanted} (${number})`;
  return findFreeName({ wanted, numbered, from: 2, isTaken: (name) => taken.has(name) }).name;
}

/** Adds the input that stands for a feature outside the body, and gives what the components are to point at. */
function addInput(body: UserFeatureBody, source: Feature): Feature | null {
  const { document } = body;
  const name = freeName(source.name, body.inputs);
  if (isGeometric(source)) {
    const nature = natureOf(source) ?? refuseUnread(source, "geometry");
    return body.add("shapeInputs", document.create(ShapeInput, { name, nature, source }));
  }
  if (!(source instanceof ScalarParameter)) return null;
  const standIn = createParameter(document, source.name, source);
  const input = document.create(ParameterInput, { name, standIn, operands: [source], outputs: [standIn] });
  body.add("parameterInputs", input);
  return standIn;
}

/** The main result is the first shape that no other is built from. */
function mainResultFirst(shapes: readonly HybridShapeFeature[]): HybridShapeFeature[] {
  const used = new Set(subtreesOf(shapes).flatMap((feature) => feature.ownValues()));
  const main = shapes.find((shape) => !used.has(shape));
  return [...new Set(main ? [main, ...shapes] : shapes)];
}

/** Lets a script publish a parameter by naming the one that it was copied from. */
const originals = new WeakMap<Feature, Feature>();

export function setComponents(reference: UserFeatureReference, chosen: readonly Feature[]): void {
  const problem = whyNotComponents(reference, chosen);
  if (problem) invalidArgument(problem);
  if (reference.body) deleteFeature(reference.body);

  const components = [...expandComponents(chosen)];
  const body = reference.document.create(UserFeatureBody, { name: "Components" });
  const standIns = new Map<Feature, Feature | null>();
  const copies = copyFeatures(components, reference.document, {
    outside(target, _, attribute) {
      if (!attribute || attribute.name === "definition") return target;
      if (!standIns.has(target)) standIns.set(target, addInput(body, target));
      return standIns.get(target) ?? null;
    },
  });
  for (const [original, copy] of copies) originals.set(copy, original);

  const tops = components.map((component) => copies.get(component));
  body.shapes = mainResultFirst(tops.filter((top) => top instanceof HybridShapeFeature));
  body.parameters = tops.filter((top) => top instanceof ScalarParameter);
  body.relations = tops.filter((top) => top instanceof RelationFeature);
  for (const step of body.buildSteps) step.isActive = false;
  reference.body = body;
}

export function internalParameters({ parameters, shapes }: UserFeatureBody): ScalarParameter[] {
  return parametersIn([...parameters, ...shapes]);
}

/** One of a body's parameters, given as itself or as the original that it was copied from. */
export function internalParameter(reference: UserFeatureReference, given: Feature): ScalarParameter {
  const found = internalParameters(reference.inside).find(
    (own) => own === given || originals.get(own) === given,
  );
  return found ?? invalidArgument(`${given.name} is not among the internal parameters of ${reference.name}`);
}

export function publishedParameter(reference: UserFeatureReference, given: Feature): ScalarParameter {
  const parameter = internalParameter(reference, given);
  return reference.inside.published.includes(parameter)
    ? parameter
    : fail(`${given.name} is not published; call AddParameter first`);
}

export function publish(body: UserFeatureBody, parameter: ScalarParameter): void {
  if (body.published.includes(parameter)) return;
  parameter.name = freeName(parameter.name, body.published);
  parameter.isRenamed = false;
  body.add("published", parameter);
}

/** Names an input or a published parameter so that it differs from the others. */
export function setRole(feature: Feature, role: string, peers: readonly Feature[]): void {
  if (role === "") invalidArgument("the role is empty");
  if (peers.some((peer) => peer !== feature && peer.name === role))
    invalidArgument(`the role ${quote(role)} is taken`);
  feature.name = role;
}
