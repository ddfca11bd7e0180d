import { catiaSubjects } from "../catia/subjects.ts";
import { atOnce } from "../com/at-once.ts";
import { coreLibrary } from "../com/core-library.ts";
import { type Extension, implement } from "../com/declaration/implementation.ts";
import { comInterface } from "../com/declaration/interface-info.ts";
import { property } from "../com/declaration/members.ts";
import { Registry } from "../com/runtime/registry.ts";
import { isRecord } from "../com/script-value.ts";
import { t } from "../com/t.ts";
import type { TypeLike } from "../com/types/value-type.ts";
import { dialogsLibrary } from "../environment/dialogs.ts";
import { Environment, type Subject } from "../environment/environment.ts";
import { fileSystemLibrary } from "../environment/file-system/library.ts";
import { progIds } from "../environment/prog-ids.ts";
import { scriptExtensionsLibrary } from "../environment/script-extensions.ts";
import type { Surface } from "./options.ts";

const BASE_SUBJECTS: readonly Subject[] = [
  coreLibrary,
  dialogsLibrary,
  scriptExtensionsLibrary,
  fileSystemLibrary,
];
const ALL_SUBJECTS: readonly Subject[] = [...BASE_SUBJECTS, ...catiaSubjects];

const sharedRegistries = new WeakMap<readonly Subject[], Registry>();

function typeOfGlobal(name: string, value: unknown, extensions: readonly Extension[]): TypeLike {
  if (typeof value === "function") {
    throw new TypeError(`the global ${name} is a function; declare it as a method of one of your interfaces`);
  }
  if (typeof value !== "object") return t.typed(t.variant, { output: typeof value });
  if (value === null || Array.isArray(value) || value instanceof Date || isRecord(value)) return t.variant;

  const [main] = new Registry([{ name, extensions }]).tableOf(value).interfacesOf(value);
  if (main) return main;
  throw new TypeError(
    `the global ${name} is a ${value.constructor.name}, which has no interface; ` +
      "give it one with implement(), and list that in the option extensions",
  );
}

function embeddersSubject(surface: Surface): Subject {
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

/** All that scripts can use on a host with these options. */
export function subjectsOf(surface: Surface): readonly Subject[] {
  const { catia = true, extensions, interfaces, enumerations, globals } = surface;
  const builtIn = catia ? ALL_SUBJECTS : BASE_SUBJECTS;
  const addsSomething = extensions || interfaces || enumerations || globals || surface.progIds;
  return addsSomething ? [...builtIn, embeddersSubject(surface)] : builtIn;
}

/** A registry never changes, so hosts with the same subjects use one. */
export function registryOf(subjects: readonly Subject[]): Registry {
  const registry = sharedRegistries.get(subjects) ?? new Registry(subjects);
  sharedRegistries.set(subjects, registry);
  return registry;
}
