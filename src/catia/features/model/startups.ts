// Feature catalogs and the startups in them.
import { didYouMean, fail, invalidArgument, quote } from "#com";
import type { Environment } from "#environment/environment.ts";
import { lockDocument } from "#model/closing.ts";
import { findNamed } from "#model/feature.ts";
import { relocate } from "#model/saving.ts";
import { Workspace } from "#model/workspace.ts";
import { CustomFeature, FeatureCatalogModel, featureCatalogType } from "./custom-feature.ts";
import { synchronize } from "./instances.ts";

export class FeatureCatalogs {
  constructor(private readonly environment: Environment) {}

  create(path: string): FeatureCatalogModel {
    const workspace = this.environment.service(Workspace);
    const { files } = this.environment.run;
    const realPath = files.resolve(withSuffix(path));
    files.access.requireWrite(realPath);
    if (workspace.findByPath(realPath))
      fail(`${quote(path)} is open; use OpenCatalog to add to it, or CloseCatalog first`);
    const catalog = workspace.create(featureCatalogType) as FeatureCatalogModel;
    relocate(catalog, realPath);
    return lockOnce(catalog);
  }

  open(path: string): FeatureCatalogModel {
    const exists = this.environment.run.files.kindOf(path) === "file";
    const catalog = this.environment.service(Workspace).open(exists ? path : withSuffix(path));
    if (!(catalog instanceof FeatureCatalogModel)) fail(`${catalog.name} is not a feature catalog`);
    return lockOnce(catalog);
  }
}

function withSuffix(path: string): string {
  return /\.CATfct$/i.test(path) ? path : `${path}.CATfct`;
}

/** A script holds a catalog by one lock, so that closing a document that uses it leaves it open. */
export function lockOnce(catalog: FeatureCatalogModel): FeatureCatalogModel {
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

export function createStartUp(
  catalog: FeatureCatalogModel,
  { name, lateType, superType }: Record<"name" | "lateType" | "superType", string>,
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

/** By its name, or else by its late type. */
export function startUpNamed(catalog: FeatureCatalogModel, name: string): CustomFeature {
  const found = findNamed(catalog.root.startUps, name) ?? startUpOfType(catalog, name);
  if (found) return found;
  const names = catalog.root.startUps.map((startUp) => startUp.name);
  return fail(`${catalog.name} has no startup ${quote(name)}${didYouMean(name, names)}`);
}
