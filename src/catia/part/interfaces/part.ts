import { AnyObject, someObject } from "#catia/automation/interfaces/any-object.ts";
import { noSuchItem, serviceOf } from "#catia/automation/model/names.ts";
import { Document } from "#catia/documents/interfaces/document.ts";
import { someFeature } from "#catia/knowledge/interfaces/parameters/parameter.ts";
import { Parameters } from "#catia/knowledge/interfaces/parameters/parameters.ts";
import { Relations } from "#catia/knowledge/interfaces/relations/relations.ts";
import { ParameterList } from "#catia/knowledge/model/parameters/parameter-lists.ts";
import { RelationList } from "#catia/knowledge/model/relations/relation-lists.ts";
import { Product } from "#catia/product/interfaces/product.ts";
import { requireName } from "#catia/product/model/assembly.ts";
import { appliedMaterialOf, densityOf } from "#catia/product/model/density.ts";
import { technologicalObjectOf } from "#catia/product/model/product-feature.ts";
import {
  type Backing,
  comInterface,
  type Extension,
  gap,
  implement,
  invalidArgument,
  method,
  type NamedInterfaces,
  notImplemented,
  property,
  quote,
  refine,
  settable,
  t,
} from "#com";
import { requireRead } from "#model/unread.ts";
import { isUpToDate, update } from "#model/update.ts";
import { boundaryNamed, placeholderOf } from "../model/boundaries/boundary.ts";
import { isRecordedName } from "../model/boundaries/names.ts";
import { requireSameDocument } from "../model/construction.ts";
import { PartFeature, PartModel } from "../model/part-feature.ts";
import { isInactive, setActivity } from "../model/tree/activity.ts";
import { findByLabel, lookUp } from "../model/tree/finding.ts";
import { AxisSystemList, BodyList, OrderedSetList, SetList } from "../model/tree/lists.ts";
import { mainBodyOf } from "../model/tree/origin.ts";
import { InstanceMaker } from "../model/user-features/instantiation.ts";
import { Factory } from "./factory.ts";
import { HybridShapeFactory, ShapeMaker } from "./hybrid-shapes/factory.ts";
import { AxisSystems, Origin, OriginElements } from "./origin.ts";
import { referenced } from "./reference.ts";
import { ShapeFactory, SolidMaker } from "./solids/factory.ts";
import { Bodies, Body, HybridBodies, OrderedGeometricalSets, USE_HYBRID_SHAPES } from "./tree.ts";

export class Part extends comInterface({
  name: "Part",
  base: AnyObject,
  iid: "d402d912-39a4-11d1-a26c-0000f87546fd",
  backedBy: PartFeature,
  pycatia: { Inactivate: "inactivate", CreateReferenceFromBRepName: "create_reference_from_b_rep_name" },
  doc: "A part's bodies, sets and parameters. Its name is its product's part number.",
}) {
  HybridBodies = property("Its geometrical sets.", HybridBodies);
  MainBody = settable("Its main body, at first `PartBody`.", Body);
  Bodies = property("Its bodies, with those in boolean operations.", Bodies);
  OrderedGeometricalSets = property("Its ordered sets.", OrderedGeometricalSets);
  OriginElements = property("Its three planes.", OriginElements);
  Density = property("In kg/m³: that of its material, or else of its main body's, or else 1000.", t.double);
  HybridShapeFactory = property("The factory of wireframe and surfaces.", HybridShapeFactory);
  ShapeFactory = property("The factory of solid features.", ShapeFactory);
  Parameters = property(
    "Every parameter in it, those of its shapes and its user properties included.",
    Parameters,
  );
  Relations = property("Its formulas, rules, checks and design tables.", Relations);
  AnnotationSets = property("Its sets of annotations.", t.named("AnnotationSets"));
  UserSurfaces = property("The geometry that its annotations are attached to.", t.named("UserSurfaces"));
  InWorkObject = settable(
    "Where new features go: after this one, or into it. Until the part has a body, it is the part itself.",
    t.typed(someFeature, { output: "AnyObject" }),
  );
  FindObjectByName = method(
    "A body, set, shape, sketch, user feature, parameter or relation, or `null`.",
    { name: t.string },
    t.nullable(someObject),
  );
  CreateReferenceFromObject = method("A reference to a feature.", { feature: referenced }, referenced);
  CreateReferenceFromGeometry = method(
    "The same as `CreateReferenceFromObject`.",
    { feature: referenced },
    referenced,
  );
  CreateReferenceFromName = method(
    "A reference by a name, a path such as `Set/Point.1`, or a recorded name. An empty name gives a reference to nothing.",
    { label: t.string },
    referenced,
  );
  CreateReferenceFromBRepName = method(
    "A reference to a face, an edge or a vertex by its recorded name, in the shape that a feature leaves.",
    { label: t.string, context: t.nullable(referenced) },
    referenced,
  );
  Update = method("Evaluates the relations and builds the shapes that are out of date.");
  UpdateObject = method("Brings one feature up to date, with all that it is built from.", {
    feature: referenced,
  });
  IsUpToDate = method(
    "Whether an update of a feature, or of the part, has nothing to do.",
    { feature: referenced },
    t.boolean,
  );
  Inactivate = method("Makes updates skip a shape, a relation or the shapes of a set.", {
    feature: referenced,
  });
  Activate = method("Undoes `Inactivate`.", { feature: referenced });
  IsInactive = method("Whether updates skip it.", { feature: referenced }, t.boolean);
  GetCustomerFactory = method(
    "A factory by name: `InstanceFactory` or `HybridShapeFactory`.",
    { name: t.string },
    t.typed(Factory, {
      chosenBy: {
        parameter: "name",
        cases: { '"InstanceFactory"': "InstanceFactory", '"HybridShapeFactory"': "HybridShapeFactory" },
      },
    }),
  );

  Constraints = gap("only sketches and assemblies have constraints");
  AxisSystems = property("Its axis systems.", AxisSystems);
  GeometricElements = gap(USE_HYBRID_SHAPES);
}

export class PartDocument extends comInterface({
  name: "PartDocument",
  base: Document,
  iid: "818c8b33-806b-0000-0280-030d3b000000",
  backedBy: PartModel,
  doc: "A document that holds a part.",
}) {
  Part = property("The part.", Part);
  Product = property("The part as a product, with its part number and properties.", Product);
}

function annotationObject(part: PartFeature, name: string): object {
  requireRead(part, "annotations");
  return technologicalObjectOf(part.document.root, name);
}

export const partExtensions: Extension[] = [
  implement(PartDocument, PartModel, { Part: "part", Product: "root" }),
  implement(Part, PartFeature, {
    HybridBodies: (part) => SetList.of(part),
    MainBody: {
      get: mainBodyOf,
      set(part, body) {
        if (body.father !== part)
          invalidArgument(`${body.name} is not one of the top bodies of ${part.name}`);
        part.mainBody = body;
      },
    },
    Bodies: (part) => BodyList.of(part),
    OrderedGeometricalSets: (part) => OrderedSetList.of(part),
    OriginElements: (part) => Origin.of(part),
    AxisSystems: (part) => AxisSystemList.of(part),
    HybridShapeFactory: (part) => ShapeMaker.of(part),
    Density: (part) => appliedMaterialOf(part)?.density ?? densityOf(part.mainBody ?? part),
    ShapeFactory: (part) => SolidMaker.of(part),
    Parameters: ({ document }) => ParameterList.of(document.root),
    Relations: ({ document }) => RelationList.of(document.root),
    AnnotationSets: (part) =>
      annotationObject(part, "CATAnnotationSets") as Backing<NamedInterfaces["AnnotationSets"]>,
    UserSurfaces: (part) =>
      annotationObject(part, "UserSurfaces") as Backing<NamedInterfaces["UserSurfaces"]>,
    InWorkObject: {
      get(part) {
        if (!part.inWork) requireRead(part, "object in work");
        return part.inWork ?? part.mainBody ?? part;
      },
      set(part, feature) {
        requireSameDocument(feature, part);
        part.inWork = feature;
      },
    },
    FindObjectByName: (part, { name }) => lookUp(part, name) ?? null,
    CreateReferenceFromObject: (_, { feature }) => feature,
    CreateReferenceFromGeometry: (_, { feature }) => feature,
    CreateReferenceFromName(part, { label }) {
      if (label === "") return placeholderOf(part);
      if (isRecordedName(label)) return boundaryNamed(part, label);
      return lookUp(part, label, findByLabel) ?? noSuchItem(part, label);
    },
    CreateReferenceFromBRepName: (part, { label, context }) =>
      boundaryNamed(part, label, context ?? undefined),
    Update: (part) => void update(part),
    UpdateObject: (_, { feature }) => void update(feature),
    IsUpToDate: (_, { feature }) => isUpToDate(feature),
    Inactivate: (_, { feature }) => setActivity(feature, false),
    Activate: (_, { feature }) => setActivity(feature, true),
    IsInactive: (_, { feature }) => isInactive(feature),
    GetCustomerFactory(part, { name }) {
      const factory = [InstanceMaker.of(part), ShapeMaker.of(part)].find((known) => known.name === name);
      return (
        factory ?? notImplemented(`a part has InstanceFactory and HybridShapeFactory, but no ${quote(name)}`)
      );
    },
  }),
  refine(AnyObject, PartFeature, {
    Parent: "document",
    Name: {
      get: ({ name }) => name,
      set(part, name) {
        part.name = requireName(name);
      },
    },
    GetItem: (part, { name }) => serviceOf(part, name) ?? lookUp(part, name) ?? noSuchItem(part, name),
  }),
];
