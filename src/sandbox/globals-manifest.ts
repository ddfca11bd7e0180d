import type { Registry } from "#com";
import type { GlobalName } from "#com/runtime/library-set.ts";
import type { GlobalMember, GlobalsManifest } from "./protocol.ts";

export interface Globals {
  /** The names of the interfaces that the manifest's places stand for. */
  readonly holders: readonly string[];
  readonly manifestJson: string;
  readonly names: readonly string[];
}

const globalsByRegistry = new WeakMap<Registry, Globals>();

function listGlobals({ libraries: { globalNames } }: Registry): Globals {
  const holders: string[] = [];
  const withPlace = ({ name, holder, kind, statics }: GlobalName): GlobalMember => {
    if (!holders.includes(holder)) holders.push(holder);
    return { name, place: holders.indexOf(holder), kind, statics: statics?.map(withPlace) };
  };
  const manifest: GlobalsManifest = {
    constants: Object.assign({}, ...globalNames.map(({ constants }) => constants)),
    members: globalNames.flatMap(({ members }) => members.map(withPlace)),
  };
  const names = [...manifest.members.map(({ name }) => name), ...Object.keys(manifest.constants)];
  return { holders, names, manifestJson: JSON.stringify(manifest) };
}

/** The global names that a registry's libraries bring. No library is loaded for them. */
export function globalsOf(registry: Registry): Globals {
  const globals = globalsByRegistry.get(registry) ?? listGlobals(registry);
  globalsByRegistry.set(registry, globals);
  return globals;
}
