import { atOnce, comInterface, type Extension, implement, isRecord, LibrarySet, property, t } from "#com";
import { Registry } from "#com/runtime/registry.ts";
import { coreLibrary } from "#com/runtime/script-references.ts";
import { isTypedArray } from "#com/script-value.ts";
import type { TypeLike } from "#com/types/value-type.ts";
import { dialogsSubject } from "#environment/dialogs.ts";
import { Environment, OPTION, type Subject, type Subjects } from "#environment/environment.ts";
import { progIds } from "#environment/extension-point.ts";
import { scriptExtensionsSubject } from "#environment/script-extensions.ts";
import type { FileAccess } from "#files/file-access.ts";
import type { Surface } from "./options.ts";

/** What every host has. */
const BASE_SUBJECTS: Subjects = [coreLibrary, dialogsSubject, scriptExtensionsSubject];

const sharedRegistries = new WeakMap<Subjects, Registry<Subject>>();

function typeOfGlobal(name: string, value: unknown, extensions: readonly Extension[]): TypeLike {
  if (typeof value === "function") {
    throw new TypeError(`the global ${name} is a function; declare it as a method of one of your interfaces`);
  }
  if (typeof value !== "object") return t.typed(t.variant, { output: typeof value });
  if (value === null || Array.isArray(value) || value instanceof Date || isRecord(value)) return t.variant;

  const [main] = new Registry(new LibrarySet([{ name, extensions }])).tableOf(value).interfacesOf(value);
  if (main) return main;
  if (isTypedArray(value) || value instanceof Map || value instanceof Set) return t.variant;
  throw new TypeError(
    `the global ${name} is a ${value.constructor.name}, which has no interface; ` +
      "give it one with implement(), and list that in the option extensions",
  );
}

function embedderSubject(surface: Surface): Subject {
  const { extensions = [], interfaces, enumerations, globals = {}, progIds: makers = {} } = surface;
  const entries = Object.entries(globals);
  const members = entries.map(([name, value]) => [name, property("", typeOfGlobal(name, value, extensions))]);

  class EmbeddersGlobals extends comInterface({ name: "EmbeddersGlobals", doc: "" }) {
    constructor() {
      super();
      Object.assign(this, Object.fromEntries(members));
    }
  }
  const getters = Object.fromEntries(entries.map(([name, value]) => [name, () => value]));
  return {
    name: "Application's own",
    extensions: [...extensions, implement(EmbeddersGlobals, Environment, getters)],
    interfaces,
    enumerations,
    globals: [EmbeddersGlobals],
    contributions: Object.entries(makers).map(([name, make]) =>
      progIds.contribute({ name, create: () => atOnce(make(), `the maker of ${name}`) }),
    ),
  };
}

/** All that scripts can use on a host. Hosts that add nothing to the same subjects share one registry. */
export function registryOf(subjects: Subjects, surface: Surface = {}): Registry<Subject> {
  const { extensions, interfaces, enumerations, globals } = surface;
  if (extensions || interfaces || enumerations || globals || surface.progIds) {
    return new Registry(new LibrarySet([...BASE_SUBJECTS, ...subjects, embedderSubject(surface)]));
  }
  const registry =
    sharedRegistries.get(subjects) ?? new Registry(new LibrarySet([...BASE_SUBJECTS, ...subjects]));
  sharedRegistries.set(subjects, registry);
  return registry;
}

/** A host's environment, with what the subjects make of those options that are theirs. */
export function environmentOf(
  { libraries }: Registry<Subject>,
  options: object,
  access: FileAccess,
): Environment {
  const given = Object.keys(options).filter((name) => {
    const value: unknown = Reflect.get(options, name);
    return Array.isArray(value) ? value.length > 0 : value !== undefined;
  });
  for (const name of given) libraries.loadFor(OPTION, name);
  const contributions = libraries.loaded.flatMap(({ options: own }) =>
    own?.names.some((name) => given.includes(name)) ? own.contribute(options, access) : [],
  );
  return new Environment(libraries, contributions);
}
