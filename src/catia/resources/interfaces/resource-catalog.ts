import {
  comInterface,
  constructible,
  type Extension,
  type Implementation,
  implement,
  method,
  out,
  t,
} from "#com";
import { Environment } from "#environment/environment.ts";
import { CatalogObject, parameterValues, sharedMembers } from "../model/catalog-object.ts";
import { substituteParameters } from "../model/parameters.ts";
import { Shelf } from "../model/shelf.ts";

class ResourceCatalog extends CatalogObject {}

export class CATRscCatalogStatics extends comInterface({
  name: "CATRscCatalogStatics",
  doc: "What both the class `CATRscCatalog` and its objects can do.",
}) {
  BuildResource = method(
    "Whether a resource was found, and its text or else the fallback. It loads the catalog if need be.",
    {
      name: t.string,
      key: t.string,
      text: out(t.string),
      params: parameterValues,
      fallback: t.optional(t.string, ""),
    },
    t.boolean,
  );
  UnloadRscCatalog = sharedMembers.unload;
  GetError = sharedMembers.error;
}

export class CATRscCatalog extends comInterface({
  name: "CATRscCatalog",
  base: CATRscCatalogStatics,
  backedBy: ResourceCatalog,
  doc: "A `.CATRsc` file: keys, and texts that are not translated, such as the names of icons.",
}) {
  LoadRscCatalog = sharedMembers.load;
  GetCatalogRsc = method(
    "Whether the loaded catalog has a key, and its text with the parameters filled in.",
    { key: t.string, text: out(t.string), params: parameterValues },
    t.boolean,
  );
  GetCatalogKeys = sharedMembers.keys;
}

export class ResourceGlobals extends comInterface({
  name: "ResourceGlobals",
  doc: "The class of resource catalogs.",
}) {
  CATRscCatalog = constructible(
    "An empty resource catalog, or a copy of another.",
    { original: t.optional(CATRscCatalog) },
    CATRscCatalog,
    CATRscCatalogStatics,
  );
}

function resourceShelf(environment: Environment): Shelf {
  return Shelf.of(environment, ".CATRsc");
}

function answer(
  text: string | undefined,
  params: readonly (string | number)[],
  fallback = "",
): { result: boolean; text: string } {
  return text === undefined
    ? { result: false, text: fallback }
    : { result: true, text: substituteParameters(text, params) };
}

function statics<Self>(shelfOf: (self: Self) => Shelf): Implementation<typeof CATRscCatalogStatics, Self> {
  return {
    BuildResource: (self, { name, key, params, fallback }) =>
      answer(shelfOf(self).fetch({ name }, key), params, fallback),
    UnloadRscCatalog: (self, { name }) => shelfOf(self).unload(name),
    GetError: (self) => shelfOf(self).error,
  };
}

export const resourceCatalogExtensions: Extension[] = [
  implement(ResourceGlobals, Environment, {
    CATRscCatalog: (environment, { original }) =>
      new ResourceCatalog(resourceShelf(environment), original?.catalog),
  }),
  implement(CATRscCatalog, ResourceCatalog, {
    LoadRscCatalog: (self, request) => self.load(request),
    GetCatalogRsc: (self, { key, params }) => answer(self.lookUp(key), params),
    GetCatalogKeys: (self) => self.listKeys(),
  }),
  implement(CATRscCatalogStatics, Environment, statics(resourceShelf)),
  implement(
    CATRscCatalogStatics,
    ResourceCatalog,
    statics(({ shelf }: ResourceCatalog) => shelf),
  ),
];
