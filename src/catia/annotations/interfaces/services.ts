import { someObject } from "#catia/automation/interfaces/any-object.ts";
import { NEEDS_WINDOW } from "#catia/automation/interfaces/gap-reasons.ts";
import { itemAt } from "#catia/automation/model/item-collection.ts";
import { behindReference, referenced } from "#catia/part/interfaces/reference.ts";
import { CATPathElement } from "#catia/product/interfaces/path-element.ts";
import { Product } from "#catia/product/interfaces/product.ts";
import { PathElement } from "#catia/product/model/path-element.ts";
import { pathTo, placeWithin } from "#catia/product/model/places.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import {
  comInterface,
  type Extension,
  enumeration,
  enumerator,
  gap,
  implement,
  invalidArgument,
  listItems,
  method,
  out,
  t,
} from "#com";
import { Environment } from "#environment/environment.ts";
import { Feature } from "#model/feature.ts";
import type { AnnotationFeature } from "../model/annotation.ts";
import { annotationsAlong, annotationsInPart, geometryUnder } from "../model/retrieval.ts";
import { Annotation } from "./annotation.ts";

class AnnotationArray {
  constructor(public items: readonly AnnotationFeature[]) {}

  [listItems](): readonly AnnotationFeature[] {
    return this.items;
  }
}

export class CATITPSList extends comInterface({
  name: "CATITPSList",
  backedBy: AnnotationArray,
  doc: "A list of annotations that counts from 0, and is iterable. Changing it changes no document.",
}) {
  _NewEnum = enumerator(Annotation);
  Count = method("How many there are.", { count: out(t.long) });
  Item = method("One by position.", { position: t.long, item: out(Annotation) });
  Add = method("Inserts one at a position.", { position: t.long, item: Annotation });
  Remove = method("Takes one out.", { item: Annotation });
}

class RetrieveServices {
  constructor(readonly environment: Environment) {}
}

export class CATITPSRetrieveServices extends comInterface({
  name: "CATITPSRetrieveServices",
  backedBy: RetrieveServices,
  doc: "Finds the annotations on geometry.",
}) {
  RetrieveTPSsFromPath = method(
    "Those on a path's leaf: its part's own, then those that the assemblies on the path have on that one use of it. " +
      "With a product, only those that the product itself holds.",
    { path: CATPathElement, product: t.optional(Product), annotations: out(CATITPSList) },
  );
  RetrieveTPSsFromFeature = method("Those that a feature's own part has on it.", {
    feature: referenced,
    annotations: out(CATITPSList),
  });
  RetrieveFeatureLinkedToTPS = method("The geometry that an annotation is on.", {
    annotation: Annotation,
    features: out(t.array(someObject)),
  });

  RetrieveAddRepresentation = gap("annotations are not drawn in 3D");
  RetrievePickPathElement = gap(NEEDS_WINDOW);
}

export class CATIBuildPath extends comInterface({
  name: "CATIBuildPath",
  backedBy: Feature,
  doc: "Gives the path down to a feature.",
}) {
  ExtractPathElement = method(
    "The path to this feature, through the same instance of its part as `context`. Without one it starts in the feature's own document.",
    { context: t.optional(CATPathElement), path: out(CATPathElement) },
  );
}

export const CATTPSComponent = enumeration("CATTPSComponent", ["DfTPS_ItfRetrieveServices"]);

export class AnnotationGlobals extends comInterface({
  name: "AnnotationGlobals",
  backedBy: Environment,
  doc: "Annotation services.",
}) {
  CATTPSInstantiateComponent = method("An annotation service.", {
    component: CATTPSComponent,
    services: out(CATITPSRetrieveServices),
  });
}

export const serviceExtensions: Extension[] = [
  implement(CATITPSList, AnnotationArray, {
    _NewEnum: "items",
    Count: ({ items }) => items.length,
    Item: ({ items }, { position }) => itemAt(items, position, 0),
    Add(list, { position, item }) {
      if (position !== list.items.length) itemAt(list.items, position, 0);
      list.items = list.items.toSpliced(position, 0, item);
    },
    Remove(list, { item }) {
      if (!list.items.includes(item)) invalidArgument(`${item.name} is not in the list`);
      list.items = list.items.filter((other) => other !== item);
    },
  }),

  implement(CATITPSRetrieveServices, RetrieveServices, {
    RetrieveTPSsFromPath(_, { path, product }) {
      const leaf = behindReference(path.leaf ?? invalidArgument("the path is empty"));
      const found = leaf instanceof Feature ? annotationsAlong(leaf.actual, path.elements) : [];
      const isWanted = (annotation: Feature): boolean =>
        !product || annotation.closest(ProductFeature) === product.referenceProduct;
      return new AnnotationArray(found.filter(isWanted));
    },
    RetrieveTPSsFromFeature: (_, { feature }) => new AnnotationArray(annotationsInPart(feature)),
    RetrieveFeatureLinkedToTPS: (_, { annotation }) => geometryUnder(annotation),
  }),

  implement(CATIBuildPath, Feature, {
    ExtractPathElement: (feature, { context }) =>
      new PathElement(feature.environment, pathTo(placeWithin(feature, context?.elements ?? []))),
  }),

  implement(AnnotationGlobals, Environment, {
    CATTPSInstantiateComponent: (environment) => environment.service(RetrieveServices),
  }),
];
