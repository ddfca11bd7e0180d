// The one list of subjects. Each is loaded when a script first needs it, by its summary in subjects.generated.json.
import ado from "./activex/ado/subject.ts?lazy";
import excel from "./activex/excel/subject.ts?lazy";
import fileSystem from "./activex/file-system/subject.ts?lazy";
import shell from "./activex/shell/subject.ts?lazy";
import type { AnnotationOptions } from "./catia/annotations/model/highlight.ts";
import annotations from "./catia/annotations/subject.ts?lazy";
import application from "./catia/application/subject.ts?lazy";
import assembly from "./catia/assembly/subject.ts?lazy";
import automation from "./catia/automation/subject.ts?lazy";
import catalog from "./catia/catalog/subject.ts?lazy";
import constants from "./catia/constants/subject.ts?lazy";
import dexpi from "./catia/dexpi/subject.ts?lazy";
import documents from "./catia/documents/subject.ts?lazy";
import drafting from "./catia/drafting/subject.ts?lazy";
import features from "./catia/features/subject.ts?lazy";
import type { AttributeOptions } from "./catia/knowledge/model/attributes/mapped.ts";
import knowledge from "./catia/knowledge/subject.ts?lazy";
import materials from "./catia/materials/subject.ts?lazy";
import measures from "./catia/measures/subject.ts?lazy";
import part from "./catia/part/subject.ts?lazy";
import product from "./catia/product/subject.ts?lazy";
import resources from "./catia/resources/subject.ts?lazy";
import type { SchematicOptions } from "./catia/schematic/model/applications/read.ts";
import schematic from "./catia/schematic/subject.ts?lazy";
import selection from "./catia/selection/subject.ts?lazy";
import settings from "./catia/settings/subject.ts?lazy";
import shapes from "./catia/shapes/subject.ts?lazy";
import sketcher from "./catia/sketcher/subject.ts?lazy";
import step from "./catia/step/subject.ts?lazy";
import system from "./catia/system/subject.ts?lazy";
import vendorNames from "./catia/vendor-names/subject.ts?lazy";
import windows from "./catia/windows/subject.ts?lazy";
import xml from "./catia/xml/subject.ts?lazy";
import type { LazyLibrary, LibrarySummary } from "./com/runtime/library-set.ts";
import type { Subject } from "./environment/environment.ts";
import summaries from "./subjects.generated.json";

/** What `CreateObject` makes, with or without CATIA. */
const ACTIVEX = { fileSystem, shell, ado, excel };

/** A subject imports only from those before it. */
const CATIA = {
  constants,
  vendorNames,
  automation,
  xml,
  resources,
  system,
  documents,
  features,
  knowledge,
  sketcher,
  drafting,
  product,
  part,
  shapes,
  materials,
  assembly,
  measures,
  step,
  catalog,
  schematic,
  dexpi,
  annotations,
  selection,
  application,
  windows,
  settings,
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
