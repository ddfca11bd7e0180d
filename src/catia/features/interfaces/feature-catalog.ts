import {
  comInterface,
  didYouMean,
  type Extension,
  fail,
  implement,
  invalidArgument,
  method,
  out,
  property,
  quote,
  t,
} from "#com";
import { Environment } from "#environment/environment.ts";
import { lockDocument, unlockDocument } from "#model/closing.ts";
import { findNamed } from "#model/feature.ts";
import { relocate, saveChanges } from "#model/saving.ts";
import { Workspace } from "#model/workspace.ts";
import { CustomFeature, FeatureCatalogModel, featureCatalogType } from "../model/custom-feature.ts";
import { synchronize } from "../model/instances.ts";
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

export class FeatureGlobals extends comInterface({ name: "FeatureGlobals", doc: "Feature catalogs." }) {
  CATCatalogFactoryServices = property("Makes, opens and saves feature catalogs.", CATCatalogFactoryServices);
}

class FeatureCatalogs {
  readonly workspace: Workspace;

  constructor(environment: Environment) {
    this.workspace = environment.service(Workspace);
  }
}

function withSuffix(path: string): string {
  return /\.CATfct$/i.test(path) ? path : `${path}.CATfct`;
}

/** A script holds a catalog by one lock, so that closing a document that uses it leaves it open. */
function held(catalog: FeatureCatalogModel): FeatureCatalogModel {
  if (catalog.locks === 0) lockDocument(catalog);
  return catalog;
}

function startUpOfType({ root }: FeatureCatalogModel, lateType: string): CustomFeature | undefined {
  return root.startUps.find(({ typeNames }) => typeNames[0] === lateType);
}

function superStartUp(catalog: FeatureCatalogModel, superType: string): CustomFeature | undefined {
  const open = catalog.workspace.documents.filter((document) => document instanceof FeatureCatalogModel);
  const found = [catalog, ...open].map((each) => startUpOfType(each, superType)).find(Boolean);
  if (!found)
    catalog.environment.run.warn(
      `no open catalog has the supertype ${superType}, so it passes on no attributes`,
    );
  return found;
}

function createStartUp(
  catalog: FeatureCatalogModel,
  name: string,
  lateType: string,
  superType: string,
): CustomFeature {
  if (name === "" || lateType === "") invalidArgument("a startup needs a name and a late type");
  if (findNamed(catalog.root.startUps, name))
    fail(`${catalog.name} already has a startup called ${quote(name)}`);
  if (startUpOfType(catalog, lateType)) fail(`${catalog.name} already has a startup of the type ${lateType}`);

  const base = superType === "" ? undefined : superStartUp(catalog, superType);
  const superTypes = base?.typeNames ?? (superType === "" ? [] : [superType]);
  if (superTypes.includes(lateType)) invalidArgument(`${lateType} cannot be its own supertype`);
  const startUp = catalog.create(CustomFeature, {
    name,
    internalName: name,
    typeNames: [lateType, ...superTypes],
  });
  if (base) startUp.reference = base;
  synchronize(startUp);
  return catalog.root.add("startUps", startUp);
}

export const featureCatalogExtensions: Extension[] = [
  implement(CATICatalog, FeatureCatalogModel, {
    CreateSUInCatalog: (catalog, { name, lateType, superType }) =>
      createStartUp(catalog, name, lateType, superType),
    RetrieveSU(catalog, { name }) {
      const { startUps } = catalog.root;
      const advice = (): string =>
        didYouMean(
          name,
          startUps.map((startUp) => startUp.name),
        );
      return (
        findNamed(startUps, name) ??
        startUpOfType(catalog, name) ??
        fail(`${catalog.name} has no startup ${quote(name)}${advice()}`)
      );
    },
  }),

  implement(CATCatalogFactoryServices, FeatureCatalogs, {
    CreateCatalog({ workspace }, { path }) {
      const { files } = workspace.environment.run;
      const realPath = files.resolve(withSuffix(path));
      files.access.requireWrite(realPath);
      if (workspace.findByPath(realPath))
        fail(`${quote(path)} is open; use OpenCatalog to add to it, or CloseCatalog first`);
      const catalog = workspace.create(featureCatalogType) as FeatureCatalogModel;
      relocate(catalog, realPath);
      return held(catalog);
    },
    OpenCatalog({ workspace }, { path }) {
      const catalog = workspace.open(
        workspace.environment.run.files.kindOf(path) === "file" ? path : withSuffix(path),
      );
      return catalog instanceof FeatureCatalogModel
        ? held(catalog)
        : fail(`${catalog.name} is not a feature catalog`);
    },
    SaveCatalog(_, { catalog }) {
      saveChanges(catalog);
    },
    CloseCatalog: (_, { catalog }) => unlockDocument(held(catalog)),
  }),

  implement(FeatureGlobals, Environment, {
    CATCatalogFactoryServices: (environment) => environment.service(FeatureCatalogs),
  }),
];
