import { AnyObject, sessionOf, someObject } from "#catia/automation/interfaces/any-object.ts";
import { findBelow, noSuchItem, serviceOf } from "#catia/automation/model/names.ts";
import { Document } from "#catia/documents/interfaces/document.ts";
import { Parameters } from "#catia/knowledge/interfaces/parameters/parameters.ts";
import { Relations } from "#catia/knowledge/interfaces/relations/relations.ts";
import { ParameterList, UserPropertyList } from "#catia/knowledge/model/parameters/parameter-lists.ts";
import { RelationList } from "#catia/knowledge/model/relations/relation-lists.ts";
import {
  type Backing,
  comInterface,
  type Extension,
  fail,
  gap,
  implement,
  method,
  type NamedInterfaces,
  notImplemented,
  property,
  quote,
  refine,
  settable,
  t,
} from "#com";
import type { ModelDocument } from "#model/document.ts";
import { requireRead } from "#model/unread.ts";
import { referencesBelow, renameProduct, requireName, updateProduct } from "../model/assembly.ts";
import { BomSettings, writeBom } from "../model/bom/report.ts";
import { CatFileType, CatWorkModeType, productSource } from "../model/enumerations.ts";
import {
  geometryFor,
  ProductFeature,
  ProductModel,
  SHAPES,
  technologicalObjectOf,
} from "../model/product-feature.ts";
import { partNumberOf } from "../model/unopened-parts.ts";
import { Analyze, ProductAnalysis } from "./analyze.ts";
import { Move, Position, ProductPosition } from "./position.ts";
import { ComponentList, Products } from "./products.ts";

const ONE_SHAPE = "a product's only shape is its part document, which is always active";

export class Product extends comInterface({
  name: "Product",
  base: AnyObject,
  iid: "180c7aa4-5b43-11d1-a124-080009dca4ae",
  backedBy: ProductFeature,
  pycatia: {
    DescriptionRef: "description_reference",
    DescriptionInst: "description_instance",
    Connections: "constraints",
  },
  doc: "A part or an assembly: a reference, or one instance of it. The reference's properties can be read and assigned through any instance.",
}) {
  PartNumber = settable("The reference's part number, which is also its name.", t.string);
  Revision = settable("The reference's revision.", t.string);
  Definition = settable("The reference's definition.", t.string);
  Nomenclature = settable("What the reference is commonly called.", t.string);
  Source = settable("Whether the reference is made or bought.", productSource);
  DescriptionRef = settable("The reference's description.", t.string);
  DescriptionInst = settable("This instance's own description.", t.string);
  ReferenceProduct = property("The reference of an instance, or else the product itself.", Product);
  Products = property("Its components; none for a part.", Products);
  Position = property("Where this instance stands in its assembly.", Position);
  Move = property("Moves this instance.", Move);
  UserRefProperties = property("The properties that users have added to the reference.", Parameters);
  Parameters = property("The parameters of the reference and of all that it holds.", Parameters);
  Relations = property("The relations of the reference and of all that it holds.", Relations);
  Update = method(
    "Brings it up to date, with its components at every depth, and places them by their constraints.",
  );
  Connections = method(
    "Its constraints, for the type `CATIAConstraints`.",
    { type: t.string },
    t.named("Constraints"),
  );
  Analyze = property("Its mass, volume and inertia.", Analyze);
  ExtractBOM = method(
    "Writes its bill of materials: a table for each assembly, then the totals of all parts.",
    { fileType: CatFileType, path: t.string },
  );
  ApplyWorkMode = method(
    "`DESIGN_MODE` loads the documents of all its components now. In the other modes each loads when first needed.",
    { mode: CatWorkModeType },
  );
  GetTechnologicalObject = method(
    "An application's view of the product, such as `SchematicRoot`.",
    { name: t.string },
    t.typed(someObject, {
      chosenBy: {
        parameter: "name",
        cases: {
          '"SchematicRoot"': "SchematicRoot",
          '"DexpiReport"': "DexpiReport",
          '"CATAnnotationSets"': "AnnotationSets",
          '"Inertia"': "Inertia",
          '"UserSurfaces"': "UserSurfaces",
        },
      },
    }),
  );
  HasAMasterShapeRepresentation = method("Whether it stands for a part document.", {}, t.boolean);
  GetMasterShapeRepresentation = method("Its part document.", { load: t.optional(t.boolean) }, Document);
  GetMasterShapeRepresentationPathName = method("The full name of its part document.", {}, t.string);
  GetNumberOfShapes = method("1 if it stands for a part document, else 0.", {}, t.long);
  ActivateDefaultShape = method("Loads its document, if that is not loaded yet.");

  CreateReferenceFromName = method(
    "A reference to geometry in a component, by a label such as `Product1/Part1.1/!Point.1`.",
    { label: t.string },
    t.named("Reference"),
  );
  Publications = property("The public names of its geometry and parameters.", t.named("Publications"));
  GetLinkToExternalObject = gap("it links to an object of Windows OLE");
  shapes = gap(
    ONE_SHAPE,
    `AddShapeRepresentation RemoveShapeRepresentation HasShapeRepresentation GetShapeRepresentation
    AddMasterShapeRepresentation RemoveMasterShapeRepresentation DesactivateDefaultShape ActivateShape
    DesactivateShape GetAllShapesNames GetActiveShapeName GetDefaultShapeName GetShapePathName`,
  );
}

export class ProductDocument extends comInterface({
  name: "ProductDocument",
  base: Document,
  iid: "c9090bfc-5b42-11d1-a124-080009dca4ae",
  backedBy: ProductModel,
  doc: "A document that holds an assembly or a schematic.",
}) {
  Product = property("The root product.", Product);
}

function hasShape({ referenceProduct }: ProductFeature): boolean {
  requireRead(referenceProduct, SHAPES);
  return referenceProduct.document.type.name === "Part";
}

function shapeOf(product: ProductFeature): ModelDocument {
  return hasShape(product)
    ? product.referenceProduct.document
    : fail(`${product.name} stands for no part document`);
}

export const productExtensions: Extension[] = [
  implement(ProductDocument, ProductModel, { Product: "root" }),

  implement(Product, ProductFeature, {
    PartNumber: {
      get: partNumberOf,
      set(product, partNumber) {
        product.partNumber = requireName(partNumber);
      },
    },
    Revision: "revision",
    Definition: "definition",
    Nomenclature: "nomenclature",
    Source: "source",
    DescriptionRef: "descriptionRef",
    DescriptionInst: "descriptionInst",
    ReferenceProduct: "referenceProduct",
    Products: (product) => ComponentList.of(product),
    Position: (product) => ProductPosition.of(product),
    Move: (product) => ProductPosition.of(product),
    Analyze: (product) => ProductAnalysis.of(product),
    UserRefProperties: ({ referenceProduct }) => UserPropertyList.of(referenceProduct),
    Parameters: ({ referenceProduct }) => ParameterList.of(referenceProduct),
    Relations: ({ referenceProduct }) => RelationList.of(referenceProduct),

    Update: (product) => updateProduct(product.referenceProduct),
    Connections(product, { type }) {
      if (type !== "CATIAConstraints")
        notImplemented(`a product has only "CATIAConstraints", and no ${quote(type)}`);
      return technologicalObjectOf(product, "Constraints") as Backing<NamedInterfaces["Constraints"]>;
    },
    ExtractBOM(product, { fileType, path }) {
      if (fileType === "catFileTypeMotif") notImplemented("Motif is a format for a window; use text or HTML");
      const { columns } = BomSettings.of(sessionOf(product));
      writeBom(product, path, fileType === "catFileTypeHTML" ? "HTML" : "TXT", columns);
    },
    ApplyWorkMode(product, { mode }) {
      if (mode === "DESIGN_MODE") referencesBelow(product.referenceProduct);
    },
    Publications: (product) =>
      geometryFor(product).publicationsOf(product) as Backing<NamedInterfaces["Publications"]>,
    CreateReferenceFromName: (product, { label }) =>
      geometryFor(product).referenceIn(product, label) as Backing<NamedInterfaces["Reference"]>,
    GetTechnologicalObject: (product, { name }) => technologicalObjectOf(product, name),

    HasAMasterShapeRepresentation: hasShape,
    GetMasterShapeRepresentation: shapeOf,
    GetMasterShapeRepresentationPathName: (product) => shapeOf(product).fullName,
    GetNumberOfShapes: (product) => Number(hasShape(product)),
    ActivateDefaultShape: (product) => void product.referenceProduct,
  }),

  refine(AnyObject, ProductFeature, {
    Name: { get: (product) => product.name, set: renameProduct },
    Parent: ({ father, assembly, document }) =>
      assembly && father instanceof ProductFeature ? ComponentList.of(father) : document,
    GetItem(product, { name }) {
      const components = ComponentList.of(product);
      if (components.find(name)) return components.item(name);
      if (name === "BillOfMaterial") return BomSettings.of(sessionOf(product));
      return (
        serviceOf(product, name) ??
        findBelow(product.actual, name) ??
        findBelow(product.referenceProduct, name) ??
        noSuchItem(product, name)
      );
    },
  }),
];

declare module "#com" {
  interface NamedInterfaces {
    Product: typeof Product;
  }
}
