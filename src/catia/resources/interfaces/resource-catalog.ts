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
import { CatalogLoader } from "../model/catalog-loader.ts";
import { ResourceCatalog, substituteParameters } from "../model/catalogs.ts";

/** The values for `/P1`, `/P2` and so on. */
export const parameterValues = t.optional(t.array(t.oneOf(t.string, t.double)), []);

/** The members that resource and message catalogs declare alike. */
export const sharedMembers = {
  load: method(
    "Loads a catalog from the folders of `searchPath`, or else of `CATMsgCatalogPath`. False if it is missing or faulty.",
    { name: t.string, searchPath: t.optional(t.string) },
    t.boolean,
  ),
  unload: method(
    "Forgets a catalog, so that its file is read again. False if it was not loaded.",
    { name: t.string },
    t.boolean,
  ),
  error: method("What went wrong in the latest load or look-up, or an empty string.", {}, t.string),
  keys: method(
    "How many keys there are, and the keys in the order of the file.",
    { keys: out(t.array(t.string)) },
    t.long,
  ),
};

export class CATRscCatalogStatics extends comInterface({
  name: "CATRscCatalogStatics",
  backedBy: [Environment, ResourceCatalog],
  doc: "What both the class `CATRscCatalog` and its objects can do.",
}) {
  BuildResource = method(
    "Whether a resource was found, and its text or else the fallback. It loads the catalog if needed.",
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
  backedBy: Environment,
  doc: "The class of resource catalogs.",
}) {
  CATRscCatalog = constructible(
    "An empty resource catalog, or a copy of another.",
    { original: t.optional(CATRscCatalog) },
    CATRscCatalog,
    CATRscCatalogStatics,
  );
}

function loaderOf(self: Environment | ResourceCatalog): CatalogLoader {
  return self instanceof Environment ? CatalogLoader.of(self, ".CATRsc") : self.loader;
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

const statics: Implementation<typeof CATRscCatalogStatics, Environment | ResourceCatalog> = {
  BuildResource: (self, { name, key, params, fallback }) =>
    answer(loaderOf(self).fetch({ name }, key), params, fallback),
  UnloadRscCatalog: (self, { name }) => loaderOf(self).unload(name),
  GetError: (self) => loaderOf(self).error,
};

export const resourceCatalogExtensions: Extension[] = [
  implement(ResourceGlobals, Environment, {
    CATRscCatalog: (environment, { original }) =>
      new ResourceCatalog(loaderOf(environment), original?.catalog),
  }),
  implement(CATRscCatalog, ResourceCatalog, {
    LoadRscCatalog: (self, request) => self.load(request),
    GetCatalogRsc: (self, { key, params }) => answer(self.lookUp(key), params),
    GetCatalogKeys: (self) => self.listKeys(),
  }),
  implement(CATRscCatalogStatics, Environment, statics),
  implement(CATRscCatalogStatics, ResourceCatalog, statics),
];
