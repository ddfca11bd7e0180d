import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { INTERNAL } from "#catia/automation/interfaces/gap-reasons.ts";
import { someFeature } from "#catia/knowledge/interfaces/parameters/parameter.ts";
import { ParameterFeature } from "#catia/knowledge/model/parameters/parameter-features.ts";
import { productGeometry } from "#catia/product/model/product-feature.ts";
import {
  comInterface,
  type Extension,
  enumerator,
  gap,
  implement,
  method,
  settable,
  t,
  writeOnly,
} from "#com";
import type { Contribution } from "#environment/extension-point.ts";
import type { Feature } from "#model/feature.ts";
import { deleteFeature } from "#model/tree.ts";
import { findPlaced, PublicationList, SeenPublication } from "../model/publications.ts";
import {
  PlacedReference,
  placedBehind,
  placedReference,
  Reference,
  type ReferenceTo,
  referenceTo,
} from "./reference.ts";

const published = t.typed(t.oneOf(Reference, someFeature), { output: "Reference" });

export class Publication extends comInterface({
  name: "Publication",
  base: AnyObject,
  iid: "8e3491a3-b6fc-11d3-904b-0004ac96f573",
  backedBy: SeenPublication,
  doc: "A public name for geometry or for a parameter.",
}) {
  Valuation = settable("A reference to what it publishes, or the parameter itself.", published);
  Relay = writeOnly("Makes it pass on a component's publication.", Publication);
  Next = gap(INTERNAL);
}

export class Publications extends comInterface({
  name: "Publications",
  base: Collection,
  iid: "8be882d1-1339-0000-0280-030d0e000000",
  backedBy: PublicationList,
  doc: "What a product publishes. Its instances share that.",
}) {
  Item = method("A publication by position or by name.", { index: t.index }, Publication);
  _NewEnum = enumerator(Publication);
  Add = method("Adds a name that publishes nothing yet.", { name: t.string }, Publication);
  Remove = method("Deletes a publication.", { name: t.string });
  SetDirect = method("Says what a name publishes.", { index: t.index, element: placedReference });
  SetRelay = method("Makes a name pass on a component's publication.", {
    index: t.index,
    relayer: Publications,
    nameThere: t.index,
  });
}

declare module "#com" {
  interface NamedInterfaces {
    Publications: typeof Publications;
    Reference: typeof Reference;
  }
}

function valuationOf({ publication, parent: { owner } }: SeenPublication): ReferenceTo | Feature {
  const placed = publication.valuationIn(owner);
  return placed.feature instanceof ParameterFeature ? placed.feature : referenceTo(placed, owner);
}

function relay({ publication }: SeenPublication, other: SeenPublication): void {
  publication.publish({ feature: other.publication, instance: other.parent.owner });
}

export const publicationExtensions: Extension[] = [
  implement(Publication, SeenPublication, {
    Valuation: {
      get: valuationOf,
      set: ({ publication }, element) => publication.publish(placedBehind(element)),
    },
    Relay: { set: relay },
  }),
  implement(Publications, PublicationList, {
    ...itemAccess,
    Add: (list, { name }) => list.add(name),
    Remove: (list, { name }) => deleteFeature(list.item(name).publication),
    SetDirect: (list, { index, element }) => list.item(index).publication.publish(element),
    SetRelay: (list, { index, relayer, nameThere }) => relay(list.item(index), relayer.item(nameThere)),
  }),
];

export const productGeometryContribution: Contribution = productGeometry.contribute({
  publicationsOf: (product) => PublicationList.of(product),
  referenceIn: (product, label) => new PlacedReference(findPlaced(product, label), label),
});
