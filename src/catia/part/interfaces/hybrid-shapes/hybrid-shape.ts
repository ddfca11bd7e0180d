// What all shapes have, and the bodies that their members share.

import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import type { RealParameter } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { assign } from "#catia/knowledge/model/relations/dependencies.ts";
import {
  comInterface,
  type Extension,
  gap,
  implement,
  invalidArgument,
  method,
  notImplemented,
  t,
  type ValueType,
} from "#com";
import type { Feature } from "#model/feature.ts";
import { update } from "#model/update.ts";
import type { Construction, Link, Owned } from "../../model/construction.ts";
import { HybridShapeFeature, signOf } from "../../model/hybrid-shapes/hybrid-shape.ts";
import { referenced } from "../reference.ts";

export class HybridShape extends comInterface({
  name: "HybridShape",
  base: AnyObject,
  iid: "8964042e-d4fd-0000-0280-020e60000000",
  backedBy: HybridShapeFeature,
  doc: "A point, a curve, a plane, a surface or a user feature. Its geometry changes only on an update.",
}) {
  Compute = method("Brings it up to date, with all that it is built from.");
  AppendHybridShape = gap("shapes are held by geometrical sets; use HybridBody.AppendHybridShape");
  Thickness = gap("macrohost keeps no thickness with a surface");
}

export const vector = t.doubles("x", "y", "z");

/** A link to a shape: `null` if there is none, or once that is deleted. */
export const shapeLink = t.nullable(referenced);

/** Whether something is reversed, which is -1 in scripts. */
export const orientation = t.converted(t.integer(-1, 1), (sign) => sign < 0, signOf);

/** A yes or no that is 1 or 0 in scripts. */
export const flag = t.converted(t.long, (number) => number !== 0, Number);

/** A word that scripts give as its place in a list. */
export function numbered<Word extends string>(words: readonly Word[], first: 0 | 1 = 0): ValueType<Word> {
  return t.converted(
    t.integer(first, first + words.length - 1),
    (number) => itemAt(words, number, first),
    (word) => words.indexOf(word) + first,
  );
}

interface Access<Self, Value> {
  get(self: Self): Value;
  set(self: Self, value: Value): void;
}

/** Inside a user feature, an input stands for a feature outside. */
export function shown(feature: Link): Link {
  return feature instanceof HybridShapeFeature ? feature.shown : feature;
}

/** The body of a property for a feature that a shape is built from. */
export function link<Name extends string>(name: Name): Access<Construction & Record<Name, Link>, Link> {
  return { get: (shape) => shown(shape[name]), set: (shape, feature) => shape.connect(name, feature) };
}

/** The body of a property for one of a shape's own parameters. */
export function owned<Name extends string>(name: Name) {
  return <Held extends Feature>(shape: Construction & Record<Name, Owned<Held>>): Held =>
    shape.own<Held>(shape[name]);
}

/** The body of a property for the value of such a parameter. */
export function valueIn<Name extends string>(
  name: Name,
): Access<Construction & Record<Name, Owned<RealParameter>>, number> {
  return {
    get: (shape) => shape.number(shape[name]),
    set: (shape, value) => assign(shape.own<RealParameter>(shape[name]), value),
  };
}

/** The body of a method that sets such a value. */
export function setter<Name extends string>(name: Name) {
  return (shape: Construction & Record<Name, Owned<RealParameter>>, { value }: { value: number }): void =>
    valueIn(name).set(shape, value);
}

type Plain<Value> = Value extends number ? number : boolean;

/** The body of an option that recorded macros set, and of which only one value can be built. */
export function only<Value extends number | boolean>(
  value: Value,
  others: string,
): Access<object, Plain<Value>> {
  return {
    get: () => value as number | boolean as Plain<Value>,
    set(_, wanted) {
      if (wanted !== (value as number | boolean)) notImplemented(`macrohost cannot make ${others}`);
    },
  };
}

/** The body of an option that changes no shape here. */
export function kept<Value extends number | boolean>(
  name: string,
  fallback: Value,
): Access<HybridShapeFeature, Plain<Value>> {
  return {
    get: ({ options }) =>
      (typeof options[name] === typeof fallback ? options[name] : fallback) as Plain<Value>,
    set(shape, value) {
      if (value !== (shape.options[name] ?? fallback)) shape.options = { ...shape.options, [name]: value };
    },
  };
}

export const KEPT = "It is kept, and changes no shape.";
export const NOT_BUILT = "macrohost cannot build a shape with this option";

/** The bodies of the members for a list of inputs. Positions count from 1. */
export function listed<Name extends string>(name: Name) {
  type Holder = Construction & Record<Name, readonly Feature[]>;
  const splice = (shape: Holder, position: number, ...features: Feature[]): void => {
    itemAt(shape[name], position);
    shape.connect(name, shape[name].toSpliced(position - 1, 1, ...features));
  };
  return {
    add: (shape: Holder, { element }: { element: Feature }): void => shape.connectAnother(name, element),
    count: (shape: Holder): number => shape[name].length,
    at: (shape: Holder, { position }: { position: number }): Link => shown(itemAt(shape[name], position)),
    find: (shape: Holder, { element }: { element: Feature }): number => positionOf(shape[name], element),
    remove: (shape: Holder, { position }: { position: number }): void => splice(shape, position),
    replace: (shape: Holder, args: { position: number; element: Feature }): void =>
      splice(shape, args.position, args.element),
    clear: (shape: Holder): void => shape.connect(name, []),
  };
}

export function positionOf(list: readonly Link[], element: Feature): number {
  return list.indexOf(element) + 1 || invalidArgument(`${element.name} is not in the list`);
}

export const position = { position: t.long };
export const element = { element: referenced };
export const value = { value: t.double };

export const hybridShapeExtension: Extension = implement(HybridShape, HybridShapeFeature, {
  Compute: (shape) => void update(shape),
});
