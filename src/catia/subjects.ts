import type { Subject } from "../environment/environment.ts";
import { annotationsLibrary } from "./annotations/library.ts";
import { applicationLibrary } from "./application/library.ts";
import { automationLibrary } from "./automation/library.ts";
import { catalogLibrary } from "./catalog/library.ts";
import { documentsLibrary } from "./documents/library.ts";
import { draftingLibrary } from "./drafting/library.ts";
import { featuresLibrary } from "./features/library.ts";
import { knowledgeLibrary } from "./knowledge/library.ts";
import { partLibrary } from "./part/library.ts";
import { productLibrary } from "./product/library.ts";
import { resourcesLibrary } from "./resources/library.ts";
import { schematicLibrary } from "./schematic/library.ts";
import { selectionLibrary } from "./selection/library.ts";
import { stepLibrary } from "./step/library.ts";
import { systemLibrary } from "./system/library.ts";
import { xmlLibrary } from "./xml/library.ts";

/** The CATIA surface. A subject imports only from those before it. */
export const catiaSubjects: readonly Subject[] = [
  automationLibrary,
  xmlLibrary,
  resourcesLibrary,
  systemLibrary,
  documentsLibrary,
  featuresLibrary,
  knowledgeLibrary,
  draftingLibrary,
  productLibrary,
  partLibrary,
  stepLibrary,
  catalogLibrary,
  schematicLibrary,
  annotationsLibrary,
  selectionLibrary,
  applicationLibrary,
];
