import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Facet } from "#catia/automation/model/automation-object.ts";
import { someFeature } from "#catia/knowledge/interfaces/parameters/parameter.ts";
import { CATPathElement } from "#catia/product/interfaces/path-element.ts";
import { PathElement } from "#catia/product/model/path-element.ts";
import { instancesAlong, placeWithin } from "#catia/product/model/places.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import {
  comInterface,
  type Extension,
  gap,
  implement,
  invalidArgument,
  property,
  t,
  whyDisconnected,
} from "#com";
import { Feature } from "#model/feature.ts";
import { BoundaryFeature } from "../model/boundaries/boundary.ts";
import type { Placed } from "../model/publications.ts";

/** The `Reference` to a feature is `ReferenceTo.of(feature)`. */
export class ReferenceTo extends Facet<Feature> {
  get name(): string {
    return this.owner.name;
  }
}

/** A reference that a product made. It knows which instance of the feature's part is meant. */
export class PlacedReference extends ReferenceTo {
  readonly instance: Placed["instance"];

  constructor(
    { feature, instance }: Placed,
    private readonly label: string,
  ) {
    super(feature);
    this.instance = instance;
  }

  override get name(): string {
    return this.label;
  }
}

export class Reference extends comInterface({
  name: "Reference",
  base: AnyObject,
  iid: "81799037-b0f2-0000-0280-030d3b000000",
  backedBy: [ReferenceTo, BoundaryFeature],
  doc: "Points at a feature. The feature itself can be passed wherever a reference is expected.",
}) {
  DisplayName = property("The name of the feature, or the label that a product made it from.", t.string);
  ComposeWith = gap("references cannot be composed; use Product.CreateReferenceFromName");
}

/** The feature that a reference points at. Any other object stands for itself. */
export function behindReference(object: object): object {
  return object instanceof ReferenceTo ? object.owner : object;
}

function featureBehind(object: object | undefined): Feature {
  const leaf = object instanceof PathElement ? object.leaf : object;
  const feature = leaf && behindReference(leaf);
  if (!(feature instanceof Feature)) invalidArgument("the path does not end in a feature");
  const reason = whyDisconnected(feature);
  return reason ? invalidArgument(`the path ends in ${feature.name}, which ${reason}`) : feature.actual;
}

/** A feature that goes to a script as a `Reference`, and may come as one, as a path, or as itself. */
export const referenced = t.typed(
  t.converted(t.oneOf(Reference, CATPathElement, someFeature), featureBehind, (feature) =>
    ReferenceTo.of(feature),
  ),
  { output: "Reference" },
);

export function placedBehind(object: object | undefined): Placed {
  const feature = featureBehind(object);
  if (object instanceof ProductFeature && object.isInstance) return { feature, instance: object };
  if (object instanceof PathElement)
    return { feature, instance: placeWithin(feature, object.elements).context };
  return { feature, instance: object instanceof PlacedReference ? object.instance : undefined };
}

/** Its name is a label such as `Product1/Part1.1/!Point.1`, which starts at `product` unless an instance leads higher. */
export function referenceTo(placed: Placed, product?: Feature): ReferenceTo {
  const instances = instancesAlong(placed.instance ? [placed.instance] : []);
  const top = instances[0]?.father ?? product;
  if (!top) return ReferenceTo.of(placed.feature);
  const path = [top, ...instances].map(({ name }) => name);
  return new PlacedReference(placed, `${path.join("/")}/!${placed.feature.name}`);
}

/** As `referenced`, where it matters in which instance the feature is. */
export const placedReference = t.typed(
  t.converted(t.oneOf(Reference, CATPathElement, someFeature), placedBehind, (placed) => referenceTo(placed)),
  { output: "Reference" },
);

export const referenceExtension: Extension = implement(Reference, ReferenceTo, { DisplayName: "name" });
