// References to the geometry of an assembly's components, and the public names that products give them.

import { AutomationObject } from "#catia/automation/model/automation-object.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { noSuchItem } from "#catia/automation/model/names.ts";
import { findParameter } from "#catia/knowledge/model/parameters/paths.ts";
import { requireName } from "#catia/product/model/assembly.ts";
import { seenThrough } from "#catia/product/model/occurrence.ts";
import { instancesAlong } from "#catia/product/model/places.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import { fail, invalidArgument, quote, whyDisconnected, whyGone } from "#com";
import type { Environment } from "#environment/environment.ts";
import { type AxisSystem, compose, IDENTITY } from "#geometry/space/axis-system.ts";
import { attr } from "#model/attributes.ts";
import { Feature, findNamed } from "#model/feature.ts";
import { defineFeature } from "#model/feature-type.ts";
import { requireRead } from "#model/unread.ts";
import { boundaryNamed } from "./boundaries/boundary.ts";
import { isRecordedName } from "./boundaries/names.ts";
import type { Link } from "./construction.ts";
import { PartModel } from "./part-feature.ts";
import { findByLabel, lookUp } from "./tree/finding.ts";

/** A feature as it is in one instance of its part. Without an instance, it is where its own document has it. */
export interface Placed {
  readonly feature: Feature;
  readonly instance?: ProductFeature | undefined;
}

/** Where an instance is in the top assembly that it is seen through. */
export function positionOfInstance(instance: ProductFeature | undefined): AxisSystem {
  return instancesAlong(instance ? [instance] : []).reduce<AxisSystem>(
    (outer, { axisSystem }) => compose(outer, axisSystem),
    IDENTITY,
  );
}

function childOf(product: ProductFeature, name: string): ProductFeature {
  return seenThrough(
    product,
    findNamed(product.referenceProduct.children, name) ?? noSuchItem(product, name),
  );
}

/** For a label such as `Product1/Wheel.1/!Point.1`. It starts with the product itself, whatever name it gives that. */
export function findPlaced(product: ProductFeature, label: string): Placed {
  const [path = "", ...rest] = label.split("/!");
  if (rest.length === 0)
    invalidArgument(`${quote(label)} is not a label such as "Product1/Part1.1/!Point.1"`);
  const name = rest.join("/!");
  const lowest = path.split("/").slice(1).reduce(childOf, product);
  const instance = lowest.isInstance ? lowest : undefined;
  // The recorder names a whole component by its path again.
  const isWhole = ["", "/", `${path}/`].includes(name);
  return { feature: isWhole ? lowest : findInComponent(lowest, name), instance };
}

/** By a feature's name or path, or by a recorded name. */
export function findInComponent(component: ProductFeature, name: string): Feature {
  const { referenceProduct } = component;
  const { document } = referenceProduct;
  if (!(document instanceof PartModel))
    return findParameter(referenceProduct, name) ?? noSuchItem(component, name);
  if (isRecordedName(name)) return boundaryNamed(document.part, name);
  return lookUp(document.part, name, findByLabel) ?? noSuchItem(component, name);
}

export class PublicationFeature extends Feature {
  static override readonly since: number = 2;

  /** What it publishes, or another publication that it passes on. */
  declare target: Link;
  /** The instances from its product down to the target's. */
  declare path: readonly ProductFeature[];

  static {
    defineFeature(PublicationFeature, "Publication", {
      target: attr.link("Feature"),
      path: attr.links("Product"),
    });
  }

  publish({ feature, instance }: Placed): void {
    const owner = this.closest(ProductFeature);
    const instances = instancesAlong(instance ? [instance] : []);
    const path = instances.slice(
      instances.findLastIndex(({ referenceProduct }) => referenceProduct === owner) + 1,
    );
    if (feature.document !== (path.at(-1)?.referenceProduct ?? this).document) {
      invalidArgument(
        `${feature.name} is not in ${owner?.name}; name it with that product's CreateReferenceFromName`,
      );
    }
    this.target = feature;
    this.path = path.map(({ actual }) => actual);
  }

  /** What it finally publishes, as that is seen through a product. */
  valuationIn(product: ProductFeature): Placed {
    let instance = product;
    let target: Link = this;
    for (const seen = new Set<Feature>(); target instanceof PublicationFeature; target = target.target) {
      if (seen.has(target)) fail(`the publication ${this.name} leads back to itself`);
      seen.add(target);
      instance = target.path.reduce(seenThrough, instance);
    }
    if (!target) fail(`the publication ${this.name} has no element, or that was deleted`);
    return { feature: target, instance: instance.isInstance ? instance : undefined };
  }
}

/** The same publication in two instances gives two places, so scripts get it as a view. */
export class SeenPublication extends AutomationObject {
  constructor(
    readonly parent: PublicationList,
    readonly publication: PublicationFeature,
  ) {
    super();
  }

  get environment(): Environment {
    return this.publication.environment;
  }

  get name(): string {
    return this.publication.name;
  }

  override rename(name: string): void {
    if (name !== this.name) this.publication.name = this.parent.freeName(name);
  }

  [whyGone](): string | undefined {
    return whyDisconnected(this.publication);
  }
}

export class PublicationList extends ItemCollection<ProductFeature, SeenPublication> {
  readonly name = "Publications";
  readonly #views = new WeakMap<Feature, SeenPublication>();
  #known: { readonly layout: number; readonly items: readonly SeenPublication[] } | undefined;

  get items(): readonly SeenPublication[] {
    const { referenceProduct } = this.owner;
    requireRead(referenceProduct, "publications");
    const { layout } = referenceProduct.document.workspace;
    if (this.#known?.layout !== layout) {
      const publications = referenceProduct.applicationData.filter(
        (data) => data instanceof PublicationFeature,
      );
      this.#known = { layout, items: publications.map((publication) => this.#viewOf(publication)) };
    }
    return this.#known.items;
  }

  override find(name: string): SeenPublication | undefined {
    const found = findNamed(this.owner.referenceProduct.applicationData, name);
    if (found instanceof PublicationFeature) return this.#viewOf(found);
    return found && super.find(name);
  }

  freeName(name: string): string {
    return this.find(requireName(name)) ? fail(`${this.owner.name} already publishes ${quote(name)}`) : name;
  }

  add(name: string): SeenPublication {
    const { referenceProduct } = this.owner;
    const publication = referenceProduct.document.create(PublicationFeature, { name: this.freeName(name) });
    return this.#viewOf(referenceProduct.add("applicationData", publication));
  }

  #viewOf(publication: PublicationFeature): SeenPublication {
    const view = this.#views.get(publication) ?? new SeenPublication(this, publication);
    this.#views.set(publication, view);
    return view;
  }
}
