import type { Registry } from "#com";
import type { GlobalName } from "#com/runtime/library-set.ts";
import { Constants } from "./constants.ts";
import type { GlobalMember, GlobalsManifest } from "./protocol.ts";

export interface Globals {
  /** The names of the interfaces that the manifest's places stand for. */
  readonly holders: readonly string[];
  readonly manifestJson: string;
  readonly memberNames: readonly string[];
  readonly constants: Constants;
}

const globalsByRegistry = new WeakMap<Registry, Globals>();

function listGlobals({ libraries: { globalNames } }: Registry): Globals {
  const holders: string[] = [];
  const withPlace = ({ name, holder, kind, statics }: GlobalName): GlobalMember => {
    if (!holders.includes(holder)) holders.push(holder);
    return { name, place: holders.indexOf(holder), kind, statics: statics?.map(withPlace) };
  };
  const manifest: GlobalsManifest = {
    members: globalNames.flatMap(({ members }) => members.map(withPlace)),
  };
  const constants = new Constants(globalNames.map((each) => each.constants));
  const memberNames = manifest.members.map(({ name }) => name);
  return { holders, memberNames, constants, manifestJson: JSON.stringify(manifest) };
}

/** The global names that a registry's libraries bring. No library is loaded for them. */
export function globalsOf(registry: Registry): Globals {
  const globals = globalsByRegistry.get(registry) ?? listGlobals(registry);
  globalsByRegistry.set(registry, globals);
  return globals;
}
