// The one list of subjects. Each is loaded when a script first needs it, by its summary in subjects.generated.json.
import fileSystem from "./environment/file-system/library.ts?lazy";
import annotations from "./catia/annotations/library.ts?lazy";
import application from "./catia/application/library.ts?lazy";
import automation from "./catia/automation/library.ts?lazy";
import catalog from "./catia/catalog/library.ts?lazy";
import documents from "./catia/documents/library.ts?lazy";
import drafting from "./catia/drafting/library.ts?lazy";
import features from "./catia/features/library.ts?lazy";
import knowledge from "./catia/knowledge/library.ts?lazy";
import part from "./catia/part/library.ts?lazy";
import product from "./catia/product/library.ts?lazy";
import resources from "./catia/resources/library.ts?lazy";
import schematic from "./catia/schematic/library.ts?lazy";
import selection from "./catia/selection/library.ts?lazy";
import step from "./catia/step/library.ts?lazy";
import system from "./catia/system/library.ts?lazy";
import xml from "./catia/xml/library.ts?lazy";
import type { AnnotationOptions } from "./catia/annotations/options.ts";
import type { AttributeOptions } from "./catia/knowledge/options.ts";
import type { SchematicOptions } from "./catia/schematic/options.ts";
import type { LazyLibrary, LibrarySummary } from "./com/runtime/library-set.ts";
import type { Subject } from "./environment/environment.ts";
import summaries from "./subjects.generated.json";

/** What `CreateObject` makes, with or without CATIA. */
const ACTIVEX = { fileSystem };

/** A subject imports only from those before it. */
const CATIA = {
  automation,
  xml,
  resources,
  system,
  documents,
  features,
  knowledge,
  drafting,
  product,
  part,
  step,
  catalog,
  schematic,
  annotations,
  selection,
  application,
};

export interface CatiaChoice {
  /** `false` leaves the CATIA surface out. */
  catia?: boolean;
}

/** The options of `createHost` that subjects bring. */
export type CatiaOptions = CatiaChoice & AnnotationOptions & AttributeOptions & SchematicOptions;

const SUMMARIES: Readonly<Record<string, unknown>> = summaries;

function lazySubjects(loaders: Record<string, () => { subject: Subject }>): LazyLibrary<Subject>[] {
  return Object.entries(loaders).map(([id, load]) => ({
    id,
    load: () => load().subject,
    get summary(): LibrarySummary {
      if (!SUMMARIES[id]) throw new Error(`the subject ${id} has no summary; run "npm run generate"`);
      return SUMMARIES[id] as LibrarySummary;
    },
  }));
}

const withoutCatia = lazySubjects(ACTIVEX);

export const allSubjects: readonly LazyLibrary<Subject>[] = [...withoutCatia, ...lazySubjects(CATIA)];

export function subjectsFor({ catia = true }: CatiaChoice): readonly LazyLibrary<Subject>[] {
  return catia ? allSubjects : withoutCatia;
}
