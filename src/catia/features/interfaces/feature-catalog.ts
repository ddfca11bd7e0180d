import { comInterface, type Extension, implement, method, out, property, t } from "#com";
import { Environment } from "#environment/environment.ts";
import { unlockDocument } from "#model/closing.ts";
import { saveChanges } from "#model/saving.ts";
import { FeatureCatalogModel } from "../model/custom-feature.ts";
import { createStartUp, FeatureCatalogs, lockOnce, startUpNamed } from "../model/startups.ts";
import { CATISpecObject } from "./spec-object.ts";

export class CATICatalog extends comInterface({
  name: "CATICatalog",
  backedBy: FeatureCatalogModel,
  doc: "A `.CATfct` file of startups. Its types belong to the package that the file is named after.",
}) {
  CreateSUInCatalog = method(
    "Makes a startup. With a supertype from an open catalog, it has that startup's attributes and values.",
    { name: t.string, lateType: t.string, superType: t.optional(t.string, "") },
    CATISpecObject,
  );
  RetrieveSU = method("A startup by its name, or else by its late type.", { name: t.string }, CATISpecObject);
}

export class CATCatalogFactoryServices extends comInterface({
  name: "CATCatalogFactoryServices",
  backedBy: FeatureCatalogs,
  doc: "Makes, opens and saves feature catalogs. One stays open until `CloseCatalog`.",
}) {
  CreateCatalog = method("Makes an empty catalog, which `SaveCatalog` writes to this path.", {
    path: t.string,
    catalog: out(CATICatalog),
  });
  OpenCatalog = method("Opens a catalog, unless it is open already.", {
    path: t.string,
    catalog: out(CATICatalog),
  });
  SaveCatalog = method("Saves a catalog.", { catalog: CATICatalog });
  CloseCatalog = method(
    "Closes a catalog, discarding unsaved changes. Instances open it again when they need it.",
    { catalog: CATICatalog },
  );
}

export class FeatureGlobals extends comInterface({
  name: "FeatureGlobals",
  backedBy: Environment,
  doc: "Feature catalogs.",
}) {
  CATCatalogFactoryServices = property("Makes, opens and saves feature catalogs.", CATCatalogFactoryServices);
}

export const featureCatalogExtensions: Extension[] = [
  implement(CATICatalog, FeatureCatalogModel, {
    CreateSUInCatalog: createStartUp,
    RetrieveSU: (catalog, { name }) => startUpNamed(catalog, name),
  }),

  implement(CATCatalogFactoryServices, FeatureCatalogs, {
    CreateCatalog: (catalogs, { path }) => catalogs.create(path),
    OpenCatalog: (catalogs, { path }) => catalogs.open(path),
    SaveCatalog(_, { catalog }) {
      saveChanges(catalog);
    },
    CloseCatalog: (_, { catalog }) => unlockDocument(lockOnce(catalog)),
  }),

  implement(FeatureGlobals, Environment, {
    CATCatalogFactoryServices: (environment) => environment.service(FeatureCatalogs),
  }),
];
