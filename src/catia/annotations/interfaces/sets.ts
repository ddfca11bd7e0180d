import { AnyObject } from "#catia/automation/interfaces/any-object.ts";
import { Collection, itemAccess } from "#catia/automation/interfaces/collection.ts";
import { ItemCollection } from "#catia/automation/model/item-collection.ts";
import { Product } from "#catia/product/interfaces/product.ts";
import { ProductFeature } from "#catia/product/model/product-feature.ts";
import {
  comInterface,
  type Extension,
  enumeration,
  enumerator,
  fail,
  gap,
  implement,
  invalidArgument,
  method,
  property,
  quote,
  refine,
  settable,
  t,
} from "#com";
import {
  type Annotated,
  AnnotationFeature,
  AnnotationSetFeature,
  annotatedOf,
  holderOf,
  setsOf,
} from "../model/annotation.ts";
import { SetFactory } from "../model/factory.ts";
import { Annotation } from "./annotation.ts";
import { AnnotationFactory } from "./factory.ts";
import { NEEDS_TOLERANCES, NEEDS_VIEWS } from "./kinds.ts";

const NOT_COPIED = "a set of annotations cannot be copied to another part";

export const CatAnnotationSetType = enumeration("CatAnnotationSetType", [
  "catAnnotationSetStandard",
  "catAnnotationSetLight",
  "catAnnotationSetResult",
]);

class SetAnnotations extends ItemCollection<AnnotationSetFeature, AnnotationFeature> {
  readonly name = "Annotations";

  get items(): readonly AnnotationFeature[] {
    return this.owner.annotations;
  }

  add({ name, father }: AnnotationFeature): void {
    if (father !== this.owner)
      fail(`${name} belongs to another set; make a new annotation with this set's factory`);
  }
}

/** A script's own list, which no document holds. */
class LooseAnnotations extends SetAnnotations {
  readonly #items: AnnotationFeature[] = [];

  override get items(): readonly AnnotationFeature[] {
    return this.#items;
  }

  override add(annotation: AnnotationFeature): void {
    this.#items.push(annotation);
  }
}

export class SetCollection extends ItemCollection<Annotated, AnnotationSetFeature> {
  readonly name = "AnnotationSets";

  get items(): readonly AnnotationSetFeature[] {
    return setsOf(this.owner);
  }
}

export class Annotations extends comInterface({
  name: "Annotations",
  base: Collection,
  iid: "bf6a77d6-a0ce-11d3-9c94-0008c725d79e",
  backedBy: SetAnnotations,
  doc: "The annotations of a set, or a list of a script's own.",
}) {
  Item = method("An annotation by position or by name.", { index: t.index }, Annotation);
  Item2 = method("As `Item`.", { index: t.index }, Annotation);
  _NewEnum = enumerator(Annotation);
  Add = method("Adds an annotation to a list from `AnEmptyAnnotationsList`.", { annotation: Annotation });
}

export class AnnotationSet extends comInterface({
  name: "AnnotationSet",
  base: AnyObject,
  iid: "4869ba2a-9dd5-11d3-9c94-0008c725d79e",
  backedBy: AnnotationSetFeature,
  pycatia: { AnnotationSetPupose: "annotation_set_purpose", AnnotationFactory2: "annotation_factory_2" },
  doc: "The annotations of a part or an assembly.",
}) {
  Annotations = property("Its annotations.", Annotations);
  AnnotationFactory = property("Makes annotations in it.", AnnotationFactory);
  AnEmptyAnnotationsList = property("A new list for the script to fill.", Annotations);
  Standard = property("`ISO`, `ANSI` or `JIS`.", t.string);
  KindOfSet = property("`Part` or `Product`.", t.string);
  SwitchOn = settable("Whether it is shown.", t.boolean);
  AnnotationSetType = property("Every set here is a standard one.", CatAnnotationSetType);
  AnnotationSetPupose = property("Every set here is an `FTA_EngineeringSet`.", t.string);

  AnnotationFactory2 = gap("use AnnotationFactory");
  ReadISODefaultProperties = gap(NEEDS_TOLERANCES);
  views = gap(NEEDS_VIEWS, "TPSViews TPSGeometryFactory ActiveView Captures CaptureFactory");
  GlobalCopySetTo = gap(NOT_COPIED);
  GlobalCopySetToWithTransformation = gap(NOT_COPIED);
  ApplyViewReUseWhenCopySetTo = gap(NOT_COPIED);
  ApplyResultWithLinkWhenCopySetTo = gap(NOT_COPIED);
}

export class AnnotationSets extends comInterface({
  name: "AnnotationSets",
  base: Collection,
  iid: "bd8fdc70-9b60-11d3-9c94-0008c725d79e",
  backedBy: SetCollection,
  doc: "The annotation sets of a part or an assembly.",
}) {
  Item = method("A set by position or by name.", { index: t.index }, AnnotationSet);
  _NewEnum = enumerator(AnnotationSet);
  Add = method(
    "A new set for a standard such as `ISO`, `ISO_3D`, `ASME` or `JIS`.",
    { standard: t.string },
    AnnotationSet,
  );
  AddInAProduct = method("As `Add`, in a product.", { product: Product, standard: t.string }, AnnotationSet);
  LoadAnnotationSetsList = method("Macros call this before they read the sets, which are always loaded.");
}

/** The name of a standard's file says which international standard it follows. */
function parentStandard(name: string): AnnotationSetFeature["standard"] {
  if (/ANSI|ASME/i.test(name)) return "ANSI";
  if (/JIS/i.test(name)) return "JIS";
  return /ISO|^$/i.test(name)
    ? "ISO"
    : invalidArgument(`${quote(name)} is not one of the standards ISO, ANSI, ASME and JIS`);
}

function addSet(holder: Annotated, standard: string): AnnotationSetFeature {
  const { document } = holder;
  const values = { name: document.nextName("Annotation Set"), standard: parentStandard(standard) };
  return holder.add("applicationData", document.create(AnnotationSetFeature, values));
}

export const setExtensions: Extension[] = [
  implement(Annotations, SetAnnotations, {
    ...itemAccess,
    Item2: itemAccess.Item,
    Add: (list, { annotation }) => list.add(annotation),
  }),
  implement(AnnotationSet, AnnotationSetFeature, {
    Annotations: (set) => SetAnnotations.of(set),
    AnnotationFactory: (set) => SetFactory.of(set),
    AnEmptyAnnotationsList: (set) => new LooseAnnotations(set),
    Standard: "standard",
    KindOfSet: ({ father }) => (father instanceof ProductFeature ? "Product" : "Part"),
    SwitchOn: {
      get: ({ graphics }) => !graphics.hidden,
      set: (set, isOn) => set.restyle({ hidden: isOn ? undefined : true }),
    },
    AnnotationSetType: () => "catAnnotationSetStandard",
    AnnotationSetPupose: () => "FTA_EngineeringSet",
  }),
  implement(AnnotationSets, SetCollection, {
    ...itemAccess,
    Add: ({ owner }, { standard }) => addSet(owner, standard),
    AddInAProduct: (_, { product, standard }) => addSet(annotatedOf(product), standard),
    LoadAnnotationSetsList() {},
  }),
  refine(AnyObject, AnnotationSetFeature, { Parent: (set) => SetCollection.of(holderOf(set)) }),
  refine(AnyObject, AnnotationFeature, {
    Parent: ({ father, document }) =>
      father instanceof AnnotationSetFeature ? SetAnnotations.of(father) : document,
  }),
];

declare module "#com" {
  interface NamedInterfaces {
    AnnotationSets: typeof AnnotationSets;
  }
}
